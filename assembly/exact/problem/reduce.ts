// Makes a problem as small as exact steps can. Each step keeps every match that the goal could want,
// so a step that returns false has proven that there is none.

import { ceilDivide, floorDivide, gcd } from '../../support/arithmetic';
import { Goal } from '../../support/contract';
import { advance } from '../../support/progress';
import { flip, take } from './answer';
import { Item, items, problem, residueOf } from './problem';
import { fewestCopies, markUnsorted, mostCopies, NO_SIZE, sortEntries } from './sorted-entries';

/** A round settles at least one of superincreasing items, and a word holds 61 of those. */
const MOST_ROUNDS = 64;

/** The greatest magnitude of all the copies of one item. */
let heaviest: i64 = 0;
/** The bits that are set in the value of some item. */
let valueBits: i64 = 0;

/**
 * Drops the items that have no copies. A zero changes only the size, so one match needs none beyond
 * `minSize`. It has no branch, since none could be predicted. Returns the copies that are left.
 */
function dropNeedless(): i64 {
  const mostZeros = problem.wantsOne ? problem.minSize : NO_SIZE;
  let allCopies: i64 = 0;
  let out = items.data;
  for (let at = out, end = items.end; at < end; at += offsetof<Item>()) {
    const item = changetype<Item>(at);
    const copies = min(item.copies, select(NO_SIZE, mostZeros, item.value != 0));
    const kept = changetype<Item>(out);
    kept.value = item.value;
    kept.copies = copies;
    kept.position = item.position;
    out += usize(copies > 0) * offsetof<Item>();
    allCopies += copies;
  }
  items.endAt(out);
  return allCopies;
}

/** Adds up the items, and drops those that make no difference. */
function measure(): void {
  let sum: i64 = 0;
  let span: i64 = 0;
  let allCopies: i64 = 0;
  let most: i64 = 0;
  let bits: i64 = 0;
  // Negative once some item weighs nothing.
  let weightless: i64 = 0;
  for (let at = items.data, end = items.end; at < end; at += offsetof<Item>()) {
    const item = changetype<Item>(at);
    const total = item.value * item.copies;
    const weight = abs(total);
    sum += total;
    span += weight;
    allCopies += item.copies;
    weightless |= weight - 1;
    bits |= select(item.value, total, total != 0);
    if (weight > most) most = weight;
  }
  advance(0, items.length * 2);
  if (weightless < 0) allCopies = dropNeedless();
  heaviest = most;
  valueBits = bits;
  problem.lowest = (sum - span) / 2;
  problem.highest = (sum + span) / 2;
  problem.copies = allCopies;
}

/**
 * Each value becomes the one of least magnitude, so that the totals may not wrap at all. A whole lap of the
 * ring is as good as a zero.
 */
function centreValues(): void {
  const half = problem.modulus / 2;
  for (let i: u32 = 0; i < items.length; i++) {
    const item = items.at(i);
    if (abs(item.value) > half) item.value = residueOf(item.value + half) - half;
    if (problem.wantsOne) item.copies = min(item.copies, problem.minSize + problem.modulus);
  }
}

function moveRange(move: i64): void {
  problem.low += move;
  problem.high += move;
  problem.aim += move;
  problem.offset -= move * problem.unit;
}

/** Moves the range by whole laps, so that `total` of it is the first such from `start` on. */
function moveByLaps(total: i64, start: i64): void {
  moveRange(residueOf(total - start) + start - total);
}

/** Narrows the range to these ends. Returns whether any of it is left. */
function confine(low: i64, high: i64): bool {
  problem.low = max(problem.low, low);
  problem.high = min(problem.high, high);
  problem.aim = min(max(problem.aim, problem.low), problem.high);
  return problem.low <= problem.high;
}

/**
 * Some total is from `gap` to `gap` plus this away from the least one, and so also from the greatest:
 * either one item makes it, or the lighter ones do, added until they pass the gap.
 */
function overshoot(gap: i64): i64 {
  let single = problem.highest - problem.lowest;
  let lighterTotal: i64 = 0;
  let heaviestLighter: i64 = 0;
  for (let i: u32 = 0; i < items.length; i++) {
    const weight = abs(items.at(i).value);
    const lighter = select<i64>(weight, 0, weight < gap);
    single = min(single, select<i64>(single, weight, weight < gap));
    lighterTotal += lighter * items.at(i).copies;
    heaviestLighter = max(heaviestLighter, lighter);
  }
  return lighterTotal < gap ? single - gap : min(single - gap, heaviestLighter);
}

/** The closest total is no farther than one that is known to lie in the range. Sizes must be free. */
function boundDistance(): void {
  if (problem.modulus) moveByLaps(problem.aim, problem.lowest);
  else if (!confine(problem.lowest, problem.highest)) return;
  const aim = problem.aim;
  if (aim > problem.highest) return;
  const up = overshoot(aim - problem.lowest);
  const down = overshoot(problem.highest - aim);
  if (aim + up <= problem.high) confine(aim - up, aim + up);
  if (aim - down >= problem.low) confine(aim - down, aim + down);
}

/** Drops a modulus under which the range meets the totals only once. */
function dropModulus(): void {
  const filled = problem.highest - problem.lowest + 1;
  moveByLaps(problem.high, problem.lowest);
  if (problem.low + problem.modulus > problem.highest) {
    problem.modulus = 0;
  } else if (
    problem.modulus > filled &&
    problem.goal != Goal.Closest &&
    problem.goal != Goal.CountByTotal
  ) {
    // The range spans the part of the ring that holds no total. Only distances depend on that part.
    problem.aim = problem.low += problem.modulus - filled;
    problem.modulus = filled;
  }
}

/** Of `copies` copies of a weight, how many fit into `room`. */
function fitting(copies: i64, weight: i64, room: i64): i64 {
  if (copies == 1) return i64(weight <= room);
  return weight * copies <= room ? copies : room / weight;
}

function takeAhead(item: Item, copies: i64): void {
  take(item, copies);
  moveRange(-copies * item.value);
  problem.minSize = max<i64>(problem.minSize - copies, 0);
  problem.maxSize -= copies;
}

/**
 * Drops the copies that overshoot the range whatever else is taken, and takes those without which it
 * is missed whatever else is taken. Returns whether that changed anything.
 */
function clipItems(): bool {
  const rise = problem.high - problem.lowest;
  const fall = problem.highest - problem.low;
  const before = problem.copies;
  // Backtracking lists every match from its own choices alone, so for it nothing is taken ahead.
  const mayTake = problem.goal != Goal.All;
  for (let at = items.data, end = items.end; at < end; at += offsetof<Item>()) {
    const item = changetype<Item>(at);
    const copies = item.copies;
    const weight = abs(item.value);
    const own = select(rise, fall, item.value > 0);
    const other = rise + fall - own;
    const most = inline.always(fitting(copies, weight, own));
    const needed = mayTake ? copies - inline.always(fitting(copies, weight, other)) : 0;
    if (needed) takeAhead(item, needed);
    // Where more are needed than fit, it has taken too many, and the next round finds no range left.
    item.copies = max<i64>(most - needed, 0);
  }
  measure();
  return problem.copies < before;
}

function clip(): bool {
  for (let round = 0; confine(problem.lowest, problem.highest); round++) {
    const room = min(problem.high - problem.lowest, problem.highest - problem.low);
    if (heaviest <= room || round == MOST_ROUNDS || !clipItems()) return true;
  }
  return false;
}

/** Divides by the greatest common divisor of the values and the modulus. */
function divide(): bool {
  let unit = problem.modulus;
  for (let i: u32 = 0; i < items.length && popcnt(unit) != 1; i++) {
    const value = items.at(i).value;
    if (!unit || value % unit) unit = gcd<u64>(abs(value), unit);
  }
  // The divisors of a power of two need no division.
  if (popcnt(unit) == 1) unit = i64(1) << ctz(unit | valueBits);
  if (unit <= 1) return true;
  // The aim goes to the nearest multiple. The next nearest then lies on the side that it came from.
  const below = floorDivide(problem.aim, unit);
  const twiceRest = (problem.aim - below * unit) * 2;
  const up = twiceRest > unit || (twiceRest == unit && problem.direction > 0);
  if (twiceRest) problem.direction = up ? -1 : 1;
  problem.aim = below + i64(up);
  problem.low = ceilDivide(problem.low, unit);
  problem.high = floorDivide(problem.high, unit);
  if (problem.low > problem.high) return false;
  for (let i: u32 = 0; i < items.length; i++) items.at(i).value /= unit;
  problem.modulus /= unit;
  problem.lowest /= unit;
  problem.highest /= unit;
  problem.unit *= unit;
  return confine(problem.low, problem.high);
}

/** Drops the bounds on size that leave no match out. */
function settleSizes(): bool {
  const maxSize = problem.maxSize;
  problem.capped = maxSize < problem.copies;
  problem.maxSize = min(maxSize, problem.copies);
  if (problem.sized && !problem.modulus) {
    sortEntries();
    const fewest = fewestCopies();
    problem.capped = maxSize < mostCopies();
    if (fewest > problem.maxSize) return false;
    if (problem.minSize <= fewest) problem.minSize = 0;
  }
  return problem.minSize <= problem.maxSize;
}

/** Each total t becomes `end - t`. */
function mirrorRange(end: i64): void {
  const low = problem.low;
  problem.low = end - problem.high;
  problem.high = end - low;
  problem.aim = end - problem.aim;
  problem.direction = -problem.direction;
  problem.offset += end * problem.unit;
  problem.unit = -problem.unit;
}

/**
 * For values of which none is positive. Backtracking begins with the greatest, and prunes best if those
 * are heavy.
 */
function mirrorValues(): void {
  for (let i: u32 = 0; i < items.length; i++) items.at(i).value *= -1;
  mirrorRange(0);
  measure();
}

/** Asks for the copies that are left out, where a match has to take most of them. */
function complement(): void {
  for (let i: u32 = 0; i < items.length; i++) flip(items.at(i));
  mirrorRange(problem.lowest + problem.highest);
  const minSize = problem.minSize;
  problem.minSize = problem.capped ? problem.copies - problem.maxSize : 0;
  problem.maxSize = problem.copies - minSize;
  problem.capped = true;
  markUnsorted();
}

/**
 * For exact totals: counts them from the least or the greatest one, whichever is nearer to the range,
 * so that no value is negative. Sizes lose their meaning.
 */
export function countFromEnd(): void {
  const fromTop = problem.low - problem.lowest > problem.highest - problem.high;
  for (let i: u32 = 0; i < items.length && (fromTop || problem.lowest); i++) {
    const item = items.at(i);
    if (fromTop ? item.value > 0 : item.value < 0) flip(item);
    item.value = abs(item.value);
  }
  if (fromTop) mirrorRange(problem.highest);
  else moveRange(-problem.lowest);
  problem.highest -= problem.lowest;
  problem.lowest = problem.minSize = 0;
  problem.maxSize = problem.copies;
  problem.capped = false;
  markUnsorted();
}

export function reduce(): bool {
  const minSize = problem.minSize;
  if (problem.modulus) centreValues();
  measure();
  const anySize = !problem.minSize && problem.maxSize >= problem.copies;
  if (problem.goal == Goal.Closest && anySize) boundDistance();
  if (problem.modulus) dropModulus();
  if (!problem.modulus && !problem.highest) mirrorValues();
  if ((!problem.modulus && !clip()) || !divide() || !settleSizes()) return false;
  // Zeros that were kept for a `minSize` which turned out not to bind.
  if (problem.wantsOne && minSize && !problem.minSize) {
    measure();
    markUnsorted();
  }
  if (problem.goal != Goal.Smallest && problem.goal != Goal.All) {
    if (problem.minSize * 2 > problem.copies) complement();
    else if (!problem.sized && !problem.modulus) countFromEnd();
  }
  if (problem.modulus) moveByLaps(problem.low, 0);
  // Of a range that is counted from its end, the far side has the most matches.
  if (problem.goal != Goal.Closest) problem.aim = problem.high;
  return true;
}
