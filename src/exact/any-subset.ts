// Any one subset: for an exact total, or under a modulus that is too large for the modular module.

import { Goal } from '../../assembly/support/contract.js';
import { describe, describeLimit, residueOf } from '../input/checks.js';
import type { Columns } from '../input/columns.js';
import type { Settings } from '../input/options.js';
import { search } from '../modular/search.js';
import {
  abs,
  greatest,
  mod,
  sumOfProducts,
  toNumberIfSafe,
  UNMETERED,
} from '../support/integers.js';
import { MAX_TREE_MODULUS } from '../support/limits.js';
import { HEARTBEAT_LENGTH, type Heartbeat } from '../support/memory.js';
import type { Integer, Subset } from '../types.js';
import { findOne } from './answer.js';
import { readItems } from './arguments.js';
import { toPublicSubset, type BigSubset } from './big-subset.js';
import type { Question } from './question.js';
import { reduceQuestion, wideColumns } from './wide/reduce.js';

/** The position of an entry that is the target by itself, or -1. */
function findLoneItem(
  columns: Columns,
  target: bigint,
  modulus: bigint | undefined,
  heartbeat?: Heartbeat,
): number {
  const { values, counts, hasBigints, largest } = columns;
  const wanted = toNumberIfSafe(target);
  // Rounding keeps the order, so a value that is the target is no smaller as a number.
  if (!modulus && Math.abs(Number(wanted)) > largest) return -1;
  // The built-in search is several times as fast.
  if (!modulus && !counts && !hasBigints) return (values as Integer[]).indexOf(wanted);
  for (let index = 0; index < values.length; index++) {
    if ((index + 1) % (HEARTBEAT_LENGTH / 8) === 0) heartbeat?.(0);
    const value = values[index];
    const equal = modulus ? mod(BigInt(value), modulus) === target : value === wanted;
    if (equal && (!counts || counts[index] > 0)) return index;
  }
  return -1;
}

function hasBothSigns({ values }: Columns): boolean {
  const isPositive = values[0] > 0;
  for (let index = 1; index < values.length; index++) {
    if (values[index] > 0 !== isPositive) return true;
  }
  return false;
}

/** A named variant searches under a modulus at which no other total is congruent to the target. */
function searchByTree(question: Question, settings: Settings): Subset | null {
  const reduced = reduceQuestion(UNMETERED, question, Infinity);
  if (!reduced) return null;
  const { values, counts } = wideColumns(reduced.question);
  const { low: target = 0n, minSize } = reduced.question;
  const twiceMean = sumOfProducts(UNMETERED, values, counts);
  const span = sumOfProducts(UNMETERED, values, counts, abs);
  const ring = greatest((span + abs(twiceMean - 2n * target)) / 2n, 0n) + 1n;
  if (ring > MAX_TREE_MODULUS) {
    throw new RangeError(
      `the range of totals of items, after reduction, must be at most ${describeLimit(MAX_TREE_MODULUS)} with algorithm '${settings.algorithm}', got ${describe(toNumberIfSafe(ring))}`,
    );
  }
  const task = { modulus: Number(ring), target: residueOf(target, Number(ring)) };
  const subset = search({ values, counts }, task, { ...settings, nonEmpty: minSize > 0 }, true);
  return subset && toPublicSubset(reduced.restore(subset) as BigSubset);
}

/** Under a modulus, the target is reduced. Does not report the end. */
export function findAny(
  items: unknown,
  target: bigint,
  modulus: bigint | undefined,
  settings: Settings,
): Subset | null {
  const columns = readItems(items, settings);
  if (target === 0n && !settings.nonEmpty) return { indices: [], counts: [] };
  const lone = findLoneItem(columns, target, modulus, settings.onProgress);
  if (lone >= 0) return { indices: [lone], counts: [1] };
  // No entry with a copy is 0, or it would have been the lone item. Others cancel only across signs.
  if (target === 0n && !modulus && !hasBothSigns(columns)) return null;
  const question: Question = {
    goal: Goal.Any,
    columns,
    low: target,
    high: target,
    modulus,
    aim: target,
    direction: -1,
    minSize: Number(target === 0n),
    maxSize: Infinity,
    givenCopies: undefined,
    countModulus: undefined,
  };
  return settings.algorithm === 'auto'
    ? findOne(question, settings)
    : searchByTree(question, settings);
}
