// One fuzz case of every question on dozens of items, against the textbook table of sizes and totals.

import assert from 'node:assert/strict';
import { range } from '../support/common.js';
import { asListed, checkSubset, closestAmong, matchesAmong, tableOf } from '../support/oracle.js';
import { checked as library, METHODS } from '../support/probe.js';
import { anySize, pick } from './inputs.js';
import { checkEach, someMethods } from './totals.js';

/** Values of one class, as a rule with a few outliers, and with many or few copies. */
function drawItems(below) {
  const [step, spread] = [pick(below, [1, 1, 10, 100, 1009]), anySize(below, 4)];
  const base = pick(below, [0, step - 1, 100_000, -step * below(spread)]);
  const outliers = pick(below, [0, 0, 1, 3]);
  const draw = (index) => base + step * below(spread) + (index < outliers ? below(step) : 0) + 0;
  if (below(3)) return range(20 + below(25), draw);
  const values = range(1 + below(5), draw);
  return { values, counts: values.map(() => anySize(below, 4)) };
}

export function tabled(below, methods = someMethods(below)) {
  const items = drawItems(below);
  const table = tableOf(items);
  const { total, size } = pick(below, table);
  const min = total + pick(below, [0n, 0n, 1n, -3n]);
  const max = min + BigInt(pick(below, [0, 0, anySize(below, 6)]));
  const criteria = pick(below, [
    {},
    {},
    { minSize: size, maxSize: size },
    { minSize: pick(below, [1, size]) },
    { maxSize: size + below(3) },
  ]);
  if (!below(3)) criteria.modulus = pick(below, [anySize(below, 5), anySize(below, 20)]);
  const limited = { ...criteria, effort: 0.002, maxMemory: pick(below, [Infinity, 2 ** 21]) };
  const options = methods === METHODS ? criteria : limited;
  const countOf = (target) =>
    matchesAmong(table, target, criteria).reduce((sum, { count }) => sum + count, 0n);
  const sizes = matchesAmong(table, { min, max }, criteria).map((cell) => cell.size);
  const checkMatch = (match, right) => {
    assert.equal(match === null, right.length === 0);
    if (!match) return;
    const listed = { ...asListed(match), size: checkSubset(items, match, match.total) };
    assert.ok(right.some((cell) => cell.size === listed.size && cell.total === listed.total));
  };
  const smallest = matchesAmong(table, { min, max }, { ...criteria, maxSize: Math.min(...sizes) });
  const countModulus = pick(below, [1n, 1000n, 2n ** 31n, 10n ** 16n, 2n ** 62n]);
  const side = pick(below, ['below', 'above', 'either']);
  return checkEach(methods, [
    () => assert.equal(library.countSubsets(items, { min, max }, options), countOf({ min, max })),
    () =>
      assert.deepEqual(
        library.countSubsetsByTotal(items, { min, max: min + 4n }, { ...options, countModulus }),
        range(5, (index) => countOf(min + BigInt(index)) % countModulus),
      ),
    () =>
      checkMatch(
        library.findSmallestSubset(items, { min, max }, options),
        sizes.length ? smallest : [],
      ),
    () => {
      const [first = null] = library.allSubsets(items, { min, max }, options);
      checkMatch(first, sizes.length ? smallest : []);
    },
    () =>
      checkMatch(
        library.findClosestSubset(items, min, { ...options, side }),
        closestAmong(table, min, { ...criteria, side }),
      ),
    () => {
      const subset = library.findExactSubset(items, min, { effort: options.effort });
      assert.equal(subset !== null, matchesAmong(table, min, {}).length > 0);
      if (subset) checkSubset(items, subset, min);
    },
  ]);
}
