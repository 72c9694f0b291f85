// Backtracking: every match once, by ascending size. It goes depth first, and takes the greatest
// entries first.
//
// Bounds on the totals of each size prune the search. Once it has wasted enough work on dead ends, it
// spends as much on a table that foresees them. Pruning never changes the order of the matches.

import { Goal, Outcome } from '../../support/contract';
import { LIST, List } from '../../support/list';
import { isAllowed, Method } from '../../support/probe';
import { advance, workDone } from '../../support/progress';
import { keyed, keyOf, sortByKey } from '../../support/sort';
import {
  addMatches,
  addToSubset,
  beginSubset,
  clearCounts,
  endSubset,
  found,
  take,
} from '../problem/answer';
import { outlierAt, outlierChoices, outlierCopies, outliers } from '../problem/outliers';
import { Item, problem, residueOf } from '../problem/problem';
import {
  entries,
  firstEntryAbove,
  greatestAmong,
  leastTotal,
  sorted,
  sortEntries,
} from '../problem/sorted-entries';
import {
  beginSubproblems,
  nextSubproblem,
  subproblem,
  subproblemsAreOver,
  takeOutliers,
} from '../problem/subproblems';
import { forgetDeadEnds, isDeadEnd, noteDeadEnd, rememberDeadEnds } from './dead-ends';
import { countPairsBelow, skipToPair } from './pairs';
import {
  beginTables,
  buildTable,
  expireTable,
  lookUp,
  lookUpCost,
  pruning,
  servesSkipping,
  skipByTable,
  tableMayGrow,
  Verdict,
} from './pruning-table';

/**
 * Nanoseconds: for a choice, for an entry that is skipped, for beginning a frame or a subproblem, and
 * for each entry of a match.
 */
const CHOICE_COST: u64 = 12;
const SKIP_COST: u64 = 2;
const FRAME_COST: u64 = 30;
const OUTPUT_COST: u64 = 20;
/** Each step of two pointers waits for the last, so an entry that they skip costs more. */
const PAIR_SKIP_COST: u64 = 4;
/**
 * Among more entries than these, searches are longer and leave the first-level cache. A choice then
 * costs this much more.
 */
const FEW_ENTRIES: u32 = 512;
const MANY_ENTRIES_COST: u64 = 16;
/** And to count matches: for one by itself, and for each entry of the pairs that are counted together. */
const MATCH_COST: u64 = 18;
const PAIRS_COST: u64 = 10;
/** The search reports, or returns to the host, this often. */
const SLICE = 500_000.0;
/** The waste at which the first table is built, and how it grows until the next. */
const FIRST_WASTE: u64 = 50_000;
const WASTE_GROWTH: u64 = 4;
/** A table of up to this many nanoseconds is built even if that takes a turn past its allowance. */
const ALWAYS_AFFORDABLE = 2e8;
/** A count stops before it could overflow. */
const MOST_COUNTED: u64 = 1 << 62;

/** Chooses `size` more copies among the first `end` entries, for a total from `low` on. */
@unmanaged
export class Frame {
  size: i64;
  low: i64;
  end: u32;
  /** The greatest entry of the present choice, and its copies. With 0 copies it is used up. */
  entry: u32;
  copies: i64;
  /** Matches so far when the frame began, and when its entry was first chosen. */
  matchesBefore: u64;
  matchesBeforeEntry: u64;
  /** Its own work, without that of the frames above it. */
  work: u64;
}

@final
@unmanaged
export class Backtracking {
  matches: u64;
  /** In nanoseconds, roughly: all its work but for tables, and the part that led to no match. */
  work: u64;
  waste: u64;
}

/** Others may save these two, and write them back. */
export const backtracking = changetype<Backtracking>(memory.data(offsetof<Backtracking>(), 8));
export const frames = changetype<List<Frame>>(memory.data(LIST));
/** The latest match's positions, ascending, each with its frame. The next is mostly in that order too. */
const parts = changetype<List<u64>>(memory.data(LIST));
let wasteBeforeTable: u64 = 0;
let choiceCost: u64 = 0;

export function beginBacktracking(): void {
  backtracking.matches = backtracking.work = backtracking.waste = frames.length = 0;
  wasteBeforeTable = isAllowed(Method.Thresholds) ? FIRST_WASTE : 0;
  sortEntries();
  // Where entries have several copies, each bound takes a binary search.
  choiceCost = CHOICE_COST * (sorted.copies > i64(sorted.length) ? 3 : 1);
  if (sorted.length > FEW_ENTRIES) choiceCost += MANY_ENTRIES_COST;
  beginTables();
  forgetDeadEnds();
  beginSubproblems(pruning.byResidues);
}

/** The parts of a match are the frames' entries, and then the outliers. */
function itemOfPart(part: u32): Item {
  return part < frames.length
    ? entries.at(frames.at(part).entry).item
    : outlierAt(part - frames.length);
}

function copiesOfPart(part: u32): i64 {
  if (part < frames.length) return frames.at(part).copies;
  return outlierCopies(outlierChoices.at(subproblem.outlierChoice), part - frames.length);
}

/** Appends the present match to `found`. */
function listMatch(): void {
  const length = frames.length + outliers.length;
  if (parts.length != length) {
    parts.reset(length);
    for (let i: u32 = 0; i < length; i++) parts.push(i);
  }
  let bits: u32 = 0;
  for (let i: u32 = 0; i < length; i++) {
    const part = u32(parts.at(i));
    const position = itemOfPart(part).position;
    parts.set(i, keyed(position, part));
    bits |= position;
  }
  sortByKey(parts, bits);
  let out = beginSubset(length);
  for (let i: u32 = 0; i < length; i++) {
    const part = parts.at(i);
    const copies = copiesOfPart(u32(part));
    out = addToSubset(out, keyOf(part), copies);
  }
  endSubset(out);
  backtracking.work += OUTPUT_COST * length;
}

/** No copies are left to choose, and the range now begins at `low`. */
function noteMatch(low: i64): void {
  const place = pruning.byResidues ? residueOf(-low) : -low;
  // Without bounds, nothing has looked at the total so far.
  if (place > problem.width) return;
  backtracking.matches++;
  if (problem.goal == Goal.All) return listMatch();
  if (!problem.wantsOne) addMatches(problem.low + place, 1);
  backtracking.work += MATCH_COST;
}

function pushFrame(size: i64, low: i64, end: u32): void {
  // An entry can be the greatest if the least copies beside it do not overshoot.
  const most = low + problem.width - leastTotal(size - 1);
  const frame = frames.add();
  frame.size = size;
  frame.low = low;
  frame.end = end;
  frame.entry = pruning.byResidues ? end : firstEntryAbove(most, end);
  frame.copies = 0;
  frame.matchesBefore = backtracking.matches;
  frame.matchesBeforeEntry = u64.MAX_VALUE;
  backtracking.work += frame.work = FRAME_COST;
}

function popFrame(frame: Frame): void {
  frames.length--;
  if (frame.matchesBefore != backtracking.matches) return;
  backtracking.waste += frame.work;
  noteDeadEnd(frame.size, frame.low, frame.end);
}

/** Whether `size` copies of the first `end` entries can add up to `low` or more. */
function reachesUp(size: i64, low: i64, end: u32): bool {
  return (
    size <= entries.at(end).copiesBefore && (pruning.byResidues || greatestAmong(size, end) >= low)
  );
}

function spend(frame: Frame, work: u64): void {
  frame.work += work;
  backtracking.work += work;
}

/** Drops the greatest entries, as far as they are known to lead nowhere. */
function skipEntries(frame: Frame): void {
  const end = frame.entry;
  if (pruning.byResidues || !reachesUp(frame.size, frame.low, end)) return;
  // Two pointers pass every entry, where the search passes a run of equal ones at once.
  const hasShortRuns = sorted.runs * 8 > sorted.length;
  const byTable = servesSkipping(frame.size);
  if (byTable) frame.entry = skipByTable(frame.size, frame.low, end);
  else if (frame.size == 2 && hasShortRuns) frame.entry = skipToPair(frame.low, end);
  spend(frame, (end - frame.entry) * (byTable ? SKIP_COST : PAIR_SKIP_COST));
}

function countPairs(frame: Frame): void {
  const upToHigh = countPairsBelow(frame.low + problem.width + 1, frame.entry);
  const pairs = upToHigh - countPairsBelow(frame.low, frame.entry);
  backtracking.matches += pairs;
  addMatches(problem.low, pairs);
  spend(frame, frame.entry * PAIRS_COST);
}

/** Moves to the next entry, with the most copies that do not overshoot. Returns false at the end. */
function chooseEntry(frame: Frame): bool {
  // If an entry led nowhere, so do the earlier ones of its value.
  if (frame.matchesBeforeEntry == backtracking.matches) {
    frame.entry = entries.at(frame.entry).firstEqual;
  }
  skipEntries(frame);
  if (!reachesUp(frame.size, frame.low, frame.entry)) return false;
  if (frame.size == 2 && problem.goal == Goal.Count && !pruning.byResidues) {
    countPairs(frame);
    return false;
  }
  const entry = entries.at(--frame.entry);
  let copies: i64 = 1;
  for (let most = min(entry.copies, frame.size); copies < most;) {
    const middle = (copies + most + 1) >> 1;
    const total = middle * entry.value + leastTotal(frame.size - middle);
    if (pruning.byResidues || total <= frame.low + problem.width) copies = middle;
    else most = middle - 1;
    spend(frame, CHOICE_COST);
  }
  frame.copies = copies;
  frame.matchesBeforeEntry = backtracking.matches;
  return true;
}

/** Makes the top frame's next choice. */
function advanceFrame(frame: Frame): void {
  if (frame.copies > 1) frame.copies--;
  else if (!chooseEntry(frame)) return popFrame(frame);
  const size = frame.size - frame.copies;
  let low = frame.low - frame.copies * entries.at(frame.entry).value;
  if (pruning.byResidues) low = residueOf(low);
  let work = choiceCost;
  if (!reachesUp(size, low, frame.entry)) {
    // Fewer copies would fall shorter still.
    frame.copies = 0;
  } else if (!size) {
    noteMatch(low);
  } else {
    const verdict = lookUp(size, low, frame.entry);
    if (verdict != Verdict.Maybe) work += lookUpCost();
    if (
      verdict == Verdict.Yes ||
      (verdict == Verdict.Maybe && !isDeadEnd(size, low, frame.entry))
    ) {
      spend(frame, work);
      return pushFrame(size, low, frame.entry);
    }
  }
  spend(frame, work);
}

function enterNextSubproblem(): void {
  backtracking.work += choiceCost * 10;
  if (!nextSubproblem()) return;
  // A table that has paid off once is soon built again.
  if (expireTable(subproblem.size)) {
    wasteBeforeTable = min(wasteBeforeTable, backtracking.waste + backtracking.waste / 16);
  }
  if (subproblem.rest) pushFrame(subproblem.rest, subproblem.low, sorted.length);
  else noteMatch(subproblem.low);
}

/** `left` is the work that the search may still do. */
function improvePruning(left: f64): void {
  rememberDeadEnds();
  const budget = min(
    f64(max(backtracking.waste, FIRST_WASTE)) * 2,
    max(left / 2, ALWAYS_AFFORDABLE),
  );
  if (tableMayGrow()) buildTable(subproblem.size, budget);
  wasteBeforeTable = backtracking.waste * WASTE_GROWTH + 1;
}

/** Searches for a slice, or until it has `enough` matches. Returns false once it is over. */
function backtrackUntil(enough: u64, left: f64): bool {
  const start = backtracking.work;
  const stop = start + u64(min(left, SLICE));
  while (
    backtracking.work <= stop &&
    backtracking.matches < enough &&
    (frames.length || !subproblemsAreOver())
  ) {
    if (!frames.length) enterNextSubproblem();
    else if (backtracking.waste >= wasteBeforeTable) improvePruning(left);
    else advanceFrame(frames.at(frames.length - 1));
  }
  advance(
    f64(backtracking.work) / (f64(start) + left),
    u32(min<u64>(backtracking.work - start, i32.MAX_VALUE)),
  );
  return frames.length > 0 || !subproblemsAreOver();
}

/** For all matches: lists those of one slice, up to `wanted`. Returns false once it is over. */
export function continueBacktracking(wanted: u32, left: f64): bool {
  found.length = 0;
  return backtrackUntil(backtracking.matches + wanted, max(left, SLICE));
}

/** For the first match, which is a smallest one, or for the count. */
export function tryBacktracking(allowance: f64): Outcome {
  if (!isAllowed(Method.Backtracking)) return Outcome.Open;
  const enough = problem.wantsOne ? 1 : MOST_COUNTED;
  beginBacktracking();
  if (!problem.wantsOne) clearCounts();
  const deadline = workDone() + allowance;
  while (
    backtrackUntil(enough, deadline - workDone()) &&
    !(problem.wantsOne && backtracking.matches)
  ) {
    if (workDone() >= deadline || backtracking.matches >= enough) return Outcome.Open;
  }
  if (!backtracking.matches || !problem.wantsOne) {
    return backtracking.matches ? Outcome.Answered : Outcome.None;
  }
  for (let i: u32 = 0; i < frames.length; i++) take(itemOfPart(i), frames.at(i).copies);
  takeOutliers();
  return Outcome.Answered;
}
