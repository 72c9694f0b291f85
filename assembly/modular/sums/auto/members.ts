// A small set as the ascending list of its members. Its cost does not depend on the modulus.
// Once it is written into the bitset, the list can go on beside that, unordered, and spare it dense steps.

import { addModulo } from '../../../support/arithmetic';
import { setBit, testBit } from '../../../support/bits';
import { LIST, List } from '../../../support/list';
import { keyed, keyOf, sortByKey } from '../../../support/sort';
import { firstAtLeast, mergeMoved } from '../../../support/sorted-residues';
import * as dense from './dense';
import { bitset } from './dense';
import { extentAfter, state } from './state';

export const list = changetype<List<u32>>(memory.data(LIST));
const merged = changetype<List<u32>>(memory.data(LIST));
const unsorted = changetype<List<u64>>(memory.data(LIST));

export function has(residue: u32): bool {
  const at = firstAtLeast<u32>(list, residue);
  return at < list.end && load<u32>(at) == residue;
}

export function multiply(factor: u32): void {
  for (let i: u32 = 0; i < list.length; i++) list.set(i, list.at(i) * factor);
}

/** Keeps the members below `limit`. */
export function truncate(limit: u32): void {
  list.endAt(firstAtLeast<u32>(list, limit));
}

/** Restores the order after members were appended in any order. */
export function sort(): void {
  unsorted.reset(list.length);
  for (let i: u32 = 0; i < list.length; i++) unsorted.push(keyed(list.at(i), 0));
  sortByKey(unsorted, state.extent);
  for (let i: u32 = 0; i < list.length; i++) list.set(i, keyOf(unsorted.at(i)));
}

/** Makes the bitset match the list. */
export function writeBits(): void {
  dense.truncate(0);
  dense.use(state.extent);
  const bits = bitset.bits;
  for (let at = list.data, end = list.end; at < end; at += 4) {
    inline.always(setBit(bits, load<u32>(at)));
  }
}

/** Makes the list match the bitset. */
export function gather(): void {
  list.length = 0;
  for (let first: u32 = 0; first < state.extent; first += 64) {
    for (let word = load<u64>(bitset.bits + first / 8); word; word &= word - 1) {
      list.push(first + u32(ctz(word)));
    }
  }
}

function merge(x: u32): void {
  merged.reset(list.length * 2);
  mergeMoved<u32>(list, merged, x, state.ring);
}

/** Adds the set plus x to the set. Returns how many residues are new. */
export function add(x: u32): u32 {
  merge(x);
  list.swap(merged);
  return list.length - merged.length;
}

/** As `add`, for a list that is beside the bitset. It touches one bit for each member. */
export function mark(x: u32): u32 {
  list.reserve(list.length);
  const bits = bitset.bits;
  const ring = state.ring;
  const end = list.end;
  const bytes = end - list.data;
  const moves = i32x4.splat(x);
  const rings = i32x4.splat(ring);
  for (let at = list.data; at < end; at += 16) {
    const sums = i32x4.add(v128.load(at), moves);
    v128.store(at + bytes, i32x4.min_u(sums, i32x4.sub(sums, rings)));
  }
  let next = end;
  for (let at = end; at < end + bytes; at += 4) {
    const residue = load<u32>(at);
    const address = bits + ((residue >> 5) << 2);
    const word = load<u32>(address);
    if (word & (1 << residue)) continue;
    store<u32>(address, word | (1 << residue));
    store<u32>(next, residue);
    next += 4;
  }
  list.endAt(next);
  return u32(next - end) >> 2;
}

/** Appends the residues that x would add. */
export function listNew(found: List<u32>, x: u32): void {
  merge(x);
  found.reserve(list.length);
  let old = list.data;
  let out = found.end;
  // The merge has left an end mark after the list.
  for (let at = merged.data, end = merged.end; at < end; at += 4) {
    const isOld = usize(load<u32>(at) == load<u32>(old)) << 2;
    store<u32>(out, load<u32>(at));
    old += isOld;
    out += 4 - isOld;
  }
  found.endAt(out);
}

/** As `listNew`, for a list that is beside the bitset. */
export function listUnmarked(found: List<u32>, x: u32): void {
  found.reserve(list.length);
  dense.use(extentAfter(x));
  const bits = bitset.bits;
  const ring = state.ring;
  let out = found.end;
  for (let at = list.data, end = list.end; at < end; at += 4) {
    const residue = addModulo(load<u32>(at), x, ring);
    store<u32>(out, residue);
    out += usize(!inline.always(testBit(bits, residue))) << 2;
  }
  found.endAt(out);
}
