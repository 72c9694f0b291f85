// With values of both signs, the other heuristics build a match up from no items. This one begins at
// the least or the greatest total instead, whichever is nearer to the target, and asks how to go the
// rest of the way.

import { Goal } from '../../../assembly/support/contract.js';
import { columnsOf } from '../../input/columns.js';
import { abs, mapMetered, sumOfProducts } from '../../support/integers.js';
import { subsetOf } from '../big-subset.js';
import type { Heuristic } from '../method.js';
import { isSized, isSubset, Verdict, type Question } from '../question.js';
import { hasBothSigns, wideColumns } from '../wide/reduce.js';
import { byOneOrTwoBundles } from './bundles.js';

/**
 * An end takes all the copies of one sign. To leave out one of those, or to add one of the other sign, moves
 * the total inwards by that copy's weight. So the matches correspond one to one, and a "no" holds too.
 */
export const fromNearerEnd: Heuristic = {
  goals: [Goal.Any],
  leastWork: 1e5,
  entryOps: 7,
  begin(call, question) {
    const { values, counts } = wideColumns(question);
    if (question.modulus || isSized(question) || !hasBothSigns(values)) return undefined;
    const [low, high] = [question.low!, question.high!];
    const isTop = low + high > sumOfProducts(call, values, counts);
    const isInEnd = (value: bigint): boolean => value > 0n === isTop;
    const taken = mapMetered(call, values, (value, index) => (isInEnd(value) ? counts[index] : 0n));
    const end = sumOfProducts(call, values, taken);
    const inwards: Question = {
      ...question,
      columns: columnsOf(call, mapMetered(call, values, abs), counts),
      low: isTop ? end - high : low - end,
      high: isTop ? end - low : high - end,
    };
    // A question that is asked begins anew in each turn, so on a long list it would never finish this pass.
    const findOneOrTwo = byOneOrTwoBundles.begin(call, inwards);
    return (allowance, ask) => {
      let answer = findOneOrTwo?.(allowance, ask) ?? Verdict.Open;
      if (answer === Verdict.Open) answer = ask(inwards);
      if (!isSubset(answer)) return answer;
      const { indices, counts: moved } = answer;
      indices.forEach((index, at) => {
        taken[index] += BigInt(isInEnd(values[index]) ? -moved[at] : moved[at]);
      });
      return subsetOf(taken);
    };
  },
};
