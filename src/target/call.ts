// One call on an instance of the exact module: what is posed there, and what has been spent.

import type { Controls } from '../input/options.js';
import { greatest, least, mod } from '../integers.js';
import { exact, readCounts, readSubsets, writeColumns, type Exact } from '../wasm/exact.js';
import { GOALS, wantsOne, type Answer, type Question } from './question.js';

/** The sizes of the module's numbers add up to less than this, so that no total overflows. */
export const WORD_LIMIT = 2 ** 61;
/** No total reaches this, so an end beyond it is as good as open. */
const FAR = /* @__PURE__ */ BigInt(WORD_LIMIT + 2 ** 59);
/** As in `assembly/problem/problem.ts`. */
const NONE = 0;
const OPEN = 2;
/** Nanoseconds to pose an entry. */
const ENTRY_COST = 10;
/** More bytes than reading and sorting an entry take, and than a call takes beside. */
const ENTRY_BYTES = 320;
const FIRST_BYTES = 2 ** 20;
/** Work in JavaScript is reported once this many nanoseconds of it have been done. */
const LONGEST_SILENCE = 2e6;

/** Answers another question on the way, within this much work. */
export type Solve = (call: Call, question: Question, allowance: number) => Answer;

export const fitsWords = ({ columns, modulus }: Question): boolean =>
  columns.weight < WORD_LIMIT && (modulus === undefined || modulus < FAR / 2n);

const withinWords = (total: bigint): bigint => greatest(-FAR, least(total, FAR));

export class Call {
  readonly instance: Exact;
  readonly controls: Controls;
  readonly solve: Solve;
  #posed: Question | undefined;
  #ownWork = 0;
  #reportedWork = 0;

  constructor(instance: Exact, controls: Controls, solve: Solve) {
    this.instance = instance;
    this.controls = controls;
    this.solve = solve;
  }

  /** In nanoseconds as they are counted. Only differences mean anything. */
  get work(): number {
    return this.#ownWork + this.instance.exports.workDone();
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

  /** Puts a question into the module, as it is. Its numbers fit words. */
  load(question: Question): void {
    const { instance } = this;
    const { goal, columns, low = -FAR, high = FAR, modulus, aim, minSize, maxSize } = question;
    const { length } = columns.values;
    this.#posed = undefined;
    instance.tenant = 0;
    instance.mostBytes = FIRST_BYTES + length * ENTRY_BYTES;
    instance.exports.clearMemory(Number(this.controls.maxMemory < Infinity));
    writeColumns(instance, columns, maxSize < Infinity ? BigInt(maxSize) : FAR);
    const turns = modulus ? low - mod(low, modulus) : 0n;
    instance.exports.ask(
      GOALS.indexOf(goal),
      modulus ? low - turns : withinWords(low),
      modulus ? high - turns : withinWords(high),
      modulus ?? 0n,
      modulus ? aim - turns : withinWords(aim),
      question.direction,
      BigInt(minSize),
      Number(maxSize < Infinity),
    );
    this.spend(length * ENTRY_COST);
  }

  /** Loads and reduces a question, unless it is there. Returns false if that shows that none match. */
  pose(question: Question): boolean {
    if (this.#posed === question) return true;
    this.load(question);
    if (!this.instance.exports.reduce()) return false;
    this.#posed = question;
    return true;
  }

  /** Has the next `pose` start afresh, which frees the memory of the methods so far. */
  unpose(): void {
    this.#posed = undefined;
  }

  /** What a method of the module has left. */
  collect(question: Question, outcome: number): Answer {
    if (outcome === NONE) return 'none';
    if (outcome === OPEN) return 'open';
    const { instance } = this;
    this.#posed = undefined;
    if (!wantsOne(question)) return readCounts(instance);
    return readSubsets(instance, instance.exports.collectTaken())[0];
  }
}

export function withCall<T>(controls: Controls, solve: Solve, work: (call: Call) => T): T {
  return exact.lend(controls, (instance) => work(new Call(instance, controls, solve)));
}
