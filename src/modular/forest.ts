// Where trees live. Diff needs its two trees in one memory, and address space allows only some
// thousand instances, so trees share. But only trees of one variant and length are ever compared:
// long ones get an instance for their kind, whose memory goes back when the last is disposed.

import { VARIANTS } from '../input/options.js';
import type { Variant } from '../types.js';
import type { Address } from '../wasm/exports.js';
import { modular, seedTrees } from './module.js';

/** Trees up to this length share an instance with all others of their variant. */
const SHORT_LENGTH = 1 << 14;
/** A forest without trees is kept up to this size. */
const KEPT_BYTES = 4 << 20;

const forests = /* @__PURE__ */ new Map<string, Forest>();

export class Forest {
  readonly instance = modular.create();
  readonly #key: string;
  readonly #variant: Variant;
  #trees = 0;

  private constructor(key: string, variant: Variant) {
    this.#key = key;
    this.#variant = variant;
    // Some runtimes refuse random numbers outside a request, so they are only drawn where needed.
    if (variant !== 'deterministic') seedTrees(this.instance);
    forests.set(key, this);
  }

  static for(variant: Variant, length: number): Forest {
    const key = variant + Math.max(length, SHORT_LENGTH);
    return forests.get(key) ?? new Forest(key, variant);
  }

  addTree(letters: Uint32Array): Address {
    const { exports } = this.instance;
    try {
      const tree = exports.createLetterTree(VARIANTS.indexOf(this.#variant), letters.length);
      this.#trees++;
      this.instance.words.set(letters, exports.lettersOf(tree) >>> 2);
      exports.initTree(tree, 0);
      return tree;
    } finally {
      this.#dropIfUnused();
    }
  }

  removeTree(tree: Address): void {
    this.instance.exports.destroyTree(tree);
    this.#trees--;
    this.#dropIfUnused();
  }

  #dropIfUnused(): void {
    if (this.#trees === 0 && this.instance.bytes > KEPT_BYTES) forests.delete(this.#key);
  }
}
