// The entries read so far: their values, counts and lines.

import { InputError } from '../errors.js';
import type { DecimalMark, Input, ReadOptions } from '../options.js';
import { AmountColumn } from './column.js';
import { differences, GrowingColumn } from './integers.js';

/** The library's limit, checked here too so that an endless input is refused. */
const MAX_ENTRIES = 2 ** 27;

/** Values beyond 2^53 live on the heap. This holds some millions of them. */
const MOST_HEAP_BYTES = 2 ** 28;

export class Entries {
  readonly #values: AmountColumn;
  readonly #counts: AmountColumn;
  readonly #lines: GrowingColumn | undefined;
  readonly #mostHeapBytes: number;
  readonly #notes = new Map<string, string>();
  #skipped = 0;
  #subtracts = false;
  /** Those that were passed over too. */
  rows = 0;
  lastLine = 0;

  constructor({ decimals = false, decimalMark, keepLines, heapBytes = Infinity }: ReadOptions) {
    this.#values = new AmountColumn(decimals, decimalMark);
    this.#counts = new AmountColumn(false, decimalMark);
    this.#lines = keepLines ? new GrowingColumn() : undefined;
    this.#mostHeapBytes = Math.min(MOST_HEAP_BYTES, heapBytes / 4);
  }

  /** Only the first note of a kind is kept. */
  note(kind: string, text: string): void {
    if (!this.#notes.has(kind)) this.#notes.set(kind, text);
  }

  /** Passes over a row that was not asked for. */
  pass(line: number): void {
    if (this.rows++ === MAX_ENTRIES) {
      throw new InputError(line, `more than 2^27 (${MAX_ENTRIES}) values`);
    }
    this.lastLine = line;
  }

  /** Passes over a row that has no value. */
  skip(line: number): void {
    this.pass(line);
    this.#skipped++;
  }

  /** As `AmountColumn.add`. */
  add(line: number, text: string, commaInDoubt = false, ownMark?: DecimalMark): number {
    this.pass(line);
    if (this.#values.heapBytes + this.#counts.heapBytes > this.#mostHeapBytes) {
      const most = `${Math.floor(this.#mostHeapBytes / 2 ** 20)} MiB`;
      throw new InputError(line, `the values beyond 2^53 take more than ${most}`);
    }
    this.#lines?.push(line);
    return this.#values.add(line, text, commaInDoubt, ownMark);
  }

  /** From the latest value. Either that is done to every entry, or to none. */
  subtract(line: number, text: string, commaInDoubt: boolean): number {
    this.#subtracts = true;
    return this.#values.add(line, text, commaInDoubt);
  }

  /** Either every entry has a count, or none. */
  addCount(line: number, text: string, commaInDoubt: boolean): void {
    if (this.#counts.add(line, text, commaInDoubt) < 0) {
      throw new InputError(line, `the count ${text} is negative`);
    }
  }

  finish(columns: string[], hasRows: boolean): Input {
    const column = this.#values.finish();
    if (this.#subtracts) column.values = differences(column.values);
    const counts = this.#counts.length > 0 ? this.#counts.finish().values : undefined;
    const lines = this.#lines?.finish() ?? [];
    return {
      ...column,
      items: itemsOf(column.values, counts),
      counts,
      lines,
      skippedRows: this.#skipped,
      notes: [...this.#notes.values()],
      columns,
      hasRows,
    };
  }
}

export function itemsOf(values: Input['values'], counts: Input['counts']): Input['items'] {
  return counts ? { values, counts } : values;
}
