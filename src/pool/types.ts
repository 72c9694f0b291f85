// The public types of the pool.

import type {
  ClosestCriteria,
  CountCriteria,
  Criteria,
  Integer,
  Limits,
  Match,
  Multiset,
  ResidueSet,
  SearchOptions,
  Subset,
  SumsOptions,
  Target,
  TotalRange,
  WitnessedSet,
} from '../index.js';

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

/** The solving functions, on other threads. */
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
  /** Searches as it is read. Leaving the loop ends the search. */
  allSubsets(
    items: Multiset,
    target: Target,
    criteria?: PoolCriteria,
  ): AsyncIterableIterator<Match>;
  countSubsets(items: Multiset, target: Target, criteria?: PoolCountCriteria): Promise<bigint>;
  countSubsetsByTotal(
    items: Multiset,
    range: TotalRange,
    criteria?: PoolCountCriteria,
  ): Promise<bigint[]>;
  /** Lets the jobs already given finish, then ends the threads. Later jobs are refused. */
  close(): Promise<void>;
}
