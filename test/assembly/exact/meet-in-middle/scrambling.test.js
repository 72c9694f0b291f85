// Meeting in the middle on items of two widths, against brute force. Without `thresholds` it scrambles even a few.

import { expect, test } from 'vitest';
import { generator } from '../../../../bench/workloads.js';
import { bigBelow } from '../../../fuzz/edges.js';
import { pick } from '../../../fuzz/inputs.js';
import { range } from '../../../support/common.js';
import { checkAnswer, checkSubset, everySubset, matchesAmong } from '../../../support/oracle.js';
import { allowing, checked } from '../../../support/probe.js';

/** As in `assembly/exact/meet-in-middle/scrambling.ts`. */
const FACTOR = 0x2779b97fn;
const NEXT_FACTORS = range(6, (step) => FACTOR + BigInt(step));

function drawItems(below, limit) {
  const values = range(10, (index) => 1n + bigBelow(below, index < 4 ? limit : 40n));
  return { values, counts: values.map(() => pick(below, [1, 1, 1, 2])) };
}

function checkTarget(items, subsets, target, criteria) {
  const sizes = matchesAmong(subsets, target, criteria).map(({ size }) => size);
  allowing(['meetInMiddle'], () => {
    expect(checked.countSubsets(items, target, criteria)).toBe(BigInt(sizes.length));
    const match = checked.findSmallestSubset(items, target, criteria);
    expect(match && checkSubset(items, match, target, criteria.modulus)).toBe(
      sizes.length > 0 ? Math.min(...sizes) : null,
    );
    if (criteria.minSize || criteria.maxSize) return;
    const { modulus } = criteria;
    const subset = modulus
      ? checked.findSubset(items, modulus, target)
      : checked.findExactSubset(items, target);
    checkAnswer(items, subset, sizes.length > 0, { target, modulus });
  });
}

test.each([50n, 60n, 64n, 128n, 300n])('exact totals of %d bits', (bits) => {
  const below = generator(Number(bits));
  for (let round = 0; round < 8; round++) {
    const items = drawItems(below, 2n ** bits);
    const subsets = everySubset(items);
    const target = BigInt(pick(below, subsets).total) + BigInt(below(3));
    checkTarget(items, subsets, target, pick(below, [{}, { minSize: 5 }, { maxSize: 6 }]));
  }
});

// A factor that shared a divisor with the modulus would make totals alike that differ by the quotient.
test.each([
  ['a power of two', 2n ** 128n, [2n]],
  ['a word with the first factor', FACTOR * 1_000_003n, [FACTOR]],
  ['two limbs with the first factor', FACTOR * (2n ** 61n - 1n), [FACTOR]],
  ['a product of the first factors', NEXT_FACTORS.reduce((a, b) => a * b), NEXT_FACTORS],
])('under %s', (_, modulus, divisors) => {
  const below = generator(1);
  for (let round = 0; round < 8; round++) {
    const items = drawItems(below, modulus);
    const subsets = everySubset(items);
    const total = BigInt(pick(below, subsets).total);
    for (const target of [total, ...divisors.map((divisor) => total + modulus / divisor)]) {
      checkTarget(items, subsets, target, { modulus });
    }
  }
});
