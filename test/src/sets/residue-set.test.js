// `ResidueSet`, and the stored format of its words.

import { ResidueSet, subsetSums } from 'modular-subset-sum';
import assert from 'node:assert';
import { expect, test } from 'vitest';
import { compareSets } from '../../runtimes/fixtures/exercise.js';

test('the stored layout of words is fixed', () => {
  const stored = Uint32Array.of(0x80000001, 0x00000002, 0x00000001);
  expect(subsetSums([31, 33], 70).words).toEqual(stored);
  const set = ResidueSet.from(stored, 70);
  expect([set.size, ...set]).toEqual([4, 0, 31, 33, 64]);
});

test('has reduces its value', () => {
  const set = subsetSums([3], 10);
  expect([13, -7, 10n ** 30n + 3n, 4, -0].map((value) => set.has(value))).toEqual([
    true,
    true,
    true,
    false,
    true,
  ]);
  expect(() => set.has(1.5)).toThrow(new RangeError('value must be an integer, got 1.5'));
});

test.each([70, 4000, 100_000])('a set modulo %i survives being posted', (modulus) => {
  const set = subsetSums([31, -1], modulus, { witnesses: true });
  const posted = structuredClone(set);
  expect(posted.words).toBeInstanceOf(Uint32Array);
  expect(set.words).toBe(set.words);
  expect([...ResidueSet.from(posted.words, posted.modulus)]).toEqual([0, 30, 31, modulus - 1]);
});

test.each([
  [[1], 5, new TypeError('words must be a Uint32Array, got an array')],
  [Int32Array.of(1), 5, new TypeError('words must be a Uint32Array, got an object')],
  [Uint32Array.of(1), 33, new RangeError('words.length must be 2 for modulus 33, got 1')],
  [Uint32Array.of(32), 5, new RangeError('words[0] must be below 32 for modulus 5, got 32')],
  [Uint32Array.of(), 0, new RangeError('modulus must be from 1 to 2^31 (2147483648), got 0')],
])('from refuses %o with modulus %i', (words, modulus, error) => {
  expect(() => ResidueSet.from(words, modulus)).toThrow(error);
});

test('equal sets are equal and others differ, under Vitest and node:assert', () => {
  compareSets({ ResidueSet, subsetSums }, (a, b, same) => {
    const expectation = same ? expect(a) : expect(a).not;
    expectation.toEqual(b);
    expectation.toStrictEqual(b);
    (same ? assert.deepStrictEqual : assert.notDeepStrictEqual)(a, b);
  });
});
