// Keeps the buffers of solved jobs for the next ones, of any pool. A buffer that has waited in line has
// reached the old generation, so only a full garbage collection would free it.

import { allocate } from '../support/memory.js';

/** A shorter buffer is as quick to make as to find. */
const LEAST_SPARE_BYTES = 2 ** 14;
/** Room for what a few batches give back at one go. */
const MOST_BYTES_KEPT = 2 ** 23;

export interface ArrayType<T> {
  new (length: number): T;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
  BYTES_PER_ELEMENT: number;
}

/** The oldest first. */
const spares: ArrayBuffer[] = [];
let bytesKept = 0;

/** An array in a spare buffer, if one fits. It may hold anything, and the buffer may be up to twice as long. */
export function takeSpare<T>(Type: ArrayType<T>, length: number): T | undefined {
  const bytes = length * Type.BYTES_PER_ELEMENT;
  const fits = ({ byteLength }: ArrayBuffer): boolean =>
    byteLength >= bytes && byteLength <= 2 * bytes;
  const index = bytes < LEAST_SPARE_BYTES ? -1 : spares.findIndex(fits);
  if (index < 0) return undefined;
  const [buffer] = spares.splice(index, 1);
  bytesKept -= buffer.byteLength;
  return new Type(buffer, 0, length);
}

/** A spare, or else a new array. */
export function takeArray<T extends Record<number, number>>(Type: ArrayType<T>, length: number): T {
  return takeSpare(Type, length) ?? allocate(Type, length);
}

/** By the array's length, since to ask a short one for its buffer is slow. */
export const isWorthKeeping = ({ byteLength }: ArrayBufferView): boolean =>
  byteLength >= LEAST_SPARE_BYTES && byteLength <= MOST_BYTES_KEPT;

/** Nothing may use the array's buffer after this. */
export function recycle(array: ArrayBufferView): void {
  if (!isWorthKeeping(array)) return;
  spares.push(array.buffer as ArrayBuffer);
  bytesKept += array.buffer.byteLength;
  while (bytesKept > MOST_BYTES_KEPT) bytesKept -= spares.shift()!.byteLength;
}

export function dropSpares(): void {
  spares.length = bytesKept = 0;
}
