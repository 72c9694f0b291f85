// The sums of four quarters of the operands, each in ascending order. Each half has a long inner list
// and a short outer one. The right half counts downwards.

import { toIndex } from '../../support/arithmetic';
import { LIST, List } from '../../support/list';
import { advance, workDone } from '../../support/progress';
import { problem } from '../problem/problem';
import { combineModulo, compare, copy, format, topOf } from './numbers';
import { Given, numberAt, Operand, operands } from './operands';
import { bounds, halfOf, sizesMatter } from './sizes';

/**
 * A longer inner list makes the tournament shallower, until it leaves the cache. It passes this length
 * only to stay longer than the outer one.
 */
const LONGEST_INNER = 262_144.0;
/** Of long numbers it has only these bytes, or as many as keep the outer list the shorter one. */
const INNER_BYTES = f64(16 << 20);
/** Listing a sum costs about as much as one more level of the tournament does for this many keys. */
const KEYS_PER_SUM = 32.0;
/** The hash filter needs no tournament. It only wants its table to stay in the cache. */
const HASHED_KEYS_PER_SUM = 128.0;
/** Nanoseconds to move and merge a byte of a list. */
export const MERGE_COST: u32 = 1;

/** A number follows it. */
@final
@unmanaged
export class Sum {
  /** In the units of its half, and at most one beyond the last leaf of that. */
  size: u32;
  /** Its digits are the choices of the list's operands. */
  choice: u32;

  @inline get number(): usize {
    return changetype<usize>(this) + offsetof<Sum>();
  }
}

/** For each list: how many sums it may have, then where it begins and ends. */
const lengths = memory.data(4 * sizeof<f64>(), 8);
const extents = memory.data(8 * sizeof<usize>());
/** The four lists, and then room for a moved list and a merged one. */
const sums = changetype<List<u8>>(memory.data(LIST));
/** The least sum of the moved list, which goes round from there. */
let leastMoved: usize = 0;

export function sumBytes(): u32 {
  return offsetof<Sum>() + format.bytes;
}

export function lengthOf(list: u32): f64 {
  return load<f64>(lengths + list * 8);
}

function longest(): f64 {
  return max(max(lengthOf(0), lengthOf(1)), max(lengthOf(2), lengthOf(3)));
}

export function listBytes(): f64 {
  return (lengthOf(0) + lengthOf(1) + lengthOf(2) + lengthOf(3) + longest() * 2) * sumBytes();
}

export function startOf(list: u32): usize {
  return load<usize>(extents + list * 8);
}

export function endOf(list: u32): usize {
  return load<usize>(extents + list * 8, 4);
}

/** Once it is made. */
export function listed(list: u32): u32 {
  return u32(endOf(list) - startOf(list)) / sumBytes();
}

/**
 * Whether the next operand goes to the left half. That is filled first, so that neighbours, which may share
 * many sums, stay together. Where sizes matter no operand goes back to it, so it has large units and the
 * other half small sizes. If the search `alternates`, the half with fewer keys is next.
 */
function goesLeft(operand: Operand, keys: f64, alternates: bool): bool {
  const leftKeys = lengthOf(0) * lengthOf(1);
  if (alternates) return leftKeys <= lengthOf(2) * lengthOf(3);
  return leftKeys * sqrt(f64(operand.choices)) <= keys && (lengthOf(2) == 1 || !sizesMatter());
}

/**
 * Gives each operand a list. A search that stops after `mostKeys` deals single items to the halves in turn.
 * The order decides which matches it meets in time, so any other would have some questions refused that
 * this one answers.
 */
export function assignLists(subsets: f64, mostKeys: f64, forFilter: bool): void {
  const keys = sqrt(subsets);
  const keysPerSum = forFilter ? HASHED_KEYS_PER_SUM : KEYS_PER_SUM;
  const worthListing = min(min(keys, mostKeys) / keysPerSum, INNER_BYTES / sumBytes());
  const longestInner = max(min(worthListing, LONGEST_INNER), sqrt(keys) * 2);
  for (let list: u32 = 0; list < 4; list++) store<f64>(lengths + list * 8, 1);
  for (let i: u32 = 0; i < operands.length; i++) {
    const operand = operands.at(i);
    const alternates = mostKeys < Infinity && operands.at(0).copies == 1;
    const inner: u32 = goesLeft(operand, keys, alternates) ? 0 : 2;
    const full = lengthOf(inner) * operand.choices > longestInner;
    operand.list = inner + u32(full && lengthOf(inner) > lengthOf(inner + 1));
    store<f64>(lengths + operand.list * 8, lengthOf(operand.list) * operand.choices);
  }
}

/** As `compare`, for the sums at two addresses. Their leading limbs mostly decide. */
function order(a: usize, b: usize): i64 {
  const first = changetype<Sum>(a).number;
  const second = changetype<Sum>(b).number;
  return topOf(first) - topOf(second) || compare(first, second);
}

/** Writes the sums in [from, end) with the operand once more, if their sizes allow. Returns their end. */
function moveSums(from: usize, end: usize, out: usize, operand: Operand, digit: u32): usize {
  const half = halfOf(operand.list);
  const bytes = sumBytes();
  const sign: i64 = operand.list < 2 ? 1 : -1;
  const modulus = numberAt(Given.Modulus);
  const first = (leastMoved = out);
  for (; from < end; from += bytes) {
    const sum = changetype<Sum>(from);
    const moved = changetype<Sum>(out);
    const units = (operand.copies >> half.shift) + sum.size;
    if (units << half.shift > bounds.most) continue;
    moved.size = u32(min(units, half.lastLeaf + 1));
    moved.choice = sum.choice + digit;
    combineModulo(moved.number, sum.number, operand.value, sign, modulus);
    if (out > first && inline.always(order(out, out - bytes)) < 0) leastMoved = out;
    out += bytes;
  }
  return out;
}

/** Where one match will do, it keeps one of two neighbours that are alike. Returns the end of `out`. */
function mergeSums(plain: usize, plainEnd: usize, first: usize, end: usize, out: usize): usize {
  const bytes = sumBytes();
  const outFirst = out;
  const dropsAlike = problem.wantsOne;
  for (let moved = leastMoved, movedLeft = end - first; plain < plainEnd || movedLeft;) {
    const isPlain = !movedLeft || (plain < plainEnd && inline.always(order(plain, moved)) <= 0);
    const sum = select(plain, moved, isPlain);
    const step = bytes * u32(!isPlain);
    plain += bytes - step;
    movedLeft -= step;
    moved = moved + step == end ? first : moved + step;
    if (dropsAlike && out > outFirst && !inline.always(order(out - bytes, sum))) {
      const last = changetype<Sum>(out - bytes);
      if (last.size == changetype<Sum>(sum).size || !sizesMatter()) continue;
    }
    for (let at: u32 = 0; at < bytes; at += 8) store<u64>(out + at, load<u64>(sum + at));
    out += bytes;
  }
  return out;
}

/** Whether a list of this many bytes, whose choices are below `digit`, could grow by this factor. */
function hasRoom(list: u32, bytes: usize, digit: u32, growth: f64): bool {
  return f64(bytes) * growth <= lengthOf(list) * sumBytes() && f64(digit) * growth < u32.MAX_VALUE;
}

/**
 * After `assignLists`. An inner list that comes out short, as many of its sums are alike or too large,
 * takes over operands of the outer one. The outer lists begin from the seeds, and the inner ones from
 * `zero`. Returns false if the work reaches the deadline first.
 */
export function makeLists(zero: usize, leftSeed: usize, rightSeed: usize, deadline: f64): bool {
  const bytes = toIndex(listBytes());
  const room = u32(longest()) * sumBytes();
  let first = sums.reset(bytes);
  const merged = first + bytes - room;
  const moved = merged - room;
  for (let list: u32 = 0; list < 4; list++) {
    let end = first + sumBytes();
    store<u64>(first, 0);
    copy(changetype<Sum>(first).number, list & 1 ? (list < 2 ? leftSeed : rightSeed) : zero);
    // By this factor its own operands may still make it longer.
    let growth = lengthOf(list);
    for (let i: u32 = 0, digit: u32 = 1; i < operands.length; i++) {
      const operand = operands.at(i);
      let length = end - first;
      if (operand.list == list) growth /= operand.choices;
      else if (
        operand.list != (list | 1) ||
        !hasRoom(list, length, digit, growth * operand.choices)
      ) {
        continue;
      }
      operand.list = list;
      // The sums with up to k of the operand are those with none, and those with up to k - 1 moved.
      let from = first;
      for (let choice: u32 = 1; choice < operand.choices; choice++, from = merged) {
        const movedEnd = moveSums(from, from + length, moved, operand, digit);
        length = mergeSums(first, end, moved, movedEnd, merged) - merged;
        advance(0, u32(length) * MERGE_COST);
        if (workDone() > deadline) return false;
      }
      memory.copy(first, merged, length);
      end = first + length;
      digit *= operand.choices;
    }
    store<usize>(extents + list * 8, first);
    store<usize>(extents + list * 8, (first = end), 4);
  }
  return true;
}
