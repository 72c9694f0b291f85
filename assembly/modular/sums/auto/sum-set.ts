// The set of sums so far, in whichever form it is held, and the changes from one form to another.

import { count, Counter } from '../../../support/probe';
import { gcd, subtractModulo } from '../../../support/arithmetic';
import { countBits, testBit } from '../../../support/bits';
import { LIST, List } from '../../../support/list';
import * as boundary from './runs';
import { BIT_COST, denseCost, MEMBER_COST, RUN_COST, SPARSE } from './costs';
import * as dense from './dense';
import { bitset } from './dense';
import { frame, Form } from './state';
import * as members from './members';
import { paintRuns } from './runs-to-bits';
import { spread } from './spread';

/** What the latest `listNew` found. */
export const newResidues = changetype<List<u32>>(memory.data(LIST));
const pastEnds = changetype<List<u32>>(memory.data(LIST));
const origins = changetype<List<bool>>(memory.data(LIST));

/** Makes the set the multiples of `period`. `stride` divides it. */
export function restart(period: u32, stride: u32): void {
  frame.form = Form.Members;
  frame.period = period;
  frame.stride = stride;
  frame.ring = period / stride;
  frame.total = 0;
  frame.mirrored = true;
  frame.extent = 1;
  members.list.length = 0;
  members.list.push(0);
}

/** After `restart` with stride 1: returns where a list or bits of `words` words are to be written. */
export function blank(listed: bool, words: u32): usize {
  frame.mirrored = false;
  if (listed) {
    members.list.reset(words);
    members.list.length = words;
    return members.list.data;
  }
  frame.form = Form.Dense;
  frame.listed = false;
  frame.extent = min(words * 32, frame.ring);
  // Only what the host does not overwrite needs clearing.
  dense.use(frame.extent);
  dense.truncate(frame.extent);
  return bitset.bits;
}

/** Takes up what has been written after `blank`, and returns how many members it has. */
export function takeUp(): u32 {
  const size = memberCount();
  if (frame.form == Form.Members && size) frame.extent = members.list.at(size - 1) + 1;
  return size;
}

function memberCount(): u32 {
  if (frame.form == Form.Boundary) return boundary.memberCount();
  return frame.form == Form.Members || frame.listed
    ? members.list.length
    : countBits(bitset.bits, frame.extent);
}

function hasInRing(residue: u32): bool {
  if (frame.form == Form.Dense) return residue < frame.extent && testBit(bitset.bits, residue);
  return frame.form == Form.Members ? members.has(residue) : boundary.has(residue);
}

export function has(residue: u32): bool {
  if (residue >= frame.period) residue %= frame.period;
  if (frame.stride == 1) return hasInRing(residue);
  return residue % frame.stride == 0 && hasInRing(residue / frame.stride);
}

/** Lists the residues of the ring that x would add. May give up, with false, beyond `limit`. */
export function listNew(x: u32, limit: u32): bool {
  newResidues.length = 0;
  if (frame.form == Form.Dense && !frame.listed) return dense.listNew(newResidues, x, limit);
  if (frame.form == Form.Boundary) return boundary.listNew(newResidues, x, limit);
  if (frame.form == Form.Dense) members.listUnmarked(newResidues, x);
  else members.listNew(newResidues, x);
  return newResidues.length <= limit;
}

export function toDense(): void {
  if (frame.form == Form.Boundary) paintRuns();
  else if (frame.form == Form.Members) members.paint();
  if (frame.form != Form.Dense) frame.listed = frame.form == Form.Members;
  frame.form = Form.Dense;
}

export function toMembers(): void {
  if (frame.form == Form.Dense) members.gather();
  if (frame.form == Form.Boundary) {
    members.list.length = 0;
    boundary.listMembers(members.list);
    members.sort();
  }
  frame.form = Form.Members;
}

/** Holds the `size` members as a list or as bits, whichever suits a set `factor` times as long. */
function toListOrBits(size: u32, factor: u32): void {
  if (size < (frame.extent * factor) / SPARSE) toMembers();
  else if (frame.form == Form.Boundary) toDense();
}

/** Holds the set as runs along `direction`, for which `listNew` has just succeeded. */
export function turn(direction: u32): void {
  count(Counter.Turns);
  const cosets = gcd(frame.ring, direction);
  origins.reset(cosets);
  for (let coset: u32 = 0; coset < cosets; coset++) origins.push(hasInRing(coset));
  pastEnds.swap(newResidues);
  if (frame.mirrored) {
    newResidues.reset(pastEnds.length);
    for (let i: u32 = 0; i < pastEnds.length; i++) {
      newResidues.push(subtractModulo(frame.total, pastEnds.at(i), frame.ring));
    }
  } else {
    listNew(frame.ring - direction, u32.MAX_VALUE);
  }
  boundary.build(direction, pastEnds, newResidues, origins);
  frame.form = Form.Boundary;
}

/** Turns along x if that leaves at most `limit` runs. Each coset counts as one. */
export function tryTurn(x: u32, limit: u32): bool {
  const cosets = gcd(frame.ring, x);
  if (cosets > limit || !listNew(x, limit - cosets)) return false;
  turn(x);
  return true;
}

/** Shrinks the ring, given that adding x to the set leaves it as it is. */
export function fold(x: u32): void {
  count(Counter.Folds);
  const ring = gcd(frame.ring, x);
  const full = ring == 1 || (frame.form == Form.Boundary && memberCount() == frame.ring);
  if (full) return restart(frame.stride, frame.stride);
  if (frame.form == Form.Boundary) toListOrBits(memberCount(), 1);
  if (frame.form == Form.Dense) dense.truncate(ring);
  else members.truncate(ring);
  frame.listed = false;
  frame.ring = ring;
  frame.period = ring * frame.stride;
  frame.total %= ring;
  frame.extent = ring;
}

/** Grows the ring to make room for the multiples of `stride`, a proper divisor of the present one. */
export function widen(stride: u32): void {
  count(Counter.Widenings);
  const factor = frame.stride / stride;
  toListOrBits(memberCount(), factor);
  if (frame.form == Form.Dense) spread(frame.extent, factor);
  else members.multiply(factor);
  frame.listed = false;
  frame.stride = stride;
  frame.ring *= factor;
  frame.total *= factor;
  frame.extent = (frame.extent - 1) * factor + 1;
}

/** Leaves one period of the set in the member list or the bitset, and returns how many sums it has. */
export function flatten(): u32 {
  let size = memberCount();
  if (size == frame.ring) {
    fold(1);
    size = 1;
  }
  if (frame.stride > 1) widen(1);
  else toListOrBits(size, 1);
  return size;
}

/** Roughly what share of all residues the set holds. */
export function density(): f64 {
  if (frame.form == Form.Dense) return dense.estimateSize() / frame.period;
  return f64(memberCount()) / frame.period;
}

/** Nanoseconds that a step takes, in the present form. */
export function stepCost(): u32 {
  if (frame.form == Form.Dense) {
    return frame.listed ? members.list.length * BIT_COST : denseCost(frame.extent);
  }
  if (frame.form == Form.Members) return members.list.length * MEMBER_COST;
  return boundary.runCount() * RUN_COST;
}
