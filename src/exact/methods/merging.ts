// Merges equal values into one entry, and asks again.
//
// Equal values in separate entries each take a place in a core, though they make few distinct sums. As one
// entry they take only the places of its bundles. A wide question has been reduced, which merges them.

import { Goal } from '../../../assembly/support/contract.js';
import { MAX_WIDE_ENTRIES } from '../../support/limits.js';
import { readGroups } from '../groups.js';
import type { Heuristic } from '../method.js';
import { isSized, Verdict } from '../question.js';
import { MOST_MERGED, reduceQuestion } from '../wide/reduce.js';

/** Asks the reduced question, which has the same totals. So a "no" holds too. */
export const byMerging: Heuristic = {
  goals: [Goal.Any],
  leastWork: 1e5,
  entryOps: 15,
  begin(call, question) {
    const entries = question.columns.values.length;
    if (question.modulus || isSized(question) || entries > MAX_WIDE_ENTRIES) return undefined;
    const { length } = readGroups(
      call,
      question,
      (copies) => copies > 0n,
      MOST_MERGED,
      MOST_MERGED,
    );
    if (length > MOST_MERGED || length === entries) return undefined;
    const merged = reduceQuestion(call, question);
    return (_, ask) => (merged ? merged.restore(ask(merged.question)) : Verdict.None);
  },
};
