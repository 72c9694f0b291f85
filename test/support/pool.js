// Jobs for the tests of the pool.

import { families } from '../../bench/workloads.js';
import { range } from './common.js';

const long = families.ladder(2 ** 28, 1);

/** Takes minutes, unless it is stopped. */
export const startLong = (pool, options) =>
  pool.subsetSums(long.values, long.modulus, { algorithm: 'las-vegas', ...options });

/** Begins with one division that takes seconds, in which it cannot be interrupted. */
export function startUninterruptible(pool, options) {
  const [value, modulus] = [(1n << 40_000_000n) - 3n, (1n << 20_000_000n) / 7n];
  return pool.hasSubset([value, 3n], modulus, 1n - value, options);
}

/** Takes microseconds, and gives its own number back. */
export const startShort = (pool, number, options) =>
  pool.findSmallestSubset([number, 2 * number + 1], number, options).then(({ total }) => total);

/** After this the pool expects short jobs, and gives them out in its largest batches. */
export const warmUp = (pool) => Promise.all(range(3000, (number) => startShort(pool, number)));
