// Tries that answer a question by asking easier ones.

import { columnsOf } from '../../input/columns.js';
import { centred, greatest, least } from '../../integers.js';
import { MAX_MODULUS } from '../../limits.js';
import type { Call } from '../call.js';
import { choiceOf, copiesAt, sizeOf, totalOf, type Choice } from '../choice.js';
import type { Ask, Try } from '../method.js';
import {
  hasOneTarget,
  isChoice,
  isSized,
  rankOf,
  zeroCounts,
  type Answer,
  type Question,
} from '../question.js';

/** Posing a second question takes about this many nanoseconds. */
const LEAST_WORK = 2e4;
/** A radius that has held a match shrinks by at least this factor. */
const RADIUS_STEP = 4n;

const asking = { onlyAsks: true, leastWork: LEAST_WORK };

/** What no subset of any size makes, none of these sizes does. The finds and proofs are for that. */
export const byAnyMatch: Try = {
  goals: ['any', 'smallest', 'count'],
  leastWork: LEAST_WORK,
  run(_, question, __, ask) {
    const { goal, minSize, maxSize } = question;
    if (!hasOneTarget(question) || (goal === 'any' && maxSize === Infinity)) return 'open';
    const answer = ask({ ...question, goal: 'any', minSize: 0, maxSize: Infinity });
    if (!isChoice(answer)) return answer;
    const fits = goal === 'any' && sizeOf(answer) >= minSize && sizeOf(answer) <= maxSize;
    return fits ? answer : 'open';
  },
};

/** The best of all matches may be large enough. A count is that of all, less the small ones. */
export const withoutMinSize: Try = {
  ...asking,
  goals: ['any', 'smallest', 'nearest', 'count', 'tally'],
  keepsPromise: () => true,
  run(call, question, _, ask) {
    const { minSize } = question;
    if (minSize === 0) return 'open';
    const all = ask({ ...question, minSize: 0 });
    if (typeof all === 'string') return all;
    if (isChoice(all)) return sizeOf(all) >= minSize ? all : 'open';
    const small = ask({ ...question, minSize: 0, maxSize: minSize - 1 });
    if (small === 'open') return small;
    const excess = Array.isArray(small) ? small : zeroCounts(question);
    return all.map((count, index) => {
      call.spendSteps(1);
      return count - excess[index] || 0n;
    });
  },
};

/** Twice the mean of all totals. Under a modulus, each value is the one of least size. */
function twiceMiddle(call: Call, { columns, modulus }: Question): bigint {
  let sum = 0n;
  for (let index = 0; index < columns.values.length; index++) {
    call.spendSteps(1);
    const value = BigInt(columns.values[index]);
    sum += (modulus ? centred(value, modulus) : value) * copiesAt(columns, index);
  }
  return sum;
}

function countEverySubset(call: Call, question: Question, ask: Ask): Answer {
  const { columns } = question;
  const { length } = columns.values;
  if (isSized(question)) {
    const zeros = columnsOf(new Float64Array(length), columns.counts);
    return ask({ ...question, columns: zeros, low: 0n, high: 0n });
  }
  // By halves, since multiplying one long number again and again takes quadratic time.
  const product = (from: number, to: number): bigint => {
    call.spendSteps(to - from);
    if (to - from < 2) return from < to ? copiesAt(columns, from) + 1n : 1n;
    return product(from, (from + to) >> 1) * product((from + to) >> 1, to);
  };
  return [columns.counts ? product(0, length) : 1n << BigInt(length)];
}

/** A range across the middle of the totals has every subset, less those on either side of it. */
export const byOutside: Try = {
  ...asking,
  goals: ['count'],
  keepsPromise: () => true,
  run(call, question, _, ask) {
    const { low, high, modulus } = question;
    if (modulus || hasOneTarget(question)) return 'open';
    const twice = twiceMiddle(call, question);
    if (low !== undefined && 2n * low > twice) return 'open';
    if (high !== undefined && 2n * high < twice) return 'open';
    const parts = [
      countEverySubset(call, question, ask),
      low === undefined ? 'none' : ask({ ...question, low: undefined, high: low - 1n }),
      high === undefined ? 'none' : ask({ ...question, low: high + 1n, high: undefined }),
    ];
    if (parts.includes('open')) return 'open';
    const [all, below, above] = parts.map((part) => (Array.isArray(part) ? part[0] : 0n));
    return [all - below - above];
  },
};

/** Under a modulus, asks for exact totals: the turn of the range that is nearest to the middle of them. */
export const byOneTurn: Try = {
  goals: ['any'],
  leastWork: LEAST_WORK,
  run(call, question, _, ask) {
    const { columns, low, high, modulus } = question;
    if (!modulus) return 'open';
    const middle = twiceMiddle(call, question) / 2n;
    const start = middle + centred(low! - middle, modulus);
    const values = Array.from(columns.values, (value) => {
      call.spendSteps(1);
      return centred(BigInt(value), modulus);
    });
    const answer = ask({
      ...question,
      columns: columnsOf(values, columns.counts),
      low: start,
      high: start + high! - low!,
      modulus: undefined,
    });
    return isChoice(answer) ? answer : 'open';
  },
};

const isZeroSum = ({ low, high, modulus, minSize }: Question): boolean =>
  minSize === 1 && low === high && low !== undefined && (modulus ? low % modulus : low) === 0n;

/** Entries of which every non-empty subset with the total 0 has one: without a modulus, of one sign. */
function firstItems({ columns: { values }, modulus }: Question): number[] {
  const [gains, losses]: number[][] = [[], []];
  for (let position = 0; position < values.length; position++) {
    if (modulus || values[position] >= 0) gains.push(position);
    if (modulus || values[position] <= 0) losses.push(position);
  }
  return losses.length < gains.length ? losses : gains;
}

/** Whether the total 0 is so near the least or the greatest one that an answer is promised. */
function isNearAnEnd({ columns: { values, counts }, modulus }: Question): boolean {
  let [gains, losses] = [0, 0];
  for (let index = 0; index < values.length; index++) {
    const total = Number(values[index]) * Number(counts?.[index] ?? 1);
    if (total > 0) gains += total;
    else losses -= total;
  }
  return !modulus && Math.min(gains, losses) <= MAX_MODULUS;
}

/** A zero sum that is not empty: takes each entry in turn. One that leads nowhere is out for good. */
export const byFirstItem: Try = {
  ...asking,
  goals: ['any'],
  keepsPromise: (question) => isZeroSum(question) && isNearAnEnd(question),
  run(call, question, _, ask) {
    if (!isZeroSum(question)) return 'open';
    const { columns, maxSize } = question;
    const { values } = columns;
    const counts = Array.from(values, (_, position) => copiesAt(columns, position));
    for (const first of firstItems(question)) {
      if (counts[first] === 0n || maxSize === 0) continue;
      counts[first]--;
      call.spendSteps(values.length);
      const rest = -BigInt(values[first]);
      const others = { columns: columnsOf(values, counts), minSize: 0, maxSize: maxSize - 1 };
      const answer = ask({ ...question, ...others, low: rest, high: rest });
      if (answer === 'open') return answer;
      counts[first] = 0n;
      if (!isChoice(answer)) continue;
      counts.fill(0n)[first] = 1n;
      answer.indices.forEach((position, at) => (counts[position] += BigInt(answer.counts[at])));
      return choiceOf(counts);
    }
    return 'none';
  },
};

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

/**
 * Narrows the radius around the aim within which there is any match. It needs nothing of the numbers. A
 * match is found sooner than it is shown that there is none, so it comes from outside, in growing strides.
 */
export const byRadius: Try = {
  ...asking,
  goals: ['nearest'],
  run(_, question, __, ask) {
    const rankOfChoice = (choice: Choice): bigint =>
      rankOf(question, BigInt(totalOf(question.columns, choice)));
    let best = ask(withinRank(question, 0n));
    if (best !== 'none') return best;
    best = ask({ ...question, goal: 'any' });
    // No match has a rank below `cleared`.
    for (let cleared = 1n, stride = RADIUS_STEP; isChoice(best);) {
      const open = rankOfChoice(best) - cleared;
      if (open <= 0n) break;
      const rank = cleared + (open - 1n) / stride;
      const answer = ask(withinRank(question, rank));
      if (answer === 'none') cleared = rank + 1n;
      else best = answer;
      // After a radius without a match it asks for any better one, which is often the end.
      stride = answer === 'none' ? 1n : stride * 2n;
    }
    return best;
  },
};
