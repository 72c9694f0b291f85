// From a question that has been read to its answer, or its refusal.

import type { Controls } from '../input/options.js';
import { mod } from '../integers.js';
import type { Subset } from '../types.js';
import { withCall, type Call } from './call.js';
import { solve, type Need } from './plan.js';
import { isSubset, zeroCounts, type Answer, type Counts, type Question } from './question.js';
import { refusal } from './refusal.js';

function solveOrRefuse(call: Call, question: Question): Answer {
  const unmet: Need[] = [];
  const answer = solve(call, question, Infinity, unmet);
  if (answer === 'open') throw refusal(call, question, unmet);
  return answer;
}

/** Does not report the end. */
export function findOne(question: Question, controls: Controls): Subset | null {
  const answer = withCall(controls, solve, (call) => solveOrRefuse(call, question));
  if (!isSubset(answer)) return null;
  const mayBeRounded = question.columns.counts !== undefined;
  if (mayBeRounded && !answer.counts.every(Number.isSafeInteger)) {
    throw new RangeError('the subset found takes more than 2^53 - 1 copies of one entry');
  }
  return answer;
}

export function count(question: Question, controls: Controls): Counts {
  const answer = withCall(controls, solve, (call) => solveOrRefuse(call, question));
  const counts = Array.isArray(answer) ? answer : zeroCounts(question);
  const { countModulus } = question;
  for (let index = 0; countModulus && index < counts.length; index++) {
    if (counts[index] < 0n || counts[index] >= countModulus) {
      counts[index] = mod(counts[index], countModulus);
    }
  }
  return counts;
}
