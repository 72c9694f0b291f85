// Finds one match by dynamic programming: fills a table by Bellman's step, picks the best cell of the range,
// and traces it back.
//
// The trace halves the steps (Hirschberg): the cell is the sum of a cell that the first half reaches
// and one that the second does. That needs two tables, and no snapshots.

import { addModulo, floorLog2, toIndex } from '../../support/arithmetic';
import { Goal, MODULUS_BITS, Outcome } from '../../support/contract';
import { LIST, List } from '../../support/list';
import { isAllowed, Method } from '../../support/probe';
import { advance, beginPhase } from '../../support/progress';
import { noteEstimate } from '../estimate';
import { items, problem, rankOf } from '../problem/problem';
import { countFromEnd } from '../problem/reduce';
import { copiesBetween, endOfRun, entries, sorted, takeFrom } from '../problem/sorted-entries';
import { cells, repeatSizes, UNREACHED } from './cells';
import {
  columnFrom,
  firstRow,
  grid,
  isUnlimited,
  lastColumn,
  layOutRow,
  layOutSmallest,
  PROMISED_STEPS,
  ROW_COST,
  slowdown,
  totalAt,
  usableCopies,
  weightOf,
  wrap,
} from './grid';

/** Nanoseconds for a byte of a row in one step, and to look at a cell. */
const BYTE_COST = 1.0 / 20;
const LOOK_COST: u32 = 3;
const LOOKS_NOTED: u32 = 1 << 16;
/** Steps whose subsets are tried in full, at most. */
const MOST_TRIED: u32 = 22;
/** A search for any one exact total is promised up to this far from an end. */
const MOST_COLUMNS: i64 = (i64(1) << MODULUS_BITS) + 1;
/** A cell's size is at most its column. A blank cell drifts by no more, and so stays unreached. */
const MOST_SIZED_COLUMNS = f64(UNREACHED / 2);

/** Copies of a run of entries that are taken together. With 0 copies, any number of them is. */
@unmanaged
class Step {
  entry: u32;
  copies: u32;
  move: u32;
  /** What it adds to the size. That is negative for copies that are taken by default. */
  size: i32;
}

const steps = changetype<List<Step>>(memory.data(LIST));
/** Two tables, and in a ring of one row a third that holds the row while it is overwritten. */
const tables = changetype<List<u8>>(memory.data(LIST));
let tableBytes: usize = 0;
let stepsDone = 0.0;
let looks: u32 = 0;
let bestRow: u32 = 0;
let bestColumn: u32 = 0;

/** Counts the work of looking at one cell, now and then for many. */
function noteLook(): void {
  if (!(++looks % LOOKS_NOTED)) advance(0, LOOKS_NOTED * LOOK_COST);
}

function tablesNeeded(): u32 {
  return problem.modulus && !grid.hasRows ? 3 : 2;
}

/** Bundles each run by 1, 2, 4, … copies, which reach the same cells as the copies one by one. */
function listSteps(forSizes: bool): void {
  steps.reset(sorted.length);
  for (let first: u32 = 0, end: u32 = 0; first < sorted.length; first = end) {
    end = endOfRun(first);
    const weight = weightOf(first);
    let left = usableCopies(weight, copiesBetween(first, end));
    if (!grid.hasRows) left = weight ? min(left, grid.columns - 1) : 0;
    const unlimited = forSizes && isUnlimited(weight, left);
    for (let copies: i64 = 1; left; copies *= 2) {
      copies = min(copies, left);
      left = unlimited ? 0 : left - copies;
      const step = steps.add();
      step.entry = first;
      step.copies = unlimited ? 0 : u32(copies);
      step.move = u32(problem.modulus ? (weight * copies) % grid.columns : weight * copies);
      step.size = i32(entries.at(first).item.flipped ? -copies : copies);
    }
  }
}

/** Copies at least these cells of a row to the same place in the third table. Returns that. */
function setAside(row: usize, from: u32, length: u32): usize {
  const copy = tables.data + tableBytes * 2;
  const start = cells.rowBytes(from) - cells.rowBytes(min(from, 64));
  memory.copy(copy + start, row + start, cells.rowBytes(from + length) - start);
  return copy;
}

/**
 * A step within one row of a ring: `straight` cells move up, and the `wrapped` ones after them go round
 * to the start. Each part overwrites the other, so one is set aside. For bits that is the shorter one.
 */
function rotateRow(row: usize, step: Step, straight: u32, wrapped: u32): void {
  if (straight < wrapped && !cells.holdsSizes) {
    const copy = setAside(row, 0, straight);
    cells.move(row, 0, row, straight, wrapped, step.size);
    cells.move(row, step.move, copy, 0, straight, step.size);
  } else {
    const copy = setAside(row, straight, wrapped);
    cells.move(row, step.move, row, 0, straight, step.size);
    cells.move(row, 0, copy, straight, wrapped, step.size);
  }
}

/**
 * Fills the table from the steps [from, to), for the cells up to this row and, on a line, this column.
 * With `stopsThere`, it ends once that cell is reached. Returns the step at which it ended.
 */
function fill(table: usize, from: u32, to: u32, row: u32, column: u32, stopsThere: bool): u32 {
  const ring = problem.modulus > 0;
  const columns = ring || !stopsThere ? u32(grid.columns) : column + 1;
  const rowBytes = cells.rowBytes(columns);
  let extent: u32 = 1;
  let topRow: u32 = 0;
  cells.start(table, rowBytes * (row + 1));
  for (; from < to; from++) {
    if (stopsThere && !cells.holdsSizes && !cells.sizeAt(table + row * rowBytes, column)) break;
    const step = steps.at(from);
    const rise = grid.hasRows ? step.copies : 0;
    if (step.move >= columns || rise > row) continue;
    const straight = min(extent, columns - step.move);
    topRow = min(topRow + rise, row);
    for (let at = topRow + 1; step.copies && at-- > rise;) {
      const target = table + at * rowBytes;
      const source = target - rise * rowBytes;
      const wrapped = ring ? extent - straight : 0;
      if (wrapped && !rise) {
        rotateRow(target, step, straight, wrapped);
        continue;
      }
      cells.move(target, step.move, source, 0, straight, step.size);
      if (wrapped) cells.move(target, 0, source, straight, wrapped, step.size);
    }
    if (!step.copies) repeatSizes(table, columns, step.move, step.size);
    extent = step.copies ? straight + step.move : columns;
    const bytes = f64(cells.rowBytes(extent)) * (topRow + 1);
    stepsDone += bytes / f64(tableBytes);
    const work = bytes * BYTE_COST * slowdown(bytes) + f64(topRow + 1) * ROW_COST;
    advance(stepsDone / steps.length, u32(work));
  }
  return from;
}

/** Sets the best cell to the part of this one that the second table is to supply. */
function split(first: usize, second: usize, row: u32, column: u32): void {
  const columns = problem.modulus ? u32(grid.columns) : column + 1;
  const rowBytes = cells.rowBytes(columns);
  let leastSize = UNREACHED;
  for (let part: u32 = 0; part <= row; part++) {
    const own = second + part * rowBytes;
    const other = first + (row - part) * rowBytes;
    for (let at: u32 = 0, stride: u32 = 0; at < columns; at += stride) {
      const rest = at <= column ? column - at : column + columns - at;
      // Both cells have to be reached, so a gap in either table is passed over.
      stride = max(cells.stride(own, at, 1), cells.stride(other, rest, -1));
      const ownSize = cells.sizeAt(own, at);
      const otherSize = cells.sizeAt(other, rest);
      noteLook();
      if (max(ownSize, otherSize) >= UNREACHED || ownSize + otherSize >= leastSize) continue;
      leastSize = ownSize + otherSize;
      bestRow = part;
      bestColumn = at;
      if (!cells.holdsSizes) return;
    }
  }
}

/** In a ring a table does not shrink with its steps, so a few of them are quicker to try in full. */
function takeBestSubset(from: u32, to: u32, row: u32, column: u32): void {
  const columns = u32(grid.columns);
  let best: u32 = 0;
  let leastSize = i32.MAX_VALUE;
  // Gray code: each subset differs from the one before in one step.
  for (let tried: u32 = 1, at: u32 = 0, size = 0; tried < u32(1) << (to - from); tried++) {
    const subset = tried ^ (tried >> 1);
    const step = steps.at(from + ctz(tried));
    const added = ((subset >> ctz(tried)) & 1) != 0;
    at = addModulo(at, added ? step.move : columns - step.move, columns);
    size += added ? i32(step.copies) : -i32(step.copies);
    if (at != column || size >= leastSize || (grid.hasRows && size != row)) continue;
    leastSize = size;
    best = subset;
  }
  advance(0, 2 << (to - from));
  for (; best; best &= best - 1) {
    const step = steps.at(from + ctz(best));
    takeFrom(step.entry, step.copies);
  }
}

/** Takes those of the steps [from, to) that reach this cell. */
function trace(from: u32, to: u32, row: u32, column: u32): void {
  if (!row && !column) return;
  if (problem.modulus && to - from <= min(floorLog2(u32(tableBytes) | 4) - 2, MOST_TRIED)) {
    return takeBestSubset(from, to, row, column);
  }
  if (to - from == 1) {
    const step = steps.at(from);
    return takeFrom(step.entry, step.copies ? step.copies : column / step.move);
  }
  const first = tables.data;
  const middle = (from + to) / 2;
  const end = fill(first, from, middle, row, column, true);
  if (end < middle) return trace(from, end, row, column);
  fill(first + tableBytes, middle, to, row, column, true);
  split(first, first + tableBytes, row, column);
  const partRow = bestRow;
  const part = bestColumn;
  trace(from, middle, row - partRow, u32(wrap(grid.columns + column - part)));
  trace(middle, to, partRow, part);
}

/** Sets the best cell, looking outwards from the aim. Returns whether the range has any. */
function pick(mostSize: i64): bool {
  const bySize = problem.goal == Goal.Smallest;
  let bestRank = i64.MAX_VALUE;
  for (let row = firstRow(); row < grid.rows; row++) {
    const address = tables.data + usize(row) * cells.rowBytes(u32(grid.columns));
    const low = columnFrom(row, problem.low);
    const high = lastColumn(row);
    const middle = min(columnFrom(row, problem.aim), high + 1);
    for (let direction = 1; direction >= -1; direction -= 2) {
      for (let at = direction > 0 ? middle : middle - 1; at >= low && at <= high;) {
        const column = u32(wrap(at));
        const size = cells.sizeAt(address, column);
        noteLook();
        if (size < UNREACHED && size <= mostSize) {
          const rank = bySize ? row + size : rankOf(totalAt(row, at));
          if (rank < bestRank) {
            bestRank = rank;
            bestRow = u32(row);
            bestColumn = column;
          }
          if (!bySize || !cells.holdsSizes) break;
        }
        // Upwards it stops at the end of the ring, to go on from its start.
        const stride = i64(cells.stride(address, column, direction));
        at += direction > 0 ? min(stride, grid.columns - column) : -stride;
      }
    }
  }
  return bestRank < i64.MAX_VALUE;
}

function search(holdsSizes: bool, mostSize: i64): Outcome {
  cells.holdsSizes = holdsSizes;
  listSteps(holdsSizes);
  tableBytes = toIndex(f64(cells.rowBytes(toIndex(f64(grid.columns)))) * f64(grid.rows));
  tables.reset(toIndex(f64(tableBytes) * tablesNeeded()));
  stepsDone = looks = 0;
  beginPhase(0.5);
  // Once the aim itself is reached, no cell is better. On a line it is the last cell, or else unused.
  const aim = problem.modulus ? wrap(problem.aim) : grid.columns - 1;
  const stops = !grid.hasRows && (problem.modulus > 0 || aim == problem.aim);
  const end = fill(tables.data, 0, steps.length, u32(grid.rows - 1), u32(aim), stops);
  if (!pick(mostSize)) return Outcome.None;
  stepsDone = 0;
  beginPhase(1);
  trace(0, end, bestRow, bestColumn);
  return Outcome.Answered;
}

function noteTable(area: f64, cellBytes: f64, promised: bool): f64 {
  const bytes = area * cellBytes + f64(grid.rows) * 24;
  // A trace on a line fills the table once more. In a ring its parts do not shrink.
  const fills = problem.modulus ? 4.0 : 2.5;
  const work = fills * steps.length * (bytes * BYTE_COST + f64(grid.rows) * ROW_COST * 2);
  const textbook = area * steps.length <= PROMISED_STEPS;
  return noteEstimate(work * slowdown(bytes), bytes * tablesNeeded(), promised || textbook);
}

export function estimateBitTable(): f64 {
  const area = layOutSmallest(problem.sized || problem.goal == Goal.Smallest);
  if (area > f64(MOST_COLUMNS) * 4 || grid.columns > MOST_COLUMNS) return Infinity;
  if (!isAllowed(Method.BitTable)) return Infinity;
  listSteps(false);
  return noteTable(area, 1.0 / 8, problem.goal == Goal.Any && !problem.sized && !problem.modulus);
}

export function searchBitTable(): Outcome {
  layOutSmallest(problem.sized || problem.goal == Goal.Smallest);
  return search(false, 0);
}

/** For the smallest match, or one within a `maxSize`. A complement has its sizes the other way round. */
export function estimateSizeTable(): f64 {
  const wanted = problem.goal == Goal.Smallest || problem.capped;
  if (!wanted || problem.minSize || !items.length || items.at(0).flipped) return Infinity;
  const area = layOutRow();
  if (area > MOST_SIZED_COLUMNS || !isAllowed(Method.SizeTable)) return Infinity;
  listSteps(true);
  return noteTable(area, 4, false);
}

export function searchSizeTable(): Outcome {
  let mostSize = problem.maxSize;
  if (!problem.modulus) countFromEnd();
  for (let i: u32 = 0; i < items.length; i++) {
    if (items.at(i).flipped) mostSize -= items.at(i).copies;
  }
  layOutRow();
  return search(true, mostSize);
}
