// Looks for a match of one or two entries of a reduced question, in one pass with a hash table. It
// proves no "no".

import { Goal, PROMISED_ITEMS_FOR_ANY } from '../../../assembly/support/contract.js';
import { keyOf, mod, times } from '../../support/integers.js';
import type { Call } from '../call.js';
import { hasOneTarget, isSized, Verdict, type Answer, type Question } from '../question.js';
import { isSwitchedOff } from '../switches.js';
import { wideColumns } from '../wide/reduce.js';

/** The table may have a bundle for each entry and this many more, which take 50 MB of the JavaScript heap. */
const MOST_EXTRA_BUNDLES = 2 ** 20;

/**
 * `bundlesAt` gives the numbers of copies to try of an entry: safe integers, from 1 to all that it has.
 * Each turn goes on where the last one stopped. An answer may name an entry twice, and restoring the
 * reduced question adds those up.
 */
export function beginOneOrTwo(
  call: Call,
  question: Question,
  bundlesAt: (index: number) => bigint[],
): (allowance: number) => Answer {
  const { low, modulus } = question;
  const { values, counts } = wideColumns(question);
  const inRing = (value: bigint): bigint => (modulus ? mod(value, modulus) : value);
  /** The bundles so far: the entry and the copies of each, and by the key of a total one that has it. */
  const entries: number[] = [];
  const amounts: number[] = [];
  const earlier = new Map<number, number>();
  let index = 0;
  let isFull = false;
  return (allowance) => {
    const deadline = call.work + allowance;
    for (; index < values.length && !isFull && call.work < deadline; index++) {
      for (const copies of bundlesAt(index)) {
        isFull = entries.length > MOST_EXTRA_BUNDLES + index;
        if (isFull) break;
        call.spendOps(4);
        const total = times(values[index], copies);
        const rest = inRing(low! - total);
        if (rest === 0n) return { indices: [index], counts: [copies] };
        const found = earlier.get(keyOf(rest));
        if (found !== undefined) {
          const partner = entries[found];
          const more = BigInt(amounts[found]);
          const fits = partner < index || more + copies <= counts[index];
          if (fits && inRing(rest - values[partner] * more) === 0n) {
            return { indices: [partner, index], counts: [more, copies] };
          }
        }
        earlier.set(keyOf(inRing(total)), entries.length);
        entries.push(index);
        amounts.push(Number(copies));
      }
    }
    return Verdict.Open;
  };
}

/** With a single copy of each, which takes about as long as reading them. */
export function byOneOrTwo(call: Call, question: Question): Answer {
  const { goal, columns, low, modulus } = question;
  if (isSwitchedOff('wideOneOrTwo')) return Verdict.Open;
  const isLong = columns.values.length > PROMISED_ITEMS_FOR_ANY / 2;
  if (!isLong || goal !== Goal.Any || isSized(question) || !hasOneTarget(question)) {
    return Verdict.Open;
  }
  if (!modulus && Math.abs(Number(low)) > 2 * columns.largest) return Verdict.Open;
  return beginOneOrTwo(call, question, () => [1n])(Infinity);
}
