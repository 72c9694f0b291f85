// The public tree: one letter to a leaf.

import { LIST, List } from '../../support/list';
import { commit, create } from '../../tree/operations';
import { LETTER_BYTES, ShiftTree, Variant } from '../../tree/shift-tree';

const changed = changetype<List<u32>>(memory.data(LIST));

export function createLetterTree(variant: Variant, length: u32): ShiftTree {
  changed.reset(1);
  return create(variant, ctz(length), LETTER_BYTES);
}

/** The letters lie in order of node number: the string is this array, rotated right by delta. */
export function lettersOf(tree: ShiftTree): usize {
  return tree.leaves;
}

export function deltaOf(tree: ShiftTree): u32 {
  return tree.delta;
}

export function getLetter(tree: ShiftTree, index: u32): u32 {
  return load<u32>(tree.contentOf(tree.leafAt(index)));
}

export function setLetter(tree: ShiftTree, index: u32, letter: u32): void {
  const leaf = tree.leafAt(index);
  store<u32>(tree.contentOf(leaf), letter);
  changed.length = 0;
  changed.push(leaf);
  commit(tree, changed);
}

export { reverseBits } from '../../support/arithmetic';
export {
  destroy as destroyTree,
  diff as diffTrees,
  init as initTree,
  shift as shiftTree,
} from '../../tree/operations';
