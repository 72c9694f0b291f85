// Meets in the middle with two lists (Horowitz and Sahni), for few values under a modulus of up to 2^63.
// The sums of each half are listed in order by merging, and one pass over both lists finds a match.

import { LIST, List } from './list';
import { advance } from './progress';
import { firstAtLeast, mergeMoved } from './sorted-residues';

export const MOST_VALUES: u32 = 44;

export const values = memory.data(MOST_VALUES * sizeof<u64>());
const lowSums = changetype<List<u64>>(memory.data(LIST));
const highSums = changetype<List<u64>>(memory.data(LIST));
const spare = changetype<List<u64>>(memory.data(LIST));

let modulus: u64 = 0;
let chosen: u64 = 0;
let work: f64 = 0;
let expectedWork: f64 = 0;

function noteWork(sums: u32): void {
  work += sums;
  advance(work / expectedWork, sums * 2);
}

/** Lists `start` plus, or with `negate` minus, each subset of values [from, to). */
function listSums(sums: List<u64>, from: u32, to: u32, start: u64, negate: bool): void {
  sums.reset(1 << (to - from));
  spare.reset((1 << (to - from)) >> 1);
  // The lists take turns, so that the last and longest lands in `sums`.
  let current = (to - from) & 1 ? spare : sums;
  current.push(start);
  for (let i = from; i < to; i++) {
    const value = load<u64>(values + i * 8);
    const next = current == sums ? spare : sums;
    mergeMoved<u64>(current, next, negate ? modulus - value : value, modulus);
    current = next;
    noteWork(next.length);
  }
}

/** The least sum from `least` on that is in both lists, or the modulus. */
function firstCommonSum(least: u64): u64 {
  const lowEnd = lowSums.end;
  const highEnd = highSums.end;
  let low = firstAtLeast<u64>(lowSums, least);
  let high = highSums.data;
  while (low < lowEnd && high < highEnd) {
    const a = load<u64>(low);
    const b = load<u64>(high);
    if (a == b) return a;
    low += usize(a < b) << 3;
    high += usize(b < a) << 3;
  }
  return modulus;
}

/** Chooses among values [from, to). With `nonEmpty`, the target is 0. */
function search(from: u32, to: u32, target: u64, nonEmpty: bool): bool {
  if (target == 0 && !nonEmpty) return true;
  if (to - from < 2) {
    if (from == to || load<u64>(values + from * 8) != target) return false;
    chosen |= u64(1) << from;
    return true;
  }
  const middle = (from + to) / 2;
  // A zero sum lies within one half, or else its part in each half is not 0.
  if (nonEmpty && (search(from, middle, 0, true) || search(middle, to, 0, true))) return true;
  listSums(lowSums, from, middle, 0, false);
  listSums(highSums, middle, to, target, true);
  const low = firstCommonSum(u64(nonEmpty));
  if (low == modulus) return false;
  const high = (target + modulus - low) % modulus;
  return search(from, middle, low, false) && search(middle, to, high, false);
}

/** Whether a subset of the first `count` of `values` adds up to the target. */
export function meetInTwoLists(count: u32, newModulus: u64, target: u64, nonEmpty: bool): bool {
  modulus = newModulus;
  chosen = 0;
  work = 0;
  expectedWork = 3 * f64((1 << (count / 2)) + (1 << ((count + 1) / 2)));
  return search(0, count, target, nonEmpty);
}

/** Bit i is set if value i is in the subset that `meetInTwoLists` found. */
export function chosenValues(): u64 {
  return chosen;
}
