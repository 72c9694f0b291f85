// The Las Vegas variant: a label is the interned pair of the children's labels, so two nodes of a
// level have equal labels exactly when they have equal strings.
//
// A pair holds no reference to its children. A child's id is only reclaimed when the child changes,
// and then the parent is relabelled before the next Diff.

import { InternTable } from './intern-table';
import { ShiftTree } from './shift-tree';

const pairs = changetype<InternTable<u64>>(memory.data(offsetof<InternTable<u64>>()));
const blocks = changetype<InternTable<v128>>(memory.data(offsetof<InternTable<v128>>()));
const pair = memory.data(sizeof<u64>());

export function makeRoomForPairs(leafCount: u32, packed: bool): void {
  pairs.makeRoom(leafCount - 1);
  if (packed) blocks.makeRoom(leafCount);
}

/** After the heap has been emptied, with no tree alive. */
export function forgetPairs(): void {
  memory.fill(changetype<usize>(pairs), 0, offsetof<InternTable<u64>>());
  memory.fill(changetype<usize>(blocks), 0, offsetof<InternTable<v128>>());
}

export function attachPairs(tree: ShiftTree): void {
  pairs.reserved += tree.leafCount - 1;
  if (tree.packed) blocks.reserved += tree.leafCount;
}

export function detachPairs(tree: ShiftTree): void {
  const leafCount = tree.leafCount;
  for (let node: u32 = 1; node < leafCount; node++) pairs.drop(load<u32>(tree.labels + node * 4));
  pairs.reserved -= leafCount - 1;
  if (!tree.packed) return;
  for (let leaf = leafCount; leaf < leafCount * 2; leaf++) {
    blocks.drop(load<u32>(tree.labels + leaf * 4));
  }
  blocks.reserved -= leafCount;
}

@final
@unmanaged
export class Pairs {
  @inline labelLeaf(tree: ShiftTree, leaf: u32): void {
    const slot = tree.labels + leaf * 4;
    if (tree.packed) blocks.assign(slot, tree.contentOf(leaf));
    else store<u32>(slot, load<u32>(tree.contentOf(leaf)));
  }

  @inline weight(_tree: ShiftTree, _level: u32): u64 {
    return 0;
  }

  @inline update(labels: usize, node: u32, left: u32, right: u32, _weight: u64): void {
    store<u64>(pair, (u64(load<u32>(labels + right * 4)) << 32) | load<u32>(labels + left * 4));
    pairs.assign(labels + node * 4, pair);
  }
}
