// What passes between a pool and its workers.

import type { MessagePort } from 'node:worker_threads';
import type { Residues } from '../sets/residues.js';
import type { ClosestCriteria, CountCriteria, Integer, Multiset, Options } from '../types.js';

export type FunctionName =
  | 'subsetSums'
  | 'hasSubset'
  | 'findSubset'
  | 'findExactSubset'
  | 'zeroSumSubset'
  | 'findSmallestSubset'
  | 'findClosestSubset'
  | 'countSubsets'
  | 'countSubsetsByTotal';

export interface Job {
  name: FunctionName;
  items: Multiset;
  /** The arguments between the items and the options. A target of the criteria is its two ends. */
  numbers: (Integer | undefined)[];
  options: Omit<Options & ClosestCriteria & CountCriteria, 'onProgress'>;
  /** For `subsetSums`. */
  from?: Residues;
  /** Takes the fractions, if the caller asked for them. */
  progressPort?: MessagePort;
}

/** The buffers of those values that are typed arrays, to be transferred. */
export function buffersOf(...values: unknown[]): ArrayBuffer[] {
  return values
    .filter((value) => ArrayBuffer.isView(value))
    .map(({ buffer }) => buffer as ArrayBuffer);
}
