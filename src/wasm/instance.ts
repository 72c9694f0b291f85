// One instance of a module, and the view of its memory. The only file that knows the loader.

import { instantiateSync } from '@assemblyscript/loader';
import type { Controls } from '../input/options.js';
import { allocate, outOfAddresses, outOfMemory, overLimit } from '../support/memory.js';
import type { CommonExports, ListAddress } from './exports.js';

/** Only the caller reports 1, once the result is in hand. */
const LAST_FRACTION = 0.99;

export class Instance<Exports extends CommonExports> {
  readonly exports: Exports;
  /** The index in `words` at which entries go in, for a module that takes them in chunks. */
  readonly chunk: number;
  onProgress: ((fraction: number) => void) | undefined;
  maxMemory = Infinity;
  /** More than the present call can need. An error names it, if the call passes its limit. */
  mostBytes = 0;
  /** Which backtracking search the memory holds, and how far that has come, or 0. */
  stamp = 0;
  /** Set by a call that wants it back, as it leaves it. */
  owner: object | undefined;
  #shape: number | undefined;
  #words: Uint32Array = new Uint32Array(0);
  #doubles: Float64Array = new Float64Array(0);

  constructor(compiled: WebAssembly.Module) {
    const host = {
      reportProgress: (fraction: number): void =>
        this.onProgress?.call(undefined, fraction * LAST_FRACTION),
      overLimit: (bytes: number): never => {
        throw overLimit(Math.max(bytes, this.mostBytes), this.maxMemory);
      },
      outOfMemory: (bytes: number): never => {
        throw outOfMemory(bytes);
      },
      internalError: (): never => {
        throw new Error('internal error');
      },
    };
    try {
      // The raw exports: the loader's wrappers would double the cost of a small call.
      this.exports = instantiateSync(compiled, { host }).instance.exports as unknown as Exports;
    } catch (error) {
      throw error instanceof RangeError ? outOfAddresses(error) : error;
    }
    this.chunk = (this.exports.chunkAddress?.() ?? 0) >>> 2;
  }

  /** Under a limit a call starts from an empty heap, so that earlier calls make no difference. */
  begin({ onProgress, maxMemory }: Controls, shape: number | undefined): void {
    const limited = maxMemory < Infinity;
    if (limited || shape !== this.#shape) {
      this.exports.clearMemory(Number(limited));
      this.#shape = shape;
      this.stamp = this.mostBytes = 0;
    }
    if (limited) this.exports.limitHeap((this.maxMemory = maxMemory));
    if (onProgress) this.exports.resetProgress(true);
    this.onProgress = onProgress;
  }

  end(): void {
    if (this.onProgress) this.exports.resetProgress(false);
    if (this.maxMemory < Infinity) this.exports.limitHeap((this.maxMemory = Infinity));
    this.onProgress = this.owner = undefined;
  }

  /** All of memory. Any call into the module may grow it, which empties earlier views. */
  get words(): Uint32Array {
    if (this.#words.length === 0) this.#words = new Uint32Array(this.exports.memory.buffer);
    return this.#words;
  }

  get doubles(): Float64Array {
    if (this.#doubles.length === 0) this.#doubles = new Float64Array(this.exports.memory.buffer);
    return this.#doubles;
  }

  get bytes(): number {
    return this.words.length * 4;
  }

  /** A view of a list whose elements have `width` words each. */
  viewList(list: ListAddress, width: number): Uint32Array {
    const { words } = this;
    const start = words[list >>> 2] >>> 2;
    return words.subarray(start, start + width * words[(list >>> 2) + 2]);
  }

  /** For a short list, a plain array is far cheaper to make than a typed one. */
  copyWords(list: ListAddress): number[] {
    const view = this.viewList(list, 1);
    const copy = new Array<number>(view.length);
    for (let index = 0; index < copy.length; index++) copy[index] = view[index] | 0;
    return copy;
  }

  copyList(list: ListAddress, width: number): Uint32Array {
    const view = this.viewList(list, width);
    const copy = allocate(Uint32Array, view.length, this.onProgress);
    copy.set(view);
    return copy;
  }
}
