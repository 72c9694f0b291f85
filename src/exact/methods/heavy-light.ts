// Heuristics for a long wide list: they choose among the heavy items first, and ask the light ones, which fit
// the module, for the rest. Only the search among heavy items proves a "no".

import { Goal } from '../../../assembly/support/contract.js';
import { columnsOf, type Columns } from '../../input/columns.js';
import { greatest, least, mapMetered, sumOfProducts, times } from '../../support/integers.js';
import { countBundles, subsetOf, type BigSubset } from '../big-subset.js';
import { WORD_LIMIT, type Call } from '../call.js';
import type { Ask, Heuristic, Turn } from '../method.js';
import { isSized, isSubset, Verdict, type Question } from '../question.js';
import { isSwitchedOff } from '../switches.js';
import { hasBothSigns, restOf, wideColumns } from '../wide/reduce.js';

/** The light copies weigh half of what the module takes. Each further large value makes their question harder. */
const LIGHT_WEIGHT = WORD_LIMIT / 2;
/**
 * After so few light bundles a gap is mere chance, and the search among the others is nearly the whole
 * question.
 */
const FEW_LIGHT = 16;

interface Split {
  /** How many copies of each entry are light. */
  light: bigint[];
  /** Those copies, as the items of a question. */
  columns: Columns;
  /** The entries that have other copies too, the heaviest first. None has the value 0. */
  heavy: number[];
  /** Whether each of those entries outweighs all the light copies together. */
  hasGap: boolean;
}

/** Chooses how many heavy copies of each entry to take, or else gives the heuristic's answer. */
type Fill = (ask: Ask) => bigint[] | Verdict;

/**
 * How many copies of each entry are light. They come in bundles of 1, 2, 4, … copies, the lightest bundle
 * first, while they fit. With `isWhole` they come entry by entry, the least value first, and also end at a
 * gap: before a value above their total.
 */
function lightCopies(call: Call, weights: number[], counts: bigint[], isWhole: boolean): number[] {
  const bundles: [rank: number, index: number, copies: number][] = [];
  weights.forEach((weight, index) => {
    call.spendOps(1 / 2);
    let left = Number(counts[index]);
    const first = isWhole ? left : 1;
    for (let copies = first; left > 0; left -= copies, copies *= 2) {
      copies = Math.min(copies, left);
      const rank = (weight * copies) / first;
      if (rank > LIGHT_WEIGHT || copies > 2 ** 51) break;
      call.spendOps(1 / 2);
      bundles.push([rank, index, copies]);
    }
  });
  bundles.sort((a, b) => {
    call.spendOps(1 / 4);
    return a[0] - b[0];
  });
  const light = weights.map(() => 0);
  let total = 0;
  // About how many bundles the light copies make.
  let taken = 0;
  for (const [rank, index, copies] of bundles) {
    if (isWhole && taken > FEW_LIGHT && rank > total) break;
    taken += Math.log2(copies + 1);
    total += (weights[index] + 1) * copies;
    if (total < LIGHT_WEIGHT) light[index] += copies;
  }
  return light;
}

function splitByWeight(call: Call, question: Question, isWhole: boolean): Split {
  const { values, counts } = wideColumns(question);
  const weights = mapMetered(call, values, (value) => Math.abs(Number(value)));
  const light = mapMetered(call, lightCopies(call, weights, counts, isWhole), (copies) =>
    copies ? BigInt(copies) : 0n,
  );
  const lightValues = mapMetered(call, values, (value, index) => light[index] && value);
  const columns = columnsOf(call, lightValues, light);
  const heavy: number[] = [];
  for (let index = 0; index < values.length; index++) {
    if (weights[index] && counts[index] !== light[index]) heavy.push(index);
  }
  heavy.sort((a, b) => {
    call.spendOps(1 / 4);
    return weights[b] - weights[a];
  });
  return { light, columns, heavy, hasGap: heavy.every((index) => weights[index] > columns.weight) };
}

/**
 * How many of each entry's heavy copies to take, so that the light ones are left about their mean
 * total. It takes as many as fit, which makes a small subset. If it `isBalanced`, it leaves all the
 * lighter copies about their mean total instead, so it may pass the target and come back.
 */
function fillGreedily(
  call: Call,
  question: Question,
  { light, heavy }: Split,
  isBalanced = false,
): bigint[] {
  const { values, counts } = wideColumns(question);
  const taken = mapMetered(call, values, () => 0n);
  let rest =
    (question.low! + question.high! - sumOfProducts(call, values, isBalanced ? counts : light)) /
    2n;
  for (const index of heavy) {
    call.spendOps(4);
    const value = values[index];
    const most = counts[index] - light[index];
    // The rest has counted this entry at its mean. Half a value more rounds to the nearest number of copies.
    if (isBalanced) rest += times(value, most) / 2n;
    const copies = (isBalanced ? rest + value / 2n : rest) / value;
    if (copies <= 0n) continue;
    taken[index] = least(copies, most);
    rest -= times(value, taken[index]);
  }
  return taken;
}

function addMatch(taken: bigint[], { indices, counts }: BigSubset): bigint[] {
  indices.forEach((index, at) => (taken[index] += BigInt(counts[at])));
  return taken;
}

/**
 * Asks for heavy copies whose total is near enough for the light ones to make up the rest. Every light total
 * lies from `leastLight` to `mostLight`. So if this has no match, the question has none.
 */
function searchHeavy(call: Call, question: Question, { light }: Split, ask: Ask): ReturnType<Fill> {
  const { values, counts } = wideColumns(question);
  const positives = mapMetered(call, values, (value) => greatest(value, 0n));
  const mostLight = sumOfProducts(call, positives, light);
  const leastLight = sumOfProducts(call, values, light) - mostLight;
  const heavy = mapMetered(call, values, (_, index) => counts[index] - light[index]);
  const match = ask({
    ...question,
    columns: columnsOf(call, values, heavy),
    low: question.low! - mostLight,
    high: question.high! - leastLight,
  });
  if (!isSubset(match)) return match;
  const nothing = mapMetered(call, values, () => 0n);
  return addMatch(nothing, match);
}

/** After each fill, asks the light copies for the rest. A fill whose rest they cannot make is dropped. */
function completing(call: Call, question: Question, { columns }: Split, fills: Set<Fill>): Turn {
  return (_, ask) => {
    for (const fill of fills) {
      const taken = fill(ask);
      if (typeof taken !== 'object') return taken;
      const answer = ask(restOf(call, question, taken, columns));
      if (isSubset(answer)) return subsetOf(addMatch(taken, answer));
      if (answer === Verdict.None) fills.delete(fill);
    }
    return Verdict.Open;
  };
}

/** A few light copies each of many entries make the most distinct totals. That suits values of one width. */
export const byLightBundles: Heuristic = {
  goals: [Goal.Any],
  leastWork: 1e5,
  entryOps: 7,
  begin(call, question) {
    const { values } = wideColumns(question);
    if (question.modulus || isSized(question)) return undefined;
    const split = splitByWeight(call, question, false);
    const fills = new Set<Fill>([() => fillGreedily(call, question, split)]);
    if (hasBothSigns(values) && !isSwitchedOff('balancedFill')) {
      fills.add(() => fillGreedily(call, question, split, true));
    }
    return completing(call, question, split, fills);
  },
};

/** Whole light entries make totals without gaps. That suits values of two widths. */
export const byLightEntries: Heuristic = {
  goals: [Goal.Any],
  leastWork: 1e5,
  entryOps: 7,
  begin(call, question) {
    const { counts } = wideColumns(question);
    if (question.modulus || isSized(question)) return undefined;
    const split = splitByWeight(call, question, true);
    // Then the split by bundles is the same, and its heuristic has had its turn.
    if (!split.hasGap && counts.every((count) => count < 2n)) return undefined;
    const fills = new Set<Fill>([() => fillGreedily(call, question, split)]);
    if (split.hasGap && countBundles(call, split.columns) > FEW_LIGHT) {
      fills.add((ask) => searchHeavy(call, question, split, ask));
    }
    return completing(call, question, split, fills);
  },
};
