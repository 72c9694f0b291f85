// Runs the heuristics for an exact total of any size, from the cheapest up. Some can show a subset, and
// others that there is none.

import { Outcome } from '../../support/contract';
import { isAllowed, Method } from '../../support/probe';
import { problem } from '../problem/problem';
import { pickByGrowingCore } from './differencing';
import { findAmongAll, findOneOrTwo, findUnsorted } from './find-subset';
import { sortWeights, takePicked, useItemWeights } from './item-weights';
import { missesSomeResidue, missesWithAnyCopies } from './rule-out';
import { weights } from './weights';

/** So few weights meet in the middle sooner than anything else is tried. */
const FEW: u32 = 16;
/** With more than these, sorting them and a short turn cost less than the planner's estimates. */
const MANY: u32 = 256;
const WEIGHT_COST = 8.0;

/** The aim is no total. That is a proof only if the range holds no other. */
function missed(): Outcome {
  return problem.width ? Outcome.Open : Outcome.None;
}

/** Takes about as long as reading the items. */
export function tryAnySizeQuickly(): Outcome {
  if (!useItemWeights()) return Outcome.Open;
  if (!problem.aim) return Outcome.Answered;
  if (weights.length <= FEW && isAllowed(Method.TwoLists)) {
    return findAmongAll() ? takePicked() : missed();
  }
  if (isAllowed(Method.Differencing) && findUnsorted()) return takePicked();
  if (!problem.width && isAllowed(Method.MissingResidue) && missesSomeResidue()) return missed();
  // Of more weights than totals most are equal, and those are better merged than sorted.
  const worthSorting = weights.length > MANY && i64(weights.length) < problem.aim;
  return worthSorting ? trySorted(weights.length * WEIGHT_COST) : Outcome.Open;
}

function trySorted(work: f64): Outcome {
  sortWeights();
  if (isAllowed(Method.OneOrTwo) && findOneOrTwo()) return takePicked();
  if (isAllowed(Method.UnlimitedCopies) && missesWithAnyCopies(work)) return missed();
  return isAllowed(Method.Differencing) && pickByGrowingCore(problem.aim, work)
    ? takePicked()
    : Outcome.Open;
}

/** The proof and differencing each get a part of the allowance. */
export function tryAnySize(allowance: f64): Outcome {
  return useItemWeights() && weights.length > 1 ? trySorted(allowance / 3) : Outcome.Open;
}
