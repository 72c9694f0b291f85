// The operations of one shift-tree in linear memory, and the freeing of it.

import { allocate } from '../support/memory.js';
import type { Variant } from '../types.js';
import type { Address } from '../wasm/exports.js';
import { Forest } from './forest.js';
import type { Modular } from './module.js';

/** A net under `dispose()`. Some runtimes have none. */
let finalizer: FinalizationRegistry<[Forest, Address]> | undefined;

function removeTree([forest, tree]: [Forest, Address]): void {
  forest.removeTree(tree);
}

/** A tree in linear memory. Its arguments are already checked. */
export class TreeHandle {
  readonly length: number;
  readonly #forest: Forest;
  readonly #instance: Modular;
  readonly #tree: Address;

  constructor(letters: Uint32Array, variant: Variant) {
    this.length = letters.length;
    this.#forest = Forest.for(variant, letters.length);
    this.#instance = this.#forest.instance;
    this.#tree = this.#forest.addTree(letters);
    if (typeof FinalizationRegistry === 'function') {
      finalizer ??= new FinalizationRegistry(removeTree);
    }
    finalizer?.register(this, [this.#forest, this.#tree], this);
  }

  get(index: number): number {
    return this.#instance.exports.getLetter(this.#tree, index) >>> 0;
  }

  set(index: number, letter: number): void {
    this.#instance.exports.setLetter(this.#tree, index, letter);
  }

  shift(offset: number): void {
    this.#instance.exports.shiftTree(this.#tree, offset);
  }

  diff(other: TreeHandle, start: number, end: number): Uint32Array {
    const positions = this.#instance.exports.diffTrees(this.#tree, other.#tree, start, end);
    return this.#instance.copyList(positions, 1);
  }

  bitReversal(index: number): number {
    return this.#instance.exports.reverseBits(index, 31 - Math.clz32(this.length));
  }

  toArray(): Uint32Array {
    const { exports, words } = this.#instance;
    const start = exports.lettersOf(this.#tree) >>> 2;
    const delta = exports.deltaOf(this.#tree);
    const cut = start + this.length - delta;
    const letters = allocate(Uint32Array, this.length);
    letters.set(words.subarray(cut, start + this.length));
    letters.set(words.subarray(start, cut), delta);
    return letters;
  }

  destroy(): void {
    finalizer?.unregister(this);
    this.#forest.removeTree(this.#tree);
  }
}
