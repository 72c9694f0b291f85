// Watches how a list is punctuated, and refuses one that could as well be read another way: as
// columns, or as numbers with separators inside them.
//
// This file keeps only the row that is being read. `Clumps` and `RowWidths` gather what the whole list shows.

import { InputError, quote } from '../errors.js';
import type { DecimalMark } from '../options.js';
import { Clumps, FIRST_GROUP, MOST_QUOTED } from './clumps.js';
import { RowWidths } from './row-widths.js';

const THREE_DIGITS = /^\d{3}(?!\d)/;
/** A later group that would be an odd value by itself. */
const ZERO_GROUP = /^0\d\d(?!\d)/;
/** A last group with the decimals of an amount. */
const LAST_GROUP = /^\d{3}[.,](?:\d\d|[1-9])/;
const AS_LIST = 'or separate the values with spaces or line ends';

class Row {
  values = 0;
  cells = 1;
  /** Its latest value, and the punctuation since then. */
  previous = '';
  gap = '';
  hasBareComma = false;
  hasOtherDelimiter = false;
  /** Its text, for as long as it could be one number in groups of three. Otherwise empty. */
  asOneNumber = '';

  add(token: string): void {
    if (this.values === 0) {
      if (FIRST_GROUP.test(token)) this.asOneNumber = token;
    } else if (this.asOneNumber) {
      const goesOn =
        /^[ ,]$/.test(this.gap) && THREE_DIGITS.test(token) && this.values < MOST_QUOTED;
      this.asOneNumber = goesOn ? this.asOneNumber + this.gap + token : '';
    }
    this.values++;
    this.previous = token;
    this.gap = '';
  }

  /** A list may have millions of lines, and a new row for each would show in its reading time. */
  clear(): void {
    this.values = 0;
    this.cells = 1;
    this.previous = this.gap = this.asOneNumber = '';
    this.hasBareComma = this.hasOtherDelimiter = false;
  }
}

export class ListShape {
  /** The advice on how to have a number with separators inside it read as one. */
  readonly #asOne: string;
  readonly #clumps: Clumps;
  readonly #widths = new RowWidths();
  readonly #row = new Row();

  constructor(decimalMark: DecimalMark | undefined) {
    const flag = decimalMark ? '' : ' or, with one on each line, give --decimal-mark';
    this.#asOne = `if it is one number put it in quotes${flag}`;
    this.#clumps = new Clumps(decimalMark === undefined);
  }

  value(token: string, line: number): void {
    const row = this.#row;
    if (row.values > 0) {
      this.#refuseZeroGroup(token, line);
      if (row.gap === ',') row.hasBareComma = true;
      else if (/[;\t]/.test(row.gap)) row.hasOtherDelimiter = true;
      else if (!row.gap.includes(',')) this.#widths.isFreeForm = true;
    }
    if (row.values > 0 && row.gap === ',') this.#clumps.extend(token);
    else this.#clumps.begin(token, line);
    row.add(token);
  }

  punctuation(token: string, line: number): void {
    if (token === '\n') return this.#endRow(line);
    if (token !== ' ') this.#row.cells++;
    this.#row.gap += token;
  }

  /** Returns a note, if the whole list could be one number. */
  finish(): string | undefined {
    const { count, firstJoined, firstGrouped, mayBeDecimal } = this.#clumps;
    this.#refuseOtherReadings();
    if (count !== 1 || !firstJoined) return undefined;
    const { line, text } = firstJoined;
    const mayBeOne = firstGrouped ?? (mayBeDecimal && /^\d+,\d\d$/.test(text));
    return mayBeOne
      ? `line ${line}: took ${quote(text)} for several values; ${this.#asOne}`
      : undefined;
  }

  /** Such as the `005` of `1,005` or `12 005`. */
  #refuseZeroGroup(token: string, line: number): void {
    const { gap, previous } = this.#row;
    if ((gap !== ',' && gap !== ' ') || !ZERO_GROUP.test(token)) return;
    const { text, looksGrouped } = this.#clumps.current;
    if (gap === ',' && looksGrouped) throw this.#oneOrSeveral(line, `${text},${token}`);
    if (gap === ' ' && FIRST_GROUP.test(previous)) {
      throw this.#oneOrSeveral(line, `${previous} ${token}`);
    }
  }

  #endRow(line: number): void {
    const { values, cells, previous, gap, hasBareComma, hasOtherDelimiter, asOneNumber } =
      this.#row;
    this.#clumps.end(line);
    if (asOneNumber && LAST_GROUP.test(previous)) throw this.#oneOrSeveral(line, asOneNumber);
    if (hasBareComma && hasOtherDelimiter) {
      throw new InputError(
        line,
        'commas are mixed with semicolons or tabs, so they may be inside numbers; give --decimal-mark , if they mark decimals, or use one separator',
      );
    }
    if (values > 0) this.#widths.add(line, values, cells, gap.includes(','));
    this.#row.clear();
  }

  /** The whole list may be numbers in groups of three, or columns, or numbers with decimal commas. */
  #refuseOtherReadings(): void {
    const { count, firstJoined, firstGrouped, hasUngrouped, mayBeDecimal } = this.#clumps;
    const columns = this.#widths.findColumns(hasUngrouped);
    // --column would cut a number in two, so it is only named where every row has the columns.
    const allHaveColumns = columns && this.#widths.areAllAlike;
    if (firstGrouped && count > 1 && !hasUngrouped) {
      const { line, text } = firstGrouped;
      const orColumn = allHaveColumns ? 'choose one with --column if these are columns, ' : '';
      throw new InputError(
        line,
        `${quote(text)} is ambiguous: ${this.#asOne}, ${orColumn}${AS_LIST}`,
      );
    }
    const decimal = mayBeDecimal && count > 1 ? firstJoined : undefined;
    const asDecimal =
      decimal &&
      `if ${quote(decimal.text)} is one number with a decimal comma, give --decimal-mark ,`;
    if (columns) {
      const { line, values } = columns;
      const cause = `there are ${values} numeric columns`;
      if (asDecimal && !allHaveColumns) {
        throw new InputError(line, `${cause}, or decimal commas; ${asDecimal}`);
      }
      const orDecimal = asDecimal ? `; but ${asDecimal} instead` : '';
      throw new InputError(line, `${cause}; choose one with --column, ${AS_LIST}${orDecimal}`);
    }
    if (decimal) {
      throw new InputError(
        decimal.line,
        `a comma may mark decimals or separate values; ${asDecimal} and otherwise --decimal-mark .`,
      );
    }
  }

  #oneOrSeveral(line: number, text: string): InputError {
    return new InputError(
      line,
      `${quote(text)} is ambiguous: ${this.#asOne}; if it is several, put them on lines of their own`,
    );
  }
}
