// The arguments of the four questions about one target, checked and copied.

import {
  checkBetween,
  checkInteger,
  checkPositive,
  describe,
  isInteger,
  isLiteral,
  isRecord,
  notAnInteger,
  wrongType,
  wrongValue,
} from '../input/checks.js';
import { copyColumns, type Columns } from '../input/columns.js';
import { openMultiset } from '../input/multiset.js';
import { checkChoice, checkOptions, checkProgress } from '../input/options.js';
import { neverFalling } from '../progress.js';
import type { Criteria, Side } from '../types.js';

const CRITERIA = ['modulus', 'minSize', 'maxSize', 'onProgress'];
const SIDES: readonly Side[] = ['below', 'above', 'either'];

/** An end that is missing is open. Under a modulus both are there. */
export interface Bounds {
  low: bigint | undefined;
  high: bigint | undefined;
}

export interface Query extends Bounds {
  columns: Columns;
  modulus: bigint | undefined;
  minSize: number;
  /** May be Infinity. */
  maxSize: number;
  onProgress: Criteria['onProgress'];
}

function checkKeys(name: string, object: object, known: string[]): void {
  const unknown = Object.keys(object).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new TypeError(
    `${name} has the unknown key ${describe(unknown)}; its keys are ${known.join(', ')}`,
  );
}

function readTarget(target: unknown, modular: boolean): Bounds {
  if (isInteger(target)) return { low: BigInt(target), high: BigInt(target) };
  if (typeof target === 'number') throw notAnInteger('target', target);
  // An instance of a class for money or decimals may have no keys at all, and is no open range.
  if (!isRecord(target) || !('min' in target || 'max' in target || isLiteral(target))) {
    throw wrongType('target', 'an integer or { min, max }', target);
  }
  checkKeys('target', target, ['min', 'max']);
  const { min, max } = target;
  const [low, high] = Object.entries({ min, max }).map(([end, value]) => {
    if (value !== undefined) return BigInt(checkInteger(`target.${end}`, value));
    if (modular) throw wrongValue(`target.${end}`, 'given under a modulus', value);
    return undefined;
  });
  if (low !== undefined && high !== undefined && low > high) {
    throw wrongValue('target.min', `at most target.max (${describe(max)})`, min);
  }
  return { low, high };
}

/** `otherKeys` are keys of the criteria that the caller reads itself. */
export function readQuery(
  items: unknown,
  target: unknown,
  criteria: unknown,
  otherKeys: string[] = [],
): Query {
  const given = checkOptions(criteria, 'criteria');
  checkKeys('criteria', given, [...CRITERIA, ...otherKeys]);
  const { modulus, minSize: least = 0, maxSize: most = Infinity, onProgress } = given;
  const minSize = checkBetween('criteria.minSize', least, 0, Number.MAX_SAFE_INTEGER);
  return {
    modulus: modulus === undefined ? undefined : BigInt(checkPositive('criteria.modulus', modulus)),
    minSize,
    maxSize:
      most === Infinity
        ? most
        : checkBetween('criteria.maxSize', most, minSize, Number.MAX_SAFE_INTEGER),
    onProgress: neverFalling(checkProgress('criteria.onProgress', onProgress)),
    ...readTarget(target, modulus !== undefined),
    columns: copyColumns(openMultiset(items)),
  };
}

export interface ClosestQuery extends Query {
  target: bigint;
  side: Side;
}

export function readClosestQuery(
  items: unknown,
  target: unknown,
  criteria: unknown,
  otherKeys: string[] = [],
): ClosestQuery {
  const { side = 'either' } = checkOptions(criteria, 'criteria');
  return {
    side: checkChoice('criteria.side', side, SIDES),
    target: BigInt(checkInteger('target', target)),
    ...readQuery(items, target, criteria, ['side', ...otherKeys]),
  };
}

export function outOfReach(
  what: string,
  help = 'a smaller maxSize, fewer items or smaller amounts',
): RangeError {
  return new RangeError(`${what} is out of reach; ${help} would bring it nearer`);
}
