// How many jobs make a batch, judged by the time that the latest ones took.

import { BATCH_TIME, type Reply } from './protocol.js';

/** Beyond this, a message's own cost is too small a part to matter. */
const LARGEST_BATCH = 64;
/** The mean so far weighs as much as this many new jobs. */
const MEMORY = 8;
/** A job counts as no longer than this, so that one very long job is soon forgotten. */
const LONGEST_JOB = 4 * BATCH_TIME;

export class Pace {
  /** Milliseconds. Jobs count as long until some have been seen. */
  #meanTime = BATCH_TIME;

  get batchSize(): number {
    return Math.max(1, Math.min(Math.floor(BATCH_TIME / this.#meanTime), LARGEST_BATCH));
  }

  note({ outcomes, wasInterrupted, milliseconds }: Reply): void {
    const jobs = outcomes.length + Number(wasInterrupted);
    const time = Math.min(milliseconds, jobs * LONGEST_JOB);
    this.#meanTime = (MEMORY * this.#meanTime + time) / (MEMORY + jobs);
  }
}
