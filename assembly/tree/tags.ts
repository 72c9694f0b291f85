// The deterministic variant: a label is a tag in a union-find arena, and tags of one class stand
// for equal strings. The lowest levels have no tags; their leaves' contents are compared.
//
// A new tag is alone in its class, so it needs no slot until its first union: label 0 means such
// a tag. Deletion is lazy, as in Kaplan, Shafrir and Tarjan's union-find with deletions: when the
// arena is full, a sweep points every node at its root and frees all other slots. The arena has two
// slots for each node, so a sweep frees at least half of it, and that pays for the sweep.

import { ceilLog2 } from '../support/arithmetic';
import { allocate, release } from '../support/heap';
import { List } from '../support/list';
import { count, Counter } from '../support/probe';
import { nodeAt, ShiftTree } from './shift-tree';

/** Comparing all the leaves below a node this low is quicker than deciding which to skip. */
export const DIRECT_HEIGHT: u32 = 4;

const NEW_TAG: u32 = 0;
/** A slot holds its parent, or the next free slot, or else this flag and the root's rank. */
const ROOT: u32 = 1 << 31;
/** Marks a root that some node still uses, during a sweep. */
const IN_USE: u32 = ROOT | (1 << 30);

let arena: usize = 0;
let capacity: u32 = 0;
let highestTag: u32 = 0;
let freeTag: u32 = 0;
let nodeCount: u32 = 0;
let trees: ShiftTree | null = null;

function slot(tag: u32): usize {
  return arena + tag * 4;
}

export function makeRoomForTags(leafCount: u32): void {
  const needed = u32(2) << ceilLog2(nodeCount + leafCount);
  if (needed <= capacity) return;
  const larger = allocate(u64(needed) * 4);
  if (arena) memory.copy(larger, arena, (highestTag + 1) * 4);
  release(arena, u64(capacity) * 4);
  arena = larger;
  capacity = needed;
}

/** After the heap has been emptied, with no tree alive. */
export function forgetTags(): void {
  arena = capacity = 0;
}

export function attachTags(tree: ShiftTree): void {
  const first = trees;
  if (first) first.previous = tree;
  tree.next = first;
  trees = tree;
  nodeCount += tree.leafCount;
}

export function detachTags(tree: ShiftTree): void {
  const previous = tree.previous;
  const next = tree.next;
  if (previous) previous.next = next;
  else trees = next;
  if (next) next.previous = previous;
  nodeCount -= tree.leafCount;
  if (!nodeCount) highestTag = freeTag = 0;
}

/** The root of the tag at `label`, which is left pointing at it. Splits the path on the way. */
function find(label: usize): u32 {
  let tag = load<u32>(label);
  if (tag == NEW_TAG) return NEW_TAG;
  let link = label;
  for (let above = load<u32>(slot(tag)); above < ROOT; above = load<u32>(slot(tag))) {
    count(Counter.ArenaSteps);
    store<u32>(link, above);
    link = slot(tag);
    tag = above;
    store<u32>(label, tag);
  }
  return tag;
}

function sweep(): void {
  count(Counter.ArenaSteps, nodeCount + highestTag);
  let tree = trees;
  while (tree) {
    for (let node: u32 = 1; node < tree.leafCount; node++) {
      const root = find(tree.labels + node * 4);
      if (root != NEW_TAG) store<u32>(slot(root), IN_USE);
    }
    tree = tree.next;
  }
  for (let tag = highestTag; tag > 0; tag--) {
    if (load<u32>(slot(tag)) == IN_USE) {
      store<u32>(slot(tag), ROOT);
    } else {
      store<u32>(slot(tag), freeTag);
      freeTag = tag;
    }
  }
}

function newClass(): u32 {
  if (!freeTag && highestTag + 1 == capacity) sweep();
  let tag = freeTag;
  if (tag) freeTag = load<u32>(slot(tag));
  else tag = ++highestTag;
  assert(tag < capacity);
  store<u32>(slot(tag), ROOT);
  return tag;
}

/** Whether the nodes with these labels are known to hold equal strings. */
export function equivalent(a: usize, b: usize): bool {
  if (load<u32>(a) == NEW_TAG || load<u32>(b) == NEW_TAG) return false;
  return load<u32>(a) == load<u32>(b) || find(a) == find(b);
}

export function union(a: usize, b: usize): void {
  let root = find(a);
  const other = find(b);
  if (root == NEW_TAG) {
    root = other == NEW_TAG ? newClass() : other;
  } else if (other != NEW_TAG && other != root) {
    const rank = load<u32>(slot(root));
    const otherRank = load<u32>(slot(other));
    if (rank < otherRank) {
      store<u32>(slot(root), other);
      root = other;
    } else {
      store<u32>(slot(other), root);
      if (rank == otherRank) store<u32>(slot(root), rank + 1);
    }
  }
  store<u32>(a, root);
  store<u32>(b, root);
}

/** DeleteTag and NewTag for every tagged node on the top `levels` levels. */
export function renewLevels(tree: ShiftTree, levels: u32): void {
  const nodes = u32(1) << min(levels, tree.depth + 1 - min(DIRECT_HEIGHT, tree.depth));
  count(Counter.Updates, nodes - 1);
  memory.fill(tree.labels, u8(NEW_TAG), min(nodes, tree.leafCount) * 4);
}

/**
 * The same for the ancestors of these leaves. Diff unites two nodes only after their children, so all
 * nodes above one with a new tag have new tags too, and the climb stops there.
 */
export function renewPaths(tree: ShiftTree, leaves: List<u32>): void {
  const labels = tree.labels;
  const delta = tree.delta;
  const leafCount = tree.leafCount;
  const lowest = max<u32>(min(DIRECT_HEIGHT, tree.depth), 1);
  count(Counter.Updates, leaves.length);
  for (let at = leaves.data, end = leaves.end; at < end; at += 4) {
    const position = (load<u32>(at) + delta) & (leafCount - 1);
    for (let height = lowest; leafCount >> height; height++) {
      const label = labels + nodeAt(position >> height, delta >> height, leafCount >> height) * 4;
      if (load<u32>(label) == NEW_TAG) break;
      count(Counter.Updates);
      store<u32>(label, NEW_TAG);
    }
  }
}
