// The rate of a pool of two threads over that of a plain loop, by the time that a job takes.

import assert from 'node:assert/strict';
import * as library from 'modular-subset-sum';
import { createPool } from 'modular-subset-sum/pool';
import { families } from '../workloads.js';
import { ledger, sumOf, uniformValues } from '../problems.js';
import { itemsOf, SEED } from '../support/contenders.js';
import { atLeast, printTable } from '../support/report.js';
import { BUDGET, geometricMean, meanTime } from '../support/timing.js';

const IN_FLIGHT = 256;
const TURNS = 4;
/** Jobs that a lane gives in a turn, at least. In a shorter turn, many would run as the pool fills or empties. */
const LEAST_ROUNDS = 8;
/** The factor by which the job of a row may be off its time, and how many calls are tried to get there. */
const TOLERANCE = 1.2;
const MOST_TRIES = 3;
/** The microseconds that a job takes, and the least part of the loop's rate that is wanted for it. */
const GOALS = [
  [4, 0.15],
  [20, 0.6],
  [200, 1.3],
  [2000, 1.5],
];

/** Each of these maps a scale, from 6 up, to the arguments of a call. */
function sumsOn(family, asItems) {
  return (bits) => {
    const input = families[family](Math.round(2 ** bits), SEED);
    return [asItems(input), input.modulus];
  };
}

function subsetOn(family, asItems) {
  return (bits) => {
    const input = families[family](Math.round(2 ** bits), SEED);
    return [asItems(input), input.modulus, sumOf(input.values.filter((_, index) => index % 2))];
  };
}

const plain = ({ values }) => Array.from(values);

function smallestOn(makeValues) {
  return (bits) => {
    const values = makeValues(Math.round(2 ** (0.7 * bits - 1)));
    return [values, sumOf(values.slice(0, 3))];
  };
}

/** A function, how its result is read, and its kinds of input. */
const FUNCTIONS = [
  [
    'subsetSums',
    (sums) => sums.words.length + sums.size,
    {
      'thin, plain': sumsOn('thin', plain),
      'grid, typed': sumsOn('grid', itemsOf),
      'ladder, plain': sumsOn('ladder', plain),
    },
  ],
  [
    'findSubset',
    (subset) => subset.indices.length,
    { 'grid, plain': subsetOn('grid', plain), 'ladder, typed': subsetOn('ladder', itemsOf) },
  ],
  [
    'findSmallestSubset',
    (match) => match.indices.length,
    {
      ledger: smallestOn((length) => ledger(length, SEED).values),
      'uniform to 10^6': smallestOn((length) => uniformValues(length, 1e6, SEED)),
    },
  ],
];

/** The calls of one kind by ascending scale, each with its microseconds, to well past the longest that is wanted. */
function callsByScale(name, read, argumentsAt) {
  const calls = [];
  // The first calls of a function are slow, and would pass for larger ones.
  for (const args of [8, 12, 16].map(argumentsAt)) meanTime(() => read(library[name](...args)));
  for (let bits = 6; bits <= 28 && !(calls.at(-1)?.time > 3 * GOALS.at(-1)[0]); bits += 0.25) {
    const args = argumentsAt(bits);
    calls.push({
      args,
      time: 1000 * meanTime(() => read(library[name](...args)), BUDGET / 5).time,
    });
  }
  return calls;
}

/**
 * Returns the elapsed milliseconds over the number of jobs. Each of `lanes` gives its next job when its last
 * has ended, until `budget` milliseconds have passed and it has given `rounds` jobs.
 */
async function runLanes(run, lanes, budget, rounds = 1) {
  const start = performance.now();
  let jobs = 0;
  const lane = async () => {
    for (let round = 0; round < rounds || performance.now() - start < budget; round++) {
      await run();
      jobs++;
    }
  };
  await Promise.all(Array.from({ length: lanes }, lane));
  return (performance.now() - start) / jobs;
}

/** Mean milliseconds for a job, after the same warm-up as `meanTime` gives the loop. */
async function meanJobTime(run, lanes) {
  await runLanes(run, lanes, BUDGET / 2);
  return runLanes(run, lanes, BUDGET, LEAST_ROUNDS);
}

/** Microseconds for a job. The three ways take turns, so that a slow spell hits them all. */
async function timeJob(pool, name, read, args) {
  const inLoop = () => read(library[name](...args));
  const onPool = () => pool[name](...args).then(read);
  assert.equal(await onPool(), inLoop());
  await runLanes(onPool, IN_FLIGHT, BUDGET);
  const times = { loop: 0, loaded: 0, lone: 0 };
  for (let turn = 0; turn < TURNS; turn++) {
    times.loop += (meanTime(inLoop).time * 1000) / TURNS;
    times.loaded += ((await meanJobTime(onPool, IN_FLIGHT)) * 1000) / TURNS;
    times.lone += ((await meanJobTime(onPool, 1)) * 1000) / TURNS;
  }
  return times;
}

const factorBetween = (a, b) => Math.max(a / b, b / a);
const nearest = (list, time, timeOf) =>
  list.toSorted((a, b) => factorBetween(timeOf(a), time) - factorBetween(timeOf(b), time))[0];

/**
 * Times the call that takes `size` microseconds in the loop. One with a large result can be twice as quick
 * now as when it was first timed, once `malloc` keeps its pages, so the pick is corrected by what is seen.
 */
async function timeJobOfSize(pool, name, read, calls, size) {
  const tries = [];
  for (let aim = size; tries.length < MOST_TRIES;) {
    const { args, time } = nearest(calls, aim, (call) => call.time);
    if (tries.some((earlier) => earlier.args === args)) break;
    const times = await timeJob(pool, name, read, args);
    tries.push({ args, ...times });
    if (factorBetween(times.loop, size) <= TOLERANCE) break;
    aim = (time * size) / times.loop;
  }
  return nearest(tries, size, ({ loop }) => loop);
}

export default async function pool() {
  const threads = createPool({ threads: 2 });
  const rows = [];
  for (const [name, read, kinds] of FUNCTIONS) {
    for (const [kind, argumentsAt] of Object.entries(kinds)) {
      const calls = callsByScale(name, read, argumentsAt);
      for (const [size] of GOALS) {
        const { args, loop, loaded, lone } = await timeJobOfSize(threads, name, read, calls, size);
        rows.push({
          'About, µs': size,
          Function: name,
          Input: kind,
          Entries: args[0].length,
          'Loop, µs': loop,
          'Off its size': factorBetween(loop, size) > TOLERANCE ? 'yes' : '',
          'Lone job, µs': lone,
          'Pool, µs': loaded,
          Rate: loop / loaded,
        });
      }
    }
  }
  await threads.close();
  rows.sort((a, b) => a['About, µs'] - b['About, µs']);
  printTable(`The pool: two threads with ${IN_FLIGHT} jobs in flight, against a plain loop`, rows);
  for (const [size, goal] of GOALS) {
    const rates = rows.filter((row) => row['About, µs'] === size).map((row) => row.Rate);
    const mean = geometricMean(rates).toFixed(2);
    atLeast(`jobs of ${size} µs, worst case (geometric mean ${mean})`, Math.min(...rates), goal);
  }
}
