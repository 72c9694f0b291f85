// Loads a wide question for the method that meets in the middle, with its numbers exact, as
// `assembly/exact/meet-in-middle/numbers.ts` describes them.

import { Goal, MET_COPIES_BITS, MOST_MET_ITEMS } from '../../../assembly/support/contract.js';
import { columnsOf } from '../../input/columns.js';
import {
  abs,
  bitLength,
  least,
  mapMetered,
  mod,
  sumOf,
  sumOfProducts,
} from '../../support/integers.js';
import type { Call } from '../call.js';
import { writeWords } from '../module.js';
import type { Question } from '../question.js';
import { wideColumns } from './reduce.js';

const TOP_BITS = 60;
const LIMB_BITS = 62;
/** Nanoseconds for each part of a number, on average: to cut it in two, or to write it as a limb. */
const SPLIT_COST = 80;
/** More copies or a longer ring than this make no difference to what the module decides. */
const MANY = /* @__PURE__ */ BigInt(2 * 2 ** MET_COPIES_BITS);

export function loadWide(call: Call, question: Question): boolean {
  const { goal, modulus, maxSize } = question;
  const { values, counts } = wideColumns(question);
  const low = question.low!;
  const high = question.high!;
  const aim = goal === Goal.Closest ? question.aim : low;
  const ring = modulus ?? sumOfProducts(call, mapMetered(call, values, abs), counts) + 1n;
  call.spendOps(values.length / 2);
  // One item more tells the module that it does not have them all.
  const copies = counts.slice(0, MOST_MET_ITEMS + 1).map((count) => least(count, MANY));
  call.loadUnreduced({
    ...question,
    columns: columnsOf(call, copies, copies),
    low: 0n,
    high: goal === Goal.CountByTotal ? high - low : 0n,
    aim: 0n,
    modulus: modulus && least(modulus, MANY),
    maxSize: sumOf(counts) > maxSize ? maxSize : Infinity,
  });

  const lowBits = Math.max(bitLength(ring) - TOP_BITS, 0);
  const lowLimbs = Math.ceil(lowBits / LIMB_BITS);
  const limbBits = Math.ceil(lowBits / (lowLimbs || 1));
  const residues = [aim, ...values.slice(0, MOST_MET_ITEMS)].map((value) => mod(value, ring));
  const numbers = [ring, residues[0], aim - low, high - aim, ...residues.slice(1)];
  const limbs: bigint[] = [];
  // By halves, since a shift for each limb would take quadratic time.
  const split = (number: bigint, length: number): void => {
    call.spend(SPLIT_COST);
    const lower = length >> 1;
    if (!lower) return void limbs.push(number);
    split(number >> BigInt(limbBits * lower), length - lower);
    split(BigInt.asUintN(limbBits * lower, number), lower);
  };
  for (const number of numbers) split(number, lowLimbs + 1);
  writeWords(call.instance, call.instance.exports.reserveWide(lowLimbs + 1, limbBits), limbs);
  return true;
}
