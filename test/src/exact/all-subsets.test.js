// The iterators of `allSubsets`: side by side, abandoned, and in bounded memory.

import { allSubsets, countSubsets, findExactSubset, subsetSums } from 'modular-subset-sum';
import { expect, test } from 'vitest';
import { uniformValues } from '../../../bench/problems.js';
import { range, runScript } from '../../support/common.js';

const questions = [
  [[15, 25, 40, 30, 10], 40],
  [uniformValues(40, 9000, 1), 23_000],
  [
    new Map([
      [1, 50],
      [5, 50],
      [-7, 9],
    ]),
    { min: 30, max: 33 },
    { modulus: 50 },
  ],
];
const expected = questions.map((question) => [...allSubsets(...question)]);

test('iterators may be interleaved, and read while other calls run', () => {
  const iterators = [...questions, ...questions].map((question) => allSubsets(...question));
  const read = iterators.map(() => []);
  for (let turn = 0; turn <= Math.max(...expected.map(({ length }) => length)); turn++) {
    iterators.forEach((iterator, at) => {
      const { done, value } = iterator.next();
      if (!done) read[at].push(value);
    });
    if (turn % 16 === 0) {
      [countSubsets([1, 2, turn], 3), findExactSubset([turn, 7], 7), subsetSums([turn], 9)].join();
    }
  }
  expect(expected[1].length).toBeGreaterThan(500);
  expect(read).toEqual([...expected, ...expected]);
});

test('thousands may be open at once', () => {
  const iterators = range(20_000, () => allSubsets(...questions[0]));
  for (const match of expected[0]) {
    expect(new Set(iterators.map((iterator) => iterator.next().value.indices.join()))).toEqual(
      new Set([match.indices.join()]),
    );
  }
});

test('items, criteria and matches may be changed meanwhile', () => {
  const [items, target, criteria] = [
    Float64Array.from(questions[1][0]),
    { min: 23_000, max: 23_000 },
    {},
  ];
  const matches = allSubsets(items, target, criteria);
  items.fill(1);
  target.max = criteria.maxSize = 0;
  const read = Array.from(matches, (match) => ({ ...match, indices: match.indices.splice(0) }));
  expect(read).toEqual(expected[1]);
});

test('it is lazy: the first of 2^200 matches come at once', () => {
  const [a, b] = allSubsets(
    range(200, (i) => i + 1),
    {},
  );
  expect([a.indices.length, b.indices.length]).toEqual([0, 1]);
});

test('memory grows neither with the matches read nor with iterators that are abandoned', () => {
  const output = runScript(
    `import { allSubsets } from 'modular-subset-sum';
    import { uniformValues } from './bench/problems.js';
    const values = uniformValues(55, 9000, 1);
    const resident = async () => {
      for (let round = 0; round < 3; round++) { gc(); await new Promise((resolve) => setTimeout(resolve, 50)); }
      return process.memoryUsage.rss() / 1e6;
    };
    const read = (matches, count) => { while (count--) matches.next().value.total; };
    const matches = allSubsets(values, 45_000);
    read(matches, 50_000);
    const before = await resident();
    read(matches, 400_000);
    for (let round = 0; round < 200; round++) read(allSubsets(values, 45_000), round * 5);
    console.log((await resident()) - before);`,
    ['--input-type=module', '--expose-gc', '--max-semi-space-size=4'],
  );
  expect(Number(output)).toBeLessThan(40);
});
