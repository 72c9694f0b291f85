// The two kinds of cell in a table that finds a match: a bit, or the least size that reaches the cell.

import { testBit, wordBytes } from '../../support/bits';
import { clear } from '../../support/fill';
import { orRange } from '../../support/or-range';

/** A cell from here up is not reached. Sizes, and their sums, stay far below it. */
export const UNREACHED: i32 = 1 << 29;

@final
@unmanaged
class Cells {
  /**
   * A cell is the least size that reaches it, or else a bit for whether it is reached. Then its size is
   * that of its row, so the cell adds 0 to it.
   */
  holdsSizes: bool;

  @inline rowBytes(columns: u32): u32 {
    return this.holdsSizes ? columns * 4 : u32(wordBytes(columns)) + 16;
  }

  @inline sizeAt(row: usize, column: u32): i32 {
    if (this.holdsSizes) return load<i32>(row + column * 4);
    return testBit(row, column) ? 0 : UNREACHED;
  }

  /** From this column to the next, in this direction, that may be reached. */
  @inline stride(row: usize, column: u32, direction: i32): u32 {
    if (this.holdsSizes) return 1;
    const word = load<u64>(row + (column >> 6) * 8);
    const bit = column & 63;
    if (direction > 0) return min(u32(ctz((word >> bit) >> 1)) + 1, 64 - bit);
    return min(u32(clz((word << (63 - bit)) << 1)) + 1, bit + 1);
  }

  /** Only the first cell is reached. */
  start(table: usize, bytes: usize): void {
    clear(table, bytes, this.holdsSizes ? 0x30 : 0);
    store<i32>(table, i32(!this.holdsSizes));
  }

  move(target: usize, to: u32, source: usize, from: u32, length: u32, size: i32): void {
    if (this.holdsSizes) moveSizes(target + to * 4, source + from * 4, length, size);
    else orRange(target, to, source, from, length);
  }
}

export const cells = changetype<Cells>(memory.data(offsetof<Cells>()));

/** Downwards, so that within one row no cell is read after it is written. */
function moveSizes(first: usize, source: usize, length: u32, size: i32): void {
  const sizes = i32x4.splat(size);
  const distance = source - first;
  let at = first + length * 4;
  while (at - first >= 32) {
    at -= 32;
    const low = i32x4.min_s(v128.load(at), i32x4.add(v128.load(at + distance), sizes));
    const high = i32x4.min_s(v128.load(at, 16), i32x4.add(v128.load(at + distance, 16), sizes));
    v128.store(at, low);
    v128.store(at, high, 16);
  }
  while (at > first) {
    at -= 4;
    store<i32>(at, min(load<i32>(at), load<i32>(at + distance) + size));
  }
}

/** Adds any number of copies to a row of sizes: upwards, so that each cell builds on the new ones. */
export function repeatSizes(row: usize, columns: u32, weight: u32, size: i32): void {
  const sizes = i32x4.splat(size);
  const end = row + columns * 4;
  let at = row + weight * 4;
  for (; weight >= 4 && at + 16 <= end; at += 16) {
    v128.store(at, i32x4.min_s(v128.load(at), i32x4.add(v128.load(at - weight * 4), sizes)));
  }
  for (; at < end; at += 4) store<i32>(at, min(load<i32>(at), load<i32>(at - weight * 4) + size));
}
