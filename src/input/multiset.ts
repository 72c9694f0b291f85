// Reads every form of multiset as blocks of columns, without copying an array or keeping a stream.

import { MAX_ENTRIES } from '../support/limits.js';
import type { Integer } from '../types.js';
import { describeLimit, isInteger, notAnInteger, wrongType, wrongValue } from './checks.js';

/** Entries taken from an iterator at a time. */
const STREAM_BLOCK = 2048;

type Form = 'list' | 'map' | 'columns';

/** Consecutive entries, not yet checked. */
export interface Block {
  form: Form;
  values: ArrayLike<unknown>;
  counts: ArrayLike<unknown> | undefined;
  length: number;
  /** The position of the first entry in the whole input. */
  offset: number;
}

export interface Entries {
  /** How many there are, or 0 if that shows only at the end. */
  expected: number;
  /** Arrays are one block. */
  whole: Block | undefined;
  /** Other iterables are many. */
  stream: Iterable<Block> | undefined;
}

export function blocksOf({ whole, stream }: Entries): Iterable<Block> {
  return whole ? [whole] : (stream ?? []);
}

function tooManyEntries(got: string): RangeError {
  return new RangeError(
    `items must have at most ${describeLimit(MAX_ENTRIES)} entries, got ${got}`,
  );
}

function checkLength(length: number): number {
  if (length > MAX_ENTRIES) throw tooManyEntries(String(length));
  return length;
}

export function checkArrayLike(name: string, value: unknown, allowed: string): ArrayLike<unknown> {
  const length = typeof value === 'object' && (value as Partial<ArrayLike<unknown>> | null)?.length;
  if (!Number.isSafeInteger(length) || (length as number) < 0) {
    throw wrongType(name, allowed, value);
  }
  return value as ArrayLike<unknown>;
}

function* streamBlocks(items: Iterable<unknown>, form: Form): Generator<Block> {
  let values: unknown[] = [];
  let counts: unknown[] | undefined = form === 'map' ? [] : undefined;
  let offset = 0;
  for (const item of items) {
    if (offset === MAX_ENTRIES) throw tooManyEntries('more');
    values.push(counts ? (item as unknown[])[0] : item);
    counts?.push((item as unknown[])[1]);
    if (values.length < STREAM_BLOCK) continue;
    yield { form, values, counts, length: STREAM_BLOCK, offset };
    offset += STREAM_BLOCK;
    values = [];
    counts &&= [];
  }
  yield { form, values, counts, length: values.length, offset };
}

function oneBlock(form: Form, values: ArrayLike<unknown>, counts?: ArrayLike<unknown>): Entries {
  const length = checkLength(values.length);
  return {
    expected: length,
    whole: { form, values, counts, length, offset: 0 },
    stream: undefined,
  };
}

/** Checks the shape of the input. `valueAt` and `countAt` check its entries. */
export function openMultiset(items: unknown): Entries {
  if (Array.isArray(items) || (ArrayBuffer.isView(items) && 'length' in items)) {
    return oneBlock('list', items as ArrayLike<unknown>);
  }
  if (typeof items === 'object' && items !== null) {
    if (typeof (items as Partial<Iterable<unknown>>)[Symbol.iterator] === 'function') {
      // By its methods, so that a read-only view or a Map from another realm counts as one too.
      const { get, has, size } = items as Partial<ReadonlyMap<unknown, unknown>>;
      const form =
        typeof get === 'function' && typeof has === 'function' && !('add' in items)
          ? 'map'
          : 'list';
      const expected = Number.isInteger(size) ? checkLength(Math.max(size as number, 0)) : 0;
      return { expected, whole: undefined, stream: streamBlocks(items as Iterable<unknown>, form) };
    }
    if ('values' in items || 'counts' in items) {
      const columns = items as Record<string, unknown>;
      const values = checkArrayLike('items.values', columns.values, 'an array of integers');
      const counts = checkArrayLike('items.counts', columns.counts, 'an array of integers');
      if (counts.length !== values.length) {
        throw wrongValue(
          'items.counts.length',
          `${values.length}, as for items.values`,
          counts.length,
        );
      }
      return oneBlock('columns', values, counts);
    }
  }
  throw wrongType('items', 'an iterable of integers, a Map or { values, counts }', items);
}

function nameOf({ form, offset }: Block, column: 'value' | 'count', index: number): string {
  if (form === 'columns') return `items.${column}s[${offset + index}]`;
  const name = `items[${offset + index}]`;
  return form === 'list' ? name : `the ${column === 'value' ? 'key' : 'count'} of ${name}`;
}

export function checkValue(block: Block, index: number, value: unknown): Integer {
  if (!isInteger(value)) throw notAnInteger(nameOf(block, 'value', index), value);
  return value;
}

export function valueAt(block: Block, index: number): Integer {
  return checkValue(block, index, block.values[index]);
}

export function countAt(block: Block, index: number): Integer {
  if (!block.counts) return 1;
  const count = block.counts[index];
  if (count === Infinity) {
    const allowed = 'an integer; for unlimited copies write Number.MAX_SAFE_INTEGER';
    throw wrongValue(nameOf(block, 'count', index), allowed, count);
  }
  if (!isInteger(count)) throw notAnInteger(nameOf(block, 'count', index), count);
  if (count < 0) throw wrongValue(nameOf(block, 'count', index), '0 or more', count);
  return count;
}

/** Checks the entries [from, to), unless the types of the columns vouch for them. */
export function checkEntries(block: Block, from: number, to: number): void {
  const { values, counts } = block;
  if (!(values instanceof Uint32Array || values instanceof Int32Array)) {
    for (let index = from; index < to; index++) {
      if (!Number.isSafeInteger(values[index])) valueAt(block, index);
    }
  }
  if (counts && !(counts instanceof Uint32Array)) {
    for (let index = from; index < to; index++) countAt(block, index);
  }
}
