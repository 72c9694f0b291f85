// The work of a view. It solves on the pool, and reads on the page, a slice at a time. One piece of work
// runs at a time, and can be cancelled.

import { createPool } from 'modular-subset-sum/pool';
import { readInput, type Input, type ReadOptions } from '../../src/reader/index.js';
import { say, setBusy } from './page.js';

/** Milliseconds of work after which `pause` lets the page respond. */
const LONGEST_SLICE = 30;
const CHUNK_BYTES = 2 ** 14;

/** With a second thread, new work need not wait for a cancelled one to be replaced. */
export const pool = createPool({ threads: 2 });

let running: AbortController | undefined;
let sliceStart = 0;

/** Returns whether any work was running. */
export function cancel(): boolean {
  if (!running) return false;
  running.abort();
  running = undefined;
  setBusy(false);
  return true;
}

/** Replaces work that is still running. */
export function start(
  work: (signal: AbortSignal) => Promise<void>,
  onError: (error: Error) => void,
): void {
  cancel();
  const { signal } = (running = new AbortController());
  say('error', '');
  setBusy(true);
  sliceStart = performance.now();
  void work(signal)
    .catch((error: Error) => signal.aborted || onError(error))
    .finally(() => signal.aborted || cancel());
}

/** Lets the page respond, if that is due. Throws if the work has been cancelled. */
export async function pause(signal: AbortSignal): Promise<void> {
  if (performance.now() - sliceStart > LONGEST_SLICE) {
    await new Promise((resolve) => setTimeout(resolve));
    sliceStart = performance.now();
  }
  signal.throwIfAborted();
}

async function* chunksOf(text: string, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const bytes = new TextEncoder().encode(text);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    yield bytes.subarray(at, at + CHUNK_BYTES);
    await pause(signal);
  }
}

export const read = (text: string, options: ReadOptions, signal: AbortSignal): Promise<Input> =>
  readInput(chunksOf(text, signal), options);
