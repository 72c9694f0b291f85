// The entry `modular-subset-sum/pool`: the solving functions, on other threads.
//
//   calls      checks a call, and copies it into a job
//   scheduler  keeps the jobs in line, and gives them out in batches or alone
//   threads    keeps the workers, which hosts/ starts
//   worker/    solves

import { checkBetween } from '../input/checks.js';
import { checkOptions } from '../input/options.js';
import { questionCall, searchCall, sumsCall, withSubset, zeroSumCall } from './calls.js';
import { iterateMatches } from './matches.js';
import { Scheduler, type Call } from './scheduler.js';
import type { Pool, PoolOptions } from './types.js';

export type * from './types.js';

const MAX_THREADS = 1024;

/** An idle pool does not hold the process open. */
export function createPool(options?: PoolOptions): Pool {
  const { threads } = checkOptions(options);
  const scheduler = new Scheduler(
    threads === undefined ? threads : checkBetween('options.threads', threads, 1, MAX_THREADS),
  );
  const run = <T>(prepare: () => Call): Promise<T> => scheduler.submit(prepare);
  const find = <T>(prepare: () => Call): Promise<T> => run(() => withSubset(prepare()));
  return {
    subsetSums: (...args: Parameters<typeof sumsCall>) => run<never>(() => sumsCall(...args)),
    hasSubset: (items, modulus, target, options) =>
      run(() => searchCall('hasSubset', items, { modulus, target }, options)),
    findSubset: (items, modulus, target, options) =>
      find(() => searchCall('findSubset', items, { modulus, target }, options)),
    findExactSubset: (items, target, options) =>
      find(() => searchCall('findExactSubset', items, { target }, options)),
    zeroSumSubset: (...args) => find(() => zeroSumCall(...args)),
    findSmallestSubset: (...args) => find(() => questionCall('findSmallestSubset', ...args)),
    findClosestSubset: (...args) => find(() => questionCall('findClosestSubset', ...args)),
    allSubsets: (...args) => iterateMatches(scheduler, () => questionCall('allSubsets', ...args)),
    countSubsets: (...args) => run(() => questionCall('countSubsets', ...args)),
    countSubsetsByTotal: (...args) => run(() => questionCall('countSubsetsByTotal', ...args)),
    close: () => scheduler.close(),
  };
}
