// The kinds of step of `auto`, and the changes between them.

import { describe, expect, test } from 'vitest';
import { awkwardShapes } from '../../../../bench/problems.js';
import { families, generator, times } from '../../../../bench/workloads.js';
import { drawItems, drawModulus } from '../../../fuzz/inputs.js';
import { growing } from '../../../fuzz/solvers.js';
import { range, sameWords, VARIANTS } from '../../../support/common.js';
import { checkSubset, sumWords } from '../../../support/oracle.js';
import { checked, counting, Force, forcing } from '../../../support/probe.js';

/** Solves with `auto`, compares with the oracle and the trees, and returns the counts of steps. */
function solve(items, modulus) {
  const { result, ...counts } = counting(() => checked.subsetSums(items, modulus));
  expect(sameWords(result.words, sumWords(items, modulus))).toBe(true);
  for (const algorithm of VARIANTS) {
    const tree = checked.subsetSums(items, modulus, { algorithm, seed: 1 });
    expect(sameWords(result.words, tree.words) && result.size === tree.size).toBe(true);
  }
  return counts;
}

const kindsOf = (counts) =>
  ['memberSteps', 'denseSteps', 'runSteps'].filter((kind) => counts[kind] > 0);

describe('with the kind of step forced', () => {
  test.each([
    ['stay', ['memberSteps']],
    ['dense', ['denseSteps']],
    ['runs', ['runSteps']],
    ['members', ['memberSteps']],
    ['marks', ['memberSteps']],
    ['random', ['memberSteps', 'denseSteps', 'runSteps']],
  ])('%s', (force, kinds) => {
    const below = generator(11);
    const taken = forcing(Force[force], () =>
      range(1000, () => {
        const modulus = drawModulus(below, 12);
        return kindsOf(solve(drawItems(below, modulus, 6), modulus)).join();
      }),
    );
    expect(taken).toContain(kinds.join());
  });

  test.each(['stay', 'dense', 'runs', 'members', 'marks', 'random'])(
    '%s, from any set',
    (force) => {
      const below = generator(12);
      const counts = counting(() =>
        forcing(Force[force], () => range(120, () => growing(below, 11))),
      );
      expect(counts.memberSteps + counts.denseSteps + counts.runSteps).toBeGreaterThan(120);
    },
  );

  test('a coset that is new as a whole has no end of a run, and is still found', () => {
    const items = { values: [6, 6, 1, 2], counts: [5, 2, 1, 1] };
    expect(forcing(Force.runs, () => solve(items, 48)).directionChanges).toBeGreaterThan(0);
  });
});

describe('chosen by cost', () => {
  const modulus = 1_048_573;
  const below = generator(4);

  test('a few items stay on the member list', () => {
    expect(
      kindsOf(
        solve(
          range(9, () => below(modulus)),
          modulus,
        ),
      ),
    ).toEqual(['memberSteps']);
  });

  test('random items go from members to dense', () => {
    expect(
      kindsOf(
        solve(
          range(40, () => below(modulus)),
          modulus,
        ),
      ),
    ).toEqual(['memberSteps', 'denseSteps']);
  });

  test('a ladder is held as runs, and changes to directions with fewer', () => {
    const { runSteps, directionChanges } = solve(families.ladder(2 ** 20, 1).values, modulus);
    expect(runSteps).toBeGreaterThan(1200);
    expect(directionChanges).toBeGreaterThan(1);
  });

  test('small values go from dense to runs', () => {
    const { denseSteps, runSteps } = solve(
      range(900, () => 1 + below(1000)),
      modulus,
    );
    expect(denseSteps).toBeGreaterThan(0);
    expect(runSteps).toBeGreaterThan(500);
  });

  test('a box and then random items go from runs back to dense', () => {
    const large = 16_777_213;
    const axes = range(3, () => below(large));
    const box = range(64, (i) =>
      axes.reduce((sum, axis, at) => sum + axis * ((i >> (2 * at)) & 3), 0),
    );
    // The zeros tell the engine that more is to come.
    const items = [...box, axes[0] * 4, ...range(1000, () => 0)];
    const alone = counting(() => checked.subsetSums(items, large));
    const both = solve([...items, ...range(30, () => below(large))], large);
    expect(alone.runSteps).toBeGreaterThan(0);
    expect(both.denseSteps).toBeGreaterThan(alone.denseSteps);
  });

  test('large items after small ones go from dense back to members', () => {
    const small = solve(
      range(20, (i) => i + 1),
      modulus,
    );
    const both = solve([...range(20, (i) => i + 1), ...range(3, () => below(modulus))], modulus);
    expect(small.denseSteps).toBeGreaterThan(0);
    expect(both).toMatchObject({
      denseSteps: small.denseSteps,
      memberSteps: small.memberSteps + 3,
    });
  });

  test('a subgroup is filled in a small ring, then folded and widened', () => {
    const { modulus: composite, values } = families.subgroup(2 ** 18, 1);
    const { folds, widenings, denseSteps } = solve([...values.subarray(0, 150), 7, 11], composite);
    expect(Math.min(folds, widenings)).toBeGreaterThan(0);
    expect(denseSteps).toBeLessThan(40);
  });
});

describe('with a theorem', () => {
  const stepsOf = (counts) => counts.memberSteps + counts.denseSteps + counts.runSteps;

  test('many distinct units take no step', () => {
    const { modulus, values } = families.random(2 ** 20, 1);
    expect(stepsOf(solve(values.subarray(0, 2400), modulus))).toBe(0);
  });

  test('in a subgroup, only the outliers take steps', () => {
    const { modulus, values } = families.subgroup(2 ** 18, 1);
    expect(stepsOf(solve(values, modulus))).toBeLessThanOrEqual(3);
  });

  test('the largest set of small units that falls short is not taken for full', () => {
    // ±1, …, ±k reach k(k + 1) + 1 residues. Here 2k is within 2 of the theorem's bound.
    const [k, modulus] = [315, 99_551];
    const values = range(10 * k, (i) => ((i % k) + 1) * (i % (2 * k) < k ? 1 : -1) + modulus * i);
    const once = { values, counts: values.map((_, i) => Number(i < 2 * k)) };
    expect(checked.subsetSums(once, modulus).size).toBe(k * (k + 1) + 1);
  });

  test('copies fill a subgroup from one less than its order on', () => {
    const sizeOf = (copies) => counting(() => checked.subsetSums(new Map([[6, copies]]), 600_000));
    expect([sizeOf(99_998).result.size, sizeOf(99_999).result.size]).toEqual([99_999, 100_000]);
    expect(stepsOf(sizeOf(99_999))).toBe(0);
  });
});

describe('no cliffs', () => {
  test('a million equal values take a few steps', () => {
    const counts = counting(() => checked.subsetSums(new Array(1e6).fill(12_345), 16_777_213));
    expect(counts.result.size).toBe(1e6 + 1);
    expect(counts.memberSteps + counts.denseSteps + counts.runSteps).toBeLessThanOrEqual(20);
  });

  test.each(Object.entries(awkwardShapes(2 ** 24, 1)))(
    '%s takes few dense steps',
    (_, { modulus, values }) => {
      expect(counting(() => checked.subsetSums(values, modulus)).denseSteps).toBeLessThan(200);
    },
  );
});

test.each([1, 2, 3])('a trace of ladder %i replays its steps about once', (seed) => {
  const { modulus, values } = families.ladder(2 ** 26, seed);
  const target = values.reduce((sum, value) => (sum + value) % modulus);
  const traced = counting(() => checked.findSubset(values, modulus, target));
  checkSubset(values, traced.result, target, modulus);
  expect(traced.denseSteps).toBeLessThan(10);
  expect(traced.runSteps).toBeLessThan(4 * values.length);
});

test('a trace folds where the search did', () => {
  const modulus = 2 ** 24;
  const values = [...range(64, (i) => (i + 1) * 2 ** 14), ...range(300, (i) => i + 1)];
  const target = 5 * 2 ** 14 + 16_001;
  const search = counting(() => checked.hasSubset(values, modulus, target));
  const traced = counting(() => checked.findSubset(values, modulus, target));
  checkSubset(values, traced.result, target, modulus);
  expect(search.folds).toBeGreaterThan(0);
  expect(traced.folds).toBeGreaterThan(search.folds);
});

test('a trace with more dense stretches than snapshots replays them', () => {
  const modulus = 2 ** 26 - 5;
  const values = range(150, (i) => times(i + 1, 39_916_801, modulus));
  const target = times((150 * 151) / 2 - 3, 39_916_801, modulus);
  const { result, denseSteps, snapshots } = forcing(Force.dense, () =>
    counting(() => checked.findSubset(values, modulus, target)),
  );
  checkSubset(values, result, target, modulus);
  expect(snapshots).toBeGreaterThan(3);
  expect(denseSteps).toBeGreaterThan(2 * 150);
  expect(denseSteps).toBeLessThan(4 * 150);
});
