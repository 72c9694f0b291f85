// The paper's subset-sum algorithm, with a block of residues in each leaf.
//
// With s the bits of the sums so far, `plain` holds s and then zeros. `moved` holds s, zeros and s
// again, rotated right by the current item x, so that its first `modulus` bits are the sums plus x.
// Whole blocks of x are the tree's delta; the rest, `fineShift`, is built into its leaves.

import { addModulo, ceilLog2, reverseBits } from '../../support/arithmetic';
import { countBits, lowBits, orWord, reverseWord, setBit, testBit } from '../../support/bits';
import { LIST, List } from '../../support/list';
import { orRange } from '../../support/or-range';
import { commit, create, destroy, diff, init, shift } from '../../tree/operations';
import { BLOCK_BYTES, ShiftTree, Variant } from '../../tree/shift-tree';

const BLOCK_BITS = BLOCK_BYTES * 8;
const NOT_BUILT = u32.MAX_VALUE;

/** Sums: `bits` from `position`, a multiple of 64, on. */
@unmanaged
class NewWord {
  bits: u64;
  position: u32;
}

let modulus: u32 = 0;
let plain = changetype<ShiftTree>(0);
let moved = changetype<ShiftTree>(0);
let fineShift: u32 = NOT_BUILT;
let size: u32 = 0;
/** Of the items so far. Unless a set was given to start from, S = total - S. */
let total: u32 = 0;
let mirrored = false;

/** The latest step's new sums. `moved` takes them at the next step, unless that one rebuilds it. */
const newWords = changetype<List<NewWord>>(memory.data(LIST));
const lostWords = changetype<List<NewWord>>(memory.data(LIST));
const dirtyLeaves = changetype<List<u32>>(memory.data(LIST));

export function close(): void {
  if (changetype<usize>(plain)) destroy(plain);
  if (changetype<usize>(moved)) destroy(moved);
  plain = moved = changetype<ShiftTree>(0);
}

export function open(variant: Variant, newModulus: u32): void {
  modulus = newModulus;
  const depth = ceilLog2((modulus * 2 + BLOCK_BITS - 1) / BLOCK_BITS);
  plain = create(variant, depth, BLOCK_BYTES);
  moved = create(variant, depth, BLOCK_BYTES);
  setBit(plain.leaves, 0);
  init(plain, 0);
  size = 1;
  total = 0;
  mirrored = true;
  fineShift = NOT_BUILT;
}

/** Takes up bits that have been written to `sums()`, and returns how many are set. */
export function adopt(): u32 {
  init(plain, 0);
  mirrored = false;
  return (size = countBits(plain.leaves, modulus));
}

/** The bits of the sums so far. */
export function sums(): usize {
  return plain.leaves;
}

export function memberCount(): u32 {
  return size;
}

export function has(residue: u32): bool {
  return testBit(plain.leaves, residue);
}

/** Items go in ascending order of this key, the paper's bit-reversal order. It is below 2m. */
export function orderKey(x: u32): u32 {
  return reverseBits(x, ceilLog2(modulus));
}

function rebuildMoved(x: u32): void {
  const length = moved.leafCount * BLOCK_BITS;
  fineShift = x % BLOCK_BITS;
  memory.fill(moved.leaves, 0, length / 8);
  orRange(moved.leaves, 0, plain.leaves, modulus - fineShift, fineShift);
  orRange(moved.leaves, fineShift, plain.leaves, 0, modulus);
  orRange(moved.leaves, length - modulus + fineShift, plain.leaves, 0, modulus - fineShift);
  init(moved, x / BLOCK_BITS);
}

/** Sets the new sums in `moved`, each `offset` bits further on, and relabels in one batch. */
function writeNewWords(offset: u32): void {
  const leaves = moved.leaves;
  const leafCount = moved.leafCount;
  const mask = leafCount * BLOCK_BITS - 1;
  const misalignment = u64(offset & 63);
  let dirty = dirtyLeaves.reset(newWords.length * 2);
  let previous: u32 = 0;
  for (let i: u32 = 0; i < newWords.length; i++) {
    const word = newWords.at(i);
    let part = word.bits << misalignment;
    const carried = (word.bits >> 1) >> (63 - misalignment);
    for (let half: u32 = 0; half < 2; half++) {
      const position = (word.position + (offset & ~63) + 64 * half) & mask;
      const leaf = select<u32>(leafCount + position / BLOCK_BITS, previous, part != 0);
      orWord(leaves + position / 8, part);
      store<u32>(dirty, leaf);
      dirty += usize(leaf != previous) << 2;
      previous = leaf;
      part = carried;
    }
  }
  dirtyLeaves.endAt(dirty);
  commit(moved, dirtyLeaves);
}

function moveTo(x: u32): void {
  if (x % BLOCK_BITS != fineShift) return rebuildMoved(x);
  writeNewWords(fineShift);
  writeNewWords(fineShift - modulus);
  shift(moved, x / BLOCK_BITS - moved.delta);
}

/** Bit i says whether word i differs between two blocks. */
function differingWords(a: usize, b: usize): u32 {
  let same: u32 = 0;
  for (let at: u32 = 0; at < BLOCK_BYTES; at += 32) {
    const low = i64x2.eq(v128.load(a + at), v128.load(b + at));
    const high = i64x2.eq(v128.load(a + at, 16), v128.load(b + at, 16));
    same |= i32x4.bitmask(i16x8.narrow_i32x4_s(low, high)) << (at / 8);
  }
  return same ^ ((1 << (BLOCK_BYTES / 8)) - 1);
}

/** Writes a word at `next`. Returns where the following one goes, which is the same place if it is 0. */
function putWord(next: usize, bits: u64, position: u32): usize {
  changetype<NewWord>(next).bits = bits;
  changetype<NewWord>(next).position = position;
  return next + usize(bits != 0) * offsetof<NewWord>();
}

/** Lists what the differing blocks gain in `newWords`, and what `moved` lacks of them in `lostWords`. */
function listDifferences(blocks: List<u32>): void {
  let gained = newWords.reset(blocks.length * (BLOCK_BITS / 64));
  let lost = lostWords.reset(blocks.length * (BLOCK_BITS / 64));
  const end = modulus;
  for (let i: u32 = 0; i < blocks.length; i++) {
    const block = blocks.at(i);
    const before = plain.leaves + block * BLOCK_BYTES;
    const after = moved.contentOf(moved.leafAt(block));
    for (let words = inline.always(differingWords(before, after)); words; words &= words - 1) {
      const byte = ctz(words) * 8;
      const position = block * BLOCK_BITS + byte * 8;
      const old = load<u64>(before + byte);
      let bits = load<u64>(after + byte);
      if (position + 64 > end) bits &= lowBits(end - min(position, end));
      gained = inline.always(putWord(gained, bits & ~old, position));
      lost = inline.always(putWord(lost, old & ~bits, position));
    }
  }
  newWords.endAt(gained);
  lostWords.endAt(lost);
}

/** Appends 64 bits that begin at any place from -63 on. Those below 0 are not set. */
function putUnaligned(next: usize, bits: u64, place: i32): usize {
  next = inline.always(putWord(next, bits << (place & 63), place & ~63));
  return inline.always(putWord(next, (bits >> 1) >> (63 - (place & 63)), (place & ~63) + 64));
}

/** Appends the mirror image `centre - t` of each lost sum t, which is a new one. */
function mirrorLost(centre: u32): void {
  newWords.reserve(lostWords.length * 2 + 4);
  let next = newWords.end;
  for (let i: u32 = 0; i < lostWords.length; i++) {
    const lost = lostWords.at(i).bits;
    const bits = inline.always(reverseWord(lost));
    const place = i32(centre - lostWords.at(i).position) - 63;
    // Images below 0 go round the ring.
    const wrapping = place >= 0 ? 0 : place <= -64 ? bits : bits & lowBits(-place);
    if (wrapping) next = inline.always(putUnaligned(next, wrapping, place + modulus));
    if (bits != wrapping) next = inline.always(putUnaligned(next, bits ^ wrapping, place));
  }
  newWords.endAt(next);
}

/** Sets the new sums in `plain`. Near the ends of the half that was compared, some are listed twice. */
function takeNewWords(): void {
  const leaves = plain.leaves;
  const leafCount = plain.leafCount;
  let dirty = dirtyLeaves.reset(newWords.length);
  let previous: u32 = 0;
  let added: u64 = 0;
  for (let i: u32 = 0; i < newWords.length; i++) {
    const word = newWords.at(i);
    const old = load<u64>(leaves + word.position / 8);
    const leaf = leafCount + word.position / BLOCK_BITS;
    store<u64>(leaves + word.position / 8, old | word.bits);
    added += popcnt(word.bits & ~old);
    store<u32>(dirty, leaf);
    dirty += usize(leaf != previous) << 2;
    previous = leaf;
  }
  size += u32(added);
  dirtyLeaves.endAt(dirty);
  commit(plain, dirtyLeaves);
}

/**
 * Bellman's step. Returns whether x added a sum.
 *
 * While S = total - S, the reflection about the new total swaps S and S + x. So each sum that S + x
 * gains has a mirror image that it lacks, and the half of the ring between the reflection's two fixed
 * points holds one of every such pair.
 */
export function add(x: u32): bool {
  moveTo(x);
  total = addModulo(total, x, modulus);
  const first = mirrored ? total / 2 : 0;
  const last = mirrored ? (total + modulus) / 2 : modulus - 1;
  listDifferences(diff(plain, moved, first / BLOCK_BITS, last / BLOCK_BITS + 1));
  if (mirrored) mirrorLost(total);
  takeNewWords();
  return newWords.length > 0;
}

/** Rough nanoseconds that the latest step took. */
export function stepCost(): u32 {
  return 100 * (newWords.length + 1);
}
