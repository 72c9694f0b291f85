// More wide items than meeting in the middle takes.

import {
  findClosestSubset,
  findExactSubset,
  findSmallestSubset,
  findSubset,
} from 'modular-subset-sum';
import { expect, test } from 'vitest';
import { bigBelow, totalOf } from '../../../fuzz/edges.js';
import { generator, pick } from '../../../fuzz/inputs.js';
import { range } from '../../../support/common.js';
import { checkSubset } from '../../../support/oracle.js';

/** Every size and total of values `first + step * place`, by ascending size. Bit s of a row is s steps. */
function listTotals(first, step, places, counts) {
  const rows = [1n];
  places.forEach((place, index) => {
    for (let copy = 0; copy < counts[index]; copy++) {
      for (let size = rows.push(0n) - 1; size > 0; size--) {
        rows[size] |= rows[size - 1] << BigInt(place);
      }
    }
  });
  return rows.flatMap((row, size) =>
    [...row.toString(2)]
      .reverse()
      .flatMap((bit, steps) =>
        bit === '1' ? { size, total: first * BigInt(size) + step * BigInt(steps) } : [],
      ),
  );
}

test.each(range(12))('values with a large common step, seed %d', (seed) => {
  const below = generator(seed);
  const step = 2n ** 80n + bigBelow(below, 2n ** 80n);
  // Near a fraction of the step, the totals of several sizes lie close together.
  const first = pick(below, [bigBelow(below, step), step / 3n + 1n]) - step * BigInt(below(3) * 9);
  const places = range(70, (index) => index + (index > 60 ? 9 : 0));
  const counts = places.map(() => (below(9) ? 1 : 2));
  const items = { values: places.map((place) => first + step * BigInt(place)), counts };
  const all = listTotals(first, step, places, counts);
  for (let round = 0; round < 10; round++) {
    const { size, total } = pick(below, all);
    const min = total + pick(below, [0n, 0n, 1n, -1n, -9n]);
    const max = min + pick(below, [0n, 0n, 1n, 20n, step - 2n]);
    const minSize = pick(below, [0, 0, size, size + 1]);
    const maxSize = Math.max(pick(below, [Infinity, size, size - 1]), minSize);
    const sized = all.filter(({ size }) => size >= minSize && size <= maxSize);
    const expected = sized.find(({ total }) => total >= min && total <= max);
    const match = findSmallestSubset(items, { min, max }, { minSize, maxSize });
    expect(match && checkSubset(items, match, match.total)).toBe(expected?.size ?? null);
    expect(!match || (match.total >= min && match.total <= max)).toBe(true);

    const nearest = all.reduce(
      (best, { total }) => (total <= min && total > best ? total : best),
      -step * 9999n,
    );
    expect(BigInt(findClosestSubset(items, min, { side: 'below' }).total)).toBe(nearest);
    expect(findExactSubset(items, min) !== null).toBe(nearest === min);
  }
});

test.each(range(6))('the same under a modulus, in each lap of the ring, seed %d', (seed) => {
  const below = generator(seed);
  const step = 2n ** 80n + bigBelow(below, 2n ** 80n);
  const first = bigBelow(below, step) - step * BigInt((seed % 3) * 45);
  const places = range(90, (index) => index);
  const values = places.map((place) => first + step * BigInt(place));
  const modulus = step * 200n + bigBelow(below, step * 200n);
  const reduce = (total) => ((total % modulus) + modulus) % modulus;
  const totals = listTotals(
    first,
    step,
    places,
    places.map(() => 1),
  ).map(({ total }) => total);
  const residues = new Set(totals.map(reduce));
  const [lowest, highest] = [-1n, 1n].map((sign) => totalOf(values.filter((v) => v * sign > 0n)));
  for (const total of [lowest, highest, pick(below, totals), pick(below, totals)]) {
    checkSubset(values, findSubset(values, modulus, total), total, modulus);
    expect(findSubset(values, modulus, total + 1n) !== null).toBe(residues.has(reduce(total + 1n)));
  }
});

test.each([
  [1000, 58],
  [1001, 61],
  [5000, 72],
])(
  'some subset of %d items of %d bits, which only their differences make small',
  (length, bits) => {
    const below = generator(length);
    const values = range(length, () => bigBelow(below, 2n ** BigInt(bits)));
    const signed = values.map((value, index) => (index % 3 ? value : -value));
    for (const items of [values, signed]) {
      for (const target of [totalOf(items) / 2n, totalOf(items.slice(0, length / 3)) + 1n]) {
        checkSubset(items, findExactSubset(items, target), target);
      }
    }
    const modulus = 2n ** BigInt(bits) - 1n;
    checkSubset(signed, findSubset(signed, modulus, 12345), 12345, modulus);
  },
);

test('under a modulus, a very long list has a match among its first entries or its last', () => {
  const below = generator(1);
  const modulus = 2n ** 61n - 1n;
  const values = range(140_000, () => bigBelow(below, 2n ** 52n));
  const counts = values.map((_, index) => index % 3);
  const early = findSubset({ values, counts }, modulus, 12345);
  checkSubset({ values, counts }, early, 12345, modulus);
  // All but the last two are multiples of the modulus, so the first entries rightly have no match.
  const late = [...values.map((value) => value * modulus), 2n ** 60n, 7n];
  expect(findSubset(late, modulus, 2n ** 60n + 7n).indices).toEqual([140_000, 140_001]);
});

test('a very long list is filled up to what its first entries can make', () => {
  const below = generator(3);
  const values = range(140_000, (index) => bigBelow(below, 2n ** 52n) * BigInt((index % 4) - 1));
  const counts = values.map((_, index) => index % 3);
  for (const target of [totalOf(values) / 3n, -totalOf(values) / 5n, 12345n]) {
    checkSubset({ values, counts }, findExactSubset({ values, counts }, target), target);
  }
});

test('the two largest of many wide items are found as a pair, in either sign', () => {
  const below = generator(2);
  const largest = 2n ** 120n + 1n;
  const values = [...range(200, () => bigBelow(below, largest)), largest, largest - 1n];
  for (const sign of [1n, -1n]) {
    const items = values.map((value) => sign * value);
    expect(findExactSubset(items, sign * (2n * largest - 1n)).indices).toEqual([200, 201]);
  }
});

test('differences serve a list that has just enough of them for a match', () => {
  const below = generator(8);
  const values = range(120, () => bigBelow(below, 2n ** 56n));
  const target = totalOf(values) / 2n;
  checkSubset(values, findExactSubset(values, target, { effort: 0.2 }), target);
});

test('a long list keeps its heuristics after a long reduction', () => {
  const below = generator(4);
  const values = range(20_000, (index) => (index ? bigBelow(below, 2n ** 31n) : 2n ** 70n));
  const target = totalOf(values.slice(1)) / 3n;
  // The reduction alone takes more than this effort allows all heuristics.
  const closest = findClosestSubset(values, target, { effort: 0.005 });
  checkSubset(values, closest, target);
});

test('a huge value among the first entries of a very long list does not spoil their shortcut', () => {
  const below = generator(6);
  const values = range(140_000, (index) => (index ? bigBelow(below, 2n ** 50n) : 2n ** 80n));
  const target = totalOf(values.slice(1)) / 3n;
  // This effort is too little for the heuristics that sort all entries.
  checkSubset(values, findExactSubset(values, target, { effort: 0.04 }), target);
});

function bytesNamedBy(refused) {
  try {
    refused();
  } catch ({ message }) {
    return Number(/a maxMemory of up to (\d+) MiB/.exec(message)[1]) * 2 ** 20;
  }
  throw new Error('the call was answered');
}

test('a refusal names the memory that a heuristic has lacked', () => {
  const below = generator(5);
  const values = range(140_000, () => bigBelow(below, 2n ** 64n));
  const ask = (maxMemory) => findExactSubset(values, 10n ** 23n, { maxMemory });
  checkSubset(values, ask(bytesNamedBy(() => ask(1e5))), 10n ** 23n);
});

test('so does one whose heuristics have made do with less', () => {
  const below = generator(1);
  const values = range(700, () => bigBelow(below, 2n ** 64n));
  const modulus = 2n ** 62n + 1n;
  const ask = (maxMemory) => findSubset(values, modulus, 12345, { maxMemory, effort: 0.1 });
  checkSubset(values, ask(bytesNamedBy(() => ask(2 ** 20))), 12345, modulus);
});

test.each([
  [20_000, 100_000n],
  [5000, 1_000_000n],
])('%d entries keep their heuristics once a value of %d bits is dropped', (length, bits) => {
  const below = generator(length);
  const values = range(length, () => bigBelow(below, 2n ** 55n));
  const target = totalOf(values.filter((_, index) => index % 3));
  values.push(2n ** bits);
  checkSubset(values, findExactSubset(values, target), target);
});

test('the passes over a very long list leave its heuristic time to ask', () => {
  const below = generator(9);
  // The first entries are even and the target is odd, so those alone are of no use.
  const values = range(140_000, (index) => bigBelow(below, 2n ** 48n) * (index < 1e5 ? 2n : 1n));
  const target = (totalOf(values) / 20n) | 1n;
  checkSubset(values, findExactSubset(values, target, { effort: 0.05 }), target);
});

test('meeting in the middle is exact on numbers of thousands of limbs', () => {
  const below = generator(10);
  const values = range(16, () => (bigBelow(below, 2n ** 200n) << 200_000n) + BigInt(below(1e6)));
  const target = totalOf(values.filter((_, index) => index % 3));
  checkSubset(values, findExactSubset(values, target), target);
  // No other subset has these leading bits, so none has a total that differs only far below them.
  for (const bit of [0n, 61n, 100_000n]) {
    expect(findExactSubset(values, target + (1n << bit))).toBeNull();
  }
});

test('bundles leave backtracking its time for a match of a few single copies', () => {
  const below = generator(1);
  const values = range(200, (index) => bigBelow(below, 2n ** 100n) * (index % 2 ? -1n : 1n));
  const items = { values, counts: range(200, (index) => 1 + (index % 3)) };
  const target = totalOf([1, 40, 81, 120, 161, 198].map((index) => values[index]));
  checkSubset(items, findClosestSubset(items, target), target);
});

test('a common step rules a total out where the values are hundreds of bits of steps apart', () => {
  const below = generator(4);
  const values = range(100, () => 1n + (bigBelow(below, 2n ** 400n) << 20n));
  // Modulo 2^20 a total is its size, which is at most 100.
  const target = ((totalOf(values) >> 21n) << 20n) + 500n;
  expect(findExactSubset(values, target)).toBeNull();
});
