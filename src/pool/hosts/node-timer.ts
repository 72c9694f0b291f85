// A timer for Node, Deno and Bun that runs even where a test has faked the timers.
//
// Between them, the test runners fake every timer but the time limit of `Atomics.waitAsync`. That one is
// slow to set, and does not keep a process alive. So it only backs up a plain timer, and all that wait
// count the beats of one such pair.

import type { Host } from './host.js';

/** Milliseconds. A wait lasts up to one beat longer than it was asked to. */
const BEAT = 10;

/** Never resolves where there is no shared memory. */
function backupTimer(milliseconds: number): Promise<unknown> {
  if (!globalThis.SharedArrayBuffer) return new Promise(() => {});
  const unchanging = new Int32Array(new SharedArrayBuffer(4));
  return Promise.resolve(Atomics.waitAsync(unchanging, 0, 0, milliseconds).value);
}

export function nodeTimer({ scheduler }: typeof import('node:timers/promises')): Host['wait'] {
  let nextBeat: Promise<void> | undefined;
  async function beat(): Promise<void> {
    await Promise.race([scheduler.wait(BEAT), backupTimer(2 * BEAT)]);
    nextBeat = undefined;
  }
  return async (milliseconds) => {
    // One more, since the first may be nearly over.
    const beats = milliseconds / BEAT + 1;
    for (let count = 0; count < beats; count++) await (nextBeat ??= beat());
  };
}
