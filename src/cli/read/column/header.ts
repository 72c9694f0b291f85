// Finds a table's header. Only titles may stand above it, so that no row of data is passed over.

import { InputError, quote } from '../errors.js';
import {
  hasWordBefore,
  isAmount,
  looksMissing,
  looksNumeric,
  mayBeName,
} from '../numbers/amount.js';
import type { Row } from '../rows/records.js';
import { sameName } from './choice.js';

/** More likely a number behind a stray character than the name of a column. */
const STRAY_THEN_DIGITS = /^\D-?\d{3,}$/;
/** Alone in its row, an amount in a currency that is not known here. */
const CODE_THEN_DIGITS = /^[A-Z]{3,4} -?\d[\d.,]*$/;

function isValue(cell: string): boolean {
  return looksNumeric(cell) || looksMissing(cell) || STRAY_THEN_DIGITS.test(cell);
}

const filledCount = ({ cells }: Row): number => cells.filter((cell) => cell !== '').length;

/** Cells such as "2024 invoices" hold a number, but may be a title. */
function isData(cells: string[]): boolean {
  if (cells.some(isAmount)) return true;
  if (cells.length === 1 && CODE_THEN_DIGITS.test(cells[0]) && !mayBeName(cells[0])) return true;
  return cells.some(isValue) && !cells.every((cell) => cell === '' || /\p{L}{4}/u.test(cell));
}

/** A title is narrower than the header, or set apart by an empty line, or several words. */
function isTitle(row: Row, next: Row, header: Row): boolean {
  const text = row.cells.join(' ');
  if (!/\p{L}/u.test(text)) return true;
  if (filledCount(row) < filledCount(header) || next.line > row.line + 1) return true;
  return header.cells.length === 1 && /\s|:|^sep=/.test(text);
}

/**
 * Blanks the digits of a cell such as `EUR 2024` or `Rm 1`, where it is rather a name than an amount:
 * above a cell that is not written that way.
 */
function withoutNames(row: Row, below: Row | undefined): Row {
  const isName = (cell: string, column: number): boolean =>
    mayBeName(cell) && below !== undefined && !hasWordBefore(below.cells[column] ?? '');
  const cells = row.cells.map((cell, column) =>
    isName(cell, column) ? cell.replace(/\d/g, 'x') : cell,
  );
  return { ...row, cells };
}

/** The index of the header among the rows, or -1. */
export function findHeader(given: Row[]): number {
  const rows = given.map((row, index) => withoutNames(row, given[index + 1]));
  const width = rows.find(({ cells }) => isData(cells))?.cells.length ?? 0;
  let found = -1;
  for (const [index, row] of rows.entries()) {
    if (isData(row.cells)) break;
    if (row.cells.some(isValue)) continue;
    // Below a header that fits the data, a narrower row is one that lacks its value.
    if (row.cells.length < width && rows[found]?.cells.length >= width) continue;
    if (rows.slice(0, index).every((above, at) => isTitle(above, rows[at + 1], row))) found = index;
  }
  return found;
}

/** The first row that has a cell of this name, if there is one. */
export function findNamedHeader(rows: Row[], name: string): number {
  const columnIn = ({ cells }: Row): number => cells.findIndex((cell) => sameName(cell, name));
  const index = rows.findIndex((row) => columnIn(row) >= 0);
  if (index < 0) return findHeader(rows);
  const column = columnIn(rows[index]);
  const above = rows
    .slice(0, index)
    .find(({ cells }) => isData([cells[column] ?? '']) && !mayBeName(cells[column]));
  if (above) {
    const cause = `${quote(above.cells[column])} stands above the header on line ${rows[index].line}`;
    throw new InputError(above.line, cause);
  }
  return index;
}
