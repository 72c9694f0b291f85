// Amounts that go with a column: targets on their way in, and totals on their way out.

import type { Integer } from '../../index.js';
import { quote } from '../errors.js';
import type { Input } from '../options.js';
import { parseAmount, type Amount } from './amount.js';
import { addCurrency } from './currency.js';
import { itemsOf } from './entries.js';
import { scaleAll, withZeros } from './integers.js';

/**
 * A target may have either decimal mark, whichever the file has. Without a file, only its form is
 * checked.
 */
export function parseTarget(name: string, text: string, whole: boolean, input?: Input): Amount {
  const amount = parseAmount(text, whole ? 'an integer' : 'a number');
  if (typeof amount === 'string') throw new Error(`${name}: ${amount}`);
  const { unsettled, currency } = amount;
  const clash = input && currency && addCurrency([...input.currencies], currency);
  if (clash) throw new Error(`${name}: ${clash}`);
  if (unsettled === '.' && input?.decimalMark === '.' && !whole) {
    return { ...amount, scale: 3, places: 3 };
  }
  if (
    unsettled === '.' ? input || whole : unsettled && input?.decimalMark === ',' && input.scale > 0
  ) {
    const [asWhole, asDecimals] = [
      amount.digits,
      `${formatAmount(amount.digits, { scale: 3, places: 4 })}`,
    ];
    throw new Error(
      `${name}: ${quote(text)} is ambiguous; write ${asWhole}${whole ? '' : ` or ${asDecimals}`}`,
    );
  }
  if (whole && amount.scale > 0) throw new Error(`${name}: ${quote(text)} is not an integer`);
  return amount;
}

/** Reads the texts, by name, and puts them and the input on one scale. */
export function readTargets<Name extends string>(
  input: Input,
  texts: Record<Name, string>,
  whole = false,
): { input: Input; targets: Record<Name, bigint> } {
  const amounts = Object.entries<string>(texts).map(
    ([name, text]) => [name, parseTarget(name, text, whole, input)] as const,
  );
  const scale = Math.max(input.scale, ...amounts.map(([, amount]) => amount.scale));
  const values =
    scale > input.scale ? scaleAll(input.values, () => scale - input.scale) : input.values;
  const targets = amounts.map(([name, amount]) => [
    name,
    BigInt(withZeros(amount.digits, scale - amount.scale)),
  ]);
  const written = amounts.map(([, amount]) =>
    amount.scale > 0 && scale > input.scale ? amount.places : 0,
  );
  return {
    input: {
      ...input,
      values,
      items: itemsOf(values, input.counts),
      scale,
      places: Math.max(input.places, ...written),
    },
    targets: Object.fromEntries(targets) as Record<Name, bigint>,
  };
}

/** With a decimal point, and nothing between thousands. */
export function formatAmount(
  units: Integer,
  { scale, places }: Pick<Input, 'scale' | 'places'>,
): string {
  if (places === 0) return String(units);
  const digits = String(units)
    .replace('-', '')
    .padStart(scale + 1, '0');
  const point = digits.length - scale;
  return `${units < 0 ? '-' : ''}${digits.slice(0, point)}.${digits.slice(point).padEnd(places, '0')}`;
}
