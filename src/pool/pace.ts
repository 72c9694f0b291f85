// How many jobs make a batch, judged by the time that the latest ones took.

import { BATCH_TIME, type Reply } from './protocol.js';

/** Beyond this, a message's own cost is too small a part to matter. */
const LARGEST_BATCH = 64;
/** The mean so far weighs as much as this many new jobs. */
const MEMORY = 8;
/**
 * A long job in a batch wastes `BATCH_TIME`, which is about what this many messages cost. So batches pay
 * only where long jobs are further apart than this.
 */
const ALONE_AFTER_LONG = 200;

export class Pace {
  /** Milliseconds. Jobs count as long until some have been seen. */
  #meanTime = BATCH_TIME;
  #stillAlone = 0;

  /** A size of 1 means that jobs go alone, as they do where two would outlast `BATCH_TIME`. */
  get batchSize(): number {
    const fitting = Math.floor(BATCH_TIME / this.#meanTime);
    return this.#stillAlone > 0 || fitting < 2 ? 1 : Math.min(fitting, LARGEST_BATCH);
  }

  note({ outcomes: { length: jobs }, wasInterrupted, milliseconds }: Reply): void {
    this.#meanTime = (MEMORY * this.#meanTime + milliseconds) / (MEMORY + jobs);
    // An interrupted job may only have waited for a core. Run alone, it will show whether it is long.
    const wasLong = jobs === 1 && !wasInterrupted && milliseconds > BATCH_TIME;
    this.#stillAlone = wasLong ? ALONE_AFTER_LONG : Math.max(this.#stillAlone - jobs, 0);
  }
}
