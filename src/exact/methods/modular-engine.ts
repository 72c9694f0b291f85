// Under a modulus up to 2^31, or one that can be divided down to that, the engine of `findSubset` often
// needs far less than a table.

import { Goal } from '../../../assembly/support/contract.js';
import { asMultiset } from '../../input/columns.js';
import { readOptions } from '../../input/options.js';
import type { Modular } from '../../modular/module.js';
import { search } from '../../modular/search.js';
import { mod } from '../../support/integers.js';
import { MAX_MODULUS } from '../../support/limits.js';
import { fitsWords, type Call } from '../call.js';
import { UNLIKELY, type Heuristic } from '../method.js';
import { isSized, Verdict, type Answer, type Question } from '../question.js';
import { reduceQuestion } from '../wide/reduce.js';

/** It is asked for this many residues of a range, one by one. */
const MOST_RESIDUES = 64n;
/**
 * For a modulus that had to be reduced. With more, the engine would fill large bitsets, where other
 * heuristics are quicker.
 */
const REDUCED_BYTES = 2 ** 24;
/** To reduce more entries takes longer than the heuristics that answer most long lists. */
const MOST_REDUCED = 1024;

const engineTakes = ({ low, high, modulus }: Question): boolean =>
  modulus !== undefined && modulus <= MAX_MODULUS && high! - low! < MOST_RESIDUES;

function askEngine(call: Call, question: Question, allowance: number, mostBytes: number): Answer {
  const { columns, low, high, modulus } = question;
  const deadline = call.work + allowance;
  const timeUp = new RangeError('the time is up');
  let noteWork = (): void => undefined;
  const watch = ({ exports }: Modular): void => {
    let noted = exports.workDone();
    noteWork = () => call.spend(-noted + (noted = exports.workDone()));
  };
  const onProgress = (): void => {
    noteWork();
    call.controls.onProgress?.(0);
    if (call.work > deadline) throw timeUp;
  };
  const settings = {
    ...readOptions(undefined),
    onProgress,
    maxMemory: Math.min(call.room, mostBytes),
  };
  try {
    for (let total = low!; total <= high!; total++) {
      const task = { modulus: Number(modulus), target: Number(mod(total, modulus!)) };
      const subset = search(asMultiset(columns), task, settings, true, watch);
      if (subset) return subset;
      call.spendOps(columns.values.length / 4);
      onProgress();
    }
    return Verdict.None;
  } catch (error) {
    if (error !== timeUp) throw error;
    return Verdict.Open;
  }
}

export const byModularEngine: Heuristic = {
  goals: [Goal.Any],
  leastWork: 1e6,
  share: ({ modulus }) => (modulus! > MAX_MODULUS ? UNLIKELY : 1),
  begin(call, question) {
    const { columns, modulus } = question;
    if (!modulus || isSized(question)) return undefined;
    if (engineTakes(question)) return (allowance) => askEngine(call, question, allowance, Infinity);
    if (modulus <= MAX_MODULUS) return undefined;
    // Reducing divides the modulus by its gcd with all values. A wide question has had that already.
    if (!fitsWords(question) || columns.values.length > MOST_REDUCED) return undefined;
    const reduced = reduceQuestion(call, question);
    if (!reduced || !engineTakes(reduced.question)) return undefined;
    return (allowance) =>
      reduced.restore(askEngine(call, reduced.question, allowance, REDUCED_BYTES));
  },
};
