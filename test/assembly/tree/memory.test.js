// The paper's bound on the solver's memory. `maxMemory` turns any byte beyond it into an error.

import { subsetSums } from 'modular-subset-sum';
import { describe, expect, test } from 'vitest';
import { families } from '../../../bench/workloads.js';
import { sameWords, VARIANTS } from '../../support/common.js';

describe.each(VARIANTS)('%s', (algorithm) => {
  test.each([16, 18, 20])(
    'at 2^%i the solver takes memory in proportion to the modulus',
    (bits) => {
      const { modulus, values } = families.ladder(2 ** bits, 3);
      const { words } = subsetSums(values, modulus, {
        algorithm,
        maxMemory: 2 ** 18 + 4 * modulus,
      });
      expect(sameWords(words, subsetSums(values, modulus).words)).toBe(true);
    },
  );
});
