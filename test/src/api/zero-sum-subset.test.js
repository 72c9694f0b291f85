// `zeroSumSubset`: each answer has n items, and their total is a multiple of n.

import fc from 'fast-check';
import { zeroSumSubset } from 'modular-subset-sum';
import { expect, test } from 'vitest';
import { generator } from '../../../bench/workloads.js';
import { range, seeded } from '../../support/common.js';
import { checkSubset } from '../../support/oracle.js';

const sizeOfAnswer = (items, n) => checkSubset(items, zeroSumSubset(items, n), 0, n);

test.each([1, 2, 3, 4])('every list of 2n - 1 residues for n = %i', (n) => {
  const lists = range(n ** (2 * n - 1), (code) =>
    range(2 * n - 1, (index) => Math.floor(code / n ** index) % n),
  );
  expect(lists.filter((items) => sizeOfAnswer(items, n) !== n)).toEqual([]);
});

test('random lists, with few or many distinct values', () => {
  const value = fc.oneof(fc.maxSafeInteger(), fc.bigInt());
  const property = fc.property(
    fc.integer({ min: 1, max: 400 }),
    fc.array(value, { minLength: 1, maxLength: 60 }),
    fc.nat(),
    (n, distinct, seed) => {
      const below = generator(seed);
      return (
        sizeOfAnswer(
          range(2 * n - 1 + below(3), () => distinct[below(distinct.length)]),
          n,
        ) === n
      );
    },
  );
  fc.assert(property, seeded(500));
});

test.each([100_003, 100_000, 65_536, 313 * 317])('n = %i, on random values and on two', (n) => {
  const below = generator(n);
  expect(
    sizeOfAnswer(
      range(2 * n - 1, () => below(n)),
      n,
    ),
  ).toBe(n);
  // The only answer is the n ones.
  const items = range(2 * n - 1, (index) => (index + 1) % 2);
  expect(zeroSumSubset(items, n).indices).toEqual(range(n, (index) => 2 * index));
});

test.each([2 ** 31, 2 ** 31 - 1, 2 * 3 * 5 * 7 * 11 * 13 * 17 * 19])(
  'a compact input is not expanded for n = %i',
  (n) => {
    expect(
      sizeOfAnswer(
        new Map([
          [0, n - 1],
          [1, n - 1],
          [12_345, 1],
        ]),
        n,
      ),
    ).toBe(n);
  },
);

test('fewer than 2n - 1 items are refused', () => {
  expect(() => zeroSumSubset([0, 0, 0, 0], 3)).toThrow(
    new RangeError('items must hold at least 2n - 1 = 5 integers, got 4'),
  );
  expect(() => zeroSumSubset([1], 2 ** 31)).toThrow(/4294967295 integers, got 1/);
  expect(() => zeroSumSubset([1], 0)).toThrow(
    new RangeError('n must be from 1 to 2^31 (2147483648), got 0'),
  );
});
