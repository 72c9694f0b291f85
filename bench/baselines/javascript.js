// What one would write in plain JavaScript.

import { gcd } from '../../test/support/common.js';

/** The BigInt loop, with the native bitset's shortcuts. Bit r of the result says if r is a sum. */
export function sumsByBigInt({ modulus, values, counts }) {
  const width = BigInt(modulus);
  const full = (1n << width) - 1n;
  let sums = 1n;
  let period = modulus;
  for (let index = 0; index < values.length && sums !== full; index++) {
    for (let left = counts ? counts[index] : 1, copies = 1; left > 0; copies *= 2) {
      copies = Math.min(copies, left);
      left -= copies;
      const x = (copies * values[index]) % modulus;
      if (x % period === 0) continue;
      const moved = sums << BigInt(x);
      const next = sums | (moved & full) | (moved >> width);
      if (next === sums) period = gcd(period, x);
      sums = next;
    }
  }
  return sums;
}

function sortedSums(values, start, modulus) {
  const sums = new Float64Array(2 ** values.length);
  sums[0] = start;
  values.forEach((value, index) => {
    const length = 2 ** index;
    const gap = modulus - value;
    for (let at = 0; at < length; at++) {
      sums[length + at] = sums[at] >= gap ? sums[at] - gap : sums[at] + value;
    }
  });
  return sums.sort();
}

/** Meeting in the middle with typed arrays and their built-in sort. Only decides. */
export function hasSubsetBySorting(values, modulus, target) {
  const half = values.length >> 1;
  const low = sortedSums(values.slice(0, half), 0, modulus);
  const negated = values.slice(half).map((value) => (modulus - value) % modulus);
  const high = sortedSums(negated, target, modulus);
  for (let i = 0, j = 0; i < low.length && j < high.length; low[i] < high[j] ? i++ : j++) {
    if (low[i] === high[j]) return true;
  }
  return false;
}
