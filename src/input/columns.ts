// A multiset as checked columns, for work that reads it twice or on another thread.

import { toNumberIfSafe, type Meter } from '../support/integers.js';
import { allocate, HEARTBEAT_LENGTH, type Heartbeat } from '../support/memory.js';
import type { Integer, Multiset } from '../types.js';
import { blocksOf, countAt, valueAt, type Entries } from './multiset.js';

/** Doubles for as long as they are exact. In the array, only what exceeds them is a bigint. */
type Column = Float64Array | Integer[];

export interface Columns {
  values: ArrayLike<Integer>;
  /** Absent for a plain list. */
  counts: ArrayLike<Integer> | undefined;
  hasBigints: boolean;
  /** Roughly the magnitudes of all copies added up, each plus one. */
  weight: number;
  /** The greatest magnitude of a value, as the nearest number. */
  largest: number;
}

export function columnsOf(
  meter: Meter,
  values: ArrayLike<Integer>,
  counts?: ArrayLike<Integer>,
): Columns {
  const hasBigints = Array.isArray(values) || Array.isArray(counts);
  let weight = 0;
  let largest = 0;
  for (let index = 0; index < values.length; index++) {
    if (hasBigints) meter.spendOps(1 / 2);
    // An entry with no copies counts too, since its value still has to fit a word.
    const copies = !counts || counts[index] === 1n ? 1 : Number(counts[index]) || 1;
    const magnitude = Math.abs(Number(values[index]));
    weight += (magnitude + 1) * copies;
    if (magnitude > largest) largest = magnitude;
  }
  return { values, counts, hasBigints, weight, largest };
}

/** The start of a column, of at most this length. */
export const firstOf = (column: ArrayLike<Integer>, length: number): Integer[] =>
  Array.from({ length: Math.min(column.length, length) }, (_, index) => column[index]);

/** The caller's own arrays, if all that they hold is safe integers, with no negative count. */
export function checkColumns({ whole }: Entries): Columns | undefined {
  if (!whole) return undefined;
  const { length } = whole;
  const values = whole.values as ArrayLike<number>;
  const counts = whole.counts as ArrayLike<number> | undefined;
  let weight = length;
  let largest = 0;
  for (let index = 0; index < length; index++) {
    const value = values[index];
    if (!Number.isSafeInteger(value)) return undefined;
    const magnitude = Math.abs(value);
    weight += magnitude;
    if (magnitude > largest) largest = magnitude;
  }
  for (let index = 0; counts && index < length; index++) {
    const copies = counts[index];
    if (!Number.isSafeInteger(copies) || copies < 0) return undefined;
    weight += (Math.abs(values[index]) + 1) * Math.max(copies - 1, 0);
  }
  return { values, counts, hasBigints: false, weight, largest };
}

class ColumnBuilder {
  #column: Column;
  #length = 0;

  constructor(expected: number, heartbeat: Heartbeat) {
    this.#column = allocate(Float64Array, expected, heartbeat);
  }

  push(integer: Integer): void {
    const value = toNumberIfSafe(integer);
    if (!Array.isArray(this.#column)) {
      if (typeof value === 'bigint') {
        this.#column = Array.from(this.#column.subarray(0, this.#length));
      } else if (this.#length === this.#column.length) {
        const larger = allocate(Float64Array, 2 * this.#length || 16);
        larger.set(this.#column);
        this.#column = larger;
      }
    }
    this.#column[this.#length++] = value;
  }

  /**
   * Takes values while they are safe integers and there is room, many times faster than `push`.
   * Returns how many.
   */
  pushSafe(values: ArrayLike<unknown>, length: number): number {
    const column = this.#column;
    const start = this.#length;
    const end = Math.min(length, column.length - start);
    let index = 0;
    for (; index < end; index++) {
      const value = values[index];
      if (!Number.isSafeInteger(value)) break;
      column[start + index] = value as number;
    }
    this.#length += index;
    return index;
  }

  finish(): Column {
    return Array.isArray(this.#column) ? this.#column : this.#column.subarray(0, this.#length);
  }
}

export function copyColumns(entries: Entries, heartbeat?: Heartbeat): Columns {
  const { expected } = entries;
  const values = new ColumnBuilder(expected, heartbeat);
  let counts: ColumnBuilder | undefined;
  for (const block of blocksOf(entries)) {
    if (block.counts) counts ??= new ColumnBuilder(expected, heartbeat);
    const taken = block.counts ? 0 : values.pushSafe(block.values, block.length);
    for (let index = taken; index < block.length; index++) {
      values.push(valueAt(block, index));
      counts?.push(countAt(block, index));
      if (index % (HEARTBEAT_LENGTH / 8) === 0 && index > 0) heartbeat?.(0);
    }
    if (block.offset % (HEARTBEAT_LENGTH / 8) === 0 && block.offset > 0) heartbeat?.(0);
  }
  let ops = 0;
  const spendOps = (more: number): void => {
    if ((ops += more) % (HEARTBEAT_LENGTH / 8) === 0) heartbeat?.(0);
  };
  return columnsOf({ spendOps }, values.finish(), counts?.finish());
}

export function asMultiset({ values, counts }: Columns): Multiset {
  return counts ? { values, counts } : (values as Column);
}
