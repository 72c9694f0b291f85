// Fuzz cases with a number at which arithmetic changes in any position that a caller controls.

import assert from 'node:assert/strict';
import { range } from '../support/common.js';
import { heavyClosest, heavyMatches } from '../support/heavy-oracle.js';
import { checkSubset } from '../support/oracle.js';
import { checked as library } from '../support/probe.js';
import { asCallerWould, bigBelow, totalOf } from './edges.js';
import { pick } from './inputs.js';

export const EDGES = [31, 32, 51, 53, 61, 63, 64].flatMap((bits) =>
  [-1n, 0n, 1n].map((step) => 2n ** BigInt(bits) + step),
);
export const POSITIONS = [
  'single',
  'value',
  'copies',
  'taken',
  'target',
  'width',
  'modulus',
  'minSize',
  'maxSize',
  'countModulus',
];

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const least = (a, b) => (a < b ? a : b);
const sizeOf = ({ counts }) => totalOf(counts);

/** A few single items and one entry with copies. `placed` has the numbers for some of the positions. */
function drawQuestion(below, placed) {
  const small = () => BigInt(1 + below(40));
  const signed = (number) => (below(3) ? number : -number);
  const singles = range(below(4), () => signed(small()));
  if (placed.single) singles.push(signed(placed.single), ...range(below(2), () => placed.single));
  const value = signed(placed.value ?? small());
  const most = placed.taken ?? placed.minSize ?? placed.maxSize;
  const copies = placed.copies ?? (most ? most + pick(below, [0n, 1n, most, 0n]) : small());
  const taken = least(most ?? pick(below, [small(), copies, bigBelow(below, copies)]), copies);
  const planted = totalOf(singles.filter(() => below(2))) + value * (taken - BigInt(below(2)));
  const min = placed.target ? signed(placed.target) : planted + BigInt(below(4) === 0);
  const modulus = placed.modulus ?? (below(5) || placed.width ? undefined : small());
  const max = modulus ? min : min + (placed.width ?? pick(below, [0n, 0n, small()]));

  const criteria = { modulus };
  if (placed.minSize) criteria.minSize = Number(least(placed.minSize, SAFE));
  if (placed.maxSize) criteria.maxSize = Number(least(placed.maxSize, SAFE));
  if (criteria.minSize > criteria.maxSize) criteria.minSize = criteria.maxSize;
  return { heavy: { singles, value, copies }, target: { min, max }, criteria };
}

/** The copies of one entry in a subset are a number. `hasToRefuse` says whether no number would do. */
function isAnswered(check, hasToRefuse) {
  try {
    check();
    return true;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return /more than 2\^53 - 1 copies/.test(error.message) && hasToRefuse();
  }
}

/** Asks every function. Returns the names of those that refused where there is an answer to give. */
export function checkPlaced(below, placed, limits) {
  const { heavy, target, criteria: plain } = drawQuestion(below, placed);
  const criteria = { ...plain, ...limits };
  const { modulus, minSize = 0, maxSize = Infinity } = criteria;
  const items = {
    values: asCallerWould([...heavy.singles, heavy.value]),
    counts: asCallerWould([...heavy.singles.map(() => 1n), heavy.copies]),
  };
  const { count, leastSize } = heavyMatches(heavy, target, criteria);
  const one = { min: target.min, max: target.min };
  const countModulus = placed.countModulus && least(placed.countModulus, 2n ** 62n);
  const reduced = (number) => (countModulus ? number % countModulus : number);
  const sided = {
    ...criteria,
    modulus: undefined,
    side: pick(below, ['below', 'above', 'either']),
  };
  const checkSmallest = (match = null) => {
    assert.equal(match && sizeOf(match), leastSize ?? null);
    if (!match) return;
    checkSubset(items, match, match.total);
    if (modulus) checkSubset(items, match, target.min, modulus);
    else assert.ok(match.total >= target.min && match.total <= target.max);
  };
  const checks = {
    countSubsets() {
      const matches = library.countSubsets(items, target, { ...criteria, countModulus });
      assert.equal(matches, reduced(count));
    },
    countSubsetsByTotal() {
      const totals = range(3, (step) => target.min + BigInt(step));
      assert.deepEqual(
        library.countSubsetsByTotal(
          items,
          { ...one, max: totals[2] },
          { ...criteria, countModulus },
        ),
        totals.map((min) => reduced(heavyMatches(heavy, { min, max: min }, criteria).count)),
      );
    },
    findSmallestSubset: () => checkSmallest(library.findSmallestSubset(items, target, criteria)),
    allSubsets: () => checkSmallest(library.allSubsets(items, target, criteria).next().value),
    findSubset() {
      const subset = modulus
        ? library.findSubset(items, modulus, target.min, limits)
        : library.findExactSubset(items, target.min, limits);
      assert.equal(subset !== null, heavyMatches(heavy, one, { modulus }).count > 0n);
      if (subset) checkSubset(items, subset, target.min, modulus);
    },
    findClosestSubset() {
      const match = library.findClosestSubset(items, target.min, sided);
      const total = heavyClosest(heavy, target.min, sided);
      if (total === undefined) return assert.equal(match, null);
      checkSubset(items, match, total);
      assert.equal(BigInt(match.total), total);
      assert.ok(sizeOf(match) >= minSize && sizeOf(match) <= maxSize);
    },
  };
  const safe = { ...heavy, copies: least(heavy.copies, SAFE) };
  const hasToRefuse = {
    findSmallestSubset: () => heavyMatches(safe, target, criteria).leastSize !== leastSize,
    allSubsets: () => leastSize > SAFE,
    findSubset: () => heavyMatches(safe, one, { modulus }).count === 0n,
    findClosestSubset: () =>
      heavyClosest(safe, target.min, sided) !== heavyClosest(heavy, target.min, sided),
  };
  // In a ring, a count takes a row for each size.
  const hasTooManySizes = modulus && (minSize > 0 || maxSize < Infinity);
  return Object.keys(checks).filter(
    (name) =>
      !isAnswered(checks[name], hasToRefuse[name]) &&
      !(hasTooManySizes && name.startsWith('count')),
  );
}

/** Edges in two or three positions at once. */
export function magnitudes(below) {
  const placed = range(2 + below(2), () => [pick(below, POSITIONS), pick(below, EDGES)]);
  checkPlaced(below, Object.fromEntries(placed), { effort: 0.002 });
}
