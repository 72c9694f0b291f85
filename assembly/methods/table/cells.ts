// Two kinds of cell for Bellman's step. Each gets its own copy of the loops of `search.ts`.

import { testBit, wordBytes } from '../../support/bits';
import { clear } from '../../support/fill';
import { orRange } from '../../support/or-range';

/** A cell from here up is not reached. Sizes, and their sums, stay far below it. */
export const UNREACHED: i32 = 1 << 29;

/** Whether a cell is reached. Its size is that of its row, so the cell adds 0 to it. */
@final
@unmanaged
export class Bits {
  @inline get holdsSizes(): bool {
    return false;
  }

  @inline rowBytes(columns: u32): u32 {
    return u32(wordBytes(columns)) + 16;
  }

  @inline start(table: usize, bytes: usize): void {
    clear(table, bytes);
    store<u8>(table, 1);
  }

  @inline sizeAt(row: usize, column: u32): i32 {
    return testBit(row, column) ? 0 : UNREACHED;
  }

  /** From this column to the next, in this direction, that may be reached. */
  @inline stride(row: usize, column: u32, direction: i32): u32 {
    const word = load<u64>(row + (column >> 6) * 8);
    const bit = column & 63;
    if (direction > 0) return min(u32(ctz((word >> bit) >> 1)) + 1, 64 - bit);
    return min(u32(clz((word << (63 - bit)) << 1)) + 1, bit + 1);
  }

  @inline move(target: usize, to: u32, source: usize, from: u32, length: u32, _size: i32): void {
    orRange(target, to, source, from, length);
  }
}

/** The least size that reaches a cell. */
@final
@unmanaged
export class Sizes {
  @inline get holdsSizes(): bool {
    return true;
  }

  @inline rowBytes(columns: u32): u32 {
    return columns * 4;
  }

  @inline start(table: usize, bytes: usize): void {
    clear(table, bytes, 0x30);
    store<i32>(table, 0);
  }

  @inline sizeAt(row: usize, column: u32): i32 {
    return load<i32>(row + column * 4);
  }

  @inline stride(_row: usize, _column: u32, _direction: i32): u32 {
    return 1;
  }

  /** Downwards, so that within one row no cell is read after it is written. */
  @inline move(target: usize, to: u32, source: usize, from: u32, length: u32, size: i32): void {
    const sizes = i32x4.splat(size);
    const first = target + to * 4;
    const distance = source + from * 4 - first;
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
