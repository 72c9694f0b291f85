// Finds a subset of many items: fills greedily, and leaves the rest of the total to a few items, the core.
//
// The core is a question of splitting items into two equal sides, once the right extra item joins
// them. Putting the two greatest on opposite sides leaves their difference as one item (Karmarkar
// and Karp). That is repeated until the items are few and small, and those meet in the middle.

import { roomLeft } from '../../support/heap';
import { LIST, List } from '../../support/list';
import { chosenValues, meetInTwoLists, values } from '../../support/meet-in-middle';
import { isAllowed, Method } from '../../support/probe';
import { advance } from '../../support/progress';
import { Keyed } from '../../support/sort';
import { pick, picked, weightAt, weights } from './weights';

/** The most items that meet. Their lists take this many bytes for each sum of a half. */
const MOST_LEFT: u32 = 40;
const SUM_BYTES = 21.0;
/** Nanoseconds for each sum of a half, and for each member of a core. */
const SUM_COST = 12.0;
const MEMBER_COST: u32 = 100;
/** The members of a growing core at first, and those below which differencing does too little for a retry. */
const FIRST_CORE: u32 = 128;
const FEWEST_RETRIED: u32 = 64;
/**
 * Round r gets 1 / (1 + 3r) of the work. So all retries together get at most 1.5 times what the first
 * round does.
 */
const RETRY_DECAY: u32 = 3;

/** A max-heap. The payload is a member of the core, which stands for all that it has absorbed. */
const heap = changetype<List<Keyed>>(memory.data(LIST));
/** Pairs of members on opposite sides: the one absorbed, then the one that absorbed it. */
const opposites = changetype<List<u32>>(memory.data(LIST));
const sides = changetype<List<bool>>(memory.data(LIST));

/** Puts a record at `hole` or below it. */
function sink(hole: u32, key: u64, payload: u64): void {
  for (let child = hole * 2 + 1; child < heap.length; child = hole * 2 + 1) {
    if (child + 1 < heap.length) child += u32(heap.at(child + 1).key > heap.at(child).key);
    if (heap.at(child).key <= key) break;
    v128.store(heap.address(hole), v128.load(heap.address(child)));
    hole = child;
  }
  heap.at(hole).key = key;
  heap.at(hole).payload = payload;
}

function dropGreatest(): void {
  const last = heap.at(heap.length - 1);
  if (--heap.length) sink(0, last.key, last.payload);
}

function takeDifferences(left: u32): void {
  opposites.length = 0;
  while (heap.length > left) {
    const greatest = heap.at(0).key;
    const member = heap.at(0).payload;
    dropGreatest();
    opposites.push(u32(heap.at(0).payload));
    opposites.push(u32(member));
    if (greatest == heap.at(0).key) dropGreatest();
    else sink(0, greatest - heap.at(0).key, member);
  }
}

/**
 * Picks weights after the core that are from `least` to below `bound`, last first, within `room`.
 * Returns what is left of it. It has no branch on those bounds, since none could be predicted.
 */
function fillGreedily(core: u32, least: u64, bound: u64, room: u64): u64 {
  // Once the room is below the core's last weight, the core can make up for it.
  const enough = max(weightAt(core - 1), least);
  let out = picked.end;
  for (let i = weights.length; i-- > core && room >= enough;) {
    const weight = inline.always(weightAt(i));
    if (weight > room) continue;
    const fits = u32(weight - least < bound - least);
    room -= weight & -u64(fits);
    store<u32>(out, i);
    out += fits * 4;
  }
  picked.endAt(out);
  return room;
}

/**
 * Picks from `weights`. The core is the first `core` of them, which are brought down to `left`. With
 * `heavyFirst`, the filling begins with the weights above the core's mean. Sets `picked`.
 */
export function pickByCore(wanted: u64, core: u32, left: u32, heavyFirst: bool = false): bool {
  core = min(core, weights.length);
  let total: u64 = 0;
  for (let i: u32 = 0; i < core; i++) total += weightAt(i);
  const share = min(total / 2, wanted);
  const heavy = heavyFirst ? total / core : 0;
  picked.reset(weights.length);
  let room = fillGreedily(core, heavy, u64.MAX_VALUE, wanted - share);
  if (heavy) room = fillGreedily(core, 0, heavy, room);
  const goal = share + room;
  if (goal > total) return false;
  const extra = i64(total) - i64(goal * 2);
  heap.reset(core + 1);
  heap.length = core + 1;
  for (let i = core + 1; i--;) sink(i, i == core ? abs(extra) : weightAt(i), i);
  takeDifferences(left);
  advance(0, core * MEMBER_COST + weights.length);

  let sum: u64 = 0;
  for (let i: u32 = 0; i < heap.length; i++) {
    store<u64>(values + i * 8, heap.at(i).key);
    sum += heap.at(i).key;
  }
  if (!meetInTwoLists(heap.length, sum + 1, sum / 2, false)) return false;
  memory.fill(sides.reset(core + 1), 0, core + 1);
  sides.length = core + 1;
  for (let rest = chosenValues(); rest; rest &= rest - 1) {
    sides.set(u32(heap.at(u32(ctz(rest))).payload), true);
  }
  for (let i = opposites.length; i; i -= 2) {
    sides.set(opposites.at(i - 2), !sides.at(opposites.at(i - 1)));
  }
  // The extra item tops up the lighter of the chosen items and the others.
  const chosenSide = sides.at(core) == extra >= 0;
  for (let i: u32 = 0; i < core; i++) if (sides.at(i) == chosenSide) pick(i);
  return true;
}

/**
 * As `pickByCore`, with a core that grows while one attempt takes no more than `work`. Whether a core
 * has a match is partly luck, and one with a member less has its own. So further rounds follow, with
 * less work each.
 */
export function pickByGrowingCore(wanted: u64, work: f64): bool {
  const lastRound = max(min(FIRST_CORE, weights.length), FEWEST_RETRIED) - FEWEST_RETRIED;
  for (let round: u32 = 0; round <= lastRound; round++) {
    if (round && !isAllowed(Method.CoreRetries)) break;
    for (let core = FIRST_CORE, left: u32 = 16; left <= MOST_LEFT; core *= 4, left += 4) {
      const members = min(core, weights.length) - round;
      const sums = f64(1 << (left / 2));
      const cost = sums * SUM_COST + (MEMBER_COST * members + weights.length);
      if (cost * (1 + RETRY_DECAY * round) > work || sums * SUM_BYTES * 2 > roomLeft()) break;
      if (pickByCore(wanted, members, left)) return true;
      if (left > weights.length) break;
    }
  }
  return false;
}
