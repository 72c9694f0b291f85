// The set of sums so far, in whichever form it is held, and the changes from one form to another.

import { gcd, subtractModulo } from '../../../support/arithmetic';
import { countBits, testBit } from '../../../support/bits';
import { LIST, List } from '../../../support/list';
import { count, Counter } from '../../../support/probe';
import { BIT_COST, denseCost, MEMBER_COST, RUN_COST, SPARSE } from './costs';
import * as dense from './dense';
import { bitset } from './dense';
import * as members from './members';
import * as runs from './runs';
import { writeRunsAsBits } from './runs-to-bits';
import { spread } from './spread';
import { Form, state } from './state';

/** What the latest `listNew` found. */
export const newResidues = changetype<List<u32>>(memory.data(LIST));
const pastEnds = changetype<List<u32>>(memory.data(LIST));
const origins = changetype<List<bool>>(memory.data(LIST));

/** Makes the set the multiples of `period`. `stride` divides it. */
export function restart(period: u32, stride: u32): void {
  state.form = Form.Members;
  state.period = period;
  state.stride = stride;
  state.ring = period / stride;
  state.total = 0;
  state.mirrored = true;
  state.extent = 1;
  members.list.length = 0;
  members.list.push(0);
}

/** After `restart` with stride 1: returns where a list or bits of `words` words are to be written. */
export function blank(listed: bool, words: u32): usize {
  state.mirrored = false;
  if (listed) {
    members.list.reset(words);
    members.list.length = words;
    return members.list.data;
  }
  state.form = Form.Dense;
  state.listed = false;
  state.extent = min(words * 32, state.ring);
  // Only what the host does not overwrite needs clearing.
  dense.use(state.extent);
  dense.truncate(state.extent);
  return bitset.bits;
}

/** Takes up what has been written after `blank`, and returns how many members it has. */
export function adopt(): u32 {
  const size = memberCount();
  if (state.form == Form.Members && size) state.extent = members.list.at(size - 1) + 1;
  return size;
}

function memberCount(): u32 {
  if (state.form == Form.Runs) return runs.memberCount();
  return state.form == Form.Members || state.listed
    ? members.list.length
    : countBits(bitset.bits, state.extent);
}

function hasInRing(residue: u32): bool {
  if (state.form == Form.Dense) return residue < state.extent && testBit(bitset.bits, residue);
  return state.form == Form.Members ? members.has(residue) : runs.has(residue);
}

export function has(residue: u32): bool {
  if (residue >= state.period) residue %= state.period;
  if (state.stride == 1) return hasInRing(residue);
  return residue % state.stride == 0 && hasInRing(residue / state.stride);
}

/** Lists the residues of the ring that x would add. May give up, with false, beyond `limit`. */
export function listNew(x: u32, limit: u32): bool {
  newResidues.length = 0;
  if (state.form == Form.Dense && !state.listed) return dense.listNew(newResidues, x, limit);
  if (state.form == Form.Runs) return runs.listNew(newResidues, x, limit);
  if (state.form == Form.Dense) members.listUnmarked(newResidues, x);
  else members.listNew(newResidues, x);
  return newResidues.length <= limit;
}

export function toDense(): void {
  if (state.form == Form.Runs) writeRunsAsBits();
  else if (state.form == Form.Members) members.writeBits();
  if (state.form != Form.Dense) state.listed = state.form == Form.Members;
  state.form = Form.Dense;
}

export function toMembers(): void {
  if (state.form == Form.Dense) members.gather();
  if (state.form == Form.Runs) {
    members.list.length = 0;
    runs.listMembers(members.list);
    members.sort();
  }
  state.form = Form.Members;
}

/** Holds the `size` members as a list or as bits, whichever suits a set `factor` times as long. */
function toListOrBits(size: u32, factor: u32): void {
  if (size < (state.extent * factor) / SPARSE) toMembers();
  else if (state.form == Form.Runs) toDense();
}

/** Holds the set as runs along `direction`, for which `listNew` has just succeeded. */
export function toRuns(direction: u32): void {
  count(Counter.DirectionChanges);
  const cosets = gcd(state.ring, direction);
  origins.reset(cosets);
  for (let coset: u32 = 0; coset < cosets; coset++) origins.push(hasInRing(coset));
  pastEnds.swap(newResidues);
  if (state.mirrored) {
    newResidues.reset(pastEnds.length);
    for (let i: u32 = 0; i < pastEnds.length; i++) {
      newResidues.push(subtractModulo(state.total, pastEnds.at(i), state.ring));
    }
  } else {
    listNew(state.ring - direction, u32.MAX_VALUE);
  }
  runs.build(direction, pastEnds, newResidues, origins);
  state.form = Form.Runs;
}

/** Changes to the runs along x if that leaves at most `limit` runs. Each coset counts as one. */
export function tryDirection(x: u32, limit: u32): bool {
  const cosets = gcd(state.ring, x);
  if (cosets > limit || !listNew(x, limit - cosets)) return false;
  toRuns(x);
  return true;
}

/** Shrinks the ring, given that adding x to the set leaves it as it is. */
export function fold(x: u32): void {
  count(Counter.Folds);
  const ring = gcd(state.ring, x);
  const full = ring == 1 || (state.form == Form.Runs && memberCount() == state.ring);
  if (full) return restart(state.stride, state.stride);
  if (state.form == Form.Runs) toListOrBits(memberCount(), 1);
  if (state.form == Form.Dense) dense.truncate(ring);
  else members.truncate(ring);
  state.listed = false;
  state.ring = ring;
  state.period = ring * state.stride;
  state.total %= ring;
  state.extent = ring;
}

/** Grows the ring to make room for the multiples of `stride`, a proper divisor of the present one. */
export function widen(stride: u32): void {
  count(Counter.Widenings);
  const factor = state.stride / stride;
  toListOrBits(memberCount(), factor);
  if (state.form == Form.Dense) spread(state.extent, factor);
  else members.multiply(factor);
  state.listed = false;
  state.stride = stride;
  state.ring *= factor;
  state.total *= factor;
  state.extent = (state.extent - 1) * factor + 1;
}

/** Leaves one period of the set in the member list or the bitset, and returns how many sums it has. */
export function flatten(): u32 {
  let size = memberCount();
  if (size == state.ring) {
    fold(1);
    size = 1;
  }
  if (state.stride > 1) widen(1);
  else toListOrBits(size, 1);
  return size;
}

/** Roughly what share of all residues the set holds. */
export function density(): f64 {
  if (state.form == Form.Dense) return dense.estimateSize() / state.period;
  return f64(memberCount()) / state.period;
}

/** Nanoseconds that a step takes, in the present form. */
export function stepCost(): u32 {
  if (state.form == Form.Dense) {
    return state.listed ? members.list.length * BIT_COST : denseCost(state.extent);
  }
  if (state.form == Form.Members) return members.list.length * MEMBER_COST;
  return runs.runCount() * RUN_COST;
}
