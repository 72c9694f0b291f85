// The items in ascending order of value, with their running totals. They are sorted when a method
// first asks, since the cheapest heuristics need no order.

import { LIST, List } from '../../support/list';
import { advance } from '../../support/progress';
import { Keyed, setKeyed, sortKeyed } from '../../support/sort';
import { take } from './answer';
import { Item, items, problem } from './problem';

/** Nanoseconds to list an entry. */
const ENTRY_COST: u32 = 10;

@final
@unmanaged
export class Entry {
  value: i64;
  copies: i64;
  /** The copies of all earlier entries, and their total. */
  copiesBefore: i64;
  totalBefore: i64;
  item: Item;
  /** The first entry of its run: of the neighbours that have the same value. */
  firstEqual: u32;
}

@final
@unmanaged
class Sorted {
  /** How many entries there are. One more, with no copies, ends the list. */
  length: u32;
  runs: u32;
  copies: i64;
  negativeCopies: i64;
}

/** Only this file writes these two. */
export const sorted = changetype<Sorted>(memory.data(offsetof<Sorted>(), 8));
export const entries = changetype<List<Entry>>(memory.data(LIST));
const order = changetype<List<Keyed>>(memory.data(LIST));
let isSorted = false;

/** After the items have changed. */
export function markUnsorted(): void {
  isSorted = false;
}

function sortItems(): void {
  let least: i64 = 0;
  for (let i: u32 = 0; i < items.length && problem.lowest; i++) {
    least = min(least, items.at(i).value);
  }
  order.reset(items.length);
  order.length = items.length;
  for (let i: u32 = 0; i < items.length; i++) {
    const key = items.at(i).value - least;
    inline.always(setKeyed(order, i, key, i));
  }
  sortKeyed(order);
  isSorted = true;
}

/** Makes `entries` the items that are congruent to `anchor` modulo `step`. After `sortEntries`. */
export function keepClass(anchor: i64, step: i64): void {
  let entry = changetype<Entry>(entries.reset(order.length + 1));
  let previous = entry;
  let total: i64 = 0;
  sorted.length = sorted.runs = 0;
  sorted.copies = sorted.negativeCopies = 0;
  entry.copiesBefore = entry.totalBefore = 0;
  for (let i: u32 = 0; i < order.length; i++) {
    const item = items.at(u32(order.at(i).payload));
    if (step > 1 && (item.value - anchor) % step) continue;
    const equal =
      sorted.length > 0 && previous.value == item.value && previous.item.flipped == item.flipped;
    entry.firstEqual = equal ? previous.firstEqual : sorted.length;
    sorted.runs += u32(!equal);
    assert(item.copies > 0);
    entry.value = item.value;
    entry.copies = item.copies;
    entry.item = item;
    previous = entry;
    entry = changetype<Entry>(entries.address(++sorted.length));
    entry.copiesBefore = sorted.copies += item.copies;
    entry.totalBefore = total += item.copies * item.value;
    if (item.value < 0) sorted.negativeCopies = sorted.copies;
  }
  entry.value = entry.copies = 0;
  entry.firstEqual = sorted.length;
  entries.length = sorted.length + 1;
  advance(0, order.length * ENTRY_COST);
}

/** Makes `entries` all the items, and brings `problem.maxSize` down to what a match can have. */
export function sortEntries(): void {
  if (isSorted && sorted.length == items.length) return;
  if (!isSorted) sortItems();
  keepClass(0, 1);
  problem.maxSize = min(problem.maxSize, mostCopies());
}

/**
 * The entry that holds the copy with `copiesBefore` before it. That number is from 0 to the copies of
 * the first `end` entries, and the latter gives entry `end`. Every entry has a copy, so the kth copy
 * from either end is within k entries of it.
 */
export function entryAt(copiesBefore: i64, end: u32): Entry {
  assert(copiesBefore >= 0 && copiesBefore <= entries.at(end).copiesBefore);
  let low = u32(max<i64>(copiesBefore - entries.at(end).copiesBefore + end, 0));
  for (let high = u32(min<i64>(copiesBefore, end)); low < high;) {
    const middle = (low + high + 1) >> 1;
    if (entries.at(middle).copiesBefore <= copiesBefore) low = middle;
    else high = middle - 1;
  }
  return entries.at(low);
}

/** The first of the first `end` entries whose value is above this one, or `end`. */
export function firstEntryAbove(value: i64, end: u32): u32 {
  let first = entries.at(end - 1).value <= value ? end : 0;
  while (first < end) {
    const middle = (first + end) >> 1;
    const fits = entries.at(middle).value <= value;
    first = select(middle + 1, first, fits);
    end = select(end, middle, fits);
  }
  return first;
}

/** The total of the `size` least copies. It falls while they are negative, and then rises. */
export function leastTotal(size: i64): i64 {
  return leastAmong(size, sorted.length);
}

/** The same, where the first `end` entries have that many. `end` only shortens the search. */
function leastAmong(size: i64, end: u32): i64 {
  if (sorted.copies == sorted.length) return entries.at(u32(size)).totalBefore;
  const entry = entryAt(size, end);
  return entry.totalBefore + (size - entry.copiesBefore) * entry.value;
}

/** The total of the `size` greatest copies. */
export function greatestTotal(size: i64): i64 {
  return greatestAmong(size, sorted.length);
}

/** The same among the first `end` entries, which have that many. */
export function greatestAmong(size: i64, end: u32): i64 {
  return entries.at(end).totalBefore - leastAmong(entries.at(end).copiesBefore - size, end);
}

/** A size that no subset has, and to which another can still be added. */
export const NO_SIZE: i64 = 1 << 62;

/** The least size from `size` on at which totals reach up or down to `bound`, or NO_SIZE. */
export function firstSizeReaching(size: i64, bound: i64, up: bool): i64 {
  // Beyond this size they turn back.
  let last = up ? sorted.copies - sorted.negativeCopies : sorted.negativeCopies;
  if (last < size || (up ? greatestTotal(last) < bound : leastTotal(last) > bound)) return NO_SIZE;
  while (size < last) {
    const middle = (size + last) >> 1;
    if (up ? greatestTotal(middle) >= bound : leastTotal(middle) <= bound) last = middle;
    else size = middle + 1;
  }
  return size;
}

/** For exact totals: fewer copies than these fall short of the range. */
export function fewestCopies(): i64 {
  return max(firstSizeReaching(0, problem.low, true), firstSizeReaching(0, problem.high, false));
}

/** More copies than these overshoot the range, even if they are the least. */
export function mostCopies(): i64 {
  let most = sorted.copies;
  for (let fits = sorted.negativeCopies; !problem.modulus && fits < most;) {
    const middle = (fits + most + 1) >> 1;
    if (leastTotal(middle) <= problem.high) fits = middle;
    else most = middle - 1;
  }
  return most;
}

/** The entry after the run that begins at `first`. */
export function endOfRun(first: u32): u32 {
  let end = first + 1;
  while (entries.at(end).firstEqual == first) end++;
  return end;
}

export function copiesBetween(first: u32, end: u32): i64 {
  return entries.at(end).copiesBefore - entries.at(first).copiesBefore;
}

/** Takes copies from the entries that still have some, from `first` on. */
export function takeFrom(first: u32, copies: i64): void {
  for (let i = first; copies; i++) {
    const part = min(copies, entries.at(i).item.copies);
    take(entries.at(i).item, part);
    copies -= part;
  }
}
