// A timer for Node, Deno and Bun that runs even where a test has faked the timers.
//
// Most test runners leave `scheduler.wait` alone. `node:test` fakes that too, but not the time limit of
// `Atomics.waitAsync`. That one is slow to set, needs shared memory, and does not keep a process alive, so
// it is only a backup.

import type { Host } from './host.js';

export function nodeTimer({ scheduler }: typeof import('node:timers/promises')): Host['wait'] {
  const unchanging = globalThis.SharedArrayBuffer && new Int32Array(new SharedArrayBuffer(4));
  /** By the milliseconds of a wait, the backup that a new wait can still share. */
  const openBackups = new Map<number, Promise<void>>();

  /** Lasts twice as long as a wait, and is shared by those that begin in its first half. */
  async function runBackup(milliseconds: number): Promise<void> {
    await Atomics.waitAsync(unchanging, 0, 0, milliseconds).value;
    openBackups.delete(milliseconds);
    await Atomics.waitAsync(unchanging, 0, 0, milliseconds).value;
  }

  return (milliseconds) =>
    new Promise<void>((resolve) => {
      try {
        void scheduler.wait(milliseconds).then(resolve);
      } catch {
        // It throws once `node:test` has restored the timers. The backup then serves.
      }
      if (!unchanging) return;
      if (!openBackups.has(milliseconds)) openBackups.set(milliseconds, runBackup(milliseconds));
      void openBackups.get(milliseconds)!.then(resolve);
    });
}
