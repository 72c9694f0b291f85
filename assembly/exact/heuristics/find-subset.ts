// Heuristics that can show a subset with the total `problem.aim`. Each returns true once it has picked
// weights that make it.

import { chosenValues, meetInTwoLists, values } from '../../support/meet-in-middle';
import { firstKeyAtLeast } from '../../support/sort';
import { problem } from '../problem/problem';
import { pickByCore } from './differencing';
import { bundles } from './item-weights';
import { pick, picked, weightAt, weights } from './weights';

/** With more weights than these, it pays to try heavy ones first: a shorter subset is quicker to hand over. */
const LONG: u32 = 4096;

/** On ordinary inputs one of these succeeds, before the weights have been sorted. */
export function findUnsorted(): bool {
  const aim = problem.aim;
  // Each attempt fills anew, so a longer list is worth a larger core, which serves wider weights.
  const longCore = 96 + weights.length / 256;
  return (
    (weights.length > LONG && pickByCore(aim, longCore, 16, true)) ||
    pickByCore(aim, 32, 12) ||
    pickByCore(aim, 96, 16) ||
    (weights.length > 96 && pickByCore(aim, 192, 18))
  );
}

/** For so few weights that all their subsets can meet in the middle. It misses none. */
export function findAmongAll(): bool {
  for (let i: u32 = 0; i < weights.length; i++) store<u64>(values + i * 8, weightAt(i));
  if (!meetInTwoLists(weights.length, problem.highest + 1, problem.aim, false)) return false;
  picked.length = 0;
  for (let rest = chosenValues(); rest; rest &= rest - 1) pick(u32(ctz(rest)));
  return true;
}

/** The weights have been sorted, so they are the keys of `bundles`. */
export function findOneOrTwo(): bool {
  const aim = u64(problem.aim);
  picked.length = 0;
  let end = firstKeyAtLeast(bundles, 0, weights.length, aim);
  if (end < weights.length && weightAt(end) == aim) {
    pick(end);
    return true;
  }
  for (let low: u32 = 0; low + 1 < end;) {
    const sum = weightAt(low) + weightAt(end - 1);
    if (sum == aim) {
      pick(low);
      pick(end - 1);
      return true;
    }
    low += u32(sum < aim);
    end -= u32(sum > aim);
  }
  return false;
}
