// Brings a query within the module's words. This runs on the host because its numbers may be bigints
// of any size.

import type { Problem } from '../wasm/choose.js';
import { WORD_LIMIT } from '../wasm/exact.js';
import { abs, floorDivide, greatest, least, mod } from '../wide/integers.js';
import { outOfReach, type Query } from './query.js';
import { areDoubles, clip, divide, ofBigints, unitOf, type Stock } from './stock.js';

/** Values lose their low bits before any entry is cut to fewer copies than this. */
const COPIES_KEPT = 1024n;
const ROOM = /* @__PURE__ */ BigInt(WORD_LIMIT / 2);
const MOST_COPIES = /* @__PURE__ */ BigInt(Number.MAX_SAFE_INTEGER);

export interface Reduced extends Problem {
  /** Low bits that the module's values lack. With any, what it takes for matches may not be. */
  rounded: number;
  /** Sizes above `maxSize` have been left out, though matches may have them. */
  cut: boolean;
  /** A total of the query that the module's `total` stands for. Not if `rounded`. */
  restore(total: bigint): bigint;
}

interface Fit {
  stock: Stock;
  /** How many low bits the values are to lose. */
  shift: bigint;
  /** If entries have been cut to this many copies. */
  mostCopies?: bigint;
}

/** What it takes for every total to fit a word. */
function fit(stock: Stock): Fit {
  if (areDoubles(stock.columns)) return { stock, shift: 0n };
  const [values, counts] = stock.columns;
  const weigh = (most: bigint): bigint =>
    values.reduce((sum, value, index) => sum + (abs(value) + 1n) * least(counts[index], most), 0n);
  let [shift, most] = [0n, MOST_COPIES];
  if (weigh(most) >= ROOM) {
    shift = BigInt(Math.max(weigh((most = COPIES_KEPT)).toString(2).length - 59, 0));
    while (most < 2n ** 35n && weigh(most * 32n) >> shift < ROOM / 2n) most *= 32n;
  }
  if (counts.every((count) => count <= most)) return { stock, shift };
  return {
    stock: ofBigints(
      values,
      counts.map((count) => least(count, most)),
    ),
    shift,
    mostCopies: most,
  };
}

/** Returns nothing if that shows that there is no match. */
export function reduceQuery(query: Query, given: Stock): Reduced | undefined {
  const { low: givenLow = given.lowest, high: givenHigh = given.highest, modulus } = query;
  const clipped = modulus ? given : clip(given, givenLow, givenHigh);
  const unit = unitOf(clipped, modulus);
  let low = -floorDivide(-givenLow, unit);
  let high = floorDivide(givenHigh, unit);
  let period = (modulus ?? 0n) / unit;
  if (low > high || (!modulus && (givenLow > clipped.highest || givenHigh < clipped.lowest))) {
    return undefined;
  }

  const { stock, shift, mostCopies } = fit(divide(clipped, unit));
  const { columns, lowest, highest, copies } = stock;
  const cut = mostCopies !== undefined;
  const maxSize = least(
    mostCopies ?? copies,
    query.maxSize < copies ? BigInt(query.maxSize) : copies,
  );
  if (period) {
    const width = least(high - low, period - 1n);
    low = lowest + mod(low - lowest, period);
    high = low + width;
    // In a ring that the totals do not fill, what lies between the highest and the lowest can go.
    if (period > highest - lowest) {
      const wrapped = high - period;
      if (low > highest) [low, high, period] = [lowest, wrapped, 0n];
      else if (wrapped < lowest) period = 0n;
      else high = wrapped + (period = highest - lowest + 1n);
    }
  }
  if (!period) [low, high] = [greatest(low, lowest), least(high, highest)];
  if (low > high || query.minSize > maxSize) {
    if (cut) throw outOfReach(`a match of more than ${mostCopies} copies`, 'smaller counts');
    return undefined;
  }

  if (period) {
    const turns = floorDivide(low + period / 2n, period) * period;
    [low, high] = [low - turns, high - turns];
  }
  // Each copy, and each turn round the ring, is off by less than one. The range begins within half
  // a turn of 0, and a value is at most half a turn, so a match makes at most maxSize / 2 + 2 turns.
  const slack = shift && 2n * maxSize + 4n;
  const width = (high >> shift) - (low >> shift) + 2n * slack;
  return {
    values: areDoubles(columns) ? columns[0] : columns[0].map((value) => value >> shift),
    counts: columns[1],
    low: (low >> shift) - slack,
    width: period ? least(width, (period >> shift) - 1n) : width,
    period: period >> shift,
    minSize: BigInt(query.minSize),
    maxSize,
    rounded: Number(shift),
    cut,
    restore: (total) => unit * (period ? lowest + mod(total - lowest, period) : total),
  };
}
