// When `auto` meets in the middle instead of filling a bitset.

import { ceilLog2 } from '../../support/arithmetic';
import { List } from '../../support/list';
import { chosenValues, meetInTwoLists, MOST_VALUES, values } from '../../support/meet-in-middle';
import { denseCost } from '../sums/auto/costs';
import { Bundle } from '../sums/bundles';
import { want } from './sources';

/** Nanoseconds for each sum of the longer half: listing both halves, and matching them. */
const SUM_COST: u32 = 10;
/** This many random bundles beyond log2(modulus) miss a target about once in 3,000 times. */
const SPARE_BUNDLES: u32 = 3;
/** Dense steps that random items need to reach a target. */
const DENSE_STEPS: u32 = 8;

function meetCost(bundles: u32): u32 {
  return SUM_COST << ((bundles + 1) / 2);
}

/**
 * How many of the first `available` bundles are worth meeting on. If they are `all` that the input
 * has, that settles the matter; a part of them is a cheap guess that can only say yes.
 */
export function bundlesToMeet(available: u32, all: bool, modulus: u32): u32 {
  const budget = DENSE_STEPS * denseCost(modulus);
  if (all && available <= MOST_VALUES && meetCost(available) <= budget) return available;
  const guess = min(available, ceilLog2(modulus) + SPARE_BUNDLES);
  return meetCost(guess) * 2 <= budget ? guess : 0;
}

/** If some of the first `count` bundles add up to the target, they go to `want`. */
export function meetOnBundles(
  bundles: List<Bundle>,
  count: u32,
  modulus: u32,
  target: u32,
  nonEmpty: bool,
): bool {
  for (let i: u32 = 0; i < count; i++) store<u64>(values + i * 8, bundles.at(i).x);
  if (!meetInTwoLists(count, modulus, target, nonEmpty)) return false;
  for (let rest = chosenValues(); rest; rest &= rest - 1) {
    const bundle = bundles.at(u32(ctz(rest)));
    want(bundle.item, bundle.copies);
  }
  return true;
}
