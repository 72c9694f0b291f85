// Finds for a wide question with too many items for the sweep. None of them proves a "no".

import { columnsOf } from '../../input/columns.js';
import { abs, greatest, keyOf, least, mod } from '../../integers.js';
import { MAX_ITEMS_FOR_ANY } from '../../limits.js';
import { WORD_LIMIT, type Call } from '../call.js';
import { choiceOf } from '../choice.js';
import type { Try } from '../method.js';
import { hasOneTarget, isChoice, isSized, type Answer, type Question } from '../question.js';
import { wideColumns } from './narrow.js';

/** The light copies weigh a little less than the module takes, whatever the rounding of their weights. */
const LIGHT_WEIGHT = WORD_LIMIT * 0.999;

export function byOneOrTwo(call: Call, question: Question): Answer {
  const { goal, low, modulus } = question;
  const { values } = wideColumns(question);
  const isLong = values.length > MAX_ITEMS_FOR_ANY / 2;
  if (!isLong || goal !== 'any' || isSized(question) || !hasOneTarget(question)) return 'open';
  const reduce = (value: bigint): bigint => (modulus ? mod(value, modulus) : value);
  const earlier = new Map<number, number>();
  for (let index = 0; index < values.length; index++) {
    call.spendSteps(4);
    const rest = reduce(low! - values[index]);
    if (rest === 0n) return { indices: [index], counts: [1] };
    const partner = earlier.get(keyOf(rest));
    if (partner !== undefined && reduce(rest - values[partner]) === 0n) {
      return { indices: [partner, index], counts: [1, 1] };
    }
    earlier.set(keyOf(reduce(values[index])), index);
  }
  return 'open';
}

/** Of copies that are bundled by 1, 2, 4, …, how many each entry has in the lightest bundles that fit words. */
function lightCopies(call: Call, weights: number[], counts: bigint[]): number[] {
  const bundles: [weight: number, index: number, copies: number][] = [];
  weights.forEach((weight, index) => {
    for (let left = Number(counts[index]), copies = 1; left > 0; left -= copies, copies *= 2) {
      copies = Math.min(copies, left);
      if (weight * copies > LIGHT_WEIGHT || copies > 2 ** 51) break;
      call.spendSteps(1);
      bundles.push([(weight + 1) * copies, index, copies]);
    }
  });
  bundles.sort((a, b) => {
    call.spendSteps(1 / 4);
    return a[0] - b[0];
  });
  const light = weights.map(() => 0);
  let room = LIGHT_WEIGHT;
  for (const [weight, index, copies] of bundles) if ((room -= weight) > 0) light[index] += copies;
  return light;
}

/** Leaves the module as many of the lightest copies as it takes, and fills greedily with the others. */
export const byLightItems: Try = {
  goals: ['any'],
  onlyAsks: true,
  leastWork: 1e5,
  run(call, question, _, ask) {
    const { values, counts } = wideColumns(question);
    if (question.modulus || isSized(question)) return 'open';
    const weights = values.map((value) => Math.abs(Number(value)));
    const light = lightCopies(call, weights, counts).map(BigInt);
    let [lowest, highest, lightSpan] = [0n, 0n, 0n];
    values.forEach((value, index) => {
      call.spendSteps(3);
      if (value < 0n) lowest += value * counts[index];
      else highest += value * counts[index];
      lightSpan += abs(value) * light[index];
    });
    // From the nearer end, where each copy that is turned over leads towards the range.
    const middle = (question.low! + question.high!) / 2n;
    const fromTop = highest - middle < middle - lowest;
    let rest = (fromTop ? highest - middle : middle - lowest) - lightSpan / 2n;
    let filled = 0n;
    const taken = values.map(() => 0n);
    const heaviestFirst = [...values.keys()].sort((a, b) => {
      call.spendSteps(1 / 4);
      return weights[b] - weights[a];
    });
    for (const index of heaviestFirst) {
      call.spendSteps(5);
      const [value, heavy] = [values[index], counts[index] - light[index]];
      const turned = value && greatest(least(rest / abs(value), heavy), 0n);
      rest -= turned * abs(value);
      taken[index] = value > 0n === fromTop ? heavy - turned : turned;
      filled += taken[index] * value;
    }
    const answer = ask({
      ...question,
      columns: columnsOf(
        values.map((value, index) => light[index] && value),
        light,
      ),
      low: question.low! - filled,
      high: question.high! - filled,
    });
    if (!isChoice(answer)) return 'open';
    answer.indices.forEach((index, at) => (taken[index] += BigInt(answer.counts[at])));
    return choiceOf(taken);
  },
};
