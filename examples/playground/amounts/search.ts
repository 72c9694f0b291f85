// Reads the amounts, and finds their matches on the pool.

import type { Match } from 'modular-subset-sum';
import type { PoolCriteria } from 'modular-subset-sum/pool';
import { formatAmount, readReading, readTargets } from '../../../src/reader/index.js';
import { showProgress } from '../page.js';
import { pool, read } from '../work.js';
import type { Request } from './form.js';

const MOST_MATCHES = 20;
const MOST_ROWS = 300;
const LONGEST_ROW = 160;
/** Milliseconds for the count. The matches are on show by then. */
const COUNTING_TIME = 3000;

export interface Row {
  /** Its position among the amounts. */
  index: number;
  line: number;
  text: string;
  amount: string;
}

export interface Choice {
  rows: Row[];
  total: string;
  /** For a total that is only near. */
  side?: 'below' | 'above';
}

export interface Result {
  total: string;
  amounts: number;
  skippedRows: number;
  notes: string[];
  columns: string[];
  /** All of them, unless they are too many to show. */
  rows: Row[] | undefined;
  /** The smallest matches, or else the nearest totals. */
  choices: Choice[];
  /** Absent while it is being worked out, or if it is out of reach. */
  count?: bigint;
}

/** Throws any other error on. */
function passIfOutOfReach(error: unknown): undefined {
  if (!(error instanceof RangeError)) throw error;
}

function readMostRows(text: string): number | undefined {
  if (/^\s*(?:[1-9]\d{0,8})?\s*$/.test(text)) return Number(text) || undefined;
  throw new Error('“Most rows” must be a whole number from 1 up');
}

/** `onMatch` sees the result so far, each time that it has gained a match. */
export async function search(
  { text, total, tolerance, mostRows, reading, leftOut }: Request,
  signal: AbortSignal,
  onMatch: (result: Result) => void,
): Promise<Result> {
  const options = { ...readReading(reading), decimals: true, keepLines: true };
  const amounts = await read(text, options, signal);
  if (amounts.values.length === 0) throw new Error('there are no amounts');
  if (total.trim() === '') throw new Error('give a total');
  const { input, targets } = readTargets(amounts, {
    Total: total,
    Tolerance: tolerance.trim() || '0',
  });
  if (targets.Tolerance < 0n) throw new Error('“Tolerance” must be 0 or more');
  const target = { min: targets.Total - targets.Tolerance, max: targets.Total + targets.Tolerance };
  const { values, lines, skippedRows, notes, columns } = input;
  const items = { values, counts: Array.from(values, (_, index) => Number(!leftOut.has(index))) };
  const texts = text.split('\n');
  const rowAt = (index: number): Row => {
    const line = Number(lines[index]);
    return {
      index,
      line,
      text: texts[line - 1].slice(0, LONGEST_ROW),
      amount: formatAmount(values[index], input),
    };
  };
  const choiceOf = (match: Match): Choice => ({
    rows: match.indices.map(rowAt),
    total: formatAmount(match.total, input),
  });
  const result: Result = {
    total: [targets.Total, ...(targets.Tolerance ? [targets.Tolerance] : [])]
      .map((amount) => formatAmount(amount, input))
      .join(' ± '),
    amounts: values.length,
    skippedRows,
    notes,
    columns,
    rows: values.length > MOST_ROWS ? undefined : Array.from(values, (_, index) => rowAt(index)),
    choices: [],
  };

  const criteria: PoolCriteria = {
    minSize: 1,
    maxSize: readMostRows(mostRows),
    signal,
    onProgress: showProgress,
  };
  try {
    for await (const match of pool.allSubsets(items, target, criteria)) {
      result.choices.push(choiceOf(match));
      onMatch(result);
      if (result.choices.length === MOST_MATCHES) break;
    }
    if (result.choices.length < MOST_MATCHES) result.count = BigInt(result.choices.length);
  } catch (error) {
    if (result.choices.length === 0) throw error;
    passIfOutOfReach(error);
  }

  const end = performance.now() + COUNTING_TIME;
  const onProgress = (): void => {
    if (performance.now() > end) throw new RangeError('too long');
  };
  result.count ??= await pool
    .countSubsets(items, target, { ...criteria, onProgress })
    .catch(passIfOutOfReach);
  for (const side of result.count === 0n ? (['below', 'above'] as const) : []) {
    const nearest = await pool
      .findClosestSubset(items, targets.Total, { ...criteria, side })
      .catch(passIfOutOfReach);
    if (nearest) result.choices.push({ ...choiceOf(nearest), side });
  }
  return result;
}
