// Finds for a wide question with too many items for the sweep. None of them proves a "no".

import { columnsOf, weightOf } from '../../input/columns.js';
import { abs, greatest, least, mod } from '../../integers.js';
import { MAX_ITEMS_FOR_ANY } from '../../limits.js';
import { WORD_LIMIT, type Call } from '../call.js';
import type { Try } from '../method.js';
import {
  hasOneTarget,
  isSized,
  isSubset,
  sizeOf,
  subsetOf,
  type Answer,
  type Question,
} from '../question.js';
import { wideColumns } from './narrow.js';

/** Entries are cut to a number of copies between these. */
const FEWEST_KEPT = 2 ** 16;
const MOST_KEPT = 2 ** 36;
/** Nanoseconds for one step on one entry. */
const STEP_COST = 200;
const LEAST_WORK = 1e5;
const KEY_PRIME = 2n ** 53n - 111n;

export function byOneOrTwo(call: Call, question: Question): Answer {
  const { goal, low, modulus } = question;
  const { values } = wideColumns(question);
  const isLong = values.length > MAX_ITEMS_FOR_ANY / 2;
  if (!isLong || goal !== 'any' || isSized(question) || !hasOneTarget(question)) return 'open';
  // An engine may hash a bigint by its lowest word alone.
  const reduce = (value: bigint): bigint => (modulus ? mod(value, modulus) : value);
  const keyOf = (value: bigint): number => Number(reduce(value) % KEY_PRIME);
  const earlier = new Map<number, number>();
  for (let index = 0; index < values.length; index++) {
    call.spend(STEP_COST * 2);
    const rest = low! - values[index];
    if (reduce(rest) === 0n) return { indices: [index], counts: [1] };
    const partner = earlier.get(keyOf(rest));
    if (partner !== undefined && reduce(rest - values[partner]) === 0n) {
      return { indices: [partner, index], counts: [1, 1] };
    }
    earlier.set(keyOf(values[index]), index);
  }
  return 'open';
}

/** The same question with as many copies of each entry as fit words, if that cuts some. */
export function cutCopies(question: Question): [cut: Question, mostCopies: number] | undefined {
  const { values, counts } = wideColumns(question);
  const cutTo = (most: number): bigint[] => counts.map((count) => least(count, BigInt(most)));
  let most = FEWEST_KEPT;
  if (counts.every((count) => count <= most)) return undefined;
  while (most < MOST_KEPT && weightOf(values, cutTo(most * 32)) < WORD_LIMIT) most *= 32;
  if (counts.every((count) => count <= most)) return undefined;
  return [{ ...question, columns: columnsOf(values, cutTo(most)) }, most];
}

/** For copies without end. A smallest match of the rest is one of all, if no cut could touch its size. */
export const withFewerCopies: Try = {
  goals: ['any', 'smallest'],
  delegates: true,
  leastWork: LEAST_WORK,
  run(call, question, allowance) {
    const [cut, mostCopies = 0] = cutCopies(question) ?? [];
    const answer = cut ? call.solve(call, cut, allowance) : 'open';
    return isSubset(answer) && (question.goal === 'any' || sizeOf(answer) <= mostCopies)
      ? answer
      : 'open';
  },
};

/** Leaves the module as many of the lightest items as it takes, and fills greedily with the others. */
export const byLightItems: Try = {
  goals: ['any'],
  leastWork: LEAST_WORK,
  run(call, question, allowance) {
    const { values, counts } = wideColumns(question);
    if (question.modulus || isSized(question) || values.length <= MAX_ITEMS_FOR_ANY) return 'open';
    const weights = values.map((value) => Math.abs(Number(value)));
    const heavy = [...values.keys()].sort((a, b) => {
      call.spend(STEP_COST / 4);
      return weights[b] - weights[a];
    });
    const free = values.map(() => 0n);
    let twiceMiddle = 0n;
    for (let room = BigInt(WORD_LIMIT / 2); heavy.length > 0;) {
      const index = heavy[heavy.length - 1];
      room -= (abs(values[index]) + 1n) * counts[index];
      if (room < 0n) break;
      free[index] = counts[heavy.pop()!];
      twiceMiddle += values[index] * counts[index];
    }
    const taken = values.map(() => 0n);
    let filled = 0n;
    for (const index of heavy) {
      call.spend(STEP_COST * 4);
      const rest = (question.low! + question.high! - twiceMiddle) / 2n - filled;
      taken[index] = greatest(0n, least(rest / values[index], counts[index]));
      filled += taken[index] * values[index];
    }
    const light = values.map((value, index) => free[index] && value);
    const range = { low: question.low! - filled, high: question.high! - filled };
    const answer = call.solve(
      call,
      { ...question, ...range, columns: columnsOf(light, free) },
      allowance,
    );
    if (!isSubset(answer)) return 'open';
    answer.indices.forEach((index, at) => (taken[index] = BigInt(answer.counts[at])));
    return subsetOf(taken);
  },
};
