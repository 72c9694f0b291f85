// Finds a table's header. Only titles may stand above it, so that no row of data is passed over.

import { InputError, quote } from '../errors.js';
import {
  hasWordBefore,
  isAmount,
  looksMissing,
  looksNumeric,
  mayBeName,
} from '../numbers/amount.js';
import type { ReadOptions } from '../options.js';
import type { Row } from '../rows/records.js';
import { sameName } from './columns.js';
import type { Sample } from './delimiter.js';

export interface Split {
  /** The rows above the header, of those that are asked for. */
  titles: Row[];
  header: Row | undefined;
  data: Row[];
}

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
function findHeader(given: Row[], mayHaveNames = true): number {
  const rows = mayHaveNames
    ? given.map((row, index) => withoutNames(row, given[index + 1]))
    : given;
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

/** The header is the first row with a cell of this name, if there is one. It may be above the rows. */
export function splitAtHeader(
  { rows, above }: Sample,
  name: string | undefined,
  { lines }: ReadOptions,
): Split {
  const columnIn = ({ cells }: Row): number =>
    name === undefined ? -1 : cells.findIndex((cell) => sameName(cell, name));
  const named = [...above, ...rows].find((row) => columnIn(row) >= 0);
  // A line that is asked for by its number is a value, if it can be one.
  const header = named ?? rows[findHeader(rows, !lines)] ?? above[findHeader([...above, ...rows])];
  const titles = rows.filter(({ line }) => header && line < header.line);
  const cellOf = ({ cells }: Row): string => (named && cells[columnIn(named)]) ?? '';
  const value = titles.find((row) => isData([cellOf(row)]) && !mayBeName(cellOf(row)));
  if (value) {
    const cause = `${quote(cellOf(value))} stands above the header on line ${header.line}`;
    throw new InputError(value.line, `${cause}; --lines ${header.line + 1}- leaves it out`);
  }
  return { titles, header, data: rows.filter(({ line }) => !header || line > header.line) };
}

/** A year, a date or a time is no number that a user would miss. */
const hasNumber = (text: string): boolean =>
  /\d/.test(text.replace(/\d+([-/.])\d\d?\1\d+|\d\d?(?::\d\d)+|\b(?:19|20)\d\d\b(?![.,]\d)/g, ''));

/** Says which numbers were passed over, and how a first row such as `EUR 35` or `EUR 2024` was taken. */
export function noteSplit(
  { titles, header, data }: Split,
  { lines, column = '' }: ReadOptions,
): string[] {
  const [first, second] = header ? [header, ...data] : data;
  const hasAmount = header?.cells.some((cell) => /\d[.,]\d\d\b|: *-?\d/.test(cell));
  const passed = titles.find(({ text }) => hasNumber(text)) ?? (hasAmount && !lines && header);
  if (passed) {
    const cause = `passed over ${quote(passed.text)}, and all up to line ${first.line}, as titles`;
    return [
      `line ${passed.line}: ${cause}; to read a value after a label, give --delimiter, and to agree, --lines ${first.line + 1}-`,
    ];
  }
  const wordOf = (text: string): string => text.replace(/[^\p{L}]/gu, '');
  const isInDoubt = (text: string, at: number): boolean =>
    hasWordBefore(text) &&
    (isAmount(text) || CODE_THEN_DIGITS.test(text)) &&
    wordOf(text) !== wordOf(second?.cells[at] ?? text);
  const cell = first.cells.find(isInDoubt);
  if (!cell || lines || sameName(cell, column)) return [];
  const [taken, other] = header ? ['header', 'value'] : ['value', 'header'];
  const remedy = `if it is a ${other}, give --lines ${first.line + Number(!header)}-`;
  return [
    `line ${first.line}: took ${quote(cell)} for a ${taken}${isAmount(cell) ? `; ${remedy}` : `, as --lines ${first.line + 1}- would`}`,
  ];
}
