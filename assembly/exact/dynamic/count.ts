// Counts matches by dynamic programming: a cell holds the number of subsets that reach it.
//
// The numbers are kept modulo a divisor, so the memory does not grow with their length. A cell has 32
// bits for a divisor up to 2^31, and 64 for one up to 2^62. The host puts a long count together.

import { toIndex } from '../../support/arithmetic';
import { clear } from '../../support/fill';
import { LIST, List } from '../../support/list';
import { isAllowed, Method } from '../../support/probe';
import { advance, beginPhase } from '../../support/progress';
import { noteEstimate } from '../estimate';
import { addMatches, clearCounts } from '../problem/answer';
import { problem } from '../problem/problem';
import { entries, sorted, sortEntries } from '../problem/sorted-entries';
import {
  columnFrom,
  firstRow,
  grid,
  isUnlimited,
  lastColumn,
  layOutSmallest,
  PROMISED_STEPS,
  ROW_COST,
  slowdown,
  totalAt,
  usableCopies,
  weightOf,
  wrap,
} from './grid';
import { addCells, bytesOfCell, repeatCells } from './modular-cells';

/** Nanoseconds for a byte of a row in one pass, and to read a cell of the range. */
const BYTE_COST = 1.0 / 24;
const READ_COST: u32 = 5;
/** A square takes about this many passes for each column: one for each bit that is set in it. */
const PASSES_PER_COLUMN: i64 = 31;

/** Neighbouring entries of one weight and one number of copies. */
@unmanaged
class Run {
  first: u32;
  length: u32;
  weight: i64;
  copies: i64;
}

const runs = changetype<List<Run>>(memory.data(LIST));
const tables = changetype<List<u8>>(memory.data(LIST));
/** The table that holds the counts so far, and two to work in if some pass cannot be done in place. */
let current: usize = 0;
let partial: usize = 0;
let spare: usize = 0;
let tableCount: u32 = 0;
let squarings: u32 = 0;
let divisor: u64 = 0;
/** Every cell from this column on, and from this row on, is 0. */
let extent: i64 = 0;
let height: i64 = 0;
let passesDone = 0.0;
let passesInAll = 0.0;

function cellBytes(): u32 {
  return bytesOfCell(divisor);
}

function cellAt(address: usize): u64 {
  return cellBytes() == 4 ? u64(load<u32>(address)) : load<u64>(address);
}

function isInPlace(run: Run): bool {
  return run.copies == 1 ? grid.hasRows || !problem.modulus : isUnlimited(run.weight, run.copies);
}

/**
 * The table for k equal entries is the square of that for k / 2. So with h squarings a run is added
 * k >> h times, and then once for each lower bit of k.
 */
function countPasses(squares: u32): f64 {
  let passes = f64(squares * PASSES_PER_COLUMN) * f64(grid.columns);
  for (let i: u32 = 0; i < runs.length; i++) {
    const run = runs.at(i);
    const times = (run.length >> squares) + popcnt(run.length & ((1 << squares) - 1));
    const choices = run.copies + 1;
    const eachTime: i64 = isInPlace(run) ? 1 : 62 - clz(choices) + popcnt(choices);
    passes += f64(eachTime * times);
  }
  return passes;
}

/** Returns how many cells a table has. */
function plan(): f64 {
  const cells = layOutSmallest(problem.sized);
  if (cells == Infinity) return cells;
  runs.length = squarings = 0;
  tableCount = 1;
  for (let first: u32 = 0, end: u32 = 0; first < sorted.length; first = end) {
    const entry = entries.at(first);
    do end++;
    while (entries.at(end).value == entry.value && entries.at(end).copies == entry.copies);
    const run = runs.add();
    run.first = first;
    run.length = end - first;
    run.weight = weightOf(first);
    run.copies = usableCopies(run.weight, entry.copies);
    if (!run.copies) runs.length--;
    else if (!isInPlace(run)) tableCount = 3;
  }
  passesInAll = countPasses(0);
  while (problem.modulus && !grid.hasRows && countPasses(squarings + 1) < passesInAll) {
    passesInAll = countPasses(++squarings);
  }
  return cells;
}

/** Table `to` becomes `a` plus `b` moved by `move` columns and `rise` rows, from column `first` on. */
function addMoved(to: usize, a: usize, b: usize, move: i64, rise: i64, first: i64 = 0): void {
  const size = i64(cellBytes());
  const rowBytes = grid.columns * size;
  extent = min(extent + move, grid.columns);
  height = min(height + rise, grid.rows);
  first = min(max(first, move), extent);
  for (let row = height - 1; row >= 0; row--) {
    const target = to + usize(row * rowBytes);
    const own = a + usize(row * rowBytes);
    const source = b + usize((row - rise) * rowBytes);
    const start = usize((row < rise ? extent : first) * size);
    const length = usize(extent * size) - start;
    addCells(target + start, own + start, source + start - usize(move * size), length, divisor);
    if (problem.modulus && row >= rise) {
      addCells(target, own, source + usize(rowBytes) - start, start, divisor);
    } else if (to != a) {
      memory.copy(target, own, start);
    }
  }
  const bytes = f64(height * extent * size);
  const work = bytes * BYTE_COST * slowdown(bytes) + f64(height) * ROW_COST;
  advance(++passesDone / passesInAll, u32(work));
}

/** Makes a table that has been worked in the current one. */
function adopt(table: usize): void {
  if (table == partial) partial = current;
  else spare = current;
  current = table;
}

/** Adds from 0 to `run.copies` copies, by doubling the number of choices or adding one to it. */
function addChoices(run: Run): void {
  const choices = run.copies + 1;
  const rise = i64(grid.hasRows);
  // `source` holds the counts with fewer than `done` copies, which move by `move`.
  let source = current;
  let move = run.weight;
  for (let bit = 62 - clz(choices), done: i64 = 1; bit >= 0; bit--) {
    const doubled = source == partial ? spare : partial;
    addMoved(doubled, source, source, move, rise * done);
    source = doubled;
    done *= 2;
    move = problem.modulus ? wrap(move * 2) : move * 2;
    if (!((choices >> bit) & 1)) continue;
    source = doubled == partial ? spare : partial;
    addMoved(source, current, doubled, run.weight, rise);
    done++;
    move = problem.modulus ? wrap(move + run.weight) : move + run.weight;
  }
  adopt(source);
}

function addEntry(run: Run, entry: u32): void {
  if (!isInPlace(run)) return addChoices(run);
  if (run.copies > 1) {
    extent = grid.columns;
    repeatCells(current, usize(run.weight), usize(extent), divisor);
    return advance(++passesDone / passesInAll, u32(extent));
  }
  // From a lower column, all the later entries together do not reach the range. It is never read.
  const later = problem.highest - entries.at(entry + 1).totalBefore;
  const first = grid.hasRows ? 0 : problem.low - later;
  addMoved(current, current, current, run.weight, i64(grid.hasRows), first);
}

/** For one row in a ring. It multiplies by doubling and adding, so no product needs 128 bits. */
function square(): void {
  memory.fill(partial, 0, usize(grid.columns) * cellBytes());
  for (let bit = 63 - i32(clz(divisor)); bit >= 0; bit--) {
    addMoved(partial, partial, partial, 0, 0);
    for (let column: u32 = 0; column < u32(grid.columns); column++) {
      const factor = cellAt(current + column * cellBytes());
      if ((factor >> bit) & 1) addMoved(partial, partial, current, column, 0);
    }
  }
  adopt(partial);
}

function count(): void {
  const bytes = toIndex(f64(grid.rows) * f64(grid.columns) * cellBytes());
  current = tables.reset(toIndex(f64(bytes) * tableCount));
  partial = current + bytes;
  spare = partial + bytes;
  clear(current, bytes * tableCount);
  store<u8>(current, u8(divisor > 1));
  extent = problem.modulus ? grid.columns : 1;
  height = 1;
  for (let bit = squarings + 1; bit--;) {
    for (let i: u32 = 0; i < runs.length; i++) {
      const run = runs.at(i);
      const times = bit == squarings ? run.length >> bit : (run.length >> bit) & 1;
      for (let time: u32 = 0; time < times; time++) addEntry(run, run.first + time);
    }
    if (bit) square();
  }
  for (let row = firstRow(); row < height; row++) {
    for (let at = columnFrom(row, problem.low), last = lastColumn(row); at <= last; at++) {
      const cell = current + usize(row * grid.columns + wrap(at)) * cellBytes();
      addMatches(totalAt(row, at), cellAt(cell), divisor);
      advance(1, READ_COST);
    }
  }
}

/** The number of all subsets that a match could be is below 2 to this power. */
export function mostCountBits(): f64 {
  let ofAll: i64 = 0;
  sortEntries();
  for (let i: u32 = 0; i < sorted.length; i++) ofAll += 64 - clz(entries.at(i).copies);
  // There are at most C(n + k, k) ways to take up to k copies, and that is below (4 (n + k) / k)^k.
  const size = max<i64>(problem.maxSize, 1);
  const eachCopy = 2 + 64 - clz((i64(sorted.length) + size - 1) / size);
  return min(f64(ofAll), f64(size) * f64(eachCopy)) + 1;
}

/** For one divisor, of up to this size. */
export function estimateCountTable(largestDivisor: u64): f64 {
  const cells = plan();
  if (cells == Infinity || !isAllowed(Method.CountTable)) return Infinity;
  const bytes = cells * bytesOfCell(largestDivisor);
  const work = (passesInAll + 2) * (bytes * BYTE_COST + f64(grid.rows) * ROW_COST);
  return noteEstimate(
    work * slowdown(bytes),
    bytes * tableCount,
    cells * sorted.length <= PROMISED_STEPS,
  );
}

/** Leaves the counts modulo the divisor. That takes the call's progress to `share`. */
export function countModulo(newDivisor: u64, share: f64): void {
  plan();
  divisor = newDivisor;
  passesDone = 0;
  beginPhase(share);
  clearCounts();
  count();
}
