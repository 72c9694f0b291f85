// Every residue or exact total that can be reached, and how many subsets reach each.

import {
  countSubsets,
  countSubsetsByTotal,
  findClosestSubset,
  subsetSums,
  type Integer,
  type Options,
} from '../index.js';
import type { Input } from '../reader/index.js';
import { itemsOf } from '../reader/numbers/entries.js';
import { gcd, sumOfProducts, UNMETERED } from '../support/integers.js';
import { MAX_SUMS_MODULUS, type SumsQuestion } from './arguments.js';

/** The library counts this many totals in one call. */
const MOST_TOTALS = 2 ** 24;

export interface Sums {
  size: number;
  /** Ascending. */
  totals: Iterable<Integer>;
  counts?: bigint[];
}

/** The sums as `lowest + unit * residue`, for the residues of `items` in a ring of this length. */
interface Ring {
  items: Input['items'];
  length: bigint;
  lowest: bigint;
  unit: bigint;
}

/** Exact totals count from the least one, in a ring that they never go round. */
function ringOf({ items, values, counts }: Input, modulus: Integer | undefined): Ring {
  if (modulus !== undefined) return { items, length: BigInt(modulus), lowest: 0n, unit: 1n };
  const magnitudes = Array.from(values, (value) => BigInt(value < 0 ? -value : value));
  const unit = magnitudes.reduce((divisor, magnitude) => gcd(divisor, magnitude), 0n) || 1n;
  const span = sumOfProducts(UNMETERED, magnitudes, counts);
  const negativeCopies = magnitudes.map((_, at) => (values[at] < 0 ? (counts?.[at] ?? 1) : 0));
  const lowest = -sumOfProducts(UNMETERED, magnitudes, negativeCopies);
  const inUnits = magnitudes.map((magnitude) => magnitude / unit);
  return { items: itemsOf(inUnits, counts), length: span / unit + 1n, lowest, unit };
}

/** For totals that lie too far apart for a bitset: asks for each next one. */
function listSparse({ items }: Input, lowest: bigint, { onProgress, effort }: Options): Sums {
  const totals: Integer[] = [];
  const criteria = { side: 'above', onProgress: () => onProgress?.(0), effort } as const;
  for (let next = findClosestSubset(items, lowest, criteria); next;) {
    if (totals.push(next.total) > MOST_TOTALS / 4) {
      throw new Error('more than 2^22 totals can be reached, over a span of more than 2^31');
    }
    next = findClosestSubset(items, BigInt(next.total) + 1n, criteria);
  }
  return { size: totals.length, totals };
}

function listSums(input: Input, { items, length, lowest, unit }: Ring, options: Options): Sums {
  if (length > MAX_SUMS_MODULUS) return listSparse(input, lowest, options);
  const residues = subsetSums(items, length, options);
  function* totals(): Generator<Integer> {
    for (const residue of residues) yield lowest + unit * BigInt(residue);
  }
  return { size: residues.size, totals: lowest === 0n && unit === 1n ? residues : totals() };
}

export function findSums(input: Input, question: SumsQuestion, options: Options): Sums {
  const { modulus, minSize, maxSize, effort } = question;
  const ring = ringOf(input, modulus);
  const sums = listSums(input, ring, { ...options, effort });
  if (!question.counts) return sums;

  // With bounds on size, only the full count tells which totals are reached.
  const isSized = minSize > 0 || maxSize !== undefined;
  const countModulus = isSized ? undefined : question.countModulus;
  const criteria = {
    modulus,
    minSize,
    maxSize,
    countModulus,
    effort,
    onProgress: options.onProgress,
  };
  const { lowest, unit, length } = ring;
  const divided = itemsOf(
    Array.from(input.values, (value) => BigInt(value) / unit),
    input.counts,
  );
  const range = { min: lowest / unit, max: lowest / unit + length - 1n };
  const table = length <= MOST_TOTALS ? countSubsetsByTotal(divided, range, criteria) : undefined;
  const totals: Integer[] = [];
  const counts: bigint[] = [];
  for (const total of sums.totals) {
    const count =
      table?.[Number((BigInt(total) - lowest) / unit)] ??
      countSubsets(input.items, total, criteria);
    if (isSized && count === 0n) continue;
    totals.push(total);
    counts.push(question.countModulus ? count % BigInt(question.countModulus) : count);
  }
  return { size: totals.length, totals, counts };
}
