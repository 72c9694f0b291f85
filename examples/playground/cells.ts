// Divides a set of residues into the cells of the picture.

import type { ResidueSet } from 'modular-subset-sum';
import { pause } from './work.js';

const MOST_CELLS = 128 * 128;

export interface Cells {
  words: Uint32Array;
  /** Residues in one cell. It is a power of two, so a cell is part of one word, or whole words. */
  cellWidth: number;
  /** For each cell, the share of its residues that are reachable. */
  shares: Float32Array;
}

const BITS_IN_BYTE = new Uint8Array(256);
for (let byte = 1; byte < 256; byte++) BITS_IN_BYTE[byte] = BITS_IN_BYTE[byte >> 1] + (byte & 1);

function countBits(word: number): number {
  let count = 0;
  for (let rest = word; rest !== 0; rest >>>= 8) count += BITS_IN_BYTE[rest & 255];
  return count;
}

function shareOf(words: Uint32Array, start: number, end: number): number {
  const mask = end - start < 32 ? 2 ** (end - start) - 1 : -1;
  let reachable = 0;
  for (let bit = start; bit < end; bit += 32) {
    reachable += countBits((words[bit >>> 5] >>> bit) & mask);
  }
  return reachable / (end - start);
}

export async function cellsOf({ modulus, words }: ResidueSet, signal: AbortSignal): Promise<Cells> {
  const cellWidth = 2 ** Math.max(0, Math.ceil(Math.log2(modulus / MOST_CELLS)));
  const shares = new Float32Array(Math.ceil(modulus / cellWidth));
  for (let cell = 0; cell < shares.length; cell++) {
    shares[cell] = shareOf(words, cell * cellWidth, Math.min((cell + 1) * cellWidth, modulus));
    await pause(signal);
  }
  return { words, cellWidth, shares };
}
