// A find for a given size, which serves items of nearly one value, and teams. It slides a window of
// that many copies towards the total, and makes up the rest by exchanges across its upper end. What
// each of those gains is a weight for the core.

import { take } from '../problem/answer';
import { Goal, Outcome, problem } from '../problem/problem';
import {
  beginRounds,
  inClassFrom,
  nextRound,
  Round,
  round,
  roundsAreOver,
  takeStrays,
} from '../problem/subproblems';
import { entries, entryAt, greatestTotal, leastTotal, stock } from '../problem/sorted-entries';
import { LIST, List } from '../../support/list';
import { isAllowed, Method } from '../../support/probe';
import { advance } from '../../support/progress';
import { addKeyed, Keyed } from '../../support/sort';
import { pickByCore, pickWithin } from './differencing';
import { picked, useKeys } from './weights';

/** Among this many rounds there is one with room enough, if there is any. */
const MOST_ROUNDS = 1 << 14;
const ROUND_COST: u32 = 30;

const gains = changetype<List<Keyed>>(memory.data(LIST));
const bestRound = memory.data(offsetof<Round>(), 8);

function windowTotal(end: i64): i64 {
  return leastTotal(end) - leastTotal(end - round.rest);
}

/** The total of the round that is nearest to the middle of those of its size. */
function likeliestTotal(): i64 {
  const middle = (leastTotal(round.rest) + greatestTotal(round.rest)) / 2;
  const high = round.low + problem.width;
  const total = inClassFrom(max(round.low, min(middle, high)));
  return total <= high ? total : inClassFrom(round.low);
}

/** Moves to the round whose total is farthest from the least and the greatest of its size. */
function chooseRound(mostRounds: f64): Outcome {
  let bestRoom: i64 = -1;
  let lastSize = problem.maxSize;
  beginRounds(false);
  for (; mostRounds > 0 && round.size <= lastSize; mostRounds--) {
    advance(0, ROUND_COST);
    if (!nextRound() || round.size > lastSize) continue;
    // A match is the smallest only if no smaller size has a round.
    if (problem.goal == Goal.Smallest) lastSize = round.size;
    const total = likeliestTotal();
    const room = min(total - leastTotal(round.rest), greatestTotal(round.rest) - total);
    if (room <= bestRoom) continue;
    bestRoom = room;
    memory.copy(bestRound, changetype<usize>(round), offsetof<Round>());
  }
  if (bestRoom < 0) return roundsAreOver() ? Outcome.None : Outcome.Open;
  memory.copy(changetype<usize>(round), bestRound, offsetof<Round>());
  return Outcome.Answered;
}

/** The end of the last window that does not overshoot the total. */
function slideTo(total: i64): i64 {
  let end = round.rest;
  for (let last = stock.copies; end < last;) {
    const middle = (end + last + 1) >> 1;
    if (windowTotal(middle) <= total) end = middle;
    else last = middle - 1;
  }
  return end;
}

function exchangesAt(end: i64): i64 {
  return min(min(round.rest, stock.copies - end), i64(stock.length));
}

function takeWindow(end: i64): void {
  for (let i: u32 = 0; i < stock.length; i++) {
    const entry = entries.at(i);
    const from = max(entry.copiesBefore, end - round.rest);
    take(entry.item, max<i64>(min(entry.copiesBefore + entry.copies, end) - from, 0));
  }
  for (let i: u32 = 0; i < picked.length; i++) {
    take(entryAt(end - 1 - picked.at(i), stock.length).item, -1);
    take(entryAt(end + picked.at(i), stock.length).item, 1);
  }
}

export function tryWindow(allowance: f64): Outcome {
  if (!isAllowed(Method.Gap) && !isAllowed(Method.Window)) return Outcome.Open;
  const outcome = chooseRound(min(allowance / ROUND_COST, MOST_ROUNDS));
  if (outcome != Outcome.Answered) return outcome;
  if (!isAllowed(Method.Window)) return Outcome.Open;
  const total = likeliestTotal();
  let end = slideTo(total);
  // A few places back, there are more ways to make up the rest.
  if (windowTotal(end) < total) end = max(end - exchangesAt(end) / 8, round.rest);
  const rest = total - windowTotal(end);
  gains.length = picked.length = 0;
  for (let i: i64 = 0; i < exchangesAt(end); i++) {
    addKeyed(
      gains,
      entryAt(end + i, stock.length).value - entryAt(end - 1 - i, stock.length).value,
      0,
    );
  }
  useKeys(gains);
  const madeUp =
    !rest || (gains.length > 0 && (pickByCore(rest, 64, 14) || pickWithin(rest, allowance / 5)));
  if (!madeUp) return Outcome.Open;
  takeWindow(end);
  takeStrays();
  return Outcome.Answered;
}
