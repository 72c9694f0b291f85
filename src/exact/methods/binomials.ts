// One row of Pascal's triangle, each number worked out from its neighbour when it is first asked for.

import type { Call } from '../call.js';

/** The numbers that are kept have at most this many bits together. */
const MOST_KEPT_BITS = 2 ** 28;
/** Multiplying and dividing a number of this many bits is an op. */
const BITS_PER_OP = 400;

export class Binomials {
  readonly #call: Call;
  readonly #row: number;
  readonly #kept = new Map<number, bigint>();
  /** The latest that was worked out, and its place. */
  #latest = 1n;
  #at = 0;

  constructor(call: Call, row: number) {
    this.#call = call;
    this.#row = row;
  }

  /** The ways to choose this many. Nothing, if the call's work reaches the deadline first. */
  get(chosen: number, deadline: number): bigint | undefined {
    const row = this.#row;
    const wanted = Math.min(chosen, row - chosen);
    const kept = this.#kept.get(wanted);
    if (kept) return kept;
    while (this.#at !== wanted) {
      this.#call.spendOps(1 + row / BITS_PER_OP);
      if (this.#call.work > deadline) return undefined;
      this.#latest =
        this.#at < wanted
          ? (this.#latest * BigInt(row - this.#at)) / BigInt(++this.#at)
          : (this.#latest * BigInt(this.#at)) / BigInt(row - --this.#at);
    }
    if (this.#kept.size * row < MOST_KEPT_BITS) this.#kept.set(wanted, this.#latest);
    return this.#latest;
  }
}
