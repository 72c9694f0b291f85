// Every method, and the goals that it serves. Heuristics are listed in the order of their turns.
//
// Those that mostly end far within their allowance come first. Backtracking comes before meeting in the
// middle, which can pass its allowance, and so use up all that a short plan has for its heuristics.

import { Goal, MOST_MET_ITEMS, type Outcome } from '../../../assembly/support/contract.js';
import type { Call } from '../call.js';
import type { ExactExports } from '../exports.js';
import {
  estimated,
  UNLIKELY,
  type CompleteMethod,
  type Heuristic,
  type Methods,
} from '../method.js';
import { Verdict, wantsOne, type Answer, type Question } from '../question.js';
import { isSwitchedOff } from '../switches.js';
import { USUAL_BYTES } from '../upper-bounds.js';
import { loadWide } from '../wide/limbs.js';
import { byBundleBacktracking, byOneOrTwoBundles } from './bundles.js';
import { byCommonSpacing } from './common-spacing.js';
import { byCountTable } from './count-by-table.js';
import { byDifferences } from './differences.js';
import { byFirstItem } from './first-item.js';
import { byLightBundles, byLightEntries } from './heavy-light.js';
import { byLaps } from './laps.js';
import { byLattice } from './lattice.js';
import { byMerging } from './merging.js';
import { byModularEngine } from './modular-engine.js';
import { fromNearerEnd } from './nearer-end.js';
import { byOneOrTwo } from './one-or-two.js';
import { byRadius } from './radius.js';
import { byAnyMatch, withoutMaxSize, withoutMinSize } from './size-bounds.js';
import { bySparseDynamic } from './sparse-dynamic.js';
import { byOutside } from './subtraction.js';
import { byWideBacktracking } from './wide-backtracking.js';

const ONE_MATCH: Goal[] = [Goal.Any, Goal.Smallest, Goal.Closest];
/** Nanoseconds of backtracking, which settle many a small question sooner than the estimates would. */
const SHORT_BACKTRACKING = 5000;
/** Backtracking is likelier than meeting in the middle to find a match of up to this size. */
const FEW_COPIES = 12;

/** Brings a question into the module. Returns false if that shows that nothing matches. */
type Load = (call: Call, question: Question) => boolean;

const loadWords: Load = (call, question) => call.load(question);

function moduleHeuristic(
  goals: Goal[],
  leastWork: number,
  attempt: (exports: ExactExports, allowance: number, room: number) => Outcome,
  load = loadWords,
): Heuristic {
  const begin: Heuristic['begin'] = (call, question) => (allowance) =>
    load(call, question)
      ? call.collect(question, attempt(call.instance.exports, allowance, call.room))
      : Verdict.None;
  return { goals, leastWork, begin };
}

function moduleMethod(
  goals: Goal[],
  estimate: (exports: ExactExports) => number,
  search: (exports: ExactExports, mostWork: number) => Outcome,
  load = loadWords,
): CompleteMethod {
  return {
    goals,
    estimate(call, question) {
      load(call, question);
      return estimated(call, estimate(call.instance.exports));
    },
    run(call, question, mostWork) {
      load(call, question);
      return call.collect(question, search(call.instance.exports, mostWork));
    },
  };
}

/** For the goals where it may end long before its estimate, or has none to rely on. */
const partialMeeting = (load: Load): Heuristic => ({
  ...moduleHeuristic(
    [Goal.Any, Goal.CountByTotal],
    2e4,
    (module, work, room) => module.tryMeetInMiddle(work, Math.min(room, USUAL_BYTES)),
    load,
  ),
  share: ({ maxSize }) => (maxSize <= FEW_COPIES ? UNLIKELY : 1),
  mayOverrun: true,
});

const completeMeeting = (load: Load): CompleteMethod =>
  moduleMethod(
    [...ONE_MATCH, Goal.Count],
    (module) => module.estimateMeetInMiddle(),
    (module, mostWork) => module.meetInMiddle(mostWork),
    load,
  );

export const byPartialMeeting = /* @__PURE__ */ partialMeeting(loadWords);
export const byWidePartialMeeting = /* @__PURE__ */ partialMeeting(loadWide);

function tryQuickly(call: Call, question: Question): Answer {
  if (!call.load(question)) return Verdict.None;
  if (!wantsOne(question)) return Verdict.Open;
  const { exports } = call.instance;
  if (question.goal !== Goal.Smallest) return call.collect(question, exports.tryAnySizeQuickly());
  if (isSwitchedOff('shortBacktracking')) return Verdict.Open;
  return call.collect(question, exports.tryBacktracking(SHORT_BACKTRACKING));
}

const LATER_HEURISTICS = [
  withoutMinSize,
  byAnyMatch,
  byOutside,
  byRadius,
  bySparseDynamic,
  byBundleBacktracking,
];

function forWords(): Methods {
  return {
    tryQuickly,
    heuristics: [
      moduleHeuristic([Goal.Any, Goal.Smallest], 1e4, (module, work) =>
        module.trySlidingWindow(work),
      ),
      moduleHeuristic([Goal.Any, Goal.Closest], 1e4, (module, work) => module.tryAnySize(work)),
      byLattice,
      withoutMaxSize,
      byModularEngine,
      byFirstItem,
      {
        ...byWideBacktracking,
        ...moduleHeuristic(byWideBacktracking.goals, 0, (module, work) =>
          module.tryBacktracking(work),
        ),
      },
      byPartialMeeting,
      byLaps,
      ...LATER_HEURISTICS,
      byMerging,
    ],
    complete: [
      moduleMethod(
        ONE_MATCH,
        (module) => module.estimateBitTable(),
        (module) => module.searchBitTable(),
      ),
      moduleMethod(
        ONE_MATCH,
        (module) => module.estimateSizeTable(),
        (module) => module.searchSizeTable(),
      ),
      byCountTable,
      completeMeeting(loadWords),
    ],
  };
}

function forWide(): Methods {
  const meetInMiddle = completeMeeting(loadWide);
  const estimate: CompleteMethod['estimate'] = (call, question) =>
    question.columns.values.length > MOST_MET_ITEMS
      ? estimated(call, Infinity)
      : meetInMiddle.estimate(call, question);
  return {
    tryQuickly: byOneOrTwo,
    heuristics: [
      byCommonSpacing,
      byLightBundles,
      byLattice,
      fromNearerEnd,
      byLightEntries,
      withoutMaxSize,
      byModularEngine,
      byOneOrTwoBundles,
      byLaps,
      byFirstItem,
      byWideBacktracking,
      byWidePartialMeeting,
      byDifferences,
      ...LATER_HEURISTICS,
    ],
    complete: [byCountTable, { ...meetInMiddle, estimate }],
  };
}

/** For a question whose totals fit the module's words, and for one whose totals do not. */
export const WORD_METHODS = /* @__PURE__ */ forWords();
export const WIDE_METHODS = /* @__PURE__ */ forWide();
