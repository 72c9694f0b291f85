// Checks a call on the calling thread, and copies its input, so that the caller may reuse its arrays
// while the job waits.

import type { Goal } from '../../assembly/support/contract.js';
import { readRequest } from '../exact/arguments.js';
import { checkInteger, wrongType } from '../input/checks.js';
import { asMultiset, copyColumns } from '../input/columns.js';
import { openMultiset } from '../input/multiset.js';
import { checkOptions, readOptions } from '../input/options.js';
import type { ClosestCriteria, Multiset, Options } from '../types.js';
import type { FunctionName, Job } from './protocol.js';

export interface Call {
  job: Job;
  onProgress: Options['onProgress'];
  signal: AbortSignal | undefined;
}

function readSignal(name: string, options: unknown): AbortSignal | undefined {
  const { signal } = checkOptions(options, name);
  // By its methods, so that a signal from another realm passes.
  const { addEventListener, aborted } = (signal ?? {}) as Partial<AbortSignal>;
  if (signal === undefined || (addEventListener && typeof aborted === 'boolean')) {
    return signal as AbortSignal | undefined;
  }
  throw wrongType(`${name}.signal`, 'an AbortSignal', signal);
}

function copyItems(items: Multiset): Multiset {
  const entries = openMultiset(items);
  return items instanceof Uint32Array ? new Uint32Array(items) : asMultiset(copyColumns(entries));
}

/** `numbers` are the arguments between the items and the options, by name and in order. */
export function callWithOptions(
  name: FunctionName,
  items: Multiset,
  numbers: Record<string, unknown>,
  given: unknown,
): Call {
  const { onProgress, ...options } = readOptions(given);
  const signal = readSignal('options', given);
  const checked = Object.entries(numbers).map(([key, value]) => checkInteger(key, value));
  return { job: { name, items: copyItems(items), numbers: checked, options }, onProgress, signal };
}

export function callWithCriteria(
  name: FunctionName,
  goal: Goal,
  items: Multiset,
  target: unknown,
  given?: unknown,
): Call {
  const signal = readSignal('criteria', given);
  const { question, controls, range } = readRequest(goal, items, target, given, true);
  const { columns, modulus, minSize, maxSize, countModulus } = question;
  const { onProgress, ...limits } = controls;
  const { side } = checkOptions(given) as ClosestCriteria;
  const options = { modulus, minSize, maxSize, ...limits };
  // Only those that the function knows.
  Object.assign(options, side && { side }, countModulus && { countModulus });
  return { job: { name, items: asMultiset(columns), numbers: range, options }, onProgress, signal };
}
