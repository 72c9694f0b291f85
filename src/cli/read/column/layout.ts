// Tells a table from a list by the head of the input, and finds the table's delimiter and header.

import { InputError, quote } from '../errors.js';
import {
  hasWordBefore,
  isAmount,
  looksNumeric,
  mayBeName,
  parseAmount,
} from '../numbers/amount.js';
import type { ReadOptions } from '../options.js';
import { NO_DELIMITER, RecordCutter, type Row } from '../rows/records.js';
import { chooseColumns, isPosition, type Columns } from './choice.js';
import { findHeader, findNamedHeader } from './header.js';

/** On a tie the earlier wins: commas also occur inside cells. */
const DELIMITERS = ['\t', ';', ','];
const SAMPLE_ROWS = 200;

export interface Layout extends Columns {
  delimiter: string;
  /** The line of the first row of data. */
  firstLine: number;
  /** Cells that a row may have. */
  width: number;
  /** Whether a space between digits may separate two values. */
  spacesInDoubt: boolean;
  notes: string[];
}

interface Sample {
  delimiter: string;
  rows: Row[];
  /** What ended the sample early. */
  error?: InputError;
}

function sample(head: string, delimiter: string, most = SAMPLE_ROWS): Sample {
  const cutter = new RecordCutter(delimiter);
  const rows: Row[] = [];
  try {
    for (const [lines] of head.matchAll(/\n*[^\n]+\n?/g)) {
      if (rows.push(...cutter.cut(lines)) >= most) return { delimiter, rows };
    }
    rows.push(...cutter.cut());
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { delimiter, rows, error };
  }
  return { delimiter, rows };
}

/** The delimiter that splits the most rows, and the rows that it gives. */
function chooseDelimiter(head: string): Sample {
  const samples = DELIMITERS.map((delimiter) => sample(head, delimiter));
  const score = ({ rows }: Sample): number => {
    const split = rows.filter(({ cells }) => cells.length > 1).length;
    // A title has a comma more often than a table has only one row.
    return 2 * split > rows.length || split > 1 ? split : 0;
  };
  const best = samples.reduce((a, b) => (score(b) > score(a) ? b : a));
  // In a single column, only stray delimiters at the ends of rows show which one was meant.
  const length = ({ rows }: Sample): number =>
    rows.reduce((sum, { cells }) => sum + cells.join(',').length, 0);
  const better = (a: Sample, b: Sample): boolean =>
    b.rows.length >= a.rows.length && length(b) < length(a);
  return score(best) > 0 ? best : samples.reduceRight((a, b) => (better(a, b) ? b : a));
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

/** A first row such as `EUR 35` or `EUR 2024` can be a value or a header. */
function noteFirstRow(header: Row | undefined, data: Row[]): string[] {
  const [first, second] = header ? [header, ...data] : data;
  const cell = first?.cells.find(
    (each, column) => hasWordBefore(each) && !hasWordBefore(second?.cells[column] ?? each),
  );
  return cell
    ? [`line ${first.line}: took ${quote(cell)} for a ${header ? 'header' : 'value'}`]
    : [];
}

/** As in `Rm 101,20` and `Rm 102,30`, which are rooms and their seats, and no two amounts. */
function areNumberedNames(lines: string[]): boolean {
  const names = lines.map((text) => text.split(',')[0]);
  const numbers = names.map((name) => Number(name.replace(/\D/g, '')));
  const ascend = numbers.every((number, row) => row === 0 || number > numbers[row - 1]);
  return names.length > 1 && ascend && names.every(mayBeName) && lines[0].includes(',');
}

/** A column of amounts whose commas and spaces are inside them. */
function asOneColumn(head: string, options: ReadOptions): Layout | undefined {
  const { rows } = sample(head, NO_DELIMITER, Infinity);
  const headerIndex = findHeader(rows);
  const first = rows.findIndex(({ cells }, index) => index > headerIndex && isAmount(cells[0]));
  const { column = '1', countColumn } = options;
  if (first < 0 || countColumn !== undefined || Number(column) > 1) return undefined;
  const lines = rows.slice(first).map(({ text }) => text.trim());
  if (options.decimalMark === undefined && areNumberedNames(lines)) return undefined;
  // A line that is no amount is refused later, unless it shows that this is another format.
  const amounts = lines.filter(isAmount);
  const others = rows.slice(first).filter(({ cells }) => !isAmount(cells[0]));
  if (others.some(({ text }) => /[\t;,]|\d\S* +\S*\d/.test(text))) return undefined;
  const header = first > 0 ? rows[first - 1] : undefined;
  if (header && (headerIndex !== first - 1 || /[\t;,]/.test(header.text))) return undefined;
  const sure = amounts.some((text) => isSurelyOne(text, amounts.slice(0, SAMPLE_ROWS)));
  const marked = options.decimalMark !== undefined && (lines.length > 1 || !lines[0].includes(' '));
  if (!sure && !marked && !(header && amounts.some((text) => text.includes(',')))) return undefined;
  return {
    delimiter: NO_DELIMITER,
    width: 1,
    firstLine: (header?.line ?? 0) + 1,
    spacesInDoubt: !sure && !marked,
    notes: noteFirstRow(header, rows.slice(first)),
    ...chooseColumns(header, rows.slice(first), options),
  };
}

/** Returns nothing for a list. */
export function findLayout(head: string, options: ReadOptions): Layout | undefined {
  const column = asOneColumn(head, options);
  if (column) return column;
  const { delimiter, rows, error } = chooseDelimiter(head);
  const given = [options.column, options.countColumn].filter((each) => each !== undefined);
  // A quote that is open at the end of the head may close later. But the sample may have nothing else.
  if (error && rows.length < 2 && (given.length > 0 || !looksNumeric(head))) throw error;
  if (rows.length === 0) return undefined;
  const name = given.find((each) => !isPosition(each));
  const headerIndex = name === undefined ? findHeader(rows) : findNamedHeader(rows, name);
  const header = headerIndex < 0 ? undefined : rows[headerIndex];
  const data = rows.slice(headerIndex + 1);

  if (given.length === 0) {
    const allNumeric = rows[0].cells.every(
      (cell) => cell === '' || (looksNumeric(cell) && !mayBeName(cell)),
    );
    if (rows.length === 1 || (!header && allNumeric)) return undefined;
  }
  const width = (header ?? data[0]).cells.length;
  return {
    delimiter,
    width,
    firstLine: (header?.line ?? 0) + 1,
    spacesInDoubt: width === 1 && options.decimalMark === undefined,
    notes: noteFirstRow(header, data),
    ...chooseColumns(header, data, options),
  };
}
