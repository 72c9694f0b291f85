// The hashed variant: a label is the polynomial hash, modulo the prime 2^61 - 1, of the limbs below
// the node: its letters, or the signed 16-bit parts of its blocks. Limbs differ by less than the
// prime, so distinct strings are distinct polynomials.

import { nextRandom } from '../support/random';
import { BLOCK_BYTES, ShiftTree } from './shift-tree';

const PRIME: u64 = (1 << 61) - 1;
const BLOCK_LIMBS = BLOCK_BYTES / 2;
/** Sixteen products of a limb and a piece fit in a 32-bit lane. */
const PIECE_BITS: u64 = 12;
const PIECES: u32 = 5;

/** base^(2^i). */
const squares = memory.data(32 * sizeof<u64>());
/** For each piece, and in it each limb i: that piece of base^i, taken between -2^60 and 2^60. */
const limbPowers = memory.data(PIECES * BLOCK_BYTES, 16);

/** Congruent to `value`, and below 2^61 + 8. */
function fold(value: u64): u64 {
  return (value & PRIME) + (value >> 61);
}

/** Congruent to `value * 2^31`, and below 2^62. */
function timesTwoTo31(value: u64): u64 {
  return ((value << 31) & PRIME) + (value >> 30);
}

function reduce(value: u64): u64 {
  const folded = fold(value);
  return min(folded, folded - PRIME);
}

/** `a * b + c`, from 31-bit halves: WebAssembly has no 128-bit product. */
function multiplyAdd(a: u64, b: u64, c: u64): u64 {
  const aLow = a & 0x7fffffff;
  const aHigh = a >> 31;
  const bLow = b & 0x7fffffff;
  const bHigh = b >> 31;
  return reduce(aLow * bLow + timesTwoTo31(aLow * bHigh + aHigh * bLow) + aHigh * bHigh * 2 + c);
}

/** The sum of the four signed lanes. */
function addLanes(lanes: v128): i64 {
  const pairs = i64x2.add(i64x2.extend_low_i32x4_s(lanes), i64x2.extend_high_i32x4_s(lanes));
  return i64x2.extract_lane(pairs, 0) + i64x2.extract_lane(pairs, 1);
}

export function hashBlock(block: usize): u64 {
  let sum0 = i32x4.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  let sum4 = sum0;
  for (let at: usize = 0; at < BLOCK_BYTES; at += 16) {
    const limbs = v128.load(block + at);
    sum0 = i32x4.add(sum0, i32x4.dot_i16x8_s(limbs, v128.load(at, limbPowers)));
    sum1 = i32x4.add(sum1, i32x4.dot_i16x8_s(limbs, v128.load(at, limbPowers + BLOCK_BYTES)));
    sum2 = i32x4.add(sum2, i32x4.dot_i16x8_s(limbs, v128.load(at, limbPowers + BLOCK_BYTES * 2)));
    sum3 = i32x4.add(sum3, i32x4.dot_i16x8_s(limbs, v128.load(at, limbPowers + BLOCK_BYTES * 3)));
    sum4 = i32x4.add(sum4, i32x4.dot_i16x8_s(limbs, v128.load(at, limbPowers + BLOCK_BYTES * 4)));
  }
  // The hash is low + high · 2^31. Both are below 2^58 in magnitude, and the prime makes them positive.
  const low =
    inline.always(addLanes(sum0)) +
    (inline.always(addLanes(sum1)) << 12) +
    (inline.always(addLanes(sum2)) << 24);
  const high = (inline.always(addLanes(sum3)) << 5) + (inline.always(addLanes(sum4)) << 17);
  return reduce(u64(low) + PRIME + timesTwoTo31(u64(high) + PRIME));
}

/** No hashed tree may be alive. */
export function drawBase(): void {
  const base = reduce(nextRandom() >> 3);
  let square = base;
  for (let i: usize = 0; i < 32; i++) {
    store<u64>(squares + i * 8, square);
    square = multiplyAdd(square, square, 0);
  }
  let power: u64 = 1;
  for (let limb: usize = 0; limb < BLOCK_LIMBS; limb++) {
    const size = min(power, PRIME - power);
    for (let piece: u32 = 0; piece < PIECES; piece++) {
      const part = i32((size >> (PIECE_BITS * piece)) & ((1 << PIECE_BITS) - 1));
      store<i16>(limbPowers + piece * BLOCK_BYTES + limb * 2, size == power ? part : -part);
    }
    power = multiplyAdd(power, base, 0);
  }
}

@final
@unmanaged
export class Hashes {
  @inline labelLeaf(tree: ShiftTree, leaf: u32): void {
    const content = tree.contentOf(leaf);
    store<u64>(tree.labels + leaf * 8, tree.packed ? hashBlock(content) : u64(load<u32>(content)));
  }

  /** What `update` needs on a level: the base to the power of the limbs under one child. */
  @inline weight(tree: ShiftTree, level: u32): u64 {
    return load<u64>(squares + (tree.depth - level - 1 + (tree.packed ? ctz(BLOCK_LIMBS) : 0)) * 8);
  }

  @inline update(labels: usize, node: u32, left: u32, right: u32, weight: u64): void {
    const leftHash = load<u64>(labels + left * 8);
    const rightHash = load<u64>(labels + right * 8);
    store<u64>(labels + node * 8, inline.always(multiplyAdd(rightHash, weight, leftHash)));
  }
}
