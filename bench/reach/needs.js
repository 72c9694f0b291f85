// For each heuristic, a question that needs it: without it, the question is refused or takes twice as long.
// The names are the switches of the checked build. Most questions are among those that `reach` draws.

import { bigBelow, totalOf } from '../../test/fuzz/edges.js';
import { generator } from '../../test/fuzz/inputs.js';
import { range } from '../../test/support/common.js';
import { totalFamilies, uniformValues } from '../problems.js';
import { ALL_CHANGES, drawQuestion } from './questions.js';

const drawn = (seed) => () => drawQuestion(seed, ALL_CHANGES[seed]);

const exactly = (items, target, options) => ({
  name: 'findExactSubset',
  items,
  target,
  options: { nonEmpty: false, ...options },
});

/** Modulo 16 the items are 0, but for fourteen that are 1. The target is 15. */
function missingResidue() {
  const values = uniformValues(1014, 1e9, 1).map((value, index) => 16 * value + Number(index < 14));
  return exactly(values, 16e11 + 15);
}

function unlimitedCopies() {
  const { values, target } = totalFamilies.somatoth(10_000);
  return exactly(values, target);
}

/** Values so close together that the totals of two sizes leave a gap, in which the target lies. */
function sizeGaps() {
  const { values, target } = totalFamilies.avis(1000);
  return exactly(values, target);
}

/** The tiny values outlast the differencing, so that any one core has a match about half the time. */
export function coreRetries(seed = 2) {
  const below = generator(seed);
  const bitsAt = (index) => (index < 30 ? 4n : index % 2 ? 36n : 48n);
  const values = range(300, (index) => 1n + bigBelow(below, 2n ** bitsAt(index)));
  const counts = values.map(() => 1 + below(2));
  const taken = values.map((value, index) => value * BigInt(below(counts[index] + 1)));
  return exactly({ values, counts }, totalOf(taken));
}

function longLastTurn() {
  const below = generator(4);
  const values = range(550, () => below(2 ** 24) * 2 ** 24 + below(2 ** 24));
  return exactly({ values, counts: values.map(() => 3) }, totalOf(values.slice(0, 5)));
}

function oneOrTwoBundles() {
  const below = generator(1);
  const values = range(1000, () => bigBelow(below, 2n ** 128n));
  return exactly(
    { values, counts: values.map(() => 1e6) },
    (values[3] << 18n) + (values[50] << 10n),
  );
}

/** Multiples of 10, but for one value. The target needs that one. */
function outliers() {
  const items = uniformValues(10_000, 1e6, 5).map((value, index) => 10 * value + (index ? 0 : 3));
  return { name: 'findSmallestSubset', items, target: totalOf(items.slice(0, 7)), options: {} };
}

function twoLists() {
  const values = uniformValues(16, 1e9, 1);
  return exactly(values, totalOf(values) / 2n);
}

/** The smallest match has 52 items, whose total goes round the ring many times. */
function residuePruning() {
  const items = range(200, (index) => (index + 1) * 54_321);
  return { name: 'allSubsets', items, target: 54_321 * 9000, options: { modulus: 30_011 } };
}

function merging() {
  const below = generator(4);
  const large = range(70, (index) => bigBelow(below, index % 2 ? 2n ** 48n : 2n ** 36n));
  const values = [...range(15, () => 1n), ...large];
  return exactly(values, totalOf(values.filter(() => below(2))));
}

export function bundleRetry(seed = 21) {
  const below = generator(seed);
  const values = range(110, (index) => bigBelow(below, 2n ** (index < 60 ? 47n : 20n)));
  const counts = range(110, (index) => (index < 60 ? 100 : 1));
  return exactly({ values, counts }, totalOf(values.filter(() => below(7) === 0)));
}

/** Both signs and three widths, with many copies. The target takes a twentieth of the entries whole. */
export function balancedFill(seed = 11) {
  const below = generator(seed);
  const limitAt = (index) => 2n ** [30n, 65n, 100n][index % 3];
  const values = range(500, (index) => (below(2) ? 1n : -1n) * bigBelow(below, limitAt(index)));
  const counts = values.map(() => 1 + below(1e6));
  const taken = values.map((value, index) => (below(20) ? 0n : value * BigInt(counts[index])));
  return exactly({ values, counts }, totalOf(taken));
}

function firstEntries() {
  const values = uniformValues(140_000, 2 ** 50, 6);
  return exactly(values, totalOf(values) / 3n);
}

/** Each gives a question in the form of `drawQuestion`. */
export const NEEDED_BY = {
  twoLists,
  differencing: drawn(1148),
  coreRetries,
  oneOrTwo: drawn(371),
  slidingWindow: drawn(1498),
  sizeGaps,
  missingResidue,
  unlimitedCopies,
  shortBacktracking: drawn(2079),
  backtracking: drawn(2876),
  wideBacktracking: drawn(2391),
  partialMeeting: drawn(238),
  widePartialMeeting: drawn(2075),
  lattice: drawn(848),
  sparseDynamic: drawn(2461),
  modularEngine: drawn(2541),
  oneOrTwoBundles,
  bundleBacktracking: drawn(3339),
  bundleRetry,
  anyMatch: drawn(2125),
  withoutMaxSize: drawn(3237),
  withoutMinSize: drawn(3487),
  outside: drawn(4109),
  radius: drawn(2889),
  laps: drawn(3877),
  firstItem: drawn(222),
  merging,
  wideOneOrTwo: drawn(2104),
  firstEntries,
  commonSpacing: drawn(2479),
  lightBundles: drawn(2270),
  balancedFill,
  lightEntries: drawn(3712),
  nearerEnd: drawn(4155),
  differences: drawn(1677),
  hashFilter: drawn(3685),
  scrambling: drawn(3670),
  moreItems: drawn(2181),
  spacedValues: drawn(2276),
  outliers,
  longLastTurn,
  densePruning: drawn(3526),
  sparsePruning: drawn(2460),
  residuePruning,
  deadEnds: drawn(3434),
};
