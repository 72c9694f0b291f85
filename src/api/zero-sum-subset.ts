// `zeroSumSubset`: the subset that the theorem of Erdős, Ginzburg and Ziv promises.

import { checkModulus } from '../input/checks.js';
import { checkOptions, readControls } from '../input/options.js';
import { solveZeroSum } from '../modular/zero-sum.js';
import { MAX_MODULUS } from '../support/limits.js';
import type { Integer, Limits, Multiset, Subset } from '../types.js';

/** Exactly `n` of the items whose total is a multiple of `n`. Any `2n - 1` items have such `n`. */
export function zeroSumSubset(items: Multiset, n: Integer, limits?: Limits): Subset {
  // As a callback of `map` it is given an array here.
  const controls = readControls(
    'limits',
    Array.isArray(limits) ? {} : checkOptions(limits, 'limits'),
  );
  return solveZeroSum(items, checkModulus('n', n, MAX_MODULUS), {
    ...controls,
    onProgress: undefined,
  });
}
