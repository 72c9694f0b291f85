// Bad arguments get an error that names the cause, and unusual good ones are taken.

import * as library from 'modular-subset-sum';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { ALGORITHMS, range } from '../../support/common.js';

const { findExactSubset, findSubset, hasSubset, subsetSums, zeroSumSubset } = library;

test('the package exports its interface and nothing else', () => {
  expect(Object.keys(library).sort()).toEqual([
    'ResidueSet',
    'ShiftTree',
    'allSubsets',
    'countSubsets',
    'countSubsetsByTotal',
    'findClosestSubset',
    'findExactSubset',
    'findSmallestSubset',
    'findSubset',
    'hasSubset',
    'subsetSums',
    'zeroSumSubset',
  ]);
});

test.each([
  ['an array', () => [3, 3, -4]],
  ['bigints of any size', () => [3n, 10n ** 30n + 3n, -(10n ** 30n) - 4n]],
  ['the largest numbers', () => [2 ** 53 - 89, 2 ** 32 + 7, -(2 ** 53 - 88)]],
  ['an Int8Array', () => Int8Array.of(3, 3, -4)],
  ['a Uint32Array', () => Uint32Array.of(3, 4_294_967_203, 96)],
  ['a Float64Array', () => Float64Array.of(3, 3, -4)],
  ['a BigInt64Array', () => BigInt64Array.of(3n, 3n, -4n)],
  ['a Set', () => new Set([3, 103, -4])],
  ['an iterator', () => [3, 3, -4].values()],
  [
    'a Map',
    () =>
      new Map([
        [3, 2n],
        [-4n, 1],
        [50, 0],
      ]),
  ],
  ['a Map from another realm', () => runInNewContext('new Map([[3, 2], [-4, 1]])')],
  ['columns', () => ({ values: Int32Array.of(3, -4), counts: { length: 2, 0: 2, 1: 1 } })],
])('reads %s', (_, make) => {
  expect([...subsetSums(make(), 100)]).toEqual([0, 2, 3, 6, 96, 99]);
});

test('positions stay right across chunks', () => {
  const values = range(10_000, (index) => (index === 4100 || index === 9999 ? index : 0));
  const columns = { values: Uint32Array.from(values), counts: values.map(() => 1) };
  for (const items of [values, values.values(), columns]) {
    expect(findSubset(items, 1e6, 14_099).indices).toEqual([4100, 9999]);
  }
});

const CALLS = {
  subsetSums: (items) => subsetSums(items, 7),
  hasSubset: (items) => hasSubset(items, 7, 0),
  findSubset: (items) => findSubset(items, 1e6, 1, { algorithm: 'deterministic' }),
  findExactSubset: (items) => findExactSubset(items, 0),
  'findExactSubset, plain': (items) => findExactSubset(items, 1),
  'findSubset, huge modulus': (items) => findSubset(items, 2n ** 64n, 0),
  findSmallestSubset: (items) => library.findSmallestSubset(items, 0),
  findClosestSubset: (items) => library.findClosestSubset(items, 0),
  allSubsets: (items) => library.allSubsets(items, 0),
  countSubsets: (items) => library.countSubsets(items, 0),
  zeroSumSubset: (items) => zeroSumSubset(items, 1),
};

describe.each(Object.entries(CALLS))('%s', (_, call) => {
  const ones = range(5000, () => 1);
  test.each([
    [[1, 2, 3, 1.5], new RangeError('items[3] must be an integer, got 1.5')],
    [[...ones, NaN], new RangeError('items[5000] must be an integer, got NaN')],
    [new Set([...range(5000), '7\n']), new TypeError('items[5000] must be an integer, got "7\\n"')],
    [
      Float32Array.of(...ones, Infinity),
      new RangeError('items[5000] must be an integer, got Infinity'),
    ],
    [
      [2 ** 53],
      new RangeError('items[0] must be a safe integer, or else a bigint, got 9007199254740992'),
    ],
    [new Array(1), new TypeError('items[0] must be an integer, got undefined')],
    [[[1, 2]], new TypeError('items[0] must be an integer, got an array')],
    [new Map([[1, -1n]]), new RangeError('the count of items[0] must be 0 or more, got -1n')],
    [new Map([[null, 1]]), new TypeError('the key of items[0] must be an integer, got null')],
    [
      { values: [...ones, 1], counts: [...ones, 0.5] },
      new RangeError('items.counts[5000] must be an integer, got 0.5'),
    ],
    [
      { values: [1], counts: [] },
      new RangeError('items.counts.length must be 1, as for items.values, got 0'),
    ],
    [{ values: [1] }, new TypeError('items.counts must be an array of integers, got undefined')],
    [
      '12',
      new TypeError('items must be an iterable of integers, a Map or { values, counts }, got "12"'),
    ],
    [
      new Uint8Array(2 ** 27 + 1),
      new RangeError('items must have at most 2^27 (134217728) entries, got 134217729'),
    ],
  ])('refuses bad items, even after the answer is known: %#', (items, error) => {
    expect(() => call(items)).toThrow(error);
    expect(call([1])).not.toBeNull();
  });
});

test.each([
  [() => subsetSums([], 0), new RangeError('modulus must be from 1 to 2^31 (2147483648), got 0')],
  [
    () => subsetSums([], 2 ** 31 + 1),
    new RangeError('modulus must be from 1 to 2^31 (2147483648), got 2147483649'),
  ],
  [() => subsetSums([], '7'), new TypeError('modulus must be an integer, got "7"')],
  [() => hasSubset([], 0, 0), new RangeError('modulus must be 1 or more, got 0')],
  [
    () => findSubset([], 2 ** 28 + 1, 0, { algorithm: 'hashed' }),
    new RangeError(
      "modulus must be from 1 to 2^28 (268435456) with algorithm 'hashed', got 268435457",
    ),
  ],
  [() => findSubset([], 7), new TypeError('target must be an integer, got undefined')],
  [() => subsetSums([], 7, 'hashed'), new TypeError('options must be an object, got "hashed"')],
  [
    () => subsetSums([], 7, { algorithm: 'fast' }),
    new RangeError(
      `options.algorithm must be one of 'auto', 'deterministic', 'hashed', 'las-vegas', got "fast"`,
    ),
  ],
  [() => subsetSums([], 7, { seed: '1' }), new TypeError('options.seed must be a number, got "1"')],
  [
    () => subsetSums([], 7, { onProgress: true }),
    new TypeError('options.onProgress must be a function, got true'),
  ],
  [
    () => hasSubset([], 7, 0, { nonEmpty: 1 }),
    new TypeError('options.nonEmpty must be a boolean, got 1'),
  ],
])('refuses %s', (call, error) => {
  expect(call).toThrow(error);
});

test.each(ALGORITHMS)('%s repeats a run from its seed', (algorithm) => {
  const run = () =>
    findSubset(
      range(300, (index) => index ** 3),
      100_003,
      77_777,
      { algorithm, seed: -(2 ** 40) },
    );
  expect(run()).toEqual(run());
});

describe.each([
  ['a Promise', Promise.resolve(5)],
  ['a thenable', { then() {} }],
  ['a Date', new Date(0)],
  ['a Map', new Map([['min', 1]])],
  ['a boxed number', Object(5)],
  ['an AbortSignal', AbortSignal.abort()],
])('%s does not pass for an empty object', (_, value) => {
  test.each([
    () => library.findSmallestSubset([1], value),
    () => library.allSubsets([1], value),
    () => library.countSubsets([1], 1, value),
    () => library.findClosestSubset([1], 1, value),
    () => subsetSums([1], 5, value),
    () => findSubset([1], 5, 1, value),
    () => findExactSubset([1], 1, value),
    () => new library.ShiftTree('ab', value),
  ])('in %s', (call) => {
    expect(call).toThrow(TypeError);
  });
});

test('a range or options may be of a class or another realm, but an amount is no range', () => {
  class Range {
    get min() {
      return 2;
    }
  }
  const count = (...rest) => library.countSubsets([1, 2], ...rest);
  expect([count(new Range()), count(runInNewContext('({})'), new (class {})())]).toEqual([2n, 4n]);
  expect(() => count(new (class Money {})())).toThrow(TypeError);
  expect(() => count(Promise.resolve(1))).toThrow('got a Promise; is an await missing?');
});
