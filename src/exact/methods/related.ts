// Tries that answer a question by asking easier ones.

import { Goal } from '../../../assembly/support/contract.js';
import { columnsOf, type Columns } from '../../input/columns.js';
import {
  abs,
  centred,
  greatest,
  least,
  mapSteps,
  productOf,
  sumOfProducts,
} from '../../support/integers.js';
import { MAX_MODULUS } from '../../support/limits.js';
import { copiesAt, sizeOf, subsetOf, totalOf, type BigSubset } from '../big-subset.js';
import type { Call } from '../call.js';
import { UNLIKELY, type Heuristic, type Turn } from '../method.js';
import {
  countsOf,
  hasOneTarget,
  isSized,
  isSubset,
  rankOf,
  wantsOne,
  type Answer,
  type Counts,
  type Question,
} from '../question.js';

/** Posing a second question takes about this many nanoseconds. */
const LEAST_WORK = 2e4;
/** A radius that has held a match shrinks by at least this factor. */
const RADIUS_STEP = 4n;
/** Bounds that allow this many sizes may well make no difference. */
const LOOSE_SIZE = 64;

/** Asks, until it has an answer, for any match of any size. `use` says what that settles. */
function askingUnsized(question: Question, use: (match: BigSubset) => Answer): Turn {
  let isSpent = false;
  return (_, ask) => {
    if (isSpent) return 'open';
    const answer = ask({ ...question, goal: Goal.Any, minSize: 0, maxSize: Infinity });
    if (!isSubset(answer)) return answer;
    isSpent = true;
    return use(answer);
  };
}

/** What no subset of any size makes, none of these sizes does. The proofs are for that. */
export const byAnyMatch: Heuristic = {
  goals: [Goal.Smallest, Goal.Count],
  leastWork: LEAST_WORK,
  begin: (_, question) =>
    hasOneTarget(question) ? askingUnsized(question, () => 'open') : undefined,
};

/** And a match of any size may be within the bounds. The finds are for that. */
export const withoutMaxSize: Heuristic = {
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

/**
 * The counts of the first part, less those of the others. The first is asked last, since it is the least likely
 * to depend on tries, which get only what is left of the allowance. `countFirst` may stand in for asking it.
 */
function subtracting(
  call: Call,
  question: Question,
  parts: Question[],
  countFirst?: () => Counts,
): Turn {
  const answers = parts.map((): Answer => 'open');
  return (_, ask) => {
    const askUpTo = (at: number): boolean => {
      if (at < 0) return true;
      const askOthers = (): boolean => askUpTo(at - 1);
      if (answers[at] === 'open') {
        answers[at] = at === 0 && countFirst ? countFirst() : ask(parts[at], askOthers);
      }
      return answers[at] !== 'open' && askOthers();
    };
    if (!askUpTo(parts.length - 1)) return 'open';
    return answers
      .map((answer) => countsOf(question, answer))
      .reduce((rest, less) =>
        rest.map((count, index) => {
          call.spendSteps(1);
          return count - less[index] || 0n;
        }),
      );
  };
}

/** The best of all matches may be large enough. A count is that of all, less the small ones. */
export const withoutMinSize: Heuristic = {
  goals: [Goal.Any, Goal.Smallest, Goal.Closest, Goal.Count, Goal.CountByTotal],
  leastWork: LEAST_WORK,
  onlyAsks: true,
  keepsPromise: () => true,
  begin(call, question) {
    const { goal, minSize, maxSize } = question;
    const isEmptyBest = goal === Goal.Any && isZeroSum(question);
    if (minSize === 0 || maxSize < minSize + LOOSE_SIZE || isEmptyBest) return undefined;
    const all = { ...question, minSize: 0 };
    if (!wantsOne(question)) {
      return subtracting(call, question, [all, { ...all, maxSize: minSize - 1 }]);
    }
    let best: Answer = 'open';
    return (_, ask) => {
      if (best === 'open') best = ask(all);
      return isSubset(best) && sizeOf(best) < minSize ? 'open' : best;
    };
  },
};

/** Whatever their size. */
function countEverySubset(call: Call, { values, counts }: Columns): bigint {
  if (!counts) return 1n << BigInt(values.length);
  const choices = mapSteps(call, counts, (count) => BigInt(count) + 1n);
  return productOf(choices, call);
}

/** A range across the middle of the totals has every subset, less those on either side of it. */
export const byOutside: Heuristic = {
  goals: [Goal.Count],
  leastWork: LEAST_WORK,
  onlyAsks: true,
  keepsPromise: () => true,
  begin(call, question) {
    const { columns, low, high, modulus } = question;
    if (modulus || hasOneTarget(question)) return undefined;
    const twiceMean = sumOfProducts(call, columns.values, columns.counts);
    if (low !== undefined && 2n * low > twiceMean) return undefined;
    if (high !== undefined && 2n * high < twiceMean) return undefined;
    // If all values are 0, every subset matches.
    const zeros = columnsOf(call, new Float64Array(columns.values.length), columns.counts);
    const parts: Question[] = [{ ...question, columns: zeros, low: 0n, high: 0n }];
    if (low !== undefined) parts.push({ ...question, low: undefined, high: low - 1n });
    if (high !== undefined) parts.push({ ...question, low: high + 1n, high: undefined });
    const countEvery = (): Counts => [countEverySubset(call, columns)];
    return subtracting(call, question, parts, isSized(question) ? undefined : countEvery);
  },
};

/**
 * Under a modulus, asks for exact totals: each turn of the range, from the middle of the totals outwards.
 * No total is further from the middle than half of `span`, so once the turns have passed that on both
 * sides, nothing matches.
 */
export const byLaps: Heuristic = {
  goals: [Goal.Any],
  leastWork: LEAST_WORK,
  begin(call, question) {
    const { columns, low, high, modulus } = question;
    if (!modulus || question.maxSize < LOOSE_SIZE) return undefined;
    const values = mapSteps(call, columns.values, (value) => centred(BigInt(value), modulus));
    const span = sumOfProducts(call, values, columns.counts, abs);
    const exactly = {
      ...question,
      columns: columnsOf(call, values, columns.counts),
      modulus: undefined,
    };
    const middle = sumOfProducts(call, values, columns.counts) / 2n;
    const first = middle + centred(low! - middle, modulus);
    // The first turn begins within half a modulus of the middle, and is no longer than a whole one.
    const lastLap = span / 2n / modulus + 2n;
    let lap = 0n;
    return (_, ask) => {
      for (; lap <= lastLap; lap = lap > 0n ? -lap : 1n - lap) {
        const start = first + lap * modulus;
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
export const byFirstItem: Heuristic = {
  goals: [Goal.Any],
  leastWork: LEAST_WORK,
  onlyAsks: true,
  // In a ring, the sweep and `byLaps` cover much the same subsets.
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
        if (!isSubset(answer)) continue;
        counts.fill(0n)[first] = 1n;
        answer.indices.forEach((position, at) => (counts[position] += BigInt(answer.counts[at])));
        return subsetOf(counts);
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
export const byRadius: Heuristic = {
  goals: [Goal.Closest],
  leastWork: LEAST_WORK,
  onlyAsks: true,
  // The walk serves this goal only through these questions.
  persists: true,
  begin(_, question) {
    let best: BigSubset | undefined;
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
        if (isSubset(answer)) {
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
