// Takes the value, and the count, from each row of a table.

import { InputError, quote } from '../errors.js';
import { nameOf, sameName, severalNumeric } from '../layout/columns.js';
import type { Table } from '../layout/index.js';
import { leavingOut } from '../lines.js';
import { isAmount, looksNumeric } from '../numbers/amount.js';
import type { Entries } from '../numbers/entries.js';
import type { ReadOptions } from '../options.js';
import { NO_DELIMITER, type Row } from '../rows/records.js';
import { Doubts } from './doubts.js';

/** Spreadsheets show an amount that is not there as a dash. */
const isEmpty = (cell: string): boolean => cell.length < 4 && /^[-\u2010-\u2015]*$/.test(cell);
/** Letters before or after an amount, as in `5.00 CR`. */
const MARKED = /^(?:(CR|DR)\.? ?)?(.*?)(?: ?(CR|DR)\.?)?$/i;

function checkQuotes({ line, text }: Row, { delimiter, width, values }: Table): void {
  const isRow = (parts: string[]): boolean =>
    parts.length === width && isAmount((parts[values] ?? '').replaceAll('"', ''));
  if (!text.includes('\n') || !text.split('\n').every((each) => isRow(each.split(delimiter)))) {
    return;
  }
  throw new InputError(
    line,
    'a quote joins lines that look like rows of their own; remove it, or double it inside a quoted cell',
  );
}

export async function readCells(
  batches: AsyncIterable<Row[]>,
  table: Table,
  entries: Entries,
  options: ReadOptions,
): Promise<void> {
  const { delimiter, width, values, counts, names, firstLine } = table;
  const { where, minus } = options;
  const doubts = new Doubts(table, options, entries);
  const without = (line: number): string => leavingOut(line, firstLine, options.lines);

  /** A program that writes decimal commas between semicolons has no reason to quote them. */
  const commaInDoubt = ({ text }: Row, cell: string): boolean =>
    (delimiter === ';' || delimiter === NO_DELIMITER) && !text.includes(`"${cell}"`);

  function checkShape(row: Row): void {
    const { line, cells } = row;
    const isText = cells.length <= table.paddedWidth && !/^\d/.test(cells[width] ?? '');
    if (cells.length > Math.max(width, values + 1) && !isText) {
      const cause = `${cells.length} cells in a table of ${width} column${width > 1 ? 's' : ''}`;
      const remedy =
        'a number with a separator in it needs quotes; if the row is right, give --delimiter';
      if (!options.delimiter) throw new InputError(line, `${cause}; ${remedy}`);
      entries.note('wide', `line ${line}: ${cause}; ${without(line)} leaves it out`);
    }
    for (const other of table.unknown) {
      if (!looksNumeric(cells[other] ?? '')) continue;
      throw severalNumeric(line, names, [Math.min(values, other), Math.max(values, other)]);
    }
    checkQuotes(row, table);
  }

  function add(row: Row, cell: string, subtracted?: string): number {
    if (table.spacesInDoubt && /^\D?[1-9]\d{0,2}(?: \d{3})+$/.test(cell)) {
      const cause =
        'is ambiguous: it may be one number or several; if it is one, give --decimal-mark';
      throw new InputError(row.line, `${quote(cell)} ${cause}`);
    }
    try {
      const value = entries.add(row.line, cell, commaInDoubt(row, cell));
      if (subtracted === undefined) return value;
      return value - entries.subtract(row.line, subtracted, commaInDoubt(row, subtracted));
    } catch (error) {
      // A cell without a digit is no slip in a number, but a footer or a heading.
      if (!/\d/.test(cell)) (error as Error).message += `; ${without(row.line)} leaves it out`;
      throw error;
    }
  }

  /** Returns about what the row's value is, or nothing if it has none. */
  function addValue(row: Row): number | undefined {
    const cell = row.cells[values] ?? '';
    const other = row.cells[table.minus ?? values] ?? '';
    if (isEmpty(cell) && (minus?.text !== undefined || isEmpty(other))) return undefined;
    if (!minus) return add(row, cell);
    if (minus.text === undefined) {
      return add(row, isEmpty(cell) ? '0' : cell, isEmpty(other) ? '0' : other);
    }
    const [, before, amount, after] = table.minus === values ? (MARKED.exec(cell) ?? []) : [];
    const isNegative = sameName(before ?? after ?? other, minus.text);
    const unsigned = (amount ?? cell).replace(/[-+()\u2212]/g, '');
    return isNegative ? add(row, '0', unsigned) : add(row, amount ?? cell, '0');
  }

  function take(row: Row): void {
    const { line, cells } = row;
    if (where && !sameName(cells[table.where!] ?? '', where.text)) return entries.pass(line);
    if (cells[values] === names[values] && cells.join() === names.join()) {
      entries.note(
        'header',
        `line ${line}: passed over a repeat of the header, as ${without(line)} would`,
      );
      return entries.pass(line);
    }
    checkShape(row);
    const value = addValue(row);
    doubts.see(row, value);
    if (value === undefined) {
      if (options.skipEmpty) return entries.skip(line);
      const cause = `column ${nameOf(names, values)} is empty; --skip-empty passes over such rows`;
      throw new InputError(line, cause);
    }
    if (counts === undefined) return;
    if (!cells[counts]) {
      throw new InputError(
        line,
        `column ${nameOf(names, counts)} is empty; ${without(line)} leaves it out`,
      );
    }
    entries.addCount(line, cells[counts], commaInDoubt(row, cells[counts]));
  }

  for await (const rows of batches) {
    for (const row of rows) if (row.line >= firstLine) take(row);
  }
  doubts.finish();
}
