// Tries that answer a question by asking easier ones.

import { columnsOf } from '../../input/columns.js';
import { abs, centred, greatest, least, mapSteps, productOf } from '../../integers.js';
import { MAX_MODULUS } from '../../limits.js';
import type { Call } from '../call.js';
import { choiceOf, copiesAt, sizeOf, totalOf, type Choice } from '../choice.js';
import { UNLIKELY, type Ask, type Try, type Turn } from '../method.js';
import {
  countsOf,
  Goal,
  hasOneTarget,
  isChoice,
  isSized,
  rankOf,
  twiceMiddle,
  wantsOne,
  type Answer,
  type Question,
} from '../question.js';

/** Posing a second question takes about this many nanoseconds. */
const LEAST_WORK = 2e4;
/** A radius that has held a match shrinks by at least this factor. */
const RADIUS_STEP = 4n;
/** Bounds that allow this many sizes may well make no difference. */
const LOOSE_SIZE = 64;

/** Asks, until it has an answer, for any match of any size. `use` says what that settles. */
function askingUnsized(question: Question, use: (match: Choice) => Answer): Turn {
  let isSpent = false;
  return (_, ask) => {
    if (isSpent) return 'open';
    const answer = ask({ ...question, goal: Goal.Any, minSize: 0, maxSize: Infinity });
    if (!isChoice(answer)) return answer;
    isSpent = true;
    return use(answer);
  };
}

/** What no subset of any size makes, none of these sizes does. The proofs are for that. */
export const byAnyMatch: Try = {
  goals: [Goal.Smallest, Goal.Count],
  leastWork: LEAST_WORK,
  begin: (_, question) =>
    hasOneTarget(question) ? askingUnsized(question, () => 'open') : undefined,
};

/** And a match of any size may be within the bounds. The finds are for that. */
export const withoutMaxSize: Try = {
  goals: [Goal.Any],
  leastWork: LEAST_WORK,
  share: ({ maxSize }) => Math.min(maxSize / LOOSE_SIZE, 1),
  begin(_, question) {
    const { minSize, maxSize } = question;
    if (maxSize === Infinity || !hasOneTarget(question)) return undefined;
    return askingUnsized(question, (match) =>
      sizeOf(match) >= minSize && sizeOf(match) <= maxSize ? match : 'open',
    );
  },
};

/** The best of all matches may be large enough. A count is that of all, less the small ones. */
export const withoutMinSize: Try = {
  goals: [Goal.Any, Goal.Smallest, Goal.Nearest, Goal.Count, Goal.Tally],
  leastWork: LEAST_WORK,
  onlyAsks: true,
  keepsPromise: () => true,
  begin(call, question) {
    const { goal, minSize, maxSize } = question;
    const isEmptyBest = goal === Goal.Any && isZeroSum(question);
    if (minSize === 0 || maxSize < minSize + LOOSE_SIZE || isEmptyBest) return undefined;
    let small: Answer = wantsOne(question) ? 'none' : 'open';
    let all: Answer = 'open';
    return (_, ask) => {
      // The bound on their size makes the small ones the harder part.
      if (small === 'open') small = ask({ ...question, minSize: 0, maxSize: minSize - 1 });
      if (small === 'open') return small;
      if (all === 'open') all = ask({ ...question, minSize: 0 });
      if (typeof all === 'string') return all;
      if (isChoice(all)) return sizeOf(all) >= minSize ? all : 'open';
      const excess = countsOf(question, small);
      return all.map((count, index) => {
        call.spendSteps(1);
        return count - excess[index] || 0n;
      });
    };
  },
};

function countEverySubset(call: Call, question: Question, ask: Ask): Answer {
  const { columns } = question;
  const { length } = columns.values;
  if (isSized(question)) {
    const zeros = columnsOf(call, new Float64Array(length), columns.counts);
    return ask({ ...question, columns: zeros, low: 0n, high: 0n });
  }
  if (!columns.counts) return [1n << BigInt(length)];
  const choices = mapSteps(call, columns.counts, (count) => BigInt(count) + 1n);
  return [productOf(choices, call)];
}

/** A range across the middle of the totals has every subset, less those on either side of it. */
export const byOutside: Try = {
  goals: [Goal.Count],
  leastWork: LEAST_WORK,
  onlyAsks: true,
  keepsPromise: () => true,
  begin(call, question) {
    const { low, high, modulus } = question;
    if (modulus || hasOneTarget(question)) return undefined;
    const twice = twiceMiddle(call, question);
    if (low !== undefined && 2n * low > twice) return undefined;
    if (high !== undefined && 2n * high < twice) return undefined;
    const sides: Question[] = [];
    if (low !== undefined) sides.push({ ...question, low: undefined, high: low - 1n });
    if (high !== undefined) sides.push({ ...question, low: high + 1n, high: undefined });
    // The side that ends nearer to the middle is the harder part.
    if (sides.length > 1 && low! + high! < twice) sides.reverse();
    return (_, ask) => {
      let outside = 0n;
      for (const side of sides) {
        const answer = ask(side);
        if (answer === 'open') return answer;
        outside += countsOf(question, answer)[0];
      }
      const all = countEverySubset(call, question, ask);
      return all === 'open' ? all : [countsOf(question, all)[0] - outside];
    };
  },
};

/**
 * Under a modulus, asks for exact totals: each turn of the range, from the middle of the totals outwards.
 * No total is further from the middle than half of `span`, so once the turns have passed that on both
 * sides, nothing matches.
 */
export const byTurns: Try = {
  goals: [Goal.Any],
  leastWork: LEAST_WORK,
  begin(call, question) {
    const { columns, low, high, modulus } = question;
    if (!modulus || question.maxSize < LOOSE_SIZE) return undefined;
    let span = 0n;
    const values = mapSteps(call, columns.values, (value, index) => {
      call.spendSteps(1);
      const nearest = centred(BigInt(value), modulus);
      span += abs(nearest) * copiesAt(columns, index);
      return nearest;
    });
    const exactly = {
      ...question,
      columns: columnsOf(call, values, columns.counts),
      modulus: undefined,
    };
    const middle = twiceMiddle(call, question) / 2n;
    const first = middle + centred(low! - middle, modulus);
    // The first turn begins within half a modulus of the middle, and is no longer than a whole one.
    const lastTurn = span / 2n / modulus + 2n;
    let turn = 0n;
    return (_, ask) => {
      for (; turn <= lastTurn; turn = turn > 0n ? -turn : 1n - turn) {
        const start = first + turn * modulus;
        const answer = ask({ ...exactly, low: start, high: start + high! - low! });
        if (answer !== 'none') return answer;
      }
      return 'none';
    };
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
  goals: [Goal.Any],
  leastWork: LEAST_WORK,
  onlyAsks: true,
  // In a ring, the sweep and `byTurns` cover much the same subsets.
  share: ({ modulus }) => (modulus ? UNLIKELY : 1),
  keepsPromise: (question) => isZeroSum(question) && isNearAnEnd(question),
  begin(call, question) {
    if (!isZeroSum(question)) return undefined;
    const { columns, maxSize } = question;
    const { values } = columns;
    const counts = mapSteps(call, values, (_, position) => copiesAt(columns, position));
    const firsts = firstItems(question);
    return (_, ask) => {
      for (const first of firsts) {
        if (counts[first] === 0n) continue;
        const others = counts.slice();
        others[first]--;
        const rest = -BigInt(values[first]);
        const sizes = { minSize: 0, maxSize: maxSize - 1 };
        const answer = ask({
          ...question,
          ...sizes,
          columns: columnsOf(call, values, others),
          low: rest,
          high: rest,
        });
        if (answer === 'open') return answer;
        counts[first] = 0n;
        if (!isChoice(answer)) continue;
        counts.fill(0n)[first] = 1n;
        answer.indices.forEach((position, at) => (counts[position] += BigInt(answer.counts[at])));
        return choiceOf(counts);
      }
      return 'none';
    };
  },
};

/** Asks for any match of at most this rank. */
function withinRank(question: Question, rank: bigint): Question {
  const { low, high, aim, direction } = question;
  const lowest = aim - (rank + BigInt(direction < 0)) / 2n;
  const highest = aim + (rank + BigInt(direction > 0)) / 2n;
  return {
    ...question,
    goal: Goal.Any,
    low: greatest(low ?? lowest, lowest),
    high: least(high ?? highest, highest),
  };
}

/**
 * Narrows the radius around the aim within which there is any match. It needs nothing of the numbers. A
 * match is found sooner than it is shown that there is none, so it comes from outside, in growing strides.
 */
export const byRadius: Try = {
  goals: [Goal.Nearest],
  leastWork: LEAST_WORK,
  onlyAsks: true,
  // The walk serves this goal only through these questions.
  persists: true,
  begin(_, question) {
    let best: Choice | undefined;
    let bestRank = 0n;
    /** No match has a lower rank than this. */
    let cleared = 0n;
    let stride = RADIUS_STEP;
    return (_, ask) => {
      while (!best || cleared < bestRank) {
        const rank = best ? cleared + (bestRank - cleared - 1n) / stride : 0n;
        // First the aim itself, and then any match at all.
        const isAnywhere = !best && cleared > 0n;
        const answer = ask(
          isAnywhere ? { ...question, goal: Goal.Any } : withinRank(question, rank),
        );
        if (isChoice(answer)) {
          best = answer;
          bestRank = rankOf(question, BigInt(totalOf(question.columns, answer)));
          stride *= 2n;
        } else if (answer === 'none' && !isAnywhere) {
          cleared = rank + 1n;
          // Next it asks for any better match, which is often the end.
          if (best) stride = 1n;
        } else return answer;
      }
      return best;
    };
  },
};
