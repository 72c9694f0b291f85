// Puts the typed arrays of a batch in one buffer, the parcel, which is transferred to the worker and back.
//
// The pool has to keep the jobs' own arrays, since jobs may be handed back or their worker may die. A
// message would copy each array twice, into new memory. The parcel takes one copy, into memory that is reused.

import {
  arraysOf,
  isTyped,
  type Column,
  type Items,
  type Job,
  type TypedColumn,
  type Turn,
} from './protocol.js';
import { takeArray, type ArrayType } from './spares.js';

/** Every array begins at a multiple of 8, as one of doubles must. */
const roomFor = ({ byteLength }: TypedColumn): number => Math.ceil(byteLength / 8) * 8;

function takeParcel(jobs: Job[]): Uint8Array<ArrayBuffer> | undefined {
  let bytes = 0;
  for (const job of jobs) for (const array of arraysOf(job)) bytes += roomFor(array);
  try {
    return bytes > 0 ? takeArray<Uint8Array<ArrayBuffer>>(Uint8Array, bytes) : undefined;
  } catch {
    // Memory has run out. The batch then goes as it is, and posting it may fail in the usual way.
    return undefined;
  }
}

/** Where there is a parcel, the jobs that this gives are copies whose typed arrays lie in it. */
export function packBatch(jobs: Job[]): Pick<Turn, 'jobs' | 'parcel'> {
  const parcel = takeParcel(jobs);
  if (!parcel) return { jobs };
  const { buffer } = parcel;
  let offset = 0;

  function packArray<T extends Column | undefined>(array: T): T {
    if (!isTyped(array)) return array;
    const Type = array.constructor as ArrayType<T & TypedColumn>;
    const copy = new Type(buffer, offset, array.length);
    copy.set(array);
    offset += roomFor(array);
    return copy;
  }

  function packJob(job: Job): Job {
    const copy = { ...job, items: job.items.map(packArray) as Items };
    if (job.from) copy.from = { ...job.from, data: packArray(job.from.data) };
    return copy;
  }

  return { jobs: jobs.map(packJob), parcel };
}
