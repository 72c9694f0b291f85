// Tries that answer a question by putting easier ones.

import { asMultiset, columnsOf } from '../../input/columns.js';
import { readOptions } from '../../input/options.js';
import { abs, greatest, least, mod } from '../../integers.js';
import { MAX_MODULUS } from '../../limits.js';
import type { Subset } from '../../types.js';
import { trySearch } from '../../wasm/search.js';
import type { Call } from '../call.js';
import {
  hasOneTarget,
  isSized,
  isSubset,
  sizeOf,
  subsetOf,
  totalOf,
  zeroCounts,
  type Answer,
  type Question,
} from '../question.js';
import type { Try } from '../method.js';

/** Posing a second question takes about this many nanoseconds. */
const LEAST_WORK = 2e4;
/** And a step in bigints this many, for each entry. */
const ENTRY_COST = 50;
/** The streaming search is asked for this many residues of a range, one by one. */
const MOST_STREAMED = 64n;
/** A radius that has held no match grows by this factor, and is squared beyond the second. */
const RADIUS_GROWTH = 8n;
const LARGE_RADIUS = 2n ** 32n;

/** What no subset of any size makes, none of these sizes does. The finds and proofs are for that. */
export const byAnyMatch: Try = {
  goals: ['any', 'smallest', 'count'],
  leastWork: LEAST_WORK,
  run(call, question, allowance) {
    const { goal, minSize, maxSize } = question;
    if (!hasOneTarget(question) || (goal === 'any' && maxSize === Infinity)) return 'open';
    const unsized: Question = { ...question, goal: 'any', minSize: 0, maxSize: Infinity };
    const answer = call.solve(call, unsized, allowance);
    if (!isSubset(answer)) return answer;
    const fits = goal === 'any' && sizeOf(answer) >= minSize && sizeOf(answer) <= maxSize;
    return fits ? answer : 'open';
  },
};

/** The best of all matches may be large enough. A count is that of all, less the small ones. */
export const withoutMinSize: Try = {
  goals: ['any', 'smallest', 'nearest', 'count', 'tally'],
  delegates: true,
  leastWork: LEAST_WORK,
  run(call, question, allowance) {
    const { minSize } = question;
    if (minSize === 0) return 'open';
    const all = call.solve(call, { ...question, minSize: 0 }, allowance);
    if (typeof all === 'string') return all;
    if (isSubset(all)) return sizeOf(all) >= minSize ? all : 'open';
    const small = call.solve(call, { ...question, minSize: 0, maxSize: minSize - 1 }, allowance);
    if (small === 'open') return small;
    const excess = Array.isArray(small) ? small : zeroCounts(question);
    return all.map((count, index) => count - excess[index]);
  },
};

function countEverySubset(call: Call, question: Question, allowance: number): Answer {
  const { values, counts } = question.columns;
  if (isSized(question)) {
    const columns = columnsOf(new Float64Array(values.length), counts);
    return call.solve(call, { ...question, columns, low: 0n, high: 0n }, allowance);
  }
  if (!counts) return [1n << BigInt(values.length)];
  return [
    Array.from(counts).reduce<bigint>((product, count) => product * (BigInt(count) + 1n), 1n),
  ];
}

/** A range across the middle of the totals has every subset, less those on either side of it. */
export const byOutside: Try = {
  goals: ['count'],
  delegates: true,
  leastWork: LEAST_WORK,
  run(call, question, allowance) {
    const { columns, low, high, modulus } = question;
    if (modulus || hasOneTarget(question)) return 'open';
    let twiceMiddle = 0n;
    for (let index = 0; index < columns.values.length; index++) {
      twiceMiddle += BigInt(columns.values[index]) * BigInt(columns.counts?.[index] ?? 1);
      call.spend(ENTRY_COST);
    }
    if (low !== undefined && 2n * low > twiceMiddle) return 'open';
    if (high !== undefined && 2n * high < twiceMiddle) return 'open';
    const outside = (range: Pick<Question, 'low' | 'high'>): Answer =>
      call.solve(call, { ...question, ...range }, allowance);
    const parts = [
      countEverySubset(call, question, allowance),
      low === undefined ? 'none' : outside({ low: undefined, high: low - 1n }),
      high === undefined ? 'none' : outside({ low: high + 1n, high: undefined }),
    ];
    if (parts.includes('open')) return 'open';
    const [all, below, above] = parts.map((part) => (Array.isArray(part) ? part[0] : 0n));
    return [all - below - above];
  },
};

/** Entries of which every non-empty subset with the total 0 has one: without a modulus, of one sign. */
function firstItems({ columns: { values }, modulus }: Question): number[] {
  const positions = Array.from(values, (_, position) => position);
  if (modulus) return positions;
  const losses = positions.filter((position) => values[position] <= 0);
  const gains = positions.filter((position) => values[position] >= 0);
  return losses.length < gains.length ? losses : gains;
}

/** A zero sum that is not empty: takes each entry in turn. One that leads nowhere is out for good. */
export const byFirstItem: Try = {
  goals: ['any'],
  delegates: true,
  leastWork: LEAST_WORK,
  run(call, question, allowance) {
    const { columns, low, modulus, minSize, maxSize } = question;
    if (minSize !== 1 || !hasOneTarget(question)) return 'open';
    if ((modulus ? low! % modulus : low) !== 0n) return 'open';
    const { values } = columns;
    const counts = Array.from(values, (_, position) => BigInt(columns.counts?.[position] ?? 1));
    const deadline = call.work + allowance;
    for (const first of firstItems(question)) {
      if (counts[first] === 0n) continue;
      counts[first]--;
      const rest = -BigInt(values[first]);
      const others = { columns: columnsOf(values, counts), minSize: 0, maxSize: maxSize - 1 };
      call.spend(values.length * ENTRY_COST);
      if (call.work > deadline) return 'open';
      const restQuestion = { ...question, ...others, low: rest, high: rest };
      const answer = call.solve(call, restQuestion, deadline - call.work);
      if (answer === 'open') return answer;
      counts[first] = 0n;
      if (!isSubset(answer)) continue;
      const copies = counts.map((_, position) => Number(position === first));
      answer.indices.forEach((position, at) => (copies[position] += answer.counts[at]));
      return subsetOf(copies);
    }
    return 'none';
  },
};

/** Under a modulus up to 2^31, the engine of `findSubset` often needs far less than a table. */
export const byStreaming: Try = {
  goals: ['any'],
  leastWork: 1e6,
  run(call, question, allowance) {
    const { columns, low, high, modulus } = question;
    if (!modulus || modulus > MAX_MODULUS || isSized(question)) return 'open';
    if (high! - low! >= MOST_STREAMED) return 'open';
    const onProgress = (): void => call.controls.onProgress?.(0);
    const settings = { ...readOptions(undefined), onProgress, maxMemory: call.room };
    for (let total = low!; total <= high!; total++) {
      const task = { modulus: Number(modulus), target: Number(mod(total, modulus)) };
      const share = allowance / Number(high! - low! + 1n);
      const [answer, work] = trySearch(asMultiset(columns), task, settings, share);
      call.spend(work);
      if (answer !== 'none') return answer;
    }
    return 'none';
  },
};

/** 0 for the aim, and greater for each total that is wanted less. */
function rankOf({ columns, low, modulus, aim, direction }: Question, subset: Subset): bigint {
  const total = BigInt(totalOf(columns, subset));
  const gap = ((modulus ? low! + mod(total - low!, modulus) : total) - aim) * BigInt(direction);
  return 2n * abs(gap) - BigInt(gap > 0n);
}

/** Asks for any match of at most this rank. */
function withinRank(question: Question, rank: bigint): Question {
  const { low, high, aim, direction } = question;
  const lowest = aim - (rank + BigInt(direction < 0)) / 2n;
  const highest = aim + (rank + BigInt(direction > 0)) / 2n;
  return {
    ...question,
    goal: 'any',
    low: greatest(low ?? lowest, lowest),
    high: least(high ?? highest, highest),
  };
}

/** Narrows the radius around the aim within which there is any match. It needs nothing of the numbers. */
export const byRadius: Try = {
  goals: ['nearest'],
  delegates: true,
  leastWork: LEAST_WORK,
  run(call, question, allowance) {
    const deadline = call.work + allowance;
    const ask = (any: Question): Answer =>
      call.work > deadline ? 'open' : call.solve(call, any, deadline - call.work);
    let best = ask(withinRank(question, 0n));
    if (best !== 'none') return best;
    best = ask({ ...question, goal: 'any' });
    // No match has a rank below `cleared`.
    for (let cleared = 1n, turn = 0; isSubset(best) && cleared < rankOf(question, best); turn++) {
      const better = rankOf(question, best) - 1n;
      const grown = cleared * (cleared > LARGE_RADIUS ? cleared : RADIUS_GROWTH);
      // Now and then it asks for any better match, which is soon the end if matches are far apart.
      const rank = grown > better && turn % 2 ? better : least(grown, (cleared + better) / 2n);
      const answer = ask(withinRank(question, rank));
      if (answer === 'none') cleared = rank + 1n;
      else best = answer;
    }
    return best;
  },
};
