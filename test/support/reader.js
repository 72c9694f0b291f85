// Runs the reader of the command on a file in memory.

import { expect } from 'vitest';
import { formatAmount, readInput } from '../../build/checked/readers.js';
import { range } from './common.js';

/** Reads the file whole and a byte at a time, which must agree. */
export async function read(file, options = {}) {
  const bytes = Buffer.from(file);
  const [whole, bytewise] = await Promise.all(
    [[bytes], range(bytes.length, (at) => bytes.subarray(at, at + 1))].map((chunks) =>
      readInput(chunks, { keepLines: true, ...options }).then(
        (input) => ({
          values: [...input.values],
          amounts: Array.from(input.values, (value) => formatAmount(value, input)).join(' '),
          lines: [...input.lines],
          counts: input.items.counts && [...input.items.counts],
        }),
        ({ message }) => ({ message }),
      ),
    ),
  );
  expect(bytewise).toEqual(whole);
  return whole;
}
