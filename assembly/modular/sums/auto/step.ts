// Bellman's step for `auto`, S ← S ∪ (S + x), in the smallest ring and the cheapest form.

import { addModulo, gcd } from '../../../support/arithmetic';
import { CHECKED, count, Counter } from '../../../support/probe';
import * as boundary from './runs';
import { chooseAfter, chooseBefore, resetChoice } from './choose-form';
import { LARGE_RING } from './costs';
import * as dense from './dense';
import { isForced, overrule } from './force';
import { extentAfter, Form, frame } from './state';
import * as members from './members';
import { fold, listNew, restart, widen } from './sum-set';

/** Starts from {0}. With `narrow`, the ring is only as fine as the items so far require. */
export function open(modulus: u32, narrow: bool): void {
  restart(modulus, narrow && (modulus >= LARGE_RING || isForced()) ? modulus : 1);
  resetChoice();
}

/** Returns false if x is found to add nothing. */
function addInRing(x: u32, stepsAhead: u32): bool {
  const extent = extentAfter(x);
  const forced = CHECKED && overrule(x);
  if (forced ? listNew(x, 0) : chooseBefore(x, extent, stepsAhead)) return false;
  let added: u32 = 0;
  if (frame.form == Form.Dense) dense.use(extent);
  if (frame.form == Form.Dense && !frame.listed) {
    count(Counter.DenseSteps);
    dense.add(x);
  } else {
    count(frame.form == Form.Boundary ? Counter.BoundarySteps : Counter.MemberSteps);
    if (frame.form == Form.Boundary) added = boundary.add(x);
    else added = frame.form == Form.Members ? members.add(x) : members.mark(x);
    if (!added) return false;
  }
  frame.total = addModulo(frame.total, x, frame.ring);
  frame.extent = extent;
  if (added && !forced) chooseAfter(x, added, stepsAhead);
  return true;
}

/**
 * Adds a residue, with about `stepsAhead` more to come. Returns false if it is known to add no sum;
 * `frame.period` then divides it.
 */
export function add(residue: u32, stepsAhead: u32): bool {
  let x = residue < frame.period ? residue : residue % frame.period;
  if (x == 0) return false;
  if (frame.stride > 1) {
    if (x % frame.stride) widen(gcd(x, frame.stride));
    x /= frame.stride;
  }
  if (addInRing(x, stepsAhead)) return true;
  fold(x);
  return false;
}

/** Takes the caller's word that the set has this period. */
export function assumePeriod(period: u32): void {
  const x = period % frame.period;
  if (x) fold(x / frame.stride);
}
