// Very many wide entries take seconds to reduce, and a few thousand of them can mostly make any total
// near their mean, or any residue. So a match is first sought with only those left free.

import { Goal } from '../../../assembly/support/contract.js';
import { columnsOf, firstOf } from '../../input/columns.js';
import { least, sumOfProducts, toNumberIfSafe } from '../../support/integers.js';
import { copiesAt, type BigSubset } from '../big-subset.js';
import type { Call } from '../call.js';
import { hasOneTarget, isSized, type Question } from '../question.js';

const MANY_ENTRIES = 2 ** 17;
const FIRST_ENTRIES = 2 ** 13;

/**
 * A question about the first entries, and the copies of later ones that complete its matches. That it has
 * no match proves nothing. Returns nothing for a question of another kind.
 */
export function splitOffFirst(call: Call, question: Question): [Question, BigSubset] | undefined {
  const { goal, columns, modulus } = question;
  const { values, counts } = columns;
  if (values.length < MANY_ENTRIES || goal !== Goal.Any || !hasOneTarget(question)) {
    return undefined;
  }
  const first = {
    ...question,
    columns: columnsOf(
      call,
      firstOf(values, FIRST_ENTRIES),
      counts && firstOf(counts, FIRST_ENTRIES),
    ),
  };
  const filling: BigSubset = { indices: [], counts: [] };
  if (modulus || isSized(question)) return [first, filling];

  const mean = sumOfProducts(call, first.columns.values, first.columns.counts) / 2n;
  let rest = question.low! - mean;
  for (let index = FIRST_ENTRIES; index < values.length; index++) {
    call.spendOps(1);
    const value = BigInt(values[index]);
    const copies = value && least(rest / value, copiesAt(columns, index));
    if (copies <= 0n) continue;
    rest -= copies * value;
    filling.indices.push(index);
    filling.counts.push(toNumberIfSafe(copies));
  }
  return [{ ...first, low: mean + rest, high: mean + rest }, filling];
}
