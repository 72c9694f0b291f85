// What each complete method would need of `effort` and `maxMemory`, to answer a question.

import { BUDGET } from './budget.js';
import type { Call } from './call.js';
import type { CompleteMethod, Estimate, Methods, Need } from './method.js';
import type { Question } from './question.js';
import { USUAL_BYTES } from './upper-bounds.js';

/** No method can take more bytes than this. */
const MOST_BYTES = 3.75 * 2 ** 30;
/** For the answer, and for the small lists of a method. */
const ANSWER_BYTES_PER_ENTRY = 64;
const SPARE_BYTES = 2 ** 18;

function needOf(call: Call, question: Question, method: CompleteMethod): Need {
  const { work, bytes, promised }: Estimate = method.estimate(call, question);
  const spare = SPARE_BYTES + question.columns.values.length * ANSWER_BYTES_PER_ENTRY;
  return {
    method,
    work,
    promised,
    effort: Math.min(work / BUDGET, promised ? 1 : Infinity),
    bytes: call.instance.exports.heapBytes() + bytes + spare,
    usual: promised || bytes <= USUAL_BYTES,
  };
}

export function hasRoom({ controls: { maxMemory } }: Call, { bytes, usual }: Need): boolean {
  return maxMemory < Infinity ? bytes <= maxMemory : usual;
}

/** Of the methods that could answer at all, the cheapest first. */
export function listNeeds(call: Call, question: Question, { complete }: Methods): Need[] {
  return complete
    .filter((method) => method.goals.includes(question.goal))
    .map((method) => needOf(call, question, method))
    .filter((need) => need.work < Infinity && need.bytes <= MOST_BYTES)
    .sort((a, b) => a.work - b.work);
}
