// The shape of a table: a column for each total or residue, and a row for each size if sizes matter.
//
// With rows, an exact total counts from the least value, in units of what all values differ by. So no
// move is negative, and values of nearly one magnitude, or of one class, need few columns.

import { ceilDivide, floorDivide, gcd } from '../../support/arithmetic';
import { problem, residueOf, WORD_LIMIT } from '../problem/problem';
import { entries, greatestTotal, sorted, sortEntries } from '../problem/sorted-entries';

/** Whatever a textbook table answers in 10^9 steps is promised an answer, however they are counted. */
export const PROMISED_STEPS = 1.05e9;
/** Beginning a row costs this many nanoseconds. */
export const ROW_COST = 15.0;

/** Tables of up to this many bytes stay in the cache. */
const CACHED_BYTES = f64(8 << 20);

/** A step in a ring goes through the whole table and a copy of it, so beyond the cache it waits for memory. */
export function slowdown(bytes: f64): f64 {
  return problem.modulus && bytes > CACHED_BYTES ? 2 : 1;
}

@final
@unmanaged
class Grid {
  hasRows: bool;
  rows: i64;
  columns: i64;
  /** The cell at a row and a column stands for the total `row * base + column * spacing`. */
  base: i64;
  spacing: i64;
}

/** Only this file writes it. */
export const grid = changetype<Grid>(memory.data(offsetof<Grid>(), 8));

/** Returns how many cells there are. */
function layOut(hasRows: bool): f64 {
  grid.hasRows = hasRows;
  grid.rows = hasRows ? problem.maxSize + 1 : 1;
  grid.base = 0;
  grid.spacing = 1;
  if (problem.modulus) {
    grid.columns = problem.modulus;
  } else if (!hasRows) {
    grid.columns = min(problem.high - problem.lowest, problem.highest - problem.low) + 1;
  } else {
    const base = (grid.base = entries.at(0).value);
    if (f64(abs(base)) * f64(problem.maxSize) > WORD_LIMIT) return Infinity;
    let spacing: i64 = 0;
    for (let i: u32 = 1; i < sorted.length && spacing != 1; i++) {
      spacing = gcd<u64>(entries.at(i).value - base, spacing);
    }
    grid.spacing = max<i64>(spacing, 1);
    const farthest = problem.high - base * (base < 0 ? problem.maxSize : problem.minSize);
    const reached = greatestTotal(problem.maxSize) - base * problem.maxSize;
    grid.columns = max<i64>(min(farthest, reached), 0) / grid.spacing + 1;
  }
  return f64(grid.rows) * f64(grid.columns);
}

/** One row, whatever the sizes. Exact totals are to be counted from an end. */
export function layOutRow(): f64 {
  sortEntries();
  return layOut(false);
}

/** With rows if they are needed, or if that takes far fewer cells. */
export function layOutSmallest(needsRows: bool): f64 {
  const inOneRow = layOutRow();
  if (!needsRows && (problem.modulus || inOneRow < f64(problem.maxSize) * 1024)) return inOneRow;
  const inRows = layOut(true);
  return needsRows || inRows * 2 < inOneRow ? inRows : layOut(false);
}

/** How many columns one copy of an entry moves. */
export function weightOf(entry: u32): i64 {
  const value = entries.at(entry).value;
  if (problem.modulus) return residueOf(value);
  return grid.hasRows ? (value - grid.base) / grid.spacing : abs(value);
}

/** More copies than these would leave the table. */
export function usableCopies(weight: i64, copies: i64): i64 {
  if (grid.hasRows) copies = min(copies, grid.rows - 1);
  if (problem.modulus || f64(weight) * f64(copies) < f64(grid.columns)) return copies;
  return min(copies, (grid.columns - 1) / weight);
}

/** Whether a line holds no more copies than these, so that they need not be counted. */
export function isUnlimited(weight: i64, copies: i64): bool {
  return copies > 1 && !problem.modulus && !grid.hasRows && weight * (copies + 1) >= grid.columns;
}

export function firstRow(): i64 {
  return grid.hasRows ? problem.minSize : 0;
}

/** The first column of a row with a total from this one on. In a ring it may need `wrap`. */
export function columnFrom(row: i64, total: i64): i64 {
  return max<i64>(ceilDivide(total - row * grid.base, grid.spacing), 0);
}

/** The last column of a row that is in the range. */
export function lastColumn(row: i64): i64 {
  const column = floorDivide(problem.high - row * grid.base, grid.spacing);
  return problem.modulus ? column : min(column, grid.columns - 1);
}

export function wrap(column: i64): i64 {
  return column < grid.columns ? column : column - grid.columns;
}

export function totalAt(row: i64, column: i64): i64 {
  return row * grid.base + column * grid.spacing;
}
