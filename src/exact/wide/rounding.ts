// Rounds a wide question to the module's words. This is the only place that drops digits.
//
// Every match of the question is a match of the rounded one, so a "no" there is a "no" here. The other
// way round each has to be checked. The proof, with u = 2^shift and a prime for "divided by u, rounded
// down": a match of k copies has the total t + j·m, with t in the range and m the modulus or 0.
//
// - Its k values lose less than u each, and so does each of the j moduli. So the sum of the v', less
//   j·m', is from t / u - k - |j| to t / u + |j|. And t / u is from low' to below high' + 1.
// - Values are at most m / 2 in magnitude, and t is from 0 to below 2m. So |j| is at most k / 2 + 2.

import { columnsOf } from '../../input/columns.js';
import {
  abs,
  bitLength,
  centred,
  greatest,
  least,
  mapMetered,
  mod,
  sumOf,
  sumOfProducts,
  type Meter,
} from '../../support/integers.js';
import { copiesAt } from '../big-subset.js';
import type { Question } from '../question.js';

/** The rounded totals, and the rounded modulus, have at most this many bits. */
const KEPT_BITS = 59;
/** With more copies in all, the slack would leave too little of those. */
const MOST_COPIES = 2n ** 40n;

/** Both ends of the range are given. Returns nothing if the copies are too many. */
export function roundQuestion(meter: Meter, question: Question): Question | undefined {
  const { columns, modulus, maxSize } = question;
  const values = mapMetered(meter, columns.values, (value) =>
    modulus ? centred(BigInt(value), modulus) : BigInt(value),
  );
  const counts = mapMetered(meter, values, (_, index) => copiesAt(columns, index));
  const span = sumOfProducts(meter, values, counts, abs);
  const copies = sumOf(counts);
  if (copies > MOST_COPIES) return undefined;
  const shift = BigInt(Math.max(bitLength(greatest(span, modulus ?? 0n)) - KEPT_BITS, 0));
  const size = maxSize < copies ? BigInt(maxSize) : copies;
  const laps = modulus ? size / 2n + 2n : 0n;
  const start = modulus ? mod(question.low!, modulus) : question.low!;
  const low = (start >> shift) - size - laps;
  const high = ((start + question.high! - question.low!) >> shift) + laps;
  const ring = modulus && modulus >> shift;
  return {
    ...question,
    columns: columnsOf(
      meter,
      mapMetered(meter, values, (value) => value >> shift),
      counts,
    ),
    low,
    high: ring ? least(high, low + ring - 1n) : high,
    modulus: ring,
  };
}

/**
 * For exact totals, the rounded question in three ranges. Every match of the middle one is a true match:
 * its v' add up to more than low', and even with all that they have lost to no more than high'.
 */
export function splitRounded(meter: Meter, question: Question): Question[] | undefined {
  if (question.modulus || question.low === question.high) return undefined;
  const rounded = roundQuestion(meter, question);
  if (!rounded) return undefined;
  const { columns, maxSize } = rounded;
  const copies = sumOf(columns.counts as bigint[]);
  const size = maxSize < copies ? BigInt(maxSize) : copies;
  const [low, high] = [rounded.low! + size + 1n, rounded.high! - size];
  if (low > high) return undefined;
  return [
    { ...rounded, high: low - 1n },
    { ...rounded, low, high },
    { ...rounded, low: high + 1n },
  ];
}
