// Finds a subset of a long wide list among the differences of its neighbours. It proves no "no".

import { Goal } from '../../../assembly/support/contract.js';
import { columnsOf } from '../../input/columns.js';
import { abs, mapMetered, sumOf } from '../../support/integers.js';
import { subsetOf } from '../big-subset.js';
import { heaviestFirst } from '../groups.js';
import type { Heuristic } from '../method.js';
import { isSized, isSubset, Verdict } from '../question.js';
import { restOf, wideColumns } from '../wide/reduce.js';

/** With fewer entries, their differences are too few to be likely to have a match. */
const FEWEST_PAIRED = 112;

/**
 * Pairs neighbours by weight. To take one of a pair is to take the lighter, and perhaps their difference
 * as well. That leaves half as many items, which are far lighter (Karmarkar and Karp). It uses one copy of
 * each entry, and counts totals from the least, so to choose a negative item is to leave it out.
 */
export const byDifferences: Heuristic = {
  goals: [Goal.Any],
  leastWork: 1e5,
  entryOps: 3,
  begin(call, question) {
    const { values } = wideColumns(question);
    if (question.modulus || isSized(question) || values.length < FEWEST_PAIRED) return undefined;
    const items = heaviestFirst(
      call,
      mapMetered(call, values, (value, index) => ({ value, index })),
    );
    const taken = mapMetered(call, values, (value): bigint => (value < 0n ? 1n : 0n));
    const choose = (at: number): bigint => (taken[items[at].index] ^= 1n);
    const differences: bigint[] = [];
    const heavier: number[] = [];
    // Twice the way from the mean of all totals to the aim. Whole pairs are taken or left to shorten it.
    let excess = question.low! + question.high! - sumOf(values);
    for (let at = 0; at + 1 < items.length; at += 2) {
      call.spendOps(8);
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
    const rest = restOf(call, question, taken, columnsOf(call, differences));
    return (_, ask) => {
      const answer = ask(rest);
      if (!isSubset(answer)) return Verdict.Open;
      for (const index of answer.indices) {
        choose(heavier[index]);
        choose(heavier[index] + 1);
      }
      return subsetOf(taken);
    };
  },
};
