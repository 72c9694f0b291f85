// Turns the head of a file, and the options, into its layout. Every guess at a file's shape is made in
// this folder, and the later stages only follow it.

import { isAmount, looksNumeric, mayBeName, parseAmount } from '../numbers/amount.js';
import type { ReadOptions } from '../options.js';
import { NO_DELIMITER } from '../rows/records.js';
import { chooseColumns, type Columns } from './columns.js';
import { chooseDelimiter, sample, SAMPLE_ROWS, type Sample } from './delimiter.js';
import { noteSplit, splitAtHeader, type Split } from './header.js';

export interface Table extends Columns {
  format: 'table';
  delimiter: string;
  /** The line of the first row of data. */
  firstLine: number;
  /** Cells that a row may have. Beyond the header's names it may have text, up to `paddedWidth`. */
  width: number;
  paddedWidth: number;
  /** Whether a space between digits may separate two values. */
  spacesInDoubt: boolean;
  /** What was passed over, or could have been taken otherwise. */
  notes: string[];
}

export type Layout = Table | { format: 'list' | 'json' };

/** A title such as "[Draft] Invoices" is not. */
const JSON_START = /^\s*(?:\{|\[(?!\p{L}[^,\]]*\]))/u;

function asTable(delimiter: string, split: Split, options: ReadOptions, inDoubt: boolean): Table {
  const { header, data } = split;
  const { cells, text } = header ?? data[0];
  const padding = text.length - text.replace(/[\t;,|]+$/, '').length;
  return {
    format: 'table',
    delimiter,
    firstLine: (header?.line ?? 0) + 1,
    width: cells.length,
    paddedWidth: cells.length + padding,
    spacesInDoubt: inDoubt && cells.length === 1,
    notes: noteSplit(split, options),
    ...chooseColumns(header, data, options),
  };
}

/** Whether a line can only be one amount, and not several values or the cells of a row. */
function isSurelyOne(text: string, others: string[]): boolean {
  const amount = parseAmount(text);
  if (typeof amount === 'string' || !/[ ,]/.test(text)) return false;
  if (amount.currency || /^\(|^\D+ |\d\.\d{3},|\d[^\d.,]\d{3},\d/.test(text)) return true;
  // `1,200.50` could be two cells, but not beside a line that has only one.
  const separator = /\d([ ,])\d{3}\.\d/.exec(text)?.[1];
  return separator !== undefined && others.some((other) => !other.includes(separator));
}

/** As in `Rm 101,20` and `Rm 102,30`, which are rooms and their seats, and no two amounts. */
function areNumberedNames(lines: string[]): boolean {
  const names = lines.map((text) => text.split(',')[0]);
  const numbers = names.map((name) => Number(name.replace(/\D/g, '')));
  const ascend = numbers.every((number, row) => row === 0 || number > numbers[row - 1]);
  return names.length > 1 && ascend && names.every(mayBeName) && lines[0].includes(',');
}

/** A column of amounts whose commas and spaces are inside them. */
function asOneColumn(head: string, options: ReadOptions): Table | undefined {
  const { column, countColumn, delimiter, where, minus, decimalMark } = options;
  if ((countColumn ?? delimiter ?? where ?? minus) !== undefined || Number(column) > 1) return;
  const split = splitAtHeader(sample(head, NO_DELIMITER, options, Infinity), undefined, options);
  const { header, data } = split;
  if (data.length === 0 || !isAmount(data[0].cells[0]) || /[\t;,]/.test(header?.text ?? '')) return;
  const lines = data.map(({ text }) => text.trim());
  if (decimalMark === undefined && areNumberedNames(lines)) return;
  // A line that is no amount is refused later, unless it shows that this is another format.
  const others = data.filter(({ cells }) => !isAmount(cells[0]));
  if (others.some(({ text }) => /[\t;,]|\d\S* +\S*\d/.test(text))) return;
  const amounts = lines.filter(isAmount);
  const sure =
    amounts.some((text) => isSurelyOne(text, amounts.slice(0, SAMPLE_ROWS))) ||
    (decimalMark !== undefined && (lines.length > 1 || !lines[0].includes(' ')));
  if (!sure && !(header && amounts.some((text) => text.includes(',')))) return;
  return asTable(NO_DELIMITER, split, options, !sure);
}

function isList({ rows }: Sample, { header }: Split): boolean {
  if (header) return rows.length === 1 && header === rows[0];
  const isNumber = (cell: string): boolean =>
    cell === '' || (looksNumeric(cell) && !mayBeName(cell));
  return rows.length === 1 || rows[0].cells.every(isNumber);
}

export function findLayout(head: string, options: ReadOptions): Layout {
  const { column, countColumn, where, minus, delimiter, decimalMark } = options;
  const columns = [column, countColumn, where?.column, minus?.column].filter(
    (each) => each !== undefined,
  );
  const isTable = columns.length > 0 || delimiter !== undefined;
  if (delimiter === undefined && JSON_START.test(head)) {
    if (isTable) throw new Error('a JSON array has no columns to choose from');
    return { format: 'json' };
  }
  const oneColumn = asOneColumn(head, options);
  if (oneColumn) return oneColumn;
  const chosen = chooseDelimiter(head, options);
  // A quote that is open at the end of the head may close later. But the sample may have nothing else.
  if (chosen.error && chosen.rows.length < 2 && (isTable || !looksNumeric(head))) {
    throw chosen.error;
  }
  if (chosen.rows.length === 0) return { format: 'list' };
  const name = columns.find((each) => !/^\s*\d+\s*$/.test(each));
  const split = splitAtHeader(chosen, name, options);
  if (!isTable && isList(chosen, split)) return { format: 'list' };
  return asTable(chosen.delimiter, split, options, decimalMark === undefined);
}
