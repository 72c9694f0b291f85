// Chooses among the methods, under the caller's two limits.
//
// It finds the cheapest complete method that the limits allow. The tries go first, in stages of growing
// work, up to a part of what that method takes. Without one they get half of the call's budget.
// Whatever a try asks on its way counts as its own work, so the budget holds at any depth.

import { Goal } from '../../assembly/support/contract.js';
import { FEW_GCD_STEPS } from '../support/integers.js';
import { isOverLimit } from '../support/memory.js';
import { countBundles } from './big-subset.js';
import { fitsWords, stepCostOf, type Call } from './call.js';
import type {
  Ask,
  AskOthers,
  CompleteMethod,
  Estimate,
  Heuristic,
  Methods,
  Turn,
} from './method.js';
import { bundleQuestion, suitsBundles } from './methods/bundles.js';
import { splitOffFirst } from './methods/first-entries.js';
import { WIDE_METHODS, WORD_METHODS } from './methods/index.js';
import { isSubset, type Answer, type Question } from './question.js';
import { isSwitchedOff } from './switches.js';
import { longestBits, USUAL_BYTES } from './upper-bounds.js';
import { reduceQuestion } from './wide/reduce.js';

/** Nanoseconds at `effort: 1`: the budget of a call, what all its tries may take, and one in a stage. */
const BUDGET = 1e10;
export const FOR_ALL_HEURISTICS = 5e9;
const FOR_ONE_TURN = 1.5e9;
/** A complete method whose estimate was wrong gives up at this multiple of what it was to have. */
const OVERRUN = 1.2;
/** A refusal for the sake of memory comes after no more than this of tries. */
const BEFORE_REFUSING_MEMORY = 3e8;
/** With an infinite effort, the tries still come to an end: at once, if none has anything to do. */
const LONGEST_TURN = 1e18;
/** No method can take more bytes than this. */
const MOST_BYTES = 3.75 * 2 ** 30;
/** For the answer, and for the small lists of a method. */
const ANSWER_BYTES_PER_ENTRY = 64;
const SPARE_BYTES = 2 ** 18;
/** The first stage, beside what depends on the number of entries, and how each next one grows. */
const FIRST_STAGE = 1e6;
const ENTRY_WORK = 200;
const WIDE_ENTRY_WORK = 2000;
const STAGE_GROWTH = 6;
/**
 * On more wide entries than these, a longer last turn would make a refusal late. A list of words has no
 * such limit: it is reduced later, in the module, which may drop most of the entries that it has here.
 */
const LONGEST_PERSISTING = 2 ** 16;
/** For each entry of a long list, its first ones may take this much: less than to narrow it. */
const FIRST_ENTRIES_WORK = 500;
/** The steps that it takes, for each bundle, to make a question of bundles and give it a fair try. */
const RETRY_STEPS = 100;
/** No question is free, so a try that keeps asking comes to an end. */
const QUESTION_COST = 3000;
/**
 * A narrowed question may suit the same try again, and so on, once for each item. No allowance ends such a chain
 * of vital questions. So it ends at a depth that the stack has room for, or once the budget is spent, at a depth
 * that no promise needs.
 */
const MOST_DEPTH = 256;
const PROMISED_DEPTH = 4;

/** What a complete method needs of the two limits. */
export interface Need {
  method: CompleteMethod;
  work: number;
  /** Whether the question is within the limits that the package promises. */
  promised: boolean;
  effort: number;
  /** All the memory of the call. */
  bytes: number;
  /** Whether it gets that memory without `maxMemory`. */
  usual: boolean;
}

/** What a question may take of the call's work. */
interface Share {
  /** For its tries. */
  allowance: number;
  /**
   * Whether the caller's question has no answer without this one. Then a complete method may take the
   * rest of the budget, or what has been promised. Otherwise it keeps to the allowance too.
   */
  isRequired: boolean;
  /** Whether little but a refusal follows if this one stays open. Then the tries that persist get more. */
  isLastChance?: boolean;
  /** For a part of an answer: asks the other parts, at every depth. */
  askOthers?: AskOthers;
  /**
   * Only the caller's own question has this, and none that a try asks. If it stays open, what the
   * complete methods would have needed is left here.
   */
  unmet?: Need[];
}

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
function listNeeds(call: Call, question: Question, { complete }: Methods): Need[] {
  return complete
    .filter((method) => method.goals.includes(question.goal))
    .map((method) => needOf(call, question, method))
    .filter((need) => need.work < Infinity && need.bytes <= MOST_BYTES)
    .sort((a, b) => a.work - b.work);
}

/** Returns nothing if the try runs out of memory. That stops it anywhere, so it must not go on. */
function takeTurn(call: Call, turn: Turn, share: Share): Answer | undefined {
  const { allowance, isRequired } = share;
  const deadline = call.work + allowance;
  const ask: Ask = (other, askOthers) =>
    isRequired || call.work < deadline
      ? solveWithin(call, other, {
          ...share,
          allowance: deadline - call.work,
          askOthers: () => askOthers?.() !== false && share.askOthers?.() !== false,
        })
      : 'open';
  try {
    return turn(allowance, ask);
  } catch (error) {
    if (!isOverLimit(error)) throw error;
    call.unload();
    return undefined;
  }
}

/**
 * Each try gets up to `most`. One that only asks needs more, since the tries of its questions get half of
 * its allowance. So it gets at least twice the first stage, and in the last stage half of what is left.
 * If they are alone, with no method to follow, that stage is held again for those that had a part of it.
 */
function runHeuristics(
  call: Call,
  question: Question,
  { heuristics }: Methods,
  most: number,
  { allowance: inAll, isRequired, isLastChance, askOthers }: Share,
  areAlone: boolean,
): Answer {
  let deadline = call.work + inAll;
  // A try that stretches moves the deadline, but not past the call's budget, of which the tries have half.
  const latest = deadline + inAll;
  const isWords = fitsWords(question);
  const entryWork = isWords ? ENTRY_WORK : WIDE_ENTRY_WORK;
  const { length } = question.columns.values;
  const reading = length * entryWork;
  const first = FIRST_STAGE + reading;
  const mayPersist = isLastChance && areAlone && (isWords || length <= LONGEST_PERSISTING);
  /** A try that has nothing more to do has no turn. */
  const turns = new Map<Heuristic, Turn | undefined>();
  for (let stage = first, isRepeat = false; ; stage *= STAGE_GROWTH) {
    const isLast = stage * 3 > Math.min(most, LONGEST_TURN) || call.work >= deadline;
    for (const heuristic of heuristics) {
      if (!heuristic.goals.includes(question.goal) || isSwitchedOff(heuristic)) continue;
      const left = deadline - call.work;
      const forAsking = isLast ? left / 2 : first * 2;
      const wanted = Math.max(isLast ? most : stage, heuristic.onlyAsks ? forAsking : 0);
      const part = isRepeat ? 1 : (heuristic.share?.(question) ?? 1);
      const passes = length * call.stepCost * (heuristic.entrySteps ?? 0);
      const usual = Math.min(wanted * part + passes, left);
      const persists = heuristic.persists && mayPersist && isLast && part === 1;
      const allowance = persists ? Math.min(usual + most, latest - call.work) : usual;
      const requires = isRequired && isLast && heuristic.keepsPromise?.(question) === true;
      if (allowance < Math.max(heuristic.leastWork, reading / 4, passes) && !requires) continue;
      if (!turns.has(heuristic)) turns.set(heuristic, heuristic.begin(call, question));
      const turn = turns.get(heuristic);
      if (!turn) continue;
      const due = call.work + usual;
      const answer = takeTurn(call, turn, {
        allowance,
        isRequired: requires,
        isLastChance: persists,
        askOthers,
      });
      if (answer && answer !== 'open') return answer;
      if (heuristic.stretches || persists) {
        deadline = Math.min(deadline + Math.max(call.work - due, 0), latest);
      }
      if (allowance > first * STAGE_GROWTH) call.unload();
      if (!answer || (isLast && part === 1)) turns.set(heuristic, undefined);
    }
    if (isLast && (isRepeat || !areAlone)) return 'open';
    isRepeat = isLast;
  }
}

function plan(call: Call, question: Question, share: Share): Answer {
  const methods = fitsWords(question) ? WORD_METHODS : WIDE_METHODS;
  let answer = methods.tryQuickly(call, question);
  if (answer !== 'open') return answer;

  const { effort, maxMemory } = call.controls;
  const { allowance, isRequired, unmet } = share;
  // The caller's own question is judged by the whole budget, so that the effort it is told of admits the method.
  const affordableWork = isRequired ? BUDGET * effort - (unmet ? 0 : call.work) : allowance;
  const isPromised = (need: Need): boolean => isRequired && need.promised && effort >= 1;
  const needs = listNeeds(call, question, methods);
  const affordable = needs.filter((need) => need.work <= affordableWork || isPromised(need));
  const chosen = affordable.find((need) => hasRoom(call, need));
  const lacksMemory = !chosen && affordable.length > 0 && maxMemory < Infinity;
  const areAlone = !chosen && !lacksMemory;
  const mostDepth = call.work < BUDGET * effort ? MOST_DEPTH : PROMISED_DEPTH;
  const mayRequire = isRequired && areAlone && call.depth < mostDepth;
  const heuristicsWithin = (most: number, inAll: number): Answer =>
    runHeuristics(
      call,
      question,
      methods,
      most,
      { ...share, allowance: Math.min(inAll, allowance), isRequired: mayRequire },
      areAlone,
    );
  if (chosen) {
    if (isPromised(chosen) && share.askOthers?.() === false) return 'open';
    // The walk mostly finds a smallest match long before a table is full.
    const part = chosen.work / (question.goal === Goal.Smallest ? 4 : 16);
    answer = heuristicsWithin(
      Math.min(part, FOR_ONE_TURN * effort),
      Math.min(2 * part, (BUDGET * effort) / 5),
    );
    if (answer !== 'open') return answer;
    // The estimate of its memory does not include what the glance and the tries have left in the module.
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

function tryFirstEntries(call: Call, question: Question, { allowance }: Share): Answer {
  const split = splitOffFirst(call, question);
  if (!split || isSwitchedOff(splitOffFirst)) return 'open';
  const [first, { indices, counts }] = split;
  const most = Math.min(question.columns.values.length * FIRST_ENTRIES_WORK, allowance / 4);
  const answer = takeTurn(call, (_, ask) => ask(first), { allowance: most, isRequired: false });
  if (!answer || !isSubset(answer)) return 'open';
  return { indices: answer.indices.concat(indices), counts: answer.counts.concat(counts) };
}

/**
 * Only the caller's own question is worth a long gcd, and only long numbers have one. That takes quadratic
 * time, so with few subsets the sweep is quicker. But it may not serve a tally, or fit a limit on memory.
 */
function mostGcdSteps(call: Call, question: Question, { unmet }: Share): number {
  if (!unmet || !longestBits(question)) return FEW_GCD_STEPS;
  if (question.goal === Goal.CountByTotal || call.controls.maxMemory < Infinity) return Infinity;
  return FEW_GCD_STEPS + 2 ** (countBundles(call, question.columns) / 2);
}

function solveWithin(call: Call, question: Question, share: Share): Answer {
  call.spend(QUESTION_COST);
  if (fitsWords(question)) return plan(call, question, share);
  const early = tryFirstEntries(call, question, share);
  if (early !== 'open') return early;
  const reduced = reduceQuestion(call, question, mostGcdSteps(call, question, share));
  if (!reduced) return 'none';
  const rest = reduced.question;
  // An outlier among the first entries spoils their mean, and may be gone now.
  const isLighter = rest.columns.largest < question.columns.largest && !fitsWords(rest);
  const { stepCost } = call;
  // The longest numbers may be gone too.
  call.stepCost = stepCostOf(rest);
  call.depth++;
  try {
    const late = isLighter ? tryFirstEntries(call, rest, share) : 'open';
    // The tries keep their allowance: after a long narrowing they are often the quick way to the answer.
    return reduced.restore(late === 'open' ? plan(call, rest, share) : late);
  } finally {
    call.stepCost = stepCost;
    call.depth--;
  }
}

/**
 * Where matches are many but hard to hit, a try finds one partly by luck. The bundles of the copies as they
 * were given lead it to other cores, so they get a turn before a refusal.
 */
function tryAsBundles(call: Call, question: Question, unmet: Need[]): Answer {
  if (question.goal !== Goal.Any || !suitsBundles(question) || isSwitchedOff(bundleQuestion)) {
    return 'open';
  }
  const { effort, maxMemory } = call.controls;
  const lacksMemory = maxMemory < Infinity && unmet.some((need) => need.effort <= effort);
  const most = lacksMemory ? BEFORE_REFUSING_MEMORY : FOR_ONE_TURN;
  const allowance = Math.min(most * Math.min(effort, 1), BUDGET * effort - call.work);
  const needed = countBundles(call, question.columns) * call.stepCost * RETRY_STEPS;
  if (needed > allowance) return 'open';
  const bundled = bundleQuestion(call, question);
  const turn: Turn = (_, ask) => bundled.restore(ask(bundled.question));
  return takeTurn(call, turn, { allowance, isRequired: false }) ?? 'open';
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
  return answer === 'open' ? tryAsBundles(call, question, unmet) : answer;
}
