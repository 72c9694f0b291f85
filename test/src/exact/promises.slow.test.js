// The two rules of docs/limits.md, at their edges.

import {
  countSubsets,
  countSubsetsByTotal,
  findClosestSubset,
  findExactSubset,
  findSmallestSubset,
  findSubset,
} from 'modular-subset-sum';
import { describe, expect, test } from 'vitest';
import { random64 } from '../../../bench/hard.js';
import { uniformValues } from '../../../bench/problems.js';
import { copies } from '../../../bench/reach/recorded.js';
import { totalOf } from '../../fuzz/edges.js';
import { range } from '../../support/common.js';
import { checkSubset } from '../../support/oracle.js';

const SAFE = Number.MAX_SAFE_INTEGER;
/** So long that no two subsets of 56 of them have totals near each other. */
const longValues = (length) => random64(length, length).map((value) => value ** 2n + value / 3n);

describe('few items of any magnitude', () => {
  test.each([
    ['one entry', [48]],
    ['two entries', [24, 24]],
    ['three entries', [16, 16, 16]],
    ['uneven entries', [33, 7, 3, 2, 1, 1, 1]],
    ['twelve entries', range(12, () => 4)],
  ])('48 binary digits of copies, in %s', (_, digits) => {
    const items = {
      values: longValues(digits.length),
      counts: digits.map((bits) => 2 ** bits - 1),
    };
    const taken = items.counts.map((count) => Math.ceil(count * 0.6));
    const target = totalOf(items.values.map((value, index) => value * BigInt(taken[index])));
    const size = Number(totalOf(taken));
    const criteria = { modulus: 2n ** 127n - 1n, minSize: size - 1, maxSize: size + 1 };
    expect(countSubsets(items, target, criteria)).toBe(1n);
    expect(findSmallestSubset(items, target, criteria).counts).toEqual(taken);
    expect(findClosestSubset(items, target + 1000n, criteria).counts).toEqual(taken);
  });

  test('56 items have some subset, and a refusal of 57 says so', () => {
    const values = longValues(57);
    const target = totalOf(values.slice(0, 28)) + 1n;
    const ask = (length) => () =>
      findExactSubset(values.slice(0, length), target, { effort: 1e-3 });
    expect(ask(56)).toThrow(/needs an effort of 1$/);
    expect(ask(57)).toThrow(/needs an effort of [2-9]\d*$/);
  });

  test('56 items of 100,000 bits fit the memory that a module can have', () => {
    const values = longValues(56).map((value, index) => (value << 99_872n) + BigInt(index));
    expect(() => findExactSubset(values, totalOf(values) / 2n, { effort: 1e-3 })).toThrow(
      /needs an effort of 1$/,
    );
  });

  test('56 binary digits of copies have some subset', () => {
    const items = copies(longValues(2), 2 ** 28 - 1);
    const target = totalOf([...items.keys()]) * 200_000_001n;
    checkSubset(items, findExactSubset(items, target), target);
    expect(findSubset(items, 2n ** 127n - 1n, target + 1n)).toBe(null);
  });
});

describe('what the textbook table answers in 10^9 steps', () => {
  /** With too little effort for anything, the refusal tells whether the default is enough. */
  function isPromised(ask) {
    try {
      ask({ effort: 1e-9 });
      return true;
    } catch (error) {
      return /needs an effort of 1(,|$)/.test(error.message);
    }
  }

  test.each([
    [100, 1e7],
    [1000, 1e6],
    [100_000, 1e4],
  ])('%d items and %d totals, from either end or in a ring', (length, totals) => {
    const values = uniformValues(length, Math.max((30 * totals) / length, 50), length);
    const rows = Math.floor(totals / 11) - 1;
    for (const ask of [countSubsets, findSmallestSubset, findClosestSubset]) {
      for (const [target, criteria] of [
        [totals - 1, {}],
        [totalOf(values) - BigInt(totals - 1), {}],
        [totals - 1, { modulus: totals }],
        [rows, { maxSize: 10 }],
      ]) {
        const promised = isPromised((limits) => ask(values, target, { ...criteria, ...limits }));
        expect(promised, `${ask.name} ${target} ${Object.keys(criteria)}`).toBe(true);
      }
    }
  });

  test('a table of that size is filled', () => {
    // A coin times 1, 2, 4, …, 512 makes each of its multiples once, so the oracle needs a pass a coin.
    const coins = range(100, (index) => 1001 + 7 * index);
    const values = coins.flatMap((coin) => range(10, (exponent) => coin * 2 ** exponent));
    const countModulus = 1_000_000_007;
    const table = new Int32Array(1e6).fill(1, 0, 1);
    for (const coin of coins) {
      for (let total = coin; total < 1e6; total++) {
        table[total] = (table[total] + table[total - coin]) % countModulus;
      }
    }
    expect(countSubsets(values, 999_999, { countModulus })).toBe(BigInt(table[999_999]));
  });

  test.each([2 ** 31, 2 ** 32, SAFE, 2n ** 64n])('one entry with %s copies', (count) => {
    expect(countSubsets(copies([7], count), { min: 0, max: 7e9 })).toBe(1_000_000_001n);
  });

  test('very many zeros, beside a size bound that another entry meets', () => {
    const items = { values: [0, 4], counts: [2n ** 61n, 1] };
    expect(countSubsets(items, 4, { minSize: 1 })).toBe(2n ** 61n + 1n);
    expect(countSubsets(items, 0, { minSize: 1 })).toBe(2n ** 61n);
    expect(countSubsets(items, 4, { minSize: 1, maxSize: 2 ** 40 })).toBe(2n ** 40n);
  });

  test('many entries of very many zeros', () => {
    const items = { values: range(50_000, () => 0), counts: range(50_000, () => 2n ** 64n - 1n) };
    expect(countSubsets(items, 0) === 1n << (64n * 50_000n)).toBe(true);
  });

  test('copies that go round the ring a whole number of times, after a call with credits', () => {
    findClosestSubset([-5, -7, 3], -4, { minSize: 1 });
    const items = { values: [1, 1, 1, 0], counts: [2n ** 63n, 2n ** 63n, 2n ** 63n, 4] };
    // The even totals are one more than the odd ones.
    const even = (5n * ((2n ** 63n + 1n) ** 3n + 1n)) / 2n;
    expect(countSubsets(items, 0, { modulus: 2, countModulus: 2 })).toBe(even % 2n);
    expect(countSubsets(items, 0, { modulus: 2 })).toBe(even);
  });

  test.each([2 ** 24, 1e15, SAFE, 2n ** 61n, 2n ** 63n + 1n])('%s copies in a ring', (count) => {
    // How many numbers of copies are congruent to each remainder.
    const ways = range(1000, (rest) => (BigInt(count) - BigInt(rest)) / 1000n + 1n);
    const expected = range(1000, () => 0n);
    ways.forEach((first, i) =>
      ways.forEach((second, j) => (expected[(300 * i + 401 * j) % 1000] += first * second)),
    );
    const items = copies([300, 401], count);
    expect(countSubsets(items, 5, { modulus: 1000 })).toBe(expected[5]);
    expect(countSubsetsByTotal(items, { min: 0, max: 999 }, { modulus: 1000 })).toEqual(expected);
  });
});
