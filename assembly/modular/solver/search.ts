// Takes one step after another until the goal is reached, and logs those that may have added a sum.

import { subtractModulo } from '../../support/arithmetic';
import { ModularGoal } from '../../support/contract';
import { LIST, List } from '../../support/list';
import { want } from '../subsets/sources';
import { appendBundle, Bundle } from '../sums/bundles';
import { add, has, Store, sums } from '../sums/sums';

@final
@unmanaged
class Search {
  goal: ModularGoal;
  target: u32;
  keepLog: bool;
  found: bool;
}

/** Only this file writes it. */
export const search = changetype<Search>(memory.data(offsetof<Search>()));
/** In the order taken. Kept only with `keepLog`. */
export const log = changetype<List<Bundle>>(memory.data(LIST));

export function beginSearch(goal: ModularGoal, target: u32, keepLog: bool): void {
  search.goal = goal;
  search.target = target;
  search.keepLog = keepLog;
  search.found = goal == ModularGoal.Target && target == 0;
  log.length = 0;
}

/** The goal has been reached another way, which leaves nothing to trace. */
export function noteFound(): void {
  search.found = true;
  search.target = 0;
}

/** Whether more entries can no longer change the answer. */
export function settled(): bool {
  return search.found || (sums.period == 1 && search.goal == ModularGoal.AllSums);
}

export function take(x: u32, copies: u32, item: u32, stepsAhead: u32): void {
  // A non-empty subset adds up to 0 when the items before its last one cancel that one.
  if (search.goal == ModularGoal.NonEmptyZero) {
    search.target = subtractModulo(0, x, sums.modulus);
    search.found = has(search.target);
    if (search.found && search.keepLog) want(item, copies);
    if (search.found) return;
  }
  const period = sums.period;
  if (add(x, stepsAhead)) {
    if (search.keepLog) appendBundle(log, x, copies, item);
    if (search.goal == ModularGoal.Target) search.found = has(search.target);
  } else if (log.length && sums.period != period && sums.store == Store.General) {
    // A replay has no step that adds nothing, and would not find the period by itself.
    log.at(log.length - 1).period = sums.period;
  }
}
