// Brings a question whose totals are beyond the module's words as near to them as exact steps can.
// These are the steps of `assembly/exact/problem/reduce.ts` that shrink numbers, which says why each is
// sound.

import { Goal } from '../../../assembly/support/contract.js';
import { describeLimit } from '../../input/checks.js';
import { columnsOf, type Columns } from '../../input/columns.js';
import {
  abs,
  FEW_GCD_STEPS,
  floorDivide,
  gcd,
  greatest,
  least,
  mapMetered,
  mod,
  productOf,
  sumOfProducts,
  times,
  toSize,
  type Meter,
} from '../../support/integers.js';
import { MAX_WIDE_ENTRIES } from '../../support/limits.js';
import { copiesAt } from '../big-subset.js';
import { heaviestFirst, readGroups, subsetOfGroups, type Group } from '../groups.js';
import { isSized, wantsOne, zeroCounts, type Answer, type Question } from '../question.js';

/**
 * From the second round on heavy items go first, so that one settles superincreasing ones, and later
 * ones rarely do much.
 */
const MOST_ROUNDS = 8;
/** Among more distinct values than these, to find equal ones costs more than it saves. */
export const MOST_MERGED = 1024;
/** Fewer zeros than these, in each entry, weigh little. */
const MANY_ZEROS = 2n ** 32n;

/** A question on its way, with what the way back needs. */
interface Draft {
  groups: Group[];
  low: bigint;
  high: bigint;
  aim: bigint;
  direction: -1 | 1;
  /** 0 for exact totals. */
  modulus: bigint;
  lowest: bigint;
  highest: bigint;
  /** Of the copies that are still free. `maxSize` is at most all of them. */
  minSize: bigint;
  maxSize: bigint;
  /** -1 if to choose a copy is to leave it out. */
  sign: bigint;
  /** The total `t` is number `offset + unit * t` of the caller's range. */
  offset: bigint;
  unit: bigint;
}

export interface Reduced {
  question: Question;
  restore(answer: Answer): Answer;
}

/** Drops the copies that no match needs. Returns the least and the greatest total of the others. */
function measure(meter: Meter, question: Question, groups: Group[]): [bigint, bigint] {
  const { modulus, minSize, maxSize } = question;
  const fewest = BigInt(minSize);
  const mostOfAny = maxSize < Infinity ? BigInt(maxSize) : undefined;
  const mostInRing = wantsOne(question) && modulus && fewest + modulus;
  let [lowest, highest] = [0n, 0n];
  for (const group of groups) {
    meter.spendOps(1);
    if (mostOfAny !== undefined) group.copies = least(group.copies, mostOfAny);
    if (mostInRing) group.copies = least(group.copies, mostInRing);
    if (group.value > 0n) highest += times(group.value, group.copies);
    else if (group.value < 0n) lowest += times(group.value, group.copies);
    else if (wantsOne(question)) group.copies = least(group.copies, fewest);
  }
  return [lowest, highest];
}

function moveRange(draft: Draft, move: bigint): void {
  draft.low += move;
  draft.high += move;
  draft.aim += move;
  draft.offset -= move;
}

function dropModulus(draft: Draft, { goal }: Question): void {
  const { high, modulus, lowest, highest } = draft;
  moveRange(draft, lowest + mod(high - lowest, modulus) - high);
  const filled = highest - lowest + 1n;
  if (draft.low + modulus > highest) {
    draft.modulus = 0n;
  } else if (modulus > filled && goal !== Goal.Closest && goal !== Goal.CountByTotal) {
    draft.low += modulus - filled;
    draft.modulus = filled;
  }
}

/** A group that weighs no more than this can be taken whole or left out without passing the range. */
const slackOf = ({ low, high, lowest, highest }: Draft): bigint =>
  least(high - lowest, highest - low);

/** For a group that weighs more than the slack. Returns whether that changed it. */
function clipGroup(draft: Draft, group: Group, mayTake: boolean): boolean {
  const { value, copies } = group;
  const rise = draft.high - draft.lowest;
  const fall = draft.highest - draft.low;
  if (value === 0n || rise < 0n || fall < 0n) return false;
  const most = least(copies, (value > 0n ? rise : fall) / abs(value));
  const needed = mayTake ? greatest(copies - (value > 0n ? fall : rise) / abs(value), 0n) : 0n;
  group.copies = greatest(most - needed, 0n);
  group.taken += needed;
  const removed = value * (copies - group.copies);
  if (value > 0n) draft.highest -= removed;
  else draft.lowest -= removed;
  moveRange(draft, -value * needed);
  return group.copies < copies;
}

/** Returns whether any of the range is left. */
function clip(meter: Meter, draft: Draft, { goal }: Question): boolean {
  let { groups } = draft;
  let slack = slackOf(draft);
  for (let round = 0, changed = true; changed && round < MOST_ROUNDS; round++) {
    changed = false;
    if (round === 1) {
      groups = heaviestFirst(
        meter,
        groups.filter(({ copies }) => copies > 0n),
      );
    }
    for (const group of groups) {
      meter.spendOps(2);
      if (times(abs(group.value), group.copies) <= slack) continue;
      if (clipGroup(draft, group, goal !== Goal.All)) changed = true;
      slack = slackOf(draft);
    }
  }
  draft.low = greatest(draft.low, draft.lowest);
  draft.high = least(draft.high, draft.highest);
  return draft.low <= draft.high;
}

/** Asks for the copies that are left out, where a match has to take most of them, or is likely to. */
function complement(meter: Meter, draft: Draft, question: Question, copies: bigint): void {
  const { groups, low, high, lowest, highest, minSize, maxSize } = draft;
  const all = lowest + highest;
  // With both signs, a total near that of all may as well be made of few.
  const isPlain = !draft.modulus && !isSized(question) && lowest * highest === 0n;
  const isNearerToAll = isPlain && abs(low + high) > abs(all);
  if (question.goal === Goal.Smallest || question.goal === Goal.All) return;
  if (2n * minSize <= copies && !isNearerToAll) return;
  for (const group of groups) {
    meter.spendOps(2);
    group.value = -group.value;
    group.taken += group.copies;
  }
  moveRange(draft, -all);
  draft.sign = -1n;
  draft.minSize = copies - maxSize;
  draft.maxSize = copies - minSize;
}

/** Any common divisor is sound, so it may give up on the greatest. */
function divide(meter: Meter, draft: Draft, mostSteps: number): void {
  let unit = draft.modulus;
  for (let at = 0; at < draft.groups.length && unit !== 1n; at++) {
    unit = gcd(draft.groups[at].value, unit, meter, mostSteps);
  }
  if (unit <= 1n) return;
  const below = floorDivide(draft.aim, unit);
  const twiceRest = 2n * (draft.aim - below * unit);
  const up = twiceRest > unit || (twiceRest === unit && draft.direction > 0);
  if (twiceRest > 0n) draft.direction = up ? -1 : 1;
  draft.aim = below + BigInt(up);
  draft.low = -floorDivide(-draft.low, unit);
  draft.high = floorDivide(draft.high, unit);
  for (const group of draft.groups) {
    meter.spendOps(1);
    group.value /= unit;
  }
  draft.modulus /= unit;
  draft.unit = unit;
}

/** Where sizes are free, zeros only multiply a count. Drops them, and returns that factor. */
function dropZeros(meter: Meter, groups: Group[]): bigint {
  const choices: bigint[] = [];
  for (const group of groups) {
    if (group.value !== 0n || group.copies < MANY_ZEROS) continue;
    choices.push(group.copies + 1n);
    group.copies = 0n;
  }
  return productOf(choices, meter);
}

/** Returns nothing if that shows that nothing matches. */
export function reduceQuestion(
  meter: Meter,
  question: Question,
  mostGcdSteps = FEW_GCD_STEPS,
): Reduced | undefined {
  const { goal, columns, aim, direction, modulus = 0n } = question;
  if (columns.values.length > MAX_WIDE_ENTRIES) {
    throw new RangeError(
      `items must have at most ${describeLimit(MAX_WIDE_ENTRIES)} entries where totals or the modulus pass 2^60, got ${columns.values.length}`,
    );
  }
  const groups = readGroups(meter, question, () => wantsOne(question), MOST_MERGED);
  const [lowest, highest] = measure(meter, question, groups);
  const { low = lowest, high = highest } = question;
  const draft: Draft = {
    groups,
    low,
    high,
    aim,
    direction,
    modulus,
    lowest,
    highest,
    offset: -low,
    unit: 1n,
    minSize: 0n,
    maxSize: 0n,
    sign: 1n,
  };
  if (draft.modulus) dropModulus(draft, question);
  if (!draft.modulus && !clip(meter, draft, question)) return undefined;
  let [taken, copies] = [0n, 0n];
  for (const group of groups) {
    meter.spendOps(1);
    taken += group.taken;
    copies += group.copies;
  }
  draft.minSize = greatest(BigInt(question.minSize) - taken, 0n);
  draft.maxSize = question.maxSize < taken + copies ? BigInt(question.maxSize) - taken : copies;
  if (draft.minSize > draft.maxSize) return undefined;
  const hasFreeSizes = goal !== Goal.All && draft.minSize === 0n && draft.maxSize === copies;
  const factor = hasFreeSizes ? dropZeros(meter, groups) : 1n;
  const free = (draft.groups = groups.filter(({ copies }) => copies > 0n));
  complement(meter, draft, question, copies);
  divide(meter, draft, mostGcdSteps);
  if (draft.low > draft.high) return undefined;

  const restore = (answer: Answer): Answer => {
    if (typeof answer !== 'object') return answer;
    if (Array.isArray(answer)) {
      const counts = zeroCounts(question);
      const first = goal === Goal.Count ? 0 : Number(draft.offset + draft.unit * draft.low);
      answer.forEach((count, index) => {
        meter.spendOps(1);
        if (count) counts[first + (index && index * Number(draft.unit))] = count * factor;
      });
      return counts;
    }
    const { indices, counts } = answer;
    // To list every match, nothing is merged or taken ahead. Any other goal has only one answer.
    if (goal === Goal.All) return { indices: indices.map((index) => free[index].position), counts };
    indices.forEach((index, at) => (free[index].taken += draft.sign * BigInt(counts[at])));
    return subsetOfGroups(meter, question, groups);
  };
  const reduced: Question = {
    ...question,
    columns: columnsOf(
      meter,
      mapMetered(meter, free, ({ value }) => value),
      free.map(({ copies }) => copies),
    ),
    low: draft.low,
    high: draft.high,
    modulus: draft.modulus || undefined,
    aim: greatest(draft.low, least(draft.aim, draft.high)),
    direction: draft.direction,
    minSize: toSize(draft.minSize),
    maxSize: draft.maxSize < copies ? toSize(draft.maxSize) : Infinity,
    givenCopies: (index) => {
      const { position, others = [] } = free[index];
      return mapMetered(meter, [position, ...others], (at) => copiesAt(columns, at));
    },
  };
  return { question: reduced, restore };
}

/** The values and the counts of a question that has been reduced. */
export function wideColumns({ columns }: Question): { values: bigint[]; counts: bigint[] } {
  return columns as Columns & { values: bigint[]; counts: bigint[] };
}

export const hasBothSigns = (values: bigint[]): boolean =>
  values.some((value) => value < 0n) && values.some((value) => value > 0n);

/** The question of how these items make up the rest, once so many copies of each entry are taken. */
export function restOf(
  meter: Meter,
  question: Question,
  taken: bigint[],
  columns: Columns,
): Question {
  const filled = sumOfProducts(meter, wideColumns(question).values, taken);
  return { ...question, columns, low: question.low! - filled, high: question.high! - filled };
}
