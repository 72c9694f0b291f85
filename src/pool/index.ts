// The entry `modular-subset-sum/pool`: the solving functions, on worker threads.

import { availableParallelism } from 'node:os';
import { Goal } from '../../assembly/support/contract.js';
import {
  findSubset,
  ResidueSet,
  type ClosestCriteria,
  type CountCriteria,
  type Criteria,
  type Integer,
  type Limits,
  type Match,
  type Multiset,
  type SearchOptions,
  type Subset,
  type SumsOptions,
  type Target,
  type TotalRange,
  type WitnessedSet,
} from '../index.js';
import { checkBetween } from '../input/checks.js';
import { checkOptions, readModulus, readOptions } from '../input/options.js';
import type { Solution } from '../modular/sums.js';
import { readFrom, readInto } from '../sets/options.js';
import { inWords, own, writeWords } from '../sets/residues.js';
import { addWitnesses } from '../sets/witnesses.js';
import { callWithCriteria, callWithOptions, type Call } from './calls.js';
import { submit } from './submit.js';
import { Workers } from './workers.js';

const MAX_THREADS = 1024;

export interface PoolOptions {
  /** Defaults to the number of cores. */
  threads?: number;
}

export interface Abortable {
  /** Stops the job, waiting or running. Its promise rejects with the signal's reason. */
  signal?: AbortSignal;
}

export type PoolSumsOptions = SumsOptions & Abortable;
export type PoolSearchOptions = SearchOptions & Abortable;
export type PoolCriteria = Criteria & Abortable;
export type PoolClosestCriteria = ClosestCriteria & Abortable;
export type PoolCountCriteria = CountCriteria & Abortable;
export type PoolLimits = Limits & Abortable;

/** The solving functions, on worker threads. */
export interface Pool {
  subsetSums(
    items: Multiset,
    modulus: Integer,
    options: PoolSumsOptions & { witnesses: true },
  ): Promise<WitnessedSet>;
  subsetSums(items: Multiset, modulus: Integer, options?: PoolSumsOptions): Promise<ResidueSet>;
  hasSubset(
    items: Multiset,
    modulus: Integer,
    target: Integer,
    options?: PoolSearchOptions,
  ): Promise<boolean>;
  findSubset(
    items: Multiset,
    modulus: Integer,
    target: Integer,
    options?: PoolSearchOptions,
  ): Promise<Subset | null>;
  findExactSubset(
    items: Multiset,
    target: Integer,
    options?: PoolSearchOptions,
  ): Promise<Subset | null>;
  zeroSumSubset(items: Multiset, n: Integer, options?: PoolLimits): Promise<Subset>;
  findSmallestSubset(
    items: Multiset,
    target: Target,
    criteria?: PoolCriteria,
  ): Promise<Match | null>;
  findClosestSubset(
    items: Multiset,
    target: Integer,
    criteria?: PoolClosestCriteria,
  ): Promise<Match | null>;
  countSubsets(items: Multiset, target: Target, criteria?: PoolCountCriteria): Promise<bigint>;
  countSubsetsByTotal(
    items: Multiset,
    range: TotalRange,
    criteria?: PoolCountCriteria,
  ): Promise<bigint[]>;
  /** Lets the jobs already given finish, then ends the threads. Later jobs are refused. */
  close(): Promise<void>;
}

/** An idle pool does not hold the process open. */
export function createPool(options?: PoolOptions): Pool {
  const { threads = availableParallelism() } = checkOptions(options);
  const workers = new Workers(checkBetween('options.threads', threads, 1, MAX_THREADS));
  const unfinished = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;

  /** `prepare` runs inside, so that a bad argument rejects the promise. */
  async function run<T>(prepare: () => Call): Promise<T> {
    if (closing) throw new Error('the pool has been closed');
    const job = submit(workers, prepare());
    unfinished.add(job);
    try {
      return (await job) as T;
    } finally {
      unfinished.delete(job);
    }
  }

  async function subsetSums(
    items: Multiset,
    modulus: Integer,
    options?: PoolSumsOptions,
  ): Promise<ResidueSet> {
    const settings = readOptions(options);
    const checked = readModulus(modulus, settings);
    const from = readFrom(options?.from, checked, settings.witnesses);
    const into = readInto(options?.into, checked);
    const { residues, witnesses } = await run<Solution>(() => {
      const call = callWithOptions('subsetSums', items, { modulus }, options);
      call.job.from = from && own(from);
      return call;
    });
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
  }

  return {
    subsetSums: subsetSums as Pool['subsetSums'],
    hasSubset: (items, modulus, target, options) =>
      run(() => callWithOptions('hasSubset', items, { modulus, target }, options)),
    findSubset: (items, modulus, target, options) =>
      run(() => callWithOptions('findSubset', items, { modulus, target }, options)),
    findExactSubset: (items, target, options) =>
      run(() => callWithOptions('findExactSubset', items, { target }, options)),
    zeroSumSubset: (items, n, options) =>
      run(() => callWithOptions('zeroSumSubset', items, { n }, options)),
    findSmallestSubset: (...args) =>
      run(() => callWithCriteria('findSmallestSubset', Goal.Smallest, ...args)),
    findClosestSubset: (...args) =>
      run(() => callWithCriteria('findClosestSubset', Goal.Closest, ...args)),
    countSubsets: (...args) => run(() => callWithCriteria('countSubsets', Goal.Count, ...args)),
    countSubsetsByTotal: (...args) =>
      run(() => callWithCriteria('countSubsetsByTotal', Goal.CountByTotal, ...args)),
    close: () => (closing ??= Promise.allSettled(unfinished).then(() => workers.end())),
  };
}
