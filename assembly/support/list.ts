// The growable array in which both modules keep nearly everything, and the clearing of all of them.

import { allocate, blockSize, emptyHeap, heapBytes, release } from './heap';

/** Bytes after the last element that a vector load or store may touch. */
const SLACK: u64 = 32;

/** Bytes to set aside with `memory.data` for one list. */
export const LIST = 16;

@unmanaged
class Storage {
  data: usize;
  capacity: usize;
  length: u32;
}

/** A heap up to this size is not worth clearing. */
const KEPT_BYTES = 1_048_576.0;
/** More than the lists that a module has. */
const MOST_LISTS: u32 = 64;

/** The lists that have room in the heap. */
const holders = memory.data(MOST_LISTS * sizeof<usize>());
let holderCount: u32 = 0;

/**
 * Between calls: empties the heap and every list, so that a module ends up with the memory of its
 * largest call and not with the sum of all. A small heap stays, unless `always`. Returns whether it went.
 */
export function clearMemory(always: bool): bool {
  if (!always && heapBytes() <= KEPT_BYTES) return false;
  while (holderCount) memory.fill(load<usize>(holders + --holderCount * 4), 0, LIST);
  emptyHeap();
  return true;
}

function grow(storage: Storage, bytes: u64, stride: u32, sparse: bool = false): void {
  const keptBytes = storage.length * stride;
  const capacity = blockSize(max(bytes, u64(keptBytes) * 2));
  const data = allocate(capacity, sparse);
  assert(holderCount < MOST_LISTS);
  if (!storage.data) store<usize>(holders + holderCount++ * 4, changetype<usize>(storage));
  memory.copy(data, storage.data, keptBytes);
  release(storage.data, storage.capacity);
  storage.data = data;
  storage.capacity = usize(capacity);
}

function reset(storage: Storage, room: u32, stride: u32, sparse: bool): usize {
  const bytes = u64(room) * stride + SLACK;
  storage.length = 0;
  if (bytes > storage.capacity) grow(storage, bytes, stride, sparse);
  return storage.data;
}

/**
 * A growable array of numbers, or of unmanaged records laid end to end. Lists are static and keep
 * their room until `clearMemory`, so a warm call allocates nothing and an unwound one leaks nothing.
 */
@final
@unmanaged
export class List<T> {
  data: usize;
  /** In bytes. */
  private capacity: usize;
  length: u32;

  @inline private get stride(): u32 {
    if (isReference<T>()) return u32(offsetof<T>());
    else return u32(sizeof<T>());
  }

  @inline address(index: u32): usize {
    return this.data + index * this.stride;
  }

  @inline get end(): usize {
    return this.address(this.length);
  }

  /** Sets the length from the address after the last element. */
  @inline endAt(address: usize): void {
    assert(address - this.data <= this.capacity);
    this.length = u32((address - this.data) / this.stride);
  }

  @inline at(index: u32): T {
    assert(index < this.length);
    if (isReference<T>()) return changetype<T>(this.address(index));
    else return load<T>(this.address(index));
  }

  @inline set(index: u32, value: T): void {
    assert(index < this.length);
    if (isReference<T>()) memory.copy(this.address(index), changetype<usize>(value), this.stride);
    else store<T>(this.address(index), value);
  }

  /** Makes room for `extra` more elements. The data may move. */
  @inline reserve(extra: u32): void {
    const bytes = (u64(this.length) + extra) * this.stride + SLACK;
    if (bytes > this.capacity) grow(changetype<Storage>(this), bytes, this.stride);
  }

  /** Empties the list and makes room for `room` elements. Returns the address of the first. */
  @inline reset(room: u32): usize {
    return reset(changetype<Storage>(this), room, this.stride, false);
  }

  /** As `reset`, for room that may be left mostly unused. */
  resetSparse(room: u32): usize {
    return reset(changetype<Storage>(this), room, this.stride, true);
  }

  /** Appends a record for the caller to fill in. */
  @inline add(): T {
    this.reserve(1);
    return changetype<T>(this.address(this.length++));
  }

  @inline push(value: T): void {
    this.reserve(1);
    store<T>(this.address(this.length++), value);
  }

  @inline swap(other: List<T>): void {
    // Both then have room, and are known to `clearMemory`.
    if (!this.data) this.reserve(0);
    if (!other.data) other.reserve(0);
    const mine = v128.load(changetype<usize>(this));
    v128.store(changetype<usize>(this), v128.load(changetype<usize>(other)));
    v128.store(changetype<usize>(other), mine);
  }
}
