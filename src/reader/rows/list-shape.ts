// Watches how a list is punctuated, and refuses one that could as well be read another way: as
// columns, or as numbers with separators inside them.

import { InputError, quote } from '../errors.js';
import type { DecimalMark } from '../options.js';

const FIRST_GROUP = /^\D{0,4}[1-9]\d{0,2}$/;
const LATER_GROUP = /^\d{3}(?:\.\d*)?\D{0,4}$/;
/** A later group that would be an odd value by itself. */
const ZERO_GROUP = /^0\d\d(?!\d)/;
/** A last group with the decimals of an amount. */
const LAST_GROUP = /^\d{3}[.,](?:\d\d|[1-9])/;
const INDIAN_GROUPS = /^\D*[1-9]\d?(?:,\d\d)+,\d{3}(?:\.\d+)?$/;
/** As in `5,12,120`: nothing speaks against a list of plain values. */
const PLAIN_VALUES = /^-?[1-9]\d*(?:,[1-9]\d*)*$/;
/** The two sides of a decimal comma. */
const WHOLE_PART = /^\D*(?:\d+|\d{1,3}(?:[^\d,]\d{3})+)$/;
const DECIMALS = /^\d{1,3}\D*$/;
/** With this share of rows of one width, the others may be rows that lack a cell. */
const TABLE_SHARE = 0.75;
const AS_LIST = 'or separate the values with spaces or line ends';

export class ListShape {
  readonly #decimalMark: DecimalMark | undefined;
  /** The punctuation since the last value on this line. */
  #gap = '';
  #previous = '';

  /** A clump is values joined by bare commas, as in `1,2,3` or `1,200`. */
  #clumps = 0;
  #clumpText = '';
  #clumpLength = 0;
  #clumpLooksGrouped = false;
  #firstGrouped: { line: number; text: string } | undefined;
  /** Some bare comma cannot be inside a number. */
  #commasSeparate = false;
  /** The first clump, for as long as each could be a number with a decimal comma. */
  #firstDecimal: { line: number; text: string } | undefined;
  #mayBeDecimal: boolean;

  /** The row so far, if it could be one number in groups of three. */
  #asGroups = '';
  #rowValues = 0;
  #rowCells = 1;
  #rowHasBareComma = false;
  #rowHasOtherDelimiter = false;
  #rows = 0;
  /** Rows with as many cells as the first that has several values. */
  #alikeRows = 0;
  #widest = 0;
  #firstWideRow: { line: number; values: number; cells: number } | undefined;
  /** Some values are apart by spaces alone, so this is no table. */
  #freeForm = false;
  /** Rows that end in a comma, as those of a wrapped list do. */
  #openRows = 0;

  constructor(decimalMark: DecimalMark | undefined) {
    this.#decimalMark = decimalMark;
    this.#mayBeDecimal = decimalMark === undefined;
  }

  value(token: string, line: number): void {
    const gap = this.#gap;
    if (this.#rowValues > 0) {
      if ((gap === ',' || gap === ' ') && ZERO_GROUP.test(token) && this.#mayContinueNumber(gap)) {
        const text = (gap === ',' ? this.#clumpText : this.#previous) + gap + token;
        throw this.#oneOrSeveral(line, text);
      }
      if (gap === ',') this.#rowHasBareComma = true;
      else if (/[;\t]/.test(gap)) this.#rowHasOtherDelimiter = true;
      else if (!gap.includes(',')) this.#freeForm = true;
    }
    if (this.#rowValues > 0 && gap === ',') {
      this.#mayBeDecimal &&=
        this.#clumpLength === 1 && WHOLE_PART.test(this.#previous) && DECIMALS.test(token);
      this.#clumpLooksGrouped &&= LATER_GROUP.test(token);
      if (this.#clumpLength++ < 8) this.#clumpText += `,${token}`;
    } else {
      this.#endClump(line);
      this.#clumps++;
      this.#clumpLength = 1;
      this.#clumpText = token;
      this.#clumpLooksGrouped = token.length < 8 && FIRST_GROUP.test(token);
    }
    const grouped =
      this.#rowValues === 0
        ? FIRST_GROUP.test(token)
        : this.#asGroups && /^[ ,]$/.test(gap) && /^\d{3}(?!\d)/.test(token);
    this.#asGroups =
      grouped && this.#rowValues < 8 ? this.#asGroups + (this.#rowValues ? gap : '') + token : '';
    this.#rowValues++;
    this.#previous = token;
    this.#gap = '';
  }

  punctuation(token: string, line: number): void {
    if (token === '\n') return this.#endRow(line);
    if (token !== ' ') this.#rowCells++;
    this.#gap += token;
  }

  /** Returns a note, if the whole list could be one number. */
  finish(): string | undefined {
    const columns = this.#firstWideRow && this.#looksLikeColumns() ? this.#firstWideRow : undefined;
    // --column would cut a number in two, so it is only named where every row has the columns.
    const orColumn =
      columns && this.#alikeRows === this.#rows
        ? 'choose one with --column if these are columns, '
        : '';
    if (this.#firstGrouped && this.#clumps > 1 && !this.#commasSeparate) {
      const { line, text } = this.#firstGrouped;
      throw new InputError(
        line,
        `${quote(text)} is ambiguous: ${this.#asOne()}, ${orColumn}${AS_LIST}`,
      );
    }
    const decimal = this.#mayBeDecimal && this.#clumps > 1 ? this.#firstDecimal : undefined;
    const asDecimal =
      decimal &&
      `if ${quote(decimal.text)} is one number with a decimal comma, give --decimal-mark ,`;
    if (columns) {
      const { line, values } = columns;
      const ways =
        asDecimal && !orColumn
          ? asDecimal
          : `choose one with --column, ${AS_LIST}${asDecimal ? `; but ${asDecimal} instead` : ''}`;
      throw new InputError(
        line,
        `there are ${values} numeric columns${asDecimal && !orColumn ? ', or decimal commas' : ''}; ${ways}`,
      );
    }
    if (decimal) {
      throw new InputError(
        decimal.line,
        `a comma may mark decimals or separate values; ${asDecimal} and otherwise --decimal-mark .`,
      );
    }
    const lone = this.#clumps === 1 ? this.#firstDecimal : undefined;
    const mayBeOne =
      this.#firstGrouped ?? (this.#mayBeDecimal && /^\d+,\d\d$/.test(lone?.text ?? ''));
    if (!lone || !mayBeOne) return undefined;
    return `line ${lone.line}: took ${quote(lone.text)} for several values; ${this.#asOne()}`;
  }

  #oneOrSeveral(line: number, text: string): InputError {
    return new InputError(
      line,
      `${quote(text)} is ambiguous: ${this.#asOne()}; if it is several, put them on lines of their own`,
    );
  }

  /** How to have a number with separators inside it read as one. */
  #asOne(): string {
    const flag = this.#decimalMark ? '' : ' or, with one on each line, give --decimal-mark';
    return `if it is one number put it in quotes${flag}`;
  }

  #looksLikeColumns(): boolean {
    const wrapped = this.#openRows === this.#rows - 1 && this.#alikeRows < this.#rows;
    if (this.#rows < 2 || this.#freeForm || wrapped) return false;
    const decimalCommas = this.#widest === 2 && this.#commasSeparate;
    return decimalCommas || this.#alikeRows >= TABLE_SHARE * this.#rows;
  }

  #mayContinueNumber(gap: string): boolean {
    return gap === ',' ? this.#clumpLooksGrouped : FIRST_GROUP.test(this.#previous);
  }

  #endClump(line: number): void {
    if (this.#clumpLength > 1) {
      this.#firstDecimal ??= { line, text: this.#clumpText };
      const text = this.#clumpText;
      if (this.#clumpLooksGrouped || (INDIAN_GROUPS.test(text) && !PLAIN_VALUES.test(text))) {
        this.#firstGrouped ??= { line, text: this.#clumpText };
      } else this.#commasSeparate = true;
    }
    this.#clumpLength = 0;
  }

  #endRow(line: number): void {
    this.#endClump(line);
    if (this.#asGroups && LAST_GROUP.test(this.#previous)) {
      throw this.#oneOrSeveral(line, this.#asGroups);
    }
    this.#asGroups = '';
    if (this.#rowHasBareComma && this.#rowHasOtherDelimiter) {
      throw new InputError(
        line,
        'commas are mixed with semicolons or tabs, so they may be inside numbers; give --decimal-mark , if they mark decimals, or use one separator',
      );
    }
    if (this.#rowValues > 0) {
      this.#rows++;
      this.#widest = Math.max(this.#widest, this.#rowCells);
      if (this.#rowValues > 1) {
        this.#firstWideRow ??= { line, values: this.#rowValues, cells: this.#rowCells };
      }
      if (this.#rowCells === this.#firstWideRow?.cells) this.#alikeRows++;
      if (this.#gap.includes(',')) this.#openRows++;
    }
    this.#rowValues = 0;
    this.#rowCells = 1;
    this.#rowHasBareComma = this.#rowHasOtherDelimiter = false;
    this.#gap = '';
  }
}
