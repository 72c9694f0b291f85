// How far a call has come through its entries, and the progress that this makes.

import { advance } from '../../support/progress';
import { density, stepCost } from '../sums/sums';

@final
@unmanaged
class EntryProgress {
  /** 0 if that is not known. */
  expected: u32;
  seen: u32;
  /** Entries whose steps have been taken. */
  done: u32;
}

/** Only this file writes it. */
export const entryProgress = changetype<EntryProgress>(memory.data(offsetof<EntryProgress>()));

export function beginEntryProgress(expected: u32): void {
  entryProgress.expected = expected;
  entryProgress.seen = entryProgress.done = 0;
}

export function noteSeen(entries: u32): void {
  entryProgress.seen += entries;
}

export function entriesToCome(): u32 {
  const isKnown = entryProgress.expected > 0 && entryProgress.expected >= entryProgress.seen;
  return isKnown ? entryProgress.expected - entryProgress.seen : u32.MAX_VALUE;
}

/** All entries seen are done, but for those of the items that still wait. */
export function noteDone(waiting: u32): void {
  entryProgress.done = max(entryProgress.done, entryProgress.seen - waiting);
}

/** Reports a step that completes `share` of the way to the next `noteDone`. */
export function reportStep(share: f64, waiting: u32, last: bool): void {
  const total = last
    ? entryProgress.seen
    : entryProgress.expected
      ? entryProgress.expected
      : entryProgress.seen * 2;
  const entries = max(entryProgress.done, entryProgress.seen - waiting) - entryProgress.done;
  advance(max((share * entries + entryProgress.done) / total, density()), stepCost());
}
