// Counts by subtraction: the matches are those of an easier question, less those that it has too many.

import { Goal } from '../../../assembly/support/contract.js';
import { columnsOf, type Columns } from '../../input/columns.js';
import { mapMetered, productOf, sumOfProducts } from '../../support/integers.js';
import type { Call } from '../call.js';
import { ASKING_WORK, type Heuristic, type Turn } from '../method.js';
import {
  countsOf,
  hasOneTarget,
  isSized,
  Verdict,
  type Answer,
  type Counts,
  type Question,
} from '../question.js';

/**
 * The counts of the first part, less those of the others. The first is asked last, since it is the
 * least likely to depend on heuristics, which get only what is left of the allowance. `countFirst` may
 * stand in for asking it.
 */
export function subtracting(
  call: Call,
  question: Question,
  parts: Question[],
  countFirst?: () => Counts,
): Turn {
  const answers = parts.map((): Answer => Verdict.Open);
  return (_, ask) => {
    const askUpTo = (at: number): boolean => {
      if (at < 0) return true;
      const askOthers = (): boolean => askUpTo(at - 1);
      if (answers[at] === Verdict.Open) {
        answers[at] = at === 0 && countFirst ? countFirst() : ask(parts[at], askOthers);
      }
      return answers[at] !== Verdict.Open && askOthers();
    };
    if (!askUpTo(parts.length - 1)) return Verdict.Open;
    return answers
      .map((answer) => countsOf(question, answer))
      .reduce((rest, less) =>
        rest.map((count, index) => {
          call.spendOps(1);
          return count - less[index] || 0n;
        }),
      );
  };
}

/** Whatever their size. */
function countEverySubset(call: Call, { values, counts }: Columns): bigint {
  if (!counts) return 1n << BigInt(values.length);
  const choices = mapMetered(call, counts, (count) => BigInt(count) + 1n);
  return productOf(choices, call);
}

/** A range across the middle of the totals has every subset, less those on either side of it. */
export const byOutside: Heuristic = {
  goals: [Goal.Count],
  leastWork: ASKING_WORK,
  onlyAsks: true,
  keepsPromise: () => true,
  begin(call, question) {
    const { columns, low, high, modulus } = question;
    if (modulus || hasOneTarget(question)) return undefined;
    const twiceMean = sumOfProducts(call, columns.values, columns.counts);
    if (low !== undefined && 2n * low > twiceMean) return undefined;
    if (high !== undefined && 2n * high < twiceMean) return undefined;
    // If all values are 0, every subset matches.
    const zeros = columnsOf(call, new Float64Array(columns.values.length), columns.counts);
    const parts: Question[] = [{ ...question, columns: zeros, low: 0n, high: 0n }];
    if (low !== undefined) parts.push({ ...question, low: undefined, high: low - 1n });
    if (high !== undefined) parts.push({ ...question, low: high + 1n, high: undefined });
    const countEvery = (): Counts => [countEverySubset(call, columns)];
    return subtracting(call, question, parts, isSized(question) ? undefined : countEvery);
  },
};
