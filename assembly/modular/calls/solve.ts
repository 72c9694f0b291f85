// A modular call: `begin`, `feed` until it is settled, `finish`, and then collect what is wanted.

import { BUNDLE_WORDS, ModularGoal } from '../../support/contract';
import { Divisor } from '../../support/divisor';
import { clearMemory as clearLists, List } from '../../support/list';
import { advance } from '../../support/progress';
import { forgetPairs } from '../../tree/pairs';
import { forgetTags } from '../../tree/tags';
import { noteSeen } from '../solver/entry-progress';
import { beginSubgroupTest, provenPeriod, testEntries } from '../solver/full-subgroup';
import { log, search, settled } from '../solver/search';
import { offer, startWithPeriod } from '../solver/solver';
import { listFirstSteps } from '../subsets/first-steps';
import { want } from '../subsets/sources';
import { forgetBitset } from '../sums/auto/dense';
import { Bundle } from '../sums/bundles';
import * as byTree from '../sums/by-tree';
import { sums } from '../sums/sums';
import { chunkAddress, copiesAt, countsAddress, valueAt } from './chunk';

export { begin, finish } from '../solver/solver';
export { collectSubset } from '../subsets/sources';
export { seed } from '../sums/sums';
export { limitHeap } from '../../support/heap';
export { resetProgress, workDone } from '../../support/progress';

const period = changetype<Divisor>(memory.data(offsetof<Divisor>(), 16));

/** Between calls, in an instance that holds no public tree. */
export function clearMemory(always: bool): void {
  byTree.close();
  if (!clearLists(always)) return;
  forgetBitset();
  forgetTags();
  forgetPairs();
}

/**
 * Before `feed`, for `auto` without a log: looks at the chunk's first `length` entries, which are
 * from `position` on among `entries`. Returns how many more it wants to see. All are fed afterwards.
 */
export function preview(length: u32, counted: bool, position: u32, entries: u32): u32 {
  if (!position && !beginSubgroupTest(sums.modulus, chunkAddress(), length, entries) && !counted) {
    return 0;
  }
  const wanted = testEntries(chunkAddress(), counted ? countsAddress() : 0, length);
  if (wanted && position + length < entries) return wanted;
  startWithPeriod(provenPeriod());
  return 0;
}

/** The first of the chunk's entries from `index` on that may be no multiple of the period. */
function skipMultiples(index: u32, length: u32): u32 {
  period.set(sums.period);
  while (
    index + 4 <= length &&
    !v128.any_true(period.excess(v128.load(chunkAddress() + index * 4)))
  ) {
    index += 4;
  }
  while (index < length && valueAt(index) % sums.period == 0) index++;
  return index;
}

/** Takes the chunk's first `length` entries, of any size. Returns whether the call is settled. */
export function feed(length: u32, counted: bool): bool {
  const modulus = sums.modulus;
  if (settled()) return true;
  for (let i: u32 = 0; i < length; i++) {
    // A multiple of the period only matters as a zero sum.
    if (
      sums.period < modulus &&
      search.goal != ModularGoal.NonEmptyZero &&
      valueAt(i) % sums.period == 0
    ) {
      const next = skipMultiples(i, length);
      noteSeen(next - i);
      if ((i = next) == length) break;
    }
    const value = valueAt(i);
    if (offer(value < modulus ? value : value % modulus, copiesAt(i, counted))) return true;
  }
  advance(0, length * 4);
  return false;
}

/** The log. All of it is wanted, so `collectSubset` then lists every entry that matters. */
export function collectLog(): List<Bundle> {
  assert(offsetof<Bundle>() == BUNDLE_WORDS * 4);
  for (let i: u32 = 0; i < log.length; i++) want(log.at(i).item, log.at(i).copies);
  return log;
}

export function collectFirstSteps(): List<u32> {
  return listFirstSteps(log, sums.modulus);
}
