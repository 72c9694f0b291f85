// One fuzz case of each solving function, on the checked build, against the oracle.

import assert from 'node:assert/strict';
import { ALGORITHMS, sameWords, VARIANTS } from '../support/common.js';
import {
  allTotals,
  checkAnswer,
  checkSubset,
  membersOf,
  sumBits,
  sumWords,
  wordsFrom,
  wordsHold,
  wordsOfBigInt,
} from '../support/oracle.js';
import { checked as library } from '../support/probe.js';
import { anySize, drawItems, drawModulus, drawSet, pick } from './inputs.js';

export function modular(below, bits = pick(below, [6, 10, 13, 16, 18])) {
  const modulus = drawModulus(below, bits);
  const items = drawItems(below, modulus);
  const words = sumWords(items, modulus);
  const hasZeroSum = wordsHold(sumWords(items, modulus, { nonEmpty: true }), 0, modulus);
  const size = words.reduce((sum, word) => sum + word.toString(2).replaceAll('0', '').length, 0);
  for (const algorithm of ALGORITHMS) {
    const options = { algorithm, seed: below(2 ** 32), witnesses: below(3) === 0 };
    const sums = library.subsetSums(items, modulus, options);
    assert.deepEqual(sums.words, words, algorithm);
    assert.equal(sums.size, size);
    for (let round = 0; round < (algorithm === 'auto' ? 4 : 1); round++) {
      const target = pick(below, [
        0,
        below(modulus),
        below(modulus),
        -anySize(below, 12),
        anySize(below, 12),
      ]);
      const reachable = wordsHold(words, target, modulus);
      if (options.witnesses) {
        checkAnswer(items, sums.subsetFor(target), reachable, { target, modulus });
      }
      const nonEmpty = below(2) === 0;
      const expected = nonEmpty && target % modulus === 0 ? hasZeroSum : reachable;
      const search = [items, modulus, target, { ...options, nonEmpty }];
      assert.equal(library.hasSubset(...search), expected);
      checkAnswer(items, library.findSubset(...search), expected, { target, modulus, nonEmpty });
    }
  }
}

/** `from` and `into`, on a set that is arbitrary or is an earlier result in any of its forms. */
export function growing(below, bits = pick(below, [6, 12, 15, 17])) {
  const modulus = drawModulus(below, bits);
  const [first, items] = [drawItems(below, modulus, 4), drawItems(below, modulus, 8)];
  const arbitrary = below(2) === 0;
  const start = arbitrary ? drawSet(below, modulus) : sumBits(first, modulus);
  const expected = wordsFrom(start, items, modulus);
  const members = membersOf(expected);
  for (const algorithm of ALGORITHMS) {
    const from = arbitrary
      ? library.ResidueSet.from(wordsOfBigInt(start, modulus), modulus)
      : library.subsetSums(first, modulus);
    const into = pick(below, [
      () => undefined,
      () => from.words,
      () => expected.map(() => below(2 ** 32)),
    ])();
    const sums = library.subsetSums(items, modulus, { algorithm, from, into });
    const probe = below(modulus);
    assert.equal(sums.has(probe), wordsHold(expected, probe, modulus));
    assert.equal(sums.size, members.length, algorithm);
    assert.ok(sameWords(Uint32Array.from(sums), Uint32Array.from(members)));
    assert.ok(sameWords(sums.words, expected), algorithm);
    if (into) assert.equal(sums.words, into);
  }
}

/** Inputs near the conditions of the theorems that spare steps. */
export function manyValues(below) {
  const stride = pick(below, [1, 1, 2, 6, 35]);
  const ring = 5 + drawModulus(below, 14) + Math.ceil(2 ** 13 / stride);
  const modulus = stride * ring;
  const [unit, spread] = [
    1 + below(ring),
    Math.ceil(Math.sqrt(ring) * pick(below, [0.7, 0.95, 1, 1.1, 9])),
  ];
  const values = Array.from(
    { length: 6 * spread },
    () => stride * unit * (below(2 * spread + 1) - spread),
  );
  for (let outliers = below(3); outliers > 0; outliers--) {
    values[below(values.length)] = below(modulus);
  }
  const counts = values.map(() =>
    below(values.length) ? below(2) : pick(below, [ring - 2, ring - 1]),
  );
  const items = pick(below, [values, values, { values, counts }]);
  const expected = library.subsetSums(items, modulus, { algorithm: 'deterministic' });
  assert.ok(sameWords(library.subsetSums(items, modulus).words, expected.words));
  const target = pick(below, [1, stride]) * below(ring);
  assert.equal(library.hasSubset(items, modulus, target), expected.has(target));
}

/** Rings large enough for every choice by cost. The deterministic tree stands in for the oracle. */
export function largeRing(below) {
  const modulus = 2 ** 18 + drawModulus(below, 21) * pick(below, [1, 1, 2]);
  const items = drawItems(below, modulus, 11);
  const expected = library.subsetSums(items, modulus, { algorithm: 'deterministic' });
  const sums = library.subsetSums(items, modulus, { witnesses: below(4) === 0 });
  assert.ok(sameWords(sums.words, expected.words));
  assert.equal(sums.size, expected.size);
  for (let round = 0; round < 3; round++) {
    const word = expected.words.findIndex(
      (bits, index) => bits !== 0 && below(index + 1) < 2 && index > round,
    );
    const target = round === 0 ? below(modulus) : 32 * word + below(32);
    checkAnswer(items, library.findSubset(items, modulus, target), expected.has(target), {
      target,
      modulus,
    });
    if (sums.subsetFor) {
      checkAnswer(items, sums.subsetFor(target), expected.has(target), { target, modulus });
    }
  }
}

function drawFew(below) {
  const scale = pick(below, [1n, 1n, 6n, 2n ** 40n]);
  const bits = pick(below, [3, 10, 24, 32]);
  const signed = below(2) === 0;
  const draw = () => scale * BigInt(below(2 ** bits) - (signed ? 2 ** (bits - 1) : 0));
  const values = Array.from({ length: below(9) }, draw);
  const items = { values, counts: values.map(() => pick(below, [0, 1, 1, 1, 2, 3])) };
  const someTotal = values.reduce(
    (sum, value, index) => sum + value * BigInt(below(items.counts[index] + 1)),
    0n,
  );
  return {
    items,
    target: pick(below, [0n, draw(), someTotal, someTotal, someTotal + 1n]),
    nonEmpty: below(2) === 0,
  };
}

export function exact(below) {
  const { items, target, nonEmpty } = drawFew(below);
  const subset = library.findExactSubset(items, target, { nonEmpty });
  checkAnswer(items, subset, allTotals(items, { nonEmpty }).has(target), { target, nonEmpty });
}

export function hugeModulus(below) {
  const { items, target, nonEmpty } = drawFew(below);
  const modulus = BigInt(
    pick(below, [2 ** 31, 2 ** 31 + 1, 2 ** 43, 2 ** 53 - 1, 2 ** 31 + below(2 ** 32)]),
  );
  const expected = allTotals(items, { modulus, nonEmpty }).has(
    ((target % modulus) + modulus) % modulus,
  );
  checkAnswer(items, library.findSubset(items, modulus, target, { nonEmpty }), expected, {
    target,
    modulus,
    nonEmpty,
  });
}

export function zeroSum(below) {
  const n = drawModulus(below, 10);
  const distinct = Array.from({ length: anySize(below, 11) }, () => below(4 * n) - n);
  const items = { values: [], counts: [] };
  const mostCopies = pick(below, [1, 3, n]);
  for (let size = 0; size < 2 * n - 1; size += items.counts.at(-1)) {
    items.values.push(pick(below, distinct));
    items.counts.push(below(mostCopies + 1));
  }
  assert.equal(checkSubset(items, library.zeroSumSubset(items, n), 0, n), n);
}

export function shiftTrees(below) {
  const length = 2 ** below(8);
  const variant = pick(below, VARIANTS);
  const letter = () => pick(below, [0, 0, 0, 0, 0, 1, 2 ** 32 - 1]);
  const strings = Array.from({ length: 3 }, () => Array.from({ length }, letter));
  const trees = strings.map((string) => new library.ShiftTree(string, { variant }));
  for (let round = 0; round < 100; round++) {
    const [a, b, index] = [below(3), below(3), below(length)];
    if (below(2)) {
      trees[a].set(index, (strings[a][index] = below(2) ? letter() : strings[b][index]));
    } else {
      const offset = index * 2 ** below(4);
      trees[a].shift(offset);
      strings[a].unshift(...strings[a].splice(length - (offset % length)));
    }
    const [start, end] = below(2) ? [0, length] : [index, index + below(length - index + 1)];
    const expected = [...strings[a].keys()].filter(
      (at) => at >= start && at < end && strings[a][at] !== strings[b][at],
    );
    assert.deepEqual([...trees[a].diff(trees[b], start, end)], expected);
  }
  for (const tree of trees) tree.dispose();
}
