// Copies a multiset into the module a chunk at a time, checking every entry on the way.

import { CHUNK_LENGTH } from '../../assembly/support/contract.js';
import { residueOf } from '../input/checks.js';
import {
  blocksOf,
  checkEntries,
  checkValue,
  countAt,
  type Block,
  type Entries,
} from '../input/multiset.js';
import { HEARTBEAT_LENGTH } from '../support/memory.js';
import type { Modular } from './module.js';

/** The first few entries often settle a call, and the rest then need checking but no copying. */
const FIRST_CHUNK_LENGTH = 64;
/** From this length on, one native copy beats a loop. */
const BULK_LENGTH = 64;

/** Takes the chunk's first `length` entries. Returns whether it needs no more. */
type Consumer = (length: number, counted: number) => number;

/** The module takes any 32-bit value, and reduces it itself. */
function copyValues(
  block: Block,
  from: number,
  to: number,
  modulus: number,
  words: Uint32Array,
  at: number,
): void {
  const { values } = block;
  if (to - from >= BULK_LENGTH && values instanceof Uint32Array && to <= values.length) {
    return words.set(values.subarray(from, to), at);
  }
  for (let index = from; index < to; index++) {
    const value = values[index];
    if (typeof value === 'number' && value >>> 0 === value) words[at++] = value;
    else words[at++] = residueOf(checkValue(block, index, value), modulus);
  }
}

function copyCounts(
  block: Block,
  from: number,
  to: number,
  most: number,
  words: Uint32Array,
  at: number,
): void {
  for (let index = from; index < to; index++) {
    const count = countAt(block, index);
    words[at++] = count < most ? Number(count) : most;
  }
}

export function copyChunk(
  { words, chunk }: Modular,
  block: Block,
  from: number,
  to: number,
  modulus: number,
  mostCopies: number,
): void {
  copyValues(block, from, to, modulus, words, chunk);
  if (block.counts) copyCounts(block, from, to, mostCopies, words, chunk + CHUNK_LENGTH);
}

/** Shows the module as much of the block as it asks for. */
function preview(instance: Modular, block: Block, modulus: number): void {
  const counted = block.counts ? 1 : 0;
  if (!counted && block.length < FIRST_CHUNK_LENGTH) return;
  for (let from = 0, wanted = FIRST_CHUNK_LENGTH; wanted > 0;) {
    const to = Math.min(from + Math.min(wanted, CHUNK_LENGTH), block.length);
    copyChunk(instance, block, from, to, modulus, modulus);
    wanted = instance.exports.preview(to - from, counted, from, block.length);
    from = to;
  }
}

export interface Feeding {
  modulus: number;
  /** Counts are cut down to this. */
  mostCopies: number;
  consume: Consumer;
  previews?: boolean;
  /** Sees all entries, a stretch at a time, once they have been checked. */
  onChecked?: (block: Block, from: number, to: number) => void;
}

/** Returns whether the consumer had enough. */
export function feedEntries(instance: Modular, entries: Entries, feeding: Feeding): boolean {
  const { modulus, mostCopies, consume, previews, onChecked } = feeding;
  let chunkLength = FIRST_CHUNK_LENGTH;
  let settled = false;
  for (const block of blocksOf(entries)) {
    if (previews && block.offset === 0) preview(instance, block, modulus);
    let from = 0;
    while (from < block.length && !settled) {
      const to = Math.min(from + chunkLength, block.length);
      copyChunk(instance, block, from, to, modulus, mostCopies);
      settled = consume(to - from, block.counts ? 1 : 0) !== 0;
      from = to;
      chunkLength = CHUNK_LENGTH;
    }
    for (let start = 0; start < block.length; start += HEARTBEAT_LENGTH) {
      const end = Math.min(start + HEARTBEAT_LENGTH, block.length);
      checkEntries(block, Math.max(from, start), end);
      onChecked?.(block, start, end);
      if ((block.offset + end) % HEARTBEAT_LENGTH === 0) instance.onProgress?.call(undefined, 0);
    }
  }
  return settled;
}
