// Fills memory a slice at a time, so that a large table counts as work and leaves no gap in the reports.

import { advance } from './progress';

const SLICE: usize = 8 << 20;
const BYTES_PER_NANOSECOND: u32 = 16;

export function clear(start: usize, bytes: usize, byte: u8 = 0): void {
  while (bytes) {
    const slice = min(bytes, SLICE);
    memory.fill(start + (bytes -= slice), byte, slice);
    advance(0, u32(slice) / BYTES_PER_NANOSECOND);
  }
}
