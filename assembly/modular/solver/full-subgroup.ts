// Looks through entries for a subgroup that their sums are bound to fill, so that it takes no steps.
//
// A value with as many copies as its order, less one, fills the subgroup that it generates. And more
// than 1 + 2√(r - 4) distinct units modulo r ≥ 5 fill that ring (Hamidoune, Lladó and Serra,
// arXiv:0704.0541), as d times them fill the multiples of d modulo d·r. Neither gives a subset.

import { ceilLog2, gcd, smallestFactor } from '../../support/arithmetic';
import { Divisor } from '../../support/divisor';
import { LIST, List } from '../../support/list';
import { denseCost } from '../sums/auto/costs';
import { commonStride } from './common-stride';

/** Filling a ring by random steps costs this many dense steps, and these nanoseconds beside. */
const FILLING_STEPS: u32 = 12;
const FILLING_COST: u32 = 1500;
/** Nanoseconds to test one value. */
const VALUE_COST: u32 = 2;
/** With 16 bits of `seen` for each value needed, about 3% of distinct values collide. */
const SEEN_BITS_PER_VALUE: u32 = 16;
/** Fewer copies take too few steps to be worth a gcd. */
const MANY_COPIES: u32 = 64;

/** The stride, and then the stride times each prime factor of the ring. */
const divisors = changetype<List<Divisor>>(memory.data(LIST));
const candidates = changetype<List<u32>>(memory.data(LIST));
/** A bit for each hash. Values with different hashes are distinct. */
const seen = changetype<List<u8>>(memory.data(LIST));

let modulus: u32 = 0;
/** The multiples of this are known to be sums. */
let period: u32 = 0;
let stride: u32 = 0;
/** Distinct units still needed, or 0 if they are not being counted. */
let missing: u32 = 0;
let hashShift: u32 = 0;
/** The ring that `divisors` and `unitShare` are for. Loops mostly keep their modulus. */
let factoredModulus: u32 = 0;
let factoredStride: u32 = 0;
let unitShare = 0.0;

function unitsNeeded(ring: u32): u32 {
  return u32(2 * sqrt(f64(ring - 4))) + 2;
}

function factorRing(): void {
  if (modulus == factoredModulus && stride == factoredStride && divisors.length) return;
  factoredModulus = divisors.length = 0;
  divisors.add().set(stride);
  unitShare = 1;
  for (let rest = modulus / stride; rest > 1;) {
    const prime = smallestFactor(rest);
    while (rest % prime == 0) rest /= prime;
    divisors.add().set(prime * stride);
    unitShare *= 1 - 1.0 / prime;
  }
  factoredModulus = modulus;
  factoredStride = stride;
}

/** `values` holds the first `length` of `entries` values. Returns whether they are worth counting. */
export function beginSubgroupTest(newModulus: u32, values: usize, length: u32, entries: u32): bool {
  period = modulus = newModulus;
  missing = 0;
  // No ring that is worth it needs fewer.
  if (entries < MANY_COPIES) return false;
  stride = commonStride(values, 4, length, modulus);
  const ring = modulus / stride;
  if (ring < 5 || unitsNeeded(ring) > entries) return false;
  factorRing();
  const draws = f64(unitsNeeded(ring)) / unitShare;
  if (draws > entries || draws * VALUE_COST > FILLING_STEPS * denseCost(ring) + FILLING_COST) {
    return false;
  }
  missing = unitsNeeded(ring);
  hashShift = 32 - ceilLog2(missing * SEEN_BITS_PER_VALUE);
  const bytes = u32(1) << (29 - hashShift);
  memory.fill(seen.reset(bytes), 0, bytes);
  return true;
}

/** Makes 0 of each candidate that is not the stride times a unit. */
function zeroOthers(): void {
  const zero = i32x4.splat(0);
  for (let i: u32 = stride == 1 ? 1 : 0; i < divisors.length; i++) {
    const divisor = divisors.at(i);
    const flip = i32x4.splat(i ? -1 : 0);
    for (let at = candidates.data, end = candidates.end; at < end; at += 16) {
      const multiples = i32x4.eq(divisor.excess(v128.load(at)), zero);
      v128.store(at, v128.and(v128.load(at), v128.xor(multiples, flip)));
    }
  }
}

function countUnits(): void {
  zeroOthers();
  const table = seen.data;
  const ring = modulus;
  const shift = hashShift;
  let distinct: u32 = 0;
  // The hash of 0 counts as seen.
  store<u8>(table, load<u8>(table) | 1);
  for (let at = candidates.data, end = candidates.end; at < end; at += 4) {
    let value = load<u32>(at);
    if (value >= ring) value %= ring;
    const hash = (value * 0x9e3779b1) >> shift;
    const word = load<u32>(table + ((hash >> 5) << 2));
    store<u32>(table + ((hash >> 5) << 2), word | (1 << hash));
    distinct += ~(word >> hash) & 1;
  }
  if (distinct >= missing) period = gcd(period, stride);
  // Many repeats, or a wrong guess of the stride: the count is given up.
  const hopeless = distinct < u32(unitShare * candidates.length) / 3;
  missing = distinct >= missing || hopeless ? 0 : missing - distinct;
}

/** `counts` is 0 for a plain list. Returns how many more entries are worth a look. */
export function testEntries(values: usize, counts: usize, length: u32): u32 {
  candidates.reset(length);
  if (counts) {
    for (let i: u32 = 0; i < length; i++) {
      const value = load<u32>(values + i * 4);
      const copies = load<u32>(counts + i * 4);
      if (copies) candidates.push(value);
      if (copies < MANY_COPIES) continue;
      const divisor = gcd(value, modulus);
      if (copies >= modulus / divisor - 1) period = gcd(period, divisor);
    }
  } else {
    memory.copy(candidates.data, values, length * 4);
    candidates.length = length;
  }
  if (missing) countUnits();
  return missing && period > 1 ? u32((f64(missing) * 1.05) / unitShare) + 8 : 0;
}

/** The multiples of this are sums of the entries tested. */
export function provenPeriod(): u32 {
  return period;
}
