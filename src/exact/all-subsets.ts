// Every match once, by ascending size.

import { Goal } from '../../assembly/support/contract.js';
import type { Controls } from '../input/options.js';
import type { Integer, Match } from '../types.js';
import { findOne } from './answer.js';
import { Backtracker, type Position } from './backtracker.js';
import { sizeOf, toMatch, toPublicSubset, type BigSubset } from './big-subset.js';
import { FOR_ALL_HEURISTICS } from './budget.js';
import { fitsWords, withCall } from './call.js';
import type { Question } from './question.js';
import { outOfReach } from './refusal.js';
import { reduceQuestion } from './wide/reduce.js';

/** Nanoseconds without a first match, after which the planner is asked for one. */
const DOUBT = 1e7;
const BATCH_GROWTH = 8;
const LARGEST_BATCH = 1024;

/** The indices and then the counts, in a list of their own, since the caller may change those of a match. */
const listOf = ({ indices, counts }: BigSubset): Integer[] => [...indices, ...counts];

const differ = (a: Integer[], b: Integer[]): boolean =>
  a.length !== b.length || a.some((number, at) => number !== b[at]);

/** How far the matches have been read. */
export interface Bookmark extends Position {
  /** How many matches the latest batch asked for. Absent before the first. */
  wanted?: number;
  /** A match that another method has given already, as `listOf` writes it. */
  known?: Integer[];
  /** The matches of the latest batch that are still to come. A copy can go on only where this is 0. */
  unread?: number;
}

/** The backtracker is lost on an error, as the iterator is. */
function* batches(
  question: Question,
  controls: Controls,
  bookmark: Bookmark,
): Generator<BigSubset[], void> {
  let backtracker = new Backtracker(question, undefined, bookmark);
  const read = (wanted: number, allowance: number): BigSubset[] =>
    withCall(
      question,
      controls,
      (call) => backtracker.read(call, (bookmark.wanted = wanted), allowance),
      backtracker.owner,
    );
  try {
    if (!bookmark.wanted) {
      let batch = read(1, DOUBT);
      if (batch.length === 0 && !bookmark.isOver) {
        // Other methods may prove that there is no match, or that none is smaller than one that they find.
        const smallest = findOne({ ...question, goal: Goal.Smallest }, controls);
        if (!smallest) return;
        batch = [smallest];
        bookmark.known = listOf(smallest);
        bookmark.minSize = Math.min(Number(sizeOf(smallest)), Number.MAX_SAFE_INTEGER);
        bookmark.saved = undefined;
        backtracker = new Backtracker(question, undefined, bookmark);
      }
      yield batch;
    }
    while (!bookmark.isOver) {
      const { wanted, known } = bookmark;
      const batch = read(
        Math.min(wanted! * BATCH_GROWTH, LARGEST_BATCH),
        FOR_ALL_HEURISTICS * controls.effort,
      );
      if (batch.length === 0 && !bookmark.isOver) throw new RangeError(outOfReach(question));
      yield known ? batch.filter((subset) => differ(listOf(subset), known)) : batch;
    }
  } finally {
    backtracker.close();
  }
}

export function* everyMatch(
  question: Question,
  controls: Controls,
  bookmark: Bookmark = { work: 0 },
): Generator<Match, void> {
  const reduced = fitsWords(question)
    ? { question, restore: (subset: BigSubset): BigSubset => subset }
    : withCall(question, controls, (call) => reduceQuestion(call, question));
  for (const batch of reduced ? batches(reduced.question, controls, bookmark) : []) {
    for (let at = 0; at < batch.length; at++) {
      bookmark.unread = batch.length - at - 1;
      yield toMatch(question.columns, toPublicSubset(reduced!.restore(batch[at]) as BigSubset));
    }
  }
  controls.onProgress?.(1);
}
