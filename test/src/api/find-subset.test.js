// `findSubset`, `hasSubset` and witnesses, on every engine.

import fc from 'fast-check';
import { findSubset, hasSubset } from 'modular-subset-sum';
import { describe, expect, test } from 'vitest';
import { fewHugeItems } from '../../../bench/problems.js';
import { families, times } from '../../../bench/workloads.js';
import { ALGORITHMS, range, seeded } from '../../support/common.js';
import { allTotals, checkAnswer, checkSubset } from '../../support/oracle.js';

/** A property: both functions agree with trying every subset, for a total and for 0. */
function matchesBruteForce(modulus, value, algorithm) {
  const entries = fc.array(fc.tuple(value, fc.nat(3)), { maxLength: 7 });
  return fc.property(modulus, entries, fc.nat(), fc.boolean(), (m, pairs, choice, nonEmpty) => {
    const items = new Map(pairs);
    const totals = allTotals(items, { modulus: m, nonEmpty });
    const some = [...totals][choice % totals.size] ?? 1n;
    for (const target of [0n, some, (some + 1n) % BigInt(m)]) {
      const reachable = totals.has(target % BigInt(m));
      expect(hasSubset(items, m, target, { algorithm, nonEmpty })).toBe(reachable);
      checkAnswer(items, findSubset(items, m, target, { algorithm, nonEmpty }), reachable, {
        target,
        modulus: m,
        nonEmpty,
      });
    }
  });
}

describe.each(ALGORITHMS)('%s', (algorithm) => {
  test('agrees with brute force', () => {
    const modulus = fc.oneof(
      fc.integer({ min: 1, max: 200 }),
      fc.integer({ min: 1, max: 100_000 }),
    );
    fc.assert(matchesBruteForce(modulus, fc.integer(), algorithm), seeded(300));
  });

  test('0 is the empty subset, unless that is left out', () => {
    expect(findSubset([1, 2], 10, 0, { algorithm })).toEqual({ indices: [], counts: [] });
    expect(findSubset([1, 2], 10, 0, { algorithm, nonEmpty: true })).toBeNull();
    expect(findSubset([1, 20], 10, 0, { algorithm, nonEmpty: true })).toEqual({
      indices: [1],
      counts: [1],
    });
    expect(findSubset([], 1, 0, { algorithm, nonEmpty: true })).toBeNull();
  });

  test('a whole cycle of one value is a zero sum', () => {
    const cycle = (copies) =>
      findSubset(new Map([[7, copies]]), 100_003, 0, { algorithm, nonEmpty: true });
    expect(cycle(100_002)).toBeNull();
    expect(cycle(2n ** 80n)).toEqual({ indices: [0], counts: [100_003] });
  });

  test.each(Object.keys(families))('finds the total of the %s family', (family) => {
    const { modulus, values, counts } = families[family](2 ** 18, 5);
    const items = counts ? { values, counts } : values;
    const target = values.reduce((sum, value, index) => sum + value * (counts?.[index] ?? 1), 0);
    expect(
      checkSubset(items, findSubset(items, modulus, target, { algorithm }), target, modulus),
    ).toBeGreaterThan(0);
  });

  test('copies in a plain list come back as their own indices', () => {
    const subset = findSubset(new Array(100_000).fill(3), 1_000_003, 3 * 99_999, { algorithm });
    expect(subset).toEqual({ indices: range(99_999), counts: new Array(99_999).fill(1) });
  });
});

test('finds a subset at 2^30', () => {
  const { modulus, values } = families.ladder(2 ** 30, 1);
  const target = values.reduce(
    (sum, value, index) => (index % 3 ? (sum + value) % modulus : sum),
    0,
  );
  expect(checkSubset(values, findSubset(values, modulus, target), target, modulus)).toBeGreaterThan(
    0,
  );
});

test('a compact input is not expanded at 2^31', () => {
  const target = times(2 ** 31 - 5, 12_345, 2 ** 31);
  expect(findSubset(new Map([[12_345, 2 ** 52]]), 2 ** 31, target)).toEqual({
    indices: [0],
    counts: [2 ** 31 - 5],
  });
});

describe('under a huge modulus', () => {
  const LARGEST = Number.MAX_SAFE_INTEGER;

  test('agrees with brute force, with values near 2^53', () => {
    const modulus = fc.oneof(
      fc.constantFrom(2 ** 31, 2 ** 31 + 1, LARGEST),
      fc.integer({ min: 2 ** 31, max: LARGEST }),
    );
    fc.assert(
      matchesBruteForce(
        modulus,
        fc.oneof(fc.maxSafeInteger(), fc.integer({ min: -9, max: 9 })),
        'auto',
      ),
      seeded(300),
    );
  });

  test('sums near 2^53 do not round', () => {
    const values = [LARGEST - 1, LARGEST - 2, LARGEST - 4];
    expect(range(9, (gap) => hasSubset(values, LARGEST, -gap))).toEqual([
      ...range(8, () => true),
      false,
    ]);
  });

  test.each([2n ** 53n - 1n, 2n ** 64n, 10n ** 40n])(
    '44 items modulo %i get a yes or a no',
    (modulus) => {
      const values = fewHugeItems(44, 1).values.map((value) => 2n * BigInt(value) ** 3n);
      const target = values.reduce((sum, value, index) => (index % 2 ? sum + value : sum), 0n);
      checkSubset(values, findSubset(values, modulus, target), target, modulus);
      if (modulus % 2n === 0n) expect(hasSubset(values, modulus, target + 1n)).toBe(false);
    },
  );

  test.each([12_345, 0])('300 random items modulo 2^40 make %i', (target) => {
    const { values } = fewHugeItems(300, 2);
    expect(
      checkSubset(values, findSubset(values, 2 ** 40, target, { nonEmpty: true }), target, 2 ** 40),
    ).toBeGreaterThan(0);
  });

  test('among many items, two are found under any modulus', () => {
    const values = fewHugeItems(5000, 3).values.map((value) => BigInt(value) ** 2n);
    expect(findSubset(values, 2n ** 100n, values[999] + values[4321]).indices).toEqual([999, 4321]);
  });

  test('many small items never go round the ring, and get a yes or a no', () => {
    const values = range(500, (index) => 2 * (index - 100));
    checkSubset(values, findSubset(values, 2n ** 64n, -9000), -9000, 2n ** 64n);
    expect(
      [7, -10_102, 2 ** 60].map((target) => hasSubset(values, 2n ** 64n, BigInt(target))),
    ).toEqual([false, false, false]);
  });

  test('c copies count as about log2(c) items', () => {
    const items = new Map([
      [LARGEST - 2, 2 ** 30],
      [5, 0],
    ]);
    expect(findSubset(items, LARGEST, -2 * 999_999_999)).toEqual({
      indices: [0],
      counts: [999_999_999],
    });
  });
});

test.each([8192, 100_003])('copies that just fill the ring of %i have no zero sum', (modulus) => {
  const has = (copies) => hasSubset(new Map([[1, copies]]), modulus, 0, { nonEmpty: true });
  expect([has(modulus - 1), has(modulus)]).toEqual([false, true]);
});
