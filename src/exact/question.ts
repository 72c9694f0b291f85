// A question about one target, and what may come of it. It is wide if its totals or its modulus do not fit
// the module's 64-bit words.

import { Goal } from '../../assembly/support/contract.js';
import type { Columns } from '../input/columns.js';
import { abs, mod } from '../support/integers.js';
import type { BigSubset } from './big-subset.js';

export interface Question {
  goal: Goal;
  columns: Columns;
  /** The range of totals. An end that is missing is open. Under a modulus it holds no residue twice. */
  low: bigint | undefined;
  high: bigint | undefined;
  modulus: bigint | undefined;
  /** For the closest total: the one that is wanted most, and the direction of the next. */
  aim: bigint;
  direction: -1 | 1;
  /** Both are safe integers, but `maxSize` may be Infinity. */
  minSize: number;
  maxSize: number;
  /** Counts may be left reduced by this. */
  countModulus: bigint | undefined;
  /**
   * Of a question that has just been reduced: the copies of the entries that this one was made of.
   * Every question has the key, since to add one to a copy of an object is slow.
   */
  givenCopies: ((index: number) => bigint[]) | undefined;
}

/** One count, or to count by total, one for each total of the range. */
export type Counts = bigint[];

/** An answer that holds nothing. Neither is 0, so every answer is truthy. */
export const enum Verdict {
  /** A proof that nothing matches. */
  None = 1,
  /** It proves nothing. */
  Open,
}

export type Answer = BigSubset | Counts | Verdict;

export const isSubset = (answer: Answer): answer is BigSubset =>
  typeof answer === 'object' && !Array.isArray(answer);

export const wantsOne = ({ goal }: Question): boolean =>
  goal === Goal.Any || goal === Goal.Smallest || goal === Goal.Closest;

export const isSized = ({ minSize, maxSize }: Question): boolean =>
  minSize > 0 || maxSize < Infinity;

export const hasOneTarget = ({ low, high }: Question): boolean => low !== undefined && low === high;

export function zeroCounts({ goal, low, high }: Question): Counts {
  return new Array<bigint>(goal === Goal.CountByTotal ? Number(high! - low!) + 1 : 1).fill(0n);
}

/** The counts of a question that is not open. */
export const countsOf = (question: Question, answer: Answer): Counts =>
  Array.isArray(answer) ? answer : zeroCounts(question);

/** For the closest total: 0 for the aim, and greater for each total that is wanted less. */
export function rankOf({ low, modulus, aim, direction }: Question, total: bigint): bigint {
  const gap = ((modulus ? low! + mod(total - low!, modulus) : total) - aim) * BigInt(direction);
  return 2n * abs(gap) - BigInt(gap > 0n);
}

/** Which total of the range this is, counted from 0 if the range has a lower end. Nothing, if it is none. */
export function placeOf({ low, high, modulus }: Question, total: bigint): bigint | undefined {
  const wrapped = modulus ? low! + mod(total - low!, modulus) : total;
  const isOut = (low !== undefined && wrapped < low) || (high !== undefined && wrapped > high);
  return isOut ? undefined : wrapped - (low ?? 0n);
}

/** Whether it asks for a total of 0 from a subset that is not empty. */
export const isZeroSum = ({ low, high, modulus, minSize }: Question): boolean =>
  minSize === 1 && low === high && low !== undefined && (modulus ? low % modulus : low) === 0n;
