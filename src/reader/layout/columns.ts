// Which columns of a table hold the values and the counts, and which bear on them.

import { InputError, quote } from '../errors.js';
import { isDate, looksMissing, looksNumeric, mayBeName } from '../numbers/amount.js';
import type { ReadOptions } from '../options.js';
import type { Row } from '../rows/records.js';

const MOST_NAMES_SHOWN = 8;

export interface Columns {
  names: string[];
  values: number;
  counts: number | undefined;
  /** Those that the options of these names speak of. */
  where: number | undefined;
  minus: number | undefined;
  /** One in which most rows have a date, and those that hold only short words or signs. */
  dates: number | undefined;
  words: number[];
  /** Columns that were passed over only for being empty so far. A number in one is ambiguous. */
  unknown: number[];
}

const isPosition = (column: string): boolean => /^\d+$/.test(column.trim());

const normalize = (name: string): string =>
  name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();

export const sameName = (a: string, b: string): boolean => normalize(a) === normalize(b);

export function nameOf(names: string[], index: number): string {
  return names[index] ? quote(names[index]) : String(index + 1);
}

function listNames(names: string[], indices: number[]): string {
  const shown = indices.slice(0, MOST_NAMES_SHOWN).map((index) => nameOf(names, index));
  return shown.join(', ') + (indices.length > MOST_NAMES_SHOWN ? ', …' : '');
}

export function severalNumeric(line: number, names: string[], indices: number[]): InputError {
  return new InputError(
    line,
    `there are ${indices.length} numeric columns (${listNames(names, indices)}); choose one with --column`,
    names,
  );
}

function locate(flag: string, column: string, header: Row | undefined, data: Row[]): number {
  const { line, cells } = header ?? data[0];
  if (isPosition(column)) {
    const widest = Math.max(cells.length, ...data.map((row) => row.cells.length));
    if (Number(column) >= 1 && Number(column) <= widest) return Number(column) - 1;
    throw new InputError(line, `${flag} must be from 1 to ${widest}, got ${column}`, header?.cells);
  }
  if (!header) {
    throw new InputError(
      line,
      `there is no header, so no column ${quote(column)}; give ${flag} a position`,
    );
  }
  const alike = [...cells.keys()].filter((index) => sameName(cells[index], column));
  const exact = alike.filter((index) => cells[index] === column);
  if (alike.length === 1 || exact.length === 1) return exact[0] ?? alike[0];
  if (alike.length > 1) {
    throw new InputError(
      line,
      `${alike.length} columns are named ${quote(column)}; give ${flag} a position`,
    );
  }
  const garbled = /[^ -~]/.test(column) && /[\x80-\xff]{2}/.test(header.text);
  const known = listNames(cells, [...cells.keys()]) + (garbled ? '; give --encoding' : '');
  throw new InputError(
    line,
    `there is no column ${quote(column)}; the columns are ${known}`,
    cells,
  );
}

function filledCells(data: Row[], column: number): string[] {
  return data.map(({ cells }) => cells[column]).filter((cell) => cell && !looksMissing(cell));
}

/** A column of text may have a few cells that begin with a number. */
function isNumeric(cells: string[]): boolean {
  return cells.length > 0 && 3 * cells.filter(looksNumeric).length >= cells.length;
}

/** Whether a column and the next could be amounts that their decimal comma has cut in two. */
function mayBeCents(data: Row[], column: number): boolean {
  return data.every(
    ({ text, cells }) =>
      /^\d\d\D*$/.test(cells[column + 1] ?? '') &&
      text.includes(`${cells[column]},${cells[column + 1]}`),
  );
}

const isNoSureAmount = (cell: string): boolean => mayBeName(cell) || !looksNumeric(cell);

function onlyNumeric(header: Row | undefined, data: Row[], others: number[]): number {
  const { line } = header ?? data[0];
  const numeric = others.filter((index) => isNumeric(filledCells(data, index)));
  // Names such as `Rm 101` stand before the values.
  while (numeric.length > 1 && filledCells(data, numeric[0]).every(isNoSureAmount)) numeric.shift();
  const split =
    !header && numeric.find((index) => numeric.includes(index + 1) && mayBeCents(data, index));
  if (typeof split === 'number') {
    const number = data[0].cells.slice(split, split + 2).join();
    throw new InputError(
      line,
      `${quote(number)} is ambiguous: put it in quotes if it has a decimal comma, or choose one with --column if these are two columns`,
    );
  }
  if (numeric.length > 1) throw severalNumeric(line, header?.cells ?? [], numeric);
  if (numeric.length === 0 && (others.length !== 1 || data.length === 0)) {
    throw new InputError(
      line,
      'no column holds numbers; if the table has another delimiter, give --delimiter',
    );
  }
  return numeric[0] ?? others[0];
}

/** There is a header, or at least one row of data. */
export function chooseColumns(header: Row | undefined, data: Row[], options: ReadOptions): Columns {
  const find = (flag: string, column: string | undefined): number | undefined =>
    column === undefined ? undefined : locate(flag, column, header, data);
  const counts = find('--count-column', options.countColumn);
  const where = find('--where', options.where?.column);
  const minus = find('--minus', options.minus?.column);
  const subtracted = options.minus?.text === undefined ? minus : undefined;
  const all = [...(header ?? data[0]).cells.keys()];
  const others = all.filter((index) => ![counts, where, subtracted].includes(index));
  const values = find('--column', options.column) ?? onlyNumeric(header, data, others);
  if (values === counts) throw new Error('--column and --count-column are the same column');
  if (values === subtracted) throw new Error('--column and --minus are the same column');
  const beside = others.filter((index) => index !== values);
  const cellsOf = (index: number): string[] => data.map(({ cells }) => cells[index] ?? '');
  const isWord = (cell: string): boolean => /^(?:[\p{L}\p{M}\p{Sc}]{0,12}|[-+])$/u.test(cell);
  return {
    names: header?.cells ?? [],
    values,
    counts,
    where,
    minus,
    dates: beside.find((index) => 2 * cellsOf(index).filter(isDate).length > data.length),
    words: beside.filter((index) => cellsOf(index).every(isWord)),
    unknown: options.column ? [] : beside.filter((index) => filledCells(data, index).length === 0),
  };
}
