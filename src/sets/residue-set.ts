// `ResidueSet`: the public face of a set, whichever form it is held in.

import { checkInteger, checkModulus, checkWords, residueOf, wrongValue } from '../input/checks.js';
import { HIDDEN, hide } from '../support/hidden.js';
import { MAX_MODULUS } from '../support/limits.js';
import type { Integer } from '../types.js';
import { bitAt, expand, holds, inWords, membersOf, readyWords, type Residues } from './residues.js';

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** An own, enumerable property like the others, so that a posted set has its words. */
const WORDS_ON_DEMAND: PropertyDescriptor = {
  enumerable: true,
  get(this: Required<ResidueSet>): Uint32Array {
    const state = this[HIDDEN]();
    if (!state.words) state.words = (state.residues = expand(state.residues)).data as Uint32Array;
    return state.words;
  },
};

/** A set of residues. Iterates in ascending order. */
export class ResidueSet implements Iterable<number> {
  declare readonly modulus: number;
  /** How many residues are in the set. */
  declare readonly size: number;
  /** `ceil(modulus / 32)` words. Residue `r` is bit `r % 32` of word `r >>> 5`. */
  declare readonly words: Uint32Array;
  /** @internal Only on a set that makes its words when they are read. */
  declare readonly [HIDDEN]?: () => { residues: Residues; words?: Uint32Array };

  private constructor(residues: Residues) {
    this.modulus = residues.modulus;
    this.size = residues.size;
    const words = readyWords(residues);
    if (words) {
      this.words = words;
    } else {
      hide(this, { residues });
      Object.defineProperty(this, 'words', WORDS_ON_DEMAND);
    }
  }

  /** @internal The one way in. It trusts its argument, and keeps its data. */
  static of(residues: Residues): ResidueSet {
    return new ResidueSet(residues);
  }

  /** Wraps words that were posted or stored. The set uses the array itself, not a copy. */
  static from(words: Uint32Array, modulus: number): ResidueSet {
    const checked = checkModulus('modulus', modulus, MAX_MODULUS);
    const { length } = checkWords('words', words, checked);
    const lastWordLimit = 2 ** (checked % 32 || 32);
    if (words[length - 1] >= lastWordLimit) {
      const allowed = `below ${lastWordLimit} for modulus ${checked}`;
      throw wrongValue(`words[${length - 1}]`, allowed, words[length - 1]);
    }
    let size = 0;
    for (let index = 0; index < length; index++) size += countBits(words[index]);
    return ResidueSet.of(inWords(words, checked, size));
  }

  /** @internal The way out. It makes no words. */
  toResidues(): Residues {
    return this[HIDDEN]?.().residues ?? inWords(this.words, this.modulus, this.size);
  }

  /** Reduces the value first. */
  has(value: Integer): boolean {
    const residue = residueOf(checkInteger('value', value), this.modulus);
    const state = this[HIDDEN]?.();
    return state ? holds(state.residues, residue) : bitAt(this.words, residue);
  }

  [Symbol.iterator](): IterableIterator<number> {
    return membersOf(this.toResidues());
  }
}
