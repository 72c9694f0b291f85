// The questions against brute force and the textbook table, with each of their methods alone.

import { expect, test } from 'vitest';
import { generator } from '../../../bench/workloads.js';
import { tabled } from '../../fuzz/tabled.js';
import { questions } from '../../fuzz/totals.js';
import { range } from '../../support/common.js';
import { allowing, checked, METHODS } from '../../support/probe.js';

const answered = (methods) =>
  range(150, (seed) => questions(generator(seed), methods))
    .concat(range(40, (seed) => tabled(generator(seed), methods)))
    .reduce((sum, checks) => sum + checks);

/** Listing matches needs no method to be allowed, and nor does what the reduction settles. */
const without = answered([]);

test.each([
  [['backtracking']],
  [['backtracking', 'densePruning']],
  [['backtracking', 'sparsePruning']],
  [['backtracking', 'deadEnds']],
  [['backtracking', 'residuePruning']],
  [['backtracking', 'residuePruning', 'densePruning', 'deadEnds']],
  [['sizeGaps', 'slidingWindow']],
  [['meetInMiddle']],
  [['countTable']],
  [['bitTable']],
  [['sizeTable']],
  [['sparseDynamic']],
  [METHODS],
])('with %j', (methods) => {
  expect(answered(methods)).toBeGreaterThan(without + 20);
});

test('meeting in the middle counts every match by total, where one sum of a half has thousands', () => {
  const below = generator(3);
  const items = range(24, () => 1 + below(3000));
  let counts = [1n];
  for (const item of items) {
    const before = counts;
    counts = range(before.length + item, (at) => (before[at] ?? 0n) + (before[at - item] ?? 0n));
  }
  const totals = { min: 0, max: counts.length - 1 };
  expect(allowing(['meetInMiddle'], () => checked.countSubsetsByTotal(items, totals))).toEqual(
    counts,
  );
});
