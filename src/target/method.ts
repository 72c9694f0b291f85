// What the planner knows of a method.

import type { Call } from './call.js';
import type { Answer, Goal, Question } from './question.js';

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

/** Answers another question, within what is left of the try's allowance. */
export type Ask = (question: Question) => Answer;

/** It may answer within the work that it is allowed. Nothing tells that beforehand. */
export interface Try {
  goals: Goal[];
  /** Whether it only asks other questions, whose tries each keep to a limit of their own. */
  onlyAsks?: boolean;
  /** Whether a promised answer may depend on it. What it asks then has the promise too. */
  keepsPromise?(question: Question): boolean;
  /** With less than this, it is not worth beginning. */
  leastWork: number;
  run(call: Call, question: Question, allowance: number, ask: Ask): Answer;
}

export interface Methods {
  /** Takes about as long as reading the items. It comes before any estimate. */
  glance(call: Call, question: Question): Answer;
  tries: Try[];
  complete: CompleteMethod[];
}

/** The rest of an estimate, for which the module has just given the work. */
export function estimated({ instance: { exports } }: Call, work: number): Estimate {
  return { work, bytes: exports.estimatedBytes(), promised: exports.isPromised() !== 0 };
}
