// Under a modulus up to 2^31, the engine of `findSubset` often needs far less than a table.

import { asMultiset } from '../../input/columns.js';
import { readOptions } from '../../input/options.js';
import { mod } from '../../integers.js';
import { MAX_MODULUS } from '../../limits.js';
import type { Modular } from '../../wasm/modular.js';
import { search } from '../../wasm/search.js';
import type { Call } from '../call.js';
import type { Try } from '../method.js';
import { isSized, type Answer, type Question } from '../question.js';

/** It is asked for this many residues of a range, one by one. */
const MOST_STREAMED = 64n;

function stream(call: Call, question: Question, allowance: number): Answer {
  const { columns, low, high, modulus } = question;
  const deadline = call.work + allowance;
  const timeUp = new RangeError('the search has had its share');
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
  const settings = { ...readOptions(undefined), onProgress, maxMemory: call.room };
  try {
    for (let total = low!; total <= high!; total++) {
      const task = { modulus: Number(modulus), target: Number(mod(total, modulus!)) };
      const subset = search(asMultiset(columns), task, settings, true, watch);
      if (subset) return subset;
      call.spendSteps(columns.values.length / 4);
      onProgress();
    }
    return 'none';
  } catch (error) {
    if (error !== timeUp) throw error;
    return 'open';
  }
}

export const byStreaming: Try = {
  goals: ['any'],
  leastWork: 1e6,
  begin(call, question) {
    const { low, high, modulus } = question;
    if (!modulus || modulus > MAX_MODULUS || isSized(question)) return undefined;
    return high! - low! < MOST_STREAMED
      ? (allowance) => stream(call, question, allowance)
      : undefined;
  },
};
