// Chooses among the methods, under the caller's two limits.
//
// It finds the cheapest complete method that the limits allow. The tries go first, in stages of growing
// work, up to a part of what that method takes. Without one they get a fixed amount, and then give up.

import { fitsWords, type Call } from './call.js';
import type { CompleteMethod, Estimate, Methods } from './method.js';
import { WIDE_METHODS, WORD_METHODS } from './methods/table.js';
import type { Answer, Question } from './question.js';
import { narrowQuestion } from './wide/narrow.js';

/** Nanoseconds at `effort: 1`: for a complete method, and for each try where there is none. */
const MOST_WORK = 1e10;
export const PATIENCE = 1.5e9;
/** A refusal for the sake of memory comes after no more than this of each try. */
const BRIEF_PATIENCE = 1e8;
/** Without `maxMemory`, only a promise takes more bytes than the first. None can take the second. */
const USUAL_BYTES = 600 * 2 ** 20;
const MOST_BYTES = 3.75 * 2 ** 30;
/** For the answer, and for the small lists of a method. */
const ANSWER_BYTES_PER_ENTRY = 64;
const SPARE_BYTES = 2 ** 18;
/** The first stage, beside what depends on the number of entries, and how each next one grows. */
const FIRST_STAGE = 2e6;
const ENTRY_WORK = 200;
const STAGE_GROWTH = 20;

/** What a complete method needs of the two limits. */
export interface Need {
  method: CompleteMethod;
  work: number;
  effort: number;
  /** All the memory of the call. */
  bytes: number;
  /** Whether it gets that memory without `maxMemory`. */
  usual: boolean;
}

function needOf(call: Call, question: Question, method: CompleteMethod): Need {
  const { work, bytes, promised }: Estimate = method.estimate(call, question);
  const spare = SPARE_BYTES + question.columns.values.length * ANSWER_BYTES_PER_ENTRY;
  return {
    method,
    work,
    effort: promised && work < Infinity ? Math.min(work / MOST_WORK, 1) : work / MOST_WORK,
    bytes: call.instance.exports.heapBytes() + bytes + spare,
    usual: promised || bytes <= USUAL_BYTES,
  };
}

export function hasRoom({ controls: { maxMemory } }: Call, { bytes, usual }: Need): boolean {
  return maxMemory < Infinity ? bytes <= maxMemory : usual;
}

/** Of the methods that could answer at all, the cheapest first. */
function listNeeds(call: Call, question: Question, { complete }: Methods): Need[] {
  const needs: Need[] = [];
  for (const method of complete) {
    if (!method.goals.includes(question.goal)) continue;
    const need = needOf(call, question, method);
    if (need.work === Infinity || need.bytes > MOST_BYTES) continue;
    let at = needs.length;
    for (; at > 0 && needs[at - 1].work > need.work; at--) needs[at] = needs[at - 1];
    needs[at] = need;
  }
  return needs;
}

/** Each try gets up to `most`. In the last stage, one that only puts other questions gets `delegated`. */
function runTries(
  call: Call,
  question: Question,
  { tries }: Methods,
  most: number,
  delegated: number,
): Answer {
  const first = FIRST_STAGE + question.columns.values.length * ENTRY_WORK;
  for (let stage = first; ; stage *= STAGE_GROWTH) {
    const last = stage * 4 > most;
    for (const attempt of tries) {
      const allowance = !last ? stage : attempt.delegates ? delegated : most;
      if (allowance < attempt.leastWork || !attempt.goals.includes(question.goal)) continue;
      const answer = attempt.run(call, question, allowance);
      if (answer !== 'open') return answer;
      if (allowance > first) call.unpose();
    }
    if (last) return 'open';
  }
}

/** What the complete methods would have needed is left in `unmet`, if the question stays open. */
function plan(call: Call, question: Question, allowance: number, unmet?: Need[]): Answer {
  const methods = fitsWords(question) ? WORD_METHODS : WIDE_METHODS;
  let answer = methods.glance(call, question);
  if (answer !== 'open') return answer;

  const { effort, maxMemory } = call.controls;
  const needs = listNeeds(call, question, methods);
  const affordable = needs.filter((need) => need.effort <= effort && need.work <= allowance);
  const chosen = affordable.find((need) => hasRoom(call, need));
  if (chosen) {
    // The walk mostly finds a smallest match long before a table is full.
    const part = chosen.work / (question.goal === 'smallest' ? 4 : 16);
    const most = Math.min(part, PATIENCE * effort);
    answer = runTries(call, question, methods, most, most);
    return answer === 'open' ? chosen.method.run(call, question) : answer;
  }
  unmet?.push(...needs);
  if (affordable.length > 0 && maxMemory < Infinity) {
    return runTries(call, question, methods, BRIEF_PATIENCE, BRIEF_PATIENCE);
  }
  // Within another try, several tries share what that one is allowed.
  const most = Math.min(PATIENCE * effort, allowance / 2);
  return runTries(call, question, methods, most, allowance / 2);
}

/** With a finite `allowance`, it is a try itself. */
export function solve(call: Call, question: Question, allowance: number, unmet?: Need[]): Answer {
  if (fitsWords(question)) return plan(call, question, allowance, unmet);
  const narrowed = narrowQuestion(call, question);
  if (!narrowed) return 'none';
  return narrowed.restore(plan(call, narrowed.question, allowance, unmet));
}
