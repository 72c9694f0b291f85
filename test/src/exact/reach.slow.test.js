// What is answered: the cases that need the right method.

import * as library from 'modular-subset-sum';
import {
  countSubsets,
  findClosestSubset,
  findExactSubset,
  findSmallestSubset,
  findSubset,
} from 'modular-subset-sum';
import { expect, test } from 'vitest';
import { fewestByTable } from '../../../bench/baselines/tables.js';
import { hardCases, random64 } from '../../../bench/hard.js';
import { sumOf, uniformValues } from '../../../bench/problems.js';
import { easyCases } from '../../../bench/reach/easy.js';
import { balancedFill, bundleRetry, coreRetries } from '../../../bench/reach/needs.js';
import { drawQuestion } from '../../../bench/reach/questions.js';
import { recordedCases } from '../../../bench/reach/recorded.js';
import { bigBelow, totalOf } from '../../fuzz/edges.js';
import { generator } from '../../fuzz/inputs.js';
import { range } from '../../support/common.js';
import { checkSubset } from '../../support/oracle.js';

test.each(hardCases(5))('%s', (_, call, check) => {
  expect(() => check(call())).not.toThrow();
});

test.each(recordedCases())('$name', ({ call, check }) => {
  expect(() => check(call(library))).not.toThrow();
});

test.each(easyCases())('$name, as a short program does', ({ call, short }) => {
  expect(call()).toBe(short());
});

test('a search too long for the budget still meets the match that a release met early', () => {
  const { items, options } = drawQuestion(217);
  const { modulus } = options;
  expect([items.length, modulus]).toEqual([60, 2n ** 58n]);
  const subset = findSubset(items, modulus, 0, { nonEmpty: true });
  expect(checkSubset(items, subset, 0, modulus)).toBeGreaterThan(0);
});

test.each([
  ['a zero sum', 702],
  ['a residue, in little memory', 2181],
])('120 random items in a ring of 58 bits have %s', (_, seed) => {
  const { items, target, options } = drawQuestion(seed);
  const { modulus, ...others } = options;
  expect([items.length, modulus.toString(2).length]).toEqual([120, 58]);
  const subset = findSubset(items, modulus, target, others);
  expect(checkSubset(items, subset, target, modulus)).toBeGreaterThan(0);
});

test('powers of ten, of either sign, make no digit 2', () => {
  const values = range(30, (exponent) => 10n ** BigInt(exponent)).flatMap((ten) => [ten, -ten]);
  expect(findClosestSubset(values, 10n ** 25n + 120n).total).toBe(10n ** 25n + 111n);
});

test('48 items are counted, even where they differ only in their last digits', () => {
  // Each pair of subsets of one size and one total of the small parts is a tie in all leading digits.
  const values = range(48, (index) => 10n ** 40n + BigInt(index));
  const small = countSubsets(range(48), 560, { minSize: 24, maxSize: 24 });
  expect(countSubsets(values, 24n * 10n ** 40n + 560n)).toBe(small);
});

test('48 items have a smallest match under any modulus', () => {
  const values = random64(48, 1).map((value) => value ** 2n);
  const [target, modulus] = [totalOf(values.slice(0, 23)), 2n ** 100n + 1n];
  const match = findSmallestSubset(values, target, { modulus, minSize: 20 });
  expect(match.indices).toEqual(range(23));
});

test.each([
  ['exact', 60, 2e5, undefined],
  ['of a ladder in a ring', 3000, 9, 30_011],
])('the smallest match is that of the textbook table: %s', (_, length, top, modulus) => {
  const values = uniformValues(length, top, 2).map(
    (value, index) => 6 * value + (index % 5 ? 0 : 1),
  );
  const target = sumOf(values.filter((_, index) => index % 4 === 0));
  const match = findSmallestSubset(values, target, { modulus });
  expect(checkSubset(values, match, target, modulus)).toBe(fewestByTable(values, target));
});

test('some subset has no needless zeros, and is the one item that is the target', () => {
  const values = [0, 0, ...uniformValues(1000, 1000, 1), 0, 400_000];
  const most = findExactSubset(values, sumOf(values) - values[9]);
  expect(most.indices.filter((index) => values[index] === 0)).toEqual([]);
  for (const subset of [
    findExactSubset(values, 400_000),
    findExactSubset(values.map(BigInt), 400_000),
    findSubset(values, 1_000_003, 400_000),
    findSubset(values.values(), 1_000_003, -600_003),
    findSubset(values, 2n ** 64n, 400_000),
  ]) {
    expect(subset).toEqual({ indices: [1003], counts: [1] });
  }
  expect(findClosestSubset([0, 5, 0, 7], 12).indices).toEqual([1, 3]);
});

test('copies without end, of both signs, make any multiple of their gcd', () => {
  const items = new Map([14, -10].map((value) => [value, 10n ** 30n]));
  expect(checkSubset(items, findExactSubset(items, 2), 2)).toBeGreaterThan(0);
  expect(findSmallestSubset(items, 2).counts).toEqual([3, 4]);
  expect([findExactSubset(items, 3), findClosestSubset(items, 3).total]).toEqual([null, 2]);
});

test.each([
  ['no items', [], [], false],
  ['gains', [3, 5], [9, 9], false],
  ['losses', [-3, -5], [9, 9], false],
  ['gains and a zero', [3, 0], [9, 1], true],
  ['losses and a zero', [-3, 0], [9, 1], true],
  ['a zero without copies', [0, -3], [0, 9], false],
  ['a loss without copies', [3, -3], [9, 0], false],
  ['a loss at the end', [3, 5, -8], [1, 1, 1], true],
  ['a gain at the start', [8, -3, -5], [1, 1, 1], true],
])('a zero sum that is not empty, from %s', (_, small, counts, exists) => {
  for (const values of [small, small.map((value) => BigInt(value) << 70n)]) {
    const subset = findExactSubset({ values, counts }, 0, { nonEmpty: true });
    expect(subset !== null).toBe(exists);
    if (subset) expect(checkSubset({ values, counts }, subset, 0)).toBeGreaterThan(0);
  }
});

test('three clusters of values, which a core splits only after the plain greedy filling', () => {
  const below = generator(55);
  const centres = [49n, 171n, 219n].map((centre) => centre * 10n ** 14n + centre ** 5n);
  const values = range(126, (index) => centres[index % 3] + bigBelow(below, 2n ** 24n));
  const target = totalOf(values.filter(() => below(2)));
  checkSubset(values, findExactSubset(values, target), target);
});

test.each([
  [100, 449],
  [10_000, 2620],
])('odd values within %i steps, and a few even outliers, need little effort', (spread, seed) => {
  // Each choice of outliers is a subproblem of its own, so the window must look past many to find a roomy one.
  const below = generator(seed);
  const near = range(50, () => 8_200_000_000_001 + 2 * below(spread));
  const items = { values: [...near, 126, 78], counts: [...near.map(() => 1), 20, 20] };
  const modulus = 530_317_407_822;
  const target = (sumOf(near.filter(() => below(2))) + 5 * 126 + 9 * 78) % modulus;
  const subset = findSubset(items, modulus, target, { effort: 0.001 });
  expect(checkSubset(items, subset, target, modulus)).toBeGreaterThan(0);
});

test.each([
  [50, 309_692_344, 21_010_000, 30_932_278, 83_496_242, 692],
  [26, 255_139_309_569, 240_000, 3_866_509, 5_737_520, 143],
])(
  'a progression of %i values with copies, whose step rules out most subproblems, needs little effort',
  (length, first, step, target, modulus, maxSize) => {
    const values = range(length, (index) => first + step * index);
    const items = { values, counts: values.map(() => 50) };
    const subset = findClosestSubset(items, target, { modulus, maxSize, effort: 0.1 });
    expect(checkSubset(items, subset, target, modulus)).toBeLessThanOrEqual(maxSize);
  },
);

test.each([
  [128n, undefined],
  [128n, 2n ** 128n - 159n],
  [56n, 2n ** 56n - 5n],
])('62 items, of which ten have %d bits and the others 36, modulo %s', (bits, modulus) => {
  const below = generator(1);
  const values = range(62, (index) => bigBelow(below, 2n ** (index < 10 ? bits : 36n)));
  // The light items reach every total near their mean in many ways, but all lie in one cluster of sums.
  const target = totalOf(values.filter((_, index) => index % 2)) + 1n;
  const options = { effort: 0.2 };
  const subset = modulus
    ? findSubset(values, modulus, target, options)
    : findExactSubset(values, target, options);
  expect(checkSubset(values, subset, target, modulus)).toBeGreaterThan(5);
});

test('a count of values that agree in their leading 58 bits keeps to its estimate', () => {
  const values = random64(46, 4).map((value) => 2n ** 110n + (value >> 12n));
  // Some 2^43 subsets of this size share 2^55 totals, so another match would be a rare chance.
  expect(countSubsets(values, totalOf(values.slice(0, 23)), { effort: 0.03 })).toBe(1n);
});

test('a partial search meets a target far from the mean before it scrambles the sums', () => {
  const below = generator(4);
  const values = range(58, () => 2n ** 128n + bigBelow(below, 2n ** 43n));
  const target = totalOf(values.filter((_, index) => index % 5 === 0));
  // At this effort it passes under a hundredth of the sums.
  expect(checkSubset(values, findExactSubset(values, target, { effort: 0.1 }), target)).toBe(12);
});

test.each([1n, -1n])(
  'a few heavy items are chosen before the light ones, with the sign %d',
  (sign) => {
    const below = generator(2);
    const heavy = range(19, () => bigBelow(below, 2n ** 90n));
    const light = range(45, (index) => bigBelow(below, 2n ** 36n) * (index % 3 ? 1n : sign));
    const values = [...heavy, ...light];
    const chosen = totalOf(heavy.filter((_, index) => index % 2));
    const options = { effort: 0.02 };
    const targetWith = (isTaken) => chosen + totalOf(light.filter(isTaken));
    // The last two are the ends of the light totals, where the search must still admit the heavy choice.
    for (const isTaken of [(_, index) => index % 2, (value) => value > 0n, (value) => value < 0n]) {
      const target = targetWith(isTaken);
      expect(checkSubset(values, findExactSubset(values, target, options), target)).toBeGreaterThan(
        8,
      );
    }
    expect(findExactSubset(values, chosen + 2n ** 50n, options)).toBeNull();
  },
);

test('heavy entries with too many copies to search leave their time to the other heuristics', () => {
  const below = generator(71);
  const values = range(30, (index) => bigBelow(below, index < 28 ? 2n ** 70n : 1000n));
  const items = { values, counts: range(30, (index) => (index < 28 ? 3 : 1)) };
  const target = totalOf(range(12, () => values[below(30)]));
  expect(checkSubset(items, findExactSubset(items, target, { effort: 0.05 }), target)).toBe(12);
});

// The totals just pass 2^61. The greedy filling has to settle enough of the large entries, with all their copies.
test.each([
  [58n, 1, 58],
  [58n, 1, 110],
  [56n, 20, 235],
  [56n, 20, 422],
])('24 signed entries of %d bits and 100 of 30, up to %d copies, seed %d', (bits, most, seed) => {
  const below = generator(seed);
  const draw = (index) => bigBelow(below, 2n ** (index < 24 ? bits : 30n)) * (below(2) ? 1n : -1n);
  const values = range(124, draw);
  const items = { values, counts: range(124, () => 1 + below(2) * below(most)) };
  const target = totalOf(values.filter(() => below(7) === 0));
  const subset = findExactSubset(items, target, { effort: 0.05 });
  expect(checkSubset(items, subset, target)).toBeGreaterThan(0);
});

// Whole entries would fill the light part with a few values, whose totals are too few.
test.each([1000, 65_536, 65_537])('100 entries past 2^61, with %d copies each', (copies) => {
  const below = generator(1);
  const values = range(100, () => bigBelow(below, 2n ** 62n / BigInt(copies)));
  const items = { values, counts: values.map(() => copies) };
  const target = totalOf(values.map((value) => value * BigInt(below(copies + 1))));
  const subset = findExactSubset(items, target, { effort: 0.2 });
  expect(checkSubset(items, subset, target)).toBeGreaterThan(100);
});

test('the light items end at a gap, though a large one would still fit among them', () => {
  const below = generator(3);
  const light = range(120, () => bigBelow(below, 2n ** 30n));
  const heavy = [2n ** 59n + 1n, ...range(32, () => bigBelow(below, 2n ** 90n))];
  const values = [...light, ...heavy];
  const chosen = totalOf(heavy.filter(() => below(2)));
  const target = chosen + totalOf(light.filter(() => below(2)));
  const options = { effort: 0.05 };
  expect(checkSubset(values, findExactSubset(values, target, options), target)).toBeGreaterThan(20);
  // This is far within 2^59 of the heavy total, but just beyond the totals of the light items.
  expect(findExactSubset(values, chosen + totalOf(light) + 1n, options)).toBeNull();
});

test.each([
  ['least', 1n, 1],
  ['least', 1n, 20],
  ['greatest', -1n, 1],
  ['greatest', -1n, 20],
])(
  'two bundles from the %s total of both signs, inwards by %d, of %d copies',
  (_, inwards, most) => {
    const below = generator(most);
    const weights = range(3000, () => 1n + bigBelow(below, 2n ** 100n));
    const values = weights.map((weight, index) => (index % 2 ? weight : -weight));
    const items = { values, counts: values.map(() => most) };
    const end = totalOf(values.filter((value) => value * inwards < 0n)) * BigInt(most);
    const moved = Math.min(most, 4);
    // At either end, one of the two entries is added and the other is left out.
    const target = end + inwards * (weights[2001] * BigInt(moved) + weights[2900]);
    const subset = findExactSubset(items, target, { effort: 0.1 });
    expect(checkSubset(items, subset, target)).toBe(1500 * most + Number(inwards) * (moved - 1));
  },
);

// With these seeds, every heuristic misses on the entries, and a core of their bundles has a match.
test.each([21, 157])('the copies are tried as bundles before a refusal, seed %d', (seed) => {
  const { items, target } = bundleRetry(seed);
  const subset = findExactSubset(items, target, { effort: 0.02 });
  expect(checkSubset(items, subset, target)).toBeGreaterThan(0);
});

test.each(range(12))('a core that misses is tried again with fewer members, seed %d', (seed) => {
  const { items, target } = coreRetries(seed);
  const subset = findExactSubset(items, target, { effort: 0.05 });
  expect(checkSubset(items, subset, target)).toBeGreaterThan(0);
});

// With these seeds, a greedy fill that never passes the target leaves too much for the light items.
test.each([11, 12, 23, 46, 57])('a fill may pass the target and come back, seed %d', (seed) => {
  const { items, target } = balancedFill(seed);
  const subset = findExactSubset(items, target, { effort: 0.02 });
  expect(checkSubset(items, subset, target)).toBeGreaterThan(0);
});

test('a gap counts after a few light entries, if those have many copies', () => {
  const below = generator(1);
  const light = range(16, () => 1n + bigBelow(below, 2n ** 12n));
  const heavy = range(31, () => bigBelow(below, 2n ** 59n));
  const items = { values: [...light, ...heavy], counts: range(47, (at) => (at < 16 ? 1e6 : 1)) };
  const lightTotal = totalOf(light.map((value) => value * BigInt(below(1e6))));
  const target = lightTotal + totalOf(heavy.filter(() => below(2)));
  let reports = 0;
  const subset = findExactSubset(items, target, { onProgress: () => reports++ });
  expect(checkSubset(items, subset, target)).toBeGreaterThan(0);
  // Only the retry as bundles would find it otherwise, after all the other heuristics.
  expect(reports).toBeLessThan(30);
});

test.each([0, 2, 3, 4])(
  'equal values in separate entries do not fill the core, seed %d',
  (seed) => {
    const below = generator(seed);
    const large = range(70, (at) => bigBelow(below, at % 2 ? 2n ** 48n : 2n ** 36n));
    const items = [...range(15, () => 1n), ...large];
    const target = totalOf(items.filter(() => below(2)));
    expect(checkSubset(items, findExactSubset(items, target), target)).toBeGreaterThan(0);
  },
);

test('the retry as bundles does not put off a refusal for memory', () => {
  const below = generator(1);
  const values = range(27, () => bigBelow(below, 2n ** 70n));
  const reportsWith = (copies) => {
    let reports = 0;
    const options = { maxMemory: 4 * 2 ** 20, onProgress: () => reports++ };
    expect(() => findExactSubset(copies, (totalOf(values) * 3n) / 2n, options)).toThrow(
      /maxMemory/,
    );
    return reports;
  };
  // A plain list has no retry.
  const plain = reportsWith(values.flatMap((value) => [value, value, value]));
  expect(reportsWith({ values, counts: values.map(() => 3) })).toBeLessThan(4 * plain);
});
