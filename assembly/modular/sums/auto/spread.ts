// Takes the bitset from a small ring to a larger one.

import { setBit, wordBytes } from '../../../support/bits';
import * as dense from './dense';
import { bitset } from './dense';

/** Up to this factor, what a byte spreads into fits in a vector. */
const TABLE_FACTOR: u32 = 16;
/** From this length on, the table is worth building. */
const TABLE_LENGTH: u32 = 4096;
const TABLE_BYTES: u32 = 256 * 16;

function spreadByTable(source: usize, bytes: usize, factor: u32, table: usize): void {
  v128.store(table, i32x4.splat(0));
  for (let byte: u32 = 1; byte < 256; byte++) {
    v128.store(table + byte * 16, v128.load(table + (byte & (byte - 1)) * 16));
    setBit(table + byte * 16, ctz(byte) * factor);
  }
  let target = bitset.bits;
  for (let at = source; at < source + bytes; at++, target += factor) {
    v128.store(target, v128.load(table + usize(load<u8>(at)) * 16));
  }
}

/** Moves each of the first `length` bits from position i to `i * factor`. */
export function spread(length: u32, factor: u32): void {
  const bytes = wordBytes(length);
  const source = dense.spare.reset(u32(bytes) + TABLE_BYTES);
  memory.copy(source, bitset.bits, bytes);
  dense.truncate(0);
  dense.use(length * factor);
  if (factor <= TABLE_FACTOR && length >= TABLE_LENGTH) {
    return spreadByTable(source, (length + 7) / 8, factor, source + bytes);
  }
  for (let at: usize = 0; at < bytes; at += 8) {
    for (let word = load<u64>(source + at); word; word &= word - 1) {
      setBit(bitset.bits, (u32(at) * 8 + u32(ctz(word))) * factor);
    }
  }
}
