// The exact module, its instances, and the ways in and out of their memory.

import binary from 'wasm:exact';
import { SUBSET_ENTRY_WORDS } from '../../assembly/support/contract.js';
import type { Columns } from '../input/columns.js';
import { toNumberIfSafe, toWord } from '../support/integers.js';
import { HEARTBEAT_LENGTH } from '../support/memory.js';
import type { Integer } from '../types.js';
import type { ListAddress } from '../wasm/exports.js';
import type { Instance } from '../wasm/instance.js';
import { Lender } from '../wasm/lender.js';
import type { ExactExports } from './exports.js';

export type Exact = Instance<ExactExports>;

/** A subset whose counts are exact at any size. Each is a number if that is safe. */
export interface BigSubset {
  indices: number[];
  counts: Integer[];
}

export const exact = /* @__PURE__ */ new Lender<ExactExports>(binary);

/** Once code that has also seen bigints has read a plain array, V8's own copy is ten times slower than a loop. */
function writeDoubles(doubles: Float64Array, at: number, column: ArrayLike<number>): void {
  const { length } = column;
  // An empty array may be one of bigints, which `set` refuses.
  if (length > 0 && ArrayBuffer.isView(column)) return doubles.set(column, at);
  // In pairs, since V8 checks anew in each iteration of a loop what kind of array it reads.
  if (length % 2) doubles[at] = column[0];
  for (let index = length % 2; index < length; index += 2) {
    doubles[at + index] = column[index];
    doubles[at + index + 1] = column[index + 1];
  }
}

export function writeWords({ exports }: Exact, address: number, column: ArrayLike<Integer>): void {
  const words = new BigInt64Array(exports.memory.buffer, address >>> 0, column.length);
  for (let index = 0; index < column.length; index++) words[index] = toWord(column[index]);
}

/** No entry keeps more than `maxSize` copies. */
export function writeColumns(instance: Exact, columns: Columns, maxSize: bigint): void {
  const { values, counts, hasBigints } = columns;
  const { length } = values;
  const address = instance.exports.reserveColumns(counts ? 2 * length : length) >>> 0;
  if (hasBigints) {
    writeWords(instance, address, values);
    if (counts) writeWords(instance, address + 8 * length, counts);
  } else {
    const first = address >>> 3;
    writeDoubles(instance.doubles, first, values as ArrayLike<number>);
    if (counts) writeDoubles(instance.doubles, first + length, counts as ArrayLike<number>);
  }
  instance.exports.loadItems(length, counts ? 1 : 0, hasBigints ? 0 : 1, maxSize);
}

/** The list is as `assembly/exact/problem/answer.ts` describes it. */
export function readSubsets(instance: Exact, list: ListAddress): BigSubset[] {
  const { words } = instance;
  const subsets: BigSubset[] = [];
  let at = words[list >>> 2] >>> 2;
  for (const end = at + words[(list >>> 2) + 2]; at < end;) {
    const length = words[at++];
    // Sized ahead: pushing would copy a long subset many times over.
    const indices = new Array<number>(length);
    const counts = new Array<Integer>(length);
    for (let part = 0; part < length; part++, at += SUBSET_ENTRY_WORDS) {
      const low = words[at + 1];
      const high = words[at + 2];
      indices[part] = words[at];
      counts[part] = high ? toNumberIfSafe((BigInt(high) << 32n) + BigInt(low)) : low;
    }
    subsets.push({ indices, counts });
  }
  return subsets;
}

/** A view, which lasts until the next call into the module. */
export function viewCounts(instance: Exact): BigUint64Array {
  const { buffer, byteOffset, length } = instance.viewList(instance.exports.collectCounts(), 2);
  return new BigUint64Array(buffer, byteOffset, length / 2);
}

export function readCounts(instance: Exact): bigint[] {
  const view = viewCounts(instance);
  const counts = new Array<bigint>(view.length);
  for (let index = 0; index < counts.length; index++) {
    // The literal is one object, where each zero that is read would be another.
    counts[index] = view[index] || 0n;
    if (index % (HEARTBEAT_LENGTH / 16) === 0 && index > 0) instance.onProgress?.call(undefined, 0);
  }
  return counts;
}
