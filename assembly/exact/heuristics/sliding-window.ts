// Finds a subset of a given size, which serves items of nearly one value, and teams. It slides a window of
// that many copies over the sorted entries towards the total, and makes up the rest by exchanges across
// its upper end. What each exchange gains is a weight for differencing.

import { Goal, Outcome } from '../../support/contract';
import { LIST, List } from '../../support/list';
import { isAllowed, Method } from '../../support/probe';
import { advance } from '../../support/progress';
import { addKeyed, Keyed } from '../../support/sort';
import { take } from '../problem/answer';
import { problem } from '../problem/problem';
import { entries, entryAt, greatestTotal, leastTotal, sorted } from '../problem/sorted-entries';
import {
  beginSubproblems,
  inClassFrom,
  nextSubproblem,
  Subproblem,
  subproblem,
  subproblemsAreOver,
  takeOutliers,
} from '../problem/subproblems';
import { pickByCore, pickByGrowingCore } from './differencing';
import { picked, useKeys } from './weights';

/** Among this many subproblems there is one with room enough, if there is any. */
const MOST_SUBPROBLEMS = 1 << 14;
const SUBPROBLEM_COST: u32 = 30;

const gains = changetype<List<Keyed>>(memory.data(LIST));
const bestSubproblem = memory.data(offsetof<Subproblem>(), 8);

function windowTotal(end: i64): i64 {
  return leastTotal(end) - leastTotal(end - subproblem.rest);
}

/** The total of the subproblem that is nearest to the middle of those of its size. */
function likeliestTotal(): i64 {
  const middle = (leastTotal(subproblem.rest) + greatestTotal(subproblem.rest)) / 2;
  const high = subproblem.low + problem.width;
  const total = inClassFrom(max(subproblem.low, min(middle, high)));
  return total <= high ? total : inClassFrom(subproblem.low);
}

/** Moves to the subproblem whose total is farthest from the least and the greatest of its size. */
function chooseSubproblem(mostSubproblems: f64): Outcome {
  let bestRoom: i64 = -1;
  let lastSize = problem.maxSize;
  beginSubproblems(false);
  for (; mostSubproblems > 0 && subproblem.size <= lastSize; mostSubproblems--) {
    advance(0, SUBPROBLEM_COST);
    if (!nextSubproblem() || subproblem.size > lastSize) continue;
    // A match is the smallest only if no smaller size has a subproblem.
    if (problem.goal == Goal.Smallest) lastSize = subproblem.size;
    const total = likeliestTotal();
    const room = min(total - leastTotal(subproblem.rest), greatestTotal(subproblem.rest) - total);
    if (room <= bestRoom) continue;
    bestRoom = room;
    memory.copy(bestSubproblem, changetype<usize>(subproblem), offsetof<Subproblem>());
  }
  if (bestRoom < 0) return subproblemsAreOver() ? Outcome.None : Outcome.Open;
  memory.copy(changetype<usize>(subproblem), bestSubproblem, offsetof<Subproblem>());
  return Outcome.Answered;
}

/** The end of the last window that does not overshoot the total. */
function slideTo(total: i64): i64 {
  let end = subproblem.rest;
  for (let last = sorted.copies; end < last;) {
    const middle = (end + last + 1) >> 1;
    if (windowTotal(middle) <= total) end = middle;
    else last = middle - 1;
  }
  return end;
}

function exchangesAt(end: i64): i64 {
  return min(min(subproblem.rest, sorted.copies - end), i64(sorted.length));
}

function takeWindow(end: i64): void {
  for (let i: u32 = 0; i < sorted.length; i++) {
    const entry = entries.at(i);
    const from = max(entry.copiesBefore, end - subproblem.rest);
    take(entry.item, max<i64>(min(entry.copiesBefore + entry.copies, end) - from, 0));
  }
  for (let i: u32 = 0; i < picked.length; i++) {
    take(entryAt(end - 1 - picked.at(i), sorted.length).item, -1);
    take(entryAt(end + picked.at(i), sorted.length).item, 1);
  }
}

export function trySlidingWindow(allowance: f64): Outcome {
  if (!isAllowed(Method.SizeGaps) && !isAllowed(Method.SlidingWindow)) return Outcome.Open;
  const outcome = chooseSubproblem(min(allowance / SUBPROBLEM_COST, MOST_SUBPROBLEMS));
  if (outcome != Outcome.Answered) return isAllowed(Method.SizeGaps) ? outcome : Outcome.Open;
  if (!isAllowed(Method.SlidingWindow)) return Outcome.Open;
  const total = likeliestTotal();
  let end = slideTo(total);
  // A few places back, there are more ways to make up the rest.
  if (windowTotal(end) < total) end = max(end - exchangesAt(end) / 8, subproblem.rest);
  const rest = total - windowTotal(end);
  gains.length = picked.length = 0;
  for (let i: i64 = 0; i < exchangesAt(end); i++) {
    addKeyed(
      gains,
      entryAt(end + i, sorted.length).value - entryAt(end - 1 - i, sorted.length).value,
      0,
    );
  }
  useKeys(gains);
  const madeUp =
    !rest ||
    (gains.length > 0 && (pickByCore(rest, 64, 14) || pickByGrowingCore(rest, allowance / 5)));
  if (!madeUp) return Outcome.Open;
  takeWindow(end);
  takeOutliers();
  return Outcome.Answered;
}
