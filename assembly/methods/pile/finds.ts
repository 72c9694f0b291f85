// Cheap finds of the total that is aimed at. Each returns true once it has chosen a subset.

import { problem } from '../../problem/problem';
import { chosenValues, meet, values } from '../../subsets/meet';
import { firstKeyAtLeast } from '../../support/sort';
import { pickByCore, picked, pickWithin } from '../core';
import { choose, pile, weightAt } from './pile';

/** With more weights than these, it pays to try heavy ones first: a shorter subset is quicker to hand over. */
const LONG: u32 = 4096;

function choosePicked(): bool {
  for (let i: u32 = 0; i < picked.length; i++) inline.always(choose(picked.at(i)));
  return true;
}

/** On ordinary inputs one of these succeeds, before the weights have been sorted. */
export function findAtOnce(): bool {
  const aim = problem.aim;
  // Each try fills anew, so a longer list is worth a larger core, which serves wider weights.
  const longCore = 96 + pile.length / 256;
  const found =
    (pile.length > LONG && pickByCore(pile, aim, longCore, 16, true)) ||
    pickByCore(pile, aim, 32, 12) ||
    pickByCore(pile, aim, 96, 16) ||
    (pile.length > 96 && pickByCore(pile, aim, 192, 18));
  return found && choosePicked();
}

export function findByCore(work: f64): bool {
  return pickWithin(pile, problem.aim, work) && choosePicked();
}

/** For so few weights that all their subsets can meet in the middle. It misses none. */
export function findAmongAll(): bool {
  for (let i: u32 = 0; i < pile.length; i++) store<u64>(values + i * 8, weightAt(i));
  if (!meet(pile.length, problem.highest + 1, problem.aim, false)) return false;
  for (let rest = chosenValues(); rest; rest &= rest - 1) choose(u32(ctz(rest)));
  return true;
}

/** One or two. The weights are in ascending order. */
export function findFew(): bool {
  const aim = u64(problem.aim);
  let end = firstKeyAtLeast(pile, 0, pile.length, aim);
  if (end < pile.length && weightAt(end) == aim) {
    choose(end);
    return true;
  }
  for (let low: u32 = 0; low + 1 < end;) {
    const sum = weightAt(low) + weightAt(end - 1);
    if (sum == aim) {
      choose(low);
      choose(end - 1);
      return true;
    }
    low += u32(sum < aim);
    end -= u32(sum > aim);
  }
  return false;
}
