// Heuristics that take bundles of 1, 2, 4, … copies of each entry for items. They come far sooner than the
// others to a match that takes many copies of a few entries.

import { Goal } from '../../../assembly/support/contract.js';
import { columnsOf } from '../../input/columns.js';
import { bitLength, least, mapMetered, sumOf } from '../../support/integers.js';
import { copiesAt, countBundles, subsetOf } from '../big-subset.js';
import type { Call } from '../call.js';
import { UNLIKELY, type Heuristic, type Turn } from '../method.js';
import { hasOneTarget, isSubset, Verdict, type Answer, type Question } from '../question.js';
import { reduceQuestion, type Reduced } from '../wide/reduce.js';
import { beginOneOrTwo } from './one-or-two.js';
import { byWideBacktracking } from './wide-backtracking.js';

/** The first turn of backtracking has this many ops for each bundle. Making them takes about four such turns. */
const BUNDLE_OPS = 3;
/**
 * If that turn is longer than this, the bundles would take too much of the JavaScript heap. It allows some
 * 400,000 short ones, and fewer long ones, since an op costs more with their length.
 */
const LONGEST_FIRST_TURN = 1.1e8;
/** Bundles of 1 to 2^52 copies, and a last one of 2^53 - 1. No subset can have a greater one. */
const MOST_BUNDLED = 2n ** 54n - 2n;

/** The copies in each bundle. The last has what is left, so they make every number up to `count`. */
function bundlesOf(call: Call, count: bigint): bigint[] {
  const bundles: bigint[] = [];
  for (let left = count, copies = 1n; left; left -= copies, copies *= 2n) {
    call.spendOps(1);
    copies = least(copies, left);
    bundles.push(copies);
  }
  return bundles;
}

/** The last of `bundlesOf`, without the others. It is 0 for no copies. */
function lastBundleOf(call: Call, count: bigint): bigint {
  call.spendOps(4);
  return count + 1n - (1n << BigInt(bitLength(count) - 1));
}

/**
 * Of the bounds on the size, bundles keep only that a match is not empty. Up to two copies are bundles
 * of one, which the other heuristics have.
 */
export function suitsBundles({ columns: { counts = [] }, minSize, maxSize }: Question): boolean {
  return minSize <= 1 && maxSize === Infinity && [].some.call(counts, (count) => count > 2);
}

/**
 * For an entry of a reduced question, the bundles of the copies as they were given, as far as they
 * still fit. To bundle only what reducing has cut or merged would split the bundles of a match.
 */
function givenBundles(call: Call, { columns, givenCopies }: Question, index: number): bigint[] {
  const most = copiesAt(columns, index);
  const counts = givenCopies!(index);
  const together = sumOf(counts);
  let bundles = bundlesOf(call, least(together, MOST_BUNDLED));
  if (counts.length > 1) {
    // Each merged entry's powers of two are among these bundles already, so it adds only its last one.
    // Each is listed twice, since a match may take the equal last bundles of two entries.
    const lasts = new Set<bigint>();
    for (const count of [...counts, most]) {
      lasts.add(lastBundleOf(call, least(count, MOST_BUNDLED)));
    }
    bundles = [...bundles, ...lasts, ...lasts];
  }
  return bundles.filter((copies) => copies > 0n && copies <= most);
}

/** For a reduced question. It keeps no totals, so it comes to far more bundles than backtracking. */
export const byOneOrTwoBundles: Heuristic = {
  goals: [Goal.Any],
  leastWork: 1e5,
  begin(call, question) {
    if (!hasOneTarget(question) || !suitsBundles(question)) return undefined;
    return beginOneOrTwo(call, question, (index) => givenBundles(call, question, index));
  },
};

/**
 * The same question with each bundle as an entry, and the way back. No number of copies is lost, so a "no"
 * holds too. Only the totals of the bundles are kept, since every object on the heap lengthens the pauses of
 * the garbage collector. An answer makes the bundles again.
 */
export function bundleQuestion(call: Call, question: Question): Reduced {
  const { columns } = question;
  const { values } = columns;
  const bundlesAt = (index: number): bigint[] => bundlesOf(call, copiesAt(columns, index));
  const totals: bigint[] = [];
  for (let index = 0; index < values.length; index++) {
    for (const copies of bundlesAt(index)) totals.push(BigInt(values[index]) * copies);
  }
  const restore = (answer: Answer): Answer => {
    if (!isSubset(answer)) return answer;
    const chosen = new Set(answer.indices);
    let position = 0;
    const taken = mapMetered(call, values, (_, index) =>
      bundlesAt(index).reduce((sum, copies) => (chosen.has(position++) ? sum + copies : sum), 0n),
    );
    return subsetOf(taken);
  };
  return { question: { ...question, columns: columnsOf(call, totals) }, restore };
}

function backtrackBundles(call: Call, question: Question): Turn {
  const bundled = bundleQuestion(call, question);
  const reduced = reduceQuestion(call, bundled.question);
  const backtrack = reduced && byWideBacktracking.begin(call, reduced.question);
  return (allowance, ask) =>
    backtrack ? bundled.restore(reduced.restore(backtrack(allowance, ask))) : Verdict.None;
}

export const byBundleBacktracking: Heuristic = {
  goals: [Goal.Any],
  leastWork: 1e5,
  share: () => UNLIKELY,
  begin(call, question) {
    if (!suitsBundles(question)) return undefined;
    const firstTurn = countBundles(call, question.columns) * BUNDLE_OPS * call.opCost;
    if (firstTurn > LONGEST_FIRST_TURN) return undefined;
    let backtrack: Turn | undefined;
    return (allowance, ask) =>
      allowance < firstTurn
        ? Verdict.Open
        : (backtrack ??= backtrackBundles(call, question))(allowance, ask);
  },
};
