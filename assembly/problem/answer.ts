// The way back from a method's choice to the caller's entries, and the counts of matches.

import { LIST, List } from '../support/list';
import { Goal, Item, problem } from './problem';

/** Copies in the subset, by position in the input. */
const taken = changetype<List<i64>>(memory.data(LIST));
/** Subsets for the host. Each is its length, then a position and copies for each entry, ascending. */
export const found = changetype<List<f64>>(memory.data(LIST));
/** One count, or for a tally one for each total of the caller's range. */
export const counts = changetype<List<u64>>(memory.data(LIST));
let countsWanted: u32 = 0;

export function beginAnswer(entries: u32): void {
  memory.fill(taken.reset(entries), 0, entries * 8);
  taken.length = entries;
  countsWanted = problem.goal == Goal.Tally ? u32(problem.width) + 1 : 1;
}

/** Chooses copies of an item, or with a negative number gives them back. */
export function take(item: Item, copies: i64): void {
  taken.set(item.position, taken.at(item.position) + (item.turned ? -copies : copies));
  item.copies -= copies;
}

/** From now on, the copies that are not chosen are the ones in the subset, or the other way round. */
export function turn(item: Item): void {
  const copies = item.copies;
  take(item, copies);
  item.copies = copies;
  item.turned = !item.turned;
}

/** The one subset that has been taken. */
export function collectTaken(): List<f64> {
  const first = found.reset(taken.length * 2 + 1) + 8;
  let out = first;
  for (let position: u32 = 0, length = taken.length; position < length; position++) {
    const copies = taken.at(position);
    store<f64>(out, position);
    store<f64>(out, f64(copies), 8);
    out += usize(copies != 0) << 4;
  }
  store<f64>(found.data, f64((out - first) >> 4));
  found.endAt(out);
  return found;
}

export function clearCounts(): void {
  memory.fill(counts.reset(countsWanted), 0, countsWanted * 8);
  counts.length = countsWanted;
}

/** Counts matches with this total of the range. With a `divisor`, which is above them, modulo that. */
export function addMatches(total: i64, matches: u64, divisor: u64 = 0): void {
  const index = problem.goal == Goal.Tally ? u32(problem.offset + problem.unit * total) : 0;
  const sum = counts.at(index) + matches;
  counts.set(index, min(sum, sum - divisor));
}
