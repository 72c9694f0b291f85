// Puts a question about one target to the library.

import {
  allSubsets,
  countSubsets,
  findClosestSubset,
  findExactSubset,
  findSmallestSubset,
  findSubset,
  type Criteria,
  type Match,
  type Options,
  type Subset,
  type Target,
} from '../index.js';
import { readTargets, type Input } from '../reader/index.js';
import type { TargetQuestion } from './arguments.js';

export class Search {
  readonly question: TargetQuestion;
  /** On the scale of the target. */
  readonly input: Input;
  readonly target: bigint;
  readonly #tolerance: bigint | undefined;
  readonly #modulus: bigint | undefined;

  constructor(question: TargetQuestion, given: Input) {
    const { modulus, target, tolerance } = question;
    const texts = { '--target': target, '--tolerance': tolerance ?? '0' };
    const { input, targets } = readTargets(given, texts, modulus !== undefined);
    this.question = question;
    this.input = input;
    this.target = targets['--target'];
    this.#tolerance = tolerance === undefined ? undefined : targets['--tolerance'];
    this.#modulus = modulus === undefined ? undefined : BigInt(modulus);
  }

  #reduce(total: bigint): bigint {
    const modulus = this.#modulus;
    return modulus ? ((total % modulus) + modulus) % modulus : total;
  }

  /** Under a modulus, an open end is the first or the last residue. */
  #range(): Target {
    const { side } = this.question;
    const [modulus, tolerance, target] = [
      this.#modulus,
      this.#tolerance,
      this.#reduce(this.target),
    ];
    if (tolerance === undefined && side === 'above') {
      return { min: target, max: modulus && modulus - 1n };
    }
    if (tolerance === undefined && side === 'below') return { min: modulus && 0n, max: target };
    const [down, up] = ['above', 'below'].map((closed) =>
      side === closed ? 0n : (tolerance ?? 0n),
    );
    return { min: target - down, max: target + up };
  }

  #criteria(onProgress: Options['onProgress']): Criteria {
    const { modulus, minSize, maxSize, effort } = this.question;
    return { modulus, minSize, maxSize, effort, onProgress };
  }

  any(options: Options): Match | null {
    const { modulus, minSize, effort } = this.question;
    const { items, values } = this.input;
    const settings = { ...options, effort, nonEmpty: minSize > 0 };
    const subset: Subset | null =
      modulus === undefined
        ? findExactSubset(items, this.target, settings)
        : findSubset(items, modulus, this.target, settings);
    if (!subset) return null;
    const total = subset.indices.reduce(
      (sum, index, at) => sum + BigInt(values[index]) * BigInt(subset.counts[at]),
      0n,
    );
    return { ...subset, total };
  }

  fewest(onProgress: Options['onProgress']): Match | null {
    return findSmallestSubset(this.input.items, this.#range(), this.#criteria(onProgress));
  }

  /** Within the tolerance, if there is one. */
  closest(onProgress: Options['onProgress']): Match | null {
    const match = this.nearest(this.question.side, onProgress);
    const tolerance = this.#tolerance;
    if (!match || tolerance === undefined) return match;
    const gap = BigInt(match.total) - this.target;
    const within = (side: string, distance: bigint): boolean =>
      this.question.side !== side && distance >= 0n && distance <= tolerance;
    return within('below', this.#reduce(gap)) || within('above', this.#reduce(-gap)) ? match : null;
  }

  nearest(side: TargetQuestion['side'], onProgress: Options['onProgress']): Match | null {
    return findClosestSubset(this.input.items, this.target, {
      ...this.#criteria(onProgress),
      side,
    });
  }

  all(onProgress: Options['onProgress']): IterableIterator<Match> {
    return allSubsets(this.input.items, this.#range(), this.#criteria(onProgress));
  }

  count(onProgress: Options['onProgress']): bigint {
    const criteria = { ...this.#criteria(onProgress), countModulus: this.question.countModulus };
    return countSubsets(this.input.items, this.#range(), criteria);
  }
}
