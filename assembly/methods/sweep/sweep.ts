// Meeting in the middle, for few items of any magnitude, in the memory of their quarters.
//
// The sums of the left half, and the aim less the sums of the right half, pass in one ascending
// order. The distance from a right key up to a left one is how far their subset lies above the aim.
// All arithmetic is exact. Leading limbs only decide when the other limbs need no look.

import { addMatches, clearCounts } from '../../problem/answer';
import { Goal, Outcome, problem } from '../../problem/problem';
import { LIST, List } from '../../support/list';
import { isAllowed, Method } from '../../support/probe';
import { advance, beginPhase } from '../../support/progress';
import { noteEstimate } from '../estimate';
import { deal, endOf, lengthOf, makeLists, sizesMatter, startOf, sumBytes } from './lists';
import { clamp, combine, combineModulo, compare, copy, format, setTop, topOf } from './numbers';
import { Given, loadOperands, numberAt, operands, takeChoice } from './operands';
import {
  addCursors,
  beginCursors,
  beginTournament,
  Cursor,
  cursorBytes,
  firstCursor,
  Kind,
  nextCursor,
} from './tournament';

/** Subsets of this many items are promised a sweep: for any one match, and for every other goal. */
const PROMISED_FOR_ANY = f64(i64(1) << 56);
const PROMISED = f64(i64(1) << 48);
/** In a ring with this many subsets for each residue, random items soon have a match. */
const SPARE_SUBSETS = 256.0;
/** Nanoseconds for a key that passes, for a listed sum, and to begin. */
const KEY_COST: u32 = 16;
const SUM_COST = 60.0;
const FIRST_COST = 1500.0;
const KEYS_PER_BATCH: u32 = 1024;

/** The latest key of one half and one size, which follows it. */
@unmanaged
class Latest {
  innerChoice: u32;
  outerChoice: u32;
}

/** A right key that a left one may still match. */
@unmanaged
class Recent {
  place: i64;
  size: i32;
}

const scratch = changetype<List<u8>>(memory.data(LIST));
const bySize = changetype<List<u8>>(memory.data(LIST));
const recents = changetype<List<Recent>>(memory.data(LIST));
const bestChoices = memory.data(4 * sizeof<u32>());
let minSize: i32 = 0;
let maxSize: i32 = 0;
/** To find: the direction from the aim of the best match so far, or 0 before there is one. */
let bestDirection: i64 = 0;
/** Where leading limbs differ by more than this, the keys are too far apart for a match. */
let reach: i64 = 0;
let previousTop: i64 = 0;
/** To count: the left keys that are still to pass. To tally: the latest place, and the first recent. */
let leftKeys: u64 = 0;
let place: i64 = 0;
let oldest: u32 = 0;

function spareNumber(index: u32): usize {
  return scratch.data + index * format.bytes;
}

function keysOf(half: u32): f64 {
  return lengthOf(half * 2) * lengthOf(half * 2 + 1);
}

function sizeCount(): f64 {
  return sizesMatter() ? f64(problem.maxSize + 1) : 1;
}

function listingWork(): f64 {
  const sums = lengthOf(0) + lengthOf(2) + (lengthOf(1) + lengthOf(3)) * 3;
  return FIRST_COST + (sums * SUM_COST + sizeCount()) * f64(format.bytes / 8);
}

function bytesNeeded(): f64 {
  const inner = max(lengthOf(0), lengthOf(2)) * f64(sumBytes() * 3 + 64);
  const outer = (lengthOf(1) + lengthOf(3) * 2) * f64(sumBytes() + cursorBytes() + 16);
  return inner + outer + sizeCount() * f64(sumBytes()) * 2;
}

/** The leading limb of a seed that makes the sweep begin where most matches are likely to be. */
function likeliestSeed(): i64 {
  const period = f64(topOf(numberAt(Given.Period)));
  let left = 0.0;
  let all = 0.0;
  for (let i: u32 = 0; i < operands.length; i++) {
    const value = f64(topOf(numberAt(Given.FirstValue + i)));
    const mean = ((value - nearest(value / period) * period) * (operands.at(i).choices - 1)) / 2;
    all += mean;
    if (operands.at(i).list < 2) left += mean;
  }
  const excess = f64(topOf(numberAt(Given.Aim))) - all;
  const seed = -left - (excess - nearest(excess / period) * period) / 2;
  const top = i64(seed - floor(seed / period) * period);
  return top > 0 && top < topOf(numberAt(Given.Period)) ? top : 0;
}

/**
 * To count, the left keys go once round the ring, the width of the range further on. So every right
 * key that matches one comes before it. Otherwise both begin together, and go on as far as needed.
 */
function begin(): void {
  const period = numberAt(Given.Period);
  scratch.reset(format.bytes * 5);
  const zero = spareNumber(0);
  const leftSeed = spareNumber(1);
  const rightSeed = spareNumber(2);
  setTop(zero, 0);
  setTop(leftSeed, problem.wantsOne && topOf(period) > 0 ? likeliestSeed() : 0);
  const delay = problem.wantsOne ? zero : numberAt(Given.Up);
  combineModulo(rightSeed, numberAt(Given.Aim), problem.wantsOne ? leftSeed : delay, 1, period);
  makeLists(zero, leftSeed, rightSeed);
  beginCursors(u32(lengthOf(1) + lengthOf(3) * 2));
  addCursors(Kind.Open, zero);
  addCursors(Kind.Left, delay);
  if (problem.goal == Goal.Count) addCursors(Kind.Close, delay);
  minSize = i32(problem.minSize);
  maxSize = i32(sizeCount()) - 1;
  const bytes = u32(sizeCount()) * sumBytes() * 2;
  // A key of -1 is one that has not come yet.
  memory.fill(bySize.reset(bytes), problem.wantsOne ? 0xff : 0, bytes);
  beginTournament();
  reach = max(topOf(numberAt(Given.Down)), topOf(numberAt(Given.Up))) + 1;
  leftKeys = u64((endOf(0) - startOf(0)) / sumBytes()) * ((endOf(1) - startOf(1)) / sumBytes());
  bestDirection = previousTop = place = recents.length = oldest = 0;
  if (!problem.wantsOne) clearCounts();
}

function sizeOf(cursor: Cursor): i32 {
  return cursor.inner.size + cursor.outer.size;
}

function latestOf(kind: Kind, size: i32): Latest {
  return changetype<Latest>(bySize.data + (size * 2 + kind) * sumBytes());
}

function keyOf(latest: Latest): usize {
  return changetype<usize>(latest) + offsetof<Latest>();
}

/** Pairs a key with the latest of each size of the other half, which is the nearest of that size. */
function pairUp(cursor: Cursor): void {
  const isLeft = cursor.kind == Kind.Left;
  const direction: i64 = isLeft ? 1 : -1;
  const gap = spareNumber(3);
  const bestGap = spareNumber(4);
  const size = sizeOf(cursor);
  for (let other = max(minSize - size, 0); other <= maxSize - size; other++) {
    const latest = latestOf(cursor.kind ^ 1, other);
    if (topOf(keyOf(latest)) < 0) continue;
    combine(gap, cursor.key, keyOf(latest), -1);
    if (compare(gap, numberAt(isLeft ? Given.Up : Given.Down)) > 0) continue;
    if (problem.goal == Goal.Nearest && bestDirection) {
      const excess = compare(gap, bestGap);
      if (excess > 0 || (excess == 0 && direction != problem.direction)) continue;
    }
    bestDirection = direction;
    copy(bestGap, gap);
    const own = bestChoices + (isLeft ? 0 : 8);
    store<u32>(own, cursor.inner.choice);
    store<u32>(own, cursor.outer.choice, 4);
    store<u64>(bestChoices + (isLeft ? 8 : 0), load<u64>(changetype<usize>(latest)));
    if (problem.goal == Goal.Smallest) maxSize = size + other - 1;
  }
}

function cannotImprove(): bool {
  if (problem.goal == Goal.Smallest) return maxSize < minSize;
  return problem.goal == Goal.Any || !clamp(spareNumber(4), 1);
}

/** Returns whether the sweep is over. */
function passToFind(cursor: Cursor): bool {
  const lapEnd = topOf(numberAt(Given.Period)) + 1;
  for (let keys = KEYS_PER_BATCH; keys; keys--, cursor = inline.always(nextCursor())) {
    const top = topOf(cursor.key);
    const size = cursor.inner.size + cursor.outer.size;
    if (top > lapEnd + reach) return true;
    if (size > u32(maxSize)) continue;
    if (top - previousTop <= reach) {
      pairUp(cursor);
      if (bestDirection && cannotImprove()) return true;
      if (bestDirection && problem.goal == Goal.Nearest) reach = topOf(spareNumber(4)) + 1;
    }
    const latest = changetype<Latest>(bySize.data + (size * 2 + cursor.kind) * sumBytes());
    latest.innerChoice = cursor.inner.choice;
    latest.outerChoice = cursor.outer.choice;
    inline.always(copy(keyOf(latest), cursor.key));
    previousTop = top;
  }
  return false;
}

/** Keeps the number of open right keys of each size. */
function passToCount(cursor: Cursor): bool {
  const open = bySize.data;
  let matches: u64 = 0;
  for (let keys = KEYS_PER_BATCH; keys && leftKeys; keys--, cursor = inline.always(nextCursor())) {
    const size = sizeOf(cursor);
    if (cursor.kind == Kind.Left) {
      leftKeys--;
      for (let other = max(minSize - size, 0); other <= maxSize - size; other++) {
        matches += load<u64>(open + other * 8);
      }
    } else if (size <= maxSize) {
      store<i64>(open + size * 8, load<i64>(open + size * 8) + Kind.Left - cursor.kind);
    }
  }
  addMatches(problem.low, matches);
  return !leftKeys;
}

/** Goes through every match. A key's place is the key, with gaps beyond the range cut short. */
function passToTally(cursor: Cursor): bool {
  const previous = spareNumber(0);
  const gap = spareNumber(3);
  for (let keys = i32(KEYS_PER_BATCH); keys > 0 && leftKeys; keys--, cursor = nextCursor()) {
    combine(gap, cursor.key, previous, -1);
    copy(previous, cursor.key);
    place += clamp(gap, problem.width + 1);
    while (oldest < recents.length && place - recents.at(oldest).place > problem.width) oldest++;
    if (oldest * 2 > recents.length) {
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
    leftKeys--;
    for (let i = oldest; i < recents.length; i++) {
      const size = sizeOf(cursor) + recents.at(i).size;
      if (size < minSize || size > maxSize) continue;
      addMatches(problem.low + place - recents.at(i).place, 1);
    }
    keys -= (recents.length - oldest) / 4;
  }
  return !leftKeys;
}

/** Keys pass in batches, since a runtime only optimises a function between its calls. */
function pass(): bool {
  if (problem.wantsOne) return passToFind(firstCursor());
  return problem.goal == Goal.Count ? passToCount(firstCursor()) : passToTally(firstCursor());
}

function run(allowance: f64): Outcome {
  begin();
  for (let keys = 0.0; !pass(); keys += KEYS_PER_BATCH) {
    advance(keys / min(keysOf(0) + keysOf(1), allowance / KEY_COST), KEYS_PER_BATCH * KEY_COST);
    if (keys * KEY_COST >= allowance) return Outcome.Open;
  }
  if (!problem.wantsOne) return Outcome.Answered;
  if (!bestDirection) return Outcome.None;
  for (let list: u32 = 0; list < 4; list++) takeChoice(list, load<u32>(bestChoices + list * 4));
  return Outcome.Answered;
}

export function estimateSweep(): f64 {
  if (!isAllowed(Method.Sweep) || !loadOperands(true, f64(i64.MAX_VALUE))) return Infinity;
  deal();
  const counts = problem.goal == Goal.Count;
  const keys = keysOf(0) + keysOf(1) * (counts ? 2 : 1);
  const keyWork = (KEY_COST * f64(format.bytes + 8)) / 16 + (counts ? sizeCount() / 4 : 0);
  const promised = problem.goal == Goal.Any ? PROMISED_FOR_ANY : PROMISED;
  const work = listingWork() + keys * keyWork;
  return noteEstimate(work, bytesNeeded(), keysOf(0) * keysOf(1) <= promised);
}

export function sweep(): Outcome {
  estimateSweep();
  beginPhase(1);
  return run(Infinity);
}

/**
 * For any match, or a tally, with this much work and room. In a ring it takes only as many items as
 * are likely to have a match, and then a sweep that finds none proves nothing.
 */
export function trySweep(allowance: f64, room: f64): Outcome {
  if (!isAllowed(Method.Sweep)) return Outcome.Open;
  const partial = problem.goal == Goal.Any && problem.period > 0;
  const enough = partial ? f64(problem.period) * SPARE_SUBSETS * sizeCount() : Infinity;
  const whole = loadOperands(false, min(enough, f64(u64.MAX_VALUE)));
  deal();
  if ((!whole && !partial) || listingWork() > allowance) return Outcome.Open;
  // With few items that is the complete sweep, which stops at the first match too.
  const isFew = whole && keysOf(0) * keysOf(1) <= PROMISED;
  if (bytesNeeded() * 2 > room || (isFew && problem.goal == Goal.Any)) return Outcome.Open;
  const outcome = run(allowance);
  return outcome == Outcome.None && !whole ? Outcome.Open : outcome;
}
