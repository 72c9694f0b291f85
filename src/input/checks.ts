// Checks of single values. Each error names the argument, what is allowed and what came.

import type { Integer } from '../types.js';

const LONGEST_QUOTE = 40;

function shorten(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** As in "Promise" or "Date". For a plain object or an instance of a class, "Object". */
const kindOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

function describeObject(value: object): string {
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Promise) return 'a Promise; is an await missing?';
  return value instanceof Date ? 'a Date' : 'an object';
}

/** Gives one short line. */
export function describe(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return JSON.stringify(shorten(value));
    case 'bigint':
      return `${shorten(String(value))}n`;
    case 'function':
    case 'symbol':
      return `a ${typeof value}`;
    case 'object':
      return value === null ? 'null' : describeObject(value);
    default:
      return String(value);
  }
}

export function wrongType(name: string, allowed: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${allowed}, got ${describe(value)}`);
}

export function wrongValue(name: string, allowed: string, value: unknown): RangeError {
  return new RangeError(`${name} must be ${allowed}, got ${describe(value)}`);
}

/**
 * Whether a value is meant to be read by its keys. Where all keys are optional, a Promise, a Date or
 * a Map would otherwise pass for `{}`.
 */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || 'then' in value) return false;
  if (Object.getPrototypeOf(value) === Object.prototype) return true;
  return ['Object', 'Module'].includes(kindOf(value)) && !(Symbol.iterator in value);
}

/** Whether an object was written as a literal, in any realm, and not made by a class. */
export function isLiteral(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isInteger(value: unknown): value is Integer {
  return Number.isSafeInteger(value) || typeof value === 'bigint';
}

/** The error for a value that `isInteger` has turned down. */
export function notAnInteger(name: string, value: unknown): Error {
  if (typeof value !== 'number') return wrongType(name, 'an integer', value);
  const allowed = Number.isInteger(value) ? 'a safe integer, or else a bigint' : 'an integer';
  return wrongValue(name, allowed, value);
}

export function checkInteger(name: string, value: unknown): Integer {
  if (!isInteger(value)) throw notAnInteger(name, value);
  return value;
}

/** For an argument whose type is `number`: a safe integer, and no bigint. */
export function checkNumber(name: string, value: unknown): number {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (!Number.isSafeInteger(value)) throw wrongValue(name, 'a safe integer', value);
  return value;
}

export function checkBetween(name: string, value: unknown, least: number, most: number): number {
  const number = checkNumber(name, value);
  if (number < least || number > most) throw wrongValue(name, `from ${least} to ${most}`, value);
  return number;
}

export function checkPositive(name: string, value: unknown): Integer {
  const integer = checkInteger(name, value);
  if (integer < 1) throw wrongValue(name, '1 or more', value);
  return integer;
}

/** Writes a limit of the form 2^k or 2^k - 1 both ways. */
export function describeLimit(limit: number): string {
  const exponent = Math.round(Math.log2(limit));
  return `2^${exponent}${2 ** exponent === limit ? '' : ' - 1'} (${limit})`;
}

/** `condition` says when the limit applies. */
export function checkModulus(name: string, value: unknown, limit: number, condition = ''): number {
  const modulus = checkInteger(name, value);
  if (modulus < 1 || modulus > limit) {
    throw wrongValue(name, `from 1 to ${describeLimit(limit)}${condition}`, value);
  }
  return Number(modulus);
}

/** The words of a bitset for this modulus, whatever they hold. */
export function checkWords(name: string, value: unknown, modulus: number): Uint32Array {
  const words = value as Uint32Array;
  // By its tag, so that an array from another realm passes.
  if (
    !(value instanceof Uint32Array) &&
    !(ArrayBuffer.isView(value) && words[Symbol.toStringTag] === 'Uint32Array')
  ) {
    throw wrongType(name, 'a Uint32Array', value);
  }
  const length = Math.ceil(modulus / 32);
  if (words.length !== length) {
    throw wrongValue(`${name}.length`, `${length} for modulus ${modulus}`, words.length);
  }
  return words;
}

export function residueOf(value: Integer, modulus: number): number {
  const rest = typeof value === 'bigint' ? Number(value % BigInt(modulus)) : value % modulus;
  // Adding 0 turns -0 into 0.
  return rest + (rest < 0 ? modulus : 0);
}
