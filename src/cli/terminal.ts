// What a person at a terminal gets beside the answer: the rows, and hints that are cheap to know.

import type { Match } from '../index.js';
import { formatAmount } from '../reader/index.js';
import { printable } from './errors.js';
import type { Search } from './search.js';

/** Characters of the input that are kept. Rows beyond them are not shown. */
const MOST_KEPT = 1 << 25;
const LONGEST_ROW = 100;
/** A hint may take this many milliseconds, on at most this many values. */
const HINT_TIME = 200;
const MOST_HINTED = 100_000;

export class RowTexts {
  #text = '';
  #lines: string[] | undefined;

  readonly keep = (piece: string): void => {
    if (this.#text.length < MOST_KEPT) this.#text += piece;
  };

  at(line: number): string {
    const row = (this.#lines ??= this.#text.split('\n'))[line - 1] ?? '';
    const shown = row.length > LONGEST_ROW ? `${row.slice(0, LONGEST_ROW)}…` : row;
    return printable(shown.replaceAll('\t', '  ').trim());
  }
}

/** Nothing, if the work takes too long or is out of reach. */
function ifCheap<T>(work: (onProgress: () => void) => T): T | undefined {
  const end = performance.now() + HINT_TIME;
  try {
    return work(() => {
      if (performance.now() > end) throw new RangeError('too long for a hint');
    });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

const sizeOf = ({ counts }: Match): number => counts.reduce((size, count) => size + count, 0);

/** After one match, or after none. */
export function* hintText(search: Search, match: Match | null): Generator<string> {
  if (search.input.values.length > MOST_HINTED || search.input.values.length === 0) return;
  if (!match) {
    const totals = (['below', 'above'] as const).flatMap((side) => {
      const nearest = ifCheap((onProgress) => search.nearest(side, onProgress));
      return nearest ? `${formatAmount(nearest.total, search.input)} ${side}` : [];
    });
    if (totals.length > 0) yield `Nearest: ${totals.join(', ')}. See --closest.\n`;
  } else if (search.question.mode !== 'closest') {
    const [first, second] =
      ifCheap((onProgress) => {
        const [a, b] = search.all(onProgress);
        return [a, b];
      }) ?? [];
    if (!first) return;
    if (!second) yield 'No other subset matches.\n';
    else if (sizeOf(first) === sizeOf(match)) yield 'Other subsets match too. See --all.\n';
    else {
      yield `Other subsets match too, the smallest of size ${sizeOf(first)}. See --fewest and --all.\n`;
    }
  }
}
