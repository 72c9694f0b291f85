// The closest total, as a series of questions about any match within a radius of the target.

import { Goal } from '../../../assembly/support/contract.js';
import { greatest, least } from '../../support/integers.js';
import { totalOf, type BigSubset } from '../big-subset.js';
import { ASKING_WORK, type Heuristic } from '../method.js';
import { isSubset, rankOf, Verdict, type Question } from '../question.js';

/** A radius that has held a match shrinks by at least this factor. */
const RADIUS_STEP = 4n;

/** Asks for any match of at most this rank. */
function withinRank(question: Question, rank: bigint): Question {
  const { low, high, aim, direction } = question;
  const lowest = aim - (rank + BigInt(direction < 0)) / 2n;
  const highest = aim + (rank + BigInt(direction > 0)) / 2n;
  return {
    ...question,
    goal: Goal.Any,
    low: greatest(low ?? lowest, lowest),
    high: least(high ?? highest, highest),
  };
}

/**
 * Narrows the radius around the aim within which there is any match. It needs nothing of the numbers. A
 * match is found sooner than it is shown that there is none, so it comes from outside, in growing strides.
 */
export const byRadius: Heuristic = {
  goals: [Goal.Closest],
  leastWork: ASKING_WORK,
  onlyAsks: true,
  // Backtracking serves this goal only through these questions.
  hasLongLastTurn: true,
  begin(_, question) {
    let best: BigSubset | undefined;
    let bestRank = 0n;
    /** No match has a lower rank than this. */
    let cleared = 0n;
    let stride = RADIUS_STEP;
    return (_, ask) => {
      while (!best || cleared < bestRank) {
        const rank = best ? cleared + (bestRank - cleared - 1n) / stride : 0n;
        // First the aim itself, and then any match at all.
        const isAnywhere = !best && cleared > 0n;
        const answer = ask(
          isAnywhere ? { ...question, goal: Goal.Any } : withinRank(question, rank),
        );
        if (isSubset(answer)) {
          best = answer;
          bestRank = rankOf(question, BigInt(totalOf(question.columns, answer)));
          stride *= 2n;
        } else if (answer === Verdict.None && !isAnywhere) {
          cleared = rank + 1n;
          // Next it asks for any better match, which is often the end.
          if (best) stride = 1n;
        } else return answer;
      }
      return best;
    };
  },
};
