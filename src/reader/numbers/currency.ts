// The ways in which a currency is written beside an amount.

import { quote } from '../errors.js';

const SIGN = /^[A-Z]{0,3}\p{Sc}$/u;
const WORDS =
  /^(?:kr|zł|kč|ft|s?fr|rs|rp|rm|lei|лв|руб|грн|円|元|원|btc|eth|eur|usd|gbp|chf|euros?|dollars?|pounds?)\.?$/i;
const SPELLINGS: Record<string, string | undefined> = {
  EURO: 'EUR',
  DOLLAR: '$',
  POUND: '£',
  FR: 'CHF',
  SFR: 'CHF',
  US$: 'USD',
  CA$: 'CAD',
  A$: 'AUD',
  NZ$: 'NZD',
  HK$: 'HKD',
};

let codes: Set<string> | undefined;

function isCode(text: string): boolean {
  return (
    /^[A-Z]{3}$/.test(text) && (codes ??= new Set(Intl.supportedValuesOf('currency'))).has(text)
  );
}

export function isCurrency(text: string): boolean {
  return SIGN.test(text) || WORDS.test(text) || isCode(text);
}

function normalize(currency: string): string {
  const upper = currency.normalize('NFKC').toUpperCase().replace(/\.$/, '');
  return SPELLINGS[upper.replace(/(?<=..)S$/, '')] ?? upper;
}

/** Whether `other` is a sign of the currency with this code, as `$` is of `USD`. */
function isSignOf(code: string, other: string): boolean {
  if (!isCode(code)) return false;
  const format = new Intl.NumberFormat('en', {
    style: 'currency',
    currency: code,
    currencyDisplay: 'narrowSymbol',
  });
  const sign = format.formatToParts(0).find(({ type }) => type === 'currency')?.value ?? '';
  return other === normalize(sign);
}

/** Adds a spelling to those of one currency. Returns a sentence if it is of another. */
export function addCurrency(known: string[], currency: string): string | undefined {
  if (known.includes(currency)) return undefined;
  const a = normalize(currency);
  const other = known.find((each) => {
    const b = normalize(each);
    return a !== b && !isSignOf(a, b) && !isSignOf(b, a);
  });
  if (other) {
    return `there are two currencies, ${quote(other)} and ${quote(currency)}; amounts can only be added in one`;
  }
  known.push(currency);
  return undefined;
}
