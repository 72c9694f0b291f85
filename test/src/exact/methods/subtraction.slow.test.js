// Counts that are found by subtraction: the order of their parts, and how deep they may nest.

import { countSubsets } from 'modular-subset-sum';
import { describe, expect, test } from 'vitest';
import { sumOf } from '../../../../bench/problems.js';
import { bigBelow, totalOf } from '../../../fuzz/edges.js';
import { generator } from '../../../fuzz/inputs.js';
import { range } from '../../../support/common.js';
import { tableOf } from '../../../support/oracle.js';

describe('a count by subtraction is refused before its promised part, which takes a minute', () => {
  const below = generator(1);
  const items = range(20_000, () => 1 + below(2000));
  const ones = { values: range(10_000, (at) => 1 + (at % 2)), counts: range(10_000, () => 1000) };
  const total = sumOf(items);
  const farSide = { min: Math.floor(total / 2) - 1, max: total - 45_000 };
  test.each([
    ['where that is the small matches', ones, { min: 0, max: 7e6 }, { minSize: 220 }],
    ['where that is a part of one side', items, farSide, { minSize: 2 }],
  ])('%s', (_, given, target, criteria) => {
    let reports = 0;
    const onProgress = () => expect(++reports).toBeLessThan(5000);
    expect(() => countSubsets(given, target, { ...criteria, onProgress })).toThrow(/needs|reach/);
  });
});

test('a count that is out of reach does not first count every subset, which takes minutes', () => {
  const below = generator(1);
  const values = range(160, () => bigBelow(below, 2n ** 48n));
  const items = { values, counts: values.map(() => 2 ** 16) };
  let reports = 0;
  const onProgress = () => expect(++reports).toBeLessThan(10_000);
  expect(() => countSubsets(items, { min: 2n ** 56n }, { maxSize: 2 ** 16, onProgress })).toThrow(
    /out of reach/,
  );
});

test('nor does it first multiply the copies, where that product is too long for a bigint', () => {
  const copies = 2n ** 100_000n;
  const values = range(11_000, (at) => at + 1);
  const third = (BigInt(sumOf(values)) * copies) / 3n;
  const items = { values, counts: values.map(() => copies) };
  expect(() => countSubsets(items, { min: third, max: 2n * third }, { effort: 0.01 })).toThrow(
    /out of reach/,
  );
});

test('a range across the middle of heavy and light items has all subsets less those outside it', () => {
  // The heavy items order the totals as binary numbers do. The light ones decide only at the two bounds.
  const heavy = range(10, (at) => 2n ** 62n * 3n ** BigInt(at));
  const light = range(60, (at) => at + 1);
  const lightTable = tableOf(light);
  const lightBelow = (bound) =>
    totalOf(lightTable.filter(({ total }) => total < bound).map(({ count }) => count));
  const min = totalOf(heavy.filter((_, at) => at % 2 === 0)) + 800n;
  const max = totalOf(heavy.filter((_, at) => at % 2 === 1)) + 899n;
  expect(countSubsets([...heavy, ...light.map(BigInt)], { min, max })).toBe(
    ((0b1010101010n - 0b0101010101n) << 60n) + lightBelow(900n) - lightBelow(800n),
  );
});

test.each([
  [2n, 8],
  [-2n, 16],
])(
  'a range across the middle of the powers of %i is still left to backtracking, in %i MiB',
  (base, mebibytes) => {
    // Each total from the least to the greatest has one subset.
    const items = range(52, (at) => base ** BigInt(at));
    const middle = totalOf(items) / 2n;
    const target = { min: middle - 400_000n, max: middle + 400_000n };
    expect(countSubsets(items, target, { maxMemory: mebibytes * 2 ** 20 })).toBe(800_001n);
  },
);

describe('where each subtraction leads to another with one item less', () => {
  /** Totals of these powers are in the order of binary numbers. The bound is that of 1010…10. */
  function powersOfThree(length) {
    const items = range(length, (at) => 3n ** BigInt(at));
    const max = totalOf(items.filter((_, at) => at % 2));
    return { items, max, count: BigInt(`0b${'10'.repeat(length / 2)}`) + 1n };
  }

  test('a short chain is answered', () => {
    const { items, max, count } = powersOfThree(64);
    expect(countSubsets(items, { max }, { effort: 0.1 })).toBe(count);
  });

  test('a long one is refused, and does not overflow the stack', () => {
    const { items, max } = powersOfThree(1000);
    expect(() => countSubsets(items, { max })).toThrow(/out of reach/);
  });

  test('it ends with the budget', () => {
    const { items, max } = powersOfThree(1000);
    let reports = 0;
    const criteria = { effort: 0.001, onProgress: () => void reports++ };
    expect(() => countSubsets(items, { max }, criteria)).toThrow(/out of reach/);
    expect(reports).toBeLessThan(200);
  });
});
