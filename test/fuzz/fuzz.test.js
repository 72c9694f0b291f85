// A short run of the fuzzer, from fixed seeds.

import { expect, test } from 'vitest';
import { KINDS, runCase } from './cases.js';

// Tests are never timed.
const untimed = KINDS.map(([kind], index) => [kind, index]).filter(([kind]) => kind !== 'budget');

test.each(untimed)('a short seeded run of %s', async (_, index) => {
  for (let round = 0; round < 150; round++) {
    await expect(runCase(index + round * KINDS.length)).resolves.toBeUndefined();
  }
});
