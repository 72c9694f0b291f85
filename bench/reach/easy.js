// Questions that a few lines answer, given the right idea. A case is { name, call, short }: the package's
// call and the short program, which return the same.

import { countSubsets, findClosestSubset, findExactSubset } from 'modular-subset-sum';
import { range } from '../../test/support/common.js';
import { uniformValues } from '../problems.js';

function countPairs(values, most) {
  const sorted = Float64Array.from(values).sort();
  let pairs = 0;
  for (let low = 0, high = sorted.length - 1; low < high;) {
    if (sorted[low] + sorted[high] <= most) pairs += high - low++;
    else high--;
  }
  return BigInt(pairs);
}

/** Of two totals as near, the one below. */
function closestTriple(values, target) {
  const sorted = Float64Array.from(values).sort();
  let best = Infinity;
  for (let first = 0; first < sorted.length; first++) {
    for (let low = first + 1, high = sorted.length - 1; low < high;) {
      const gap = sorted[first] + sorted[low] + sorted[high] - target;
      if (Math.abs(gap) < Math.abs(best) || (gap < 0 && gap === -best)) best = gap;
      if (gap < 0) low++;
      else high--;
    }
  }
  return target + best;
}

function binomial(all, chosen) {
  let ways = 1n;
  for (let taken = 0; taken < chosen; taken++) {
    ways = (ways * BigInt(all - taken)) / BigInt(taken + 1);
  }
  return ways;
}

function countThreeKinds([a, b, c], times, target) {
  let ways = 0n;
  for (let i = 0; i <= times; i++) {
    for (let j = 0; j <= times; j++) {
      const k = (target - i * a - j * b) / c;
      if (!Number.isInteger(k) || k < 0 || k > times) continue;
      ways += binomial(times, i) * binomial(times, j) * binomial(times, k);
    }
  }
  return ways;
}

/** The total that taking the largest that fits leads to. */
function fillGreedily(ascending, target) {
  return ascending.reduceRight((sum, value) => (sum + value <= target ? sum + value : sum), 0n);
}

export function easyCases() {
  const many = uniformValues(1e5, 1e9, 1);
  const large = uniformValues(3000, 1e15, 2);
  const ones = new Array(10_000).fill(1);
  const prices = [129_999_901, 74_950_007, 310_000_019];
  const shelf = range(150, (index) => prices[index % 3]);
  const bill = 20 * prices[0] + 31 * prices[1] + 17 * prices[2];
  const fibonacci = [1n, 2n];
  while (fibonacci.length < 120) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2));
  const addUp = ({ indices }) => indices.reduce((sum, index) => sum + fibonacci[index], 0n);
  return [
    {
      name: 'Count the pairs up to a total, of 100,000 items',
      call: () => countSubsets(many, { max: 9e8 }, { minSize: 2, maxSize: 2 }),
      short: () => countPairs(many, 9e8),
    },
    {
      name: 'The closest triple of 3,000 items',
      call: () => findClosestSubset(large, 1.5e15, { minSize: 3, maxSize: 3 }).total,
      short: () => closestTriple(large, 1.5e15),
    },
    {
      name: 'Count on 10,000 ones',
      call: () => countSubsets(ones, 5000),
      short: () => binomial(10_000, 5000),
    },
    {
      name: 'Count on three large prices, 50 times each',
      call: () => countSubsets(shelf, bill),
      short: () => countThreeKinds(prices, 50, bill),
    },
    {
      name: 'Some subset of 120 Fibonacci numbers',
      call: () => addUp(findExactSubset(fibonacci, 10n ** 24n)),
      short: () => fillGreedily(fibonacci, 10n ** 24n),
    },
  ];
}
