// The paper's operations. Each picks the variant once, outside its loops.

import { allocateZeroed, release } from '../support/heap';
import { List } from '../support/list';
import { seedRandom } from '../support/random';
import { diffByLabel, diffByTag, differences } from './diff';
import { drawBase, Hashes } from './hashes';
import { drawMultiplier } from './intern-table';
import { attachPairs, detachPairs, makeRoomForPairs, Pairs } from './pairs';
import { relabelLevels, relabelPaths } from './relabel';
import { BLOCK_BYTES, ShiftTree, Variant } from './shift-tree';
import { attachTags, detachTags, makeRoomForTags, renewLevels, renewPaths } from './tags';

/** A whole cache line, so that the leaves after it are aligned. */
const HEADER_BYTES: u32 = 64;

/** Draws what the randomized variants share between trees. No such tree may be alive. */
export function seedTrees(low: u32, high: u32): void {
  seedRandom(low, high);
  drawBase();
  drawMultiplier();
}

/**
 * A tree of zeroed leaves, to be filled and given to `init`. It takes all the memory that its
 * labels will need, so no later change can fail half way.
 */
export function create(variant: Variant, depth: u32, leafBytes: u32): ShiftTree {
  const leafCount = u32(1) << depth;
  let labelBytes = leafCount * 2 * sizeof<u64>();
  if (variant == Variant.Deterministic) {
    makeRoomForTags(leafCount);
    labelBytes = leafCount * sizeof<u32>();
  } else if (variant == Variant.LasVegas) {
    makeRoomForPairs(leafCount, leafBytes == BLOCK_BYTES);
    labelBytes = leafCount * 2 * sizeof<u32>();
  }
  // One spare block lets a range of bits end at the last leaf.
  const labelsOffset = HEADER_BYTES + leafCount * leafBytes + BLOCK_BYTES;
  const block = allocateZeroed(labelsOffset + labelBytes);
  const tree = changetype<ShiftTree>(block);
  tree.variant = variant;
  tree.depth = depth;
  tree.leafBytes = leafBytes;
  tree.leaves = block + HEADER_BYTES;
  tree.labels = block + labelsOffset;
  tree.bytes = labelsOffset + labelBytes;
  if (variant == Variant.Deterministic) attachTags(tree);
  else if (variant == Variant.LasVegas) attachPairs(tree);
  return tree;
}

export function destroy(tree: ShiftTree): void {
  if (tree.variant == Variant.Deterministic) detachTags(tree);
  else if (tree.variant == Variant.LasVegas) detachPairs(tree);
  release(changetype<usize>(tree), tree.bytes);
}

function relabelTop(tree: ShiftTree, levels: u32): void {
  if (tree.variant == Variant.Deterministic) renewLevels(tree, levels);
  else if (tree.variant == Variant.Hashed) relabelLevels<Hashes>(tree, levels);
  else relabelLevels<Pairs>(tree, levels);
}

/** Init, followed by a Shift by `delta`, on leaves that the caller has filled. */
export function init(tree: ShiftTree, delta: u32): void {
  tree.delta = delta;
  relabelTop(tree, tree.depth + 1);
}

/** The second half of Set, for a batch of leaves that the caller has written, in cyclic order. */
export function commit(tree: ShiftTree, leaves: List<u32>): void {
  if (tree.variant == Variant.Deterministic) renewPaths(tree, leaves);
  else if (tree.variant == Variant.Hashed) relabelPaths<Hashes>(tree, leaves);
  else relabelPaths<Pairs>(tree, leaves);
}

export function shift(tree: ShiftTree, offset: u32): void {
  const mask = tree.leafCount - 1;
  if (!(offset & mask)) return;
  tree.delta = (tree.delta + offset) & mask;
  // Subtrees of 2^j leaves move whole, so only the levels above them need new labels.
  relabelTop(tree, tree.depth - ctz(offset));
}

/** The range is not empty. The result lasts until the next Diff. */
export function diff(a: ShiftTree, b: ShiftTree, start: u32, end: u32): List<u32> {
  assert(a.variant == b.variant && a.depth == b.depth && start < end);
  if (a.variant == Variant.Deterministic) diffByTag(a, b, start, end);
  else if (a.variant == Variant.Hashed) diffByLabel<u64>(a, b, start, end);
  else diffByLabel<u32>(a, b, start, end);
  return differences;
}
