// Watches the rows of a table for what may make its values wrong: a total or a balance among them, a
// column that gives their signs, or several currencies. It changes no value, and only leaves notes.

import { InputError, quote } from '../errors.js';
import { nameOf } from '../layout/columns.js';
import type { Table } from '../layout/index.js';
import { leavingOut } from '../lines.js';
import { isDate } from '../numbers/amount.js';
import { isCurrency } from '../numbers/currency.js';
import type { Entries } from '../numbers/entries.js';
import type { ReadOptions } from '../options.js';
import type { Row } from '../rows/records.js';

/** A row that says so in as many words, and adds up, is refused and not only noted. */
const TOTAL = /^(?:grand |sub-?)?(?:totals?|sum):?$/i;
/** These are signs even where none repeats. */
const SIGNS = /^(?:[-+]|[cd]r?|[sh]|debit|credit)$/i;
/** A running total in doubles is this near to the exact one, for its size. */
const ROUNDING = 1e-12;
/** That one row is the sum of two, as in 1, 2, 3, is too often chance to be noted for that alone. */
const FEWEST_SUMMED = 3;
/** With more rows than this share that lack a date, the column is just not always filled. */
const UNDATED_SHARE = 0.05;

export class Doubts {
  readonly #table: Table;
  readonly #options: ReadOptions;
  readonly #entries: Entries;
  #rows = 0;
  #values = 0;
  #total = 0;
  #sizes = 0;
  #first = { line: 0, value: 0 };
  #lastLine = 0;
  #widest = 0;
  /** The latest row, if it is the total of those above. */
  #totalLine = 0;
  #undated: number[] = [];
  #hasSigns = false;
  /** For each column of short words: its first three, with the line of each. */
  readonly #words: Map<number, Map<string, number>>;

  constructor(table: Table, options: ReadOptions, entries: Entries) {
    this.#table = table;
    this.#options = options;
    this.#entries = entries;
    this.#words = new Map(table.words.map((column) => [column, new Map<string, number>()]));
  }

  #noteRow(line: number, cause: string): void {
    const without = leavingOut(
      line,
      this.#table.firstLine,
      this.#options.lines,
      line === this.#lastLine,
    );
    this.#entries.note(`row ${line}`, `line ${line}: ${cause}; if it is no value, give ${without}`);
  }

  #seeTotal({ line, cells }: Row, value: number): void {
    const isTotal = this.#values > 0 && this.#isNear(value, this.#total);
    const label = isTotal && cells.find((each) => TOTAL.test(each));
    if (label) {
      const without = leavingOut(line, this.#table.firstLine, this.#options.lines);
      throw new InputError(
        line,
        `${quote(label)} is the total of the rows above; give ${without}, or rename it if it is a value`,
      );
    }
    const addsUp = isTotal && this.#values > 1 && value !== 0;
    this.#totalLine = addsUp && this.#values >= FEWEST_SUMMED ? line : 0;
    // Among other rows, a sum is mostly chance, unless the row has fewer cells too.
    if (addsUp && cells.filter(Boolean).length < this.#widest) this.#undated.push(line);
    if (this.#values <= 200) this.#widest = Math.max(this.#widest, cells.filter(Boolean).length);
  }

  #isNear(a: number, b: number): boolean {
    return Math.abs(a - b) <= Math.min(this.#sizes * ROUNDING, 0.001);
  }

  /** `value` is about the row's value, if it has one. */
  see(row: Row, value: number | undefined): void {
    const { line, cells } = row;
    const { dates, values } = this.#table;
    this.#rows++;
    this.#lastLine = line;
    if (value === undefined) return;
    this.#seeTotal(row, value);
    if (dates !== undefined && !isDate(cells[dates] ?? '')) this.#undated.push(line);
    if (this.#values++ === 0) this.#first = { line, value };
    this.#total += value;
    this.#sizes += Math.abs(value);
    this.#hasSigns ||= value < 0 || cells[values]?.startsWith('+');
    for (const [column, words] of this.#words) {
      const word = cells[column] ?? '';
      if (words.size < 3 && !words.has(word)) words.set(word, line);
    }
  }

  #noteWords(column: number, words: Map<string, number>): void {
    const { names } = this.#table;
    const filled = [...words.keys()].filter(Boolean);
    const [first, second] = filled;
    const flag = (text: string): string => {
      const setting = `${names[column] || column + 1}=${text}`;
      return /\s/.test(setting) ? `"${setting}"` : setting;
    };
    const start = `line ${words.get(second ?? first)}: column ${nameOf(names, column)}`;
    if (filled.length > 1 && filled.every(isCurrency)) {
      const cause = `has ${first} and ${second}, which are added as one currency`;
      return this.#entries.note('currency', `${start} ${cause}; --where ${flag(first)} takes one`);
    }
    const areSigns =
      filled.every((word) => SIGNS.test(word)) || (filled.length === 2 && this.#values > 2);
    if (words.size !== 2 || !areSigns || this.#hasSigns || this.#options.minus) return;
    const cause = `may give the signs; if so, give --minus ${flag(second ?? first)}`;
    this.#entries.note('sign', `${start} ${cause}${second ? ` or ${flag(first)}` : ''}`);
  }

  finish(): void {
    const { line, value } = this.#first;
    if (this.#totalLine) this.#noteRow(this.#totalLine, 'this row is the total of those above');
    else if (this.#values > FEWEST_SUMMED && value !== 0 && this.#isNear(2 * value, this.#total)) {
      this.#noteRow(line, 'this row is the total of those below');
    }
    const odd = new Set(this.#undated);
    if (odd.size <= Math.max(2, this.#rows * UNDATED_SHARE)) {
      const cause =
        'this row lacks the date or the cells that others have, as a total or a balance does';
      for (const undated of [...odd].slice(0, 2)) this.#noteRow(undated, cause);
    }
    for (const [column, words] of this.#words) this.#noteWords(column, words);
  }
}
