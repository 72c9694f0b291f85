// Every method, and the goals that it serves. Tries come in the order in which they are made.
//
// Those that mostly end far within their allowance come first. The walk comes before the sweep, which can
// pass its allowance, and so use up all that a short plan has for its tries.

import type { ExactExports } from '../../wasm/exports.js';
import type { Call } from '../call.js';
import { USUAL_BYTES } from '../upper-bounds.js';
import { Goal, wantsOne, type Answer, type Question } from '../question.js';
import { byCommonStep } from './common-step.js';
import { byDifferences, byLightBundles, byLightEntries } from './heavy-light.js';
import { loadWide, MOST_SWEPT } from '../wide/limbs.js';
import { byOneOrTwo } from './one-or-two.js';
import { byBundleWalk, byOneOrTwoBundles } from './bundles.js';
import { byLattice } from './lattice.js';
import { byMerging } from './merging.js';
import { byNarrowedWalk } from './wide-backtracking.js';
import { fromNearerEnd } from './nearer-end.js';
import { byRecurrence } from './count-by-table.js';
import {
  byAnyMatch,
  byFirstItem,
  byOutside,
  byRadius,
  byTurns,
  withoutMaxSize,
  withoutMinSize,
} from './related.js';
import { bySparseTable } from './sparse-dynamic.js';
import { byStreaming } from './modular-engine.js';
import { estimated, UNLIKELY, type CompleteMethod, type Methods, type Try } from '../method.js';

const FINDS: Goal[] = [Goal.Any, Goal.Smallest, Goal.Nearest];
/** The goals for which the sweep may end long before its estimate, or has none to rely on. */
const SWEEP_TRIES: Goal[] = [Goal.Any, Goal.Tally];
/** Nanoseconds of the walk, which settle many a small question sooner than the estimates would. */
const SHORT_WALK = 5000;

/** The walk is likelier than the sweep to find a match of up to this size. */
const FEW_COPIES = 12;

/** The walk's place among the tries, for words and for wide numbers alike. */
const asWalk = (walk: Try): Try => ({
  ...walk,
  // For the goals that the sweep tries too, it is not the likeliest unless the size is bounded.
  share: ({ goal, maxSize }) => (SWEEP_TRIES.includes(goal) && maxSize === Infinity ? UNLIKELY : 1),
  persists: true,
});

/** Brings a question into the module. Returns false if that shows that nothing matches. */
type Pose = (call: Call, question: Question) => boolean;

const poseWords: Pose = (call, question) => call.pose(question);

function moduleTry(
  goals: Goal[],
  leastWork: number,
  attempt: (exports: ExactExports, allowance: number, room: number) => number,
  pose = poseWords,
): Try {
  const begin: Try['begin'] = (call, question) => (allowance) =>
    pose(call, question)
      ? call.collect(question, attempt(call.instance.exports, allowance, call.room))
      : 'none';
  return { goals, leastWork, begin };
}

function moduleMethod(
  goals: Goal[],
  estimate: (exports: ExactExports) => number,
  search: (exports: ExactExports, mostWork: number) => number,
  pose = poseWords,
): CompleteMethod {
  return {
    goals,
    estimate(call, question) {
      pose(call, question);
      return estimated(call, estimate(call.instance.exports));
    },
    run(call, question, mostWork) {
      pose(call, question);
      return call.collect(question, search(call.instance.exports, mostWork));
    },
  };
}

function sweeps(pose: Pose): [Try, CompleteMethod] {
  return [
    {
      ...moduleTry(
        SWEEP_TRIES,
        2e4,
        (module, work, room) => module.trySweep(work, Math.min(room, USUAL_BYTES)),
        pose,
      ),
      share: ({ maxSize }) => (maxSize <= FEW_COPIES ? UNLIKELY : 1),
      stretches: true,
    },
    moduleMethod(
      [...FINDS, Goal.Count],
      (module) => module.estimateSweep(),
      (module, mostWork) => module.sweep(mostWork),
      pose,
    ),
  ];
}

function glance(call: Call, question: Question): Answer {
  if (!call.pose(question)) return 'none';
  if (!wantsOne(question)) return 'open';
  const { exports } = call.instance;
  if (question.goal === Goal.Smallest) return call.collect(question, exports.tryWalk(SHORT_WALK));
  return call.collect(question, exports.glance());
}

const LATER_TRIES = [withoutMinSize, byAnyMatch, byOutside, byRadius, bySparseTable, byBundleWalk];

function forWords(): Methods {
  const [partialSweep, sweep] = sweeps(poseWords);
  return {
    glance,
    tries: [
      moduleTry([Goal.Any, Goal.Smallest], 1e4, (module, work) => module.tryWindow(work)),
      moduleTry([Goal.Any, Goal.Nearest], 1e4, (module, work) => module.tryPile(work)),
      byLattice,
      withoutMaxSize,
      byStreaming,
      byFirstItem,
      asWalk(moduleTry(byNarrowedWalk.goals, 0, (module, work) => module.tryWalk(work))),
      partialSweep,
      byTurns,
      ...LATER_TRIES,
      byMerging,
    ],
    complete: [
      moduleMethod(
        FINDS,
        (module) => module.estimateBits(),
        (module) => module.searchBits(),
      ),
      moduleMethod(
        FINDS,
        (module) => module.estimateSizes(),
        (module) => module.searchSizes(),
      ),
      byRecurrence,
      sweep,
    ],
  };
}

function forWide(): Methods {
  const [partialSweep, sweep] = sweeps(loadWide);
  const estimate: CompleteMethod['estimate'] = (call, question) =>
    question.columns.values.length > MOST_SWEPT
      ? estimated(call, Infinity)
      : sweep.estimate(call, question);
  return {
    glance: byOneOrTwo,
    tries: [
      byCommonStep,
      byLightBundles,
      byLattice,
      fromNearerEnd,
      byLightEntries,
      withoutMaxSize,
      byStreaming,
      byOneOrTwoBundles,
      byTurns,
      byFirstItem,
      asWalk(byNarrowedWalk),
      partialSweep,
      byDifferences,
      ...LATER_TRIES,
    ],
    complete: [byRecurrence, { ...sweep, estimate }],
  };
}

/** For a question whose totals fit the module's words, and for one whose totals do not. */
export const WORD_METHODS = /* @__PURE__ */ forWords();
export const WIDE_METHODS = /* @__PURE__ */ forWide();
