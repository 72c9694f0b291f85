// The forms in which a set of residues is held. All are plain data, which can be posted.

import { allocate, type Heartbeat } from '../support/memory.js';

/** V8 keeps a typed array of this many words on its heap. A longer one costs a microsecond or two. */
const INLINE_WORDS = 16;
/** Up to here that is more than the whole solve, and a plain array is far cheaper. */
const PLAIN_WORDS = 256;

/** One period of a set, in `length` words of `data` from `start` on. */
export interface Residues {
  modulus: number;
  size: number;
  /** The set repeats with this period, which divides the modulus. */
  period: number;
  /** The words are the ascending members. Otherwise they are bits, and those past the end are 0. */
  listed: boolean;
  /** A plain array holds signed words. */
  data: Uint32Array | number[];
  start: number;
  length: number;
}

export const wordCount = (modulus: number): number => (modulus + 31) >>> 5;

/** The form of `ResidueSet.words`. */
export function inWords(words: Uint32Array, modulus: number, size: number): Residues {
  const { length } = words;
  return { modulus, size, period: modulus, listed: false, data: words, start: 0, length };
}

/** The data, if it is in the form of `inWords`. */
export function readyWords({
  modulus,
  period,
  listed,
  data,
  length,
}: Residues): Uint32Array | undefined {
  const whole = !listed && period === modulus && length === wordCount(modulus);
  return whole && !Array.isArray(data) && data.length === length ? data : undefined;
}

export function bitAt(words: ArrayLike<number>, bit: number): boolean {
  return (words[bit >>> 5] & (1 << bit)) !== 0;
}

/** This and `membersOf` take residues that have their data to themselves. */
export function holds({ period, listed, data }: Residues, residue: number): boolean {
  const wanted = residue % period;
  if (!listed) return bitAt(data, wanted);
  let low = 0;
  for (let high = data.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (data[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return data[low] === wanted;
}

export function* membersOf({
  modulus,
  size,
  period,
  listed,
  data,
}: Residues): IterableIterator<number> {
  for (let first = 0; first < modulus && size > 0; first += period) {
    for (let index = 0; index < data.length; index++) {
      if (listed) yield first + data[index];
      for (let rest = listed ? 0 : data[index] | 0; rest !== 0; rest &= rest - 1) {
        yield first + index * 32 + 31 - Math.clz32(rest & -rest);
      }
    }
  }
}

/** Copies the words as they are, to `target` from `at` on. */
export function copyData({ data, start, length }: Residues, target: Uint32Array, at: number): void {
  if (length <= INLINE_WORDS || Array.isArray(data)) {
    for (let index = 0; index < length; index++) target[at + index] = data[start + index];
  } else {
    target.set(data.subarray(start, start + length), at);
  }
}

/** Doubles the first `period` bits until they end on a word, and from there on copies words. */
function repeat(words: Uint32Array, period: number, modulus: number): void {
  let done = period;
  for (; done % 32 !== 0 && done < modulus; done *= 2) {
    const first = done >>> 5;
    const shift = done & 31;
    const last = Math.min(wordCount(2 * Math.min(done, 2 ** 30)), words.length) - 1;
    words[first] &= ~(-1 << shift);
    // Downwards, so that the word at the seam is read before it is written.
    for (let index = last - first; index > 0; index--) {
      words[first + index] = (words[index] << shift) | (words[index - 1] >>> -shift);
    }
    words[first] |= words[0] << shift;
  }
  for (; done < modulus; done *= 2) words.copyWithin(done / 32, 0, done / 32);
}

/** Writes the whole bitset over whatever `words` held, unless they are `blank`. Returns them. */
export function writeWords(residues: Residues, words: Uint32Array, blank = false): Uint32Array {
  const { modulus, size, period, listed, data, start, length } = residues;
  if (!listed && length === words.length && period === modulus) {
    copyData(residues, words, 0);
    return words;
  }
  if (size === modulus) {
    words.fill(-1);
  } else {
    const written = listed ? 0 : length;
    if (!blank) words.fill(0, written, wordCount(period));
    if (!listed) copyData(residues, words, 0);
    for (let at = start; listed && at < start + length; at++) {
      words[data[at] >>> 5] |= 1 << data[at];
    }
    if (period < modulus) repeat(words, period, modulus);
  }
  words[words.length - 1] &= -1 >>> -modulus;
  return words;
}

/** The same set in the form of `inWords`, in new memory. */
export function expand(residues: Residues): Residues {
  const { modulus, size } = residues;
  const words = writeWords(residues, allocate(Uint32Array, wordCount(modulus)), true);
  return inWords(words, modulus, size);
}

let zeros: number[] | undefined;

/** A copy that has its data to itself, in whichever kind of array is cheapest to make. */
export function own(residues: Residues, heartbeat?: Heartbeat): Residues {
  const { modulus, size, period, listed, data: source, start, length } = residues;
  if (wordCount(modulus) <= INLINE_WORDS) return expand(residues);
  let data: Residues['data'];
  if (length > PLAIN_WORDS) {
    copyData(residues, (data = allocate(Uint32Array, length, heartbeat)), 0);
  } else {
    data = (zeros ??= Array.from({ length: PLAIN_WORDS }, () => 0)).slice(0, length);
    for (let index = 0; index < length; index++) data[index] = source[start + index] | 0;
  }
  return { modulus, size, period, listed, data, start: 0, length };
}
