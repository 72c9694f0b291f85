// A subset on its way to the caller. Its counts are exact at any size, and become numbers only at the end.

import type { Columns } from '../input/columns.js';
import { least, mapMetered, toNumberIfSafe, type Meter } from '../support/integers.js';
import type { Integer, Match, Subset } from '../types.js';
import type { BigSubset } from './module.js';

export type { BigSubset };

/** The sum of each count times its factor. */
function weigh({ counts }: BigSubset, factorAt: (at: number) => Integer): Integer {
  let total = 0;
  let magnitudes = 0;
  for (let at = 0; at < counts.length; at++) {
    const term = Number(factorAt(at)) * Number(counts[at]);
    total += term;
    magnitudes += Math.abs(term);
  }
  // Then no term and no partial sum has been rounded.
  if (magnitudes <= Number.MAX_SAFE_INTEGER) return total;
  // A search weighs every match that it finds, and `sumOfProducts` would need a copy of the factors.
  return toNumberIfSafe(
    counts.reduce<bigint>((sum, count, at) => sum + BigInt(factorAt(at)) * BigInt(count), 0n),
  );
}

export const sizeOf = (subset: BigSubset): Integer => weigh(subset, () => 1);

export const totalOf = ({ values }: Columns, subset: BigSubset): Integer =>
  weigh(subset, (at) => values[subset.indices[at]]);

/** The subset with this many copies of each entry. */
export function subsetOf(copies: Integer[]): BigSubset {
  const subset: BigSubset = { indices: [], counts: [] };
  copies.forEach((count, index) => {
    if (!count) return;
    subset.indices.push(index);
    subset.counts.push(toNumberIfSafe(count));
  });
  return subset;
}

export const copiesAt = ({ counts }: Columns, index: number): bigint =>
  counts ? BigInt(counts[index]) : 1n;

/** The copies of each entry, but no more than `most`. */
export function copiesUpTo(meter: Meter, columns: Columns, most: Integer): bigint[] {
  const limit = BigInt(most);
  return mapMetered(meter, columns.values, (_, index) => least(copiesAt(columns, index), limit));
}

/** About how many bundles of 1, 2, 4, … the copies make. There are 2 to this power subsets. */
export function countBundles(meter: Meter, { values, counts }: Columns): number {
  let bundles = 0;
  for (let index = 0; index < values.length; index++) {
    meter.spendOps(1 / 2);
    bundles += Math.log2(Number(counts?.[index] ?? 1) + 1);
  }
  return bundles;
}

export const hasSafeCounts = ({ counts }: BigSubset): boolean =>
  counts.every((count) => typeof count === 'number');

export function toPublicSubset(subset: BigSubset): Subset {
  if (hasSafeCounts(subset)) return subset as Subset;
  throw new RangeError('the subset found takes more than 2^53 - 1 copies of one entry');
}

export function toMatch(columns: Columns, subset: Subset): Match {
  return { indices: subset.indices, counts: subset.counts, total: totalOf(columns, subset) };
}
