// Reads the matches of the module's walk, by ascending size, a batch at a time.
//
// Between batches a walker holds no instance, only where the walk stands. If the instance has served
// another question meanwhile, it poses its own again. A wide question is walked rounded, and each match
// is checked in full.

import { mod } from '../integers.js';
import type { Subset } from '../types.js';
import { readSubsets } from '../wasm/exact.js';
import { fitsWords, type Call } from './call.js';
import type { Try } from './method.js';
import { totalOf, wantsOne, zeroCounts, type Question } from './question.js';
import { roundQuestion } from './wide/rounding.js';

/** Nanoseconds to check an entry of a rounded match. */
const CHECK_COST = 80;
const ROUNDED_BATCH = 256;

let walkers = 0;

/** Which total of the range a subset has, counted from 0, if it is in the range. */
function placeOf({ columns, low, high, modulus }: Question, subset: Subset): bigint | undefined {
  const gap = BigInt(totalOf(columns, subset)) - low!;
  const place = modulus ? mod(gap, modulus) : gap;
  return place >= 0n && place <= high! - low! ? place : undefined;
}

export class Walker {
  /** Whether every match has been read. */
  isOver = false;
  readonly #id = ++walkers;
  readonly #question: Question;
  /** What the module walks. Absent if it cannot. */
  readonly #walked: Question | undefined;
  #saved: number[] | undefined;

  constructor(question: Question) {
    this.#question = question;
    const all: Question = { ...question, goal: 'all' };
    this.#walked = fitsWords(all) ? all : roundQuestion(all);
  }

  #resume(call: Call, walked: Question): void {
    const { instance } = call;
    call.unpose();
    this.isOver = !call.pose(walked);
    if (this.isOver) return;
    instance.tenant = this.#id;
    instance.exports.beginWalk();
    if (!this.#saved) return;
    const address = instance.exports.reserveSaved(this.#saved.length);
    instance.words.set(this.#saved, address >>> 2);
    instance.exports.resumeWalk();
  }

  #slice(call: Call, wanted: number): Subset[] {
    const { instance } = call;
    const rounded = this.#walked!.columns !== this.#question.columns;
    this.isOver = !instance.exports.walkOn(rounded ? ROUNDED_BATCH : wanted);
    const found = readSubsets(instance, instance.exports.collectFound());
    if (!rounded) return found;
    return found.filter((subset) => {
      call.spend((subset.indices.length + 1) * CHECK_COST);
      return placeOf(this.#question, subset) !== undefined;
    });
  }

  /** Some more matches, as a rule no more than `wanted`. None, if the allowance has not led to one. */
  read(call: Call, wanted: number, allowance: number): Subset[] {
    if (!this.#walked) return [];
    const { instance } = call;
    const start = call.work;
    const evicted = instance.tenant !== this.#id && this.#saved !== undefined;
    if (instance.tenant !== this.#id) this.#resume(call, this.#walked);
    const matches: Subset[] = [];
    for (let deadline = start + allowance; !this.isOver && matches.length < wanted;) {
      const isFirst = matches.length === 0;
      matches.push(...this.#slice(call, wanted - matches.length));
      // Tables that had to be built again are used for as long again, before they may be lost anew.
      if (isFirst && matches.length > 0) deadline = evicted ? 2 * call.work - start : start;
      if (call.work >= deadline) break;
    }
    if (!this.isOver) this.#saved = instance.copyWords(instance.exports.saveWalk());
    return matches;
  }
}

export const byRoundedWalk: Try = {
  goals: ['any', 'smallest', 'count', 'tally'],
  leastWork: 1e5,
  run(call, question, allowance) {
    const walker = new Walker(question);
    const deadline = call.work + allowance;
    const counts = zeroCounts(question);
    while (!walker.isOver) {
      const matches = call.work < deadline ? walker.read(call, 1, deadline - call.work) : [];
      if (matches.length === 0 && !walker.isOver) return 'open';
      if (matches.length > 0 && wantsOne(question)) return matches[0];
      for (const match of matches) {
        counts[question.goal === 'tally' ? Number(placeOf(question, match)) : 0]++;
      }
    }
    return wantsOne(question) ? 'none' : counts;
  },
};
