// Backtracking as a heuristic for a question that has been reduced in bigints, as every wide one has.

import { Goal } from '../../../assembly/support/contract.js';
import { Backtracker, ROUNDED_BATCH } from '../backtracker.js';
import { totalOf } from '../big-subset.js';
import type { Call } from '../call.js';
import { UNLIKELY, type Heuristic } from '../method.js';
import { placeOf, Verdict, wantsOne, zeroCounts, type Question } from '../question.js';
import { splitRounded } from '../wide/rounding.js';

/** To count a range, only the matches near its ends need a check. The others are a question of their own. */
function divideWork(
  call: Call,
  question: Question,
): [backtrackers: Backtracker[], sure?: Question] {
  const parts = question.goal === Goal.Count ? splitRounded(call, question) : undefined;
  if (!parts) return [[new Backtracker(question)]];
  const [below, sure, above] = parts;
  return [[new Backtracker(question, below), new Backtracker(question, above)], sure];
}

export const byWideBacktracking: Heuristic = {
  goals: [Goal.Any, Goal.Smallest, Goal.Count, Goal.CountByTotal],
  leastWork: 1e5,
  // For these goals meeting in the middle is a heuristic too, and the likelier one unless the size is
  // bounded.
  share: ({ goal, maxSize }) =>
    (goal === Goal.Any || goal === Goal.CountByTotal) && maxSize === Infinity ? UNLIKELY : 1,
  hasLongLastTurn: true,
  begin(call, question) {
    const [backtrackers, sure] = divideWork(call, question);
    const counts = zeroCounts(question);
    const wanted = wantsOne(question) ? 1 : ROUNDED_BATCH;
    return (allowance, ask) => {
      const deadline = call.work + allowance;
      for (const backtracker of backtrackers) {
        while (!backtracker.position.isOver) {
          const matches =
            call.work < deadline ? backtracker.read(call, wanted, deadline - call.work) : [];
          if (matches.length === 0 && !backtracker.position.isOver) return Verdict.Open;
          if (matches.length > 0 && wantsOne(question)) return matches[0];
          if (question.goal === Goal.Count) counts[0] += BigInt(matches.length);
          for (const match of question.goal === Goal.CountByTotal ? matches : []) {
            call.spendOps(match.indices.length + 1);
            counts[Number(placeOf(question, BigInt(totalOf(question.columns, match))))]++;
          }
        }
      }
      if (wantsOne(question)) return Verdict.None;
      const others = sure ? ask(sure) : Verdict.None;
      if (others === Verdict.Open) return others;
      return Array.isArray(others) ? [counts[0] + others[0]] : counts;
    };
  },
};
