// Counts by the module's dynamic programming, which works modulo one divisor at a time. A long count is put
// together from several (the Chinese remainder theorem).

import { Goal, SHORT_DIVISOR_BITS } from '../../../assembly/support/contract.js';
import { columnsOf } from '../../input/columns.js';
import { bitLength, gcd, invert, least, mapMetered } from '../../support/integers.js';
import { MAX_MODULUS } from '../../support/limits.js';
import { fitsWords, type Call } from '../call.js';
import { estimated, type CompleteMethod } from '../method.js';
import { readCounts, viewCounts } from '../module.js';
import { isSized, type Counts, type Question } from '../question.js';
import { wideColumns } from '../wide/reduce.js';

const SHORT_DIVISOR = /* @__PURE__ */ BigInt(2 ** SHORT_DIVISOR_BITS);
const LONG_DIVISOR = 2n ** 62n;
/** The divisors of a long count lie so near below the greatest that they lack less than this of its bits. */
const BITS_LACKING = 0.1;

/** A ring has no totals that could overflow, so there the table takes any number of copies. */
const takes = (question: Question): boolean =>
  fitsWords(question) || (question.modulus! <= MAX_MODULUS && !isSized(question));

/**
 * Where copies do not fit a word, it loads fewer. Each m more copies add the same to a count modulo m,
 * so m times the divisor add nothing to it modulo the divisor. Each entry keeps a copy, as the module
 * expects.
 */
function load(call: Call, question: Question, divisor: bigint): void {
  if (fitsWords(question)) return void call.load(question);
  const { values, counts } = wideColumns(question);
  const cycle = question.modulus! * divisor;
  call.loadUnreduced({
    ...question,
    columns: columnsOf(
      call,
      values,
      mapMetered(call, counts, (count) => ((count - 1n) % cycle) + 1n),
    ),
  });
}

/** Counts modulo the first divisor are enough, or else those modulo this many below it. */
function planDivisors(call: Call, question: Question): [first: bigint, rounds: number] {
  const { countModulus, modulus } = question;
  let greatest = LONG_DIVISOR;
  let bits = 0;
  if (fitsWords(question)) {
    call.load(question);
    bits = call.instance.exports.mostCountBits();
  } else {
    for (const count of wideColumns(question).counts) {
      bits += bitLength(count);
      if (count >= LONG_DIVISOR / 2n) greatest = LONG_DIVISOR / 2n / modulus!;
    }
  }
  if (bits <= SHORT_DIVISOR_BITS) return [least(SHORT_DIVISOR, greatest), 1];
  if (countModulus && countModulus <= greatest) return [countModulus, 1];
  return [greatest, Math.ceil(bits / (Math.log2(Number(greatest)) - BITS_LACKING))];
}

function countInRounds(call: Call, question: Question, greatest: bigint, rounds: number): Counts {
  const divisors: bigint[] = [];
  const remainders: BigUint64Array[] = [];
  let product = 1n;
  for (let divisor = greatest - 1n; divisors.length < rounds; divisor--) {
    call.spendOps(divisors.length / 4 + 50);
    if (gcd(product, divisor) !== 1n) continue;
    load(call, question, divisor);
    call.instance.exports.countModulo(divisor, divisors.push(divisor) / rounds);
    remainders.push(viewCounts(call.instance).slice());
    product *= divisor;
  }
  // Each is 1 modulo its own divisor, and 0 modulo the others.
  const units = divisors.map((divisor) => {
    call.spendOps(rounds + 50);
    const others = product / divisor;
    return others * invert(others % divisor, divisor);
  });
  return Array.from(remainders[0], (_, index) => {
    let count = 0n;
    units.forEach((unit, round) => {
      call.spendOps(opsToJoin(rounds));
      count += unit * remainders[round][index];
    });
    return count % product || 0n;
  });
}

/** Ops to bring one remainder into a count. */
const opsToJoin = (rounds: number): number => 1 + rounds / 32;

export const byCountTable: CompleteMethod = {
  goals: [Goal.Count, Goal.CountByTotal],
  estimate(call, question) {
    if (!takes(question)) return estimated(call, Infinity);
    const [first, rounds] = planDivisors(call, question);
    load(call, question, first);
    const totals =
      question.goal === Goal.CountByTotal ? Number(question.high! - question.low!) + 1 : 1;
    const joining = (totals + 2) * (rounds - 1) * opsToJoin(rounds) * call.opCost;
    const passes = rounds * call.instance.exports.estimateCountTable(first);
    return estimated(call, passes + joining);
  },
  run(call, question) {
    const [first, rounds] = planDivisors(call, question);
    if (rounds > 1) return countInRounds(call, question, first, rounds);
    load(call, question, first);
    call.instance.exports.countModulo(first, 1);
    return readCounts(call.instance);
  },
};
