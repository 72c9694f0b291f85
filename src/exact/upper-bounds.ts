// Rough upper bounds on what a question takes, from its arguments alone.

import { Goal, PROMISED_ITEMS_FOR_ANY } from '../../assembly/support/contract.js';
import { abs, bitLength, greatest } from '../support/integers.js';
import { isSized, type Question } from './question.js';

/** Without `maxMemory`, only a promise takes more bytes than this. */
export const USUAL_BYTES = 600 * 2 ** 20;
/** More bytes than reading and sorting an entry take, and than a call takes beside. */
const ENTRY_BYTES = 320;
const FIRST_BYTES = 2 ** 20;
/**
 * More than a table takes for a total, and than a sum of one half takes for each of its words.
 */
const CELL_BYTES = 28;
const SUM_BYTES = 4;

/** Of a total or the modulus. Up to a thousand it hardly matters, and is given as 0. */
export function longestBits({ columns: { values, weight }, modulus = 0n }: Question): number {
  if (weight + Number(modulus) < Infinity) return 0;
  let longest = modulus;
  for (let index = 0; index < values.length; index++) {
    longest = greatest(longest, abs(BigInt(values[index])));
  }
  return bitLength(longest);
}

/** A `maxMemory` that is enough. An error names it where the limit is too low even to make a plan. */
export function mostBytes(question: Question): number {
  const { goal, columns, modulus } = question;
  const { length } = columns.values;
  const totals = Math.min(columns.weight, Number(modulus ?? Infinity));
  const sizes =
    isSized(question) || goal === Goal.All ? (columns.counts ? Infinity : length + 1) : 1;
  const isFew = !columns.counts && length <= PROMISED_ITEMS_FOR_ANY && goal !== Goal.All;
  const forMeetInMiddle = isFew
    ? 2 ** (length / 2) * SUM_BYTES * (1 + Math.log2(totals + 1) / 64)
    : Infinity;
  const forMethod = Math.min(totals * sizes * CELL_BYTES, forMeetInMiddle, USUAL_BYTES);
  return FIRST_BYTES + length * ENTRY_BYTES + forMethod;
}
