// Arithmetic on bigints, and the checked ways from an integer of any size to a number or a word.

import type { Integer } from '../types.js';

const KEY_PRIME = 2n ** 30n - 35n;

/** Counts work on bigints. Its unit, an op, is a few arithmetic operations on one entry. */
export interface Meter {
  spendOps(ops: number): void;
}

export const UNMETERED: Meter = { spendOps: () => undefined };

/** As `map`, for a pass over entries, which may be so many that it has to report progress. */
export function mapMetered<T, U>(
  meter: Meter,
  entries: ArrayLike<T>,
  convert: (entry: T, index: number) => U,
): U[] {
  const converted: U[] = [];
  for (let index = 0; index < entries.length; index++) {
    meter.spendOps(1 / 2);
    converted.push(convert(entries[index], index));
  }
  return converted;
}

/** A number if that is exact. Equal integers then have one form. */
export function toNumberIfSafe(value: Integer): Integer {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

/** For a module, which would silently keep only the lowest 64 bits. */
export function toWord(value: Integer): bigint {
  const word = BigInt(value);
  if (BigInt.asIntN(64, word) !== word) throw new Error(`${word} does not fit a word`);
  return word;
}

/** For a bound on the size of a subset, which is a number. */
export function toSize(value: bigint): number {
  const size = toNumberIfSafe(value);
  if (typeof size !== 'number') throw new Error(`${size} does not fit a number`);
  return size;
}

/** A key for a Map, which unequal values seldom share. A runtime may hash a bigint by its lowest word alone. */
export const keyOf = (value: bigint): number => Number(value % KEY_PRIME);

export const abs = (value: bigint): bigint => (value < 0n ? -value : value);
export const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const greatest = (a: bigint, b: bigint): bigint => (a > b ? a : b);
/** Most entries have one copy, and to multiply makes a new bigint even then. */
export const times = (value: bigint, copies: bigint): bigint =>
  copies === 1n ? value : value * copies;
export const bitLength = (value: bigint): number => value.toString(2).length;
export const sumOf = (terms: bigint[]): bigint => terms.reduce((sum, term) => sum + term, 0n);

/**
 * The sum of each value times its copies, which are 1 where the column is absent. That is twice the mean
 * total of a subset. With `abs` to convert the values, it is the span from the least total to the greatest.
 */
export function sumOfProducts(
  meter: Meter,
  values: ArrayLike<Integer>,
  copies: ArrayLike<Integer> | undefined,
  convert?: (value: bigint) => bigint,
): bigint {
  let sum = 0n;
  for (let index = 0; index < values.length; index++) {
    meter.spendOps(1);
    const count = copies ? copies[index] : 1n;
    if (!count) continue;
    const value = BigInt(values[index]);
    sum += times(convert ? convert(value) : value, BigInt(count));
  }
  return sum;
}

/** From 0 to `modulus - 1`. */
export function mod(value: bigint, modulus: bigint): bigint {
  const rest = value % modulus;
  return rest < 0n ? rest + modulus : rest;
}

export const floorDivide = (value: bigint, unit: bigint): bigint =>
  (value - mod(value, unit)) / unit;

/** The value of least magnitude that is congruent to this one. */
export function centred(value: bigint, modulus: bigint): bigint {
  const half = modulus >> 1n;
  return value < half && value > -half ? value : mod(value + half, modulus) - half;
}

/** So many of Euclid's steps find every gcd that leaves quotients of up to 1,300 bits. */
export const FEW_GCD_STEPS = 2000;

/** After `mostSteps` it settles for the common divisor 1. */
export function gcd(a: bigint, b: bigint, meter?: Meter, mostSteps = Infinity): bigint {
  for (; b !== 0n; meter?.spendOps(1)) {
    if (--mostSteps < 0) return 1n;
    [a, b] = [b, a % b];
  }
  return abs(a);
}

/** By halves, since multiplying one long number again and again takes quadratic time. */
export function productOf(factors: bigint[], meter: Meter): bigint {
  const half = factors.length >> 1;
  meter.spendOps(factors.length);
  if (half === 0) return factors[0] ?? 1n;
  return productOf(factors.slice(0, half), meter) * productOf(factors.slice(half), meter);
}

/** `value` and `modulus` are coprime. */
export function invert(value: bigint, modulus: bigint): bigint {
  return value === 1n ? 1n : modulus - (invert(modulus % value, value) * modulus - 1n) / value;
}
