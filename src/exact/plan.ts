// Chooses among the methods, under the caller's two limits.
//
// It finds the cheapest complete method that the limits allow. The heuristics go first, in stages of growing
// work, up to a part of what that method takes. Without one they get half of the call's budget.
// Whatever a heuristic asks on its way counts as its own work, so the budget holds at any depth.

import { Goal } from '../../assembly/support/contract.js';
import { FEW_GCD_STEPS } from '../support/integers.js';
import { isOverLimit } from '../support/memory.js';
import { countBundles } from './big-subset.js';
import { BUDGET, FOR_ALL_HEURISTICS, FOR_ONE_TURN, type Grant } from './budget.js';
import { fitsWords, opCostOf, type Call } from './call.js';
import type { Ask, Need, Turn } from './method.js';
import { bundleQuestion, suitsBundles } from './methods/bundles.js';
import { splitOffFirst } from './methods/first-entries.js';
import { WIDE_METHODS, WORD_METHODS } from './methods/index.js';
import { hasRoom, listNeeds } from './needs.js';
import { isSubset, Verdict, type Answer, type Question } from './question.js';
import { runStages } from './stages.js';
import { isSwitchedOff } from './switches.js';
import { longestBits } from './upper-bounds.js';
import { reduceQuestion } from './wide/reduce.js';

/** A complete method whose estimate was wrong gives up at this multiple of what it was to have. */
const OVERRUN = 1.2;
/** A refusal for the sake of memory comes after no more than this much work on heuristics. */
const BEFORE_REFUSING_MEMORY = 3e8;
/** For each entry of a long list, its first ones may take this much: less than to reduce it. */
const FIRST_ENTRIES_WORK = 500;
/** The ops that it takes, for each bundle, to make a question of bundles and give it a fair chance. */
const RETRY_OPS = 100;
/** No question is free, so a heuristic that keeps asking comes to an end. */
const QUESTION_COST = 3000;
/**
 * A reduced question may suit the same heuristic again, and so on, once for each item. No allowance
 * ends such a chain of required questions. So it ends at a depth that the stack has room for, or once
 * the budget is spent, at a depth that no promise needs.
 */
const MOST_DEPTH = 256;
const PROMISED_DEPTH = 4;

/** Returns nothing if the heuristic runs out of memory. That stops it anywhere, so it must not go on. */
function takeTurn(call: Call, turn: Turn, grant: Grant): Answer | undefined {
  const { allowance, isRequired } = grant;
  const deadline = call.work + allowance;
  const ask: Ask = (other, askOthers) =>
    isRequired || call.work < deadline
      ? solveWithin(call, other, {
          ...grant,
          allowance: deadline - call.work,
          askOthers: () => askOthers?.() !== false && grant.askOthers?.() !== false,
        })
      : Verdict.Open;
  try {
    return turn(allowance, ask);
  } catch (error) {
    if (!isOverLimit(error)) throw error;
    call.unload();
    return undefined;
  }
}

function plan(call: Call, question: Question, grant: Grant): Answer {
  const methods = fitsWords(question) ? WORD_METHODS : WIDE_METHODS;
  let answer = methods.tryQuickly(call, question);
  if (answer !== Verdict.Open) return answer;

  const { effort, maxMemory } = call.controls;
  const { allowance, isRequired, unmet } = grant;
  // The caller's own question is judged by the whole budget, so that the effort it is told of admits
  // the method.
  const affordableWork = isRequired ? BUDGET * effort - (unmet ? 0 : call.work) : allowance;
  const isPromised = (need: Need): boolean => isRequired && need.promised && effort >= 1;
  const needs = listNeeds(call, question, methods);
  const affordable = needs.filter((need) => need.work <= affordableWork || isPromised(need));
  const chosen = affordable.find((need) => hasRoom(call, need));
  const lacksMemory = !chosen && affordable.length > 0 && maxMemory < Infinity;
  const areAlone = !chosen && !lacksMemory;
  const mostDepth = call.work < BUDGET * effort ? MOST_DEPTH : PROMISED_DEPTH;
  const mayRequire = isRequired && areAlone && call.depth < mostDepth;
  const heuristicsWithin = (lastStage: number, inAll: number): Answer => {
    const forAll = { ...grant, allowance: Math.min(inAll, allowance), isRequired: mayRequire };
    return runStages(call, question, methods.heuristics, forAll, lastStage, areAlone, takeTurn);
  };
  if (chosen) {
    if (isPromised(chosen) && grant.askOthers?.() === false) return Verdict.Open;
    // Backtracking mostly finds a smallest match long before a table is full.
    const part = chosen.work / (question.goal === Goal.Smallest ? 4 : 16);
    answer = heuristicsWithin(
      Math.min(part, FOR_ONE_TURN * effort),
      Math.min(2 * part, (BUDGET * effort) / 5),
    );
    if (answer !== Verdict.Open) return answer;
    // The estimate of its memory does not include what the heuristics have left in the module.
    if (maxMemory < Infinity) call.unload();
    const mostWork = isPromised(chosen) ? Infinity : OVERRUN * affordableWork;
    return chosen.method.run(call, question, mostWork);
  }
  unmet?.push(...needs);
  if (lacksMemory) {
    return heuristicsWithin(BEFORE_REFUSING_MEMORY / 2, BEFORE_REFUSING_MEMORY);
  }
  return heuristicsWithin(Math.min(FOR_ONE_TURN * effort, allowance / 2), allowance);
}

function tryFirstEntries(call: Call, question: Question, { allowance }: Grant): Answer {
  const split = splitOffFirst(call, question);
  if (!split || isSwitchedOff('firstEntries')) return Verdict.Open;
  const [first, { indices, counts }] = split;
  const most = Math.min(question.columns.values.length * FIRST_ENTRIES_WORK, allowance / 4);
  const answer = takeTurn(call, (_, ask) => ask(first), { allowance: most, isRequired: false });
  if (!answer || !isSubset(answer)) return Verdict.Open;
  return { indices: answer.indices.concat(indices), counts: answer.counts.concat(counts) };
}

/**
 * Only the caller's own question is worth a long gcd, and only long numbers have one. That takes
 * quadratic time, so with few subsets meeting in the middle is quicker. The gcd is kept where that
 * method could fail: for counts by total, and under a limit on memory.
 */
function mostGcdSteps(call: Call, question: Question, { unmet }: Grant): number {
  if (!unmet || !longestBits(question)) return FEW_GCD_STEPS;
  if (question.goal === Goal.CountByTotal || call.controls.maxMemory < Infinity) return Infinity;
  return FEW_GCD_STEPS + 2 ** (countBundles(call, question.columns) / 2);
}

function solveWithin(call: Call, question: Question, grant: Grant): Answer {
  call.spend(QUESTION_COST);
  if (fitsWords(question)) return plan(call, question, grant);
  const early = tryFirstEntries(call, question, grant);
  if (early !== Verdict.Open) return early;
  const reduced = reduceQuestion(call, question, mostGcdSteps(call, question, grant));
  if (!reduced) return Verdict.None;
  const rest = reduced.question;
  // One huge value among the first entries spoils their mean, and may be gone now.
  const isLighter = rest.columns.largest < question.columns.largest && !fitsWords(rest);
  const { opCost } = call;
  // The longest numbers may be gone too.
  call.opCost = opCostOf(rest);
  call.depth++;
  try {
    const late = isLighter ? tryFirstEntries(call, rest, grant) : Verdict.Open;
    // The heuristics keep their allowance: after a long reduction they are often the quick way to the answer.
    return reduced.restore(late === Verdict.Open ? plan(call, rest, grant) : late);
  } finally {
    call.opCost = opCost;
    call.depth--;
  }
}

/**
 * Where matches are many but hard to hit, a heuristic finds one partly by luck. The bundles of the
 * copies as they were given lead it to other cores, so they get a turn before a refusal.
 */
function tryAsBundles(call: Call, question: Question, unmet: Need[]): Answer {
  if (question.goal !== Goal.Any || !suitsBundles(question) || isSwitchedOff('bundleRetry')) {
    return Verdict.Open;
  }
  const { effort, maxMemory } = call.controls;
  const lacksMemory = maxMemory < Infinity && unmet.some((need) => need.effort <= effort);
  const most = lacksMemory ? BEFORE_REFUSING_MEMORY : FOR_ONE_TURN;
  const allowance = Math.min(most * Math.min(effort, 1), BUDGET * effort - call.work);
  const needed = countBundles(call, question.columns) * call.opCost * RETRY_OPS;
  if (needed > allowance) return Verdict.Open;
  const bundled = bundleQuestion(call, question);
  const turn: Turn = (_, ask) => bundled.restore(ask(bundled.question));
  return takeTurn(call, turn, { allowance, isRequired: false }) ?? Verdict.Open;
}

/** Answers the caller's question. If it stays open, `unmet` has what the complete methods would need. */
export function solve(call: Call, question: Question, unmet: Need[]): Answer {
  const allowance = FOR_ALL_HEURISTICS * call.controls.effort - call.work;
  const answer = solveWithin(call, question, {
    allowance,
    isRequired: true,
    isLastChance: true,
    unmet,
  });
  return answer === Verdict.Open ? tryAsBundles(call, question, unmet) : answer;
}
