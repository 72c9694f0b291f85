// Meets in the middle with four lists (Schroeppel and Shamir): for few items of any magnitude, in the
// memory of their quarters. As a complete method it passes every sum. A partial search is a heuristic,
// which stops when its allowance is spent.
//
// The sums of the left half, and the aim less the sums of the right half, pass as keys in one ascending
// order. All arithmetic is exact.

import { ceilLog2 } from '../../support/arithmetic';
import { Goal, Outcome, PROMISED_ITEMS, PROMISED_ITEMS_FOR_ANY } from '../../support/contract';
import { LIST, List } from '../../support/list';
import { isAllowed, Method } from '../../support/probe';
import { advance, beginPhase, workDone } from '../../support/progress';
import { noteEstimate } from '../estimate';
import { clearCounts } from '../problem/answer';
import { problem } from '../problem/problem';
import { filterBytes, hashedKeyCost, Interval, intervals, passInterval } from './hash-filter';
import { assignLists, lengthOf, listBytes, listed, makeLists, MERGE_COST } from './lists';
import { clamp, combineModulo, format, setTop, topOf } from './numbers';
import {
  Given,
  loaded,
  loadPart,
  loadSources,
  MOST_LOADED,
  nextPart,
  numberAt,
  operands,
  takeChosen,
} from './operands';
import { beginPart, beginPasses, cannotImprove, KEYS_PER_BATCH, passBatch, passed } from './passes';
import { isWorthScrambling, scramble } from './scrambling';
import {
  bounds,
  clearTrees,
  measureHalves,
  NODE_BYTES,
  sizesMatter,
  treeNodes,
  trees,
} from './sizes';
import {
  addCursors,
  beginCursors,
  beginTournament,
  cursorBytes,
  firstCursor,
  GAME_BYTES,
  Kind,
} from './tournament';

/** Subsets of this many items are promised an answer: for any one match, and for every other goal. */
const PROMISED_FOR_ANY = f64(i64(1) << PROMISED_ITEMS_FOR_ANY);
const PROMISED = f64(i64(1) << PROMISED_ITEMS);
/** No complete search has more than these. */
const MOST_SUBSETS = f64(u64.MAX_VALUE);
/** In a ring with this many subsets for each residue, random items soon have a match. */
const SPARE_SUBSETS = 1024.0;
/**
 * With k times the subsets, a match comes after 1 / √k of the keys. So a turn of a second or more first
 * takes `MOST_LOADED`, which in a ring of up to 2^59 mostly have a match that it meets in time.
 */
const LONG_TURN_WORK = 1e9;
const LONG_TURN_RING: i64 = 1 << 59;
/** Nanoseconds: for a key of one limb, for each level of a tree, for a cursor, and to begin a part. */
const KEY_COST: u32 = 18;
const LEVEL_COST: u32 = 2;
const CURSOR_COST: u32 = 100;
const FIRST_COST = 1500.0;
/** With fewer subsets than these, a part is not worth the hash filter. */
const FEWEST_FOR_FILTER = f64(1 << 24);
/** With this many keys for each match, most intervals have none. */
const RARE = 1e6;
/** The filter may waste this part of what the tournament takes, beside what it has saved. */
const WASTED_PART = 1.0 / 16;
/** And this many nanoseconds for each cursor, which is enough to find the width of an interval. */
const FIRST_CREDIT = 2000.0;
/**
 * Counting by total is only a heuristic, since it passes every match and nothing tells their number. Its keys
 * can be foreseen, and half of such a search is of no use. So they may take this many times the allowance.
 */
const BY_TOTAL_OVERRUN = 5.0;
/** The filter fails where many keys are equal. Such ties make the tournament this many times as slow. */
const TIED_SLOWDOWN = 4.0;

const seeds = changetype<List<u8>>(memory.data(LIST));
let usesFilter = false;
/** No more keys than these will pass, so longer lists would not pay. */
let mostKeys = 0.0;
/** As the work is counted: when the search began, how much it expects to take, and when it must stop. */
let start = 0.0;
let expected = 0.0;
let deadline = 0.0;
/** What a nanosecond of the tournament takes from the allowance. */
let tournamentRate = 1.0;

function keysOf(half: u32): f64 {
  return lengthOf(half * 2) * lengthOf(half * 2 + 1);
}

/** Plans the present part, for matches of up to this size. Returns the copies that it fixes. */
function planPart(mostSize: i64): i64 {
  const fixed = loadPart();
  bounds.least = problem.minSize - fixed;
  bounds.most = mostSize - fixed;
  let subsets = 1.0;
  for (let i: u32 = 0; i < operands.length; i++) subsets *= operands.at(i).choices;
  const isOneTarget = !clamp(numberAt(Given.Down), 1) && !clamp(numberAt(Given.Up), 1);
  const isWorthFiltering = subsets >= FEWEST_FOR_FILTER || !isAllowed(Method.Thresholds);
  usesFilter = isOneTarget && problem.goal != Goal.CountByTotal && isWorthFiltering;
  if (!isAllowed(Method.HashFilter)) usesFilter = false;
  assignLists(subsets, mostKeys, usesFilter);
  measureHalves();
  return fixed;
}

function keyCost(): u32 {
  const limbs = (KEY_COST * (format.bytes + (problem.goal == Goal.CountByTotal ? 24 : 8))) / 16;
  const games = max<u32>(ceilLog2(u32(cursorCount()) + 1), 7) - 7;
  return limbs + games * LEVEL_COST + (sizesMatter() ? trees.height * 3 + 4 : 0) * LEVEL_COST;
}

function cursorCount(): f64 {
  return lengthOf(1) + lengthOf(3) * (problem.goal == Goal.Count ? 2 : 1);
}

/** Of the present part, at most. */
function keyCount(): f64 {
  return keysOf(0) + keysOf(1) * (problem.goal == Goal.Count ? 2 : 1);
}

/** After the first part is planned. The filter pays where matches are rare, or the first ends the search. */
function workNeeded(): f64 {
  const keys = keyCount();
  const areRare = loaded.subsets * RARE < f64(topOf(numberAt(Given.Modulus))) * keys;
  const hashed = usesFilter && (problem.goal == Goal.Any || areRare);
  const listing = FIRST_COST + listBytes() * MERGE_COST + cursorCount() * CURSOR_COST + treeNodes();
  const work = listing + keys * (hashed ? hashedKeyCost(u32(cursorCount())) : keyCost());
  return work * loaded.overFirstPart + FIRST_COST * (loaded.parts - 1);
}

/** After the first part is planned. Later ones are smaller, but may be dealt less evenly. */
function bytesNeeded(): f64 {
  // An interval saves a copy of each cursor.
  const cursor = cursorBytes() * 2 + GAME_BYTES;
  const table = usesFilter ? filterBytes(u32(cursorCount())) : 0;
  const bytes = listBytes() + cursorCount() * cursor + table + treeNodes() * NODE_BYTES;
  return bytes * min(loaded.parts, 2);
}

/** The leading limb of a seed that makes the search begin where most matches are likely to be. */
function likeliestSeed(): i64 {
  const modulus = f64(topOf(numberAt(Given.Modulus)));
  let left = 0.0;
  let all = 0.0;
  for (let i: u32 = 0; i < operands.length; i++) {
    const value = f64(topOf(operands.at(i).value));
    const mean = ((value - nearest(value / modulus) * modulus) * (operands.at(i).choices - 1)) / 2;
    all += mean;
    if (operands.at(i).list < 2) left += mean;
  }
  const excess = f64(topOf(numberAt(Given.Aim))) - all;
  const seed = -left - (excess - nearest(excess / modulus) * modulus) / 2;
  const top = i64(seed - floor(seed / modulus) * modulus);
  return top > 0 && top < topOf(numberAt(Given.Modulus)) ? top : 0;
}

/**
 * To count, the left keys go once round the ring, the width of the range further on. So every right
 * key that matches one comes before it. Otherwise both begin together, and go on as far as needed.
 * Returns false if the time is up, or too short to count by total, for which nearly every key has to pass.
 */
function beginKeys(): bool {
  const modulus = numberAt(Given.Modulus);
  const zero = seeds.reset(format.bytes * 3);
  const leftSeed = zero + format.bytes;
  const rightSeed = leftSeed + format.bytes;
  setTop(zero, 0);
  setTop(leftSeed, problem.wantsOne && topOf(modulus) > 0 ? likeliestSeed() : 0);
  const delay = problem.wantsOne ? zero : numberAt(Given.Up);
  combineModulo(rightSeed, numberAt(Given.Aim), problem.wantsOne ? leftSeed : delay, 1, modulus);
  if (!makeLists(zero, leftSeed, rightSeed, deadline)) return false;
  const leftKeys = i64(listed(0)) * listed(1);
  if (problem.goal == Goal.CountByTotal) {
    const keysWork = f64(leftKeys + i64(listed(2)) * listed(3)) * keyCost();
    if (workDone() + keysWork / BY_TOTAL_OVERRUN > deadline) return false;
  }
  beginCursors(u32(cursorCount()));
  addCursors(Kind.Open, zero);
  addCursors(Kind.Left, delay);
  if (problem.goal == Goal.Count) addCursors(Kind.Close, delay);
  clearTrees();
  beginTournament();
  beginPart(leftKeys);
  intervals.width = topOf(modulus) / max(listed(0), listed(2)) + 1;
  return goesOn((listed(1) + listed(3)) * CURSOR_COST + u32(FIRST_COST));
}

/** Notes work. Returns whether there is time for more. */
function goesOn(cost: u32): bool {
  advance((workDone() - start) / expected, cost);
  return workDone() < deadline;
}

/** Lets the keys of the present part pass. Returns false if the time is up before that. */
function passKeys(): bool {
  const lapEnd = topOf(numberAt(Given.Modulus)) + 1;
  const batchCost = KEYS_PER_BATCH * keyCost();
  // What the filter may still waste.
  let credit = f64(listed(1) + listed(3)) * FIRST_CREDIT;
  for (let doubtfulUpTo: i64 = 0; !passBatch(); credit += batchCost * WASTED_PART) {
    deadline += batchCost * (1 - tournamentRate);
    if (!goesOn(batchCost)) return false;
    intervals.start = topOf(firstCursor().key);
    // Intervals begin only between two leading limbs, where no match is half past.
    if (!usesFilter || credit < 0 || intervals.start < max(passed.top + 1, doubtfulUpTo)) continue;
    for (let interval = Interval.Empty; interval != Interval.Doubtful && credit >= 0;) {
      if (intervals.start >= lapEnd) return true;
      credit += workDone();
      interval = passInterval(lapEnd);
      credit -= workDone();
      if (interval == Interval.Doubtful) doubtfulUpTo = intervals.start + intervals.width;
      if (interval == Interval.Empty) {
        credit += intervals.keys * keyCost();
        if ((passed.leftToCome -= intervals.leftKeys) <= 0 && !problem.wantsOne) return true;
      }
      if (!goesOn(0)) return false;
    }
    beginTournament();
  }
  return true;
}

/**
 * Searches the part that is planned. Returns false if the time is up before its end.
 *
 * Scrambling gives up the likeliest start, from which a target far from the mean is soon met. So a
 * partial search scrambles only once its allowance is spent, and then has as much again. Only such a
 * search limits its keys. It is never a count, which would meet some matches twice.
 */
function searchPart(mostSize: i64, allowance: f64): bool {
  if (!beginKeys()) return false;
  if (usesFilter && isWorthScrambling(min(workNeeded(), expected))) {
    if (mostKeys < Infinity) {
      if (workDone() < start + allowance && passKeys()) return true;
      deadline = start + allowance * 2;
    }
    planPart(mostSize);
    scramble();
    if (!beginKeys()) return false;
  }
  return passKeys();
}

/** After the first part is planned. */
function run(allowance: f64): Outcome {
  start = workDone();
  expected = min(workNeeded(), allowance);
  deadline = start + allowance;
  beginPasses();
  if (!problem.wantsOne) clearCounts();
  let mostSize = problem.maxSize;
  do {
    const fixed = planPart(mostSize);
    if (fixed > mostSize) continue;
    if (!searchPart(mostSize, allowance)) return Outcome.Open;
    mostSize = bounds.most + fixed;
  } while (!cannotImprove() && nextPart());
  if (!problem.wantsOne) return Outcome.Answered;
  if (!passed.bestDirection) return Outcome.None;
  takeChosen();
  return Outcome.Answered;
}

export function estimateMeetInMiddle(): f64 {
  // A count has to fit a word, even if every subset matches.
  const most = problem.wantsOne ? MOST_SUBSETS : MOST_SUBSETS / 2;
  if (!isAllowed(Method.MeetInMiddle) || !loadSources(true, most)) return Infinity;
  mostKeys = Infinity;
  planPart(problem.maxSize);
  const promised = problem.goal == Goal.Any ? PROMISED_FOR_ANY : PROMISED;
  return noteEstimate(workNeeded(), bytesNeeded(), loaded.subsets <= promised);
}

/**
 * It gives up only if its estimate was so far out that it passes the allowance. One that fits the allowance
 * only by the filter cannot end in time without it, so it gives up sooner where that fails.
 */
export function meetInMiddle(allowance: f64): Outcome {
  estimateMeetInMiddle();
  const needsFilter = keyCount() * keyCost() * loaded.overFirstPart > allowance;
  tournamentRate = needsFilter ? TIED_SLOWDOWN : 1;
  beginPhase(1);
  return run(allowance);
}

/** For any match in a ring, a partial search may leave items out. To find none then proves nothing. */
function mayLeaveOut(): bool {
  return problem.goal == Goal.Any && problem.modulus > 0;
}

/** Plans a partial search on the items that are loaded. Returns whether it fits this much work and room. */
function planPartial(allowance: f64, room: f64): bool {
  mostKeys = allowance / KEY_COST / 2;
  if (mayLeaveOut()) mostKeys = min(mostKeys, f64(problem.modulus) / sqrt(loaded.subsets));
  planPart(problem.maxSize);
  return bytesNeeded() <= room && treeNodes() <= allowance;
}

/** For a ring that 2^64 subsets fill too thinly: whether a search of more has taken a match. */
function findsAmongMore(allowance: f64, room: f64): bool {
  if (!isAllowed(Method.MoreItems)) return false;
  // The sizes of so many subsets would not fit the 32 bits of a sum.
  if (problem.capped || problem.minSize > 1) return false;
  if (allowance < LONG_TURN_WORK || problem.modulus > LONG_TURN_RING) return false;
  for (let most = MOST_LOADED; most > MOST_SUBSETS && !loadSources(false, most); most /= 4) {
    if (planPartial(allowance, room)) return run(allowance) == Outcome.Answered;
  }
  return false;
}

/**
 * A partial search, for any match or for counts by total, with this much work and room. In a ring it
 * first takes as many items as are likely to have a match. If those are fewer than it could take, and
 * have none, it searches again.
 */
export function tryMeetInMiddle(allowance: f64, room: f64): Outcome {
  if (!isAllowed(Method.MeetInMiddle)) return Outcome.Open;
  tournamentRate = problem.goal == Goal.CountByTotal ? 1 / BY_TOTAL_OVERRUN : 1;
  let most = MOST_SUBSETS;
  if (mayLeaveOut()) {
    most = min(most, f64(problem.modulus) * SPARE_SUBSETS * (problem.capped ? 64 : 1));
    // The usual search passes other keys, and may meet a match that this one missed. So it keeps its
    // allowance.
    if (most == MOST_SUBSETS && findsAmongMore(allowance, room)) return Outcome.Answered;
  }
  const end = workDone() + allowance;
  for (let mayGrow = most < MOST_SUBSETS; most > 1; mayGrow = false) {
    const whole = loadSources(false, most);
    if (!whole && !mayLeaveOut()) break;
    if (!planPartial(allowance, room)) {
      most = loaded.subsets / 4;
      continue;
    }
    // Bounds on the size may shorten the lists far below the estimate.
    if (
      problem.goal == Goal.CountByTotal &&
      !problem.capped &&
      workNeeded() > allowance * BY_TOTAL_OVERRUN
    ) {
      break;
    }
    const outcome = run(end - workDone());
    if (whole || outcome == Outcome.Answered) return outcome;
    if (!mayGrow || outcome == Outcome.Open) break;
    most = MOST_SUBSETS;
  }
  return Outcome.Open;
}
