// The hash table of the Las Vegas variant, which gives equal keys equal ids and counts their references.

import { ceilLog2 } from '../support/arithmetic';
import { allocate, release } from '../support/heap';
import { nextRandom } from '../support/random';
import { hashBlock } from './hashes';
import { BLOCK_BYTES, sameBlock } from './shift-tree';

let multiplier: u64 = 1;

/** Every table must be empty. */
export function drawMultiplier(): void {
  multiplier = nextRandom() | 1;
}

@unmanaged
class Entry {
  /** The next id in the bucket, or in the free list. Id 0 is never used, and ends both. */
  next: u32;
  references: u32;
  /** A pair itself, or the polynomial hash of a block. */
  digest: u64;

  /** A block follows the header. */
  @inline get key(): usize {
    return changetype<usize>(this) + offsetof<Entry>();
  }
}

/**
 * Gives equal keys equal ids, and reclaims an id with its last reference. `Key` is u64 for pairs,
 * and v128 for blocks. Room is reserved ahead, so interning never allocates.
 */
@final
@unmanaged
export class InternTable<Key> {
  private entries: usize;
  private buckets: usize;
  /** There are 2^bits entries, and as many buckets. */
  private bits: u32;
  private highestId: u32;
  private freeId: u32;
  /** References that the trees have room for. */
  reserved: u32;

  @inline private get isForBlocks(): bool {
    return sizeof<Key>() > sizeof<u64>();
  }

  @inline private get entryBytes(): u32 {
    return offsetof<Entry>() + (this.isForBlocks ? BLOCK_BYTES : 0);
  }

  @inline private entry(id: u32): Entry {
    return changetype<Entry>(this.entries + id * this.entryBytes);
  }

  /** Multiply-shift: two digests share a bucket with probability at most 2 / buckets. */
  @inline private bucketOf(digest: u64): usize {
    return this.buckets + usize((digest * multiplier) >> (64 - this.bits)) * 4;
  }

  @inline private holds(entry: Entry, digest: u64, key: usize): bool {
    return entry.digest == digest && (!this.isForBlocks || sameBlock(entry.key, key));
  }

  /** Makes room for `extra` references beyond `reserved`. */
  makeRoom(extra: u32): void {
    const bits = ceilLog2(this.reserved + extra + 1);
    if (bits <= this.bits) return;
    const entryArrayBytes = u64(this.entryBytes) << bits;
    const entries = allocate(entryArrayBytes + (u64(4) << bits));
    if (this.entries) memory.copy(entries, this.entries, (this.highestId + 1) * this.entryBytes);
    release(this.entries, u64(this.entryBytes + 4) << this.bits);
    this.entries = entries;
    this.buckets = entries + usize(entryArrayBytes);
    this.bits = bits;
    memory.fill(this.buckets, 0, 4 << bits);
    for (let id: u32 = 1; id <= this.highestId; id++) {
      const entry = this.entry(id);
      if (!entry.references) continue;
      const bucket = this.bucketOf(entry.digest);
      entry.next = load<u32>(bucket);
      store<u32>(bucket, id);
    }
  }

  /** Moves the reference at `slot`, which may be 0, to the id of `key`. */
  assign(slot: usize, key: usize): void {
    this.drop(load<u32>(slot));
    const digest = this.isForBlocks ? hashBlock(key) : load<u64>(key);
    const bucket = this.bucketOf(digest);
    let id = load<u32>(bucket);
    while (id && !this.holds(this.entry(id), digest, key)) id = this.entry(id).next;
    if (id) {
      this.entry(id).references++;
    } else {
      id = this.freeId;
      if (id) this.freeId = this.entry(id).next;
      else id = ++this.highestId;
      assert(id >> this.bits == 0);
      const entry = this.entry(id);
      entry.next = load<u32>(bucket);
      entry.references = 1;
      entry.digest = digest;
      for (let at: usize = 0; this.isForBlocks && at < BLOCK_BYTES; at += 16) {
        v128.store(entry.key + at, v128.load(key + at));
      }
      store<u32>(bucket, id);
    }
    store<u32>(slot, id);
  }

  drop(id: u32): void {
    if (!id) return;
    const entry = this.entry(id);
    if (--entry.references) return;
    // `next` comes first in an entry, so an entry's address is also a link, like a bucket.
    let link = this.bucketOf(entry.digest);
    while (load<u32>(link) != id) link = changetype<usize>(this.entry(load<u32>(link)));
    store<u32>(link, entry.next);
    entry.next = this.freeId;
    this.freeId = id;
  }
}
