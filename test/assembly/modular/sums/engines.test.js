// Every engine against the oracle.

import fc from 'fast-check';
import { subsetSums } from 'modular-subset-sum';
import { describe, expect, test } from 'vitest';
import { awkwardShapes, hostileShapes } from '../../../../bench/problems.js';
import { families } from '../../../../bench/workloads.js';
import { ALGORITHMS, range, sameWords, seeded } from '../../../support/common.js';
import { sumBits, sumWords } from '../../../support/oracle.js';

const EDGES = [32, 64, 128, 256, 512, 768, 1024, 4096, 8192, 16384, 32768, 65536].flatMap(
  (edge) => [edge - 1, edge, edge + 1],
);

function agrees(items, modulus, algorithm) {
  const { words, size } = subsetSums(items, modulus, { algorithm, seed: 1 });
  const ones = sumBits(items, modulus).toString(2).replaceAll('0', '').length;
  return sameWords(words, sumWords(items, modulus)) && size === ones;
}

describe.each(ALGORITHMS)('%s', (algorithm) => {
  test.each(range(8, (index) => index + 1))(
    'every multiset with up to two copies modulo %i',
    (modulus) => {
      const values = range(modulus);
      const wrong = range(3 ** modulus, (code) =>
        values.map((value) => Math.floor(code / 3 ** value) % 3),
      );
      expect(wrong.filter((counts) => !agrees({ values, counts }, modulus, algorithm))).toEqual([]);
    },
  );

  test.each([9, 10, 11, 12, 13])('every set modulo %i', (modulus) => {
    const sets = range(2 ** modulus, (mask) =>
      range(modulus).filter((value) => (mask >> value) & 1),
    );
    expect(sets.filter((values) => !agrees(values, modulus, algorithm))).toEqual([]);
  });

  test('random multisets at word, leaf and power-of-two edges', () => {
    const modulus = fc.oneof(fc.constantFrom(...EDGES), fc.integer({ min: 1, max: 70_000 }));
    const value = fc.oneof(
      fc.integer(),
      fc.integer({ min: -300, max: 300 }),
      fc.constantFrom(...EDGES),
    );
    const entries = fc.array(fc.tuple(value, fc.nat(9)), { maxLength: 14 });
    fc.assert(
      fc.property(modulus, entries, (m, pairs) => agrees(new Map(pairs), m, algorithm)),
      seeded(600),
    );
  });

  test.each(Object.keys(families))('the %s family', (family) => {
    const { modulus, values, counts } = families[family](2 ** 17, 2);
    expect(agrees(counts ? { values, counts } : values, modulus, algorithm)).toBe(true);
  });

  test.each(Object.entries({ ...awkwardShapes(2 ** 17, 2), ...hostileShapes(2 ** 17, 2) }))(
    '%s',
    (_, { modulus, values }) => {
      expect(agrees(values, modulus, algorithm)).toBe(true);
    },
  );

  test('the first 1,000 primes have 3,682,908 sums', () => {
    const primes = [];
    for (let n = 2; primes.length < 1000; n++) {
      if (primes.every((prime) => n % prime)) primes.push(n);
    }
    expect(subsetSums(primes, 16_777_213, { algorithm }).size).toBe(3_682_908);
  });

  // OEIS A297351: the least k such that any k distinct non-zero residues modulo p reach every residue.
  test.each([
    [2, 1],
    [3, 2],
    [5, 3],
    [7, 4],
    [11, 6],
    [13, 6],
    [17, 7],
    [19, 8],
    [23, 9],
  ])('A297351 for p = %i is %i', (p, expected) => {
    // Scaling a set keeps the number of its sums, so the sets that hold 1 stand for all.
    const largestIncomplete = (set) => {
      if (subsetSums(set, p, { algorithm, seed: 1 }).size === p) return 0;
      const larger = range(p - 1 - set.at(-1), (step) =>
        largestIncomplete([...set, set.at(-1) + 1 + step]),
      );
      return Math.max(set.length, ...larger);
    };
    expect(largestIncomplete([1]) + 1).toBe(expected);
  });
});
