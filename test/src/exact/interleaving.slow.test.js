// A model of iterators and calls that are mixed at random: side by side, one inside another's
// `onProgress`, and stopped by a throw from there. Each must give what it gives alone.

import {
  allSubsets,
  countSubsets,
  findClosestSubset,
  findSmallestSubset,
  subsetSums,
} from 'modular-subset-sum';
import { expect, test } from 'vitest';
import { uniformValues } from '../../../bench/problems.js';
import { generator, pick } from '../../fuzz/inputs.js';
import { range } from '../../support/common.js';
import { asListed, everySubset, matchesAmong } from '../../support/oracle.js';

const WIDE = 2n ** 70n;
const QUESTIONS = [
  [range(12, (index) => index + 1), 39, {}],
  [uniformValues(16, 300, 1), 1200, {}],
  [{ values: [1, 5, -7], counts: [20, 20, 9] }, { min: 30, max: 33 }, { modulus: 50 }],
  [range(13, (index) => WIDE + BigInt(index)), 6n * WIDE + 36n, {}],
  [
    { values: [WIDE + 1n, 2n ** 50n, 1], counts: [2, 1100, 3] },
    { max: 2n ** 61n },
    { minSize: 1000 },
  ],
].map(([items, target, criteria]) => {
  const alone = Array.from(allSubsets(items, target, criteria), (match) => asListed(match).key);
  return { items, target, criteria, alone };
});

/** It needs tables that take long to build, so its iterator gets an instance set aside. */
const HARD = { items: uniformValues(40, 1e5, 1), target: 1e6, criteria: {} };
const hardMatches = allSubsets(HARD.items, HARD.target);
HARD.alone = range(30_000, () => asListed(hardMatches.next().value).key);

const invoices = uniformValues(60, 3000, 2);
const CALLS = [
  (onProgress) => countSubsets(invoices, 40_000, { onProgress }),
  (onProgress) => findSmallestSubset(invoices, 30_001, { onProgress }).indices.length,
  (onProgress) => findClosestSubset(uniformValues(24, 1e12, 3), 5e12, { onProgress }).total,
  (onProgress) => subsetSums(invoices, 100_003, { onProgress }).size,
].map((call) => ({ call, alone: call() }));

class Stop extends Error {}

/** Does random things, and checks each. An iterator's model is the number of matches that it has given. */
function createModel(below, questions) {
  const done = { reads: 0, inside: 0, stops: 0 };
  let idle = [];
  let depth = 0;

  function onProgress() {
    if (depth >= 3 || below(depth === 0 ? 3 : 12) > 0) return;
    if (below(12) === 0) throw new Stop();
    depth++;
    done.inside++;
    act();
    depth--;
  }

  function open() {
    const { items, target, criteria, alone } = pick(below, questions);
    idle.push({ matches: allSubsets(items, target, { ...criteria, onProgress }), alone, read: 0 });
  }

  /** A generator cannot be entered twice, so it is not idle meanwhile. After a throw it is over. */
  function read() {
    if (idle.length === 0) open();
    const [iterator] = idle.splice(below(idle.length), 1);
    for (let reads = pick(below, [1, 1, 8, 70, 1500]); reads > 0; reads--, done.reads++) {
      if (iterator.read === HARD.alone.length) return;
      const { value } = iterator.matches.next();
      const key = iterator.alone[iterator.read++];
      if ((value && asListed(value).key) !== key) expect(value).toBe(key);
      if (!value) return;
    }
    idle.push(iterator);
  }

  function call() {
    const { call, alone } = pick(below, CALLS);
    expect(call(onProgress)).toBe(alone);
  }

  function close() {
    idle.slice(0, 1).forEach(({ matches }) => matches.return());
    idle = idle.slice(1);
  }

  function act() {
    try {
      pick(below, [read, read, read, read, call, idle.length < 6 ? open : close])();
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      done.stops++;
    }
  }

  return { act, done };
}

test('read alone, each iterator gives the matches of the oracle', () => {
  for (const { items, target, criteria, alone } of QUESTIONS) {
    const expected = matchesAmong(everySubset(items), target, criteria).map(({ key }) => key);
    expect(alone.toSorted()).toEqual(expected.sort());
    expect(alone.length).toBeGreaterThan(50);
  }
});

test.each([
  ['short searches', QUESTIONS, 400],
  ['searches with tables', [HARD, HARD, QUESTIONS[0]], 150],
])('%s give the same in any company', (_, questions, actions) => {
  const { act, done } = createModel(generator(actions), questions);
  range(actions, act);
  expect(Math.min(...Object.values(done))).toBeGreaterThan(20);
});

test('a search that has gone on elsewhere does not trust the instance that it had before', () => {
  const { items, target, alone } = QUESTIONS[0];
  const matches = allSubsets(items, target);
  const keys = [];
  const read = (count) => range(count, () => keys.push(asListed(matches.next().value).key));
  const readInside = () => {
    let reports = 0;
    countSubsets(invoices, 40_000, { onProgress: () => reports++ || read(1) });
  };
  [readInside, () => read(8), readInside].forEach((step) => step());
  expect([...keys, ...Array.from(matches, (match) => asListed(match).key)]).toEqual(alone);
});

test('a call inside another that passes its own maxMemory stops the outer one too', () => {
  const onProgress = () => subsetSums(invoices, 2 ** 26, { maxMemory: 2 ** 18, witnesses: true });
  const values = uniformValues(60, 1e15, 1);
  expect(() => findSmallestSubset(values, 9e15, { onProgress })).toThrow(/got 262144 bytes/);
});
