// `findExactSubset`, against brute force and on the known hard families.

import fc from 'fast-check';
import { findExactSubset } from 'modular-subset-sum';
import { expect, test } from 'vitest';
import { totalFamilies, uniformValues } from '../../../bench/problems.js';
import { generator } from '../../../bench/workloads.js';
import { ALGORITHMS, range, seeded } from '../../support/common.js';
import { allTotals, checkAnswer, checkSubset } from '../../support/oracle.js';

test.each([...ALGORITHMS.map((algorithm) => [algorithm, 60]), ['auto', 2 ** 47]])(
  '%s agrees with brute force up to %i',
  (algorithm, max) => {
    const entries = fc.array(fc.tuple(fc.integer({ min: -max, max }), fc.nat(3)), { maxLength: 7 });
    const property = fc.property(entries, fc.nat(), fc.boolean(), (pairs, choice, nonEmpty) => {
      const items = {
        values: pairs.map(([value]) => value),
        counts: pairs.map(([, count]) => count),
      };
      const totals = allTotals(items, { nonEmpty });
      const some = [...totals][choice % totals.size] ?? 1n;
      for (const target of [0n, some, some + 1n, -some]) {
        checkAnswer(
          items,
          findExactSubset(items, target, { algorithm, nonEmpty }),
          totals.has(target),
          { target, nonEmpty },
        );
      }
    });
    fc.assert(property, seeded(400));
  },
);

test.each([1, 2, 3, 4, 5])('each value and count of %i entries reaches the solver', (length) => {
  // The digits of a total in base 10 are the copies of its only subset.
  const items = {
    values: range(length, (index) => 10 ** index),
    counts: range(length, (index) => index + 2),
  };
  const whole = Number('65432'.slice(-length));
  expect(findExactSubset(items, whole)).toEqual({
    indices: range(length, (index) => index),
    counts: items.counts,
  });
  for (const value of items.values) expect(findExactSubset(items, whole + value)).toBeNull();
});

test('totals past 2^31 are found', () => {
  const amounts = [1_200_000_000, 2_600_000_000, 900_000_001, 1_300_000_000, 75];
  expect(findExactSubset(amounts, 3_400_000_001)).toEqual({
    indices: [0, 2, 3],
    counts: [1, 1, 1],
  });
});

test('even amounts have no odd total, and nothing is searched', () => {
  const fractions = [];
  const amounts = range(2000, (index) => 2 + 2 * (index % 500));
  expect(
    findExactSubset(amounts, 500_001, { onProgress: (fraction) => fractions.push(fraction) }),
  ).toBeNull();
  expect(fractions).toEqual([1]);
});

test('a thousand amounts of both signs', () => {
  const below = generator(8);
  const amounts = range(1000, () => below(150_000) - 50_000);
  for (const target of [-3_000_001, 1, 20_000_003]) {
    expect(checkSubset(amounts, findExactSubset(amounts, target), target)).toBeGreaterThan(0);
  }
});

test('a common factor of any size is divided out', () => {
  const amounts = range(100, (index) => BigInt(index + 1) * 10n ** 400n);
  expect(
    checkSubset(amounts, findExactSubset(amounts, 4321n * 10n ** 400n), 4321n * 10n ** 400n),
  ).toBeGreaterThan(0);
  expect(findExactSubset([...amounts, -(10n ** 400n)], 10n ** 400n + 1n)).toBeNull();
});

test('amounts and copies that cannot take part are dropped', () => {
  const tooLarge = range(2 ** 20 + 10, (index) => 2 ** 40 + index);
  expect(findExactSubset([...tooLarge, 7, 5n], 12).indices).toEqual([2 ** 20 + 10, 2 ** 20 + 11]);
  expect(
    findExactSubset(
      new Map([
        [7, 10n ** 30n],
        [5, 2 ** 53 - 1],
      ]),
      24,
    ),
  ).toEqual({ indices: [0, 1], counts: [2, 2] });
  expect(findExactSubset([...new Array(1e6).fill(5000), 1], 10_001).indices).toEqual([0, 1, 1e6]);
});

test('totals may be of any size', () => {
  expect(findExactSubset([2 ** 52, 2 ** 52 - 1], 2 ** 53 - 1).indices).toEqual([0, 1]);
  expect(findExactSubset([2 ** 52 + 1, 2 ** 52 - 1, 2], 2n ** 53n).indices).toEqual([0, 1]);
  const large = range(3000, (index) => 2 ** 53 - 1 - index);
  const total = large.reduce((sum, value) => sum + BigInt(value), 0n);
  expect(findExactSubset([...large, 5, 9], total + 9n).indices).toEqual([...range(3000), 3001]);
  expect(findExactSubset([...large, 5, 9], total + 8n)).toBeNull();
});

test('a named variant takes a range of totals of 2^28, and no more', () => {
  expect(() =>
    findExactSubset([2 ** 28, 2 ** 28 + 1, 2 ** 28 + 3, 3], 2 ** 29, { algorithm: 'hashed' }),
  ).toThrow(/2\^28 .* 'hashed'/);
});

test.each([
  ['P(3)', 1000],
  ['P(6)', 1e6],
  ['evenodd', 1000],
  ['avis', 100_000],
  ['todd', 30],
  ['somatoth', 10_000],
  ['fours and a one', 10_000],
  ['half of 10^12s', 1000],
  ['ledger', 50_000],
  ['ledger with credits', 50_000],
  ['wallet, two', 60],
  ['wallet, two', 5000],
  ['wallet, all but one', 5000],
  ['wallet, all', 45],
])('%s at %i items', (family, length) => {
  const { values, target, reachable } = totalFamilies[family](length, 3);
  checkAnswer(values, findExactSubset(values, target), reachable, { target });
});

test('1 to 70,000 make 100,000', () => {
  const values = range(70_000, (index) => index + 1);
  expect(checkSubset(values, findExactSubset(values, 100_000), 100_000)).toBeGreaterThan(1);
});

test.each([
  ['a bitset', uniformValues(60, 1e8, 1).map((value) => value + 2e7), 2e8 + 1],
  ['meeting in the middle', uniformValues(46, 1e14, 1), 1e15],
])('%s reports progress, and can be stopped', (_, values, target) => {
  const fractions = [];
  const onProgress = (fraction) => {
    if (fractions.push(fraction) > 3 && fraction > 0.02) throw new Error('stop');
  };
  expect(() => findExactSubset(values, target, { onProgress })).toThrow('stop');
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeLessThan(1);
  expect(findExactSubset([3, 5, 9], 12).indices).toEqual([0, 2]);
});

test.each([
  ['of nearly one size', uniformValues(1000, 1e6, 2).map((value) => value + 1e10), 400],
  ['whose total is beyond 64 bits', uniformValues(30_000, 1e15, 2), 12_000],
  ['of which few make the target', uniformValues(120, 1e15, 2), 5],
])('many large items %s', (_, values, taken) => {
  const target = values.slice(0, taken).reduce((sum, value) => sum + BigInt(value), 0n);
  expect(checkSubset(values, findExactSubset(values, target), target)).toBeGreaterThan(0);
});

test('every double is read exactly or refused, wherever it stands', () => {
  for (const position of [0, 1, 2, 3, 4]) {
    const withValue = (value) => [1, 2, 4, 8].toSpliced(position, 0, value);
    for (const value of [2 ** 51 - 1, 2 ** 51 + 1, -(2 ** 51) - 1, 2 ** 53 - 1]) {
      expect(findExactSubset(withValue(value), value).indices).toEqual([position]);
      expect(findExactSubset(withValue(value), value - 1)).toBeNull();
    }
    for (const value of [0.5, 2 ** 50 + 0.25, 2 ** 53, NaN, -Infinity]) {
      expect(() => findExactSubset(withValue(value), 3)).toThrow(`items[${position}] must be`);
    }
  }
});
