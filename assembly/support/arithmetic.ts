// Integer helpers. A modulus here is at most 2^31, so the sum of two residues fits in 32 bits.

import { outOfMemory } from './host';

/** The one way from a length that the caller's numbers decide to 32 bits. It is never cut short. */
export function toIndex(length: f64): u32 {
  if (length > f64(u32.MAX_VALUE)) outOfMemory(length);
  return u32(length);
}

export function addModulo(a: u32, b: u32, modulus: u32): u32 {
  const sum = a + b;
  return min(sum, sum - modulus);
}

export function subtractModulo(a: u32, b: u32, modulus: u32): u32 {
  const difference = a - b;
  return min(difference, difference + modulus);
}

export function multiplyModulo(a: u32, b: u32, modulus: u32): u32 {
  return u32((u64(a) * b) % modulus);
}

/** `T` is u32 or u64. */
export function gcd<T extends number>(a: T, b: T): T {
  while (b) {
    const rest = (a % b) as T;
    a = b;
    b = rest;
  }
  return a;
}

/** `value` and `modulus` are coprime. */
export function invertModulo(value: u32, modulus: u32): u32 {
  let a = value;
  let b = modulus;
  let factorOfA: i64 = 1;
  let factorOfB: i64 = 0;
  while (b) {
    const quotient = a / b;
    const rest = a - quotient * b;
    const factor = factorOfA - i64(quotient) * factorOfB;
    a = b;
    b = rest;
    factorOfA = factorOfB;
    factorOfB = factor;
  }
  return u32(factorOfA < 0 ? factorOfA + modulus : factorOfA);
}

let factored: u32 = 1;
let factorFound: u32 = 1;

/** 1 for 1. It remembers the latest answer, since loops mostly keep their modulus. */
export function smallestFactor(value: u32): u32 {
  if (value == factored) return factorFound;
  let factor: u32 = 2;
  while (factor * factor <= value && value % factor) factor += 1 + (factor & 1);
  factored = value;
  return (factorFound = factor * factor <= value ? factor : value);
}

export function floorLog2(value: u32): u32 {
  return 31 - clz(value);
}

export function ceilLog2(value: u32): u32 {
  return 32 - clz(value - 1);
}

/** Reverses a value that has `width` bits. */
export function reverseBits(value: u32, width: u32): u32 {
  value = ((value >> 1) & 0x55555555) | ((value & 0x55555555) << 1);
  value = ((value >> 2) & 0x33333333) | ((value & 0x33333333) << 2);
  value = ((value >> 4) & 0x0f0f0f0f) | ((value & 0x0f0f0f0f) << 4);
  return bswap(value) >> (32 - width);
}

/** `b` is positive. */
export function floorDivide(a: i64, b: i64): i64 {
  return a / b - i64(a % b < 0);
}

export function ceilDivide(a: i64, b: i64): i64 {
  return -floorDivide(-a, b);
}
