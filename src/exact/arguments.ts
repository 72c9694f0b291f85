// The arguments of a question about one target, checked once.

import { Goal } from '../../assembly/support/contract.js';
import {
  checkBetween,
  checkInteger,
  checkModulus,
  checkPositive,
  describe,
  describeLimit,
  isInteger,
  isLiteral,
  isRecord,
  notAnInteger,
  wrongType,
  wrongValue,
} from '../input/checks.js';
import { checkColumns, copyColumns, type Columns } from '../input/columns.js';
import { openMultiset } from '../input/multiset.js';
import { checkChoice, checkOptions, readControls, type Controls } from '../input/options.js';
import { least } from '../support/integers.js';
import { MAX_COUNT_MODULUS, MAX_TOTALS } from '../support/limits.js';
import type { Side } from '../types.js';
import type { Question } from './question.js';

/** The bundler writes its value. */
declare const IS_POOL_WORKER: boolean;

const CRITERIA = ['modulus', 'minSize', 'maxSize', 'onProgress', 'maxMemory', 'effort'];
export const KEYS: Record<Goal, string[]> = {
  [Goal.Any]: CRITERIA,
  [Goal.Smallest]: CRITERIA,
  [Goal.All]: CRITERIA,
  [Goal.Closest]: [...CRITERIA, 'side'],
  [Goal.Count]: [...CRITERIA, 'countModulus'],
  [Goal.CountByTotal]: [...CRITERIA, 'countModulus'],
};
const SIDES: readonly Side[] = ['below', 'above', 'either'];

type Range = [low: bigint | undefined, high: bigint | undefined];

export interface Request {
  question: Question;
  controls: Controls;
  /** As it was given, whatever the modulus. */
  range: Range;
}

function checkKeys(name: string, object: object, known: string[]): void {
  for (const key of Object.keys(object)) {
    if (known.includes(key)) continue;
    throw new TypeError(
      `${name} has the unknown key ${describe(key)}; its keys are ${known.join(', ')}`,
    );
  }
}

/** `open` is the infinity that leaves this end open, and `closed` says when it may not be. */
function readEnd(name: string, value: unknown, open: number, closed?: string): bigint | undefined {
  if (value !== undefined && value !== open) return BigInt(checkInteger(name, value));
  if (closed) throw wrongValue(name, closed, value);
  return undefined;
}

function readRange(name: string, range: unknown, allowed: string, closed?: string): Range {
  // An instance of a class for money or decimals may have no keys at all, and is no open range.
  if (!isRecord(range) || !('min' in range || 'max' in range || isLiteral(range))) {
    throw wrongType(name, allowed, range);
  }
  checkKeys(name, range, ['min', 'max']);
  const { min, max } = range;
  const low = readEnd(`${name}.min`, min, -Infinity, closed);
  const high = readEnd(`${name}.max`, max, Infinity, closed);
  if (low !== undefined && high !== undefined && low > high) {
    throw wrongValue(`${name}.min`, `at most ${name}.max (${describe(max)})`, min);
  }
  return [low, high];
}

function readTotals(range: unknown): Range {
  const [low, high] = readRange('range', range, '{ min, max }', 'an integer');
  const totals = high! - low! + 1n;
  if (totals <= MAX_TOTALS) return [low, high];
  throw new RangeError(
    `range must have at most ${describeLimit(MAX_TOTALS)} totals, got ${totals}`,
  );
}

function readTarget(goal: Goal, target: unknown, modular: boolean): Range {
  if (goal === Goal.CountByTotal) return readTotals(target);
  if (isInteger(target)) {
    const total = BigInt(target);
    return [total, total];
  }
  if (typeof target === 'number' || goal === Goal.Closest) throw notAnInteger('target', target);
  const closed = modular ? 'given under a modulus' : undefined;
  return readRange('target', target, 'an integer or { min, max }', closed);
}

/** The totals on this side of the aim. In a ring, of two ways round as long the one below counts. */
function rangeBeside(aim: bigint, side: Side, modulus: bigint | undefined): Range {
  if (!modulus) return [side === 'above' ? aim : undefined, side === 'below' ? aim : undefined];
  const below = side === 'either' ? modulus / 2n : side === 'below' ? modulus - 1n : 0n;
  return [aim - below, aim - below + modulus - 1n];
}

/**
 * Arrays are used as they are, unless the caller's code may run, and change them, meanwhile. A worker of
 * the pool runs none of that.
 */
export function readItems(items: unknown, { onProgress }: Controls, isKept = false): Columns {
  const entries = openMultiset(items);
  const inPlace = !IS_POOL_WORKER && (isKept || onProgress) ? undefined : checkColumns(entries);
  return inPlace ?? copyColumns(entries, onProgress);
}

/** `keys` are those that the criteria may have. */
export function readRequest(
  goal: Goal,
  items: unknown,
  target: unknown,
  criteria: unknown,
  keys = KEYS[goal],
): Request {
  const given = checkOptions(criteria, 'criteria');
  checkKeys('criteria', given, keys);
  const { minSize: fewest = 0, maxSize: most = Infinity, side = 'either', countModulus } = given;
  const minSize = checkBetween('criteria.minSize', fewest, 0, Number.MAX_SAFE_INTEGER);
  const maxSize =
    most === Infinity
      ? most
      : checkBetween('criteria.maxSize', most, minSize, Number.MAX_SAFE_INTEGER);
  const modulus =
    given.modulus === undefined
      ? undefined
      : BigInt(checkPositive('criteria.modulus', given.modulus));
  if (countModulus !== undefined) {
    checkModulus('criteria.countModulus', countModulus, MAX_COUNT_MODULUS);
  }
  const controls = readControls('criteria', given);
  const range = readTarget(goal, target, modulus !== undefined);
  const aim = range[0] ?? 0n;
  const [low, high] =
    goal === Goal.Closest
      ? rangeBeside(aim, checkChoice('criteria.side', side, SIDES), modulus)
      : range;
  const question: Question = {
    goal,
    columns: readItems(items, controls, goal === Goal.All),
    low,
    high: modulus ? least(high!, low! + modulus - 1n) : high,
    modulus,
    aim,
    direction: -1,
    minSize,
    maxSize,
    givenCopies: undefined,
    countModulus: countModulus === undefined ? undefined : BigInt(countModulus as bigint),
  };
  return { question, controls, range };
}
