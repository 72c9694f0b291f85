// Strings of bits in linear memory: bit i is bit i % 8 of byte i / 8. A string is followed by at
// least 16 bytes that may be read.

/** Bytes in the whole 64-bit words that hold `bits` bits. */
export function wordBytes(bits: u32): usize {
  return ((bits + 63) >> 6) << 3;
}

export function testBit(string: usize, bit: u32): bool {
  return ((load<u32>(string + ((bit >> 5) << 2)) >> bit) & 1) != 0;
}

export function setBit(string: usize, bit: u32): void {
  const word = string + ((bit >> 5) << 2);
  store<u32>(word, load<u32>(word) | (1 << bit));
}

/** A word with its lowest `count` bits set, for `count` below 64. */
export function lowBits(count: u32): u64 {
  return (u64(1) << count) - 1;
}

export function orWord(address: usize, word: u64): void {
  store<u64>(address, load<u64>(address) | word);
}

/** The 64 bits from `bit` on. Two loads a byte apart agree wherever they overlap. */
export function wordAt(string: usize, bit: u32): u64 {
  const byte = string + (bit >> 3);
  const shift = u64(bit & 7);
  return (load<u64>(byte) >> shift) | (load<u64>(byte, 1) << (8 - shift));
}

export function countBits(string: usize, bits: u32): u32 {
  let count: u64 = 0;
  let at = string;
  const end = string + wordBytes(bits);
  for (; at + 32 <= end; at += 32) {
    count += popcnt(load<u64>(at)) + popcnt(load<u64>(at, 8));
    count += popcnt(load<u64>(at, 16)) + popcnt(load<u64>(at, 24));
  }
  for (; at < end; at += 8) count += popcnt(load<u64>(at));
  return u32(count);
}

/** Sets the bits in [start, end), which is not empty. */
export function fillRange(string: usize, start: u32, end: u32): void {
  const first = string + ((start >> 6) << 3);
  const last = string + (((end - 1) >> 6) << 3);
  const fromStart = ~lowBits(start & 63);
  const toEnd = u64.MAX_VALUE >> (-end & 63);
  if (first == last) return orWord(first, fromStart & toEnd);
  orWord(first, fromStart);
  memory.fill(first + 8, 0xff, last - first - 8);
  orWord(last, toEnd);
}

export function reverseWord(word: u64): u64 {
  word = ((word >> 1) & 0x5555555555555555) | ((word & 0x5555555555555555) << 1);
  word = ((word >> 2) & 0x3333333333333333) | ((word & 0x3333333333333333) << 2);
  word = ((word >> 4) & 0x0f0f0f0f0f0f0f0f) | ((word & 0x0f0f0f0f0f0f0f0f) << 4);
  return bswap(word);
}
