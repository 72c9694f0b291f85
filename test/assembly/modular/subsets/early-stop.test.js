// A search for one target stops once it has reached it.

import { expect, test } from 'vitest';
import { families, generator } from '../../../../bench/workloads.js';
import { ALGORITHMS, range } from '../../../support/common.js';
import { checkSubset } from '../../../support/oracle.js';
import { checked, counting, memoryBytes } from '../../../support/probe.js';

const work = (counts) =>
  counts.comparisons + counts.memberSteps + counts.denseSteps + counts.runSteps;

test('12 items modulo 2^31 meet in the middle, with no bitset', () => {
  const below = generator(3);
  const values = range(12, () => below(2 ** 31));
  const target = values[1] + values[4] + values[11];
  const found = counting(() => checked.findSubset(values, 2 ** 31, target));
  checkSubset(values, found.result, target, 2 ** 31);
  expect(checked.hasSubset(values, 2 ** 31, target + 1)).toBe(false);
  expect(work(found)).toBe(0);
  expect(memoryBytes()).toBeLessThan(2 ** 20);
});

test('a long list of few distinct values is not kept once the target is reached', () => {
  const values = new Uint8Array(2 ** 24).fill(3, 2 ** 23);
  expect(checked.findSubset(values, 100_003, 6).indices).toEqual([2 ** 23, 2 ** 23 + 1]);
  // Keeping all 2^23 entries would take 96 MiB.
  expect(memoryBytes()).toBeLessThan(2 ** 26);
});

test.each(ALGORITHMS)('equal values that span several batches all count, with %s', (algorithm) => {
  const values = new Uint8Array(3e6).fill(2).fill(1, 0, 1);
  expect(checked.subsetSums(values, 2 ** 23, { algorithm }).size).toBe(6e6);
  expect(checked.findSubset(values, 2 ** 23, 5_999_999, { algorithm }).indices).toHaveLength(3e6);
});

test.each(ALGORITHMS)('%s stops when it has the target', (algorithm) => {
  const { modulus, values } = families.ladder(2 ** 18, 1);
  const all = counting(() => checked.subsetSums(values, modulus, { algorithm }));
  const sums = [...checked.subsetSums(values.subarray(0, 8), modulus)];
  const one = counting(() => checked.hasSubset(values, modulus, sums[100], { algorithm }));
  expect(one.result).toBe(true);
  expect(work(one)).toBeLessThan(work(all) / 4);
});
