// Checks a call on the calling thread, and copies its input, so that the caller may reuse its arrays
// while the job waits.

import { Goal } from '../../assembly/support/contract.js';
import { KEYS, readRequest } from '../exact/arguments.js';
import { findSubset, ResidueSet, type SumsOptions } from '../index.js';
import { checkInteger, checkModulus, wrongType } from '../input/checks.js';
import {
  checkOptions,
  readControls,
  readModulus,
  readOptions,
  type Settings,
} from '../input/options.js';
import type { Solution } from '../modular/sums.js';
import { readFrom, readInto } from '../sets/options.js';
import { inWords, writeWords } from '../sets/residues.js';
import { addWitnesses } from '../sets/witnesses.js';
import { MAX_MODULUS } from '../support/limits.js';
import type { ClosestCriteria, Integer, Multiset } from '../types.js';
import { copyItems } from './items.js';
import { packResidues, unpackSubsets, type PackedSubsets } from './packing.js';
import type { FunctionName, JobOptions } from './protocol.js';
import type { Call } from './scheduler.js';

const GOALS = {
  findSmallestSubset: Goal.Smallest,
  findClosestSubset: Goal.Closest,
  allSubsets: Goal.All,
  countSubsets: Goal.Count,
  countSubsetsByTotal: Goal.CountByTotal,
};

/** For each goal, the keys that its criteria may have in the pool. */
const POOL_KEYS = new Map(Object.values(GOALS).map((goal) => [goal, [...KEYS[goal], 'signal']]));

function readSignal(name: string, options: unknown): AbortSignal | undefined {
  if (options === undefined) return undefined;
  const { signal } = checkOptions(options, name);
  // By its methods, so that a signal from another realm passes.
  const { addEventListener, aborted } = (signal ?? {}) as Partial<AbortSignal>;
  if (signal === undefined || (addEventListener && typeof aborted === 'boolean')) {
    return signal as AbortSignal | undefined;
  }
  throw wrongType(`${name}.signal`, 'an AbortSignal', signal);
}

/** For a function that gives a subset, a match or `null`. */
export function withSubset(call: Call): Call {
  call.finish = (packed) => packed && unpackSubsets(packed as PackedSubsets)[0];
  return call;
}

/** `given` are the options that `settings` were read from. */
function callWithSettings(
  name: FunctionName,
  items: Multiset,
  numbers: Integer[],
  given: unknown,
  settings: Settings,
): Call {
  const signal = readSignal('options', given);
  const { onProgress, algorithm, seed, nonEmpty, witnesses, maxMemory, effort } = settings;
  const options = given ? { algorithm, seed, nonEmpty, witnesses, maxMemory, effort } : undefined;
  return { job: { name, items: copyItems(items), numbers, options }, onProgress, signal };
}

/** `numbers` are the arguments between the items and the options, by name and in order. */
export function searchCall(
  name: FunctionName,
  items: Multiset,
  numbers: Record<string, unknown>,
  given: unknown,
): Call {
  const settings = readOptions(given);
  const checked = Object.keys(numbers).map((key) => checkInteger(key, numbers[key]));
  return callWithSettings(name, items, checked, given, settings);
}

export function sumsCall(items: Multiset, modulus: Integer, given?: SumsOptions): Call {
  const settings = readOptions(given);
  const checked = readModulus(modulus, settings);
  const from = readFrom(given?.from, checked, settings.witnesses);
  const into = readInto(given?.into, checked);
  const call = callWithSettings('subsetSums', items, [checked], given, settings);
  if (from) call.job.from = packResidues(from);
  call.writesTo = into?.buffer;
  call.finish = (solution): ResidueSet => {
    const { residues, witnesses } = solution as Solution;
    // Checked again, since it may have been transferred meanwhile.
    const words = readInto(into, checked);
    const set = ResidueSet.of(
      words ? inWords(writeWords(residues, words), checked, residues.size) : residues,
    );
    if (!witnesses) return set;
    const { maxMemory } = settings;
    return addWitnesses(set, witnesses, (steps, target) =>
      findSubset(steps, checked, target, { maxMemory }),
    );
  };
  return call;
}

export function zeroSumCall(items: Multiset, n: Integer, given?: unknown): Call {
  const { onProgress, ...options } = readControls('limits', checkOptions(given, 'limits'));
  const signal = readSignal('limits', given);
  const numbers = [checkModulus('n', n, MAX_MODULUS)];
  const job = { name: 'zeroSumSubset' as const, items: copyItems(items), numbers, options };
  return { job, onProgress, signal };
}

export function questionCall(
  name: keyof typeof GOALS,
  items: Multiset,
  target: unknown,
  given?: unknown,
): Call {
  const goal = GOALS[name];
  const signal = readSignal('criteria', given);
  // The items are checked below, as they are copied.
  const { question, controls, range } = readRequest(goal, [], target, given, POOL_KEYS.get(goal));
  const { modulus, minSize, maxSize, countModulus } = question;
  const { onProgress, maxMemory, effort } = controls;
  let options: JobOptions | undefined;
  if (given) {
    options = { modulus, minSize, maxSize, maxMemory, effort };
    // Only those that the function knows.
    if (countModulus) options.countModulus = countModulus;
    if (goal === Goal.Closest) options.side = (given as ClosestCriteria).side;
  }
  return { job: { name, items: copyItems(items), numbers: range, options }, onProgress, signal };
}
