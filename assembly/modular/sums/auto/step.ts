// Bellman's step for `auto`, S ← S ∪ (S + x), in the smallest ring and the cheapest form.

import { addModulo, gcd } from '../../../support/arithmetic';
import { CHECKED, count, Counter } from '../../../support/probe';
import { chooseAfter, chooseBefore, resetChoice } from './choose-form';
import { LARGE_RING } from './costs';
import * as dense from './dense';
import { isForced, overrule } from './force';
import * as members from './members';
import * as runs from './runs';
import { extentAfter, Form, state } from './state';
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
  if (state.form == Form.Dense) dense.use(extent);
  if (state.form == Form.Dense && !state.listed) {
    count(Counter.DenseSteps);
    dense.add(x);
  } else {
    count(state.form == Form.Runs ? Counter.RunSteps : Counter.MemberSteps);
    if (state.form == Form.Runs) added = runs.add(x);
    else added = state.form == Form.Members ? members.add(x) : members.mark(x);
    if (!added) return false;
  }
  state.total = addModulo(state.total, x, state.ring);
  state.extent = extent;
  if (added && !forced) chooseAfter(x, added, stepsAhead);
  return true;
}

/**
 * Adds a residue, with about `stepsAhead` more to come. Returns false if it is known to add no sum;
 * `state.period` then divides it.
 */
export function add(residue: u32, stepsAhead: u32): bool {
  let x = residue < state.period ? residue : residue % state.period;
  if (x == 0) return false;
  if (state.stride > 1) {
    if (x % state.stride) widen(gcd(x, state.stride));
    x /= state.stride;
  }
  if (addInRing(x, stepsAhead)) return true;
  fold(x);
  return false;
}

/** Takes the caller's word that the set has this period. */
export function assumePeriod(period: u32): void {
  const x = period % state.period;
  if (x) fold(x / state.stride);
}
