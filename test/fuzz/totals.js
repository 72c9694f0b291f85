// One fuzz case of exact totals, and of the four questions, each with any mix of its methods.

import assert from 'node:assert/strict';
import { range } from '../support/common.js';
import {
  allTotals,
  asListed,
  checkAnswer,
  closestAmong,
  everySubset,
  matchesAmong,
  sumWords,
  wordsHold,
} from '../support/oracle.js';
import { allowing, checked as library, METHODS } from '../support/probe.js';
import { anySize, pick } from './inputs.js';

export const someMethods = (below) => (below(3) ? METHODS.filter(() => below(3)) : METHODS);

/** Draws numbers of a shape on which one of the proofs is near its limit. */
function drawShape(below, bits) {
  const [a, b, top] = [anySize(below, bits / 2), anySize(below, bits / 2), anySize(below, bits)];
  return pick(below, [
    () => below(top),
    () => top + below(a),
    () => a * anySize(below, 4) + (below(8) ? 0 : below(a)),
    () => pick(below, [a, b]) * anySize(below, 3),
    () => 2 ** below(bits),
    () => pick(below, [a, b, top]),
  ]);
}

/** Up to 64 numbers whose totals a bitset holds, a target near a total, and the truth. */
export function drawTotal(below) {
  const shape = drawShape(below, pick(below, [6, 10, 14]));
  const signed = below(3) === 0;
  const values = Array.from(
    { length: anySize(below, 6) },
    () => shape() * (signed && !below(4) ? -1 : 1) + 0,
  );
  const odds = pick(below, [2, 2, 6, 20]);
  const flipped = below(2);
  const total = values.reduce(
    (sum, value) => sum + (Number(below(odds) === 0) ^ flipped) * value,
    0,
  );
  const target = total + pick(below, [0, 0, 1, -1, below(50)]);
  const modulus = values.reduce((sum, value) => sum + Math.abs(value), Math.abs(target) + 1);
  const nonEmpty = below(2) === 0;
  const reachable = wordsHold(sumWords(values, modulus, { nonEmpty }), target, modulus);
  return { values, target, nonEmpty, reachable };
}

/** Returns the answer, or `undefined` if the methods allowed leave it open. */
export function checkTotal({ values, target, nonEmpty, reachable }, methods) {
  let subset;
  try {
    subset = allowing(methods, () => library.findExactSubset(values, target, { nonEmpty }));
  } catch (error) {
    if (
      methods.includes('bitTable') ||
      !/a bounded try found no subset|needs a/.test(error.message)
    ) {
      throw error;
    }
    return undefined;
  }
  checkAnswer(values, subset, reachable, { target, nonEmpty });
  return subset;
}

export function exactMethods(below) {
  checkTotal(drawTotal(below), someMethods(below));
}

/** A few dozen integers of any size, whose totals are few because they come from a small lattice. */
export function hugeItems(below) {
  const huge = () =>
    (BigInt(below(2 ** 32)) << BigInt(pick(below, [20, 31, 50, 200]))) + BigInt(below(2 ** 32));
  const [u, v] = [huge(), huge()];
  const values = Array.from(
    { length: anySize(below, 5) },
    () => u * BigInt(below(4) - 1) + v * BigInt(below(3)),
  );
  const modulus = pick(below, [undefined, 2n ** 64n, 2n ** 63n - 1n, 2n ** 31n + huge()]);
  const target =
    u * BigInt(below(values.length)) + v * BigInt(below(2 * values.length)) + BigInt(!below(5));
  const nonEmpty = below(2) === 0;
  const reachable = allTotals(values, { modulus, nonEmpty }).has(
    modulus ? target % modulus : target,
  );
  const subset = modulus
    ? library.findSubset(values, modulus, target, { nonEmpty })
    : library.findExactSubset(values, target, { nonEmpty });
  checkAnswer(values, subset, reachable, { target, modulus, nonEmpty });
}

export function drawQuestion(below) {
  const shape = drawShape(below, pick(below, [2, 4, 8, 16, 30]));
  const [scale, offset] = [
    pick(below, [1n, 1n, 1n, 6n, 2n ** 45n, 10n ** 25n]),
    pick(below, [0n, 0n, 0n, 2n ** 70n]),
  ];
  const [signOdds, noise] = [pick(below, [1e9, 1e9, 4, 2, 1]), pick(below, [1, 1, 3])];
  const draw = () =>
    (scale * BigInt(shape()) + offset + BigInt(below(noise))) * (below(signOdds) ? 1n : -1n);
  const counted = below(2) === 0;
  const values = Array.from({ length: below(counted ? 6 : 12) }, draw);
  const items = counted
    ? { values, counts: values.map(() => pick(below, [0, 1, 1, 2, 3, 6])) }
    : values;
  const subsets = everySubset(items);
  const near = () =>
    pick(below, subsets).total + pick(below, [0n, 0n, 1n, -1n, scale * BigInt(below(99) - 49)]);
  const criteria = {};
  if (below(2)) {
    criteria.modulus = pick(below, [
      BigInt(anySize(below, 6)),
      BigInt(anySize(below, 20)),
      draw() ** 2n + 1n,
      2n ** 64n,
    ]);
  }
  if (!below(3)) criteria.minSize = below(5);
  if (!below(3)) criteria.maxSize = (criteria.minSize ?? 0) + below(5);
  const [min, max] = [near(), near()].sort((a, b) => (a < b ? -1 : 1));
  const open = criteria.modulus ? [] : [{ min }, { max }, {}];
  const target = pick(below, [
    min,
    max,
    min,
    { min, max },
    { min, max: min + BigInt(below(9)) },
    ...open,
  ]);
  return { items, subsets, criteria, target, aim: near() };
}

/** Runs the checks with only these methods. Returns how many were not refused for the lack of others. */
export function checkEach(methods, checks) {
  const answered = checks.filter((check) => {
    try {
      allowing(methods, check);
      return true;
    } catch (error) {
      if (methods === METHODS || !/out of reach|needs a|a bounded try/.test(error.message)) {
        throw error;
      }
      return false;
    }
  });
  return answered.length;
}

export function questions(below, methods = someMethods(below)) {
  const { items, subsets, criteria, target, aim } = drawQuestion(below);
  const expected = matchesAmong(subsets, target, criteria);
  const fewest = Math.min(...expected.map(({ size }) => size));
  const byKey = (a, b) => (a.key < b.key ? -1 : 1);
  const expectAmong = (match, right) =>
    assert.deepEqual(
      match && asListed(match),
      right.find(({ key }) => key === (match && asListed(match).key)) ?? right[0] ?? null,
    );
  const totals = range(anySize(below, 4), (index) => aim - 2n + BigInt(index));
  return checkEach(methods, [
    () => {
      const all = Array.from(library.allSubsets(items, target, criteria), asListed);
      assert.ok(all.every(({ size }, at) => at === 0 || size >= all[at - 1].size));
      assert.deepEqual(all.toSorted(byKey), expected.sort(byKey));
    },
    () => assert.equal(library.countSubsets(items, target, criteria), BigInt(expected.length)),
    () =>
      assert.deepEqual(
        library.countSubsetsByTotal(items, { min: totals[0], max: totals.at(-1) }, criteria),
        totals.map((total) => BigInt(matchesAmong(subsets, total, criteria).length)),
      ),
    () =>
      expectAmong(
        library.findSmallestSubset(items, target, criteria),
        expected.filter(({ size }) => size === fewest),
      ),
    ...['below', 'above', 'either'].map((side) => () => {
      const sided = { ...criteria, side };
      expectAmong(library.findClosestSubset(items, aim, sided), closestAmong(subsets, aim, sided));
    }),
  ]);
}
