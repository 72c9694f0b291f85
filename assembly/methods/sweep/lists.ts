// The sums of four parts of the operands. Each half of them has a long inner list, in ascending
// order, and a short outer one. The right half counts downwards.

import { Goal, problem } from '../../problem/problem';
import { LIST, List } from '../../support/list';
import { advance } from '../../support/progress';
import { addKeyed, Keyed, sortKeyed } from '../../support/sort';
import { combineModulo, copy, format } from './numbers';
import { Given, numberAt, operands } from './operands';

/** A longer inner list makes the tournament shallower, until it leaves the cache. */
const LONGEST_INNER = 262_144.0;
/** Listing a sum costs about as much as one more game does for this many keys. */
const KEYS_PER_SUM = 32.0;

/** A number follows it. */
@final
@unmanaged
export class Sum {
  /** 0 unless sizes matter. */
  size: u32;
  choice: u32;

  @inline get number(): usize {
    return changetype<usize>(this) + offsetof<Sum>();
  }
}

/** For each list: how many sums it would have, then where it begins and ends. */
const lengths = memory.data(4 * sizeof<f64>(), 8);
const bounds = memory.data(8 * sizeof<usize>());
const sums = changetype<List<u8>>(memory.data(LIST));
const unsorted = changetype<List<u8>>(memory.data(LIST));
const order = changetype<List<Keyed>>(memory.data(LIST));

export function sumBytes(): u32 {
  return offsetof<Sum>() + format.bytes;
}

export function lengthOf(list: u32): f64 {
  return load<f64>(lengths + list * 8);
}

export function startOf(list: u32): usize {
  return load<usize>(bounds + list * 8);
}

export function endOf(list: u32): usize {
  return load<usize>(bounds + list * 8, 4);
}

export function sizesMatter(): bool {
  return problem.sized || problem.goal == Goal.Smallest;
}

/** Deals each operand to the shorter half, and there to the inner list while that has room. */
export function deal(): void {
  let all = 1.0;
  for (let i: u32 = 0; i < operands.length; i++) all *= operands.at(i).choices;
  const longestInner = min(max(sqrt(all) / KEYS_PER_SUM, sqrt(sqrt(all))), LONGEST_INNER);
  for (let list: u32 = 0; list < 4; list++) store<f64>(lengths + list * 8, 1);
  for (let i: u32 = 0; i < operands.length; i++) {
    const operand = operands.at(i);
    const inner: u32 = lengthOf(0) * lengthOf(1) <= lengthOf(2) * lengthOf(3) ? 0 : 2;
    const full = lengthOf(inner) * operand.choices > longestInner;
    operand.list = inner + u32(full && lengthOf(inner) > lengthOf(inner + 1));
    store<f64>(lengths + operand.list * 8, lengthOf(operand.list) * operand.choices);
  }
}

/** Lists `seed` plus or minus each subset that is within `maxSize`. Returns where they end. */
function listSums(list: u32, first: usize, seed: usize): usize {
  const bytes = sumBytes();
  const period = numberAt(Given.Period);
  store<u64>(first, 0);
  copy(changetype<Sum>(first).number, seed);
  let end = first + bytes;
  for (let i: u32 = 0, digit: u32 = 1; i < operands.length; i++) {
    const operand = operands.at(i);
    if (operand.list != list) continue;
    const value = numberAt(Given.FirstValue + i);
    const size = sizesMatter() ? operand.copies : 0;
    // Each new sum is an earlier one with the operand once more.
    for (let at = first; at < end; at += bytes) {
      const earlier = changetype<Sum>(at);
      if (earlier.choice / digit == operand.choices - 1) break;
      if (size + earlier.size > problem.maxSize) continue;
      const sum = changetype<Sum>(end);
      sum.size = earlier.size + u32(size);
      sum.choice = earlier.choice + digit;
      combineModulo(sum.number, earlier.number, value, list < 2 ? 1 : -1, period);
      end += bytes;
    }
    digit *= operand.choices;
  }
  return end;
}

/** Copies the sums in [first, end) to `to` in ascending order: a stable sort by each limb in turn. */
function sortSums(first: usize, end: usize, to: usize): void {
  const bytes = sumBytes();
  order.reset(u32((end - first) / bytes));
  for (let at = first; at < end; at += bytes) addKeyed(order, 0, at);
  for (let limb = bytes - 8; limb; limb -= 8) {
    for (let i: u32 = 0; i < order.length; i++) {
      order.at(i).key = load<u64>(usize(order.at(i).payload) + limb);
    }
    sortKeyed(order);
  }
  for (let i: u32 = 0; i < order.length; i++, to += bytes) {
    const sum = changetype<Sum>(usize(order.at(i).payload));
    store<u64>(to, load<u64>(changetype<usize>(sum)));
    copy(changetype<Sum>(to).number, sum.number);
  }
}

/** After `deal`. The outer lists begin from the seeds, and the inner ones from `zero`. */
export function makeLists(zero: usize, leftSeed: usize, rightSeed: usize): void {
  const bytes = sumBytes();
  let next = sums.reset(u32(lengthOf(0) + lengthOf(1) + lengthOf(2) + lengthOf(3)) * bytes);
  unsorted.reset(u32(max(lengthOf(0), lengthOf(2))) * bytes);
  for (let list: u32 = 0; list < 4; list++) {
    store<usize>(bounds + list * 8, next);
    if (list & 1) {
      next = listSums(list, next, list < 2 ? leftSeed : rightSeed);
    } else {
      const end = listSums(list, unsorted.data, zero);
      sortSums(unsorted.data, end, next);
      next += end - unsorted.data;
    }
    store<usize>(bounds + list * 8, next, 4);
    advance(0, u32(lengthOf(list)) * bytes);
  }
}
