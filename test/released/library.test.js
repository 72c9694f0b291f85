// Gives a release and today's build the same calls. What the release answered rightly still holds.

import * as today from 'modular-subset-sum';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ledger, totalFamilies } from '../../bench/problems.js';
import { asCallerWould, drawValues, nearEdge, totalOf } from '../fuzz/edges.js';
import { anySize, drawItems, drawModulus, generator, pick } from '../fuzz/inputs.js';
import { drawQuestion, drawTotal } from '../fuzz/totals.js';
import { ALGORITHMS, range, VARIANTS } from '../support/common.js';
import { asListed, checkSubset, matchesAmong } from '../support/oracle.js';
import { folderOf, RELEASES } from './releases.js';

const CASES = Number(process.env.CASES ?? 200);
/** A release is stopped after this many reports of progress, and then counts as refusing. */
const PATIENCE = 600;

const sizeOf = ({ counts }) => counts.reduce((sum, count) => sum + count, 0);

/** Checks a subset, and leaves of it what any right one has. */
function someSubset(items, subset, target, modulus, { nonEmpty = false }) {
  return subset && checkSubset(items, subset, target, modulus) >= Number(nonEmpty);
}

function checkMatch(items, match, target, criteria) {
  checkSubset(items, match, match.total);
  expect(matchesAmong([asListed(match)], target, criteria)).toHaveLength(1);
  return match;
}

/** Questions on too many items for brute force. The target is a total, or beside one. */
function drawLarger(below) {
  const items = pick(below, [
    () => drawTotal(below).values,
    () => ledger(20 + below(200), below(99), below(2) === 0).values,
    () => asCallerWould(drawValues(below, 10 + below(20))),
    () => totalFamilies[pick(below, Object.keys(totalFamilies))](24 + below(2) * 60, 1).values,
  ])();
  const odds = pick(below, [2, 8, 30]);
  const aim = totalOf(items.filter(() => !below(odds))) + BigInt(below(3) === 0);
  const criteria = pick(below, [{}, {}, { minSize: below(4) }, { maxSize: below(12) }]);
  if (!below(3)) criteria.modulus = pick(below, [anySize(below, 20), nearEdge(below)]);
  return { items, criteria, aim, target: pick(below, [aim, aim, { min: aim, max: aim + 9n }]) };
}

const drawAny = (below) => pick(below, [drawQuestion, drawLarger])(below);

/** Each draws a call, and returns a function that makes it and gives what must not change. */
const CALLS = {
  subsetSums(below) {
    const modulus = drawModulus(below, pick(below, [8, 14, 20]));
    const items = drawItems(below, modulus);
    const options = { algorithm: pick(below, ALGORITHMS), seed: 1, witnesses: !below(3) };
    const target = below(modulus);
    return ({ subsetSums, ResidueSet }) => {
      const sums = subsetSums(items, modulus, options);
      const stored = ResidueSet.from(sums.words, modulus);
      const witness =
        sums.subsetFor && someSubset(items, sums.subsetFor(target), target, modulus, {});
      const words = Buffer.from(sums.words.slice().buffer).toString('hex');
      return [Object.keys(sums), words, sums.size, stored.size, sums.has(target), witness];
    };
  },
  findSubset(below) {
    const { items, aim } = drawAny(below);
    const modulus = pick(below, [drawModulus(below, 22), 2 ** 40 + below(99), nearEdge(below)]);
    const [target, nonEmpty] = [pick(below, [aim, aim, 0]), !below(2)];
    return ({ findSubset, hasSubset }, onProgress) => {
      const options = { nonEmpty, onProgress };
      const subset = findSubset(items, modulus, target, options);
      const has = hasSubset(items, modulus, target, options);
      return [someSubset(items, subset, target, modulus, options), has];
    };
  },
  findExactSubset(below) {
    const { items, aim } = drawAny(below);
    const [target, nonEmpty] = [pick(below, [aim, aim, 0]), !below(2)];
    return ({ findExactSubset }, onProgress) => {
      const subset = findExactSubset(items, target, { nonEmpty, onProgress });
      return someSubset(items, subset, target, undefined, { nonEmpty });
    };
  },
  zeroSumSubset(below) {
    const n = drawModulus(below, 8);
    const items = range(2 * n - 1, () => below(4 * n) - n);
    return ({ zeroSumSubset }) => checkSubset(items, zeroSumSubset(items, n), 0, n);
  },
  ShiftTree(below) {
    const length = 2 ** below(8);
    const strings = range(2, () => range(length, () => below(3)));
    const [variant, offset, index] = [pick(below, VARIANTS), below(999) - 500, below(length)];
    return ({ ShiftTree }) => {
      const [a, b] = strings.map((string) => new ShiftTree(string, { variant }));
      a.shift(offset);
      b.set(index, 7);
      return [a.diff(b), a.toArray(), b.get(index), [...a.allShifts()], a.dispose(), b.dispose()];
    };
  },
  findSmallestSubset(below) {
    const { items, target, criteria } = drawAny(below);
    return ({ findSmallestSubset }, onProgress) => {
      const match = findSmallestSubset(items, target, { ...criteria, onProgress });
      return match && sizeOf(checkMatch(items, match, target, criteria));
    };
  },
  findClosestSubset(below) {
    const { items, aim, criteria } = drawAny(below);
    const side = pick(below, ['below', 'above', 'either']);
    const modulus = BigInt(criteria.modulus ?? 0);
    return ({ findClosestSubset }, onProgress) => {
      const match = findClosestSubset(items, aim, { ...criteria, side, onProgress });
      const total = match && BigInt(checkMatch(items, match, match.total, criteria).total);
      return match && modulus ? ((total % modulus) + modulus) % modulus : total;
    };
  },
  allSubsets(below) {
    const { items, target, criteria } = drawAny(below);
    return ({ allSubsets }, onProgress) => {
      const matches = [];
      for (const match of allSubsets(items, target, { ...criteria, onProgress })) {
        // Which matches of one size come first may change.
        if (matches.push(checkMatch(items, match, target, criteria)) > 20) {
          return matches.map(sizeOf);
        }
      }
      return [matches.map(sizeOf), matches.map((match) => asListed(match).key).sort()];
    };
  },
  countSubsets(below) {
    const { items, target, criteria } = drawAny(below);
    return ({ countSubsets }, onProgress) =>
      countSubsets(items, target, { ...criteria, onProgress });
  },
};

/** Nothing, if it refused the call. */
function answerOf(release, call, patience = PATIENCE) {
  let reports = 0;
  try {
    const answer = call(release, () => {
      if (reports++ > patience) throw new RangeError('too slow');
    });
    return { answer };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

describe.each(RELEASES)('%s', async (commit) => {
  const release = await import(join(folderOf(commit), 'build/index.js'));

  test('its exports are still there', () => {
    expect(Object.keys(today)).toEqual(expect.arrayContaining(Object.keys(release)));
  });

  test.each(Object.keys(CALLS).filter((name) => name in release))(
    '%s answers as it did',
    (name) => {
      let answered = 0;
      for (let seed = 0; seed < CASES; seed++) {
        const call = CALLS[name](generator(seed));
        const before = answerOf(release, call);
        if (!before) continue;
        answered++;
        expect(answerOf(today, call, Infinity), `seed ${seed}`).toEqual(before);
      }
      expect(answered).toBeGreaterThan(CASES / 3);
    },
  );
});
