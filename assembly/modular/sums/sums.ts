// The sums so far: one face for the three stores that can hold them.

import { gcd } from '../../support/arithmetic';
import { countBits } from '../../support/bits';
import { AUTO, SMALL_MODULUS } from '../../support/contract';
import * as small from '../../support/small-bitset';
import { seedTrees } from '../../tree/operations';
import { Variant } from '../../tree/shift-tree';
import { isForced } from './auto/force';
import { state } from './auto/state';
import * as auto from './auto/step';
import * as sumSet from './auto/sum-set';
import * as byTree from './by-tree';

/** `auto` has the first two. */
export enum Store {
  Small,
  General,
  Tree,
}

@final
@unmanaged
class Sums {
  store: Store;
  variant: Variant;
  modulus: u32;
  /** The sums are known to repeat with this period, so its multiples add nothing. */
  period: u32;
  /** Only a set that was given to start from can be. Its period is 1. */
  empty: bool;
}

/** Only this file writes it. */
export const sums = changetype<Sums>(memory.data(offsetof<Sums>()));

/** Chooses the store, which takes no memory until `open`. */
export function choose(engine: i32, modulus: u32): void {
  if (sums.store == Store.Tree) byTree.close();
  sums.period = sums.modulus = modulus;
  sums.variant = engine;
  sums.empty = false;
  if (engine != AUTO) sums.store = Store.Tree;
  else sums.store = modulus <= SMALL_MODULUS && !isForced() ? Store.Small : Store.General;
}

export function seed(low: u32, high: u32): void {
  byTree.close();
  seedTrees(low, high);
}

export function open(): void {
  if (sums.store == Store.Small) small.open(sums.modulus);
  else if (sums.store == Store.General) auto.open(sums.modulus, true);
  else byTree.open(sums.variant, sums.modulus);
}

/** For `auto`: starts from the multiples of `period`. */
export function openPeriodic(period: u32): void {
  sums.period = period;
  if (period == 1) return;
  if (sums.store == Store.General) auto.open(period, true);
  else small.fillMultiples(period);
}

/** Returns where `words` words are to be written. Only the general store takes a list or a period. */
export function openBlank(period: u32, listed: bool, words: u32): usize {
  sums.period = period;
  if (sums.store == Store.General) {
    auto.open(period, false);
    return sumSet.blank(listed, words);
  }
  open();
  return sums.store == Store.Small ? small.blank() : byTree.sums();
}

/** Starts from what has been written after `openBlank`. */
export function adoptSet(): void {
  let size: u32;
  if (sums.store == Store.General) size = sumSet.adopt();
  else if (sums.store == Store.Tree) size = byTree.adopt();
  else size = countBits(small.address(), sums.modulus);
  sums.empty = size == 0;
  if (size == 0 || size == sums.period) sums.period = 1;
}

export function has(residue: u32): bool {
  if (sums.store == Store.Small) return small.has(residue);
  return sums.store == Store.General ? sumSet.has(residue) : byTree.has(residue);
}

/** Bellman's step. Returns false if x is known to add no sum. */
export function add(x: u32, stepsAhead: u32): bool {
  if (sums.store == Store.General) {
    const added = auto.add(x, stepsAhead);
    sums.period = state.period;
    return added;
  }
  if (sums.period < sums.modulus && x % sums.period == 0) return false;
  const added = sums.store == Store.Small ? small.add(x) : x != 0 && byTree.add(x);
  if (sums.store == Store.Tree && byTree.memberCount() == sums.modulus) sums.period = 1;
  else if (!added) sums.period = gcd(sums.period, x);
  return added;
}

/** Steps go in ascending order of this key, which is below twice the modulus. */
export function orderKey(x: u32): u32 {
  if (sums.store == Store.Tree) return byTree.orderKey(x);
  // Small steps first keep the bitset short and fill it without gaps. Then small negative ones.
  return x <= sums.modulus / 2 ? x : sums.modulus / 2 + (sums.modulus - x);
}

/** Not for the small store, which is done too soon to report on. */
export function density(): f64 {
  return sums.store == Store.General ? sumSet.density() : f64(byTree.memberCount()) / sums.modulus;
}

export function stepCost(): u32 {
  return sums.store == Store.General ? sumSet.stepCost() : byTree.stepCost();
}
