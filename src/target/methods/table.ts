// Every method, and the goals that it serves. Tries come in the order in which they are made.

import type { ExactExports } from '../../wasm/exports.js';
import type { Call } from '../call.js';
import { wantsOne, type Answer, type Goal, type Question } from '../question.js';
import { byLightItems, byOneOrTwo } from '../wide/finds.js';
import { loadWide } from '../wide/limbs.js';
import { byWideWalk } from '../walker.js';
import { byRecurrence } from './recurrence.js';
import {
  byAnyMatch,
  byFirstItem,
  byOutside,
  byRadius,
  byOneTurn,
  withoutMinSize,
} from './related.js';
import { bySparseTable } from './sparse.js';
import { byStreaming } from './streaming.js';
import { estimated, type CompleteMethod, type Methods, type Try } from '../method.js';

const FINDS: Goal[] = ['any', 'smallest', 'nearest'];
/** Nanoseconds of the walk, which settle many a small question sooner than the estimates would. */
const SHORT_WALK = 5000;

/** Brings a question into the module. Returns false if that shows that nothing matches. */
type Pose = (call: Call, question: Question) => boolean;

const poseWords: Pose = (call, question) => call.pose(question);

function moduleTry(
  goals: Goal[],
  leastWork: number,
  attempt: (exports: ExactExports, allowance: number, room: number) => number,
  pose = poseWords,
): Try {
  const run = (call: Call, question: Question, allowance: number): Answer =>
    pose(call, question)
      ? call.collect(question, attempt(call.instance.exports, allowance, call.room))
      : 'none';
  return { goals, leastWork, run };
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
    moduleTry(['any', 'tally'], 2e4, (module, work, room) => module.trySweep(work, room), pose),
    moduleMethod(
      [...FINDS, 'count'],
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
  if (question.goal === 'smallest') return call.collect(question, exports.tryWalk(SHORT_WALK));
  return call.collect(question, exports.glance());
}

function forWords(): Methods {
  const [partialSweep, sweep] = sweeps(poseWords);
  return {
    glance,
    tries: [
      byFirstItem,
      moduleTry(['any', 'smallest'], 1e4, (module, work) => module.tryWindow(work)),
      moduleTry(['any', 'nearest'], 1e4, (module, work) => module.tryPile(work)),
      byStreaming,
      partialSweep,
      moduleTry(['any', 'smallest', 'count', 'tally'], 0, (module, work) => module.tryWalk(work)),
      byOneTurn,
      byAnyMatch,
      byOutside,
      withoutMinSize,
      byRadius,
      bySparseTable,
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
      moduleMethod(
        ['any'],
        (module) => module.estimateMeeting(),
        (module) => module.meetInHalves(),
      ),
      sweep,
    ],
  };
}

function forWide(): Methods {
  const [partialSweep, sweep] = sweeps(loadWide);
  return {
    glance: byOneOrTwo,
    tries: [
      byFirstItem,
      byLightItems,
      byStreaming,
      partialSweep,
      byWideWalk,
      byOneTurn,
      byAnyMatch,
      byOutside,
      withoutMinSize,
      byRadius,
      bySparseTable,
    ],
    complete: [byRecurrence, sweep],
  };
}

/** For a question whose totals fit the module's words, and for one whose totals do not. */
export const WORD_METHODS = /* @__PURE__ */ forWords();
export const WIDE_METHODS = /* @__PURE__ */ forWide();
