// Integers of any one length, each at an address: limbs of 64 bits, the most significant first. That
// one is signed, and the others hold `limbBits` bits. A problem that fits words has one limb.

@final
@unmanaged
class Format {
  bytes: u32;
  limbBits: u64;
}

/** Only this file writes it. */
export const format = changetype<Format>(memory.data(offsetof<Format>(), 8));

export function setFormat(limbs: u32, limbBits: u32): void {
  format.bytes = limbs * 8;
  format.limbBits = limbBits;
}

export function topOf(number: usize): i64 {
  return load<i64>(number);
}

/** Sets the leading limb, and clears the others. */
export function setTop(number: usize, top: i64): void {
  for (let at = format.bytes - 8; at; at -= 8) store<i64>(number + at, 0);
  store<i64>(number, top);
}

export function copy(to: usize, from: usize): void {
  for (let at = format.bytes - 8; at; at -= 8) store<i64>(to + at, load<i64>(from + at));
  store<i64>(to, load<i64>(from));
}

/** `to = a + sign * b`, where the sign is 1 or -1. */
export function combine(to: usize, a: usize, b: usize, sign: i64): void {
  let carry: i64 = 0;
  for (let at = format.bytes - 8; at; at -= 8) {
    const sum = load<i64>(a + at) + sign * load<i64>(b + at) + carry;
    carry = sum >> format.limbBits;
    store<i64>(to + at, sum - (carry << format.limbBits));
  }
  store<i64>(to, load<i64>(a) + sign * load<i64>(b) + carry);
}

/** Has the sign of `a - b`. */
export function compare(a: usize, b: usize): i64 {
  let at: usize = 0;
  while (at + 8 < format.bytes && load<i64>(a + at) == load<i64>(b + at)) at += 8;
  return load<i64>(a + at) - load<i64>(b + at);
}

/** As `combine`, for residues. */
export function combineModulo(to: usize, a: usize, b: usize, sign: i64, modulus: usize): void {
  combine(to, a, b, sign);
  if (topOf(to) < 0 || compare(to, modulus) >= 0) combine(to, to, modulus, -sign);
}

/** A number that is not negative, or `most` if it is above that. */
export function clamp(number: usize, most: i64): i64 {
  let value = topOf(number);
  for (let at: usize = 8; at < format.bytes; at += 8) {
    if (value > most >> format.limbBits) return most;
    value = (value << format.limbBits) | load<i64>(number + at);
  }
  return min(value, most);
}

/** Of a number that is not negative. The divisor is below 2^31, so nothing overflows. */
export function remainder(number: usize, divisor: u64): u64 {
  const limbWeight = (u64(1) << format.limbBits) % divisor;
  let rest: u64 = 0;
  for (let at: usize = 0; at < format.bytes; at += 8) {
    rest = (rest * limbWeight + load<u64>(number + at)) % divisor;
  }
  return rest;
}
