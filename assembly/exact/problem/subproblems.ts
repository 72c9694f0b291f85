// Splits a problem into rounds, each with one size and one range of exact totals: for each size,
// ascending, each start, and under a modulus each time that the totals go round the ring.
//
// A round is skipped only if its range lies outside the least and the greatest total of that size, or
// holds no total of their class. So every match belongs to exactly one round.

import { ceilDivide, floorDivide } from '../../support/arithmetic';
import { take } from './answer';
import { problem } from './problem';
import { firstSizeReaching, greatestTotal, leastTotal, NO_SIZE, stock } from './sorted-entries';
import { setStraysApart, starts, strayAt, strayCopies, strays } from './outliers';

@final
@unmanaged
export class Round {
  /** Of a match, with its strays. */
  size: i64;
  start: u32;
  /** What is left to the stock: this many copies, for a range of exact totals that begins at `low`. */
  rest: i64;
  low: i64;
  /** Whether this start has a range at this size. */
  entered: bool;
  /** No start seen at this size has a round at any size before this. */
  nextSize: i64;
}

/** Others may save it, and write it back. */
export const round = changetype<Round>(memory.data(offsetof<Round>(), 8));
let step: i64 = 1;
let byResidues = false;

/** With `inRing`, each size is one round, whose range stays in the ring. */
export function beginRounds(inRing: bool): void {
  byResidues = inRing;
  step = setStraysApart(!inRing);
  round.size = starts.length ? problem.minSize : NO_SIZE;
  round.nextSize = NO_SIZE;
  round.start = u32.MAX_VALUE;
  round.entered = false;
}

export function roundsAreOver(): bool {
  return round.size > problem.maxSize;
}

/** The least size of the stock, from `round.rest` on, that may have a round. Sets `round.low`. */
function nextRest(): i64 {
  const period = problem.period;
  const width = problem.width;
  const rest = round.rest;
  let low = (round.low = problem.low - starts.at(round.start).total);
  if (rest < 0) return 0;
  if (rest > stock.copies) return NO_SIZE;
  if (byResidues) return rest;
  // The first range that does not lie below every total.
  if (period) low -= floorDivide(low + width - leastTotal(rest), period) * period;
  round.low = low;
  const tooHigh = low > greatestTotal(rest);
  if (!tooHigh && low + width >= leastTotal(rest)) return rest;
  const rising = tooHigh ? firstSizeReaching(rest, low, true) : NO_SIZE;
  const falling =
    period || !tooHigh ? firstSizeReaching(rest, low + width - period, false) : NO_SIZE;
  return min(rising, falling);
}

function enterNextStart(): bool {
  if (++round.start == starts.length) {
    round.start = 0;
    round.size = round.nextSize;
    round.nextSize = NO_SIZE;
  }
  if (roundsAreOver()) return false;
  const straySize = starts.at(round.start).size;
  round.rest = round.size - straySize;
  const size = nextRest() + straySize;
  round.nextSize = min(round.nextSize, max(size, round.size + 1));
  return size == round.size;
}

/** The least number from `total` on that is in the class of the round's totals. */
export function inClassFrom(total: i64): i64 {
  const least = leastTotal(round.rest);
  return least + ceilDivide(max<i64>(total - least, 0), step) * step;
}

/** Moves on. Returns false if that has not yet led to a round. */
export function nextRound(): bool {
  const wraps = round.entered && problem.period > 0 && !byResidues;
  if (wraps && round.low + problem.period <= greatestTotal(round.rest)) round.low += problem.period;
  else round.entered = enterNextStart();
  return round.entered && (step == 1 || inClassFrom(round.low) <= round.low + problem.width);
}

export function takeStrays(): void {
  const start = starts.at(round.start);
  // Last to first, since taking copies changes the radix of the later digits.
  for (let i = strays.length; i--;) take(strayAt(i), strayCopies(start, i));
}
