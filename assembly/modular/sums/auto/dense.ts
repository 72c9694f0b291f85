// The set as a bitset, and Bellman's step as a rotate-and-OR in place.

import { subtractModulo } from '../../../support/arithmetic';
import { lowBits, wordAt, wordBytes } from '../../../support/bits';
import { allocateZeroed, blockSize, release } from '../../../support/heap';
import { LIST, List } from '../../../support/list';
import { orRange } from '../../../support/or-range';
import { extentAfter, state } from './state';

/** A set that stays this short never gets room for the whole of a larger modulus. */
const SHORT_BITSET: u32 = 1 << 25;
/** Words looked at to estimate a density. */
const SAMPLE_WORDS: u32 = 128;
export const SAMPLE_BITS = SAMPLE_WORDS * 64;
/** 2^32 over the golden ratio: its multiples spread evenly, and follow no period of the set. */
const SAMPLE_STRIDE: u32 = 0x9e3779b9;

@final
@unmanaged
class Bitset {
  bits: usize;
  capacity: u64;
  /** Every byte from here up is zero. */
  usedBytes: usize;
}

/** Others may write the bits that they have declared with `use`. Only this file writes the fields. */
export const bitset = changetype<Bitset>(memory.data(offsetof<Bitset>()));
/** Up to half of the bits, put aside while they are overwritten. */
export const spare = changetype<List<u8>>(memory.data(LIST));

/** After the heap has been emptied. */
export function forgetBitset(): void {
  memory.fill(changetype<usize>(bitset), 0, offsetof<Bitset>());
}

/** Makes the first `extent` bits readable. The bitset may move. */
function makeRoom(extent: u32): void {
  if (u64(wordBytes(extent)) + 32 <= bitset.capacity) return;
  const bits = extent <= SHORT_BITSET ? min(state.period, SHORT_BITSET) : state.period;
  const bytes = u64(wordBytes(bits)) + 32;
  const larger = allocateZeroed(bytes);
  memory.copy(larger, bitset.bits, bitset.usedBytes);
  release(bitset.bits, bitset.capacity);
  bitset.bits = larger;
  bitset.capacity = blockSize(bytes);
}

/** Declares that bits below `extent` are about to be set. */
export function use(extent: u32): void {
  makeRoom(extent);
  bitset.usedBytes = max(bitset.usedBytes, wordBytes(extent));
}

/** Clears all but the first `length` bits. */
export function truncate(length: u32): void {
  const kept = wordBytes(length);
  if (length & 63) {
    store<u64>(bitset.bits + kept - 8, load<u64>(bitset.bits + kept - 8) & lowBits(length & 63));
  }
  if (bitset.usedBytes <= kept) return;
  memory.fill(bitset.bits + kept, 0, bitset.usedBytes - kept);
  bitset.usedBytes = kept;
}

/** Adds the set plus x to the set. */
export function add(x: u32): void {
  makeRoom(extentAfter(x));
  const wrapped = state.ring - x;
  if (state.extent <= wrapped) return orRange(bitset.bits, x, bitset.bits, 0, state.extent);
  spare.reset(state.ring / 16 + 2);
  // Of the two parts that trade places, the shorter is put aside and the longer moves in place.
  if (x <= wrapped) {
    memory.copy(spare.data, bitset.bits + wrapped / 8, x / 8 + 2);
    orRange(bitset.bits, x, bitset.bits, 0, wrapped);
    orRange(bitset.bits, 0, spare.data, wrapped % 8, x);
  } else {
    memory.copy(spare.data, bitset.bits, wrapped / 8 + 1);
    orRange(bitset.bits, 0, bitset.bits, wrapped, x);
    orRange(bitset.bits, x, spare.data, 0, wrapped);
  }
}

export function isFull(): bool {
  const last = bitset.bits + (state.ring / 64) * 8;
  for (let at = bitset.bits; at < last; at += 8) if (~load<u64>(at)) return false;
  return load<u64>(last) == lowBits(state.ring & 63);
}

function listNewInRange(list: List<u32>, to: u32, from: u32, length: u32, limit: u32): bool {
  const string = bitset.bits;
  for (let done: u32 = 0; done < length; done += 64) {
    let word = wordAt(string, from + done) & ~wordAt(string, to + done);
    if (!word) continue;
    if (length - done < 64) word &= lowBits(length - done);
    if (list.length + u32(popcnt(word)) > limit) return false;
    list.reserve(64);
    for (; word; word &= word - 1) {
      store<u32>(list.address(list.length++), to + done + u32(ctz(word)));
    }
  }
  return true;
}

/** Appends the residues that x would add. Gives up, and returns false, beyond `limit` of them. */
export function listNew(list: List<u32>, x: u32, limit: u32): bool {
  makeRoom(extentAfter(x));
  const wrapped = state.ring - x;
  if (!listNewInRange(list, x, 0, min(state.extent, wrapped), limit)) return false;
  return state.extent <= wrapped || listNewInRange(list, 0, wrapped, state.extent - wrapped, limit);
}

function samplePosition(sample: u32): u32 {
  return u32((u64(sample * SAMPLE_STRIDE) * state.extent) >> 32);
}

/** How many of SAMPLE_BITS positions are members that x moves out of the set. Stops above `limit`. */
export function sampleRunEnds(x: u32, limit: u32): u32 {
  makeRoom(extentAfter(x));
  const ring = state.ring;
  let ends: u32 = 0;
  for (let sample: u32 = 1; sample <= SAMPLE_WORDS && ends <= limit; sample++) {
    const from = samplePosition(sample);
    const to = subtractModulo(from, ring - x, ring);
    if (to + 64 <= ring) ends += u32(popcnt(wordAt(bitset.bits, from) & ~wordAt(bitset.bits, to)));
  }
  return ends;
}

export function estimateSize(): f64 {
  let members: u64 = 0;
  for (let sample: u32 = 1; sample <= SAMPLE_WORDS; sample++) {
    members += popcnt(wordAt(bitset.bits, samplePosition(sample)));
  }
  return (f64(members) / SAMPLE_BITS) * state.extent;
}
