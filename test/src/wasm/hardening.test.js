// An error in the middle of a call, or a call from inside another, harms no instance.

import { findSubset, ShiftTree, subsetSums } from 'modular-subset-sum';
import { describe, expect, test } from 'vitest';
import { families } from '../../../bench/workloads.js';
import { ALGORITHMS, runScript, sameWords, VARIANTS } from '../../support/common.js';
import { checkSubset, sumWords } from '../../support/oracle.js';

const { modulus, values } = families.ladder(2 ** 17, 1);
const expected = sumWords(values, modulus);
const pairs = VARIANTS.map((variant) =>
  ['abcdabcd', 'abcdabxd'].map((text) => new ShiftTree(text, { variant })),
);

function expectAllWell() {
  for (const algorithm of ALGORITHMS) {
    expect(sameWords(subsetSums(values, modulus, { algorithm }).words, expected)).toBe(true);
  }
  for (const [a, b] of pairs) expect([...a.diff(b)]).toEqual([6]);
}

describe.each(ALGORITHMS)('%s', (algorithm) => {
  const stop = new Error('stop');
  const total = values.reduce((sum, value) => sum + value, 0);

  test.each([0, 0.3, 0.8, 1])(
    'a throw from onProgress at %f stops the call and harms nothing',
    (at) => {
      const onProgress = (fraction) => {
        if (fraction >= at) throw stop;
      };
      expect(() => findSubset(values, modulus, total, { algorithm, onProgress })).toThrow(stop);
      expectAllWell();
    },
  );

  test('an iterator that throws half way harms nothing', () => {
    function* failing() {
      for (let round = 0; round < 10; round++) yield* values;
      throw stop;
    }
    expect(() => subsetSums(failing(), 2 ** 20, { algorithm })).toThrow(stop);
    expectAllWell();
  });

  test('an iterator and onProgress may call the library', () => {
    let calls = 0;
    function* calling() {
      for (const [index, value] of values.entries()) {
        yield* [value, 0, 0, 0, 0, 0, 0, 0, 0, 0];
        if (index % 200 === 0) expectAllWell();
      }
    }
    const onProgress = () => calls++ % 200 === 0 && expectAllWell();
    const subset = findSubset(calling(), modulus, total, { algorithm, onProgress });
    checkSubset([...calling()], subset, total, modulus);
    expect(calls).toBeGreaterThan(100);
  });
});

test('a stack overflow inside the module harms nothing', () => {
  let overflows = 0;
  const descend = () => {
    try {
      descend();
    } catch {
      // Each level up has a little more stack, so the overflow comes at every depth of the call.
      overflows++;
      subsetSums(values.subarray(0, 30), 20_011, { algorithm: 'las-vegas' });
    }
  };
  descend();
  expect(overflows).toBeGreaterThan(1);
  expectAllWell();
});

test('memory that cannot be had is a RangeError, and harms nothing', () => {
  const output = runScript(
    `import { findExactSubset, ShiftTree, subsetSums, zeroSumSubset } from 'modular-subset-sum';
    const variants = ${JSON.stringify(VARIANTS)};
    const trees = variants.map((variant) => ['abcd', 'abxd'].map((text) => new ShiftTree(text, { variant })));
    const attempts = [
      () => subsetSums(Array.from({ length: 30 }, (_, i) => 3 ** i), 2 ** 31),
      () => subsetSums([1, 2], 2 ** 24, { witnesses: true }),
      () => findExactSubset(new Uint8Array(2 ** 23), 5),
      () => zeroSumSubset(new Uint32Array(2 ** 24), 2 ** 23),
      ...variants.map((algorithm) => () => subsetSums([1, 2], 2 ** 28, { algorithm })),
      ...variants.map((variant) => () => new ShiftTree(new Uint8Array(2 ** 23), { variant })),
    ];
    for (const attempt of attempts) {
      try { attempt(); } catch (error) { console.log(error.name, error.message.split(':')[0]); }
      const sizes = ['auto', ...variants].map((algorithm) => subsetSums([1, 2, 9], 1e5, { algorithm }).size);
      console.log(...sizes, ...trees.map(([a, b]) => a.diff(b).join()));
    }`,
    ['--input-type=module', '--wasm-max-mem-pages=800'],
  );
  expect(output).toBe('RangeError not enough memory\n8 8 8 8 2 2 2\n'.repeat(10));
});
