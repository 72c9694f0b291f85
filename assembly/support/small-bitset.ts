// The sums under a small modulus, where choosing a form would cost more than a step. The first steps
// set one bit for each subset. The rest are dense, from one fixed buffer into another.

import { addModulo } from './arithmetic';
import { setBit, testBit } from './bits';
import { SMALL_MODULUS } from './contract';

/** A bitset, and zeros on both sides for a shifted load to hang over. */
const BUFFER_BYTES = SMALL_MODULUS / 8 + 64;

let bits: usize = 0;
let next: usize = 0;
let modulus: u32 = 0;
/** The offset of the last vector, and which of its bits are below the modulus. */
let last: usize = 0;
const lastMask = memory.data(16, 16);
/** The sum of each subset so far, repeats included, while there are at most two for each vector. */
const subsetSums = memory.data((SMALL_MODULUS / 64) * sizeof<u32>());
/** In bytes. 0 once they are too many. */
let listed: usize = 0;

/** Starts from {0}. */
export function open(newModulus: u32): void {
  bits = memory.data(BUFFER_BYTES * 2 + 64, 64) + 64;
  next = bits + BUFFER_BYTES;
  modulus = newModulus;
  last = ((modulus - 1) >> 7) << 4;
  for (let at: usize = 0; at <= last + 32; at += 32) {
    v128.store(bits + at, i32x4.splat(0));
    v128.store(bits + at, i32x4.splat(0), 16);
  }
  v128.store(next + last, i32x4.splat(0), 16);
  v128.store(next + last, i32x4.splat(0), 32);
  const top = u64.MAX_VALUE >> (-modulus & 63);
  const twoWords = ((modulus - 1) & 64) != 0;
  v128.store(lastMask, i64x2(twoWords ? u64.MAX_VALUE : top, twoWords ? top : 0));
  store<u8>(bits, 1);
  listed = sizeof<u32>();
}

/** Returns the bits, for the caller to write another set to. */
export function blank(): usize {
  listed = 0;
  return bits;
}

export function fillMultiples(period: u32): void {
  for (let residue: u32 = 0; residue < modulus; residue += period) setBit(blank(), residue);
}

export function address(): usize {
  return bits;
}

export function has(residue: u32): bool {
  return testBit(bits, residue);
}

/**
 * For the kernel: 2^(8 - bit % 8) in each lane. Runtimes multiply faster than they shift by a
 * variable.
 */
function multiplierFor(bit: i32): v128 {
  return i16x8.splat(i16(i32(256) >> (bit & 7)));
}

class Kernel {
  /** 128 bits that begin within the first byte of `low`. `high` is the load a byte further on. */
  @inline static shifted(low: v128, high: v128, multiplier: v128): v128 {
    return v128.or(i16x8.shr_u(i16x8.mul(low, multiplier), 8), i16x8.mul(high, multiplier));
  }

  /** ORs the bits from `bit` on into two vectors at a time, from `at` to `stop` or a little beyond. */
  @inline static run(from: usize, to: usize, at: usize, stop: usize, bit: i32): void {
    const multiplier = multiplierFor(bit);
    for (let source = from + (bit >> 3) + at; at < stop; at += 32, source += 32) {
      const a = Kernel.shifted(v128.load(source), v128.load(source, 1), multiplier);
      const b = Kernel.shifted(v128.load(source, 16), v128.load(source, 17), multiplier);
      v128.store(to + at, v128.or(v128.load(from + at), a));
      v128.store(to + at, v128.or(v128.load(from + at, 16), b), 16);
    }
  }
}

function addToListed(x: u32): bool {
  const string = bits;
  const ring = modulus;
  const end = listed;
  let added: u32 = 0;
  for (let at: usize = 0; at < end; at += 4) {
    const sum = addModulo(load<u32>(at, subsetSums), x, ring);
    store<u32>(at + end, sum, subsetSums);
    const word = load<u32>(string + ((sum >> 5) << 2));
    store<u32>(string + ((sum >> 5) << 2), word | (1 << sum));
    added |= ~word >> sum;
  }
  listed = end * 8 <= last + 16 ? end * 2 : 0;
  return (added & 1) != 0;
}

/** Returns whether x added a sum. */
export function add(x: u32): bool {
  if (listed) return addToListed(x);
  const from = bits;
  const to = next;
  const end = last;
  // The vector at `cut` takes bits that wrapped around, and bits that did not.
  const cut: usize = (x >> 7) << 4;
  Kernel.run(from, to, 0, cut, modulus - x);
  Kernel.run(from, to, cut, end + 16, -i32(x));
  const source = from + ((modulus - x) >> 3) + cut;
  const wrapped = Kernel.shifted(
    v128.load(source),
    v128.load(source, 1),
    multiplierFor(modulus - x),
  );
  v128.store(to + cut, v128.or(v128.load(to + cut), wrapped));
  v128.store(to + end, v128.and(v128.load(to + end), v128.load(lastMask)));
  v128.store(to + end, i32x4.splat(0), 16);
  bits = to;
  next = from;
  // x itself is the likeliest new sum, so look at its vector first.
  let changed = v128.any_true(v128.xor(v128.load(from + cut), v128.load(to + cut)));
  for (let at: usize = 0; !changed && at <= end; at += 16) {
    changed = v128.any_true(v128.xor(v128.load(from + at), v128.load(to + at)));
  }
  return changed;
}
