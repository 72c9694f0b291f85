// The amounts view's worker: reads the text, and finds the matches.

import {
  allSubsets,
  countSubsets,
  findClosestSubset,
  type Criteria,
  type Match,
} from 'modular-subset-sum';
import {
  formatAmount,
  readInput,
  readReading,
  readTargets,
  type InputError,
} from '../../../src/reader/index.js';
import type { Notice } from '../solver.js';
import type { Choice, Reply, Request, Result, Row } from './messages.js';

const MOST_MATCHES = 20;
const MOST_ROWS = 300;
const LONGEST_ROW = 160;
/** Milliseconds for the count. The matches are on show by then. */
const COUNTING_TIME = 3000;

const reply = (message: Reply | Notice): void => postMessage(message);

/** Nothing, if the work is out of reach. */
function ifInReach<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function readMostRows(text: string): number | undefined {
  if (/^\s*(?:[1-9]\d{0,8})?\s*$/.test(text)) return Number(text) || undefined;
  throw new Error('“Most rows” must be a whole number from 1 up');
}

async function handle({
  text,
  total,
  tolerance,
  mostRows,
  reading,
  leftOut,
}: Request): Promise<void> {
  const read = await readInput([new TextEncoder().encode(text)], {
    ...readReading(reading),
    decimals: true,
    keepLines: true,
  });
  if (read.values.length === 0) throw new Error('there are no amounts');
  if (total.trim() === '') throw new Error('give a total');
  const { input, targets } = readTargets(read, {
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

  const criteria: Criteria = {
    minSize: 1,
    maxSize: readMostRows(mostRows),
    onProgress: (fraction) => reply({ kind: 'progress', fraction }),
  };
  const matches = allSubsets(items, target, criteria);
  let next = matches.next();
  for (
    let more: typeof next | undefined = next;
    more && !more.done && result.choices.length < MOST_MATCHES;
  ) {
    result.choices.push(choiceOf(more.value));
    reply({ kind: 'partial', result });
    more = ifInReach(() => matches.next());
    next = more ?? next;
  }
  matches.return?.();

  if (next.done) {
    result.count = BigInt(result.choices.length);
  } else {
    const end = performance.now() + COUNTING_TIME;
    const onProgress = (): void => {
      if (performance.now() > end) throw new RangeError('too long');
    };
    result.count = ifInReach(() => countSubsets(items, target, { ...criteria, onProgress }));
  }
  for (const side of result.count === 0n ? (['below', 'above'] as const) : []) {
    const nearest = ifInReach(() => findClosestSubset(items, targets.Total, { ...criteria, side }));
    if (nearest) result.choices.push({ ...choiceOf(nearest), side });
  }
  reply({ kind: 'done', result });
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  handle(data).catch(({ message, columns }: InputError) =>
    reply({ kind: 'error', message, columns }),
  );
});
