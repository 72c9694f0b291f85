// Turns a question under a modulus into questions about exact totals.

import { Goal } from '../../../assembly/support/contract.js';
import { columnsOf } from '../../input/columns.js';
import { abs, centred, mapMetered, sumOfProducts } from '../../support/integers.js';
import { ASKING_WORK, LOOSE_SIZE, type Heuristic } from '../method.js';
import { Verdict } from '../question.js';

/**
 * Under a modulus, asks for exact totals: each lap of the range, from the middle of the totals outwards.
 * No total is further from the middle than half of `span`, so once the laps have passed that on both
 * sides, nothing matches.
 */
export const byLaps: Heuristic = {
  goals: [Goal.Any],
  leastWork: ASKING_WORK,
  begin(call, question) {
    const { columns, low, high, modulus } = question;
    if (!modulus || question.maxSize < LOOSE_SIZE) return undefined;
    const values = mapMetered(call, columns.values, (value) => centred(BigInt(value), modulus));
    const span = sumOfProducts(call, values, columns.counts, abs);
    const exactly = {
      ...question,
      columns: columnsOf(call, values, columns.counts),
      modulus: undefined,
    };
    const middle = sumOfProducts(call, values, columns.counts) / 2n;
    const first = middle + centred(low! - middle, modulus);
    // The first lap begins within half a modulus of the middle, and is no longer than a whole one.
    const lastLap = span / 2n / modulus + 2n;
    let lap = 0n;
    return (_, ask) => {
      for (; lap <= lastLap; lap = lap > 0n ? -lap : 1n - lap) {
        const start = first + lap * modulus;
        const answer = ask({ ...exactly, low: start, high: start + high! - low! });
        if (answer !== Verdict.None) return answer;
      }
      return Verdict.None;
    };
  },
};
