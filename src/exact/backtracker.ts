// Reads the matches of the module's backtracking, by ascending size, a batch at a time.
//
// Between batches a backtracker needs no instance, only where the search stands. If an instance has not
// been left just there, the question is loaded again. A wide question is searched in bands of sizes, since
// few copies may fit words where all do not. A band that does not fit is searched rounded, and each match
// is checked in full.

import { Goal } from '../../assembly/support/contract.js';
import { columnsOf, type Columns } from '../input/columns.js';
import { copiesUpTo, totalOf, type BigSubset } from './big-subset.js';
import { fitsWords, WORD_LIMIT, type Call } from './call.js';
import { exact, readSubsets } from './module.js';
import { placeOf, wantsOne, type Question } from './question.js';
import { roundQuestion } from './wide/rounding.js';

export const ROUNDED_BATCH = 64;
/** Matches that are read at most, to make up for tables that had to be built again. */
const LONGEST_BATCH = 8192;
/** A search that has lost its tables after this many nanoseconds has an instance set aside for it. */
const WORTH_KEEPING = 1e6;
/** More nanoseconds than a stretch of the search takes, unless it builds a table. */
const SHORT_STRETCH = 1e6;
/** The first band has at least these sizes, and each next one this many times as many. */
const FIRST_BAND = 1024;
const BAND_GROWTH = 32;
/** The sizes after this one still begin at a safe integer. */
const LAST_BAND = 2 ** 53 - 2;

/** Counts the batches of all backtrackers, so that no two places of a search have one stamp. */
let stamps = 0;

/** The matches from this size up to one at which entries are cut. That loses none, as none has more. */
function bandFrom(call: Call, question: Question, minSize: number): Question {
  const { columns, maxSize } = question;
  const band: Question = { ...question, goal: Goal.All, minSize };
  if (fitsWords(question)) return band;
  let most = FIRST_BAND;
  const grown = (): number => Math.min(most * BAND_GROWTH, LAST_BAND);
  const cuts = (size: number): boolean =>
    size < maxSize && (columns.counts as bigint[]).some((count) => count > size);
  const cut = (size: number): Columns =>
    columnsOf(call, columns.values, copiesUpTo(call, columns, size));
  const fits = (size: number): boolean => cut(size).weight < WORD_LIMIT;
  while (most < LAST_BAND && cuts(most) && (most < minSize || fits(grown()))) most = grown();
  if (most < minSize || !cuts(most)) return band;
  return { ...band, columns: cut(most), maxSize: most };
}

/** Where a search stands between two batches. It is plain data, so another thread can go on from it. */
export interface Position {
  /** The size at which the present band begins. Absent for the question's own. */
  minSize?: number;
  /** The module's own record of where it stands in that band. Absent at the band's start. */
  saved?: number[];
  /** The nanoseconds spent so far. */
  work: number;
  /** Whether every match has been read. */
  isOver?: boolean;
}

export class Backtracker {
  readonly position: Position;
  /** The key under which an instance is set aside for it, once that has proved worth while. */
  owner: object | undefined;
  readonly #question: Question;
  #band: Question | undefined;
  /** What the module searches: the band, or that rounded. Absent if it can search neither. */
  #searched: Question | undefined;
  /** The stamp of an instance that has been left at the position. */
  #stamp = -1;

  /**
   * A wide question has been reduced. With `rounded`, it has only the matches that are matches of that.
   * It goes on from `position`, and keeps that up to date.
   */
  constructor(question: Question, rounded?: Question, position: Position = { work: 0 }) {
    this.position = position;
    this.#question = question;
    this.#band = rounded && question;
    this.#searched = rounded && { ...rounded, goal: Goal.All };
  }

  #enterBand(call: Call): void {
    const minSize = this.position.minSize ?? this.#question.minSize;
    const band = (this.#band = bandFrom(call, this.#question, minSize));
    this.#searched = fitsWords(band) ? band : roundQuestion(call, band);
    this.#stamp = -1;
  }

  /** Returns false if loading shows that the band has no match. */
  #resume(call: Call, searched: Question): boolean {
    const { instance } = call;
    const { saved } = this.position;
    call.unload();
    if (!call.load(searched)) return false;
    instance.exports.beginBacktracking();
    if (!saved) return true;
    const address = instance.exports.reserveSaved(saved.length);
    instance.words.set(saved, address >>> 2);
    instance.exports.resumeBacktracking();
    return true;
  }

  /** Adds the matches of a short stretch of the search. */
  #searchOn(call: Call, matches: BigSubset[], wanted: number, allowance: number): void {
    const { instance } = call;
    const { position } = this;
    const band = this.#band!;
    const isRounded = this.#searched !== band;
    let goesOn = instance.stamp === this.#stamp || this.#resume(call, this.#searched!);
    if (goesOn) {
      instance.stamp = this.#stamp = ++stamps;
      goesOn =
        instance.exports.continueBacktracking(isRounded ? ROUNDED_BATCH : wanted, allowance) !== 0;
      for (const subset of readSubsets(instance, instance.exports.collectFound())) {
        if (isRounded) call.spendOps(2 * subset.indices.length + 6);
        if (!isRounded || placeOf(band, BigInt(totalOf(band.columns, subset))) !== undefined) {
          matches.push(subset);
        }
      }
    }
    if (goesOn) return;
    position.isOver = band.maxSize === this.#question.maxSize;
    position.minSize = band.maxSize + 1;
    position.saved = undefined;
    if (!position.isOver) this.#enterBand(call);
  }

  /** Some more matches, as a rule no more than `wanted`. None, if the allowance has not led to one. */
  read(call: Call, wanted: number, allowance: number): BigSubset[] {
    const { instance } = call;
    const { position } = this;
    const start = call.work;
    if (!this.#band) this.#enterBand(call);
    const hasLostTables =
      position.saved && instance.stamp !== this.#stamp && position.work > WORTH_KEEPING;
    if (hasLostTables && !wantsOne(this.#question)) wanted = LONGEST_BATCH;
    const matches: BigSubset[] = [];
    for (let deadline = start + allowance; this.#searched && !position.isOver;) {
      const hadNone = matches.length === 0;
      const before = call.work;
      this.#searchOn(call, matches, wanted - matches.length, deadline - before);
      // A table that uses up the allowance would be lost unused, so the search goes on for half as long.
      if (before < start + allowance) {
        deadline = Math.max(deadline, call.work + (call.work - before) / 2 - SHORT_STRETCH);
      }
      // Tables that had to be built again are used for as long again, before they may be lost anew.
      if (hadNone && matches.length > 0) {
        deadline = wanted === LONGEST_BATCH ? 2 * call.work - start : start;
      }
      if (call.work >= deadline || matches.length >= wanted) break;
    }
    position.work += call.work - start;
    if (position.isOver || instance.stamp !== this.#stamp) return matches;
    position.saved = instance.copyWords(instance.exports.saveBacktracking());
    // Counting the copy gives a report of progress, before a very long match is filtered and totalled.
    call.spend(position.saved.length);
    const isIterator = this.#question.goal === Goal.All;
    if (isIterator && hasLostTables && call.controls.maxMemory === Infinity) this.owner ??= {};
    instance.owner = this.owner;
    return matches;
  }

  /** Lets other calls have its instance. */
  close(): void {
    if (this.owner) exact.release(this.owner);
  }
}
