// The options `into` and `from` of `subsetSums`.

import { ResidueSet, subsetSums } from 'modular-subset-sum';
import { describe, expect, test } from 'vitest';
import { ALGORITHMS, range, runScript, sameWords } from '../../support/common.js';
import { sumWords } from '../../support/oracle.js';

const wordsFor = (modulus) => new Uint32Array(Math.ceil(modulus / 32)).fill(0xa5a5a5a5);

describe.each(ALGORITHMS)('%s', (algorithm) => {
  test.each([1, 33, 5000, 30_030, 100_003])('into is overwritten modulo %i', (modulus) => {
    const shapes = [
      [],
      [7, 900],
      range(40, (i) => 3 ** (i % 30) + i),
      new Map([
        [77, 1000],
        [1, 2],
      ]),
    ];
    for (const items of shapes) {
      const buffer = new SharedArrayBuffer(4 * Math.ceil(modulus / 32) + 8);
      const whole = new Uint32Array(buffer).fill(0xa5a5a5a5);
      const into = whole.subarray(1, -1);
      expect(subsetSums(items, modulus, { algorithm, into }).words).toBe(into);
      expect(sameWords(into, sumWords(items, modulus))).toBe(true);
      expect([whole[0], whole.at(-1)]).toEqual([0xa5a5a5a5, 0xa5a5a5a5]);
    }
  });

  test('a call that throws leaves into as it was', () => {
    const into = wordsFor(50_000);
    const onProgress = (fraction) => {
      if (fraction === 1) throw new Error('stop');
    };
    expect(() => subsetSums([1, 2], 50_000, { algorithm, into, onProgress })).toThrow('stop');
    expect(() => subsetSums([1, 0.5], 50_000, { algorithm, into })).toThrow(RangeError);
    expect(into).toEqual(wordsFor(50_000));
  });

  test('into goes with witnesses', () => {
    const into = wordsFor(50_000);
    const sums = subsetSums([3, 5], 50_000, { algorithm, into, witnesses: true });
    expect([sums.words === into, ...sums, ...sums.subsetFor(5).indices]).toEqual([
      true,
      0,
      3,
      5,
      8,
      1,
    ]);
  });

  test.each([50, 20_000])('a stream is solved in place as it comes, modulo %i', (modulus) => {
    const values = range(60, (i) => 1234 * (i + 1));
    let sums = subsetSums([], modulus);
    for (const value of values) {
      sums = subsetSums([value], modulus, { algorithm, from: sums, into: sums.words });
    }
    expect(sums.words).toEqual(sumWords(values, modulus));
  });

  test('the empty set stays empty, even where the items reach everything', () => {
    const from = ResidueSet.from(new Uint32Array(625), 20_000);
    const sums = subsetSums(range(5000), 20_000, { algorithm, from });
    expect([sums.size, sums.has(0), [...sums], sums.words]).toEqual([0, false, [], from.words]);
  });
});

test.each([
  [{ into: [0] }, new TypeError('options.into must be a Uint32Array, got an array')],
  [{ into: wordsFor(33) }, new RangeError('options.into.length must be 1 for modulus 20, got 2')],
  [{ from: Uint32Array.of(1) }, new TypeError('options.from must be a ResidueSet, got an object')],
  [{ from: null }, new TypeError('options.from must be a ResidueSet, got null')],
  [
    { from: subsetSums([], 21) },
    new RangeError('options.from.modulus must be 20, as for this call, got 21'),
  ],
  [
    { from: subsetSums([], 20), witnesses: true },
    new RangeError('options.from does not go with options.witnesses'),
  ],
])('refuses %#', (options, error) => {
  expect(() => subsetSums([1], 20, options)).toThrow(error);
});

test('words that have been transferred are refused', () => {
  const from = subsetSums([1], 5000);
  structuredClone(from.words, { transfer: [from.words.buffer] });
  expect(() => subsetSums([1], 5000, { from })).toThrow('options.from.words.length must be 157');
});

test('small, periodic and full sets modulo 2^31 need no bitset', () => {
  const output = runScript(
    `import { subsetSums } from 'modular-subset-sum';
    const m = 2 ** 31;
    const small = subsetSums([5, -1, 1e9], m);
    const sets = [
      small,
      subsetSums([7], m, { from: small }),
      subsetSums(Array.from({ length: 40 }, (_, i) => (i + 1) * 2 ** 20), m),
      subsetSums(new Map([[8, m], [1, 2]]), m),
      subsetSums(new Map([[3, m]]), m),
    ];
    for (const set of sets) {
      const [, second] = set;
      console.log(set.size, second, set.has(-1));
    }
    console.log(process.memoryUsage().arrayBuffers < 2 ** 25);`,
    ['--input-type=module', '--wasm-max-mem-pages=200'],
  );
  expect(output.split('\n')).toEqual([
    '8 4 true',
    '16 4 true',
    '821 1048576 false',
    '805306368 1 false',
    '2147483648 1 true',
    'true',
    '',
  ]);
});
