// A question about one target, and what may come of it.

import { narrow, type Columns } from '../input/columns.js';
import type { Integer, Match, Subset } from '../types.js';

/** In the order of the module's `Goal` enum. A tally is a count for each total of the range. */
export const GOALS = ['any', 'smallest', 'nearest', 'count', 'tally', 'all'] as const;

export type Goal = (typeof GOALS)[number];

export interface Question {
  goal: Goal;
  columns: Columns;
  /** The range of totals. An end that is missing is open. Under a modulus it holds no residue twice. */
  low: bigint | undefined;
  high: bigint | undefined;
  modulus: bigint | undefined;
  /** For the nearest total: the one that is wanted most, and the direction of the next. */
  aim: bigint;
  direction: -1 | 1;
  minSize: number;
  /** May be Infinity. */
  maxSize: number;
  /** Counts may be left reduced by this. */
  countModulus: bigint | undefined;
}

/** One count, or for a tally one for each total of the range. */
export type Counts = bigint[];

/** 'none' is a proof that nothing matches. 'open' proves nothing. */
export type Answer = Subset | Counts | 'none' | 'open';

export const isSubset = (answer: Answer): answer is Subset =>
  typeof answer === 'object' && !Array.isArray(answer);

export const wantsOne = ({ goal }: Question): boolean =>
  goal === 'any' || goal === 'smallest' || goal === 'nearest';

export const isSized = ({ minSize, maxSize }: Question): boolean =>
  minSize > 0 || maxSize < Infinity;

export const hasOneTarget = ({ low, high }: Question): boolean => low !== undefined && low === high;

export function zeroCounts({ goal, low, high }: Question): Counts {
  return new Array<bigint>(goal === 'tally' ? Number(high! - low!) + 1 : 1).fill(0n);
}

export const sizeOf = ({ counts }: Subset): number => counts.reduce((sum, count) => sum + count, 0);

export function totalOf({ values }: Columns, { indices, counts }: Subset): Integer {
  let total = 0;
  let sizes = 0;
  for (let at = 0; at < indices.length; at++) {
    const term = Number(values[indices[at]]) * counts[at];
    total += term;
    sizes += Math.abs(term);
  }
  // Then no term and no partial sum has been rounded.
  if (sizes <= Number.MAX_SAFE_INTEGER) return total;
  const terms = indices.map((index, at) => BigInt(values[index]) * BigInt(counts[at]));
  return narrow(terms.reduce((sum, term) => sum + term));
}

export function toMatch(columns: Columns, subset: Subset): Match {
  return { indices: subset.indices, counts: subset.counts, total: totalOf(columns, subset) };
}

/** The subset with this many copies of each entry. */
export function subsetOf(copies: Integer[]): Subset {
  const indices = [...copies.keys()].filter((index) => copies[index] > 0);
  return { indices, counts: indices.map((index) => Number(copies[index])) };
}
