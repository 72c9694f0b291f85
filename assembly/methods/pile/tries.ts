// The finds and the proofs on the pile, from the cheapest up.

import { Outcome, problem } from '../../problem/problem';
import { isAllowed, Method } from '../../support/probe';
import { sortKeyed } from '../../support/sort';
import { findAmongAll, findAtOnce, findByCore, findTwoOrThree } from './finds';
import { makePile, pile } from './pile';
import { missesSomeResidue, missesWithAnyCopies } from './proofs';

/** So few weights meet in the middle sooner than anything else is tried. */
const FEW: u32 = 16;
/** A try that is refused for its length takes no longer than this, in nanoseconds. */
const MOST_WORK = 3e8;

/** The aim is no total. That is a proof only if the range holds no other. */
function missed(): Outcome {
  return problem.width ? Outcome.Open : Outcome.None;
}

/** Takes about as long as reading the items. */
export function glance(): Outcome {
  if (!makePile()) return Outcome.Open;
  if (!problem.aim) return Outcome.Answered;
  if (pile.length <= FEW && isAllowed(Method.Meet)) {
    return findAmongAll() ? Outcome.Answered : missed();
  }
  if (isAllowed(Method.Core) && findAtOnce()) return Outcome.Answered;
  return !problem.width && isAllowed(Method.Residue) && missesSomeResidue()
    ? missed()
    : Outcome.Open;
}

export function tryPile(allowance: f64): Outcome {
  if (!makePile() || pile.length < 2) return Outcome.Open;
  const work = min(allowance / 2, max(MOST_WORK, allowance / 5));
  sortKeyed(pile);
  if (isAllowed(Method.Few) && findTwoOrThree(0)) return Outcome.Answered;
  if (isAllowed(Method.AnyCopies) && missesWithAnyCopies(work / 4)) return missed();
  if (isAllowed(Method.Core) && findByCore(work)) return Outcome.Answered;
  return isAllowed(Method.Few) && findTwoOrThree(work) ? Outcome.Answered : Outcome.Open;
}
