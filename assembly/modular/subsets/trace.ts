// Finds a subset for one target, from the log of the steps that reached it.
//
// The log is undone from its end, a stretch at a time: some subset of a stretch leads from the
// target back into the set as it was before the stretch, and a stretch is short enough to try all
// of its subsets. The earlier sets come from replaying the log, with snapshots placed as in binomial
// checkpointing (Griewank), so that a few bitsets of memory cost only a few replays.

import { addModulo, floorLog2, subtractModulo } from '../../support/arithmetic';
import { internalError } from '../../support/host';
import { List } from '../../support/list';
import { advance } from '../../support/progress';
import { Form, state } from '../sums/auto/state';
import * as auto from '../sums/auto/step';
import { has, stepCost } from '../sums/auto/sum-set';
import { Bundle } from '../sums/bundles';
import * as snapshots from './snapshots';
import { want } from './sources';

/** A look-up in a list is a binary search, about this many times as slow as one in the bitset. */
const SEARCH_COST: u32 = 8;

/** The longest stretch whose subsets can be tried in the time of a few steps. */
function stretchLength(): u32 {
  const lookUps = state.form == Form.Dense ? stepCost() : stepCost() / SEARCH_COST;
  return floorLog2(lookUps | 16);
}

/** Takes some of the steps [from, to) off the target, so that the rest is in the present set. */
function undoStretch(log: List<Bundle>, from: u32, to: u32, modulus: u32, target: u32): u32 {
  let taken: u32 = 0;
  // Gray code: each subset differs from the one before in one step.
  for (let tried: u32 = 1; !has(target); tried++) {
    const bit = ctz(tried);
    const x = log.at(to - 1 - bit).x;
    if (bit >= to - from) internalError();
    taken ^= 1 << bit;
    target = addModulo(target, (taken >> bit) & 1 ? subtractModulo(0, x, modulus) : x, modulus);
  }
  for (; taken; taken &= taken - 1) {
    const bundle = log.at(to - 1 - ctz(taken));
    want(bundle.item, bundle.copies);
  }
  return target;
}

/** How many of `stretches` to replay before the next snapshot, with `slots` snapshots in all. */
function stretchesToSkip(stretches: u32, slots: u32): u32 {
  // With r replays, s snapshots serve C(s + r, r) stretches, of which r in s + r come first.
  let replays: u32 = 1;
  for (
    let served = u64(slots) + 1;
    served < stretches;
    served = (served * (slots + replays)) / replays
  ) {
    replays++;
  }
  return max(u32((u64(stretches) * replays) / (slots + replays)), 1);
}

/** The target is a sum of some of the logged steps. They go to `want`. */
export function trace(log: List<Bundle>, modulus: u32, target: u32): void {
  const length = log.length;
  auto.open(modulus, true);
  snapshots.open(modulus, length);
  snapshots.push(0);
  let furthest: u32 = 0;
  for (let end = length; end > 0 && target != 0;) {
    let at = snapshots.topStep();
    if (end < length) snapshots.restore();
    while (end - at > stretchLength()) {
      const stretch = stretchLength();
      const slots = snapshots.freeSlots();
      if (slots && at > snapshots.topStep()) snapshots.push(at);
      const skipped = slots ? stretchesToSkip((end - at) / stretch, slots) : 1;
      const stop = min(at + skipped * stretch, end - stretch);
      // Once the set has turned from bits to runs, there is room for many more snapshots.
      for (
        const wasDense = state.form == Form.Dense;
        at < stop && !(wasDense && state.form == Form.Runs);
        at++
      ) {
        auto.add(log.at(at).x, end - at);
        auto.assumePeriod(log.at(at).period);
        furthest = max(furthest, at);
        advance(f64(furthest + length - end) / (length * 2), stepCost());
      }
    }
    target = undoStretch(log, at, end, modulus, target);
    if (at == snapshots.topStep()) snapshots.pop();
    end = at;
    advance(f64(length * 2 - end) / (length * 2), stepCost());
  }
}
