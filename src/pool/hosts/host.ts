// What the pool needs of a runtime: a way to start a worker, and a timer.
//
// The worker's script is text inside the pool's own file. There is no second file to find, so no bundler
// needs a setting, and the pool may come from another origin.

import type { Message, Post, Turn } from '../protocol.js';

export interface WorkerEvents {
  onMessage: (message: Message) => void;
  /** The worker is of no more use. This may come more than once, and after `end`. */
  onDeath: (error: unknown) => void;
}

export interface HostWorker {
  post: Post<Turn>;
  /** Whether the worker holds the process open. At first it does. */
  hold(isHeld: boolean): void;
  end(): Promise<unknown> | void;
  /** A byte of memory that can be shared with the worker, where the host has such. */
  stopFlag?: Uint8Array;
}

export interface Host {
  cores: number;
  /** What to do if no worker starts. */
  advice: string;
  start(events: WorkerEvents): HostWorker;
  /**
   * Resolves after this time. Where a user's test has faked the timers it may be off, but still resolves. It
   * cannot be cancelled and may hold the process open, so it is for short times.
   */
  wait(milliseconds: number): Promise<unknown>;
}
