// Splits a problem into subproblems, each with one size and one range of exact totals. There is one for each
// size, ascending, each choice of outliers, and under a modulus each lap of the totals round the ring.
//
// One is skipped only if its range lies outside the least and the greatest total of that size, or holds no
// total of their class. So every match belongs to exactly one subproblem.

import { ceilDivide, floorDivide } from '../../support/arithmetic';
import { take } from './answer';
import { outlierAt, outlierChoices, outlierCopies, outliers, setOutliersApart } from './outliers';
import { problem } from './problem';
import { firstSizeReaching, greatestTotal, leastTotal, NO_SIZE, sorted } from './sorted-entries';

@final
@unmanaged
export class Subproblem {
  /** Of a match, with its outliers. */
  size: i64;
  outlierChoice: u32;
  /** What is left to the sorted entries: this many copies, for a range of exact totals that begins at `low`. */
  rest: i64;
  low: i64;
  /** Whether this choice of outliers has a range at this size. */
  entered: bool;
  /** No choice seen at this size has a subproblem at any size before this. */
  nextSize: i64;
}

/** Others may save it, and write it back. */
export const subproblem = changetype<Subproblem>(memory.data(offsetof<Subproblem>(), 8));
let spacing: i64 = 1;
let byResidues = false;

/** With `inRing`, each size is one subproblem, whose range stays in the ring. */
export function beginSubproblems(inRing: bool): void {
  byResidues = inRing;
  spacing = setOutliersApart(!inRing);
  subproblem.size = outlierChoices.length ? problem.minSize : NO_SIZE;
  subproblem.nextSize = NO_SIZE;
  subproblem.outlierChoice = u32.MAX_VALUE;
  subproblem.entered = false;
}

export function subproblemsAreOver(): bool {
  return subproblem.size > problem.maxSize;
}

/** The fewest sorted copies, from `subproblem.rest` on, that may have a subproblem. Sets `subproblem.low`. */
function nextRest(): i64 {
  const modulus = problem.modulus;
  const width = problem.width;
  const rest = subproblem.rest;
  let low = (subproblem.low = problem.low - outlierChoices.at(subproblem.outlierChoice).total);
  if (rest < 0) return 0;
  if (rest > sorted.copies) return NO_SIZE;
  if (byResidues) return rest;
  // The first range that does not lie below every total.
  if (modulus) low -= floorDivide(low + width - leastTotal(rest), modulus) * modulus;
  subproblem.low = low;
  const tooHigh = low > greatestTotal(rest);
  if (!tooHigh && low + width >= leastTotal(rest)) return rest;
  const rising = tooHigh ? firstSizeReaching(rest, low, true) : NO_SIZE;
  const falling =
    modulus || !tooHigh ? firstSizeReaching(rest, low + width - modulus, false) : NO_SIZE;
  return min(rising, falling);
}

function enterNextChoice(): bool {
  if (++subproblem.outlierChoice == outlierChoices.length) {
    subproblem.outlierChoice = 0;
    subproblem.size = subproblem.nextSize;
    subproblem.nextSize = NO_SIZE;
  }
  if (subproblemsAreOver()) return false;
  const outlierSize = outlierChoices.at(subproblem.outlierChoice).size;
  subproblem.rest = subproblem.size - outlierSize;
  const size = nextRest() + outlierSize;
  subproblem.nextSize = min(subproblem.nextSize, max(size, subproblem.size + 1));
  return size == subproblem.size;
}

/** The least number from `total` on that is in the class of the subproblem's totals. */
export function inClassFrom(total: i64): i64 {
  const least = leastTotal(subproblem.rest);
  return least + ceilDivide(max<i64>(total - least, 0), spacing) * spacing;
}

/** Moves on. Returns false if that has not yet led to a subproblem. */
export function nextSubproblem(): bool {
  const wraps = subproblem.entered && problem.modulus > 0 && !byResidues;
  if (wraps && subproblem.low + problem.modulus <= greatestTotal(subproblem.rest)) {
    subproblem.low += problem.modulus;
  } else subproblem.entered = enterNextChoice();
  return (
    subproblem.entered &&
    (spacing == 1 || inClassFrom(subproblem.low) <= subproblem.low + problem.width)
  );
}

export function takeOutliers(): void {
  const outlierChoice = outlierChoices.at(subproblem.outlierChoice);
  // Last to first, since taking copies changes the radix of the later digits.
  for (let i = outliers.length; i--;) take(outlierAt(i), outlierCopies(outlierChoice, i));
}
