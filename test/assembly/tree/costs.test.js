// The paper's bounds, in operations on nodes.

import { describe, expect, test } from 'vitest';
import { families, generator } from '../../../bench/workloads.js';
import { range, VARIANTS } from '../../support/common.js';
import { checked, counting, memoryBytes } from '../../support/probe.js';

const DEPTH = 12;
const LENGTH = 2 ** DEPTH;

describe.each(VARIANTS)('%s', (variant) => {
  const plant = (letters = new Uint32Array(LENGTH)) => new checked.ShiftTree(letters, { variant });

  // Tags begin four levels above the leaves.
  const bare = variant === 'deterministic' ? 4 : 0;
  const labelled = (2 * LENGTH) / 2 ** bare - 1;

  test('Init updates each labelled node once, and Set a leaf and the labels above it', () => {
    const { updates, result: tree } = counting(plant);
    expect(updates).toBe(labelled);
    const twin = plant();
    tree.diff(twin);
    expect(counting(() => tree.set(1234, 9)).updates).toBe(1 + DEPTH - Math.max(bare - 1, 0));
    tree.dispose();
    twin.dispose();
  });

  test('Shift by an odd multiple of 2^j updates the labels of m / 2^j - 1 nodes', () => {
    const tree = plant();
    for (let j = 0; j <= DEPTH; j++) {
      const { updates } = counting(() => tree.shift(-7 * 2 ** j));
      expect(updates).toBe(Math.min(LENGTH / 2 ** j - 1, labelled));
    }
    tree.dispose();
  });

  test('all shifts together update at most m log m nodes', () => {
    const tree = plant();
    expect(counting(() => [...tree.allShifts()]).updates).toBeLessThanOrEqual(LENGTH * (DEPTH + 1));
    tree.dispose();
  });

  test.each([0, 1, 10, 100])('Diff with %i differences compares O((d + 1) log m) nodes', (d) => {
    const [a, b] = [plant(), plant()];
    // Tags learn here that the strings are equal; Init has paid for it.
    a.diff(b);
    for (let index = 0; index < d; index++) a.set(37 * index, 1);
    const whole = counting(() => a.diff(b));
    expect(whole.result).toHaveLength(d);
    expect(whole.comparisons).toBeLessThanOrEqual(2 * (d + 1) * (DEPTH + 1));
    const narrow = counting(() => a.diff(b, 1, 37));
    expect(narrow.comparisons).toBeLessThanOrEqual(4 * (DEPTH + 1));
    a.dispose();
    b.dispose();
  });

  test('over a million operations the updates pay for the rest, and memory stays flat', () => {
    const below = generator(5);
    const trees = range(3, () => plant(new Uint32Array(256)));
    const work = (rounds) => {
      let found = 0;
      for (let round = 0; round < rounds; round++) {
        const tree = trees[round % 3];
        const position = below(256);
        tree.set(position, round);
        found += tree.diff(trees[below(3)]).length;
        tree.set(position, 0);
        tree.shift(16 << below(4));
      }
      return found;
    };
    work(1000);
    const bytes = memoryBytes();
    const { updates, comparisons, arenaSteps, result: found } = counting(() => work(250_000));
    expect(comparisons).toBeLessThanOrEqual(2 * updates + 2 * (found + 250_000) * 9);
    expect(arenaSteps).toBeLessThanOrEqual(2 * (updates + comparisons));
    expect(memoryBytes()).toBe(bytes);
    for (const tree of trees) tree.dispose();
  });

  test('memory stays flat over many create-and-dispose cycles', () => {
    const keeper = plant();
    const cycle = (round) => {
      const trees = range(2, () => plant(range(2 ** (round % 9), (index) => round + index)));
      expect(trees[0].diff(trees[1]).length).toBe(0);
      for (const tree of trees) tree.dispose();
    };
    range(9, cycle);
    const bytes = memoryBytes();
    range(20_000, cycle);
    expect(memoryBytes()).toBe(bytes);
    keeper.dispose();
  });

  test.each([12, 15, 18])('the solver at 2^%i works on O(m log m) nodes', (bits) => {
    const { modulus, values } = families.ladder(2 ** bits, 3);
    const { updates, comparisons } = counting(() =>
      checked.subsetSums(values, modulus, { algorithm: variant }),
    );
    expect(comparisons).toBeGreaterThan(0);
    expect(updates + comparisons).toBeLessThanOrEqual(modulus * bits);
  });
});
