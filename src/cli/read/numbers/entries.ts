// The entries read so far: their values, counts and lines.

import { InputError } from '../errors.js';
import type { DecimalMark, Input, ReadOptions } from '../options.js';
import { AmountColumn } from './column.js';
import { GrowingColumn } from './integers.js';

/** The library's limit, checked here too so that an endless input is refused. */
const MAX_ENTRIES = 2 ** 27;

export class Entries {
  readonly #values: AmountColumn;
  readonly #counts: AmountColumn;
  readonly #lines: GrowingColumn | undefined;
  /** Those that were skipped too. */
  rows = 0;
  lastLine = 0;
  readonly notes: string[] = [];

  constructor({ decimals = false, decimalMark, keepLines }: ReadOptions) {
    this.#values = new AmountColumn(decimals, decimalMark);
    this.#counts = new AmountColumn(false, decimalMark);
    this.#lines = keepLines ? new GrowingColumn() : undefined;
  }

  get length(): number {
    return this.#values.length;
  }

  /** Passes over a row that has no value. */
  skip(line: number): void {
    if (this.rows++ === MAX_ENTRIES) {
      throw new InputError(line, `more than 2^27 (${MAX_ENTRIES}) values`);
    }
    this.lastLine = line;
  }

  /** As `AmountColumn.add`. */
  add(line: number, text: string, commaInDoubt = false, ownMark?: DecimalMark): number {
    this.skip(line);
    this.#lines?.push(line);
    return this.#values.add(line, text, commaInDoubt, ownMark);
  }

  /** Either every entry has a count, or none. */
  addCount(line: number, text: string, commaInDoubt: boolean): void {
    if (this.#counts.add(line, text, commaInDoubt) < 0) {
      throw new InputError(line, `the count ${text} is negative`);
    }
  }

  finish(hasRows: boolean): Input {
    const column = this.#values.finish();
    const counts = this.#counts.length > 0 ? this.#counts.finish().values : undefined;
    const lines = this.#lines?.finish() ?? [];
    return {
      ...column,
      items: itemsOf(column.values, counts),
      counts,
      lines,
      skippedRows: this.rows - this.length,
      notes: this.notes,
      hasRows,
    };
  }
}

export function itemsOf(values: Input['values'], counts: Input['counts']): Input['items'] {
  return counts ? { values, counts } : values;
}
