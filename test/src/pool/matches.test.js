// `allSubsets` on the pool.

import { allSubsets } from 'modular-subset-sum';
import { createPool } from 'modular-subset-sum/pool';
import { Readable } from 'node:stream';
import { afterAll, expect, test } from 'vitest';
import { ledger, sumOf } from '../../../bench/problems.js';
import { generator } from '../../../bench/workloads.js';
import { range, runScript } from '../../support/common.js';
import { startLong } from '../../support/pool.js';

const pool = createPool({ threads: 2 });
const single = createPool({ threads: 1 });
afterAll(() => Promise.all([pool.close(), single.close()]));

/** Calls `between` with the number of matches so far. */
async function take(matches, most = Infinity, between = () => {}) {
  const taken = [];
  for await (const match of matches) {
    if (taken.push(match) === most) break;
    await between(taken.length);
  }
  return taken;
}

const below = generator(4);
const wide = () => BigInt(below(2 ** 31)) ** 3n + BigInt(below(1000));
const amounts = ledger(400, 1).values;
const hard = range(70, wide);
/** Its first match takes longer than any test. */
const startEndless = (on, criteria) =>
  on.allSubsets(hard, hard.reduce((sum, value) => sum + value) / 2n, {
    effort: Infinity,
    ...criteria,
  });

test('it gives each match of a plain enumeration once, by ascending size', async () => {
  const values = range(14, () => below(40) - 10);
  const masks = range(2 ** 14, (mask) => range(14).filter((index) => (mask >> index) & 1));
  const expected = masks.filter((indices) => sumOf(indices.map((at) => values[at])) % 3 === 0);
  const found = (await take(pool.allSubsets(values, 0, { modulus: 3 }))).map((m) => m.indices);
  expect(found.map(String).sort()).toEqual(expected.map(String).sort());
  expect(found.map(({ length }) => length)).toEqual(
    expected.map(({ length }) => length).sort((a, b) => a - b),
  );
});

const far = range(44, () => 1 + below(2 ** 31) * 2 ** 6 + below(64));
const QUESTIONS = {
  'no match': [[2, 4], 3],
  'the empty subset alone': [[], 0],
  'a ledger': [amounts, 150_000],
  'a range, with sizes': [amounts, { min: 90_000, max: 90_020 }, { minSize: 3, maxSize: 5 }],
  'an open range': [
    new Map([
      [3, 70],
      [-5, 60],
    ]),
    { min: 10 },
  ],
  'wide totals': [range(30, wide), { max: 2n ** 93n }, { minSize: 2 }],
  'forced items, which change the sizes': [
    [2n ** 80n, ...range(15, (at) => at + 1)],
    2n ** 80n + 60n,
    { minSize: 7 },
  ],
  'several bands of sizes': [
    { values: [2n ** 55n + 1n, -(2n ** 55n)], counts: [2n ** 40n, 2n ** 40n] },
    { min: 0, max: 3000 },
  ],
  'a first match from another method': [
    far,
    { min: sumOf(far.slice(0, 22)) - 2, max: sumOf(far.slice(0, 22)) + 2 },
  ],
};

test.each(Object.entries(QUESTIONS))('%s: the plain order, on any thread', async (name, args) => {
  const most = name.startsWith('a first') ? 4 : 3000;
  const expected = await take(allSubsets(...args), most);
  expect(await take(pool.allSubsets(...args), most)).toEqual(expected);

  // Searches that are begun meanwhile push this one out of its worker, so it goes on from its cursor.
  const crowd = () => Promise.all(range(20, () => single.allSubsets(amounts, 150_000).next()));
  const crowded = (count) => (count < 12 || count % 200 === 0) && crowd();
  expect(await take(single.allSubsets(...args), most, crowded)).toEqual(expected);
});

test('a search goes on where it was, when threads are taken from it and are ended', async () => {
  let controller;
  // Each time, a long job takes the thread that has just read a page.
  const displace = (count) => {
    if (count % 500 !== 1) return;
    controller?.abort();
    controller = new AbortController();
    startLong(pool, { signal: controller.signal }).catch(() => {});
  };
  const taken = await take(pool.allSubsets(amounts, 150_000), 5000, displace);
  controller.abort();
  expect(taken).toEqual(await take(allSubsets(amounts, 150_000), 5000));
});

test('many searches are read side by side, and reads may overlap', async () => {
  const targets = range(40, (at) => 100_000 + at);
  const taken = await Promise.all(
    targets.map((target) => {
      const matches = pool.allSubsets(amounts, target);
      return Promise.all(range(100, async () => (await matches.next()).value));
    }),
  );
  expect(taken).toEqual(await Promise.all(targets.map((t) => take(allSubsets(amounts, t), 100))));
});

test('the items are copied at the call', async () => {
  const values = Int32Array.from(range(400, (at) => at + 1));
  const matches = pool.allSubsets(values, 40);
  const expected = [...allSubsets(values, 40)];
  values.fill(0);
  expect(await take(matches)).toEqual(expected);
});

test('an error comes at the read where the plain iterator throws it', async () => {
  const matches = pool.allSubsets([1, 'x'], 1);
  await expect(matches.next()).rejects.toThrow(
    new TypeError('items[1] must be an integer, got "x"'),
  );
  expect(await matches.next()).toEqual({ done: true });
  await expect(startEndless(pool, { effort: 0.001 }).next()).rejects.toThrow(RangeError);

  const args = [{ values: [1], counts: [2n ** 54n] }, { min: 2 ** 53 - 4 }];
  const counts = [];
  const reading = (async () => {
    for await (const match of pool.allSubsets(...args)) counts.push(2 ** 53 - match.counts[0]);
  })();
  await expect(reading).rejects.toThrow('more than 2^53 - 1 copies');
  expect(counts).toEqual([4, 3, 2, 1]);
});

test('progress never falls, and is 1 once, at the end', async () => {
  const seen = [];
  const onProgress = (fraction) => seen.push(fraction);
  const matches = pool.allSubsets(
    range(30, (at) => at + 1),
    60,
    { onProgress },
  );
  await take(matches, Infinity, () => expect(seen.at(-1)).not.toBe(1));
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect(seen.indexOf(1)).toBe(seen.length - 1);
});

test('leaving, the signal or a throw from onProgress ends a search that is under way', async () => {
  const left = startEndless(single, { onProgress: () => left.return() });
  expect(await left.next()).toEqual({ done: true });

  const controller = new AbortController();
  const onProgress = () => controller.abort('enough');
  const stopped = startEndless(single, { signal: controller.signal, onProgress });
  await expect(stopped.next()).rejects.toBe('enough');

  const fail = () => {
    throw new Error('stop');
  };
  await expect(startEndless(single, { onProgress: fail }).next()).rejects.toThrow('stop');
  expect(await single.hasSubset([3], 5, 3)).toBe(true);
});

test.each([undefined, new Error('gone')])(
  'a stream of matches that is destroyed with %s frees its thread',
  async (error) => {
    const stream = Readable.from(startEndless(single, { onProgress: () => stream.destroy(error) }));
    stream.on('error', () => {}).resume();
    await new Promise((resolve) => stream.on('close', resolve));
    expect(await single.hasSubset([3], 5, 3)).toBe(true);
  },
);

test('after the signal no match is given, though more have been found', async () => {
  const controller = new AbortController();
  let last;
  const matches = pool.allSubsets(
    range(20, () => 1),
    5,
    { signal: controller.signal },
  );
  const reading = take(
    matches,
    Infinity,
    (count) => (last = count) === 20 && controller.abort('no'),
  );
  await expect(reading).rejects.toBe('no');
  expect(last).toBe(20);
});

test('an iterator that is not being read holds no thread, no close() and no process', () => {
  const output = runScript(`
    import { createPool } from 'modular-subset-sum/pool';
    const ones = new Array(60).fill(1);
    await createPool({ threads: 1 }).allSubsets(ones, 30).next();
    const pool = createPool({ threads: 1 });
    pool.allSubsets(['never read'], 1);
    const matches = pool.allSubsets(ones, 30);
    await matches.next();
    console.log(await pool.hasSubset([3], 5, 3));
    await pool.close();
    console.log(await matches.next().catch((error) => error.message));`);
  expect(output).toBe('true\nthe pool has been closed\n');
});
