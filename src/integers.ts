// Arithmetic on bigints.

export const abs = (value: bigint): bigint => (value < 0n ? -value : value);
export const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const greatest = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const bitLength = (value: bigint): number => value.toString(2).length;

/** From 0 to `modulus - 1`. */
export function mod(value: bigint, modulus: bigint): bigint {
  const rest = value % modulus;
  return rest < 0n ? rest + modulus : rest;
}

export const floorDivide = (value: bigint, unit: bigint): bigint =>
  (value - mod(value, unit)) / unit;

/** The value of least size that is congruent to this one. */
export function centred(value: bigint, modulus: bigint): bigint {
  return mod(value + modulus / 2n, modulus) - modulus / 2n;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

/** `value` and `modulus` are coprime. */
export function invert(value: bigint, modulus: bigint): bigint {
  return value === 1n ? 1n : modulus - (invert(modulus % value, value) * modulus - 1n) / value;
}
