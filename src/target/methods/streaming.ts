// Under a modulus up to 2^31, or one that can be divided down to that, the engine of `findSubset` often
// needs far less than a table.

import { asMultiset, columnsOf } from '../../input/columns.js';
import { readOptions } from '../../input/options.js';
import { floorDivide, gcd, mapSteps, mod } from '../../integers.js';
import { MAX_MODULUS } from '../../limits.js';
import type { Modular } from '../../wasm/modular.js';
import { search } from '../../wasm/search.js';
import { fitsWords, type Call } from '../call.js';
import { UNLIKELY, type Try } from '../method.js';
import { isSized, type Answer, type Question } from '../question.js';

/** It is asked for this many residues of a range, one by one. */
const MOST_STREAMED = 64n;
/** For a divided modulus. With more, the engine would fill large bitsets, where other tries are quicker. */
const DIVIDED_BYTES = 2 ** 24;

function stream(call: Call, question: Question, allowance: number, room: number): Answer {
  const { columns, low, high, modulus } = question;
  const deadline = call.work + allowance;
  const timeUp = new RangeError();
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
  const settings = { ...readOptions(undefined), onProgress, maxMemory: room };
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

/**
 * The same question under a modulus that the engine takes, if a divisor of the modulus and of all values
 * leads to one. Every total is a multiple of that divisor, so no other total of the range can match.
 */
function divideModulus(call: Call, question: Question, modulus: bigint): Question | undefined {
  // A wide question has been divided already.
  if (!fitsWords(question)) return undefined;
  const { values, counts } = question.columns;
  let unit = modulus;
  for (let index = 0; index < values.length; index++) {
    unit = gcd(BigInt(values[index]), unit, call);
    if (modulus / unit > MAX_MODULUS) return undefined;
  }
  const divided = mapSteps(call, values, (value) => BigInt(value) / unit);
  return {
    ...question,
    columns: columnsOf(call, divided, counts),
    low: -floorDivide(-question.low!, unit),
    high: floorDivide(question.high!, unit),
    modulus: modulus / unit,
  };
}

export const byStreaming: Try = {
  goals: ['any'],
  leastWork: 1e6,
  share: ({ modulus }) => (modulus! > MAX_MODULUS ? UNLIKELY : 1),
  begin(call, question) {
    const { modulus } = question;
    if (!modulus || isSized(question)) return undefined;
    const isLarge = modulus > MAX_MODULUS;
    const small = isLarge ? divideModulus(call, question, modulus) : question;
    if (!small || small.high! - small.low! >= MOST_STREAMED) return undefined;
    const mostBytes = isLarge ? DIVIDED_BYTES : Infinity;
    return (allowance) => stream(call, small, allowance, Math.min(call.room, mostBytes));
  },
};
