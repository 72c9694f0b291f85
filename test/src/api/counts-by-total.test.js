// `countSubsetsByTotal`, against formulas and plain tables.

import { countSubsets, countSubsetsByTotal } from 'modular-subset-sum';
import { createPool } from 'modular-subset-sum/pool';
import { expect, test } from 'vitest';
import { generator } from '../../../bench/workloads.js';
import { bigBelow, totalOf } from '../../fuzz/edges.js';
import { gcd, range } from '../../support/common.js';

const divisorsOf = (n) => range(n, (index) => index + 1).filter((divisor) => n % divisor === 0);
const moebius = (n) =>
  n === 1 ? 1 : -divisorsOf(n).reduce((sum, d) => sum + (d < n ? moebius(d) : 0), 0);
const ramanujanSum = (q, r) =>
  divisorsOf(gcd(q, r)).reduce((sum, d) => sum + moebius(q / d) * d, 0);

/** The subsets of 1..n with the sum r modulo n, by the roots of unity. */
function closedForm(n, r) {
  const terms = divisorsOf(n)
    .filter((d) => d % 2)
    .map((d) => BigInt(ramanujanSum(d, r)) << BigInt(n / d));
  return terms.reduce((sum, term) => sum + term) / BigInt(n);
}

test.each([1, 2, 9, 64, 105, 360])('1..n modulo n follows the closed form, for n = %i', (n) => {
  const [items, all] = [range(n, (index) => index + 1), { min: 0, max: n - 1 }];
  const counts = range(n, (r) => closedForm(n, r));
  expect(countSubsetsByTotal(items, all, { modulus: n })).toEqual(counts);
  for (const countModulus of [1n, 2n ** 31n, 2n ** 31n + 1n, 10n ** 16n, 2n ** 62n]) {
    expect(countSubsetsByTotal(items, all, { modulus: n, countModulus })).toEqual(
      counts.map((count) => count % countModulus),
    );
  }
});

test('many items under a small modulus give what one pass for each does', () => {
  const [below, modulus, countModulus] = [generator(1), 11, 10 ** 9 + 7];
  const items = range(30_000, () => below(1000) - 500);
  let counts = range(modulus, (residue) => Number(residue === 0));
  for (const item of items) {
    const before = counts;
    counts = before.map((count, r) => (count + before[(r - item + 1100) % modulus]) % countModulus);
  }
  expect(countSubsetsByTotal(items, { min: 0, max: 10 }, { modulus, countModulus })).toEqual(
    counts.map(BigInt),
  );
});

// Release 965c82d answers these. A sixteenth of the effort makes 40 items as hard as 48.
test.each([
  [40, 100, undefined],
  [40, 100, 2n ** 100n + 1n],
  [42, 128, undefined],
  [36, 1000, undefined],
])('%i items of %i bits are counted by total, with the modulus %s', (length, bits, modulus) => {
  const below = generator(length);
  // Only the two small items can make a difference of up to 3 between totals.
  const large = range(length - 2, () => bigBelow(below, 2n ** BigInt(bits)));
  const total = totalOf(large.filter((_, index) => index % 2));
  const totals = { min: total - 1n, max: total + 3n };
  const counts = countSubsetsByTotal([...large, 1n, 1n], totals, { modulus, effort: 1 / 16 });
  expect(counts).toEqual([0n, 1n, 2n, 1n, 0n]);
});

test('a partial search that meets too many matches leaves the other heuristics their turn', () => {
  const below = generator(2);
  const large = range(18, () => bigBelow(below, 2n ** 128n));
  const small = range(24, () => 1 + below(30));
  let counts = [1n];
  for (const item of small) {
    const before = counts;
    counts = range(before.length + item, (at) => (before[at] ?? 0n) + (before[at - item] ?? 0n));
  }
  const min = totalOf(large.filter((_, index) => index % 2));
  const totals = { min, max: min + totalOf(small) };
  expect(countSubsetsByTotal([...large, ...small], totals, { effort: 0.06 })).toEqual(counts);
});

test('an infinite end of a target is no end, and a range of totals has none', () => {
  expect(countSubsets([1, 2, -4], { min: -Infinity, max: 0 })).toBe(5n);
  expect(countSubsets([1, 2, -4], { min: 1, max: Infinity })).toBe(3n);
  expect(() => countSubsetsByTotal([1], { min: 0, max: Infinity })).toThrow(/max/);
  expect(() => countSubsetsByTotal([1], { min: 0, max: 2 ** 24 })).toThrow(/2\^24/);
});

test('the error for infinitely many copies says what to write', () => {
  expect(() => countSubsets(new Map([[5, Infinity]]), 10)).toThrow('Number.MAX_SAFE_INTEGER');
});

test('the pool counts by total, and keeps the limits', async () => {
  const pool = createPool({ threads: 1 });
  expect(
    await pool.countSubsetsByTotal([1, 2, 3], { min: 2, max: 4 }, { countModulus: 2 }),
  ).toEqual([1n, 0n, 1n]);
  const values = range(40, (index) => 3 ** (index % 19) + index);
  await expect(pool.subsetSums(values, 2 ** 30, { maxMemory: 2 ** 20 })).rejects.toThrow(
    'maxMemory',
  );
  await pool.close();
});
