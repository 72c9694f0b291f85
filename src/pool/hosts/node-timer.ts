// A timer for Node, Deno and Bun that runs even where a test has faked the timers.
//
// Between them, the test runners fake every timer but the time limit of `Atomics.waitAsync`. That one is
// slow to set, needs shared memory, and does not keep a process alive. So it only backs up a plain timer.

import type { Host } from './host.js';

export function nodeTimer(timers: typeof import('node:timers')): Host['wait'] {
  const unchanging = globalThis.SharedArrayBuffer && new Int32Array(new SharedArrayBuffer(4));
  /** By the length of a wait, the backup that a new wait can still join. */
  const openBackups = new Map<number, Promise<void>>();

  /** Waits may join it for one length, and it ends a length later. So it cuts none of them short. */
  async function runBackup(milliseconds: number): Promise<void> {
    await Atomics.waitAsync(unchanging, 0, 0, milliseconds).value;
    openBackups.delete(milliseconds);
    await Atomics.waitAsync(unchanging, 0, 0, milliseconds).value;
  }

  return (milliseconds) =>
    new Promise<void>((resolve) => {
      timers.setTimeout(resolve, milliseconds);
      if (!unchanging) return;
      if (!openBackups.has(milliseconds)) openBackups.set(milliseconds, runBackup(milliseconds));
      void openBackups.get(milliseconds)!.then(resolve);
    });
}
