// From a question that has been read to its answer, or its refusal.

import { Goal } from '../../assembly/support/contract.js';
import { columnsOf } from '../input/columns.js';
import type { Controls } from '../input/options.js';
import { mod } from '../support/integers.js';
import type { Subset } from '../types.js';
import {
  copiesUpTo,
  hasSafeCounts,
  sizeOf,
  toPublicSubset,
  totalOf,
  type BigSubset,
} from './big-subset.js';
import { withCall, type Call } from './call.js';
import type { Need } from './method.js';
import { solve } from './plan.js';
import {
  countsOf,
  isSubset,
  Verdict,
  type Answer,
  type Counts,
  type Question,
} from './question.js';
import { refusal } from './refusal.js';

function solveOrRefuse(call: Call, question: Question): Answer {
  const unmet: Need[] = [];
  const answer = solve(call, question, unmet);
  if (answer === Verdict.Open) throw refusal(call, question, unmet);
  return answer;
}

/** A subset that is as good, and takes no more copies of an entry than a number can hold, if one is found. */
function withSafeCounts(call: Call, question: Question, subset: BigSubset): BigSubset {
  const { goal, columns } = question;
  const total = BigInt(totalOf(columns, subset));
  const asGood: Question = {
    ...question,
    ...(goal === Goal.Closest && { goal: Goal.Any, low: total, high: total }),
    columns: columnsOf(call, columns.values, copiesUpTo(call, columns, Number.MAX_SAFE_INTEGER)),
  };
  const other = solve(call, asGood, []);
  return isSubset(other) && (goal !== Goal.Smallest || sizeOf(other) <= sizeOf(subset))
    ? other
    : subset;
}

/** Does not report the end. */
export function findOne(question: Question, controls: Controls): Subset | null {
  return withCall(question, controls, (call) => {
    const answer = solveOrRefuse(call, question);
    if (!isSubset(answer)) return null;
    const isSafe = !question.columns.counts || hasSafeCounts(answer);
    return isSafe ? (answer as Subset) : toPublicSubset(withSafeCounts(call, question, answer));
  });
}

export function count(question: Question, controls: Controls): Counts {
  return withCall(question, controls, (call) => {
    const counts = countsOf(question, solveOrRefuse(call, question));
    const { countModulus } = question;
    for (let index = 0; countModulus && index < counts.length; index++) {
      if (counts[index] >= 0n && counts[index] < countModulus) continue;
      counts[index] = mod(counts[index], countModulus) || 0n;
      call.spendOps(1);
    }
    return counts;
  });
}
