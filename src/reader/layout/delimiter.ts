// Cuts a sample of rows from the head of a file, and finds the delimiter that it is cut at.

import { InputError, quote } from '../errors.js';
import { isAmong, leavingOut } from '../lines.js';
import { isAmount } from '../numbers/amount.js';
import type { ReadOptions } from '../options.js';
import { RecordCutter, type Row } from '../rows/records.js';

/** On a tie the earlier wins: commas also occur inside cells. */
const DELIMITERS = ['\t', ';', ','];
export const SAMPLE_ROWS = 200;

export interface Sample {
  delimiter: string;
  /** Those among the lines that are asked for, and those above them. */
  rows: Row[];
  above: Row[];
  /** What ended the sample early. */
  error?: InputError;
}

export function sample(
  head: string,
  delimiter: string,
  { lines }: ReadOptions,
  most = SAMPLE_ROWS,
): Sample {
  const cutter = new RecordCutter(delimiter);
  const taken: Sample = { delimiter, rows: [], above: [] };
  const keep = (row: Row): void => {
    if (isAmong(row.line, lines)) taken.rows.push(row);
    else if (taken.rows.length === 0) taken.above.push(row);
  };
  try {
    for (const [text] of head.matchAll(/\n*[^\n]+\n?/g)) {
      cutter.cut(text).forEach(keep);
      if (taken.rows.length >= most) return taken;
    }
    cutter.cut().forEach(keep);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    taken.error = error;
  }
  // Lines beyond the head are laid out as those in it.
  return taken.rows.length > 0 ? taken : { ...taken, rows: taken.above.slice(0, most), above: [] };
}

/** How many rows the delimiter splits, if that is enough to go by. */
function score({ rows, delimiter }: Sample): number {
  const split = rows.filter(({ cells }) => cells.length > 1).length;
  // A title has a comma more often than a table has only one row.
  if (2 * split <= rows.length && split <= 1) return 0;
  return (
    split +
    rows.filter(({ cells, text }) => cells.length === 1 && text.endsWith(delimiter + delimiter))
      .length
  );
}

/** Commas that split the most rows may be the decimal marks of a table with a stray line in it. */
function checkRival(rival: Sample, { lines }: ReadOptions): void {
  const { rows, delimiter } = rival;
  const hasAmount = ({ cells }: Row): boolean =>
    cells.length > 1 && cells.some((cell) => /\d,\d/.test(cell) && isAmount(cell));
  const stray = rows.find(({ cells }) => cells.length === 1);
  if (!stray || 2 * rows.filter(hasAmount).length <= rows.length) return;
  const without = leavingOut(stray.line, 1, lines, stray === rows.at(-1));
  throw new InputError(
    stray.line,
    `other rows have ${quote(delimiter)} between their cells, and cutting at "," gives other values; if this row is no value give ${without}, and otherwise --delimiter`,
  );
}

/** The delimiter that splits the most rows, and the rows that it gives. */
export function chooseDelimiter(head: string, options: ReadOptions): Sample {
  if (options.delimiter) return sample(head, options.delimiter, options);
  const samples = DELIMITERS.map((delimiter) => sample(head, delimiter, options));
  const best = samples.reduce((a, b) => (score(b) > score(a) ? b : a));
  for (const rival of best.delimiter === ',' ? samples.slice(0, -1) : []) {
    checkRival(rival, options);
  }
  // In a single column, only stray delimiters at the ends of rows show which one was meant.
  const length = ({ rows }: Sample): number =>
    rows.reduce((sum, { cells }) => sum + cells.join(',').length, 0);
  const better = (a: Sample, b: Sample): boolean =>
    b.rows.length >= a.rows.length && length(b) < length(a);
  return score(best) > 0 ? best : samples.reduceRight((a, b) => (better(a, b) ? b : a));
}
