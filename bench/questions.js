// The cases of the four questions. `ask` gives something that `plain`, if there is one, must equal.

import {
  allSubsets,
  countSubsets,
  findClosestSubset,
  findSmallestSubset,
} from 'modular-subset-sum';
import { closestByTable, countByTable, countInDoubles, fewestByTable } from './baselines/tables.js';
import { ledger, sumOf, uniformValues } from './problems.js';

function read(matches, most) {
  let count = 0;
  while (count < most && !matches.next().done) count++;
  matches.return();
  return count;
}

const smallest = (items, target) => () => sumOf(findSmallestSubset(items, target).counts);

function ledgerCases(length, credits, seed) {
  const { values, target } = ledger(length, seed, credits);
  const name = `ledger of ${length}${credits ? ', credits' : ''}`;
  // A plain table spans every total that the credits allow, which is too much for long ledgers.
  const plain = (solve) => (!credits || length === 60 ? solve : undefined);
  const losses = sumOf(values.filter((value) => value < 0));
  // Near the least total, totals are sparse.
  let gap = losses + 4 * Math.min(...values.map(Math.abs)) + 3;
  while (countSubsets(values, gap) > 0n) gap++;
  const even = values.map((value) => 2 * value);
  return [
    ['smallest', name, smallest(values, target), plain(() => fewestByTable(values, target))],
    [
      'closest',
      `${name}, in a gap`,
      () => findClosestSubset(values, gap).total,
      () => closestByTable(values, gap),
    ],
    [
      'closest',
      `${name}, odd target`,
      () => findClosestSubset(even, 2 * target + 1).total,
      length < 5000 ? plain(() => closestByTable(even, 2 * target + 1)) : undefined,
    ],
    ['all', `first 100, ${name}`, () => read(allSubsets(values, target), 100)],
  ];
}

export function questionCases(seed) {
  const coins = uniformValues(2000, 2e9, seed);
  const powers = uniformValues(10_000, 31, seed).map((exponent) => 2 ** (exponent - 1));
  const till = new Map([10, 20, 50, 100, 200].map((note) => [note, 1e6]));
  const purse = uniformValues(5000, 1e6, seed);
  const large = uniformValues(40, 1e15, seed);
  const half = large.reduce((sum, value) => sum + BigInt(value), 0n) / 2n;
  const [amounts, sixty] = [uniformValues(55, 90_000, seed), uniformValues(60, 35_000, seed)];
  let million = 300_000;
  while (countSubsets(amounts, million) < 1e6) million += 4000;
  const [residues, forty] = [uniformValues(1000, 1009, seed), uniformValues(40, 1e12, seed)];
  const cases = [
    ...[60, 500, 5000].flatMap((length) =>
      [false, true].flatMap((credits) => ledgerCases(length, credits, seed)),
    ),
    ['smallest', 'two of 2,000 coins', smallest(coins, coins[5] + coins[1500])],
    ['smallest', '10,000 powers of two', smallest(powers, 1_999_999_999)],
    ['smallest', 'a till, paying 250 million', smallest(till, 250_000_080)],
    ['smallest', 'cover with 5,000 coins', smallest(purse, { min: 1e9 })],
    ['closest', 'split 40 items up to 10^15', () => findClosestSubset(large, half).total],
    [
      'closest',
      'greatest of 35 modulo 10^9',
      () => findClosestSubset(coins.slice(0, 35), -1, { modulus: 1e9, side: 'below' }).total,
    ],
    ['all', 'a million among 55 amounts', () => read(allSubsets(amounts, million), Infinity)],
    [
      'count',
      '1,000 items modulo 1,009',
      () => countSubsets(residues, 7, { modulus: 1009 }),
      () => countByTable(residues, 7, 1009),
    ],
    [
      'count',
      '60 amounts, total 500,000',
      () => countSubsets(sixty, 500_000),
      () => countByTable(sixty, 500_000),
    ],
    ['count', '40 items up to 10^12', () => countSubsets(forty, sumOf(forty.slice(0, 20)))],
  ];
  return cases
    .map(([question, name, ask, plain]) => ({ question, name, ask, plain }))
    .sort((a, b) => b.question.localeCompare(a.question));
}

/** The target is the total of every other item, or for the closest total, one more. */
export function smallCases(seed) {
  return [6, 12, 30].flatMap((length) =>
    [20, 200].flatMap((top) => {
      const values = uniformValues(length, top, seed);
      const target = sumOf(values.filter((_, index) => index % 2));
      const fewest = () => fewestByTable(values, target);
      return [
        ['smallest', () => findSmallestSubset(values, target).indices.length, fewest],
        [
          'closest',
          () => findClosestSubset(values, target + 1).total,
          () => closestByTable(values, target + 1),
        ],
        ['count', () => Number(countSubsets(values, target)), () => countInDoubles(values, target)],
        ['first of all', () => allSubsets(values, target).next().value.indices.length, fewest],
      ].map(([question, ask, plain]) => ({ question, length, top, ask, plain }));
    }),
  );
}
