// One call on an instance of the exact module: what is loaded there, and what has been spent.

import { Goal, Outcome, TOTAL_BITS } from '../../assembly/support/contract.js';
import type { Controls } from '../input/options.js';
import { greatest, least, mod, toWord } from '../support/integers.js';
import { exact, readCounts, readSubsets, writeColumns, type Exact } from './module.js';
import { Verdict, wantsOne, type Answer, type Question } from './question.js';
import { longestBits, mostBytes } from './upper-bounds.js';

export const WORD_LIMIT = 2 ** TOTAL_BITS;
/** No total reaches this, so an end beyond it is as good as open. */
const FAR = /* @__PURE__ */ BigInt(WORD_LIMIT + 2 ** 59);
/** Nanoseconds to load an entry: of doubles, and of bigints. */
const ENTRY_COST = 15;
const BIGINT_ENTRY_COST = 80;
/** Nanoseconds for an op on short bigints. */
const OP_COST = 70;
/** An op costs as much again for so many bits of a number, and for the garbage of so many entries. */
const OP_BITS = 500;
const OP_ENTRIES = 5e5;
/** Work in JavaScript is reported once this many nanoseconds of it have been done. */
const LONGEST_SILENCE = 2e6;

export const fitsWords = ({ columns, modulus }: Question): boolean =>
  columns.weight < WORD_LIMIT && (modulus === undefined || modulus < FAR / 2n);

export const opCostOf = (question: Question): number =>
  OP_COST * (1 + longestBits(question) / OP_BITS + question.columns.values.length / OP_ENTRIES);

const withinWords = (total: bigint): bigint => greatest(-FAR, least(total, FAR));

export class Call {
  readonly instance: Exact;
  readonly controls: Controls;
  /** Nanoseconds for an op on the bigints that the call is working on. */
  opCost: number;
  /** How many reduced questions are under way, one within another. */
  depth = 0;
  readonly #workBefore: number;
  #loaded: Question | undefined;
  #ownWork = 0;
  #reportedWork = 0;

  constructor(instance: Exact, question: Question, controls: Controls) {
    this.instance = instance;
    this.controls = controls;
    this.opCost = opCostOf(question);
    this.#workBefore = instance.exports.workDone();
    if (controls.maxMemory < Infinity) instance.mostBytes = mostBytes(question);
  }

  /** All the work of the call so far, in nanoseconds as they are counted. */
  get work(): number {
    return this.#ownWork + this.instance.exports.workDone() - this.#workBefore;
  }

  /** The bytes that a method may still take. */
  get room(): number {
    return this.controls.maxMemory - this.instance.exports.heapBytes();
  }

  /** Notes work that is done outside the module. */
  spend(work: number): void {
    this.#ownWork += work;
    if (this.#ownWork < this.#reportedWork + LONGEST_SILENCE) return;
    this.#reportedWork = this.#ownWork;
    this.controls.onProgress?.(0);
  }

  /** As `spend`, for this many ops on bigints. */
  spendOps(ops: number): void {
    this.spend(ops * this.opCost);
  }

  /** As `spendOps`, where both factors or divisors are long, so the time grows with the square of the bits. */
  spendProducts(ops: number): void {
    this.spendOps((ops * this.opCost) / OP_COST);
  }

  /** Puts a question into the module, as it is. Its numbers fit words. */
  loadUnreduced(question: Question): void {
    const { instance } = this;
    const { goal, columns, low = -FAR, high = FAR, modulus, aim, minSize, maxSize } = question;
    const { length } = columns.values;
    this.#loaded = undefined;
    instance.stamp = 0;
    instance.exports.clearMemory(Number(this.controls.maxMemory < Infinity));
    writeColumns(instance, columns, maxSize < Infinity ? toWord(maxSize) : FAR);
    const laps = modulus ? low - mod(low, modulus) : 0n;
    const place = (total: bigint): bigint => (modulus ? toWord(total - laps) : withinWords(total));
    instance.exports.setQuestion(
      goal,
      place(low),
      place(high),
      toWord(modulus ?? 0n),
      goal === Goal.Closest ? place(aim) : place(low),
      question.direction,
      toWord(minSize),
      Number(maxSize < Infinity),
    );
    this.spend(length * (columns.hasBigints ? BIGINT_ENTRY_COST : ENTRY_COST));
  }

  /** Loads and reduces a question, unless it is there. Returns false if that shows that none match. */
  load(question: Question): boolean {
    if (this.#loaded === question) return true;
    this.loadUnreduced(question);
    if (!this.instance.exports.reduce()) return false;
    this.#loaded = question;
    return true;
  }

  /** Has the next `load` start afresh, which frees the memory of the methods so far. */
  unload(): void {
    this.#loaded = undefined;
  }

  /** What a method of the module has left. */
  collect(question: Question, outcome: Outcome): Answer {
    if (outcome === Outcome.None) return Verdict.None;
    if (outcome === Outcome.Open) return Verdict.Open;
    const { instance } = this;
    this.#loaded = undefined;
    if (!wantsOne(question)) return readCounts(instance);
    return readSubsets(instance, instance.exports.collectTaken())[0];
  }
}

/** A backtracker that has had an instance set aside names itself as `owner`. */
export function withCall<T>(
  question: Question,
  controls: Controls,
  work: (call: Call) => T,
  owner?: object,
): T {
  const begin = (instance: Exact): T => work(new Call(instance, question, controls));
  return exact.lend(controls, begin, undefined, owner);
}
