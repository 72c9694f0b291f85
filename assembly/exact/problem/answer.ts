// The way back from a method's choice to the caller's entries, and the counts of matches.

import { toIndex } from '../../support/arithmetic';
import { Goal, SUBSET_ENTRY_WORDS } from '../../support/contract';
import { clear } from '../../support/fill';
import { LIST, List } from '../../support/list';
import { Item, problem } from './problem';

/** Copies in the subset, by position in the input. */
const taken = changetype<List<i64>>(memory.data(LIST));
/** Subsets for the host. Each is its length, then for each entry a position and two words of copies. */
export const found = changetype<List<u32>>(memory.data(LIST));
/** One count, or to count by total, one for each total of the caller's range. */
export const counts = changetype<List<u64>>(memory.data(LIST));
let countsWanted: u32 = 0;

export function beginAnswer(entries: u32): void {
  memory.fill(taken.reset(entries), 0, entries * 8);
  taken.length = entries;
  countsWanted = problem.goal == Goal.CountByTotal ? toIndex(f64(problem.width) + 1) : 1;
}

/** Chooses copies of an item, or with a negative number gives them back. */
export function take(item: Item, copies: i64): void {
  taken.set(item.position, taken.at(item.position) + (item.flipped ? -copies : copies));
  item.copies -= copies;
}

/** From now on, the copies that are not chosen are the ones in the subset, or the other way round. */
export function flip(item: Item): void {
  const copies = item.copies;
  take(item, copies);
  item.copies = copies;
  item.flipped = !item.flipped;
}

/** Makes room in `found` for a subset of up to this many entries. Returns where the first goes. */
export function beginSubset(entries: u32): usize {
  found.reserve(entries * SUBSET_ENTRY_WORDS + 1);
  return found.end + 4;
}

/** Positions ascend. Returns where the next goes: to the same place, if there were no copies. */
export function addToSubset(out: usize, position: u32, copies: i64): usize {
  store<u32>(out, position);
  store<i64>(out, copies, 4);
  return out + usize(copies != 0) * (SUBSET_ENTRY_WORDS * 4);
}

export function endSubset(out: usize): void {
  store<u32>(found.end, u32(out - found.end) / (SUBSET_ENTRY_WORDS * 4));
  found.endAt(out);
}

/** The one subset that has been taken. */
export function collectTaken(): List<u32> {
  found.length = 0;
  let out = beginSubset(taken.length);
  const start = taken.data;
  for (let position: u32 = 0, length = taken.length; position < length; position++) {
    const copies = load<i64>(start + position * 8);
    out = inline.always(addToSubset(out, position, copies));
  }
  endSubset(out);
  return found;
}

export function clearCounts(): void {
  clear(counts.reset(countsWanted), countsWanted * 8);
  counts.length = countsWanted;
}

/** The address of the count for this total of the range. */
export function countOf(total: i64): usize {
  const index = problem.goal == Goal.CountByTotal ? u32(problem.offset + problem.unit * total) : 0;
  assert(index < counts.length);
  return counts.address(index);
}

/** Counts matches with this total of the range. With a `divisor`, which is above them, modulo that. */
export function addMatches(total: i64, matches: u64, divisor: u64 = 0): void {
  const count = countOf(total);
  const sum = load<u64>(count) + matches;
  store<u64>(count, min(sum, sum - divisor));
}
