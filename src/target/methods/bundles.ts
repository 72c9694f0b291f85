// The walk on bundles of 1, 2, 4, … copies of each entry. It goes by size, and so comes far sooner to a
// match that takes many copies of a few entries.

import { columnsOf } from '../../input/columns.js';
import { least, mapSteps } from '../../integers.js';
import type { Call } from '../call.js';
import { choiceOf, copiesAt, countBundles } from '../choice.js';
import { UNLIKELY, type Try, type Turn } from '../method.js';
import { isChoice, type Question } from '../question.js';
import { narrowQuestion } from '../wide/narrow.js';
import { byNarrowedWalk } from './narrowed-walk.js';

/** Its first turn has this many steps for each bundle. Making them takes about four such turns. */
const BUNDLE_STEPS = 3;
/**
 * If that turn is longer than this, the bundles would take too much of the engine's heap. It allows some
 * 400,000 short ones, and fewer long ones, since a step costs more with their length.
 */
const LONGEST_FIRST_TURN = 1.1e8;

/** The bundles make every number of copies, so a "no" holds too. */
function walkBundles(call: Call, question: Question): Turn {
  const { columns } = question;
  const { values } = columns;
  const bundles: [index: number, copies: bigint][] = [];
  for (let index = 0; index < values.length; index++) {
    for (let left = copiesAt(columns, index), copies = 1n; left; left -= copies, copies *= 2n) {
      call.spendSteps(1);
      copies = least(copies, left);
      bundles.push([index, copies]);
    }
  }
  const totals = mapSteps(call, bundles, ([index, copies]) => BigInt(values[index]) * copies);
  const narrowed = narrowQuestion(call, { ...question, columns: columnsOf(call, totals) });
  const walk = narrowed && byNarrowedWalk.begin(call, narrowed.question);
  return (allowance, ask) => {
    const answer = walk ? narrowed.restore(walk(allowance, ask)) : 'none';
    if (!isChoice(answer)) return answer;
    const taken = mapSteps(call, values, () => 0n);
    for (const at of answer.indices) taken[bundles[at][0]] += bundles[at][1];
    return choiceOf(taken);
  };
}

export const byBundles: Try = {
  goals: ['any'],
  leastWork: 1e5,
  share: () => UNLIKELY,
  begin(call, question) {
    const { columns, minSize, maxSize } = question;
    // Of the bounds on the size, bundles keep only that a match is not empty.
    if (!columns.counts || minSize > 1 || maxSize < Infinity) return undefined;
    // Up to two copies are bundles of one, which the plain walk has.
    if (![].some.call(columns.counts, (count) => count > 2)) return undefined;
    const firstTurn = countBundles(call, columns) * BUNDLE_STEPS * call.stepCost;
    if (firstTurn > LONGEST_FIRST_TURN) return undefined;
    let walk: Turn | undefined;
    return (allowance, ask) =>
      allowance < firstTurn ? 'open' : (walk ??= walkBundles(call, question))(allowance, ask);
  },
};
