// What goes into the reader, and what comes out.

import type { Integer, Multiset } from '../index.js';
import type { Lines } from './lines.js';

export type DecimalMark = '.' | ',';

export interface ReadOptions {
  /** As given on the command line: a name, or a position counted from 1. */
  column?: string;
  countColumn?: string;
  lines?: Lines;
  delimiter?: string;
  /** Any name that `TextDecoder` knows. */
  encoding?: string;
  /** Only the rows with this text in that column are read. */
  where?: { column: string; text: string };
  /** That column is subtracted. With `text`, the rows that have it there are negative instead. */
  minus?: { column: string; text?: string };
  /** The size of the JavaScript heap, where that is known. */
  heapBytes?: number;
  /** Whether values may have decimals. */
  decimals?: boolean;
  decimalMark?: DecimalMark;
  /** Passes over rows with no value in the column. */
  skipEmpty?: boolean;
  keepLines?: boolean;
  /** Sees each piece of the text. */
  onText?: (piece: string) => void;
}

export interface Input {
  items: Multiset;
  /** In units of 10^-scale. */
  values: ArrayLike<Integer> & Iterable<Integer>;
  counts: ArrayLike<Integer> | undefined;
  scale: number;
  /** Decimals to print. At least `scale`. */
  places: number;
  /** If it was given, or the column shows it. */
  decimalMark: DecimalMark | undefined;
  /** The ways in which the column writes its one currency. */
  currencies: string[];
  /** Where each value stood. Empty unless lines are kept. */
  lines: ArrayLike<Integer>;
  skippedRows: number;
  /** Where the file could have been read otherwise, what was taken. */
  notes: string[];
  /** The names in the header. */
  columns: string[];
  /** Whether rows have more to show than their value. */
  hasRows: boolean;
}
