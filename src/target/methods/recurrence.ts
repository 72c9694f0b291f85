// Counts by the module's recurrence, which works modulo one divisor at a time. A long count is put
// together from several (the Chinese remainder theorem).

import { gcd, invert } from '../../integers.js';
import { readCounts, viewCounts } from '../../wasm/exact.js';
import type { Call } from '../call.js';
import type { Counts, Question } from '../question.js';
import { estimated, type CompleteMethod } from '../method.js';

/** Cells for a divisor up to the first have half the size. */
const NARROW_BITS = 31;
const NARROW_DIVISOR = 2n ** 31n;
const WIDE_DIVISOR = 2n ** 62n;
/** The divisors below the wide one have at least this many bits. */
const WIDE_BITS = 61.9;
/** Nanoseconds to bring one remainder into a count. */
const REMAINDER_COST = 100;

/** Counts modulo the first divisor are enough, or else those modulo this many. */
function planDivisors(call: Call, question: Question): [first: bigint, rounds: number] {
  call.pose(question);
  const bits = call.instance.exports.countBits();
  if (bits <= NARROW_BITS) return [NARROW_DIVISOR, 1];
  if (question.countModulus) return [question.countModulus, 1];
  return [WIDE_DIVISOR, Math.ceil(bits / WIDE_BITS)];
}

function countInRounds(call: Call, rounds: number): Counts {
  const divisors: bigint[] = [];
  const remainders: BigUint64Array[] = [];
  let product = 1n;
  for (let divisor = WIDE_DIVISOR - 1n; divisors.length < rounds; divisor -= 2n) {
    if (gcd(product, divisor) !== 1n) continue;
    call.instance.exports.countModulo(divisor, divisors.push(divisor) / rounds);
    remainders.push(viewCounts(call.instance).slice());
    product *= divisor;
  }
  // Each is 1 modulo its own divisor, and 0 modulo the others.
  const units = divisors.map((divisor) => {
    call.spend(rounds * REMAINDER_COST);
    const others = product / divisor;
    return others * invert(others % divisor, divisor);
  });
  return Array.from(remainders[0], (_, index) => {
    call.spend(rounds * REMAINDER_COST);
    return units.reduce((sum, unit, round) => sum + unit * remainders[round][index], 0n) % product;
  });
}

export const byRecurrence: CompleteMethod = {
  goals: ['count', 'tally'],
  estimate(call, question) {
    const [first, rounds] = planDivisors(call, question);
    return estimated(call, rounds * call.instance.exports.estimateRecurrence(Number(first)));
  },
  run(call, question) {
    const [first, rounds] = planDivisors(call, question);
    if (rounds > 1) return countInRounds(call, rounds);
    call.instance.exports.countModulo(first, 1);
    return readCounts(call.instance);
  },
};
