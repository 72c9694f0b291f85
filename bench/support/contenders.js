// Times an engine or a baseline on a workload, and checks that its sums agree with the others'.

import assert from 'node:assert/strict';
import { subsetSums } from 'modular-subset-sum';
import { wordsOfBigInt } from '../../test/support/oracle.js';
import { sumsByBigInt } from '../baselines/javascript.js';
import { checksumOf, runNative } from '../baselines/native.js';
import { families } from '../workloads.js';
import { meanTime, BUDGET } from './timing.js';

export const SEED = Number(process.env.BENCH_SEED ?? 1);
/** A family's speed differs from seed to seed, so the main tables take several. */
export const SEEDS = [SEED, SEED + 1, SEED + 2];
export const FAMILIES = Object.keys(families);
export const VARIANTS = ['hashed', 'deterministic', 'las-vegas'];

export const workload = (family, bits, seed = SEED) => families[family](2 ** bits, seed);
export const itemsOf = ({ values, counts }) => (counts ? { values, counts } : values);

function run(contender, input, budget) {
  if (contender.startsWith('C++ ')) return runNative(contender.slice(4), input, budget);
  if (contender === 'BigInt') {
    const { time, result } = meanTime(() => sumsByBigInt(input), budget);
    return { time, checksum: checksumOf(wordsOfBigInt(result, input.modulus)) };
  }
  const items = itemsOf(input);
  const into = new Uint32Array(Math.ceil(input.modulus / 32));
  const options = contender === 'new result' ? undefined : { algorithm: contender, into };
  const { time, result } = meanTime(() => {
    const sums = subsetSums(items, input.modulus, options);
    return sums.words && sums;
  }, budget);
  return { time, size: result.size, checksum: checksumOf(result.words) };
}

/**
 * Milliseconds by contender: the best for C++, and means for the rest. An engine writes `into`, and
 * 'new result' is `auto` without it. The first contender gives the answer that the rest must match.
 */
export function race(contenders, input, budget = BUDGET) {
  const results = contenders.map((contender) => run(contender, input, budget));
  results.forEach(({ size = results[0].size, checksum }, index) => {
    const message = `${contenders[index]} disagrees with ${contenders[0]} modulo ${input.modulus}`;
    assert.deepEqual([size, checksum], [results[0].size, results[0].checksum], message);
  });
  return Object.fromEntries(results.map(({ time }, index) => [contenders[index], time]));
}
