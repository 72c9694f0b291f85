// What a thread of the pool runs: one job at a time.

import { move, transferableSymbol, valueSymbol } from 'piscina';
import { findSubset, hasSubset } from '../api/find-subset.js';
import {
  countSubsets,
  countSubsetsByTotal,
  findClosestSubset,
  findExactSubset,
  findSmallestSubset,
} from '../api/questions.js';
import { zeroSumSubset } from '../api/zero-sum-subset.js';
import { openMultiset } from '../input/multiset.js';
import { readOptions } from '../input/options.js';
import { solveSums, type Solution } from '../modular/sums.js';
import type { Integer } from '../types.js';
import { buffersOf, type Job } from './protocol.js';

function transferred(solution: Solution): unknown {
  const buffers = buffersOf(
    solution.residues.data,
    ...(Object.values(solution.witnesses ?? {}) as unknown[]),
  );
  return move({ [transferableSymbol]: buffers, [valueSymbol]: solution });
}

/** Shows that a worker has started. */
export function greet(): void {}

export default function run({ name, items, numbers, options, from, progressPort }: Job): unknown {
  const [first, second] = numbers as Integer[];
  const onProgress =
    progressPort && ((fraction: number): void => progressPort.postMessage(fraction));
  const settings = { ...options, onProgress };
  switch (name) {
    case 'subsetSums':
      return transferred(
        solveSums(openMultiset(items), Number(first), readOptions(settings), from),
      );
    case 'hasSubset':
      return hasSubset(items, first, second, settings);
    case 'findSubset':
      return findSubset(items, first, second, settings);
    case 'findExactSubset':
      return findExactSubset(items, first, settings);
    case 'zeroSumSubset':
      return zeroSumSubset(items, first, options);
    case 'findSmallestSubset':
      return findSmallestSubset(items, { min: first, max: second }, settings);
    case 'findClosestSubset':
      return findClosestSubset(items, first, settings);
    case 'countSubsets':
      return countSubsets(items, { min: first, max: second }, settings);
    case 'countSubsetsByTotal':
      return countSubsetsByTotal(items, { min: first, max: second }, settings);
  }
}
