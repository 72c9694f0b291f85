// How the checked build overrules the choice of form. The release build compiles it away.

import { CHECKED } from '../../../support/probe';
import { Form, state } from './state';
import { toDense, toMembers, tryDirection } from './sum-set';

export enum Force {
  Nothing,
  /** Keep the present form. */
  Stay,
  Dense,
  /** Hold the set as runs, along the item at hand. */
  Runs,
  /** Go back from the bitset to the member list. */
  Members,
  /** Write the member list into the bitset, and keep both. */
  Marks,
  /** Any of the above, drawn anew for each step. */
  Random,
}

let force = Force.Nothing;
let draw: u32 = 0;

export function forceSteps(newForce: Force): void {
  force = newForce;
  draw = 0;
}

export function isForced(): bool {
  return CHECKED && force != Force.Nothing;
}

/** Puts the set in the forced form for a step by x. Returns false if the choice is left to cost. */
export function overrule(x: u32): bool {
  draw = (draw + x) * 0x9e3779b1 + 1;
  const now = force == Force.Random ? i32((draw >> 16) % Force.Random) : force;
  if (now == Force.Dense || now == Force.Marks) toDense();
  if (now == Force.Dense) state.listed = false;
  if (now == Force.Members && state.form == Form.Dense) toMembers();
  if (now == Force.Runs) tryDirection(x, u32.MAX_VALUE);
  return now != Force.Nothing;
}
