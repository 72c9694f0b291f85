// A sample of the benchmark's seeded questions: what a release answers is still answered.

import * as library from 'modular-subset-sum';
import { afterAll, expect, test } from 'vitest';
import { countsByTable } from '../../bench/baselines/tables.js';
import { sumOf } from '../../bench/problems.js';
import { askReleases, openContenders } from '../../bench/reach/compare.js';
import { describeQuestion, drawQuestion } from '../../bench/reach/questions.js';
import { generator } from '../../bench/workloads.js';
import { checkSubset } from '../support/oracle.js';

const CASES = Number(process.env.CASES ?? 400);
/** Milliseconds for a quick answer of a release, and those after which a call is taken to hang. */
const RELEASE_LIMIT = 50;
const HANG_LIMIT = 60_000;

const contenders = await openContenders();
afterAll(contenders.close);

// The last column is the least share that a release has to answer, so that the sample means something.
test.each([
  [CASES, {}, 1 / 2],
  [CASES / 4, { withCopies: true }, 1 / 2],
  [CASES / 4, { aimed: 'clustered' }, 1 / 2],
  [CASES / 4, { aimed: 'past 2^61' }, 1 / 4],
  [CASES / 4, { aimed: 'near an end' }, 1 / 8],
])(
  'no answer of a release is lost or changed, in %i questions with %j',
  async (cases, changes, share) => {
    let answered = 0;
    for (let seed = 0; seed < cases; seed++) {
      const released = await askReleases(contenders, seed, RELEASE_LIMIT, changes);
      if (!released) continue;
      answered++;
      const today = await contenders.today.ask(seed, HANG_LIMIT, changes);
      expect(today.answer ?? today, describeQuestion(drawQuestion(seed, changes))).toBe(
        released.answer,
      );
    }
    expect(answered).toBeGreaterThan(cases * share);
  },
);

test.each([
  ['a smallest match that takes backtracking seconds', 719],
  ['later matches that each take seconds', 462],
])('what 965c82d answers in a few seconds is answered: %s', async (_, seed) => {
  const { watchdog } = contenders.releases.find(({ commit }) => commit === '965c82d');
  const released = await watchdog.ask(seed, HANG_LIMIT);
  const today = await contenders.today.ask(seed, HANG_LIMIT);
  expect(today.answer ?? today).toBe(released.answer);
});

test.each(['findSmallestSubset', 'findExactSubset', 'findClosestSubset'])(
  '%s finds five among 550 large items, which takes backtracking more than a usual turn',
  (name) => {
    const below = generator(4);
    const values = Array.from({ length: 550 }, () => below(2 ** 24) * 2 ** 24 + below(2 ** 24));
    const items = { values, counts: values.map(() => 3) };
    const target = values.slice(0, 5).reduce((total, value) => total + value);
    const { exports: released } = contenders.releases.find(({ commit }) => commit === '965c82d');
    for (const build of [released, library]) {
      expect(checkSubset(items, build[name](items, target), target)).toBe(5);
    }
  },
);

test('entries that reducing drops do not cost backtracking its longer turn', () => {
  const below = generator(4);
  const large = Array.from({ length: 550 }, () => below(2 ** 24) * 2 ** 24 + below(2 ** 24));
  const values = [...large, ...new Array(70_000).fill(0)];
  const items = { values, counts: values.map((value) => (value ? 3 : 1)) };
  const target = large.slice(0, 5).reduce((total, value) => total + value);
  const { exports: released } = contenders.releases.find(({ commit }) => commit === '965c82d');
  for (const build of [released, library]) {
    expect(checkSubset(items, build.findSmallestSubset(items, target), target)).toBe(5);
  }
});

test('the heuristics of a promised side of a range leave the other side its budget', () => {
  const values = Array.from({ length: 950 }, (_, at) => 1 + ((at * 7919) % 20_011));
  const [below, above, prime] = [1_230_000, 1_090_000, 1_000_000_007n];
  const counts = countsByTable({ values, columns: below, countModulus: prime });
  // A subset is above the range if the items that it leaves out add up to less than `above`.
  const outside = BigInt(sumOf(counts) + sumOf(counts.subarray(0, above)));
  const count = library.countSubsets(values, { min: below, max: sumOf(values) - above });
  expect(count % prime).toBe((2n ** 950n - outside) % prime);
});
