// Chooses the form in which the next step is cheapest. No estimate here affects a result.

import { gcd } from '../../../support/arithmetic';
import {
  denseCost,
  DIRECTION_COST,
  LARGE_RING,
  MEMBER_COST,
  RUN_COST,
  RUNS_TO_BITS_STEPS,
  SPARSE,
} from './costs';
import * as dense from './dense';
import { runsAlong, shorten } from './direction';
import * as members from './members';
import * as runs from './runs';
import { Form, state } from './state';
import {
  listNew,
  newResidues,
  stepCost,
  toDense,
  toMembers,
  toRuns,
  tryDirection,
} from './sum-set';

/** With fewer steps ahead, runs cannot win back the changes of form. */
const FEWEST_STEPS_FOR_RUNS: u32 = 24;
/** Dense steps between samples of the runs. */
const SAMPLE_INTERVAL: u32 = 4;
/** A list that is going to become a bitset does so once merging costs this part of a dense step. */
const EARLY_BITSET: u32 = 8;
/** Thin dense steps before the first exact look. A set that is filling up is done within these. */
const FIRST_PATIENCE: u32 = 2;
/** A look that fails costs up to two dense steps, so looks thin out to one in this many. */
const MOST_PATIENCE: u32 = 32;

/** A search for a better direction is for steps that cost more than this many nanoseconds. */
const SMALLEST_SEARCH_COST: u32 = 48;
/** Steps between searches. It doubles with each search that fails. */
const FIRST_SEARCH_INTERVAL: u32 = 8;
/** A search may spend one trial for this many steps ahead. */
const STEPS_PER_TRIAL: u32 = 8;
const MOST_TRIALS: u32 = 48;
/** A change to runs that only pays if a search then finds fewer runs may risk this part of the work ahead. */
const FIRST_RISK: u32 = 8;
const TRIALS_AT_RISK: u32 = 24;

let risk: u32 = 0;
let previousX: u32 = 0;
let patience: u32 = 0;
let denseSteps: u32 = 0;
let thinSteps: u32 = 0;
let searchInterval: u32 = 0;
let stepsSinceSearch: u32 = 0;

export function resetChoice(): void {
  patience = FIRST_PATIENCE;
  risk = FIRST_RISK;
  searchInterval = FIRST_SEARCH_INTERVAL;
  previousX = denseSteps = thinSteps = stepsSinceSearch = 0;
}

/** The most runs at which a new direction pays within `stepsAhead` steps that now cost `cost` each. */
function affordableRuns(cost: u32, stepsAhead: u32): u32 {
  // A margin of a third keeps two nearly equal choices from alternating.
  const budget = (u64(cost) * stepsAhead * 2) / 3;
  return u32(budget / (u64(RUN_COST) * stepsAhead + DIRECTION_COST));
}

/** What a step by x added is the number of runs along x, so it shows when x is a good direction. */
export function chooseAfter(x: u32, added: u32, stepsAhead: u32): void {
  if (state.ring < LARGE_RING || stepsAhead < FEWEST_STEPS_FOR_RUNS) return;
  // A member list has the choice between merging, marking and dense steps.
  const costAsList = min(members.list.length * (MEMBER_COST / 2), denseCost(state.ring));
  const cost = state.form == Form.Runs ? stepCost() : costAsList;
  const searching = state.form == Form.Runs && cost > SMALLEST_SEARCH_COST;
  const due = searching && ++stepsSinceSearch > searchInterval && added / 2 < runs.runCount();
  if (!due && added >= cost / RUN_COST) return;
  const limit = affordableRuns(cost, stepsAhead);
  if (searching && (due || added < limit)) {
    const best = shorten(x, added, min(stepsAhead / STEPS_PER_TRIAL, MOST_TRIALS), limit);
    const hasChanged = best != 0 && tryDirection(best, limit);
    searchInterval = hasChanged ? FIRST_SEARCH_INTERVAL : searchInterval * 2;
    stepsSinceSearch = 0;
  } else if (added < limit) {
    tryDirection(x, limit);
  }
}

/** Changes to the runs along x, which `listNew` has listed. With more than `enough` runs, it searches on. */
function runsFromDense(x: u32, other: u32, enough: u32): void {
  toRuns(x);
  if (runs.runCount() <= enough) return;
  const best = shorten(other, runsAlong(other), TRIALS_AT_RISK, runs.runCount());
  if (best) tryDirection(best, u32.MAX_VALUE);
  if (runs.runCount() > enough) risk = min(risk * 4, 1 << 20);
}

/** Before a dense step: returns true if x adds nothing, and changes to runs if the set has few. */
function inspectDense(x: u32, stepsAhead: u32): bool {
  if (state.ring < LARGE_RING) return listNew(x, 0);
  const other = previousX % state.ring;
  previousX = x;
  let affordable: u32 = 0;
  let limit: u32 = 0;
  if (stepsAhead >= FEWEST_STEPS_FOR_RUNS && ++denseSteps % SAMPLE_INTERVAL == 0) {
    const cost = denseCost(state.extent);
    affordable = affordableRuns(cost, stepsAhead - RUNS_TO_BITS_STEPS);
    const stepsAtRisk = max(stepsAhead / risk, RUNS_TO_BITS_STEPS / 2) - RUNS_TO_BITS_STEPS / 2;
    const risked = (u64(cost) * stepsAtRisk) / (DIRECTION_COST + TRIALS_AT_RISK * RUN_COST);
    limit = max(affordable, u32(min<u64>(risked, cost)));
  }
  const sampleLimit = u32((u64(limit) * dense.SAMPLE_BITS) / state.extent);
  const endsAlongX = dense.sampleRunEnds(x, sampleLimit);
  // Small values make runs of neighbours, whatever the item at hand.
  const fewAlongOne = limit > 0 && dense.sampleRunEnds(1, sampleLimit) <= sampleLimit;
  if (endsAlongX > sampleLimit && !fewAlongOne) return false;
  if (endsAlongX == 0 && dense.isFull()) return true;
  thinSteps += limit ? FIRST_PATIENCE : 1;
  if (thinSteps <= patience) return false;
  thinSteps = 0;
  if (fewAlongOne && tryDirection(1, affordable)) return false;
  if (endsAlongX <= sampleLimit && listNew(x, limit)) {
    if (newResidues.length == 0) return true;
    if (newResidues.length + gcd(state.ring, x) <= limit) {
      runsFromDense(x, other, affordable);
      return false;
    }
  }
  patience = min(patience * 2, MOST_PATIENCE);
  return false;
}

/** Before a step that takes the set to `extent`. Returns true if x is found to add nothing. */
export function chooseBefore(x: u32, extent: u32, stepsAhead: u32): bool {
  const dearest = denseCost(extent);
  if (state.form == Form.Runs) {
    if (stepCost() > dearest) toDense();
  } else if (state.form == Form.Members) {
    const mayStaySparse = u64(members.list.length) << min(stepsAhead, 32) < extent / SPARSE;
    if (stepCost() > dearest / (mayStaySparse ? 1 : EARLY_BITSET)) toDense();
  } else if (state.extent < dearest / (MEMBER_COST * 2)) {
    // A large item after small ones: the set is short, but the bitset is about to be long.
    toMembers();
  }
  if (state.form != Form.Dense) return false;
  if (state.listed && stepCost() <= dearest) return false;
  state.listed = false;
  return inspectDense(x, stepsAhead);
}
