// Few kinds of item with many copies are an integer program in few variables, which is solved as Lenstra
// and Kannan do. The choices of copies are the points of a lattice, with a coordinate for each bound, and
// the matches are those in a box. It reduces the basis, and lists the points of the ball around the box.
//
// All arithmetic is exact but for distances, which are rounded down. So no point of the ball is left
// out, and a list without a point of the box proves that there is no match.

import { Goal } from '../../../assembly/support/contract.js';
import { firstOf } from '../../input/columns.js';
import { abs, greatest, sumOf } from '../../support/integers.js';
import { MAX_WIDE_ENTRIES } from '../../support/limits.js';
import { subsetOf } from '../big-subset.js';
import type { Call } from '../call.js';
import type { Heuristic } from '../method.js';
import { isSized, Verdict, type Answer, type Question } from '../question.js';
import { reduceQuestion, wideColumns } from '../wide/reduce.js';
import { Basis } from './basis.js';

/** The ball has some hundred times the volume of the box, in as many dimensions. */
const MOST_KINDS = 8;
/** With fewer copies in all, the other methods are quicker. */
const FEWEST_COPIES = 64n;
/** Entries that are looked at, to tell whether there may be few kinds. */
const SAMPLE = 64;
/** A coordinate that has one right value weighs this many times as much as one that has two. */
const EXACT_WEIGHT = 16n;

/** Yields each point less the centre that is within `room`, a squared distance, and else now and then. */
function* listBall(
  basis: Basis,
  row: bigint[],
  level: number,
  room: bigint,
): Generator<bigint[] | undefined, void, void> {
  if (level < 0) return yield row;
  const nearest = basis.nearestMultiple(row, level);
  // The distance grows both ways from the nearest plane.
  for (let away = 0n, isInside = true; isInside; away++) {
    isInside = false;
    for (const multiple of away ? [nearest + away, nearest - away] : [nearest]) {
      const moved = basis.subtract(row, multiple, level);
      const left = room - basis.squaredHeight(moved, level);
      if (left < 0n) continue;
      isInside = true;
      yield* listBall(basis, moved, level - 1, left);
    }
    yield;
  }
}

/** The question has been reduced. Yields whenever it could stop. */
function* search(call: Call, question: Question): Generator<void, Answer> {
  const { values, counts } = wideColumns(question);
  const { low, high, modulus, minSize, maxSize } = question;
  const copies = sumOf(counts);
  if (values.length > MOST_KINDS || copies < FEWEST_COPIES) return Verdict.Open;
  if (minSize > copies) return Verdict.None;
  // The bounds on the copies of each kind, on the total, and on the size.
  const bounds = [...counts.map((count) => [0n, count]), [low!, high!]];
  if (isSized(question)) {
    bounds.push([BigInt(minSize), maxSize < copies ? BigInt(maxSize) : copies]);
  }
  const widths = bounds.map(([from, to]) => (to - from) * EXACT_WEIGHT + 1n);
  const side = widths.reduce(greatest) * EXACT_WEIGHT;
  const scales = widths.map((width) => side / width);
  const halves = bounds.map(([from, to], at) => (to - from) * scales[at]);
  const centre = bounds.map(([from, to], at) => (from + to) * scales[at]);
  const vectors = values.map((value, kind) => [
    ...values.map((_, at) => BigInt(at === kind)),
    value,
    1n,
  ]);
  if (modulus) vectors.push([...values.map(() => 0n), modulus, 0n]);

  const basis = new Basis(
    call,
    vectors.map((vector) => scales.map((scale, at) => 2n * scale * vector[at])),
    centre,
  );
  yield* basis.reduce();
  const room = halves.reduce((sum, half) => sum + half * half, 0n);
  for (const row of listBall(basis, basis.target, vectors.length - 1, room)) {
    if (row && halves.every((half, at) => abs(row[at]) <= half)) {
      return subsetOf(values.map((_, at) => (centre[at] - row[at]) / (2n * scales[at])));
    }
    yield;
  }
  return Verdict.None;
}

export const byLattice: Heuristic = {
  goals: [Goal.Any],
  leastWork: 1e5,
  begin(call, question) {
    const { values } = question.columns;
    const sample = firstOf(values, SAMPLE);
    if (new Set(sample).size > MOST_KINDS || values.length > MAX_WIDE_ENTRIES) return undefined;
    const reduced = reduceQuestion(call, question);
    if (!reduced) return () => Verdict.None;
    const searching = search(call, reduced.question);
    return (allowance) => {
      for (const deadline = call.work + allowance; call.work < deadline;) {
        const { done, value } = searching.next();
        if (done) return reduced.restore(value ?? Verdict.Open);
      }
      return Verdict.Open;
    };
  },
};
