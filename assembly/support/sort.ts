// A stable sort of keyed values. A record is a payload and then a key, both of 32 or of 64 bits.

import { floorLog2 } from './arithmetic';
import { LIST, List } from './list';
import { advance } from './progress';

/** Up to here insertion beats clearing and summing histograms. */
const INSERTION_LIMIT: u32 = 24;
/** A histogram of this many bits stays in the first-level cache. */
const WIDEST_DIGIT: u32 = 11;
/** Nanoseconds for a record in one pass. */
const RECORD_COST: u32 = 3;

const spare = memory.data(LIST);
const histogram = changetype<List<u32>>(memory.data(LIST));

/** The wide record. The narrow one is a u64, made by `keyed`. */
@final
@unmanaged
export class Keyed {
  payload: u64;
  key: u64;
}

export function addKeyed(list: List<Keyed>, key: u64, payload: u64): void {
  const record = list.add();
  record.key = key;
  record.payload = payload;
}

/** For a long list whose length is known: `index` is within it. */
export function setKeyed(list: List<Keyed>, index: u32, key: u64, payload: u64): void {
  list.at(index).key = key;
  list.at(index).payload = payload;
}

export function keyed(key: u32, payload: u32): u64 {
  return (u64(key) << 32) | payload;
}

export function keyOf(entry: u64): u32 {
  return u32(entry >> 32);
}

function insertionSort<Record, Key>(first: usize, end: usize): void {
  const size = sizeof<Record>();
  for (let next = first + size; next < end; next += size) {
    const record = load<Record>(next);
    const key = load<Key>(next, sizeof<Key>());
    let hole = next;
    for (; hole > first && load<Key>(hole - sizeof<Key>()) > key; hole -= size) {
      store<Record>(hole, load<Record>(hole - size));
    }
    store<Record>(hole, record);
  }
}

function sortByDigit<Record, Key extends number>(
  entries: List<Record>,
  shift: Key,
  width: u32,
): void {
  const size = u32(sizeof<Record>());
  const mask = (u32(1) << width) - 1;
  const slots = histogram.reset(mask + 1);
  const sorted = changetype<List<Record>>(spare);
  let output = sorted.reset(entries.length);
  const end = entries.end;
  memory.fill(slots, 0, (mask + 1) * 4);
  for (let at = entries.data; at < end; at += size) {
    const slot = slots + (u32(load<Key>(at, sizeof<Key>()) >> shift) & mask) * 4;
    store<u32>(slot, load<u32>(slot) + size);
  }
  for (let slot = slots; slot <= slots + mask * 4; slot += 4) {
    const bytes = load<u32>(slot);
    store<usize>(slot, output);
    output += bytes;
  }
  for (let at = entries.data; at < end; at += size) {
    const slot = slots + (u32(load<Key>(at, sizeof<Key>()) >> shift) & mask) * 4;
    const target = load<usize>(slot);
    store<Record>(target, load<Record>(at));
    store<usize>(slot, target + size);
  }
  sorted.length = entries.length;
  entries.swap(sorted);
}

function sort<Record, Key extends number>(entries: List<Record>, keyBits: u32): void {
  if (entries.length <= INSERTION_LIMIT) {
    return insertionSort<Record, Key>(entries.data, entries.end);
  }
  const widest = min(floorLog2(entries.length) + 1, WIDEST_DIGIT);
  const passes = (keyBits + widest - 1) / widest;
  const width = (keyBits + passes - 1) / passes;
  for (let shift: u32 = 0; shift < keyBits; shift += width) {
    sortByDigit<Record, Key>(entries, shift as Key, width);
    advance(0, entries.length * RECORD_COST);
  }
}

/** No key is above `largestKey`. */
export function sortByKey(entries: List<u64>, largestKey: u32): void {
  sort<u64, u32>(entries, floorLog2(largestKey | 1) + 1);
}

/** Makes room to sort this many records. A list that grew by small steps would leave a block behind at each. */
export function reserveForSorting(entries: List<Keyed>, most: u32): void {
  entries.resetSparse(most);
  changetype<List<Keyed>>(spare).resetSparse(most);
}

export function sortKeyed(entries: List<Keyed>): void {
  let bits: u64 = 1;
  let falls = false;
  for (let at = entries.data, end = entries.end, previous: u64 = 0; at < end; at += 16) {
    const key = changetype<Keyed>(at).key;
    bits |= key;
    falls = select(true, falls, key < previous);
    previous = key;
  }
  if (falls) sort<v128, u64>(changetype<List<v128>>(entries), 64 - u32(clz(bits)));
}

/** The first index in [low, high) of sorted records whose key is at least `bound`, or `high`. */
export function firstKeyAtLeast(entries: List<Keyed>, low: u32, high: u32, bound: u64): u32 {
  while (low < high) {
    const middle = (low + high) >> 1;
    const below = entries.at(middle).key < bound;
    low = select(middle + 1, low, below);
    high = select(high, middle, below);
  }
  return low;
}
