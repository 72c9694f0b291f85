// What passes between a pool and its workers. A worker takes its turns in order, and answers each with
// one reply, unless it drops the turn.

import type { Bookmark } from '../exact/all-subsets.js';
import type { Residues } from '../sets/residues.js';
import type { ClosestCriteria, CountCriteria, Integer, SearchOptions } from '../types.js';

export type FunctionName =
  | 'subsetSums'
  | 'hasSubset'
  | 'findSubset'
  | 'findExactSubset'
  | 'zeroSumSubset'
  | 'findSmallestSubset'
  | 'findClosestSubset'
  | 'allSubsets'
  | 'countSubsets'
  | 'countSubsetsByTotal';

export type TypedColumn = Uint32Array | Int32Array | Float64Array;

export type Column = TypedColumn | Integer[];

export type Items = [values: Column, counts?: Column];

export type JobOptions = Omit<SearchOptions & ClosestCriteria & CountCriteria, 'onProgress'> & {
  witnesses?: boolean;
};

/** Where a read of `allSubsets` begins. */
export interface Cursor {
  /** Tells the iterators apart. */
  search: number;
  /** How many matches have been read. */
  matchesRead: number;
  bookmark?: Bookmark;
}

/** One call, checked. It changes nothing, so any worker can run it, and can run it again. */
export interface Job {
  name: FunctionName;
  items: Items;
  /** The arguments between the items and the options. A range is its two ends. */
  numbers: (Integer | undefined)[];
  options?: JobOptions;
  /** For `subsetSums`. */
  from?: Residues;
  /** For `allSubsets`. */
  cursor?: Cursor;
}

/** The value of a job of `allSubsets`. */
export interface Page<Matches> {
  matches: Matches;
  /** Absent if the search has ended. */
  next?: Cursor;
  /** What ended it, after these matches. */
  error?: Error;
}

/**
 * The milliseconds that a batch is meant to take. That keeps a worker busy while the calling thread cannot
 * send it more, as during a garbage collection. A job that takes more than this by itself is long.
 */
export const BATCH_TIME = 8;

export interface Turn {
  jobs: Job[];
  /** A batch ends early where it meets a long job. Any other turn has one job, of any length. */
  isBatch: boolean;
  /**
   * It was sent before the reply to the batch before it had come. If that reply hands jobs back, both sides
   * drop this batch, so that its jobs do not overtake them.
   */
  isSecond?: boolean;
  /** Its buffer holds the typed arrays of a batch. */
  parcel?: Uint8Array;
  reportsProgress?: boolean;
  /** Shared memory, in which the pool sets a 1 to stop the job. */
  stopFlag?: Uint8Array;
}

export type Outcome = { value: unknown } | { error: unknown };

export interface Reply {
  /** Those of the turn's first jobs. The other jobs are handed back. */
  outcomes: Outcome[];
  /** Whether the first job that is handed back was interrupted. */
  wasInterrupted: boolean;
  milliseconds: number;
  /** Arrays that came with the turn, and go back for reuse. */
  spent: ArrayBufferView[];
}

/** From a worker. A number is a fraction of progress. */
export type Message = 'ready' | number | Reply;

export type Post<T> = (message: T, transfer: ArrayBuffer[]) => void;

export const isTyped = (column: unknown): column is TypedColumn => ArrayBuffer.isView(column);

/** The job's typed arrays. Each has its buffer to itself, unless it lies in a parcel. */
export const arraysOf = ({ items: [values, counts], from }: Job): TypedColumn[] =>
  [values, counts, from?.data].filter(isTyped);

/** About what a bigint takes. Only a column with bigints is a plain array at any length. */
const PLAIN_ENTRY_BYTES = 16;

const bytesOfColumn = (column: Column = []): number =>
  Array.isArray(column) ? PLAIN_ENTRY_BYTES * column.length : column.byteLength;

/** What the job adds to a message that copies it. */
export const bytesOf = ({ items: [values, counts], from }: Job): number =>
  bytesOfColumn(values) + bytesOfColumn(counts) + bytesOfColumn(from?.data);

/** A shorter array is quicker to copy than to transfer. */
const LEAST_TRANSFERRED_BYTES = 1024;

/** The buffers of those values that are worth transferring. */
export function buffersOf(values: unknown[]): ArrayBuffer[] {
  return values
    .filter((value) => ArrayBuffer.isView(value))
    .filter(({ byteLength }) => byteLength > LEAST_TRANSFERRED_BYTES)
    .map(({ buffer }) => buffer as ArrayBuffer);
}
