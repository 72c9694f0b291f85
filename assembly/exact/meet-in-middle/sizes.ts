// The sizes of the sums of each half, and a segment tree over them. A key asks the other half's tree
// about all the sizes that would make a match with its own, in logarithmic time.
//
// A half counts its sizes in units of its smallest operand. Sizes that the bounds cannot tell apart share
// the last leaf, so where sizes do not matter a tree is one node. A tree has no levels above one of a few
// dozen nodes, which is read in a row. So for single items it has only leaves.

import { toIndex } from '../../support/arithmetic';
import { Goal } from '../../support/contract';
import { clear } from '../../support/fill';
import { LIST, List } from '../../support/list';
import { problem } from '../problem/problem';
import { operands } from './operands';

export const NODE_BYTES: u32 = 16;
/** The top level has up to 2 to this power nodes. */
const TOP_BITS = 6;

@final
@unmanaged
export class Half {
  /** The logarithm of its unit. */
  shift: i64;
  lastLeaf: i64;
  /** A multiple of the leaves under a top node. Leaves begin at this node, and node n is above 2n. */
  firstLeaf: u32;
  tree: usize;

  @inline nodeAt(node: u32): usize {
    return this.tree + node * NODE_BYTES;
  }

  /** The node of a leaf. */
  @inline leaf(units: i64): u32 {
    return this.firstLeaf + u32(min(units, this.lastLeaf));
  }
}

/** Of a match, without the fixed copies of the part. */
@final
@unmanaged
class Bounds {
  least: i64;
  most: i64;
}

@final
@unmanaged
class Trees {
  /** The levels above the leaves. */
  height: u32;
  /** Only the closest total can lie below the aim, where a right key looks back at the left ones. */
  hasLeft: bool;
}

export const bounds = changetype<Bounds>(memory.data(offsetof<Bounds>(), 8));
/** Only this file writes these three. */
export const trees = changetype<Trees>(memory.data(offsetof<Trees>(), 8));
export const left = changetype<Half>(memory.data(offsetof<Half>(), 8));
export const right = changetype<Half>(memory.data(offsetof<Half>(), 8));
const nodes = changetype<List<u8>>(memory.data(LIST));

export function sizesMatter(): bool {
  return problem.sized || problem.goal == Goal.Smallest;
}

export function halfOf(list: u32): Half {
  return list < 2 ? left : right;
}

function measure(half: Half): void {
  let copies: i64 = 0;
  half.shift = 0;
  for (let i: u32 = 0; i < operands.length; i++) {
    const operand = operands.at(i);
    if (halfOf(operand.list) != half) continue;
    copies += operand.copies * (operand.choices - 1);
    half.shift = ctz(operand.copies);
  }
  // Without an upper bound that binds, the sizes from the lower one up are all alike.
  const isCapped = problem.capped || problem.goal == Goal.Smallest;
  const last = isCapped ? bounds.most >> half.shift : -(-bounds.least >> half.shift);
  half.lastLeaf = max<i64>(min(last, copies >> half.shift), 0);
}

/** Once the operands are dealt, and the bounds are set. */
export function measureHalves(): void {
  measure(left);
  measure(right);
  const isClosest = problem.goal == Goal.Closest;
  const most = max(right.lastLeaf, isClosest ? left.lastLeaf : 0);
  trees.height = max(64 - i32(clz(most)) - TOP_BITS, 0);
  // A small tree is quicker to keep than a branch that cannot be predicted.
  trees.hasLeft = isClosest || !(left.lastLeaf >> TOP_BITS);
}

function leavesOf(half: Half): f64 {
  return f64(((half.lastLeaf >> trees.height) + 1) << trees.height);
}

export function treeNodes(): f64 {
  return (leavesOf(right) + (trees.hasLeft ? leavesOf(left) : 0)) * 2;
}

export function clearTrees(): void {
  const bytes = toIndex(treeNodes() * NODE_BYTES);
  right.firstLeaf = u32(leavesOf(right));
  left.firstLeaf = u32(leavesOf(left));
  right.tree = nodes.reset(bytes);
  left.tree = right.nodeAt(right.firstLeaf * 2);
  clear(right.tree, bytes);
}

/** The first leaf of a half whose sizes reach the lower bound with `size`. It may be past the last. */
export function firstPartner(half: Half, size: i64): u32 {
  const units = -(min<i64>(size - bounds.least, 0) >> half.shift);
  return half.leaf(units) + u32(units > half.lastLeaf);
}

/** The leaf after the last one whose sizes keep the upper bound with `size`. */
export function endOfPartners(half: Half, size: i64): u32 {
  return size > bounds.most ? 0 : half.leaf((bounds.most - size) >> half.shift) + 1;
}
