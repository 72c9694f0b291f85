// The hottest loop of the package: OR one range of bits into another, at any two alignments.

import { lowBits, orWord, wordAt } from './bits';

/** Bytes that one iteration of the vector loop handles. */
const LINE: usize = 64;

class Kernel {
  /** What a load a byte after `low` would give. Unaligned loads are what bounds the loop. */
  @inline static byteOn(low: v128, next: v128): v128 {
    return i8x16.shuffle(low, next, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
  }

  /** As `wordAt`, for two words: `low` and `high` begin a byte apart. */
  @inline static join(low: v128, high: v128, shift: i32): v128 {
    return shift ? v128.or(i64x2.shr_u(low, shift), i64x2.shl(high, 8 - shift)) : low;
  }

  /** A line's source is read whole before the line is written, so the two ranges may overlap. */
  @inline static run(target: usize, source: usize, stop: usize, stride: usize, shift: i32): void {
    do {
      const first = v128.load(source, 0);
      const second = v128.load(source, 16);
      const third = v128.load(source, 32);
      const fourth = v128.load(source, 48);
      const a = Kernel.join(first, Kernel.byteOn(first, second), shift);
      const b = Kernel.join(second, Kernel.byteOn(second, third), shift);
      const c = Kernel.join(third, Kernel.byteOn(third, fourth), shift);
      const d = Kernel.join(fourth, v128.load(source, 49), shift);
      v128.store(target, v128.or(v128.load(target, 0), a), 0);
      v128.store(target, v128.or(v128.load(target, 16), b), 16);
      v128.store(target, v128.or(v128.load(target, 32), c), 32);
      v128.store(target, v128.or(v128.load(target, 48), d), 48);
      target += stride;
      source += stride;
    } while (target != stop);
  }
}

/** A loop for each shift: runtimes reload a variable shift count for every vector. */
function orLines(target: usize, source: usize, stop: usize, stride: usize, shift: u32): void {
  if (shift == 0) Kernel.run(target, source, stop, stride, 0);
  else if (shift == 1) Kernel.run(target, source, stop, stride, 1);
  else if (shift == 2) Kernel.run(target, source, stop, stride, 2);
  else if (shift == 3) Kernel.run(target, source, stop, stride, 3);
  else if (shift == 4) Kernel.run(target, source, stop, stride, 4);
  else if (shift == 5) Kernel.run(target, source, stop, stride, 5);
  else if (shift == 6) Kernel.run(target, source, stop, stride, 6);
  else Kernel.run(target, source, stop, stride, 7);
}

/** ORs whole words, starting from the end that keeps unread source bits intact. */
function orWords(target: usize, source: usize, shift: u32, bytes: usize): void {
  // Single words lead up to an aligned vector, and follow the last line.
  const lead = min(bytes, -target & 15);
  const lines = (bytes - lead) & ~(LINE - 1);
  const rest = lead + lines;
  if (target > source) {
    for (let at = bytes; at > rest;) {
      at -= 8;
      orWord(target + at, wordAt(source + at, shift));
    }
    if (lines) {
      orLines(target + rest - LINE, source + rest - LINE, target + lead - LINE, -LINE, shift);
    }
    for (let at = lead; at > 0;) {
      at -= 8;
      orWord(target + at, wordAt(source + at, shift));
    }
  } else {
    for (let at: usize = 0; at < lead; at += 8) orWord(target + at, wordAt(source + at, shift));
    if (lines) orLines(target + lead, source + lead, target + rest, LINE, shift);
    for (let at = rest; at < bytes; at += 8) orWord(target + at, wordAt(source + at, shift));
  }
}

/** `target[to + i] |= source[from + i]` for i below `length`, as if the source were copied first. */
export function orRange(target: usize, to: u32, source: usize, from: u32, length: u32): void {
  const headBits = min(length, -to & 63);
  const tailBits = (length - headBits) & 63;
  const head = (wordAt(source, from) & lowBits(headBits)) << (to & 63);
  const tail = wordAt(source, from + length - tailBits) & lowBits(tailBits);
  const body = target + ((to + headBits) >> 3);
  const bodyFrom = from + headBits;
  const bodyBytes = (length - headBits - tailBits) >> 3;
  if (bodyBytes) orWords(body, source + (bodyFrom >> 3), bodyFrom & 7, bodyBytes);
  orWord(target + ((to >> 6) << 3), head);
  orWord(body + bodyBytes, tail);
}
