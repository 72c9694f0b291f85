// A call's budget of work, and the part of it that a question is granted. Work is in counted nanoseconds.

import type { AskOthers, Need } from './method.js';

/** At `effort: 1`: the budget of a call, what all its heuristics may take, and the longest turn of one. */
export const BUDGET = 1e10;
export const FOR_ALL_HEURISTICS = 5e9;
export const FOR_ONE_TURN = 1.5e9;

/** What a question may take of the call's work. */
export interface Grant {
  /** For its heuristics. */
  allowance: number;
  /**
   * Whether the caller's question has no answer without this one. Then a complete method may take the
   * rest of the budget, or what has been promised. Otherwise it keeps to the allowance too.
   */
  isRequired: boolean;
  /** Whether little but a refusal follows if this one stays open. Then some heuristics get a long last turn. */
  isLastChance?: boolean;
  /** For a part of an answer: asks the other parts, at every depth. */
  askOthers?: AskOthers;
  /**
   * Only the caller's own question has this, and none that a heuristic asks. If it stays open, what the
   * complete methods would have needed is left here.
   */
  unmet?: Need[];
}
