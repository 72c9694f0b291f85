// Adds rows of numbers modulo a divisor. `Cell` is u32 or u64, and twice the divisor fits in it.

import { SHORT_DIVISOR_BITS } from '../../support/contract';
import { heartbeat } from '../../support/progress';

/** A longer row is added in slices, with a report after each. */
const SLICE: usize = 16 << 20;

export function bytesOfCell(divisor: u64): u32 {
  return divisor > u64(1) << SHORT_DIVISOR_BITS ? 8 : 4;
}

class Kernel {
  @inline static splat<Cell>(divisor: u64): v128 {
    return sizeof<Cell>() == 4 ? i32x4.splat(u32(divisor)) : i64x2.splat(divisor);
  }

  @inline static add<Cell>(a: v128, b: v128, divisors: v128): v128 {
    if (sizeof<Cell>() == 4) {
      const sums = i32x4.add(a, b);
      return i32x4.min_u(sums, i32x4.sub(sums, divisors));
    }
    const reduced = i64x2.sub(i64x2.add(a, b), divisors);
    return i64x2.add(reduced, v128.and(divisors, i64x2.lt_s(reduced, i64x2.splat(0))));
  }

  @inline static addOne<Cell>(to: usize, a: usize, b: usize, divisor: u64): void {
    const sum = u64(load<Cell>(a)) + u64(load<Cell>(b));
    store<Cell>(to, min(sum, sum - divisor));
  }
}

function addSlice<Cell>(to: usize, a: usize, b: usize, bytes: usize, divisor: u64): void {
  const divisors = Kernel.splat<Cell>(divisor);
  while (bytes >= 64) {
    bytes -= 64;
    const own = a + bytes;
    const other = b + bytes;
    const first = Kernel.add<Cell>(v128.load(own), v128.load(other), divisors);
    const second = Kernel.add<Cell>(v128.load(own, 16), v128.load(other, 16), divisors);
    const third = Kernel.add<Cell>(v128.load(own, 32), v128.load(other, 32), divisors);
    const fourth = Kernel.add<Cell>(v128.load(own, 48), v128.load(other, 48), divisors);
    v128.store(to + bytes, first);
    v128.store(to + bytes, second, 16);
    v128.store(to + bytes, third, 32);
    v128.store(to + bytes, fourth, 48);
  }
  while (bytes >= 16) {
    bytes -= 16;
    v128.store(to + bytes, Kernel.add<Cell>(v128.load(a + bytes), v128.load(b + bytes), divisors));
  }
  while (bytes) {
    bytes -= sizeof<Cell>();
    Kernel.addOne<Cell>(to + bytes, a + bytes, b + bytes, divisor);
  }
}

/** Downwards, so that `to` may be `a`, and `b` may lie below it in the same row. */
export function addCells(to: usize, a: usize, b: usize, bytes: usize, divisor: u64): void {
  while (bytes) {
    const slice = min(bytes, SLICE);
    bytes -= slice;
    if (bytesOfCell(divisor) == 4) addSlice<u32>(to + bytes, a + bytes, b + bytes, slice, divisor);
    else addSlice<u64>(to + bytes, a + bytes, b + bytes, slice, divisor);
    if (bytes) heartbeat();
  }
}

/** Adds any number of copies to a row: upwards, so that each cell builds on the new ones. */
export function repeatCells(row: usize, weight: usize, columns: usize, divisor: u64): void {
  const move = weight * bytesOfCell(divisor);
  const end = row + columns * bytesOfCell(divisor);
  for (let at = row + move; at < end; at += move) {
    addCells(at, at, at - move, min(move, end - at), divisor);
    if ((at - row) % SLICE < move) heartbeat();
  }
}
