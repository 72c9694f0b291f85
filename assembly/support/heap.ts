// The allocator: a free list for each size class, above a bump pointer. Blocks have no header, so
// the caller gives the size back with the block.

import { outOfMemory, overLimit } from './host';
import { heartbeat, isReporting } from './progress';

/** Blocks are whole, aligned cache lines. */
const LINE: u64 = 64;
export const PAGE: u64 = 65536;
const SYSTEM_PAGE: u64 = 4096;
const TOUCHED_AT_ONCE: u64 = 4 << 20;
/** Stays clear of 2^32, so that an address plus a small offset never wraps. */
const ADDRESS_LIMIT: u64 = 0xffff0000;
/** Eight classes for each power of two waste at most an eighth of a block. */
const CLASS_BITS: u64 = 3;

const SIZE_CLASSES = 256;

const freeLists = memory.data(SIZE_CLASSES * sizeof<usize>());
const BOTTOM: usize = (__heap_base + 63) & ~63;
let top = BOTTOM;
/** Memory from here up has never been written. */
let fresh = BOTTOM;
let limit = Infinity;

/** The bytes of memory that a heap with this end takes. */
function pagesUpTo(end: u64): f64 {
  return f64((end + PAGE - 1) & ~(PAGE - 1));
}

export function heapBytes(): f64 {
  return pagesUpTo(top);
}

/** What can still be allocated within the limit. */
export function roomLeft(): f64 {
  return limit - heapBytes();
}

export function limitHeap(bytes: f64): void {
  limit = bytes;
  if (heapBytes() > limit) overLimit(heapBytes());
}

/** Frees every block. */
export function emptyHeap(): void {
  memory.fill(freeLists, 0, SIZE_CLASSES * sizeof<usize>());
  top = BOTTOM;
}

function classShift(bytes: u64): u64 {
  return 63 - clz((bytes - 1) | (LINE << CLASS_BITS)) - CLASS_BITS;
}

/** The size of the block that `allocate(bytes)` hands out. */
export function blockSize(bytes: u64): u64 {
  const shift = classShift(bytes);
  return (((bytes - 1) >> shift) + 1) << shift;
}

function freeListFor(bytes: u64): usize {
  const shift = classShift(bytes);
  const sizeClass = ((shift - ctz(LINE)) << CLASS_BITS) + ((bytes - 1) >> shift);
  return freeLists + usize(sizeClass) * sizeof<usize>();
}

/**
 * The first touch of a page can be slower than all the work on it. Where the host wants to hear of
 * progress, that is done here, between reports, and not in the middle of one long step.
 */
function touch(end: u64): void {
  for (let at = u64(fresh); isReporting() && at < end; at += SYSTEM_PAGE) {
    store<u8>(usize(at), 0);
    if (at % TOUCHED_AT_ONCE < SYSTEM_PAGE) heartbeat();
  }
}

/** Changes nothing when it fails. `bytes` is positive. A `sparse` block may be left mostly unused. */
export function allocate(bytes: u64, sparse: bool = false): usize {
  if (bytes > ADDRESS_LIMIT) outOfMemory(f64(bytes));
  const freeList = freeListFor(bytes);
  let block = load<usize>(freeList);
  if (block) {
    store<usize>(freeList, load<usize>(block));
    return block;
  }
  const end = u64(top) + blockSize(bytes);
  if (pagesUpTo(end) > limit) overLimit(pagesUpTo(end));
  const missingPages = i32((end + PAGE - 1) / PAGE) - memory.size();
  if (end > ADDRESS_LIMIT || (missingPages > 0 && memory.grow(missingPages) < 0)) {
    outOfMemory(f64(bytes));
  }
  if (!sparse) touch(end);
  block = top;
  top = usize(end);
  fresh = max(fresh, top);
  return block;
}

/** Leaves fresh pages untouched, so they cost nothing until they are used. */
export function allocateZeroed(bytes: u64): usize {
  const written = fresh;
  const block = allocate(bytes);
  if (block < written) memory.fill(block, 0, min(usize(blockSize(bytes)), written - block));
  return block;
}

export function release(block: usize, bytes: u64): void {
  if (!block) return;
  const freeList = freeListFor(bytes);
  store<usize>(block, load<usize>(freeList));
  store<usize>(freeList, block);
}
