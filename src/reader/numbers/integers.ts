// Many integers, in as little memory as they allow.

import type { Integer } from '../../index.js';
import { fromDigits } from './amount.js';

export type Integers = Uint32Array | Float64Array | Integer[];

/** A bigint without its digits, and its slot in an array that has just grown. */
const BIGINT_BYTES = 48;

/** Starts with 32-bit words, and widens to doubles and then to an array when a value needs it. */
export class GrowingColumn {
  #data: Integers = new Uint32Array(1024);
  length = 0;
  /** Roughly what it takes on the heap, where typed arrays take nothing. */
  heapBytes = 0;

  push(value: Integer): void {
    const data = this.#data;
    if (typeof value === 'bigint') this.heapBytes += BIGINT_BYTES + value.toString(16).length / 2;
    if (!Array.isArray(data)) {
      if (typeof value === 'bigint') {
        this.#data = Array.from(data.subarray(0, this.length));
      } else {
        const narrow = data instanceof Uint32Array && value >>> 0 === value;
        const full = this.length === data.length;
        if (full || (!narrow && data instanceof Uint32Array)) {
          const wider = new (narrow ? Uint32Array : Float64Array)(data.length * (full ? 2 : 1));
          wider.set(data);
          this.#data = wider;
        }
      }
    }
    this.#data[this.length++] = value;
  }

  finish(): Integers {
    return Array.isArray(this.#data) ? this.#data : this.#data.subarray(0, this.length);
  }
}

const POWERS = Array.from({ length: 16 }, (_, zeros) => Number(`1e${zeros}`));

/** The value times 10^zeros. With `zeros` below 0, it ends in that many. */
export function withZeros(value: Integer, zeros: number): Integer {
  if (zeros === 0 || value === 0) return value;
  const rough = zeros > 0 ? Number(value) * POWERS[zeros] : NaN;
  if (Number.isSafeInteger(rough)) return rough;
  return fromDigits(zeros > 0 ? value + '0'.repeat(zeros) : String(value).slice(0, zeros));
}

export function scaleAll(values: ArrayLike<Integer>, zerosAt: (index: number) => number): Integers {
  const scaled = new GrowingColumn();
  for (let index = 0; index < values.length; index++) {
    scaled.push(withZeros(values[index], zerosAt(index)));
  }
  return scaled.finish();
}

/** Each value at an even position, less the one after it. */
export function differences(values: ArrayLike<Integer>): Integers {
  const results = new GrowingColumn();
  for (let index = 0; index < values.length; index += 2) {
    results.push(fromDigits(String(BigInt(values[index]) - BigInt(values[index + 1]))));
  }
  return results.finish();
}
