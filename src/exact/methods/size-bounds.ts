// Heuristics that drop a bound on the size, since the question is far easier without it.

import { Goal } from '../../../assembly/support/contract.js';
import { sizeOf, type BigSubset } from '../big-subset.js';
import { ASKING_WORK, LOOSE_SIZE, type Heuristic, type Turn } from '../method.js';
import {
  hasOneTarget,
  isSubset,
  isZeroSum,
  Verdict,
  wantsOne,
  type Answer,
  type Question,
} from '../question.js';
import { subtracting } from './subtraction.js';

/** Asks, until it has an answer, for any match of any size. `use` says what that settles. */
function askingUnsized(question: Question, use: (match: BigSubset) => Answer): Turn {
  let isSpent = false;
  return (_, ask) => {
    if (isSpent) return Verdict.Open;
    const answer = ask({ ...question, goal: Goal.Any, minSize: 0, maxSize: Infinity });
    if (!isSubset(answer)) return answer;
    isSpent = true;
    return use(answer);
  };
}

/**
 * What no subset of any size makes, none of these sizes does. Most heuristics that rule a total out
 * need free sizes.
 */
export const byAnyMatch: Heuristic = {
  goals: [Goal.Smallest, Goal.Count],
  leastWork: ASKING_WORK,
  begin: (_, question) =>
    hasOneTarget(question) ? askingUnsized(question, () => Verdict.Open) : undefined,
};

/** And a match of any size may be within the bounds. Most heuristics that find one need free sizes too. */
export const withoutMaxSize: Heuristic = {
  goals: [Goal.Any],
  leastWork: ASKING_WORK,
  share: ({ maxSize }) => Math.min(maxSize / LOOSE_SIZE, 1),
  begin(_, question) {
    const { minSize, maxSize } = question;
    if (maxSize === Infinity || !hasOneTarget(question)) return undefined;
    return askingUnsized(question, (match) =>
      sizeOf(match) >= minSize && sizeOf(match) <= maxSize ? match : Verdict.Open,
    );
  },
};

/** The best of all matches may be large enough. A count is that of all, less the small ones. */
export const withoutMinSize: Heuristic = {
  goals: [Goal.Any, Goal.Smallest, Goal.Closest, Goal.Count, Goal.CountByTotal],
  leastWork: ASKING_WORK,
  onlyAsks: true,
  keepsPromise: () => true,
  begin(call, question) {
    const { goal, minSize, maxSize } = question;
    const isEmptyBest = goal === Goal.Any && isZeroSum(question);
    if (minSize === 0 || maxSize < minSize + LOOSE_SIZE || isEmptyBest) return undefined;
    const all = { ...question, minSize: 0 };
    if (!wantsOne(question)) {
      return subtracting(call, question, [all, { ...all, maxSize: minSize - 1 }]);
    }
    let best: Answer = Verdict.Open;
    return (_, ask) => {
      if (best === Verdict.Open) best = ask(all);
      return isSubset(best) && sizeOf(best) < minSize ? Verdict.Open : best;
    };
  },
};
