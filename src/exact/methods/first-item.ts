// A total of 0 from a subset that is not empty, as the usual question about the rest after one item.

import { Goal } from '../../../assembly/support/contract.js';
import { columnsOf } from '../../input/columns.js';
import { mapMetered } from '../../support/integers.js';
import { MAX_MODULUS } from '../../support/limits.js';
import { copiesAt, subsetOf } from '../big-subset.js';
import { ASKING_WORK, UNLIKELY, type Heuristic } from '../method.js';
import { isSubset, isZeroSum, Verdict, type Question } from '../question.js';

/** Entries of which every non-empty subset with the total 0 has one: without a modulus, of one sign. */
function firstItems({ columns: { values }, modulus }: Question): number[] {
  const [gains, losses]: number[][] = [[], []];
  for (let position = 0; position < values.length; position++) {
    if (modulus || values[position] >= 0) gains.push(position);
    if (modulus || values[position] <= 0) losses.push(position);
  }
  return losses.length < gains.length ? losses : gains;
}

/** Whether the total 0 is so near the least or the greatest one that an answer is promised. */
function isNearAnEnd({ columns: { values, counts }, modulus }: Question): boolean {
  let [gains, losses] = [0, 0];
  for (let index = 0; index < values.length; index++) {
    const total = Number(values[index]) * Number(counts?.[index] ?? 1);
    if (total > 0) gains += total;
    else losses -= total;
  }
  return !modulus && Math.min(gains, losses) <= MAX_MODULUS;
}

/** A zero sum that is not empty: takes each entry as the first item. One that leads nowhere is out for good. */
export const byFirstItem: Heuristic = {
  goals: [Goal.Any],
  leastWork: ASKING_WORK,
  onlyAsks: true,
  // In a ring, meeting in the middle and `byLaps` cover much the same subsets.
  share: ({ modulus }) => (modulus ? UNLIKELY : 1),
  keepsPromise: (question) => isZeroSum(question) && isNearAnEnd(question),
  begin(call, question) {
    if (!isZeroSum(question)) return undefined;
    const { columns, maxSize } = question;
    const { values } = columns;
    const counts = mapMetered(call, values, (_, position) => copiesAt(columns, position));
    const firsts = firstItems(question);
    return (_, ask) => {
      for (const first of firsts) {
        if (counts[first] === 0n) continue;
        const others = counts.slice();
        others[first]--;
        const rest = -BigInt(values[first]);
        const sizes = { minSize: 0, maxSize: maxSize - 1 };
        const answer = ask({
          ...question,
          ...sizes,
          columns: columnsOf(call, values, others),
          low: rest,
          high: rest,
        });
        if (answer === Verdict.Open) return answer;
        counts[first] = 0n;
        if (!isSubset(answer)) continue;
        counts.fill(0n)[first] = 1n;
        answer.indices.forEach((position, at) => (counts[position] += BigInt(answer.counts[at])));
        return subsetOf(counts);
      }
      return Verdict.None;
    };
  },
};
