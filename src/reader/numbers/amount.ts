// One amount, as people, banks and spreadsheets write it.

import type { Integer } from '../../index.js';
import { quote } from '../errors.js';
import type { DecimalMark } from '../options.js';
import { isCurrency } from './currency.js';

/** Keeps every pattern below quick. */
const LONGEST_NUMBER = 100_000;
const LONGEST_AFFIX = 16;
/** Every value is scaled to the most decimals that any has. */
const MOST_DECIMALS = 40;
/** A double holds any integer of this many digits. */
export const PLAIN = /^-?\d{1,15}$/;
/** Hyphens, dashes and the minus sign of typography. */
const MINUS = /[\u2010-\u2013\u2212\ufe63\uff0d]/g;
/** What stands before the number, the number, and what stands after it. */
const PARTS = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:[\d.,' ]*\d)?(?:[.,]--?|\.)?)(\D*)$/u;
/** Groups of three under one separator, India's groups of two, or plain digits. Then decimals. */
const NUMBER =
  /^([1-9]\d{0,2}([,.' ])\d{3}(?:\2\d{3})*|[1-9]\d?(?:(,)\d\d)+,\d{3}|\d*)(?:([.,])(\d*)-*)?$/;
const ONE_GROUP = /^[1-9]\d{0,2}([.,])\d{3}$/;
/** How a spreadsheet's accounting format writes 0: a dash beside the currency. */
const ACCOUNTING_ZERO = /^(?:([^\d ]{1,4}) *-|- +([^\d ]{1,4}))$/;
const SCIENTIFIC = /^([+-]?)(\d+)(?:[.,](\d*))?e([+-]?\d+)$/i;
export const BOOKKEEPING = /^(?:cr|dr)\.?$/i;
export const BOOKKEEPING_CAUSE =
  'is marked CR or DR, and books differ on which is negative; write a minus sign instead, or give --minus COLUMN=CR or COLUMN=DR';
const DATE_OR_TIME =
  /^(?:\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:\d\d){1,2}|\d\d?:\d\d)(?![\d.])|^\d\d?[- ]\p{L}{3,9}[- ,]+\d\d/u;

export interface Amount {
  /** The amount is this over 10^scale. */
  digits: Integer;
  /** Decimals that are needed, and decimals that were written. */
  scale: number;
  places: number;
  /** The decimal mark, if the amount shows it. */
  mark?: DecimalMark;
  /** As in `1.200`: a mark that may stand before decimals or thousands. `scale` is 0, for thousands. */
  unsettled?: DecimalMark;
  currency?: string;
}

export const otherMark = (mark: DecimalMark): DecimalMark => (mark === '.' ? ',' : '.');

export function fromDigits(digits: string): Integer {
  const number = Number(digits);
  // Adding 0 turns -0 into 0.
  return Number.isSafeInteger(number) ? number + 0 : BigInt(digits);
}

function parseNumber(text: string, sign: string): Amount | undefined {
  const unsettled = ONE_GROUP.exec(text)?.[1] as DecimalMark | undefined;
  const [, whole, group, indian, written, decimals = ''] = NUMBER.exec(text) ?? [];
  const separator = group ?? indian;
  if (whole === undefined || (separator && separator === written)) return undefined;
  let scale = decimals.length;
  while (decimals[scale - 1] === '0') scale--;
  const digits = fromDigits(
    sign + ((separator ? whole.replace(/\D/g, '') : whole) + decimals.slice(0, scale) || '0'),
  );
  const implied =
    !unsettled && (separator === '.' || separator === ',') ? otherMark(separator) : undefined;
  return {
    digits,
    scale,
    places: decimals.length,
    mark: (written as DecimalMark | undefined) ?? implied,
    unsettled,
  };
}

/** The sign, and whatever else stands on either side. */
function parseAffixes(
  before: string,
  after: string,
): { sign: string; words: string[] } | undefined {
  if (before.length + after.length > LONGEST_AFFIX) return undefined;
  const signs = `${before}#${after}`.replace(/[^-+()#]/g, '');
  if (!['#', '+#', '#+', '-#', '#-', '(#)'].includes(signs)) return undefined;
  const words = [before, after]
    .map((side) => side.replace(/^[-+( ]+|[-+() ]+$|^[) ]+/g, ''))
    .filter(Boolean);
  return { sign: /[-(]/.test(signs) ? '-' : '', words };
}

/** Returns the amount, or a sentence on why the text is none. `noun` is what was expected. */
export function parseAmount(cell: string, noun = 'a number'): Amount | string {
  if (cell.length > LONGEST_NUMBER) {
    return `${quote(cell)} is longer than ${LONGEST_NUMBER} characters`;
  }
  let text = cell.trim();
  if (/[^ -~]/.test(text)) {
    text = text
      .replace(/[\u200e\u200f]/g, '')
      .replace(MINUS, '-')
      .replace(/\p{Zs}/gu, ' ')
      .replace(/[’ʼ]/g, "'");
  }
  const sign = ACCOUNTING_ZERO.exec(text)?.slice(1).join('');
  if (sign && isCurrency(sign)) return { digits: 0, scale: 0, places: 0, currency: sign };
  const [, plus, lead, fraction = '', exponent] = SCIENTIFIC.exec(text) ?? [];
  if (lead) {
    // Only when every digit is shown, and a double could have held them all.
    if (fraction.length === Number(exponent) && PLAIN.test(lead + fraction)) {
      return { digits: fromDigits(plus + lead + fraction), scale: 0, places: 0 };
    }
    return `${quote(text)} is in scientific notation and may have been rounded; write out all its digits`;
  }
  const [, before, number, after] = PARTS.exec(text) ?? [];
  const affixes =
    number === undefined
      ? undefined
      : before || after
        ? parseAffixes(before, after)
        : { sign: '', words: [] };
  const amount = affixes && parseNumber(number, affixes.sign);
  if (amount && affixes.words.some((word) => BOOKKEEPING.test(word))) {
    return `${quote(text)} ${BOOKKEEPING_CAUSE}`;
  }
  // "TOP 10" and "ALL 2024" are far more often titles than amounts in those currencies.
  if (!amount || !affixes.words.every(isCurrency) || /^(?:ALL|TOP) \d+$/.test(text)) {
    return `${quote(cell.trim())} is not ${noun}`;
  }
  if (amount.scale > MOST_DECIMALS) return `${quote(text)} has more than ${MOST_DECIMALS} decimals`;
  // In `$5 CAD` the code says more than the sign.
  amount.currency = affixes.words.reduce<string | undefined>(
    (a, b) => (a && a.length >= b.length ? a : b),
    undefined,
  );
  return amount;
}

/** A time of day counts too. */
export const isDate = (cell: string): boolean => DATE_OR_TIME.test(cell);

export const isAmount = (cell: string): boolean =>
  PLAIN.test(cell) || typeof parseAmount(cell) !== 'string';

/**
 * Whether a cell is meant as a number, well written or not. Such a cell is never passed over as
 * a heading or as text: `12O0`, `l200`, `$5`, `EUR 35` and `CR 20` all count, a date does not.
 */
export function looksNumeric(cell: string): boolean {
  const text = cell.trim().slice(0, 100);
  if (isDate(text)) return false;
  return (
    /^[^\p{L}\d#]{0,4}\d/u.test(text) ||
    /^[OolIS]\d[\dOolI.,]+$|^[OolI]\d$|^[A-Z]{3} \d+[.,][\d.,]+$|^[CD][Rr]\.? \S?\d/.test(text) ||
    isAmount(text)
  );
}

/** Whether a cell is what programs write for a value that is missing. */
export function looksMissing(cell: string): boolean {
  return /^(?:[-\u2010-\u2015]+|\?+|#?n\/?a|nan|nil|null|none|undefined|-?inf(?:inity)?|#[a-z/0]+[!?]|#{3,})$/i.test(
    cell.trim(),
  );
}

/** A short word before a whole number, as in `EUR 35`, `EUR 2024`, `Rm 101` or `TEST 1`. */
const WORD_THEN_INTEGER = /^\p{L}{2,4}\.? \d+$/u;
/** These stand for money wherever they occur, as in `USDT`. */
const SURELY_MONEY = /USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|INR|BTC|ETH|^[CD][Rr]\b/;
/** Currencies that are more often words. */
const ALSO_A_WORD = /^(?:[Rr]m|Fr|ALL|BOB|CUP|GEL|MAD|MOP|PEN|SOS|TOP|TRY) /;
const ENDS_IN_YEAR = /^\p{L}+\.? (?:19|20)\d\d$/u;

export const hasWordBefore = (cell: string): boolean => WORD_THEN_INTEGER.test(cell);

/** Whether a cell could as well name something as be an amount. */
export function mayBeName(cell: string): boolean {
  if (ENDS_IN_YEAR.test(cell)) return true;
  if (!hasWordBefore(cell) || SURELY_MONEY.test(cell)) return false;
  return ALSO_A_WORD.test(cell) || !isAmount(cell);
}
