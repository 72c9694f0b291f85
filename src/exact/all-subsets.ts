// Every match once, by ascending size.

import type { Controls } from '../input/options.js';
import type { Integer, Match } from '../types.js';
import { findOne } from './answer.js';
import { fitsWords, withCall } from './call.js';
import { asSubset, sizeOf, toMatch, type Choice } from './big-subset.js';
import { FOR_ALL_TRIES } from './plan.js';
import { Goal, type Question } from './question.js';
import { outOfReach } from './refusal.js';
import { Walker } from './backtracker.js';
import { narrowQuestion } from './wide/reduce.js';

/** Nanoseconds without a first match, after which the planner is asked for one. */
const DOUBT = 1e7;
const BATCH_GROWTH = 8;
const LARGEST_BATCH = 1024;

/** The indices and then the counts, in a list of their own, since the caller may change those of a match. */
const listOf = ({ indices, counts }: Choice): Integer[] => [...indices, ...counts];

const differ = (a: Integer[], b: Integer[]): boolean =>
  a.length !== b.length || a.some((number, at) => number !== b[at]);

/** The walker is lost on an error, as the iterator is. */
function* batches(question: Question, controls: Controls): Generator<Choice[], void> {
  let walker = new Walker(question);
  const read = (wanted: number, allowance: number): Choice[] =>
    withCall(question, controls, (call) => walker.read(call, wanted, allowance), walker.owner);
  try {
    let batch = read(1, DOUBT);
    let known: Integer[] | undefined;
    if (batch.length === 0 && !walker.isOver) {
      // Other methods may prove that there is no match, or that none is smaller than one that they find.
      const smallest = findOne({ ...question, goal: Goal.Smallest }, controls);
      if (!smallest) return;
      batch = [smallest];
      known = listOf(smallest);
      const minSize = Math.min(Number(sizeOf(smallest)), Number.MAX_SAFE_INTEGER);
      walker = new Walker({ ...question, minSize });
    }
    yield batch;
    for (let wanted = 1; !walker.isOver;) {
      wanted = Math.min(wanted * BATCH_GROWTH, LARGEST_BATCH);
      batch = read(wanted, FOR_ALL_TRIES * controls.effort);
      if (batch.length === 0 && !walker.isOver) throw new RangeError(outOfReach(question));
      yield known ? batch.filter((choice) => differ(listOf(choice), known)) : batch;
    }
  } finally {
    walker.close();
  }
}

export function* everyMatch(question: Question, controls: Controls): Generator<Match, void> {
  const narrowed = fitsWords(question)
    ? { question, restore: (choice: Choice): Choice => choice }
    : withCall(question, controls, (call) => narrowQuestion(call, question));
  for (const batch of narrowed ? batches(narrowed.question, controls) : []) {
    for (let at = 0; at < batch.length; at++) {
      yield toMatch(question.columns, asSubset(narrowed!.restore(batch[at]) as Choice));
    }
  }
  controls.onProgress?.(1);
}
