// `allSubsets` on the pool. Each page of matches is a job of its own, which is given only when the reader
// has run out. So between two pages the search holds no thread.

import type { Match } from '../types.js';
import { unpackSubsets, type PackedSubsets } from './packing.js';
import type { Cursor, Page } from './protocol.js';
import type { Call, Scheduler } from './scheduler.js';
import { followersOf, throwIfAborted } from './signals.js';

/** The reason for which a page is stopped when the reader leaves. */
const LEFT = Symbol('left');

let searches = 0;

/** Both the caller's signal and the reader's leaving stop it, by way of `stopper`. */
async function requestPage(
  scheduler: Scheduler,
  { job, signal, onProgress }: Call,
  cursor: Cursor,
  stopper: AbortController,
): Promise<Page<PackedSubsets>> {
  throwIfAborted(signal);
  const follower = { stop: (reason: unknown): void => stopper.abort(reason) };
  const followers = signal && followersOf(signal).add(follower);
  try {
    return await scheduler.submit(() => ({
      job: { ...job, cursor },
      signal: stopper.signal,
      // The end of a page is not the end of the search.
      onProgress: onProgress && ((fraction) => fraction < 1 && onProgress(fraction)),
    }));
  } finally {
    followers?.delete(follower);
  }
}

async function* readMatches(
  scheduler: Scheduler,
  prepared: () => Call,
  stopper: AbortController,
): AsyncGenerator<Match, void> {
  const call = prepared();
  const { signal, onProgress } = call;
  try {
    for (let cursor: Cursor | undefined = { search: ++searches, matchesRead: 0 }; cursor;) {
      const page: Page<PackedSubsets> = await requestPage(scheduler, call, cursor, stopper);
      for (const match of unpackSubsets(page.matches) as Match[]) {
        throwIfAborted(signal);
        yield match;
      }
      if (page.error) throw page.error;
      cursor = page.next;
    }
    onProgress?.(1);
  } catch (error) {
    if (error !== LEFT) throw error;
  }
}

/** Does the work now. The function that it returns gives the result, or throws the error. */
function doNow<T>(work: () => T): () => T {
  try {
    const result = work();
    return () => result;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

/** The call is checked and copied now. As everywhere in the pool, a bad argument rejects: here, the first read. */
export function iterateMatches(
  scheduler: Scheduler,
  prepare: () => Call,
): AsyncIterableIterator<Match> {
  const stopper = new AbortController();
  const matches = readMatches(scheduler, doNow(prepare), stopper);
  // By themselves, these would first wait for the read that is under way.
  for (const method of ['return', 'throw'] as const) {
    const leave = matches[method].bind(matches);
    matches[method] = (value: undefined) => {
      stopper.abort(LEFT);
      return leave(value);
    };
  }
  return matches;
}
