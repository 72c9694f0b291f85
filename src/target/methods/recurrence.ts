// Counts by the module's recurrence, which works modulo one divisor at a time. A long count is put
// together from several (the Chinese remainder theorem).

import { gcd, invert } from '../../integers.js';
import { readCounts } from '../../wasm/exact.js';
import type { Call } from '../call.js';
import { zeroCounts, type Counts, type Question } from '../question.js';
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

function countInRounds(call: Call, question: Question, rounds: number): Counts {
  const counts = zeroCounts(question);
  let product = 1n;
  for (let done = 0, divisor = WIDE_DIVISOR - 1n; done < rounds; divisor -= 2n) {
    if (gcd(product, divisor) !== 1n) continue;
    call.instance.exports.countModulo(divisor, ++done / rounds);
    const inverse = invert(product % divisor, divisor);
    readCounts(call.instance).forEach((remainder, index) => {
      const missing = remainder + divisor - (counts[index] % divisor);
      if (missing !== divisor) counts[index] += product * ((missing * inverse) % divisor);
      call.spend(REMAINDER_COST);
    });
    product *= divisor;
  }
  return counts;
}

export const byRecurrence: CompleteMethod = {
  goals: ['count', 'tally'],
  estimate(call, question) {
    const [first, rounds] = planDivisors(call, question);
    return estimated(call, rounds * call.instance.exports.estimateRecurrence(Number(first)));
  },
  run(call, question) {
    const [first, rounds] = planDivisors(call, question);
    if (rounds > 1) return countInRounds(call, question, rounds);
    call.instance.exports.countModulo(first, 1);
    return readCounts(call.instance);
  },
};
