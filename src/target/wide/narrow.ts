// Brings a question whose totals are beyond the module's words as near to them as exact steps can.
// These are the steps of `assembly/problem/reduce.ts` that shrink numbers, which says why each is sound.

import { describeLimit } from '../../input/checks.js';
import { columnsOf } from '../../input/columns.js';
import { abs, centred, floorDivide, gcd, greatest, least, mod } from '../../integers.js';
import { MAX_WIDE_ENTRIES } from '../../limits.js';
import type { Subset } from '../../types.js';
import { subsetOf, wantsOne, zeroCounts, type Answer, type Question } from '../question.js';

/** Heavy items go first, so one round settles superincreasing ones, and later ones rarely do much. */
const MOST_ROUNDS = 8;
/** Nanoseconds for one step on one entry. */
const STEP_COST = 200;

interface Meter {
  spend(work: number): void;
}

/** An entry, or where one match will do, all the entries of one value. */
interface Lot {
  value: bigint;
  /** The size of the value, roughly. */
  weight: number;
  /** Those that are still free to choose, and those that every match takes. */
  copies: bigint;
  taken: bigint;
  /** Ascending, in the input. */
  positions: number[];
}

/** A question on its way, with what the way back needs. */
interface Draft {
  lots: Lot[];
  low: bigint;
  high: bigint;
  aim: bigint;
  direction: -1 | 1;
  /** 0 for exact totals. */
  period: bigint;
  lowest: bigint;
  highest: bigint;
  /** The total `t` is number `offset + unit * t` of the caller's range. */
  offset: bigint;
  unit: bigint;
}

export interface Narrowed {
  question: Question;
  restore(answer: Answer): Answer;
}

/** Returns the lots, the heaviest first. */
function readLots(meter: Meter, question: Question): Lot[] {
  const { columns, modulus, minSize, maxSize } = question;
  const sorted = Array.from(columns.values, (given, position): Lot => {
    meter.spend(STEP_COST);
    const value = modulus ? centred(BigInt(given), modulus) : BigInt(given);
    return {
      value,
      weight: Math.abs(Number(value)),
      copies: BigInt(columns.counts?.[position] ?? 1),
      taken: 0n,
      positions: [position],
    };
  }).sort((a, b) => {
    meter.spend(STEP_COST / 4);
    return b.weight - a.weight || Number(b.value - a.value);
  });
  const lots: Lot[] = [];
  for (const lot of sorted) {
    const previous = lots.at(-1);
    if (wantsOne(question) && previous?.value === lot.value) {
      previous.copies += lot.copies;
      previous.positions.push(lot.positions[0]);
    } else lots.push(lot);
  }
  for (const lot of lots) {
    meter.spend(STEP_COST);
    if (lot.copies > maxSize) lot.copies = BigInt(maxSize);
    if (!wantsOne(question)) continue;
    if (lot.value === 0n) lot.copies = least(lot.copies, BigInt(minSize));
    else if (modulus) lot.copies = least(lot.copies, BigInt(minSize) + modulus);
  }
  return lots;
}

function moveRange(draft: Draft, move: bigint): void {
  draft.low += move;
  draft.high += move;
  draft.aim += move;
  draft.offset -= move;
}

function unwrap(draft: Draft, { goal }: Question): void {
  const { high, period, lowest, highest } = draft;
  moveRange(draft, lowest + mod(high - lowest, period) - high);
  const filled = highest - lowest + 1n;
  if (draft.low + period > highest) {
    draft.period = 0n;
  } else if (period > filled && goal !== 'nearest' && goal !== 'tally') {
    draft.low += period - filled;
    draft.period = filled;
  }
}

/** Returns whether that changed the lot. */
function clipLot(draft: Draft, lot: Lot, mayTake: boolean): boolean {
  const { value, copies } = lot;
  const rise = draft.high - draft.lowest;
  const fall = draft.highest - draft.low;
  if (value === 0n || rise < 0n || fall < 0n) return false;
  if (abs(value) * copies <= least(rise, fall)) return false;
  const most = least(copies, (value > 0n ? rise : fall) / abs(value));
  const needed = mayTake ? greatest(copies - (value > 0n ? fall : rise) / abs(value), 0n) : 0n;
  lot.copies = greatest(most - needed, 0n);
  lot.taken += needed;
  draft[value > 0n ? 'highest' : 'lowest'] -= value * (copies - lot.copies);
  moveRange(draft, -value * needed);
  return lot.copies < copies;
}

/** Returns whether any of the range is left. */
function clip(meter: Meter, draft: Draft, { goal }: Question): boolean {
  for (let round = 0, changed = true; changed && round < MOST_ROUNDS; round++) {
    changed = false;
    for (const lot of draft.lots) {
      meter.spend(STEP_COST);
      if (clipLot(draft, lot, goal !== 'all')) changed = true;
    }
  }
  draft.low = greatest(draft.low, draft.lowest);
  draft.high = least(draft.high, draft.highest);
  return draft.low <= draft.high;
}

function divide(meter: Meter, draft: Draft): void {
  let unit = draft.period;
  for (const { value } of draft.lots) if (unit !== 1n) unit = gcd(value, unit);
  if (unit <= 1n) return;
  const below = floorDivide(draft.aim, unit);
  const twiceRest = 2n * (draft.aim - below * unit);
  const up = twiceRest > unit || (twiceRest === unit && draft.direction > 0);
  if (twiceRest > 0n) draft.direction = up ? -1 : 1;
  draft.aim = below + BigInt(up);
  draft.low = -floorDivide(-draft.low, unit);
  draft.high = floorDivide(draft.high, unit);
  for (const lot of draft.lots) {
    meter.spend(STEP_COST);
    lot.value /= unit;
  }
  draft.period /= unit;
  draft.unit = unit;
}

/** Takes the copies of each lot from its earliest entries. */
function restoreSubset(
  meter: Meter,
  { columns }: Question,
  lots: Lot[],
  free: Lot[],
  subset: Subset,
): Subset {
  const chosen = new Map(subset.indices.map((index, at) => [free[index], subset.counts[at]]));
  const copies = new Array<bigint>(columns.values.length).fill(0n);
  for (const lot of lots) {
    meter.spend(STEP_COST);
    let left = lot.taken + BigInt(chosen.get(lot) ?? 0);
    for (const position of lot.positions) {
      copies[position] = least(left, BigInt(columns.counts?.[position] ?? 1));
      left -= copies[position];
    }
  }
  return subsetOf(copies);
}

/** Returns nothing if that shows that nothing matches. */
export function narrowQuestion(meter: Meter, question: Question): Narrowed | undefined {
  const { goal, columns, aim, direction, modulus: period = 0n } = question;
  if (columns.values.length > MAX_WIDE_ENTRIES) {
    throw new RangeError(
      `items must have at most ${describeLimit(MAX_WIDE_ENTRIES)} entries where totals or the modulus pass 2^60, got ${columns.values.length}`,
    );
  }
  const lots = readLots(meter, question);
  const ends = { lowest: 0n, highest: 0n };
  for (const { value, copies } of lots) {
    meter.spend(STEP_COST);
    ends[value > 0n ? 'highest' : 'lowest'] += value * copies;
  }
  const { low = ends.lowest, high = ends.highest } = question;
  const draft: Draft = { lots, low, high, aim, direction, period, ...ends, offset: -low, unit: 1n };
  if (draft.period) unwrap(draft, question);
  if (!draft.period && !clip(meter, draft, question)) return undefined;
  const free = lots.filter(({ copies }) => copies > 0n);
  draft.lots = free.sort((a, b) => {
    meter.spend(STEP_COST / 4);
    return a.positions[0] - b.positions[0];
  });
  divide(meter, draft);
  const taken = Number(lots.reduce((sum, lot) => sum + lot.taken, 0n));
  if (draft.low > draft.high || taken > question.maxSize) return undefined;

  const restore = (answer: Answer): Answer => {
    if (typeof answer === 'string' || goal === 'count') return answer;
    if (Array.isArray(answer)) {
      const counts = zeroCounts(question);
      const first = Number(draft.offset + draft.unit * draft.low);
      answer.forEach(
        (count, index) => (counts[first + (index && index * Number(draft.unit))] = count),
      );
      return counts;
    }
    if (goal !== 'all') return restoreSubset(meter, question, lots, free, answer);
    return {
      indices: answer.indices.map((index) => free[index].positions[0]),
      counts: answer.counts,
    };
  };
  const narrowed: Question = {
    ...question,
    columns: columnsOf(
      free.map(({ value }) => value),
      free.map(({ copies }) => copies),
    ),
    low: draft.low,
    high: draft.high,
    modulus: draft.period || undefined,
    aim: greatest(draft.low, least(draft.aim, draft.high)),
    direction: draft.direction,
    minSize: Math.max(question.minSize - taken, 0),
    maxSize: question.maxSize - taken,
  };
  return { question: narrowed, restore };
}

/** The values and the counts of a question that has been narrowed. */
export function wideColumns({ columns }: Question): { values: bigint[]; counts: bigint[] } {
  return { values: columns.values as bigint[], counts: columns.counts as bigint[] };
}
