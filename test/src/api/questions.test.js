// The four questions beyond the sizes of brute force: against each other, formulas and plain tables.

import {
  allSubsets,
  countSubsets,
  findClosestSubset,
  findSmallestSubset,
} from 'modular-subset-sum';
import { describe, expect, test } from 'vitest';
import { closestByTable, countByTable, fewestByTable } from '../../../bench/baselines/tables.js';
import { ledger, sumOf, uniformValues } from '../../../bench/problems.js';
import { gcd, range } from '../../support/common.js';
import { asListed, checkSubset, closestAmong, everySubset } from '../../support/oracle.js';

test.each([1, 2, 12, 45, 64, 101, 360])(
  'subsets of 1..%i with the sum 0 follow the closed form',
  (n) => {
    // OEIS A063776: the mean of φ(d)·2^(n/d) over the odd divisors d of n, with n for the count.
    const phi = (d) => range(d).filter((k) => gcd(k, d) === 1).length;
    const divisors = range(n + 1).filter((d) => d % 2 === 1 && n % d === 0);
    const expected =
      divisors.reduce((sum, d) => sum + BigInt(phi(d)) * 2n ** BigInt(n / d), 0n) / BigInt(n);
    expect(
      countSubsets(
        range(n, (i) => i + 1),
        0,
        { modulus: n },
      ),
    ).toBe(expected);
  },
);

test('counts of hundreds of digits agree with a table of bigints', () => {
  const values = uniformValues(1000, 1009, 1);
  expect(countSubsets(values, 7, { modulus: 1009 })).toBe(countByTable(values, 7, 1009));
});

test('there are 292 ways to change a dollar, however many coins there are', () => {
  const coins = new Map([1, 5, 10, 25, 50].map((coin) => [coin, 10n ** 30n]));
  expect([countSubsets(coins, 100), [...allSubsets(coins, 100)].length]).toEqual([292n, 292]);
  expect(findSmallestSubset(coins, { min: 1e9 + 1 }).counts).toEqual([20_000_001]);
  expect(findClosestSubset(coins, 1e9 + 1).total).toBe(1e9 + 1);
});

describe.each([false, true])('a ledger, with credits: %s', (credits) => {
  test.each([60, 200])('of %i agrees with plain tables', (length) => {
    const values = ledger(length, 5, credits).values.map((value) => Math.round(value / 20));
    for (const target of [sumOf(values.slice(0, 5)), sumOf(values.slice(9, 25))]) {
      expect(checkSubset(values, findSmallestSubset(values, target), target)).toBe(
        fewestByTable(values, target),
      );
    }
    const least = sumOf(values.filter((value) => value < 0));
    for (const target of range(30, (i) => least + 37 * i)) {
      expect(findClosestSubset(values, target).total).toBe(closestByTable(values, target));
    }
  });

  test.each([60, 500, 5000])('of %i gives a hundred matches, smallest first', (length) => {
    const { values, target } = ledger(length, 1, credits);
    const matches = allSubsets(values, target);
    const first = range(100, () => matches.next().value);
    const sizes = first.map((match) => checkSubset(values, match, target));
    expect(new Set(first.map((match) => asListed(match).key)).size).toBe(100);
    expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
    expect(findSmallestSubset(values, target).indices).toHaveLength(sizes[0]);
    expect(countSubsets(values, target, { maxSize: sizes[99] - 1 })).toBe(
      BigInt(sizes.indexOf(sizes[99])),
    );
  });
});

test.each([
  ['exact', 150_000, {}],
  ['a range', { min: 120_000, max: 120_020 }, { minSize: 4 }],
  ['a modulus', 77, { modulus: 30_011, maxSize: 7 }],
])('all and count agree on thousands of matches: %s', (_, target, criteria) => {
  const values = uniformValues(45, 50_000, 2);
  const keys = Array.from(allSubsets(values, target, criteria), (match) => asListed(match).key);
  expect(keys.length).toBeGreaterThan(500);
  expect(BigInt(new Set(keys).size)).toBe(countSubsets(values, target, criteria));
  expect(new Set(keys).size).toBe(keys.length);
});

test('powers of two take as many as the target has bits', () => {
  const values = range(10_000, (i) => 2 ** (i % 50));
  expect(checkSubset(values, findSmallestSubset(values, 2 ** 49 - 2), 2 ** 49 - 2)).toBe(48);
});

test('a till pays with the fewest notes, which is not always greedily', () => {
  const till = new Map([20, 50, 100, 200, 500].map((note) => [note, 1e6]));
  expect(findSmallestSubset(till, 250_000_060)).toEqual({
    indices: [0, 4],
    counts: [3, 500_000],
    total: 250_000_060,
  });
  expect(findSmallestSubset(till, 250_000_005)).toBeNull();
});

test.each([-1, 1])('near the end of sign %i, the closest total has what lies beyond', (sign) => {
  const items = { values: [900, -700, 3, -10, 50, 800, 0, 40], counts: [2, 3, 1, 1, 2, 1, 1, 0] };
  const subsets = everySubset(items);
  const end = sign < 0 ? -2110 : 2703;
  for (let target = end + 2 * sign; target !== end - 130 * sign; target -= sign) {
    for (const side of ['below', 'above', 'either']) {
      const match = findClosestSubset(items, target, { side });
      const right = closestAmong(subsets, BigInt(target), { side });
      if (right.length === 0) expect(match).toBeNull();
      else expect(right).toContainEqual(asListed(match));
    }
  }
});

test('on 36 large items the closest total has no nearer neighbour', () => {
  const values = uniformValues(36, 1e14, 3);
  const target = Math.floor(sumOf(values) / 2);
  const match = findClosestSubset(values, target);
  const gap = Math.abs(match.total - target);
  checkSubset(values, match, match.total);
  expect(countSubsets(values, { min: target - gap + 1, max: target + gap - 1 })).toBe(0n);
  expect(checkSubset(values, findSmallestSubset(values, match.total), match.total)).toBe(
    match.indices.length,
  );
});

test('no match among many items is proven, not refused', () => {
  const values = [...uniformValues(3000, 1e9, 1).map((value) => 4 * value), 1];
  expect([findSmallestSubset(values, 1e11 + 2), countSubsets(values, 1e11 + 2)]).toEqual([
    null,
    0n,
  ]);
  expect(findClosestSubset(values, 1e11 + 2).total).toBe(1e11 + 1);
});

test('past a limit, the refusal names what would help', () => {
  const values = uniformValues(150, 1e15, 1);
  const target = values.slice(0, 40).reduce((sum, value) => sum + BigInt(value), 0n);
  expect(() => countSubsets(values, { min: target, max: target + 1n })).toThrow(
    /^the count is out of reach; a smaller maxSize/,
  );
  expect(countSubsets(values, target, { maxSize: 5 })).toBe(0n);
});

test.each([
  [1.5, {}, new RangeError('target must be an integer, got 1.5')],
  ['5', {}, new TypeError('target must be an integer or { min, max }, got "5"')],
  [[1, 5], {}, new TypeError('target must be an integer or { min, max }, got an array')],
  [{ min: 5, max: 4 }, {}, new RangeError('target.min must be at most target.max (4), got 5')],
  [{ low: 5 }, {}, new TypeError('target has the unknown key "low"; its keys are min, max')],
  [
    { min: 5 },
    { modulus: 7 },
    new RangeError('target.max must be given under a modulus, got undefined'),
  ],
  [5, { modulus: 0 }, new RangeError('criteria.modulus must be 1 or more, got 0')],
  [
    5,
    { minSize: 3, maxSize: 2 },
    new RangeError('criteria.maxSize must be from 3 to 9007199254740991, got 2'),
  ],
  [
    5,
    { side: 'below' },
    /^criteria has the unknown key "side"; its keys are modulus, minSize, maxSize, onProgress/,
  ],
])('%j with %j is refused at the call', (target, criteria, error) => {
  for (const ask of [findSmallestSubset, allSubsets, countSubsets]) {
    expect(() => ask([1], target, criteria)).toThrow(error);
  }
});

test.each([
  findSmallestSubset,
  findClosestSubset,
  countSubsets,
  (...args) => [...allSubsets(...args)],
])('progress never falls, ends at 1, and can stop the call: %#', (ask) => {
  const values = uniformValues(34, 1e13, 4);
  const target = sumOf(values.slice(0, 15)) + Number(ask === findClosestSubset);
  const fractions = [];
  const answer = ask(values, target, { onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.indexOf(1)).toBe(fractions.length - 1);
  expect(fractions.length).toBeGreaterThan(2);
  const stop = new RangeError('stop');
  for (const at of [0, fractions.length >> 1]) {
    let calls = 0;
    const onProgress = () => {
      if (calls++ === at) throw stop;
    };
    expect(() => ask(values, target, { onProgress })).toThrow(stop);
  }
  expect(ask(values, target, { onProgress: () => countSubsets([1, 2, 3], 3) })).toEqual(answer);
});

test('under a small modulus the smallest match may be large', () => {
  // The k greatest of 1..200 make at most 200k - k(k - 1) / 2, which first reaches 9,000 at 52.
  const values = range(200, (i) => (i + 1) * 54_321);
  const match = findSmallestSubset(values, 54_321 * 9000, { modulus: 30_011 });
  expect(checkSubset(values, match, 54_321 * 9000, 30_011)).toBe(52);
});

test.each([2n ** 61n - 1n, 2n ** 64n, 10n ** 30n])(
  'one of 100 items is found modulo %i',
  (modulus) => {
    const values = uniformValues(100, 2 ** 53, 1).map((value) => BigInt(value) ** 2n % modulus);
    const criteria = { modulus, maxSize: 1 };
    for (const index of [0, 41, 99]) {
      expect(findSmallestSubset(values, values[index], criteria).indices).toEqual([index]);
      expect(findClosestSubset(values, values[index] + 1n, criteria).indices).toEqual([index]);
      expect(countSubsets(values, values[index], criteria)).toBe(1n);
    }
  },
);

test.each([BigInt64Array, BigUint64Array, Float64Array])(
  'an empty $name has one subset',
  (Type) => {
    expect(countSubsets(new Type(0), 0)).toBe(1n);
    expect(findSmallestSubset(new Type(0), 5)).toBeNull();
    expect(findSmallestSubset({ values: [], counts: new Type(0) }, 0).indices).toEqual([]);
  },
);
