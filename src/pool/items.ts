// Copies a job's items, into the arrays that are quickest to make and to post.

import { copyColumns } from '../input/columns.js';
import { openMultiset } from '../input/multiset.js';
import type { Multiset } from '../types.js';
import { isTyped, type Column, type Items, type TypedColumn } from './protocol.js';
import { recycle, takeArray, takeSpare, type ArrayType } from './spares.js';

/**
 * A column of up to this many entries is copied to a plain array. A typed one would take longer to make, and
 * with many large results in flight, making one can set off a garbage collection that frees nothing.
 */
const SHORT_COLUMN = 64;

/** Goes on after the `head` that has been copied. Gives nothing if it meets what is no safe integer. */
function toDoubles(column: ArrayLike<unknown>, head: Int32Array): Float64Array | undefined {
  const { length } = column;
  const copy = takeArray(Float64Array, length);
  copy.set(head);
  for (let index = head.length; index < length; index++) {
    const number = column[index];
    if (!Number.isSafeInteger(number)) return undefined;
    copy[index] = number as number;
  }
  return copy;
}

/** Apart from `toDoubles`, since one loop that fills both kinds of array is several times as slow. */
function toPlainArray(column: ArrayLike<unknown>): number[] | undefined {
  // By `push`, since V8 posts an array that was sized ahead three times as slowly.
  const copy: number[] = [];
  for (let index = 0; index < column.length; index++) {
    const number = column[index];
    if (!Number.isSafeInteger(number)) return undefined;
    copy.push(number as number);
  }
  return copy;
}

/** A native copy goes by the true length, whatever the array or its class gives as its `length`. */
const hasTrueLength = (column: Uint32Array | Int32Array): boolean =>
  isTyped(column) && column.length === Reflect.get(Uint32Array.prototype, 'length', column);

function copyToSpare(Type: ArrayType<TypedColumn>, column: TypedColumn): Column | undefined {
  const spare = takeSpare(Type, column.length);
  spare?.set(column);
  return spare;
}

/** Without a spare the constructor copies, since it need not zero the new memory first. */
function copyWords(
  Type: typeof Uint32Array | typeof Int32Array,
  words: Uint32Array | Int32Array,
): Column {
  return copyToSpare(Type, words) ?? new Type(words);
}

/** A job's arrays become spares. If no later job took them, they would pile up in the old generation. */
function preferSpare(column: Column): Column {
  return (isTyped(column) && copyToSpare(Float64Array, column)) || column;
}

function copyNumbers(column: ArrayLike<unknown>): Column | undefined {
  if (column.length <= SHORT_COLUMN) return toPlainArray(column);
  if (column instanceof Uint32Array && hasTrueLength(column)) return copyWords(Uint32Array, column);
  if (column instanceof Int32Array && hasTrueLength(column)) return copyWords(Int32Array, column);
  const { length } = column;
  const copy = takeArray(Int32Array, length);
  for (let index = 0; index < length; index++) {
    const number = column[index];
    const word = typeof number === 'number' ? number | 0 : 0;
    if (word !== number) {
      const doubles = toDoubles(column, copy.subarray(0, index));
      recycle(copy);
      return doubles;
    }
    copy[index] = word;
  }
  return copy;
}

/** Arrays of numbers take one pass. Anything else goes the general way, which also names what is wrong. */
export function copyItems(items: Multiset): Items {
  const entries = openMultiset(items);
  const { whole } = entries;
  const values = whole && copyNumbers(whole.values);
  if (values && !whole.counts) return [values];
  const counts = values && copyNumbers(whole.counts!);
  if (values && counts?.every((count) => count >= 0)) return [values, counts];
  const columns = copyColumns(entries);
  return [
    preferSpare(columns.values as Column),
    columns.counts && preferSpare(columns.counts as Column),
  ];
}
