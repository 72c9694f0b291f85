// A call comes to an end within its budget, and reports on its way. Work is counted, so the number of
// reports bounds it on any machine. The fuzzer checks the same by the clock.

import {
  countSubsets,
  countSubsetsByTotal,
  findClosestSubset,
  findExactSubset,
  findSmallestSubset,
  findSubset,
  hasSubset,
} from 'modular-subset-sum';
import { describe, expect, test } from 'vitest';
import { random64 } from '../../../bench/hard.js';
import { totalOf } from '../../fuzz/edges.js';
import { range } from '../../support/common.js';
import { checked, memoryBytes } from '../../support/probe.js';

const EFFORT = 0.05;
/** One for each 2 ms of the budget, and one for each rise of the fraction by 1/512. */
const MOST_REPORTS = (EFFORT * 10_000) / 2 + 512;

const words = random64(90, 1).map((value) => value >> 10n);
const wide = random64(90, 2).map((value) => value ** 2n);
const doubled = range(64, (exponent) => 0x9e3779b97f4a7c15n << BigInt(exponent));
const third = (values) => totalOf(values) / 3n;

test.each([39, 41, 44])('the maxMemory that an error names is enough for %i items', (length) => {
  const values = words.slice(0, length);
  const ask = (maxMemory) => findExactSubset(values, totalOf(values) / 2n, { maxMemory });
  let refusal;
  try {
    ask(300_000);
  } catch (error) {
    refusal = error.message;
  }
  const [, mebibytes] = /maxMemory of (\d+) MiB/.exec(refusal);
  expect(ask(mebibytes * 2 ** 20)).toEqual(ask(undefined));
});

test.each([
  ['some subset', (limits) => findExactSubset(wide, third(wide), limits)],
  ['some subset in a ring', (limits) => findSubset(wide, 2n ** 120n - 1n, 12345, limits)],
  ['doubled items', (limits) => findSubset(doubled, 2n ** 64n, 0x123456789abcdef1n, limits)],
  ['a zero sum', (limits) => findSubset(wide, 2n ** 120n - 1n, 0, { ...limits, nonEmpty: true })],
  ['the smallest', (limits) => findSmallestSubset(words, third(words), limits)],
  ['the closest', (limits) => findClosestSubset(wide, third(wide), { ...limits, minSize: 2 })],
  ['a count', (limits) => countSubsets(words, { min: third(words) }, { ...limits, minSize: 2 })],
])('%s is refused within the budget, and can be stopped', (_, ask) => {
  let reports = 0;
  expect(() => ask({ effort: EFFORT, onProgress: () => reports++ })).toThrow(RangeError);
  expect(reports).toBeGreaterThan(10);
  expect(reports).toBeLessThan(MOST_REPORTS);
  const stop = new Error('stop');
  const onProgress = () => {
    if (reports-- === 0) throw stop;
  };
  expect(() => ask({ onProgress })).toThrow(stop);
});

test('56 items are always answered, and more are refused when a heuristic fails', () => {
  const values = range(56, (index) => 2n ** 70n + 2n * BigInt(index));
  expect(hasSubset(values, 2n ** 80n, 2n ** 75n + 1n)).toBe(false);
  expect(() =>
    hasSubset(
      random64(112, 1).map((value) => value ** 4n),
      2n ** 250n,
      1,
    ),
  ).toThrow(
    /^a bounded try found no subset, and a proof needs at most 56 items or a modulus of at most 2\^31/,
  );
});

test('what stays open is refused with the reason, never denied', () => {
  const values = range(200, (index) => 3n ** 100n + 7n ** BigInt(index % 50) * BigInt(index + 1));
  const target = values.slice(50, 150).reduce((sum, value) => sum + value);
  expect(() => findExactSubset(values, target)).toThrow(
    /^a bounded try found no subset, and a proof needs a target within 2\^31 .* at most 56 items, got 200$/,
  );
});

test('counts by total keep to the budget, though meeting in the middle gives up late', () => {
  const small = random64(24, 3).map((value) => value >> 52n);
  const min = totalOf(wide.slice(0, 8)) + totalOf(small) / 2n - 2000n;
  const items = [...wide.slice(0, 16), ...small];
  let reports = 0;
  const criteria = { minSize: 1, effort: 0.021, onProgress: () => reports++ };
  expect(() => countSubsetsByTotal(items, { min, max: min + 4000n }, criteria)).toThrow(RangeError);
  // More than the heuristics' half of the budget shows that meeting in the middle has passed its allowance.
  const budget = (criteria.effort * 10_000) / 2;
  expect(reports).toBeGreaterThan(budget / 2);
  expect(reports).toBeLessThan(budget);
});

test('on a long wide list the heuristics keep to their half of the budget', () => {
  const items = random64(66_000, 5).map((value) => value ** 2n);
  let reports = 0;
  const criteria = { minSize: 1, effort: 0.15, onProgress: () => reports++ };
  expect(() => findClosestSubset(items, 3n ** 82n, criteria)).toThrow(RangeError);
  const budget = (criteria.effort * 10_000) / 2;
  expect(reports).toBeGreaterThan(budget / 4);
  expect(reports).toBeLessThan(budget / 2);
});

test('a search that needs the hash filter gives up early where the keys tie', () => {
  // Each is a sum of small multiples of four large numbers, so very many subsets share a total.
  const units = random64(4, 5).map((value) => value ** 2n);
  const values = random64(46, 4).map((value) =>
    totalOf(units.map((unit, at) => unit * ((value >> BigInt(6 * at)) % 64n))),
  );
  const target = totalOf(values.slice(0, 23));
  let reports = 0;
  const criteria = { effort: 0.03, onProgress: () => reports++ };
  expect(() => countSubsets(values, target, criteria)).toThrow(RangeError);
  // To use up the allowance would take the fraction to its end, in 512 reports.
  expect(reports).toBeLessThan(512 / 2);
});

test('a search for the closest total ends where its copies are too many', () => {
  const items = { values: [240, 924019], counts: [2n ** 61n, 1] };
  const criteria = { side: 'below', effort: 0.001 };
  expect(() => findClosestSubset(items, 340090112276051876422n, criteria)).toThrow(RangeError);
});

describe('the divisor of very long values', () => {
  const evenValues = (length) =>
    range(length, (index) => 2n * (BigInt(2 * index + 3) ** 20_000n % 2n ** 20_000n));
  const reportsOfOddTarget = (values) => {
    let reports = 0;
    const target = (totalOf(values) / 2n) | 1n;
    expect(findExactSubset(values, target, { onProgress: () => reports++ })).toBeNull();
    return reports;
  };

  test('is found for many of them, with reports on the way', () => {
    expect(reportsOfOddTarget(evenValues(70))).toBeGreaterThan(10);
  });

  test('is found where meeting in the middle would be slower, or may not be at hand', () => {
    const values = evenValues(42);
    const target = (totalOf(values) / 2n) | 1n;
    expect(findExactSubset(values, target, { effort: 0.01 })).toBeNull();
    const few = values.slice(0, 20);
    const odd = (totalOf(few) / 2n) | 1n;
    expect(findExactSubset(few, odd, { maxMemory: 2 ** 20 })).toBeNull();
    expect(countSubsetsByTotal(few, { min: odd, max: odd }, { effort: 1e-4 })).toEqual([0n]);
  });

  test('is left out for so few that meeting in the middle is quicker', () => {
    expect(reportsOfOddTarget(evenValues(8))).toBeLessThan(10);
  });
});

test('a heuristic on very long values keeps to 600 MiB', () => {
  const values = range(60, (index) => BigInt(2 * index + 3) ** 30_000n % 2n ** 30_000n);
  const modulus = 2n ** 30_000n - 1n;
  const before = memoryBytes();
  expect(() => checked.findSubset(values, modulus, 12345, { effort: 0.02 })).toThrow(
    /effort|bounded try/,
  );
  expect(memoryBytes() - before).toBeLessThan(640 * 2 ** 20);
});

test('a count that could pass a word is not left to meeting in the middle', () => {
  const modulus = 2n ** 89n - 1n;
  const ask = (length) => () =>
    countSubsets(wide.slice(0, length), { min: 1, max: modulus }, { modulus, effort: 1e-3 });
  expect(ask(63)).toThrow(/needs an effort of/);
  expect(ask(64)).toThrow(/out of reach/);
});

test('a heuristic that runs out of memory midway loses no match', () => {
  const modulus = 2n ** 89n - 1n;
  const values = range(40, (index) => 3n ** BigInt(100 + index) % modulus);
  const target = { min: 1n, max: 2n ** 76n };
  const sizes = [];
  (function visit(first, total, size) {
    if (total >= target.min && total <= target.max) sizes.push(size);
    for (let index = first; size < 5 && index < values.length; index++) {
      visit(index + 1, (total + values[index]) % modulus, size + 1);
    }
  })(0, 0n, 0);
  const answers = new Set();
  for (const maxMemory of [100_000, 130_000, 200_000, 300_000, 1e6, 1e7]) {
    const criteria = { modulus, maxSize: 5, maxMemory, effort: 0.1 };
    try {
      answers.add(`count ${countSubsets(values, target, criteria)}`);
      answers.add(`size ${findSmallestSubset(values, target, criteria).indices.length}`);
    } catch (error) {
      expect(error).toBeInstanceOf(RangeError);
    }
  }
  expect([...answers]).toEqual([`count ${sizes.length}`, `size ${Math.min(...sizes)}`]);
});
