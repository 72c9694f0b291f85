// Fuzz cases beyond the reach of trying every subset: many items, and numbers of every size.

import assert from 'node:assert/strict';
import { asListed, checkSubset, closestAmong, matchesAmong } from '../support/oracle.js';
import { checked as library } from '../support/probe.js';
import { asCallerWould, bigBelow, drawValues, nearEdge, totalOf } from './edges.js';
import { anySize, pick } from './inputs.js';

const sizeOf = (subset) => subset && subset.counts.reduce((sum, count) => sum + count, 0);
const someModulus = (below) => pick(below, [undefined, nearEdge(below)]);

function firstOf(matches) {
  const [first = null] = matches;
  return first;
}

/** Every subset of at most `most` items, in the form of `everySubset`. */
function smallSubsets(values, most) {
  const subsets = [{ key: '', size: 0, total: 0n }];
  values.forEach((value, index) => {
    for (const { key, size, total } of subsets.filter(({ size }) => size < most)) {
      subsets.push({ key: `${key}${index}x1 `, size: size + 1, total: total + BigInt(value) });
    }
  });
  return subsets;
}

/** Many items, of which a match has so few that all matches can be listed. */
export function fewOfMany(below) {
  const maxSize = pick(below, [1, 1, 2, 2, 3]);
  const values = asCallerWould(drawValues(below, 20 + below([0, 200, 70, 10][maxSize])));
  const subsets = smallSubsets(values, maxSize);
  const criteria = { modulus: someModulus(below), minSize: below(2), maxSize };
  const near = () => pick(below, subsets).total + pick(below, [0n, 0n, 1n, -1n]);
  const min = near();
  const target = pick(below, [min, { min, max: min + BigInt(anySize(below, 30)) }]);
  const expected = matchesAmong(subsets, target, criteria);

  const keys = Array.from(library.allSubsets(values, target, criteria), (m) => asListed(m).key);
  assert.deepEqual(keys.sort(), expected.map(({ key }) => key).sort());
  assert.equal(library.countSubsets(values, target, criteria), BigInt(expected.length));
  assert.equal(
    sizeOf(library.findSmallestSubset(values, target, criteria)) ?? Infinity,
    Math.min(...expected.map(({ size }) => size)),
  );
  const aim = near() + pick(below, [0n, bigBelow(below, nearEdge(below))]);
  const sided = { ...criteria, side: pick(below, ['below', 'above', 'either']) };
  const closest = library.findClosestSubset(values, aim, sided);
  const right = closestAmong(subsets, aim, sided).map(({ key }) => key);
  assert.ok(closest ? right.includes(asListed(closest).key) : right.length === 0);
}

/** The target is the total of some of the items, so no function may deny it. */
export function planted(below) {
  const values = asCallerWould(drawValues(below, 10 + below(14)));
  const odds = pick(below, [2, 2, 6]);
  const chosen = values.filter(() => below(odds) === 0);
  const modulus = someModulus(below);
  const target = totalOf(chosen) + (modulus ?? 0n) * BigInt(below(5) - 2);
  const size = chosen.length;
  const bounds = pick(below, [{}, { maxSize: size }, { minSize: size, maxSize: size }]);
  const criteria = { modulus, ...bounds };

  const any = modulus
    ? library.findSubset(values, modulus, target)
    : library.findExactSubset(values, target);
  checkSubset(values, any, target, modulus);
  const smallest = library.findSmallestSubset(values, target, criteria);
  assert.ok(checkSubset(values, smallest, target, modulus) <= size);
  checkSubset(values, library.findClosestSubset(values, target, criteria), target, modulus);
  assert.ok(library.countSubsets(values, target, criteria) >= 1n);
}

/** What every way to ask must agree on. */
function answers(items, target, criteria) {
  const { modulus, minSize } = criteria;
  const options = { nonEmpty: minSize > 0 };
  const any = modulus
    ? library.findSubset(items, modulus, target, options)
    : library.findExactSubset(items, target, options);
  const smallest = library.findSmallestSubset(items, target, criteria);
  const count = library.countSubsets(items, target, criteria);
  const first = firstOf(library.allSubsets(items, target, criteria));
  const found = [smallest !== null, first !== null, count > 0n];
  if (modulus) found.push(library.hasSubset(items, modulus, target, options));
  assert.deepEqual(new Set(found), new Set([any !== null]));
  assert.equal(sizeOf(first), sizeOf(smallest));
  for (const subset of [any, smallest, first].filter(Boolean)) {
    assert.ok(checkSubset(items, subset, target, modulus) >= minSize);
  }
  return { size: sizeOf(smallest), count };
}

/** One question, asked of every function, in every form, with and without what changes nothing. */
export function agreement(below) {
  const many = below(2) === 0;
  const distinct = many
    ? Array.from({ length: 10 + below(60) }, () => BigInt(below(200) - below(2) * below(50)))
    : drawValues(below, 1 + below(9));
  const scale = many ? pick(below, [1n, 1n, nearEdge(below) / 5000n, nearEdge(below)]) : 1n;
  const values = asCallerWould([...new Set(distinct)].map((value) => value * scale));
  const counts = values.map(() => pick(below, [1, 1, 1, 2, 3]));
  const list = values.flatMap((value, index) => new Array(counts[index]).fill(value));
  const target = totalOf(list.filter(() => !below(3))) * BigInt(below(8) > 0) + BigInt(!below(4));
  const minSize = below(2);
  const span = totalOf(list.map((value) => (value < 0 ? -value : value)));

  const expected = answers(list, target, { minSize });
  const unwrapped = span + (target < 0n ? -target : target) + pick(below, [1n, nearEdge(below)]);
  assert.deepEqual(answers(list, target, { minSize, modulus: unwrapped }), expected);
  assert.deepEqual(answers(list, target, { minSize, maxSize: list.length }), expected);
  const columns = answers({ values, counts }, target, { minSize });
  const map = new Map(values.map((value, index) => [value, counts[index]]));
  assert.deepEqual(answers(map, target, { minSize }), columns);
  assert.equal(columns.size, expected.size);
}

/** Copies that just fill a subgroup, or just fail to: where `hasSubset` has a theorem to go by. */
export function fullCycles(below) {
  const order = pick(below, [65, 4096, 8192, 8193, 20_011]);
  const stride = pick(below, [1, 1, 2, 128]);
  const modulus = order * stride;
  const items = new Map([[stride, order - below(3)]]);
  if (below(3) === 0) items.set(below(modulus), below(3));
  const target = pick(below, [0, 0, -stride, below(modulus)]);
  const options = { nonEmpty: below(3) > 0 };
  const byTree = library.hasSubset(items, modulus, target, { ...options, algorithm: 'las-vegas' });
  const subset = library.findSubset(items, modulus, target, options);
  assert.equal(library.hasSubset(items, modulus, target, options), byTree);
  assert.equal(subset !== null, byTree);
  if (subset) checkSubset(items, subset, target, modulus);
}
