// What each goal makes of the keys as they pass. The distance from a right key up to a left one is how
// far their subset lies above the aim. Leading limbs only decide when the other limbs need no look.

import { Goal } from '../../support/contract';
import { LIST, List } from '../../support/list';
import { advance } from '../../support/progress';
import { addMatches, countOf } from '../problem/answer';
import { problem } from '../problem/problem';
import { Sum } from './lists';
import { clamp, combine, combineModulo, compare, copy, format, setTop, topOf } from './numbers';
import { Given, keepChoices, numberAt } from './operands';
import { bounds, endOfPartners, firstPartner, Half, left, right, trees } from './sizes';
import { Cursor, firstCursor, Kind, nextCursor } from './tournament';

export const KEYS_PER_BATCH: u32 = 1024;
/**
 * Nanoseconds: for each byte of an exact distance, to keep a match, and for a pair that is counted by
 * total. A pair takes longer where its count misses the cache, but to charge that would refuse what
 * releases answer.
 */
const DISTANCE_COST: u32 = 3;
const MATCH_COST: u32 = 200;
const PAIR_COST: u32 = 3;
/** Counts by total are raised in groups of this many. */
const MOST_PENDING: u32 = 1024;

/** To find: a node of a half's tree holds the latest key of its sizes, which is the nearest of them. */
@unmanaged
class Latest {
  top: i64;
  inner: Sum;
  outer: Sum;
}

/** To count by total: a right key that a left one may still match. */
@unmanaged
class Recent {
  place: i64;
  size: i64;
}

enum Spare {
  Gap,
  BestGap,
  Other,
}

@final
@unmanaged
class Passed {
  /** The leading limb of the latest key. */
  top: i64;
  /** To count: the left keys that are still to pass. */
  leftToCome: i64;
  /** To find: the direction from the aim of the best match so far, or 0 before there is one. */
  bestDirection: i64;
}

export const passed = changetype<Passed>(memory.data(offsetof<Passed>(), 8));
const scratch = changetype<List<u8>>(memory.data(LIST));
const recents = changetype<List<Recent>>(memory.data(LIST));
const choices = memory.data(4 * sizeof<u32>());
/** Where leading limbs differ by more than this, the keys are too far apart for a match. */
let reach: i64 = 0;
/** To count by total: the latest place, and the first recent. */
let place: i64 = 0;
let oldest: u32 = 0;

function spare(index: Spare): usize {
  return scratch.data + index * format.bytes;
}

/** Before the first part. */
export function beginPasses(): void {
  scratch.reset(format.bytes * 3);
  reach = max(topOf(numberAt(Given.Down)), topOf(numberAt(Given.Up))) + 1;
  passed.bestDirection = 0;
}

export function beginPart(leftKeys: i64): void {
  passed.leftToCome = leftKeys;
  passed.top = place = recents.length = oldest = 0;
  setTop(spare(Spare.Other), 0);
}

function halfOfKey(cursor: Cursor): Half {
  return cursor.kind == Kind.Left ? left : right;
}

function unitsOf(cursor: Cursor): i64 {
  return i64(cursor.inner.size + cursor.outer.size);
}

function sizeOf(cursor: Cursor): i64 {
  return unitsOf(cursor) << halfOfKey(cursor).shift;
}

/** Keeps the subset of two keys, and returns true, if it is a match and the best so far. */
function tryPair(cursor: Cursor, latest: Latest, half: Half): bool {
  if (!changetype<usize>(latest.inner)) return false;
  const size = sizeOf(cursor) + (i64(latest.inner.size + latest.outer.size) << half.shift);
  if (size > bounds.most) return false;
  advance(0, format.bytes * DISTANCE_COST);
  const isLeft = cursor.kind == Kind.Left;
  const direction: i64 = isLeft ? 1 : -1;
  const modulus = numberAt(Given.Modulus);
  const gap = spare(Spare.Gap);
  combineModulo(gap, cursor.inner.number, cursor.outer.number, 1, modulus);
  combineModulo(gap, gap, latest.inner.number, -1, modulus);
  combineModulo(gap, gap, latest.outer.number, -1, modulus);
  if (compare(gap, numberAt(isLeft ? Given.Up : Given.Down)) > 0) return false;
  if (problem.goal == Goal.Closest) {
    const excess = passed.bestDirection ? compare(gap, spare(Spare.BestGap)) : -1;
    if (excess > 0 || (excess == 0 && direction != problem.direction)) return false;
    copy(spare(Spare.BestGap), gap);
    reach = topOf(gap) + 1;
  }
  if (problem.goal == Goal.Smallest) bounds.most = size - 1;
  passed.bestDirection = direction;
  const own = choices + (isLeft ? 0 : 8);
  const other = choices + (isLeft ? 8 : 0);
  store<u32>(own, cursor.inner.choice);
  store<u32>(own, cursor.outer.choice, 4);
  store<u32>(other, latest.inner.choice);
  store<u32>(other, latest.outer.choice, 4);
  keepChoices(choices);
  advance(0, MATCH_COST);
  return true;
}

/** Returns whether that has led to a better match. */
function pairUp(cursor: Cursor): bool {
  const half = cursor.kind == Kind.Left ? right : left;
  const size = sizeOf(cursor);
  let improved = false;
  let end = endOfPartners(half, size);
  const leastTop = topOf(cursor.key) - reach;
  for (let node = firstPartner(half, size), height = trees.height; node < end;) {
    // Below the top, the node at either end is read unless its parent lies within the sizes.
    if (height && !((node | end) & 1)) {
      node >>= 1;
      end >>= 1;
      height--;
      continue;
    }
    const latest = changetype<Latest>(half.nodeAt(height && end & 1 ? --end : node++));
    if (latest.top >= leastTop && tryPair(cursor, latest, half)) improved = true;
  }
  return improved;
}

/** Whether no match can be better than the best so far, in this part or in another. */
export function cannotImprove(): bool {
  if (!passed.bestDirection) return false;
  if (problem.goal == Goal.Smallest) return bounds.most < bounds.least;
  return problem.goal == Goal.Any || !clamp(spare(Spare.BestGap), 1);
}

function passToFind(cursor: Cursor): bool {
  const lapEnd = topOf(numberAt(Given.Modulus)) + 1;
  const bothWays = problem.goal == Goal.Closest;
  for (let keys = KEYS_PER_BATCH; keys; keys--, cursor = inline.always(nextCursor())) {
    const top = topOf(cursor.key);
    const isLeft = cursor.kind == Kind.Left;
    if (top > lapEnd + reach) return true;
    if (top - passed.top <= reach && (isLeft || bothWays)) {
      // A node shows one key only. Behind it may be a smaller match, which the new bound brings out.
      while (pairUp(cursor) && problem.goal == Goal.Smallest);
      if (cannotImprove()) return true;
    }
    passed.top = top;
    const half = select(left, right, isLeft);
    const units = inline.always(unitsOf(cursor));
    if ((!trees.hasLeft && isLeft) || units << half.shift > bounds.most) continue;
    for (let level: u32 = 0, leaf = half.leaf(units); level <= trees.height; level++) {
      const latest = changetype<Latest>(half.nodeAt(leaf >> level));
      latest.top = top;
      latest.inner = cursor.inner;
      latest.outer = cursor.outer;
    }
  }
  return false;
}

/** A node of the right half's tree holds the number of open keys of its sizes. */
function passToCount(cursor: Cursor): bool {
  let matches: u64 = 0;
  for (let keys = KEYS_PER_BATCH; keys; keys--, cursor = inline.always(nextCursor())) {
    const units = inline.always(unitsOf(cursor));
    passed.top = topOf(cursor.key);
    if (cursor.kind == Kind.Left) {
      const size = units << left.shift;
      let node = inline.always(firstPartner(right, size));
      let end = inline.always(endOfPartners(right, size));
      for (let height = trees.height; height && node < end; height--) {
        matches += load<u64>(right.nodeAt(node)) * (node & 1);
        matches += load<u64>(right.nodeAt(end - 1)) * (end & 1);
        node = (node + 1) >> 1;
        end >>= 1;
      }
      for (; node < end; node++) matches += load<u64>(right.nodeAt(node));
      if (!--passed.leftToCome) break;
    } else if (units << right.shift <= bounds.most) {
      for (let level: u32 = 0, leaf = right.leaf(units); level <= trees.height; level++) {
        const open = right.nodeAt(leaf >> level);
        store<i64>(open, load<i64>(open) + Kind.Left - cursor.kind);
      }
    }
  }
  addMatches(problem.low, matches);
  return !passed.leftToCome;
}

/** To count by total: the matches that are not yet counted, each as the address of its count. */
function pending(): usize {
  return memory.data(MOST_PENDING * sizeof<usize>(), 4);
}

/** The counts of a long range do not fit the cache. In a loop that does nothing else, the misses overlap. */
function countPending(length: u32): void {
  for (let i: u32 = 0; i < length; i++) {
    const count = load<usize>(pending() + i * 4);
    store<u64>(count, load<u64>(count) + 1);
  }
}

/** Goes through every match. A key's place is the key, with gaps beyond the range cut short. */
function passToCountByTotal(cursor: Cursor): bool {
  const previous = spare(Spare.Other);
  const gap = spare(Spare.Gap);
  let pendingLength: u32 = 0;
  for (let keys = KEYS_PER_BATCH; keys && passed.leftToCome; keys--, cursor = nextCursor()) {
    combine(gap, cursor.key, previous, -1);
    copy(previous, cursor.key);
    place += clamp(gap, problem.width + 1);
    while (oldest < recents.length && place - recents.at(oldest).place > problem.width) oldest++;
    // A copy is slow to start, so it waits until it frees many.
    if (oldest * 2 > recents.length + KEYS_PER_BATCH) {
      memory.copy(recents.data, recents.address(oldest), recents.end - recents.address(oldest));
      recents.length -= oldest;
      oldest = 0;
    }
    if (cursor.kind == Kind.Open) {
      const recent = recents.add();
      recent.place = place;
      recent.size = sizeOf(cursor);
      continue;
    }
    passed.leftToCome--;
    const leftSize = sizeOf(cursor);
    for (let i = oldest; i < recents.length; i++) {
      const size = leftSize + recents.at(i).size;
      if (size < bounds.least || size > bounds.most) continue;
      const count = countOf(problem.low + place - recents.at(i).place);
      store<usize>(pending() + pendingLength * 4, count);
      if (++pendingLength < MOST_PENDING) continue;
      countPending(pendingLength);
      pendingLength = 0;
    }
    // Many pairs end the batch, so that the search can stop in time.
    const pairs = recents.length - oldest;
    if (pairs) advance(0, pairs * PAIR_COST);
    if (pairs > KEYS_PER_BATCH * 64) keys = 1;
  }
  countPending(pendingLength);
  return !passed.leftToCome;
}

/** Keys pass in batches, since a runtime only optimises between calls. Returns whether the part is over. */
export function passBatch(): bool {
  if (problem.wantsOne) return passToFind(firstCursor());
  return problem.goal == Goal.Count
    ? passToCount(firstCursor())
    : passToCountByTotal(firstCursor());
}
