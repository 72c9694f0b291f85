// Cuts CSV or TSV into rows, with the lines they begin on.
//
// csv-parse reads what has quotes in it. But it lets a stray quote swallow rows, and it is ten times
// as slow on rows that differ in width from its first. So it is given whole records, a piece at a time.

import { parse } from 'csv-parse/sync';
import { InputError } from '../errors.js';

/** For a file that is one cell to a line. */
export const NO_DELIMITER = '\0';

export interface Row {
  line: number;
  /** As it was written. */
  text: string;
  /** Trimmed, and without the empty cells at the end. Never empty. */
  cells: string[];
}

/** A stray quote opens a cell, but the cell goes on after the closing one, as in `"Big" bolt`. */
type Quotes = 'none' | 'proper' | 'stray';

interface Extent {
  end: number;
  quotes: Quotes;
}

function indexOrEnd(text: string, wanted: string, from: number): number {
  const index = text.indexOf(wanted, from);
  return index < 0 ? text.length : index;
}

function skipBlanks(text: string, at: number, delimiter: string): number {
  while (text[at] === ' ' || (text[at] === '\t' && delimiter !== '\t')) at++;
  return at;
}

/** Where the record from `start` ends. Returns nothing if a quote in it is still open. */
function measure(text: string, start: number, delimiter: string, line: number): Extent | undefined {
  let quotes = 'none' as Quotes;
  let end = indexOrEnd(text, '\n', start);
  for (let at = start; ; at++) {
    at = skipBlanks(text, at, delimiter);
    if (text[at] === '"') {
      do at = text.indexOf('"', at + 1) + 1;
      while (at > 0 && text[at] === '"');
      if (at === 0) return undefined;
      const spansLines = at > end;
      if (spansLines) end = indexOrEnd(text, '\n', at);
      at = skipBlanks(text, at, delimiter);
      const proper = at === end || text[at] === delimiter;
      if (!proper && spansLines) {
        throw new InputError(
          line,
          'a quote is not closed on its line; remove it, or double it inside a quoted cell',
        );
      }
      quotes = proper && quotes !== 'stray' ? 'proper' : 'stray';
    }
    while (at < end && text[at] !== delimiter) at++;
    if (at === end) return { end, quotes };
  }
}

function parseQuoted(rows: Row[], delimiter: string, trim: boolean): void {
  if (rows.length === 0) return;
  const options = {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    trim,
  };
  try {
    const records = parse(rows.map(({ text }) => text).join('\n'), options);
    if (records.length !== rows.length) throw new Error('rows were joined');
    rows.forEach((row, index) => (row.cells = records[index]));
  } catch {
    if (rows.length === 1) throw new InputError(rows[0].line, 'a quote is out of place');
    for (const row of rows) parseQuoted([row], delimiter, trim);
  }
}

export class RecordCutter {
  readonly #delimiter: string;
  #rest = '';
  #line = 1;
  /** A long record is measured again only when the text has doubled. */
  #waitFor = 0;

  constructor(delimiter: string) {
    this.#delimiter = delimiter;
  }

  /** The rows that this piece completes. Without a piece, those that are left. */
  cut(piece?: string): Row[] {
    const delimiter = this.#delimiter;
    const all = (this.#rest += piece ?? '\n');
    if (piece !== undefined && all.length < this.#waitFor) return [];
    const text = all.slice(0, all.lastIndexOf('\n') + 1);
    const rows: Row[] = [];
    const quoted: Record<Quotes, Row[]> = { none: [], proper: [], stray: [] };
    let start = 0;
    for (let nextQuote = -1; start < text.length;) {
      if (nextQuote < start) nextQuote = indexOrEnd(text, '"', start);
      const lineEnd = text.indexOf('\n', start);
      const extent: Extent | undefined =
        nextQuote > lineEnd
          ? { end: lineEnd, quotes: 'none' }
          : measure(text, start, delimiter, this.#line);
      if (!extent) break;
      const record = text.slice(start, extent.end);
      const row = {
        line: this.#line,
        text: record,
        cells: extent.quotes === 'none' ? record.split(delimiter) : [],
      };
      if (extent.quotes !== 'none') quoted[extent.quotes].push(row);
      rows.push(row);
      this.#line += extent.end === lineEnd ? 1 : record.split('\n').length;
      start = extent.end + 1;
    }
    if (piece === undefined && start < text.length) {
      throw new InputError(this.#line, 'a quote is not closed');
    }
    this.#rest = all.slice(start);
    this.#waitFor = 2 * this.#rest.length;
    // Trimming lets a quoted cell stand between spaces. It would swallow tabs, so not where they delimit.
    parseQuoted(quoted.proper, delimiter, delimiter !== '\t');
    parseQuoted(quoted.stray, delimiter, false);
    return rows.filter(({ cells }) => {
      for (let index = 0; index < cells.length; index++) cells[index] = cells[index].trim();
      while (cells[cells.length - 1] === '') cells.pop();
      return cells.length > 0;
    });
  }
}

export async function* readRecords(
  text: AsyncIterable<string>,
  delimiter: string,
): AsyncGenerator<Row[]> {
  const cutter = new RecordCutter(delimiter);
  for await (const piece of text) yield cutter.cut(piece);
  yield cutter.cut();
}
