// The numbers at which arithmetic changes, in every position that a caller controls.

import {
  allSubsets,
  countSubsets,
  findClosestSubset,
  findExactSubset,
  findSmallestSubset,
} from 'modular-subset-sum';
import { expect, test } from 'vitest';
import { generator } from '../../fuzz/inputs.js';
import { checkPlaced, EDGES, POSITIONS } from '../../fuzz/magnitudes.js';
import { range } from '../../support/common.js';
import { checkSubset } from '../../support/oracle.js';

const SAFE = Number.MAX_SAFE_INTEGER;
const LARGE = 2n ** 70n;
const SAFE_EDGES = EDGES.filter((edge) => edge <= SAFE).map(Number);

test.each(POSITIONS)('every edge as the %s is answered, and rightly', (position) => {
  const below = generator(POSITIONS.indexOf(position));
  for (const edge of EDGES) {
    const refused = range(8, () => checkPlaced(below, { [position]: edge }, { effort: 0.01 }));
    expect(refused.flat(), `at ${edge}`).toEqual([]);
  }
});

test.each([...SAFE_EDGES, 2 ** 52 - 1, 2 ** 52, 2 ** 52 + 1])(
  'the number %d is read exactly, with either sign and as a count',
  (number) => {
    const exact = BigInt(number);
    for (const sign of [1, -1]) {
      const total = BigInt(sign) * (exact + 3n);
      expect(countSubsets([sign * number, sign * 3, sign * 7], total)).toBe(1n);
    }
    expect(countSubsets({ values: [1], counts: [number] }, { min: 1 })).toBe(exact);
  },
);

test.each(SAFE_EDGES)('a bound of %d on the size of four wide items', (size) => {
  const items = [LARGE + 1n, LARGE + 2n, LARGE + 3n, LARGE];
  const answers = (criteria) =>
    [countSubsets, findSmallestSubset, findClosestSubset].map((ask) => {
      const answer = ask(items, 2n * LARGE + 3n, criteria);
      return answer?.total ?? answer;
    });
  expect(answers({ minSize: size })).toEqual([0n, null, null]);
  expect(answers({ maxSize: size })).toEqual([2n, 2n * LARGE + 3n, 2n * LARGE + 3n]);
});

test.each(SAFE_EDGES)('a maxMemory and an effort of %d change nothing', (limit) => {
  const items = range(30, (index) => 3n ** BigInt(index) + LARGE);
  const limits = { maxMemory: limit, effort: limit };
  expect(countSubsets(items, 2n * LARGE + 4n, limits)).toBe(1n);
  expect(findExactSubset(items, 2n * LARGE + 5n, limits)).toBe(null);
});

test.each(['minSize', 'maxSize'])('a %s that is no safe integer is refused', (key) => {
  for (const edge of EDGES.filter((each) => each > SAFE)) {
    expect(() => countSubsets([1], 1, { [key]: Number(edge) })).toThrow(key);
  }
});

test('every function refuses a subset whose copies no number holds', () => {
  const [items, target] = [new Map([[1, 2n ** 60n]]), 2n ** 55n + 1n];
  const first = (...question) => allSubsets(...question).next();
  for (const ask of [first, findExactSubset, findSmallestSubset, findClosestSubset]) {
    expect(() => ask(items, target)).toThrow(
      new RangeError('the subset found takes more than 2^53 - 1 copies of one entry'),
    );
  }
});

test('equal entries whose copies together are no safe integer', () => {
  const items = { values: [1, 1, 1, LARGE, 2n ** 52n + 7n], counts: [SAFE, SAFE, SAFE, 1, 1] };
  for (let step = -3n; step <= 3n; step++) {
    const target = LARGE + 2n ** 54n + step;
    const match = findClosestSubset(items, target);
    checkSubset(items, match, target);
    expect(match.total).toBe(target);
  }
});
