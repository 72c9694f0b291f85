// Every match once, by ascending size.

import type { Controls } from '../input/options.js';
import type { Match, Subset } from '../types.js';
import { findOne } from './answer.js';
import { fitsWords, withCall } from './call.js';
import { PATIENCE, solve } from './plan.js';
import { sizeOf, toMatch, type Question } from './question.js';
import { outOfReach } from './refusal.js';
import { Walker } from './walker.js';
import { cutCopies } from './wide/finds.js';
import { narrowQuestion } from './wide/narrow.js';

/** Nanoseconds without a first match, after which the planner is asked for one. */
const DOUBT = 2e7;
const BATCH_GROWTH = 8;
const LARGEST_BATCH = 1024;

const keyOf = ({ indices, counts }: Subset): string => `${indices.join()} ${counts.join()}`;

/** The walker is lost on an error, as the iterator is. */
function* batches(question: Question, controls: Controls): Generator<Subset[], void> {
  const read = (walker: Walker, wanted: number, allowance: number): Subset[] =>
    withCall(controls, solve, (call) => walker.read(call, wanted, allowance));
  let walker = new Walker(question);
  let batch = read(walker, 1, DOUBT);
  let known = '';
  if (batch.length === 0 && !walker.isOver) {
    // Other methods may prove that there is no match, or that none is smaller than one that they find.
    const smallest = findOne({ ...question, goal: 'smallest' }, controls);
    if (!smallest) return;
    batch = [smallest];
    known = keyOf(smallest);
    walker = new Walker({ ...question, minSize: sizeOf(smallest) });
  }
  yield batch;
  for (let wanted = 1; !walker.isOver;) {
    wanted = Math.min(wanted * BATCH_GROWTH, LARGEST_BATCH);
    batch = read(walker, wanted, PATIENCE * controls.effort);
    if (batch.length === 0 && !walker.isOver) throw new RangeError(outOfReach(question));
    yield known ? batch.filter((subset) => keyOf(subset) !== known) : batch;
  }
}

/** Of a question with copies without end, it gives the matches up to a size, and then refuses. */
function* wideBatches(question: Question, controls: Controls): Generator<Subset[], void> {
  const narrowed = withCall(controls, solve, (call) => narrowQuestion(call, question));
  if (!narrowed) return;
  const [cut, mostCopies = Infinity] =
    (!fitsWords(narrowed.question) && cutCopies(narrowed.question)) || [];
  const walked = cut ?? narrowed.question;
  const maxSize = Math.min(walked.maxSize, mostCopies);
  let isEmpty = true;
  for (const batch of walked.minSize > maxSize ? [] : batches({ ...walked, maxSize }, controls)) {
    isEmpty &&= batch.length === 0;
    yield batch.map((subset) => narrowed.restore(subset) as Subset);
  }
  if (!cut || (isEmpty && !findOne({ ...question, goal: 'any' }, controls))) return;
  throw new RangeError(`a match of more than ${maxSize} copies is out of reach; give a maxSize`);
}

export function* everyMatch(question: Question, controls: Controls): Generator<Match, void> {
  for (const batch of (fitsWords(question) ? batches : wideBatches)(question, controls)) {
    for (let at = 0; at < batch.length; at++) yield toMatch(question.columns, batch[at]);
  }
  controls.onProgress?.(1);
}
