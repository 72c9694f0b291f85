// The sparse pruning table, whose directory divides the totals at multiples of a power of two.

import { allSubsets } from 'modular-subset-sum';
import { expect, test } from 'vitest';
import { random64 } from '../../../../bench/hard.js';
import { totalOf } from '../../../fuzz/edges.js';
import { range } from '../../../support/common.js';
import { allowing, checked } from '../../../support/probe.js';

const SIZE = 5;

function countByTotal(values) {
  const counts = new Map();
  (function visit(first, total, size) {
    if (size === SIZE) return counts.set(total, (counts.get(total) ?? 0n) + 1n);
    for (let at = first; at < values.length; at++) visit(at + 1, total + values[at], size + 1);
  })(0, 0, 0);
  return counts;
}

test.each([
  ['on both sides of the sections', range(14, (index) => (index >> 1) * 2 ** 30 - (index % 2))],
  [
    'all in the first section but for a few',
    [...range(12, (index) => index ** 2), 2 ** 45, 2 ** 46],
  ],
  ['with long runs of empty sections', range(14, (index) => (-7) ** index)],
])('counts the matches of totals %s', (_, values) => {
  const counts = countByTotal(values);
  const sizes = { minSize: SIZE, maxSize: SIZE };
  allowing(['backtracking', 'sparsePruning'], () => {
    for (const total of counts.keys()) {
      for (const min of [total - 1, total, total + 1]) {
        const [here, next] = [min, min + 1].map((each) => counts.get(each) ?? 0n);
        expect(checked.countSubsets(values, min, sizes)).toBe(here);
        expect(checked.countSubsets(values, { min, max: min + 1 }, sizes)).toBe(here + next);
      }
    }
  });
});

test('it keeps within every maxMemory, so an iterator does not throw', () => {
  const values = random64(60, 1).map((value) => value >> 14n);
  const target = totalOf(values.slice(0, 7));
  for (const maxMemory of range(40, (step) => 500_000 + step * 70_001)) {
    expect(allSubsets(values, target, { maxMemory }).next().value.indices).toEqual(range(7));
  }
});
