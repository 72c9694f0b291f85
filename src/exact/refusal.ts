// Words a refusal, from what the complete methods would have needed.

import { Goal, PROMISED_ITEMS, PROMISED_ITEMS_FOR_ANY } from '../../assembly/support/contract.js';
import { describe, describeLimit } from '../input/checks.js';
import { toNumberIfSafe } from '../support/integers.js';
import { MAX_MODULUS } from '../support/limits.js';
import { describeBytes } from '../support/memory.js';
import type { Call } from './call.js';
import type { Need } from './method.js';
import { hasRoom } from './needs.js';
import type { Question } from './question.js';
import { mostBytes } from './upper-bounds.js';

/** Beyond this, which is about a day, more effort is no real help. */
const MOST_EFFORT = 1e4;

const ASKED_FOR: Record<Goal, string> = {
  [Goal.Any]: 'a subset, or a proof that there is none,',
  [Goal.Smallest]: 'the smallest match, or a proof that there is none,',
  [Goal.Closest]: 'the closest total',
  [Goal.Count]: 'the count',
  [Goal.CountByTotal]: 'the count for each total',
  [Goal.All]: 'the next match, or a proof that there is none,',
};

function describeNeed(call: Call, need: Need): string {
  const limits = [];
  if (need.effort > call.controls.effort) {
    limits.push(`an effort of ${need.effort > 1 ? Math.ceil(need.effort) : 1}`);
  }
  if (!hasRoom(call, need)) limits.push(`a maxMemory of ${describeBytes(need.bytes)}`);
  return limits.join(' and ');
}

function countCopies({ columns: { values, counts } }: Question): number {
  return counts ? Array.from(counts, Number).reduce((sum, count) => sum + count, 0) : values.length;
}

/** For a question that no setting of the limits is known to answer. */
export function outOfReach(question: Question): string {
  const { goal, modulus } = question;
  const tried = 'a bounded try found no subset, and a proof needs';
  const fewItems = `at most ${PROMISED_ITEMS_FOR_ANY} items`;
  const limit = describeLimit(MAX_MODULUS);
  if (goal === Goal.Any && modulus) {
    return `${tried} ${fewItems} or a modulus of at most ${limit}, got ${describe(toNumberIfSafe(modulus))}`;
  }
  if (goal === Goal.Any) {
    return `${tried} a target within ${limit} of the least or the greatest total, or ${fewItems}, got ${countCopies(question)}`;
  }
  const helps = ['a smaller maxSize'];
  if (goal === Goal.All || goal === Goal.CountByTotal) helps.push('more effort');
  else if (countCopies(question) > PROMISED_ITEMS) helps.push(`at most ${PROMISED_ITEMS} items`);
  const smaller = modulus ? 'a smaller modulus' : 'smaller totals';
  return `${ASKED_FOR[goal]} is out of reach; ${helps.join(', ')} or ${smaller} would bring it nearer`;
}

export function refusal(call: Call, question: Question, unmet: Need[]): RangeError {
  const ways = unmet.filter(({ effort }) => effort <= MOST_EFFORT);
  if (ways.length === 0) {
    // With less room, a heuristic may have stopped early or made do with smaller tables.
    const bytes = mostBytes(question);
    const memory = `; a full try may need a maxMemory of up to ${describeBytes(bytes)}`;
    return new RangeError(outOfReach(question) + (call.controls.maxMemory < bytes ? memory : ''));
  }
  const leanest = ways.reduce((a, b) => (b.bytes < a.bytes ? b : a));
  const named = new Set([ways[0], leanest].map((need) => describeNeed(call, need)));
  return new RangeError(`${ASKED_FOR[question.goal]} needs ${[...named].join(', or ')}`);
}
