// Matches that take many copies of a few entries, among too many for a complete method.

import { findClosestSubset, findExactSubset, findSubset } from 'modular-subset-sum';
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { bigBelow, totalOf } from '../../../fuzz/edges.js';
import { generator, pick } from '../../../fuzz/inputs.js';
import { range, ROOT } from '../../../support/common.js';
import { allTotals, checkAnswer, checkSubset } from '../../../support/oracle.js';
import { allowing, checked } from '../../../support/probe.js';

function randomItems(length, bits, copies) {
  const below = generator(length);
  const values = range(length, () => bigBelow(below, 2n ** BigInt(bits)));
  return { values, counts: values.map(() => copies) };
}

test.each(['taken', 'left out'])('all copies of a few entries are %s', (kind) => {
  const below = generator(1);
  const values = range(120, () => bigBelow(below, 2n ** 54n));
  const counts = range(120, (index) => 1 + (index % 3));
  const totals = values.map((value, index) => value * BigInt(counts[index]));
  const few = totalOf([5, 50, 98].map((index) => totals[index]));
  const target = kind === 'taken' ? few : totalOf(totals) - few;
  const subset = findExactSubset({ values, counts }, target, { effort: 0.3 });
  checkSubset({ values, counts }, subset, target);
});

test.each([
  [20, 100, 2n ** 107n - 1n],
  [20, 100, 2n ** 64n],
  [20, 100, 2n ** 59n + 1n],
  [3, 1e9, 2n ** 107n - 1n],
  [5000, 100, 2n ** 107n - 1n],
])('two bundles of %i entries with %i copies each, modulo %s', (length, copies, modulus) => {
  const items = randomItems(length, 107, copies);
  const target = 32n * items.values[1] + 16n * items.values[2];
  checkSubset(items, findSubset(items, modulus, target), target, modulus);
});

test.each([
  [1000, 5000],
  [40_000, 128],
])('two bundles of too many for backtracking: %i entries of %i bits', (length, bits) => {
  const items = randomItems(length, bits, 2 ** 50 - 1);
  const modulus = 2n ** BigInt(bits) + 1n;
  const target = ((items.values[3] << 48n) + (items.values[100] << 20n)) % modulus;
  checkSubset(items, findSubset(items, modulus, target, { effort: 0.2 }), target, modulus);
});

test.each([
  [100, 2 ** 50 - 1, 2n ** 48n, 2n ** 20n],
  [1000, 1e6, 2n ** 18n, 2n ** 10n],
  [1000, 1e6, 10n ** 6n - (2n ** 19n - 1n), 2n ** 10n],
  [5000, 100, 37n, 16n],
])('two bundles of %i entries with %i copies, which the target cuts', (length, copies, a, b) => {
  const items = randomItems(length, 128, copies);
  const target = a * items.values[3] + b * items.values[50];
  const [modulus, limits] = [2n ** 228n + 1n, { effort: 0.1 }];
  checkSubset(items, findSubset(items, modulus, target, limits), target, modulus);
  checkSubset(items, findExactSubset(items, target, limits), target);
});

describe('two bundles are those of the entries as they were given', () => {
  const modulus = 2n ** 228n + 1n;
  function findPair(items, copies) {
    const target = copies * items.values[3] + 1024n * items.values[50];
    checkSubset(items, findSubset(items, modulus, target, { effort: 0.1 }), target, modulus);
  }

  test.each([
    [0, 0, 2n ** 18n],
    [0, 5, 10n ** 6n - (2n ** 19n - 1n)],
    [7, 1e6, 10n ** 6n - (2n ** 19n - 1n)],
    [7, 700_000, 700_000n - (2n ** 19n - 1n)],
  ])('where entry %i has %i more copies of the same value', (index, count, copies) => {
    const items = randomItems(200, 128, 1e6);
    items.values[index] = items.values[3];
    items.counts[index] = count;
    findPair(items, copies);
  });

  test.each([17, 2000])('where entry 3 has the value of %i more entries', (merged) => {
    const items = randomItems(200 + merged, 128, 1e6);
    items.values.fill(items.values[3], 200);
    items.counts = items.counts.map((count, index) => (index < 200 ? count : 600_000 + 7 * index));
    findPair(items, BigInt(items.counts.at(-1)) - (2n ** 19n - 1n));
  });

  test('where two entries of one value have the same last bundle', () => {
    const items = randomItems(200, 128, 777_777);
    items.values[7] = items.values[3];
    const target = 2n * (777_777n - (2n ** 19n - 1n)) * items.values[3];
    checkSubset(items, findSubset(items, modulus, target, { effort: 0.1 }), target, modulus);
  });

  test('or of all the entries of one value together', () => {
    const items = randomItems(300, 128, 1e6);
    items.values.fill(items.values[3], 200);
    items.counts.fill(1, 200)[3] = 1;
    findPair(items, 32n);
  });

  test('where the last bundle is a safe number, and the copies are not', () => {
    findPair(randomItems(200, 128, 10n ** 16n), 10n ** 16n - (2n ** 53n - 1n));
  });
});

test('more copies than a subset can have take no more work', () => {
  const { values } = randomItems(12, 10_000, 1);
  const items = { values, counts: values.map(() => 2n ** 9999n) };
  const modulus = 2n ** 10_000n + 1n;
  const target = (values[5] + values[7] + values[9]) % modulus;
  let reports = 0;
  const subset = findSubset(items, modulus, target, { onProgress: () => reports++ });
  checkSubset(items, subset, target, modulus);
  expect(reports).toBeLessThan(100);
});

test('two bundles of thousands, for an exact total', () => {
  const { values, counts } = randomItems(2000, 107, 15);
  const items = { values: values.map((value) => value + 2n ** 110n), counts };
  const target = 8n * (items.values[10] + items.values[20]);
  checkSubset(items, findExactSubset(items, target), target);
});

test('neither zeros, nor an infinite effort, nor a least size of 1 keep the bundles back', () => {
  const items = randomItems(25, 53, 15);
  const target = 15n * (items.values[0] + items.values[1]);
  const values = [...items.values, ...range(1000, () => 0)];
  const padded = { values, counts: values.map(() => 15) };
  checkSubset(padded, findExactSubset(padded, target), target);
  checkSubset(items, findExactSubset(items, target, { effort: Infinity }), target);
  checkSubset(items, findClosestSubset(items, target, { minSize: 1 }), target);
});

/** With every method off that can be, but the bundles. Returns nothing for a refusal. */
function byBundles(items, { target, modulus, nonEmpty }) {
  try {
    return allowing([], () =>
      modulus
        ? checked.findSubset(items, modulus, target, { nonEmpty })
        : checked.findExactSubset(items, target, { nonEmpty }),
    );
  } catch (error) {
    // Reducing may leave no entry more than two copies.
    expect(error.message).toMatch(/^a bounded try/);
    return undefined;
  }
}

test.each([3, 7, 8, 12])('two bundles of one entry keep to its %i copies', (copies) => {
  const items = randomItems(3, 200, copies);
  const modulus = 2n ** 200n + 1n;
  // All bundles of a multiple of this prime have one key in the hash table.
  items.values[2] = (2n ** 30n - 35n) * 3n ** 80n;
  for (let asked = 1; asked <= 2 * copies; asked++) {
    const subset = byBundles(items, { target: BigInt(asked) * items.values[2], modulus });
    expect(subset).toEqual(asked <= copies ? { indices: [2], counts: [asked] } : null);
  }
});

test('bundles answer as brute force does, at every number of copies', () => {
  const answers = range(400, (seed) => {
    const below = generator(seed);
    const bits = pick(below, [40n, 55n, 58n, 61n, 100n]);
    const values = range(3, () => bigBelow(below, 2n ** bits) * pick(below, [1n, 1n, -1n]));
    const items = { values, counts: [3 + below(14), below(9), below(5)] };
    const modulus = pick(below, [undefined, 2n ** bits - 1n]);
    // One copy more than there is, or one fewer than none, makes a near miss.
    const total = totalOf(
      values.map((value, at) => value * BigInt(below(items.counts[at] + 3) - 1)),
    );
    const target = modulus ? ((total % modulus) + modulus) % modulus : total;
    const question = { target, modulus, nonEmpty: below(2) === 0 };
    const subset = byBundles(items, question);
    if (subset !== undefined) {
      checkAnswer(items, subset, allTotals(items, question).has(target), question);
    }
    return subset;
  });
  expect(answers.filter((subset) => subset).length).toBeGreaterThan(100);
  expect(answers.filter((subset) => subset === null).length).toBeGreaterThan(100);
});

test('bundles that would overflow a small heap are not made', () => {
  const code = `
    import { findSubset } from 'modular-subset-sum';
    const modulus = 2n ** 30_000n + 1n;
    const factor = 3n ** 30_000n % modulus;
    let value = 1n;
    const values = Array.from({ length: 600 }, () => (value = (value * factor) % modulus));
    const counts = values.map(() => 2 ** 50 - 1);
    try {
      findSubset({ values, counts }, modulus, 12345);
    } catch (error) {
      console.log(error.name);
    }`;
  const flags = ['--max-old-space-size=100', '--input-type=module', '--eval', code];
  expect(String(execFileSync(process.execPath, flags, { cwd: ROOT }))).toBe('RangeError\n');
});
