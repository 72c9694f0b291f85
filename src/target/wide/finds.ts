// Finds for a wide question with too many items for the sweep. Only the search among heavy items proves a "no".

import { columnsOf } from '../../input/columns.js';
import { abs, greatest, least, mapSteps } from '../../integers.js';
import { WORD_LIMIT, type Call } from '../call.js';
import { choiceOf, type Choice } from '../choice.js';
import { heaviestFirst } from '../lots.js';
import type { Try } from '../method.js';
import { isChoice, isSized, type Question } from '../question.js';
import { sumOfProducts, wideColumns } from './narrow.js';

/** The light copies weigh half of what the module takes. Each further large value makes their question harder. */
const LIGHT_WEIGHT = WORD_LIMIT / 2;
/** With fewer entries, their differences are too few to be likely to have a match. */
const FEWEST_PAIRED = 112;
/** Among up to this many choices of heavy copies, a search is quick, and likely to find the one that fits. */
const MOST_SEARCHED = 2 ** 32;

/** How the heavy copies are chosen: greedily from 0 or from an end of the totals, or by a search. */
type Start = 'zero' | 'bottom' | 'top' | 'search';

/**
 * How many copies of each entry are light. They come in bundles of 1, 2, 4, … copies, the lightest bundle
 * first, while they fit. With `isWhole` they come entry by entry, the least value first.
 */
function lightCopies(call: Call, weights: number[], counts: bigint[], isWhole: boolean): number[] {
  const bundles: [rank: number, index: number, copies: number][] = [];
  weights.forEach((weight, index) => {
    call.spendSteps(1 / 2);
    let left = Number(counts[index]);
    const first = isWhole ? left : 1;
    for (let copies = first; left > 0; left -= copies, copies *= 2) {
      copies = Math.min(copies, left);
      const rank = (weight * copies) / first;
      if (rank > LIGHT_WEIGHT || copies > 2 ** 51) break;
      call.spendSteps(1 / 2);
      bundles.push([rank, index, copies]);
    }
  });
  bundles.sort((a, b) => {
    call.spendSteps(1 / 4);
    return a[0] - b[0];
  });
  const light = weights.map(() => 0);
  let room = LIGHT_WEIGHT;
  for (const [, index, copies] of bundles) {
    room -= (weights[index] + 1) * copies;
    if (room > 0) light[index] += copies;
  }
  return light;
}

/**
 * How many of each entry's heavy copies to take, for a total near `aim`.
 * From the bottom or the top it begins with all those of one sign, and from 0 with none.
 * `heavy` lists the entries that have such copies, the heaviest first, and no zero.
 */
function fillGreedily(
  call: Call,
  question: Question,
  light: bigint[],
  heavy: number[],
  aim: bigint,
  start: Start,
): bigint[] {
  const { values, counts } = wideColumns(question);
  const taken = mapSteps(call, values, (value, index) =>
    start === (value > 0n ? 'top' : 'bottom') ? counts[index] - light[index] : 0n,
  );
  let rest = aim - sumOfProducts(call, values, taken);
  for (const index of heavy) {
    call.spendSteps(4);
    const value = values[index];
    const change = rest / value;
    if (!change) continue;
    const before = taken[index];
    taken[index] = greatest(least(before + change, counts[index] - light[index]), 0n);
    rest -= (taken[index] - before) * value;
  }
  return taken;
}

function hasFewHeavyChoices(heavy: number[], counts: bigint[], light: bigint[]): boolean {
  let choices = 1;
  for (const index of heavy) {
    choices *= Number(counts[index] - light[index]) + 1;
    if (choices > MOST_SEARCHED) return false;
  }
  return true;
}

/**
 * Asks for heavy copies whose total is near enough for the light ones to make up the rest. Every light total
 * lies from `leastLight` to `mostLight`. So if this has no match, the question has none.
 */
function heavyQuestion(call: Call, question: Question, light: bigint[]): Question {
  const { values, counts } = wideColumns(question);
  const positives = mapSteps(call, values, (value) => greatest(value, 0n));
  const mostLight = sumOfProducts(call, positives, light);
  const leastLight = sumOfProducts(call, values, light) - mostLight;
  const heavy = mapSteps(call, values, (_, index) => counts[index] - light[index]);
  return {
    ...question,
    columns: columnsOf(call, values, heavy),
    low: question.low! - mostLight,
    high: question.high! - leastLight,
  };
}

function addMatch(taken: bigint[], { indices, counts }: Choice): bigint[] {
  indices.forEach((index, at) => (taken[index] += BigInt(counts[at])));
  return taken;
}

/** Chooses among the heavy copies first, and leaves the module as many of the lightest as it takes. */
const byLightItems = (isWhole: boolean): Try => ({
  goals: ['any'],
  leastWork: 1e5,
  entrySteps: 7,
  begin(call, question) {
    const { values, counts } = wideColumns(question);
    if (question.modulus || isSized(question)) return undefined;
    // With one copy of each entry, both ways give the same light items.
    if (isWhole && counts.every((count) => count < 2n)) return undefined;
    const weights = mapSteps(call, values, (value) => Math.abs(Number(value)));
    const light = mapSteps(call, lightCopies(call, weights, counts, isWhole), (copies) =>
      copies ? BigInt(copies) : 0n,
    );
    const columns = columnsOf(
      call,
      mapSteps(call, values, (value, index) => light[index] && value),
      light,
    );
    const heavy: number[] = [];
    for (let index = 0; index < values.length; index++) {
      if (weights[index] && counts[index] !== light[index]) heavy.push(index);
    }
    heavy.sort((a, b) => {
      call.spendSteps(1 / 4);
      return weights[b] - weights[a];
    });
    const twiceMiddle = question.low! + question.high!;
    // Heavy copies with this total leave the light ones their mean total.
    const aim = (twiceMiddle - sumOfProducts(call, values, light)) / 2n;
    const starts = new Set<Start>(['zero']);
    if (twiceMiddle > sumOfProducts(call, values, counts)) starts.add('top');
    else if (values.some((value) => value < 0n)) starts.add('bottom');
    // Without light copies, the search would be this very question.
    if (columns.largest && hasFewHeavyChoices(heavy, counts, light)) starts.add('search');
    return (_, ask) => {
      for (const start of starts) {
        let taken: bigint[];
        if (start === 'search') {
          const match = ask(heavyQuestion(call, question, light));
          if (!isChoice(match)) return match;
          taken = addMatch(
            mapSteps(call, values, () => 0n),
            match,
          );
        } else taken = fillGreedily(call, question, light, heavy, aim, start);
        const filled = sumOfProducts(call, values, taken);
        const answer = ask({
          ...question,
          columns,
          low: question.low! - filled,
          high: question.high! - filled,
        });
        if (isChoice(answer)) return choiceOf(addMatch(taken, answer));
        if (answer === 'none') starts.delete(start);
      }
      return 'open';
    };
  },
});

/** A few copies each of many entries make the most distinct totals. That suits values of one width. */
export const byLightBundles = /* @__PURE__ */ byLightItems(false);
/** This settles all the copies of the greatest values. That suits a few large values among small ones. */
export const byLightEntries = /* @__PURE__ */ byLightItems(true);

/**
 * Pairs neighbours by weight. To take one of a pair is to take the lighter, and perhaps their difference
 * as well. That leaves half as many items, which are far lighter (Karmarkar and Karp). It uses one copy of
 * each entry, and counts totals from the least, so to choose a negative item is to leave it out.
 */
export const byDifferences: Try = {
  goals: ['any'],
  leastWork: 1e5,
  entrySteps: 3,
  begin(call, question) {
    const { values } = wideColumns(question);
    if (question.modulus || isSized(question) || values.length < FEWEST_PAIRED) return undefined;
    const items = heaviestFirst(
      call,
      mapSteps(call, values, (value, index) => ({ value, index })),
    );
    const taken = mapSteps(call, values, (value): bigint => (value < 0n ? 1n : 0n));
    const choose = (at: number): bigint => (taken[items[at].index] ^= 1n);
    const differences: bigint[] = [];
    const heavier: number[] = [];
    // Twice the way from the mean of all totals to the aim. Whole pairs are taken or left to shorten it.
    let excess = question.low! + question.high! - values.reduce((sum, value) => sum + value);
    for (let at = 0; at + 1 < items.length; at += 2) {
      call.spendSteps(8);
      const [heavy, light] = [abs(items[at].value), abs(items[at + 1].value)];
      if (excess <= -heavy - light) {
        excess += heavy + light;
        continue;
      }
      choose(at + 1);
      if (excess >= heavy + light) {
        excess -= heavy + light;
        choose(at);
      } else {
        differences.push(heavy - light);
        heavier.push(at);
      }
    }
    const filled = sumOfProducts(call, values, taken);
    const rest: Question = {
      ...question,
      columns: columnsOf(call, differences),
      low: question.low! - filled,
      high: question.high! - filled,
    };
    return (_, ask) => {
      const answer = ask(rest);
      if (!isChoice(answer)) return 'open';
      for (const index of answer.indices) {
        choose(heavier[index]);
        choose(heavier[index] + 1);
      }
      return choiceOf(taken);
    };
  },
};
