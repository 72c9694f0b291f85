// Restores the labels after a change. `Labels` is Hashes or Pairs: each gets its own copy of
// these loops, so none of them makes an indirect call.

import { List } from '../support/list';
import { count, Counter } from '../support/probe';
import { child, parent, ShiftTree } from './shift-tree';

/** Relabels every node on the top `levels` levels. The leaves are level `depth`. */
export function relabelLevels<Labels>(tree: ShiftTree, levels: u32): void {
  const labelling = changetype<Labels>(0);
  const labels = tree.labels;
  count(Counter.Updates, (1 << levels) - 1);
  if (levels > tree.depth) {
    const leafCount = tree.leafCount;
    for (let leaf = leafCount; leaf < leafCount * 2; leaf++) labelling.labelLeaf(tree, leaf);
    levels--;
  }
  while (levels--) {
    const childWidth = u32(2) << levels;
    const skew = tree.skew(levels + 1);
    const weight = labelling.weight(tree, levels);
    for (let node = childWidth >> 1; node < childWidth; node++) {
      const left = child(node, 0, skew, childWidth);
      labelling.update(labels, node, left, child(node, 1, skew, childWidth), weight);
    }
  }
}

/**
 * Relabels the given leaves and their ancestors, level by level, using up the list. The leaves come
 * in cyclic order, so siblings are neighbours and a shared ancestor is relabelled once.
 */
export function relabelPaths<Labels>(tree: ShiftTree, dirty: List<u32>): void {
  const labelling = changetype<Labels>(0);
  const labels = tree.labels;
  const first = dirty.data;
  let end = dirty.end;
  count(Counter.Updates, dirty.length);
  for (let at = first; at < end; at += 4) labelling.labelLeaf(tree, load<u32>(at));
  for (let level = tree.depth; level > 0; level--) {
    const width = u32(1) << level;
    const skew = tree.skew(level);
    const weight = labelling.weight(tree, level - 1);
    let kept = first;
    let previous: u32 = 0;
    for (let at = first; at < end; at += 4) {
      const node = parent(load<u32>(at), skew, width);
      store<u32>(kept, node);
      kept += usize(node != previous) << 2;
      previous = node;
    }
    end = kept;
    count(Counter.Updates, u32(end - first) >> 2);
    for (let at = first; at < end; at += 4) {
      const node = load<u32>(at);
      const left = child(node, 0, skew, width);
      labelling.update(labels, node, left, child(node, 1, skew, width), weight);
    }
  }
}
