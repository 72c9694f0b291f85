// A question about one target: the host writes its columns, loads it, and then calls on methods.

import { Goal } from '../support/contract';
import { LIST, List } from '../support/list';
import { beginPhase } from '../support/progress';
import { estimate } from './estimate';
import { useWords } from './meet-in-middle/operands';
import { beginAnswer, counts, found } from './problem/answer';
import { Item, items, problem } from './problem/problem';
import { markUnsorted } from './problem/sorted-entries';

export { reserveWide } from './meet-in-middle/operands';
export { estimateMeetInMiddle, meetInMiddle, tryMeetInMiddle } from './meet-in-middle/search';
export { tryAnySizeQuickly, tryAnySize } from './heuristics/any-size';
export { mostCountBits, countModulo, estimateCountTable } from './dynamic/count';
export {
  estimateBitTable,
  estimateSizeTable,
  searchBitTable,
  searchSizeTable,
} from './dynamic/find';
export { reserveSaved, resumeBacktracking, saveBacktracking } from './backtracking/saved';
export { beginBacktracking, tryBacktracking, continueBacktracking } from './backtracking/search';
export { trySlidingWindow } from './heuristics/sliding-window';
export { collectTaken } from './problem/answer';
export { reduce } from './problem/reduce';

/** Heuristics cannot know how far they have come. Together they get this part of the progress. */
const HEURISTICS_PART = 0.1;
/** Adding `MOVE` takes an integer from within `MOST_MOVED` of 0 to between 2^52 and 2^53. */
const MOST_MOVED = f64(i64(1) << 51);
const MOVE = MOST_MOVED * 3;

/** The values, and then the counts if there are any. */
const columns = changetype<List<u64>>(memory.data(LIST));

export function reserveColumns(length: u32): usize {
  return columns.reset(length);
}

/**
 * Each double here is a safe integer. The usual conversion checks for overflow, which is a third of the time
 * of loading. From 2^52 to 2^53 the bits of a double rise by 1 with each integer, so most are read there.
 */
function cellAt(address: usize, doubles: bool): i64 {
  if (!doubles) return load<i64>(address);
  const value = load<f64>(address);
  if (abs(value) >= MOST_MOVED) return i64(value);
  return reinterpret<i64>(value + MOVE) - reinterpret<i64>(MOVE);
}

/** The columns hold `length` entries, as `doubles` or else as signed words. */
export function loadItems(length: u32, counted: bool, doubles: bool, maxSize: i64): void {
  let next = items.reset(length);
  items.length = length;
  const once = min<i64>(maxSize, 1);
  let cell = columns.data;
  for (let i: u32 = 0; i < length; i++, cell += 8, next += offsetof<Item>()) {
    const item = changetype<Item>(next);
    item.value = inline.always(cellAt(cell, doubles));
    item.copies = once;
    item.position = i;
    item.flipped = false;
  }
  // The counts follow the values. With a pass of their own, the loop above stays short for plain lists.
  if (counted) {
    for (let i: u32 = 0; i < length; i++, cell += 8) {
      items.at(i).copies = min(cellAt(cell, doubles), maxSize);
    }
  }
  problem.maxSize = maxSize;
  markUnsorted();
  useWords();
}

/** After `loadItems`. `reduce` follows, or for a wide problem `reserveWide`. */
export function setQuestion(
  goal: Goal,
  low: i64,
  high: i64,
  modulus: i64,
  aim: i64,
  direction: i32,
  minSize: i64,
  capped: bool,
): void {
  problem.goal = goal;
  problem.low = low;
  problem.high = high;
  problem.modulus = modulus;
  problem.aim = aim;
  problem.direction = direction;
  problem.minSize = minSize;
  problem.capped = capped;
  problem.offset = -low;
  problem.unit = 1;
  beginAnswer(items.length);
  beginPhase(HEURISTICS_PART);
}

export function estimatedBytes(): f64 {
  return estimate.bytes;
}

export function isPromised(): bool {
  return estimate.promised;
}

export function collectFound(): List<u32> {
  return found;
}

export function collectCounts(): List<u64> {
  return counts;
}
