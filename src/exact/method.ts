// What the planner knows of a method. A complete method always answers. A heuristic may find a subset, or
// show that there is none, or leave the question open.

import type { Goal } from '../../assembly/support/contract.js';
import type { Call } from './call.js';
import type { Answer, Question } from './question.js';

export interface Estimate {
  /** In nanoseconds, as they are counted. */
  work: number;
  bytes: number;
  /** Whether the question is within the limits that the package promises. */
  promised: boolean;
}

/** It always answers, and knows beforehand what that takes. */
export interface CompleteMethod {
  goals: Goal[];
  estimate(call: Call, question: Question): Estimate;
  /** It may give up at `mostWork`, which is far beyond its estimate. */
  run(call: Call, question: Question, mostWork: number): Answer;
}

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

/** Asks the other questions without which an answer is of no use. Returns whether none has stayed open. */
export type AskOthers = () => boolean;

/**
 * Answers another question, within what is left of the turn's allowance. A promised method needs no allowance
 * and may take minutes. So it runs only after `askOthers`, and not at all if that fails.
 */
export type Ask = (question: Question, askOthers?: AskOthers) => Answer;

/** One turn of a heuristic. It may go on from where the last one stopped. */
export type Turn = (allowance: number, ask: Ask) => Answer;

/** Bounds that allow this many sizes may well make no difference. */
export const LOOSE_SIZE = 64;
/** Nanoseconds to load a second question. A heuristic that asks one is not worth beginning with less. */
export const ASKING_WORK = 2e4;
/** The part of a stage for a heuristic that is not the likeliest. */
export const UNLIKELY = 1 / 4;

/** It may answer within the work that it is allowed. Nothing tells that beforehand. */
export interface Heuristic {
  goals: Goal[];
  /** With less than this, it is not worth beginning. */
  leastWork: number;
  /** The ops on bigints that its passes take for each entry. It needs those, and gets them beside its stage. */
  entryOps?: number;
  /**
   * The part of a stage that it gets, where it is less likely than others to answer. Where no complete
   * method follows, it gets one whole stage at the end.
   */
  share?(question: Question): number;
  /** Whether it may pass its allowance to come to an end. The later heuristics get no less for that. */
  mayOverrun?: boolean;
  /**
   * Whether its last turn before a refusal gets the last stage's work a second time. So do such turns
   * in the questions that it then asks. That comes out of the half of the budget that heuristics do not
   * otherwise use.
   */
  hasLongLastTurn?: boolean;
  /** Whether it only asks other questions, whose heuristics each keep to a limit of their own. */
  onlyAsks?: boolean;
  /** Whether a promised answer may depend on it. What it asks then has the promise too. */
  keepsPromise?(question: Question): boolean;
  /** Returns nothing if the question is not of its kind. */
  begin(call: Call, question: Question): Turn | undefined;
}

export interface Methods {
  /** Takes about as long as reading the items. It comes before any estimate. */
  tryQuickly(call: Call, question: Question): Answer;
  heuristics: Heuristic[];
  complete: CompleteMethod[];
}

/** The rest of an estimate, for which the module has just given the work. */
export function estimated({ instance: { exports } }: Call, work: number): Estimate {
  return { work, bytes: exports.estimatedBytes(), promised: exports.isPromised() !== 0 };
}
