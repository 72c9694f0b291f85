// `maxMemory` and `effort`, the memory that the docs state, and what is reported meanwhile.

import * as library from 'modular-subset-sum';
import { describe, expect, test } from 'vitest';
import { sumOf, uniformValues } from '../../../bench/problems.js';
import { totalOf } from '../../fuzz/edges.js';
import { runScript } from '../../support/common.js';

const MIB = 2 ** 20;

/** Runs `body` in a new process, where `bytes()` adds up the memories that the modules have made. */
function measure(body) {
  const code = `
    import * as library from 'modular-subset-sum';
    import { leanCases } from './bench/hard.js';
    import { sumOf, uniformValues } from './bench/problems.js';
    import { generator } from './bench/workloads.js';
    const memories = [];
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct(Instance, args) {
        const instance = new Instance(...args);
        memories.push(instance.exports.memory);
        return instance;
      },
    });
    const bytes = () => memories.reduce((sum, { buffer }) => sum + buffer.byteLength, 0);
    const half = (values) => values.reduce((sum, value) => sum + BigInt(value), 0n) / 2n;
    ${body}`;
  return JSON.parse(runScript(code));
}

describe('the memory that the docs state', () => {
  test.each([
    ['library.subsetSums(uniformValues(22, 2 ** 24, 1), 2 ** 24 - 3)', 8],
    ['library.subsetSums(uniformValues(22, 2 ** 24, 1), 2 ** 24 - 3, { witnesses: true })', 100],
    ['library.findSubset(uniformValues(3000, 3000, 1), 2 ** 24 - 3, 4e6)', 24],
    ['library.subsetSums([1, 2], 2 ** 22, { algorithm: "las-vegas" })', 12],
    ['const v = uniformValues(44, 1e15, 1); library.findClosestSubset(v, half(v))', 40],
    ['const v = uniformValues(44, 1e15, 1); library.countSubsets(v, half(v))', 40],
  ])('%s takes at most %i MiB', (call, most) => {
    expect(measure(`${call}; console.log(bytes());`)).toBeLessThanOrEqual(most * MIB);
  });
});

test('within 64 MiB, few items of any size and all sums at 2^26 are answered', () => {
  const [exact, both] = measure(`
    const maxMemory = 64 * 2 ** 20;
    const answers = leanCases(3).map(([, call]) => call({ maxMemory }));
    const exact = bytes();
    library.subsetSums(uniformValues(24, 2 ** 26, 1), 2 ** 26, { maxMemory });
    console.log(JSON.stringify([exact, bytes()]));
    leanCases(3).forEach(([, , check], index) => check(answers[index]));`);
  expect(Math.max(exact, both - exact)).toBeLessThanOrEqual(64 * MIB);
});

test('a limit is kept, changes no answer, and what a refusal names is enough', () => {
  const outcomes = measure(`
    const below = generator(1);
    const sizeOf = (subset) => subset && sumOf(subset.counts);
    const outcomes = { answered: 0, refused: 0, faults: [] };
    const ways = [
      (v, t, limits) => library.subsetSums(v, t + 1, limits).size,
      (v, t, limits) => library.subsetSums(v, t + 1, { ...limits, witnesses: true }).size,
      (v, t, limits) => library.subsetSums(v, (t >> 2) + 1, { ...limits, algorithm: 'hashed' }).size,
      (v, t, limits) => library.findSubset(v, t + 9, t, limits) !== null,
      (v, t, limits) => library.zeroSumSubset(new Uint32Array(t >> 4), (t >> 5) || 1, limits) !== null,
      (v, t, limits) => library.findExactSubset(v, t, limits) !== null,
      (v, t, limits) => sizeOf(library.findSmallestSubset(v, t, limits)),
      (v, t, limits) => library.findClosestSubset(v, t, { ...limits, maxSize: 9 })?.total,
      (v, t, limits) => library.countSubsets(v, t >> 3, limits),
      (v, t, limits) => sizeOf(library.allSubsets(v, t, limits).next().value),
    ];
    const calls = [];
    // Ascending limits, since memory never shrinks. Each module has its own.
    for (let round = 0; round < 120; round++) {
      const maxMemory = Math.ceil(2 ** (18 + round / 30));
      const values = uniformValues([20, 34, 60, 5000][below(4)], 2 ** (14 + below(8)), round);
      const target = sumOf(values.slice(0, 3 + below(8)));
      const call = (limits) => ways[round % ways.length](values, target, limits);
      try {
        calls.push({ round, call, answer: call({ maxMemory }) });
      } catch (error) {
        const [, needed] = /maxMemory of (?:up to )?(\\d+) MiB/.exec(error.message) ?? [];
        if (!needed) throw error;
        calls.push({ round, call, maxMemory: needed * 2 ** 20 });
      }
      if (memories.some(({ buffer }) => buffer.byteLength > maxMemory)) outcomes.faults.push(round);
    }
    for (const { round, call, answer, maxMemory } of calls) {
      outcomes[maxMemory ? 'refused' : 'answered']++;
      if ((maxMemory ? call({ maxMemory }) : answer) !== call()) outcomes.faults.push(round);
    }
    console.log(JSON.stringify(outcomes));`);
  expect(outcomes.faults).toEqual([]);
  expect(Math.min(outcomes.answered, outcomes.refused)).toBeGreaterThan(15);
});

test.each([36, 44])('the first figure that a count of %d items asks for is enough', (length) => {
  const values = uniformValues(length, 2 ** 50, 1);
  const count = (maxMemory) =>
    library.countSubsets(values, totalOf(values.slice(0, length / 2)), { maxMemory });
  expect.assertions(1);
  try {
    count(65536);
  } catch ({ message }) {
    expect(count(/(\d+) MiB/.exec(message)[1] * MIB)).toBe(1n);
  }
});

test('six million counts, nearly all 0, fit a heap of 128 MB', () => {
  const output = runScript(
    `import { countSubsetsByTotal } from 'modular-subset-sum';
    const counts = countSubsetsByTotal([1, 2, 3], { min: 0, max: 6e6 }, { maxMemory: 48 * 2 ** 20 });
    console.log(counts.length, counts.slice(0, 8).join());`,
    ['--input-type=module', '--max-old-space-size=128'],
  );
  expect(output).toBe('6000001 1,1,1,2,1,1,1,0\n');
});

test('a mix of calls takes the memory of the largest, in one instance', () => {
  const [largest, mixed, instances] = measure(`
    const invoices = uniformValues(100, 2e5, 1);
    const large = uniformValues(38, 1e14, 1);
    library.countSubsets(invoices, 2e6);
    library.findClosestSubset(uniformValues(60, 1e8, 1), 3e8, { maxSize: 3 });
    const largest = bytes();
    for (let round = 0; round < 4; round++) {
      library.findExactSubset(large, half(large));
      library.findClosestSubset(large, half(large));
      library.countSubsets(invoices, 1e6 + round * 3e5);
    }
    console.log(JSON.stringify([largest, bytes(), memories.length]));`);
  expect([instances, mixed < 2 * largest]).toEqual([1, true]);
});

test('ten thousand live iterators share one instance', () => {
  const [instances, firsts, seconds] = measure(`
    const invoices = uniformValues(40, 9000, 1);
    const iterators = Array.from({ length: 10_000 }, () => library.allSubsets(invoices, 23_000));
    const read = () => new Set(iterators.map((each) => each.next().value.indices.join()));
    const [firsts, seconds] = [read(), read()];
    console.log(JSON.stringify([memories.length, [...firsts], [...seconds]]));`);
  expect([instances, firsts.length, seconds.length]).toEqual([1, 1, 1]);
  expect(seconds).not.toEqual(firsts);
});

test('effort decides whether there is an answer, and the refusal says how much it takes', () => {
  const values = uniformValues(300, 1000, 1);
  const count = (effort) => library.countSubsets(values, 70_000, { effort });
  expect(() => count(1e-4)).toThrow(new RangeError('the count needs an effort of 1'));
  expect(count(Infinity)).toBe(count(1));
  const long = uniformValues(9000, 1000, 1);
  expect(() => library.countSubsets(long, 2e6, { effort: 0.01 })).toThrow(/an effort of \d\d+$/);
});

test.each([
  [{ maxMemory: '64' }, TypeError],
  [{ maxMemory: 0 }, RangeError],
  [{ effort: -1 }, RangeError],
  [{ effort: NaN }, RangeError],
])('%j is refused by every function', (limits, type) => {
  for (const call of [
    () => library.subsetSums([1], 5, limits),
    () => library.hasSubset([1], 5, 1, limits),
    () => library.findExactSubset([1], 1, limits),
    () => library.zeroSumSubset([1], 1, limits),
    () => library.allSubsets([1], 1, limits),
    () => library.countSubsetsByTotal([1], { min: 0, max: 1 }, limits),
  ]) {
    expect(call).toThrow(type);
    expect(call).toThrow(Object.keys(limits)[0]);
  }
});

test.each([
  ['a count in many rounds', uniformValues(600, 300, 1), (values) => sumOf(values) >> 1],
  ['a count of copies', new Map([3, 7, 1001].map((value) => [value, 5000])), () => 2e6],
])('%s reports all the way', (_, items, targetOf) => {
  const fractions = [0];
  library.countSubsets(items, targetOf(items), { onProgress: (each) => fractions.push(each) });
  const rises = fractions.slice(1).map((fraction, index) => fraction - fractions[index]);
  expect(Math.max(...rises)).toBeLessThan(0.15);
});
