// A question about one target, as every method reads it: items, a range of totals, and sizes.
//
// No total, modulus or number of copies reaches 2^61, so a sum of a few of them fits a word.

import { floorDivide } from '../../support/arithmetic';
import { Goal, TOTAL_BITS } from '../../support/contract';
import { LIST, List } from '../../support/list';

export const WORD_LIMIT = f64(i64(1) << TOTAL_BITS);

@final
@unmanaged
export class Item {
  value: i64;
  copies: i64;
  /** Of its entry in the input. */
  position: u32;
  /** Its copies are in the subset by default, and to choose one is to leave it out. */
  flipped: bool;
}

@final
@unmanaged
class Problem {
  goal: Goal;
  /** A match has a total from `low` to `high`, plus any multiple of `modulus`. */
  low: i64;
  high: i64;
  /** 0 for exact totals, and otherwise above the width. */
  modulus: i64;
  /** The total that is wanted most. The next lies in this direction from it, which is 1 or -1. */
  aim: i64;
  direction: i64;
  /** 0 unless it leaves some match out. */
  minSize: i64;
  maxSize: i64;
  /** Whether `maxSize` leaves some match out. Otherwise it is only a bound that all matches keep. */
  capped: bool;
  /** Of all the items: the least and the greatest total, and the copies. */
  lowest: i64;
  highest: i64;
  copies: i64;
  /** A total t here is number `offset + unit * t` of the caller's range. */
  offset: i64;
  unit: i64;

  @inline get width(): i64 {
    return this.high - this.low;
  }

  @inline get sized(): bool {
    return this.minSize > 0 || this.capped;
  }

  /** Whether one match will do. Then it makes no difference which of two equal items is taken. */
  @inline get wantsOne(): bool {
    return this.goal <= Goal.Closest;
  }
}

/** Only this folder writes these two. */
export const problem = changetype<Problem>(memory.data(offsetof<Problem>(), 8));
/** In the order of the input. */
export const items = changetype<List<Item>>(memory.data(LIST));

/** From 0 to `problem.modulus - 1`. */
export function residueOf(value: i64): i64 {
  return value - floorDivide(value, problem.modulus) * problem.modulus;
}

/** 0 for the aim, and greater for each total that is wanted less. */
export function rankOf(total: i64): i64 {
  const gap = (total - problem.aim) * problem.direction;
  return abs(gap) * 2 - i64(gap > 0);
}
