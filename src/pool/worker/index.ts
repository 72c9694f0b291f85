// What a thread of the pool runs. The build makes a script of it, which defines `poolWorker`.

import {
  arraysOf,
  BATCH_TIME,
  buffersOf,
  type Job,
  type Message,
  type Outcome,
  type Post,
  type Turn,
} from '../protocol.js';
import { isWorthKeeping } from '../spares.js';
import { isSurelyShort, solve } from './solve.js';

/** A batch of short jobs hands back what it has not begun after this many milliseconds. */
const LONGEST_BATCH = 2 * BATCH_TIME;

const INTERRUPTION = new Error('the job was interrupted');

/** The arrays of a turn that are done with once it ends. A search keeps its items for the next page. */
function spentBy(jobs: Job[], parcel: Turn['parcel']): ArrayBufferView[] {
  const arrays = parcel ? [parcel] : jobs.filter(({ cursor }) => !cursor).flatMap(arraysOf);
  return arrays.filter(isWorthKeeping);
}

/** Returns the function that takes the pool's messages. */
export function serve(post: Post<Message>): (turn: Turn) => void {
  /** The present turn, without its data, which would be kept alive here. */
  let terms: Omit<Turn, 'jobs' | 'parcel'>;
  let jobStart = 0;
  let hasHandedBack = false;

  /** A solve is synchronous, so its reports of progress are the only chance to interrupt it. */
  function watch(fraction: number): void {
    // The work is done, and the pool reports that itself.
    if (fraction === 1) return;
    const { isBatch, reportsProgress, stopFlag } = terms;
    if (isBatch && performance.now() - jobStart > BATCH_TIME) throw INTERRUPTION;
    if (stopFlag && Atomics.load(stopFlag, 0)) throw INTERRUPTION;
    if (reportsProgress) post(fraction, []);
  }

  function takeTurn({ jobs, parcel, ...given }: Turn): void {
    // The pool drops it too: see `Turn.isSecond`.
    if (given.isSecond && hasHandedBack) return;
    terms = given;
    const mayInterrupt = terms.isBatch || terms.stopFlag;
    const outcomes: Outcome[] = [];
    const spent = spentBy(jobs, parcel);
    const arrays: unknown[] = [...spent];
    const start = (jobStart = performance.now());
    let wasInterrupted = false;
    for (const job of jobs) {
      const isWatched = terms.reportsProgress || (mayInterrupt && !isSurelyShort(job));
      try {
        outcomes.push({ value: solve(job, isWatched ? watch : undefined, arrays) });
      } catch (error) {
        wasInterrupted = error === INTERRUPTION;
        if (!wasInterrupted) outcomes.push({ error });
      }
      jobStart = performance.now();
      if (wasInterrupted || jobStart - start > LONGEST_BATCH) break;
    }
    hasHandedBack = outcomes.length < jobs.length;
    post({ outcomes, wasInterrupted, milliseconds: jobStart - start, spent }, buffersOf(arrays));
  }

  post('ready', []);
  return takeTurn;
}
