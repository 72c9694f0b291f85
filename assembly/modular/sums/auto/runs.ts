// The set as its runs along one direction d: the stretches a, a + d, a + 2d, … that lie within it. A step
// merges the runs with a moved copy. It costs the same however many residues it adds, and the bitset is
// left alone until the runs are written back.

import { addModulo, multiplyModulo, subtractModulo } from '../../../support/arithmetic';
import { LIST, List } from '../../../support/list';
import { keyed, keyOf, sortByKey } from '../../../support/sort';
import { axis, cosetOf, firstPlace, placeOf, residueAt, setDirection } from './axis';
import { state } from './state';

/** Ascending places: each run's first, then the one after its last. */
export const bounds = changetype<List<u32>>(memory.data(LIST));
const movedBounds = changetype<List<u32>>(memory.data(LIST));
const mergedBounds = changetype<List<u32>>(memory.data(LIST));
const unsorted = changetype<List<u64>>(memory.data(LIST));

let size: u32 = 0;

export function memberCount(): u32 {
  return size;
}

export function runCount(): u32 {
  return bounds.length / 2;
}

/** The index of the first bound above `place`, among those in [low, high). */
function firstAbove(place: u32, low: u32, high: u32): u32 {
  const data = bounds.data;
  while (low < high) {
    const middle = (low + high) >> 1;
    const above = load<u32>(data + middle * 4) > place;
    high = select(middle, high, above);
    low = select(low, middle + 1, above);
  }
  return low;
}

export function has(residue: u32): bool {
  return (firstAbove(placeOf(residue), 0, bounds.length) & 1) != 0;
}

/** Takes up `bounds` as they stand, along `direction`. */
export function resume(direction: u32): void {
  setDirection(direction);
  size = 0;
  for (let i: u32 = 0; i < bounds.length; i += 2) size += bounds.at(i + 1) - bounds.at(i);
}

/**
 * Builds the runs along `direction` from the residues just past their ends, and those just before
 * their starts. `origins` says, for each coset c, whether c is in the set: that settles the run that
 * wraps around, and a coset that is full and so has no end.
 */
export function build(
  direction: u32,
  pastEnds: List<u32>,
  beforeStarts: List<u32>,
  origins: List<bool>,
): void {
  const ring = state.ring;
  setDirection(direction);
  unsorted.reset(pastEnds.length * 2);
  for (let i: u32 = 0; i < pastEnds.length; i++) {
    unsorted.push(keyed(placeOf(subtractModulo(pastEnds.at(i), direction, ring)) + 1, 0));
    unsorted.push(keyed(placeOf(addModulo(beforeStarts.at(i), direction, ring)), 0));
  }
  sortByKey(unsorted, firstPlace(axis.cosets));
  bounds.length = 0;
  let next: u32 = 0;
  for (let coset: u32 = 0; coset < axis.cosets; coset++) {
    const first = firstPlace(coset);
    const startsHere = next < unsorted.length && keyOf(unsorted.at(next)) == first;
    if (origins.at(coset) && !startsHere) bounds.push(first);
    while (next < unsorted.length && keyOf(unsorted.at(next)) <= first + axis.cycle) {
      bounds.push(keyOf(unsorted.at(next++)));
    }
    if (bounds.length & 1) bounds.push(first + axis.cycle);
  }
  resume(direction);
}

function appendMoved(from: u32, to: u32, offset: u32): void {
  const offsets = i32x4.splat(offset);
  const end = bounds.address(to);
  for (let at = bounds.address(from), out = movedBounds.end; at < end; at += 16, out += 16) {
    v128.store(out, i32x4.add(v128.load(at), offsets));
  }
  movedBounds.length += to - from;
}

/** Moves the cosets in `bounds[from, to)` up by `cosetMove`, each rotated by `move`. */
function moveCosets(from: u32, to: u32, cosetMove: u32, move: u32): void {
  while (from < to) {
    const coset = cosetOf(bounds.at(from));
    const first = firstPlace(coset);
    const target = firstPlace(coset + cosetMove);
    const end =
      axis.cosets == 1 ? to : firstAbove(first + axis.cycle, from, min(to, from + axis.cycle + 1));
    // Places from `cut` on wrap around, and so come first. A run across the cut is split.
    const cut = first + axis.cycle - move;
    const afterCut = firstAbove(cut, from, end);
    const beforeCut = afterCut - u32(afterCut > from && bounds.at(afterCut - 1) == cut);
    movedBounds.reserve(end - from + 2);
    if (afterCut & 1) movedBounds.push(target);
    appendMoved(afterCut, end, target - cut);
    appendMoved(from, beforeCut, target + move - first);
    if (beforeCut & 1) movedBounds.push(target + axis.cycle);
    from = end;
  }
}

/** Fills `mergedBounds` with the union of `bounds` and `movedBounds`. Returns its size. */
function mergeMoved(): u32 {
  let out = mergedBounds.reset(bounds.length + movedBounds.length);
  let a = bounds.data;
  let b = movedBounds.data;
  // Each list ends in a run that is beyond all others.
  store<u64>(bounds.end, u64.MAX_VALUE);
  store<u64>(movedBounds.end, u64.MAX_VALUE);
  let start = min(load<u32>(a), load<u32>(b));
  let end = start;
  let mergedSize: u32 = 0;
  // No branches, since none could be predicted. Runs that touch, as most do, go in one iteration.
  while (true) {
    const startA = load<u32>(a);
    const startB = load<u32>(b);
    const first = min(startA, startB);
    store<u32>(out, start);
    store<u32>(out, end, 4);
    if (first == u32.MAX_VALUE) break;
    const apart = first > end;
    out += usize(apart) << 3;
    start = select(first, start, apart);
    const endA = load<u32>(a, 4);
    const endB = load<u32>(b, 4);
    const takeA = -u32(startA <= endB);
    const takeB = -u32(startB <= endA);
    a += takeA & 8;
    b += takeB & 8;
    const newEnd = max(end, max(endA & takeA, endB & takeB));
    mergedSize += newEnd - max(end, first);
    end = newEnd;
  }
  mergedBounds.endAt(out + 8);
  return mergedSize;
}

/** Fills `mergedBounds` with the runs of the set and the set plus x together. Returns their size. */
function merge(x: u32): u32 {
  const cosetMove = x % axis.cosets;
  const move = multiplyModulo(x / axis.cosets, axis.unitMove, axis.cycle);
  const carrying = firstAbove(firstPlace(axis.cosets - cosetMove) - 1, 0, bounds.length);
  const carriedMove = addModulo(move, axis.unitMove, axis.cycle);
  movedBounds.length = 0;
  moveCosets(carrying, bounds.length, cosetMove - axis.cosets, carriedMove);
  moveCosets(0, carrying, cosetMove, move);

  return mergeMoved();
}

/** How many residues x would add. */
export function countNew(x: u32): u32 {
  return merge(x) - size;
}

/** Adds the set plus x to the set. Returns how many residues are new. */
export function add(x: u32): u32 {
  const added = countNew(x);
  bounds.swap(mergedBounds);
  size += added;
  return added;
}

function listPlaces(found: List<u32>, start: u32, end: u32): void {
  if (start == end) return;
  let residue = residueAt(start);
  for (let place = start; place < end; place++) {
    found.push(residue);
    residue = addModulo(residue, state.direction, state.ring);
  }
}

/** Appends the members, in the order of their places. */
export function listMembers(found: List<u32>): void {
  for (let i: u32 = 0; i < bounds.length; i += 2) listPlaces(found, bounds.at(i), bounds.at(i + 1));
}

/** Appends the residues that x would add. Gives up, and returns false, beyond `limit` of them. */
export function listNew(found: List<u32>, x: u32, limit: u32): bool {
  if (countNew(x) > limit) return false;
  let old: u32 = 0;
  for (let i: u32 = 0; i < mergedBounds.length; i += 2) {
    let start = mergedBounds.at(i);
    const end = mergedBounds.at(i + 1);
    for (; old < bounds.length && bounds.at(old) < end; old += 2) {
      listPlaces(found, start, bounds.at(old));
      start = bounds.at(old + 1);
    }
    listPlaces(found, start, end);
  }
  return true;
}
