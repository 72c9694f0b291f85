// `ShiftTree`: checks the arguments of each operation, and passes it on to a tree in linear memory.

import {
  checkBetween,
  checkNumber,
  describeLimit,
  residueOf,
  wrongType,
  wrongValue,
} from '../input/checks.js';
import { checkArrayLike } from '../input/multiset.js';
import { checkChoice, checkOptions, VARIANTS } from '../input/options.js';
import { TreeHandle } from '../modular/tree-handle.js';
import { HIDDEN, hide } from '../support/hidden.js';
import { MAX_TREE_LENGTH } from '../support/limits.js';
import { allocate } from '../support/memory.js';
import type { ShiftTreeOptions, Variant } from '../types.js';

const MAX_LETTER = 2 ** 32 - 1;

function readLetters(letters: ArrayLike<number> | string): Uint32Array {
  const text = typeof letters === 'string';
  const { length } = text ? letters : checkArrayLike('letters', letters, 'a string or an array');
  if (length < 1 || length > MAX_TREE_LENGTH || (length & (length - 1)) !== 0) {
    const allowed = `a power of two from 1 to ${describeLimit(MAX_TREE_LENGTH)}`;
    throw wrongValue('letters.length', allowed, length);
  }
  const checked = allocate(Uint32Array, length);
  for (let index = 0; index < length; index++) {
    const letter = text ? letters.charCodeAt(index) : letters[index];
    const valid = typeof letter === 'number' && letter >>> 0 === letter;
    checked[index] = valid ? letter : checkBetween(`letters[${index}]`, letter, 0, MAX_LETTER);
  }
  return checked;
}

interface State {
  readonly variant: Variant;
  /** Absent once the tree is disposed. */
  handle: TreeHandle | undefined;
}

function live(tree: ShiftTree, name = 'this ShiftTree'): TreeHandle {
  const { handle } = tree[HIDDEN]();
  if (!handle) throw new RangeError(`${name} has been disposed`);
  return handle;
}

function* rotations(tree: ShiftTree, length: number): IterableIterator<number> {
  let offset = 0;
  for (let turn = 1; turn <= length; turn++) {
    yield offset;
    const next = live(tree).bitReversal(turn % length);
    tree.shift(next - offset);
    offset = next;
  }
}

/** A string that can be edited, rotated, and compared with another in time for the differences. */
export class ShiftTree {
  /** A power of two. */
  readonly length: number;
  /** @internal */
  declare readonly [HIDDEN]: () => State;

  /** Letters are 0 to 2^32 - 1. A string gives its UTF-16 code units. */
  constructor(letters: ArrayLike<number> | string, options?: ShiftTreeOptions) {
    const { variant = 'deterministic' } = checkOptions(options);
    const chosen = checkChoice('options.variant', variant, VARIANTS);
    const checked = readLetters(letters);
    this.length = checked.length;
    hide(this, { variant: chosen, handle: new TreeHandle(checked, chosen) });
  }

  get(index: number): number {
    const handle = live(this);
    return handle.get(checkBetween('index', index, 0, handle.length - 1));
  }

  set(index: number, letter: number): void {
    const handle = live(this);
    const position = checkBetween('index', index, 0, handle.length - 1);
    handle.set(position, checkBetween('letter', letter, 0, MAX_LETTER));
  }

  /** Rotates to the right. The more factors of two the offset has, the less this costs. */
  shift(offset: number): void {
    const handle = live(this);
    handle.shift(residueOf(checkNumber('offset', offset), handle.length));
  }

  /** The ascending positions in `[start, end)` at which the two strings differ. */
  diff(other: ShiftTree, start = 0, end: number = this.length): Uint32Array {
    const handle = live(this);
    if (!(other instanceof ShiftTree) || !other[HIDDEN]) {
      throw wrongType('other', 'a ShiftTree', other);
    }
    const otherHandle = live(other, 'other');
    if (otherHandle.length !== handle.length) {
      throw wrongValue('other.length', `${handle.length}, as for this tree`, otherHandle.length);
    }
    const [variant, otherVariant] = [this[HIDDEN]().variant, other[HIDDEN]().variant];
    if (otherVariant !== variant) {
      throw wrongValue('the variant of other', `'${variant}', as for this tree`, otherVariant);
    }
    checkBetween('end', end, checkBetween('start', start, 0, handle.length), handle.length);
    return start === end ? new Uint32Array(0) : handle.diff(otherHandle, start, end);
  }

  /**
   * Takes every rotation in bit-reversal order, the cheapest, and yields its offset from where the
   * tree stood. Run to its end, it leaves the tree as it was.
   */
  allShifts(): IterableIterator<number> {
    return rotations(this, live(this).length);
  }

  toArray(): Uint32Array {
    return live(this).toArray();
  }

  /** Frees the tree's memory. Calling it again does nothing. */
  dispose(): void {
    const state = this[HIDDEN]();
    state.handle?.destroy();
    state.handle = undefined;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}
