// `subsetSums`: its inputs, its results and its progress.

import fc from 'fast-check';
import { subsetSums } from 'modular-subset-sum';
import { describe, expect, test } from 'vitest';
import { families } from '../../../bench/workloads.js';
import { ALGORITHMS, range, seeded, VARIANTS } from '../../support/common.js';
import { allTotals, checkSubset } from '../../support/oracle.js';

describe.each(ALGORITHMS)('%s', (algorithm) => {
  test('the empty multiset has the sum 0, and modulus 1 has no other', () => {
    expect([...subsetSums([], 1e6, { algorithm })]).toEqual([0]);
    expect([...subsetSums([5, -3], 1n, { algorithm })]).toEqual([0]);
  });

  test('counts may be 0, or far above the modulus', () => {
    const sums = subsetSums(
      new Map([
        [6, 10n ** 40n],
        [1, 0],
        [-1, 1],
      ]),
      600_000,
      { algorithm },
    );
    expect(sums.size).toBe(200_000);
    expect(range(7, (residue) => sums.has(residue))).toEqual([
      true,
      false,
      false,
      false,
      false,
      true,
      true,
    ]);
  });

  test('witnesses give a subset for every sum, and null for the rest', () => {
    const entries = fc.array(fc.tuple(fc.integer(), fc.nat(5)), { maxLength: 7 });
    const property = fc.property(fc.integer({ min: 1, max: 300 }), entries, (modulus, pairs) => {
      const items = {
        values: pairs.map(([value]) => value),
        counts: pairs.map(([, count]) => count),
      };
      const totals = allTotals(items, { modulus });
      const sums = subsetSums(items, modulus, { algorithm, witnesses: true });
      for (let target = 0; target < modulus; target++) {
        if (totals.has(BigInt(target))) {
          checkSubset(items, sums.subsetFor(target - modulus), target, modulus);
        } else expect(sums.subsetFor(target)).toBeNull();
      }
    });
    fc.assert(property, seeded(100));
  });

  test('witnesses outlive later calls and changes to the input', () => {
    const values = [3, 5, 5, 9];
    const sums = subsetSums(values, 100_000, { algorithm, witnesses: true });
    values.fill(1);
    subsetSums([7, 8], 100_000, { algorithm, witnesses: true });
    expect(sums.subsetFor(19n)).toEqual({ indices: [1, 2, 3], counts: [1, 1, 1] });
  });

  test('progress rises in small steps and ends at 1', () => {
    const { modulus, values } = families.ladder(2 ** 19, 1);
    const fractions = [0];
    subsetSums(values, modulus, { algorithm, onProgress: (fraction) => fractions.push(fraction) });
    const rises = fractions.slice(1).map((fraction, index) => fraction - fractions[index]);
    expect(Math.min(...rises)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...rises)).toBeLessThan(0.1);
    expect(fractions.indexOf(1)).toBe(fractions.length - 1);
  });
});

test('witnesses work above the size of their table', () => {
  const { modulus, values } = families.grid(2 ** 25, 1);
  const sums = subsetSums(values, modulus, { witnesses: true });
  for (const target of range(8, (index) => 4_000_037 * index)) {
    if (sums.has(target)) checkSubset(values, sums.subsetFor(target), target, modulus);
    else expect(sums.subsetFor(target)).toBeNull();
  }
});

test.each([100, 4000, 100_000])('a result modulo %i owns its memory', (modulus) => {
  const first = subsetSums([1, 2], modulus);
  const second = subsetSums([50], modulus);
  second.words.fill(0);
  expect([...first]).toEqual([0, 1, 2, 3]);
  expect(first.words.buffer.byteLength).toBe(4 * Math.ceil(modulus / 32));
  expect([...subsetSums([50], modulus)]).toEqual([0, 50]);
});

test('auto takes the modulus 2^31', () => {
  const sums = subsetSums({ values: [-1, 2 ** 30], counts: [40, 1] }, 2 ** 31);
  expect([sums.size, sums.has(-40), sums.has(-41), sums.has(2 ** 30 - 40)]).toEqual([
    82,
    true,
    false,
    true,
  ]);
  expect([...sums].at(-1)).toBe(2 ** 31 - 1);
});

test.each(VARIANTS)('%s takes the modulus 2^28', (algorithm) => {
  expect([...subsetSums([-1, 2 ** 27], 2 ** 28, { algorithm })]).toEqual([
    0,
    2 ** 27 - 1,
    2 ** 27,
    2 ** 28 - 1,
  ]);
});
