// A column of amounts. Its decimal mark, its currency and its scale show only in the whole of it.

import { InputError, quote } from '../errors.js';
import type { DecimalMark, Input } from '../options.js';
import { fromDigits, parseAmount, PLAIN, type Amount } from './amount.js';
import { addCurrency } from './currency.js';
import { GrowingColumn, scaleAll } from './integers.js';

/** In place of a scale: three decimals if the mark turns out to be this one, and else none. */
const UNSETTLED = { '.': 254, ',': 255 };
const LONG_PLAIN = /^-?\d{16,100}$/;
const NAMES = { '.': 'point', ',': 'comma' };

interface Sighting {
  line: number;
  text: string;
}

type Sightings = Partial<Record<DecimalMark, Sighting>>;

export class AmountColumn {
  readonly #decimals: boolean;
  readonly #givenMark: DecimalMark | undefined;
  readonly #digits = new GrowingColumn();
  /** By value. It stays empty while all are whole. */
  readonly #scales = new GrowingColumn();
  readonly #currencies: string[] = [];
  #scale = 0;
  #places = 0;
  /** The first amount that shows each mark, and the first that cannot be read without one. */
  readonly #shown: Sightings = {};
  #inDoubt: Sighting | undefined;
  /** The first unsettled amounts that would not be whole with decimals. */
  readonly #openFraction: Sightings = {};

  constructor(decimals: boolean, givenMark: DecimalMark | undefined) {
    this.#decimals = decimals;
    this.#givenMark = givenMark;
  }

  get length(): number {
    return this.#digits.length;
  }

  get heapBytes(): number {
    return this.#digits.heapBytes;
  }

  /**
   * With `commaInDoubt`, `1,200` is not taken for thousands unless the column shows it. `ownMark`
   * is for a number whose format fixes it. Returns about what the amount is.
   */
  add(line: number, text: string, commaInDoubt: boolean, ownMark?: DecimalMark): number {
    if (PLAIN.test(text)) {
      const value = Number(text) + 0;
      this.#digits.push(value);
      return value;
    }
    if (LONG_PLAIN.test(text)) {
      this.#digits.push(fromDigits(text));
      return Number(text);
    }
    // A zero at the end keeps the decimals from looking like a group.
    const spelled = ownMark && /^-?\d+\.\d{3}$/.test(text) ? `${text}0` : text;
    const amount = parseAmount(spelled, this.#decimals ? 'a number' : 'an integer');
    if (typeof amount === 'string') throw new InputError(line, amount);
    if (spelled !== text) amount.places--;
    this.#note(amount, { line, text: text.trim() }, commaInDoubt, ownMark);
    const scale = amount.unsettled ? UNSETTLED[amount.unsettled] : amount.scale;
    while (scale > 0 && this.#scales.length < this.length) this.#scales.push(0);
    if (scale > 0) this.#scales.push(scale);
    this.#digits.push(amount.digits);
    return Number(amount.digits) / 10 ** amount.scale;
  }

  #note(
    { digits, scale, places, mark, unsettled, currency }: Amount,
    sighting: Sighting,
    commaInDoubt: boolean,
    ownMark?: DecimalMark,
  ): void {
    // A comma before three zeros or more is rather a wrong group than the mark of an integer.
    if (!this.#decimals && (scale > 0 || (mark === ',' && places > 2 && !this.#givenMark))) {
      throw this.#notWhole(sighting);
    }
    const clash = currency && addCurrency(this.#currencies, currency);
    if (clash) throw new InputError(sighting.line, `${clash}, so choose its rows with --lines`);
    this.#scale = Math.max(this.#scale, scale);
    this.#places = Math.max(this.#places, places);
    if (mark && !ownMark) {
      if (this.#givenMark && mark !== this.#givenMark) {
        throw new InputError(
          sighting.line,
          `${quote(sighting.text)} does not have the decimal ${NAMES[this.#givenMark]} that --decimal-mark names`,
        );
      }
      this.#shown[mark] ??= sighting;
    }
    if (!unsettled) return;
    if (Number(digits) % 1000 !== 0) this.#openFraction[unsettled] ??= sighting;
    if (unsettled === '.' || commaInDoubt) this.#inDoubt ??= sighting;
  }

  #notWhole({ line, text }: Sighting): InputError {
    return new InputError(
      line,
      `${quote(text)} is not an integer; only exact totals, without a modulus, have decimals`,
    );
  }

  #settleMark(): DecimalMark | undefined {
    const { '.': point, ',': comma } = this.#shown;
    if (this.#givenMark) return this.#givenMark;
    if (!point !== !comma) return point ? '.' : ',';
    if (point && comma && (this.#scale > 0 || this.#inDoubt)) {
      const [first, second] = point.line <= comma.line ? [point, comma] : [comma, point];
      throw new InputError(
        second.line,
        `${quote(second.text)} has another decimal mark than ${quote(first.text)} on line ${first.line}; write them alike`,
      );
    }
    if (!this.#inDoubt) return undefined;
    const { line, text } = this.#inDoubt;
    const mark = /\d([.,])\d/.exec(text)?.[1];
    throw new InputError(
      line,
      `${quote(text)} is ambiguous: "${mark}" may mark decimals or thousands; give --decimal-mark . or --decimal-mark , to say which the file uses for decimals`,
    );
  }

  finish(): Pick<Input, 'values' | 'scale' | 'places' | 'decimalMark' | 'currencies'> {
    const decimalMark = this.#settleMark();
    const fraction = decimalMark && this.#openFraction[decimalMark];
    if (fraction && !this.#decimals) throw this.#notWhole(fraction);
    const scale = Math.max(this.#scale, fraction ? 3 : 0);
    const scales = this.#scales.finish();
    const scaleAt = (index: number): number => {
      const code = Number(scales[index] ?? 0);
      return code < UNSETTLED['.'] ? code : decimalMark && code === UNSETTLED[decimalMark] ? 3 : 0;
    };
    const digits = this.#digits.finish();
    const isMoney = scale > 0 || (this.#decimals && this.#currencies.length > 0);
    return {
      values: scales.length > 0 ? scaleAll(digits, (index) => scale - scaleAt(index)) : digits,
      scale,
      places: isMoney ? Math.max(scale, this.#places) : 0,
      decimalMark,
      currencies: this.#currencies,
    };
  }
}
