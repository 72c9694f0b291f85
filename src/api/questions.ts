// The functions that take one target, and add exactly unless they are given a modulus.

import { Goal } from '../../assembly/support/contract.js';
import { everyMatch } from '../exact/all-subsets.js';
import { count, findOne } from '../exact/answer.js';
import { findAny } from '../exact/any-subset.js';
import { readRequest, type Request } from '../exact/arguments.js';
import { toMatch } from '../exact/big-subset.js';
import { checkInteger } from '../input/checks.js';
import { readOptions } from '../input/options.js';
import type {
  ClosestCriteria,
  CountCriteria,
  Criteria,
  Integer,
  Match,
  Multiset,
  SearchOptions,
  Subset,
  Target,
  TotalRange,
} from '../types.js';

/** The module holds 8 bytes for each count by total. They are the result, which no limit counts. */
const RESULT_BYTES_PER_TOTAL = 9;

function findMatch({ question, controls }: Request): Match | null {
  const subset = findOne(question, controls);
  const match = subset && toMatch(question.columns, subset);
  controls.onProgress?.(1);
  return match;
}

/** A subset of the items that adds up to exactly the target, or `null`. */
export function findExactSubset(
  items: Multiset,
  target: Integer,
  options?: SearchOptions,
): Subset | null {
  const settings = readOptions(options);
  const subset = findAny(items, BigInt(checkInteger('target', target)), undefined, settings);
  settings.onProgress?.(1);
  return subset;
}

/** A match with the fewest copies in all, or `null`. */
export function findSmallestSubset(
  items: Multiset,
  target: Target,
  criteria?: Criteria,
): Match | null {
  return findMatch(readRequest(Goal.Smallest, items, target, criteria));
}

/** A subset whose total is nearest to the target, or `null`. Of two as near, the one below. */
export function findClosestSubset(
  items: Multiset,
  target: Integer,
  criteria?: ClosestCriteria,
): Match | null {
  return findMatch(readRequest(Goal.Closest, items, target, criteria));
}

/** Every match once, by ascending size, as it is read. The items are checked and copied at the call. */
export function allSubsets(
  items: Multiset,
  target: Target,
  criteria?: Criteria,
): IterableIterator<Match> {
  const { question, controls } = readRequest(Goal.All, items, target, criteria);
  return everyMatch(question, controls);
}

/** How many matches `allSubsets` would give. */
export function countSubsets(items: Multiset, target: Target, criteria?: CountCriteria): bigint {
  const { question, controls } = readRequest(Goal.Count, items, target, criteria);
  const [matches] = count(question, controls);
  controls.onProgress?.(1);
  return matches;
}

/** Entry i is `countSubsets(items, range.min + i, criteria)`. */
export function countSubsetsByTotal(
  items: Multiset,
  range: TotalRange,
  criteria?: CountCriteria,
): bigint[] {
  const request = readRequest(Goal.CountByTotal, items, range, criteria);
  const { question, controls } = request;
  const totals = Number(request.range[1]! - request.range[0]!) + 1;
  const maxMemory = controls.maxMemory + totals * RESULT_BYTES_PER_TOTAL;
  const counts = count(question, { ...controls, maxMemory });
  // A range that goes round the ring repeats itself.
  for (let index = 0; counts.length < totals; index++) counts.push(counts[index]);
  controls.onProgress?.(1);
  return counts;
}
