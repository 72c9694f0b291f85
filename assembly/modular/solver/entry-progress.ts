// How far a call has come through its entries, and the progress that this makes.

import { density, stepCost } from '../sums/sums';
import { advance } from '../../support/progress';

@final
@unmanaged
class Tally {
  /** 0 if that is not known. */
  expected: u32;
  seen: u32;
  /** Entries whose steps have been taken. */
  done: u32;
}

/** Only this file writes it. */
export const tally = changetype<Tally>(memory.data(offsetof<Tally>()));

export function beginTally(expected: u32): void {
  tally.expected = expected;
  tally.seen = tally.done = 0;
}

export function noteSeen(entries: u32): void {
  tally.seen += entries;
}

export function entriesToCome(): u32 {
  const isKnown = tally.expected > 0 && tally.expected >= tally.seen;
  return isKnown ? tally.expected - tally.seen : u32.MAX_VALUE;
}

/** All entries seen are done, but for those of the items that still wait. */
export function noteDone(waiting: u32): void {
  tally.done = max(tally.done, tally.seen - waiting);
}

/** Reports a step that completes `share` of the way to the next `noteDone`. */
export function reportStep(share: f64, waiting: u32, last: bool): void {
  const total = last ? tally.seen : tally.expected ? tally.expected : tally.seen * 2;
  const entries = max(tally.done, tally.seen - waiting) - tally.done;
  advance(max((share * entries + tally.done) / total, density()), stepCost());
}
