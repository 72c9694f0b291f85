// Questions that need the right method, and are then easy. Each is [name, call, check]; `check` gets
// the call's answer, and throws if that is wrong. The benchmark times them, and the tests check them.

import {
  countSubsets,
  findClosestSubset,
  findExactSubset,
  findSmallestSubset,
  findSubset,
} from 'modular-subset-sum';
import assert from 'node:assert/strict';
import { totalOf } from '../test/fuzz/edges.js';
import { checkSubset } from '../test/support/oracle.js';
import { uniformValues } from './problems.js';

const everyNth = (values, step) => values.filter((_, index) => index % step === 1);
const copies = (length, value) => new Array(length).fill(value);

export function random64(length, seed) {
  const halves = uniformValues(2 * length, 2 ** 32, seed).map((half) => BigInt(half - 1));
  return halves.slice(length).map((high, index) => (high << 32n) | halves[index]);
}

function exact(name, items, target, modulus) {
  const call = (limits) =>
    modulus ? findSubset(items, modulus, target, limits) : findExactSubset(items, target, limits);
  return [`exact: ${name}`, call, (subset) => checkSubset(items, subset, target, modulus)];
}

function smallest(name, items, target, mostSize) {
  const check = (match) => assert.ok(checkSubset(items, match, target) <= mostSize);
  return [`smallest: ${name}`, (limits) => findSmallestSubset(items, target, limits), check];
}

/** Half of the total. No subset is nearer, as the count shows. */
function split(name, items, criteria) {
  const target = totalOf(items) / 2n;
  const check = (match) => {
    const size = checkSubset(items, match, match.total);
    assert.ok(size >= (criteria.minSize ?? 0) && size <= (criteria.maxSize ?? Infinity));
    const gap = BigInt(match.total) - target;
    const nearer = (gap < 0n ? -gap : gap) - 1n;
    if (nearer < 0n) return;
    const range = { min: target - nearer, max: target + nearer };
    assert.equal(countSubsets(items, range, { ...criteria, effort: 10 }), 0n);
  };
  const call = (limits) => findClosestSubset(items, target, { ...criteria, ...limits });
  return [`closest: ${name}`, call, check];
}

function count(name, items, target, criteria, expected) {
  const call = (limits) => countSubsets(items, target, { ...criteria, ...limits });
  return [`count: ${name}`, call, (matches) => assert.equal(matches, expected())];
}

function exactCases(seed) {
  const three = uniformValues(3, 9e8, seed).map((value) => value + 1e8);
  const steep = [];
  for (const extra of uniformValues(60, 3, seed)) steep.push(totalOf(steep) + BigInt(extra));
  const prices = uniformValues(500, 200_000, seed).map((value) => (value + 900_000) * 100 + 99);
  const large = uniformValues(1000, 1e12, seed);
  return [
    exact(
      'three values, thirty times each',
      three.flatMap((value) => copies(30, value)),
      11 * three[0] + 17 * three[1] + 23 * three[2],
    ),
    exact(
      '60 superincreasing, modulo more',
      steep,
      totalOf(everyNth(steep, 2)),
      totalOf(steep) + 9n,
    ),
    exact('a third of 500 ending in .99', prices, totalOf(everyNth(prices, 3))),
    exact('half of 1,000, modulo 2^64', large, totalOf(everyNth(large, 2)), 2n ** 64n),
  ];
}

function smallestCases(seed) {
  const prices = uniformValues(1000, 100, seed).map((value) => value * 100 - 1);
  const coins = [...uniformValues(20, 500, seed).map((value) => 10 * value), 1001];
  const till = new Map(coins.map((coin) => [coin, Number.MAX_SAFE_INTEGER]));
  const round = uniformValues(10_000, 1e6, seed).map((value) => 10 * value);
  const oneOdd = round.with(5000, round[5000] + 3);
  const threeOdd = oneOdd.with(5001, round[5001] + 4).with(9, round[9] + 7);
  const scales = [...copies(5000, 10n ** 18n), ...copies(5000, 1)];
  return [
    smallest('1,000 prices ending in .99', prices, 500_000, 100),
    smallest('unlimited coins, one of them odd', till, 1_234_569, 1300),
    smallest('seven of 10,000, one odd', oneOdd, totalOf(oneOdd.slice(4997, 5004)), 7),
    smallest('seven of 10,000, three odd', threeOdd, totalOf(threeOdd.slice(4997, 5004)), 7),
    smallest('1,500 of 10^18, beside ones', scales, 1500n * 10n ** 18n + 7n, 1507),
  ];
}

function closestCases(seed) {
  const round = uniformValues(60, 1e5, seed).map((value, index) => 10 * value + (index ? 0 : 3));
  return [
    split('42 up to 10^12, maxSize 42', uniformValues(42, 1e12, seed), { maxSize: 42 }),
    split('two teams of 22', uniformValues(44, 1e12, seed), { minSize: 22, maxSize: 22 }),
    split('two teams of 30, one odd', round, { minSize: 30, maxSize: 30 }),
    split('40 of 64 bits', random64(40, seed), {}),
  ];
}

function countCases(seed) {
  const hundred = uniformValues(100, 9e5, seed).map((value) => value + 1e5);
  const wide = random64(22, seed);
  const half = (totalOf(wide) - 1n) / 2n;
  const below = (max) => countSubsets(hundred, { max });
  const near = totalOf(hundred) - totalOf(hundred.slice(0, 3));
  // A subset is below half of the total exactly if its complement is above.
  const ties = totalOf(wide) % 2n ? () => 0n : () => countSubsets(wide, half + 1n);
  return [
    count('from 500,000 up', hundred, { min: 5e5 }, {}, () => 2n ** 100n - below(499_999)),
    count('every subset', hundred, {}, {}, () => 2n ** 100n),
    count('near the greatest, minSize 1', hundred, near, { minSize: 1 }, () =>
      countSubsets(hundred, totalOf(hundred) - near),
    ),
    count('up to half, 22 of 64 bits', wide, { max: half }, {}, () => (2n ** 22n - ties()) / 2n),
  ];
}

export function hardCases(seed) {
  return [exactCases, smallestCases, closestCases, countCases].flatMap((cases) => cases(seed));
}

/** Within 64 MiB. */
export function leanCases(seed) {
  const [few, fifty] = [44, 50].map((length) => uniformValues(length, 1e15, seed));
  const invoices = uniformValues(100, 1e9, seed);
  return [
    split('44 up to 10^15', few, {}),
    count('44 up to 10^15', few, totalOf(everyNth(few, 2)), {}, () => 1n),
    exact('50 up to 10^15', fifty, totalOf(everyNth(fifty, 2))),
    smallest('four of 100 invoices', invoices, totalOf(invoices.slice(0, 4)), 4),
  ];
}
