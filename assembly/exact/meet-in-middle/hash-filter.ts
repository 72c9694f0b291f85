// For one target: skips the intervals of the ring that hold no match, several times as fast as the
// tournament passes them. The right keys of an interval go into a hash table, in any order, and the left
// ones look there.
//
// A match is a left key that equals a right one. Equal keys lie in one interval and have one fingerprint, so
// an interval in which no fingerprint is found has no match. Any other is left to the tournament. A
// fingerprint is made of the key's lowest 64 bits. The last two limbs hold those, since of three or more
// each has 32 bits.

import { ceilLog2 } from '../../support/arithmetic';
import { LIST, List } from '../../support/list';
import { advance, heartbeat } from '../../support/progress';
import { Sum, sumBytes } from './lists';
import { combine, format, topOf } from './numbers';
import { beginLap, Cursor, cursorBytes, cursors, Kind } from './tournament';

/** An interval should have this many keys for each cursor. With twice as many it is crowded. */
const KEYS_PER_CURSOR: u32 = 20;
/** Among many cursors it has only this many for each, and `CACHED_KEYS` more, to keep the table near the cache. */
const FEWEST_KEYS_PER_CURSOR: u32 = 4;
const CACHED_KEYS: u32 = 1 << 16;
const SLOTS_PER_KEY: u32 = 3;
/**
 * Four slots are compared at once, and fill from the first. Few buckets are full, so the search seldom
 * branches.
 */
const BUCKET_BYTES: u32 = 16;
/** Nanoseconds for a key, and for a cursor in each interval. */
const KEY_COST: u32 = 5;
const CURSOR_COST: u32 = 12;
/** For each so many cursors, a key takes this many nanoseconds more. */
const CACHED_CURSORS: u32 = 1 << 18;
const UNCACHED_COST: u32 = 16;
/** An interval may have millions of keys, so it reports at each multiple of this power of two. */
const KEYS_PER_HEARTBEAT: u32 = 1 << 16;

export enum Interval {
  /** The cursors have passed it. */
  Empty,
  /** The cursors stand where they stood, and the next interval is narrower. */
  Crowded,
  /** The cursors stand where they stood. */
  Doubtful,
}

@final
@unmanaged
class Intervals {
  /** Leading limbs: of the least key that has not passed, and how many an interval spans. */
  start: i64;
  width: i64;
  /** In the latest interval, if it was empty: all keys, and the left ones. */
  keys: u32;
  leftKeys: u32;
}

export const intervals = changetype<Intervals>(memory.data(offsetof<Intervals>(), 8));
const fingerprints = changetype<List<u32>>(memory.data(LIST));
const saved = changetype<List<u8>>(memory.data(LIST));

function wantedKeys(cursors: u32): u32 {
  return min(cursors * KEYS_PER_CURSOR, cursors * FEWEST_KEYS_PER_CURSOR + CACHED_KEYS);
}

/** Of the table, at most: its slots are rounded up to a power of two. */
export function filterBytes(cursors: u32): f64 {
  return f64(wantedKeys(cursors)) * (SLOTS_PER_KEY * 4 * 2);
}

/** With thousands of cursors, the lists and the table leave the cache. With far more, the cursors do too. */
export function hashedKeyCost(cursors: u32): u32 {
  const cacheMisses = min<u32>(cursors / 1024, 8) + (cursors / CACHED_CURSORS) * UNCACHED_COST;
  return KEY_COST + format.bytes / 4 + cacheMisses;
}

/** The number modulo 2^64. `lastLimb` is the offset of that limb, in bytes. */
function lowestWord(number: usize, lastLimb: u32): u64 {
  if (!lastLimb) return load<u64>(number);
  const last = number + lastLimb;
  return load<u64>(last) + (load<u64>(last - 8) << format.limbBits);
}

function isFull(bucket: usize): bool {
  return load<u32>(bucket, BUCKET_BYTES - 4) != 0;
}

/** `fingerprint` has the same value in each lane. */
function holds(bucket: usize, fingerprint: v128): bool {
  return v128.any_true(i32x4.eq(v128.load(bucket), fingerprint));
}

/** Takes the next interval, which ends before the leading limb `last` at the latest. */
export function passInterval(last: i64): Interval {
  const count = cursors.length / cursorBytes();
  const wanted = wantedKeys(count);
  const slotBits = ceilLog2(wanted * SLOTS_PER_KEY);
  const slots = fingerprints.reset(1 << slotBits);
  const mask = (u32(4) << slotBits) - BUCKET_BYTES;
  // The top bits of a hash give an offset in bytes, which has two bits more than the number of a slot.
  const shift = u64(62 - slotBits);
  const bytes = sumBytes();
  const lastLimb = format.bytes - 8;
  const end = min(intervals.start + intervals.width, last);
  memory.fill(slots, 0, mask + BUCKET_BYTES);
  memory.copy(saved.reset(cursors.length), cursors.data, cursors.length);
  let outcome = Interval.Empty;
  let keys: u32 = 0;
  let leftKeys: u32 = 0;
  let next = i64.MAX_VALUE;
  for (let at = cursors.data; at < cursors.end && !outcome; at += cursorBytes()) {
    const cursor = changetype<Cursor>(at);
    const kind = cursor.kind;
    // Addresses, so the numbers there change as the cursor moves on.
    const key = cursor.key;
    const base = cursor.base;
    const keysBefore = keys;
    // Each round takes the cursor's key, and the run after it that surely lies in the interval too. Laps and
    // whole keys come between runs, which would be a tenth slower with them inside.
    while (topOf(key) < end && !outcome) {
      const innerEnd = cursor.innerEnd;
      const baseWord = lowestWord(base, lastLimb);
      // The lower limbs carry at most 1, so only from here on is the whole key needed.
      const nearEnd = end - topOf(base) - 1;
      let inner = changetype<usize>(cursor.inner);
      do {
        if (++keys > wanted * 2) {
          outcome = intervals.width > 1 ? Interval.Crowded : Interval.Doubtful;
          break;
        }
        const number = changetype<Sum>(inner).number;
        const hash = (baseWord + inline.always(lowestWord(number, lastLimb))) * 0x9e3779b97f4a7c15;
        const fingerprint = i32x4.splat(u32(hash ^ (hash >> 32)) | 1);
        let bucket = u32(hash >> shift) & mask;
        while (isFull(slots + bucket) && !holds(slots + bucket, fingerprint)) {
          bucket = (bucket + BUCKET_BYTES) & mask;
        }
        const address = slots + bucket;
        if (!holds(address, fingerprint)) {
          if (kind == Kind.Open) {
            v128.store(address, i32x4.shuffle(v128.load(address), fingerprint, 7, 0, 1, 2));
          }
        } else if (kind == Kind.Left) {
          outcome = Interval.Doubtful;
          break;
        }
        inner += bytes;
      } while (inner != innerEnd && topOf(changetype<Sum>(inner).number) < nearEnd);
      cursor.inner = changetype<Sum>(inner);
      if (inner == innerEnd) beginLap(cursor);
      const following = cursor.inner.number;
      inline.always(combine(key, base, following, 1));
    }
    if (kind == Kind.Left) leftKeys += keys - keysBefore;
    next = min(next, topOf(key));
    if ((keys ^ keysBefore) >= KEYS_PER_HEARTBEAT) heartbeat();
  }
  advance(0, keys * hashedKeyCost(count) + count * CURSOR_COST);
  if (outcome) {
    memory.copy(cursors.data, saved.data, cursors.length);
    if (outcome == Interval.Crowded) intervals.width = (intervals.width + 3) / 4;
    return outcome;
  }
  intervals.start = next;
  intervals.width = i64(min(f64(intervals.width) * min(f64(wanted) / keys, 2), f64(last))) + 1;
  intervals.keys = keys;
  intervals.leftKeys = leftKeys;
  return outcome;
}
