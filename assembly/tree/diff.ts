// Diff: the positions in [start, end) at which two trees of one shape and variant differ.

import { LIST, List } from '../support/list';
import { count, Counter } from '../support/probe';
import { BLOCK_BYTES, nodeAt, sameBlock, ShiftTree } from './shift-tree';
import { DIRECT_HEIGHT, equivalent, union } from './tags';

/** The result of the latest Diff, ascending. */
export const differences = changetype<List<u32>>(memory.data(LIST));
const candidates = changetype<List<u32>>(memory.data(LIST));

/**
 * For labels that are equal when the strings are. Breadth-first and without branches, so that the
 * loads of a level overlap.
 */
export function diffByLabel<Label>(a: ShiftTree, b: ShiftTree, start: u32, end: u32): void {
  const labelsA = a.labels;
  const labelsB = b.labels;
  differences.length = 0;
  differences.push(0);
  for (let level: u32 = 0; level <= a.depth && differences.length; level++) {
    candidates.swap(differences);
    const width = u32(1) << level;
    const rotationA = a.rotation(level);
    const rotationB = b.rotation(level);
    const first = start >> (a.depth - level);
    const span = ((end - 1) >> (a.depth - level)) - first;
    const stop = candidates.end;
    let found = differences.reset(candidates.length * 2);
    count(Counter.Comparisons, candidates.length * 2);
    for (let at = candidates.data; at < stop; at += 4) {
      for (let side: u32 = 0; side < 2; side++) {
        const position = load<u32>(at) * 2 + side;
        const labelA = load<Label>(labelsA + nodeAt(position, rotationA, width) * sizeof<Label>());
        const labelB = load<Label>(labelsB + nodeAt(position, rotationB, width) * sizeof<Label>());
        store<u32>(found, position);
        found += (usize(labelA != labelB) & usize(position - first <= span)) << 2;
      }
    }
    differences.endAt(found);
  }
}

let rangeStart: u32 = 0;
let rangeEnd: u32 = 0;

/** Compares the leaves in [first, end) without branches. */
function compareLeaves(a: ShiftTree, b: ShiftTree, first: u32, end: u32): void {
  count(Counter.Comparisons, end - first);
  differences.reserve(end - first);
  const mask = a.leafCount - 1;
  const leafBytes = a.leafBytes;
  let found = differences.end;
  for (
    let position = max(first, rangeStart), stop = min(end, rangeEnd);
    position < stop;
    position++
  ) {
    const contentA = a.leaves + ((position - a.delta) & mask) * leafBytes;
    const contentB = b.leaves + ((position - b.delta) & mask) * leafBytes;
    const same =
      leafBytes == BLOCK_BYTES
        ? sameBlock(contentA, contentB)
        : load<u32>(contentA) == load<u32>(contentB);
    store<u32>(found, position);
    found += usize(!same) << 2;
  }
  differences.endAt(found);
}

/** Searches below the inner nodes that are `height` above the leaves and begin at leaf `first`. */
function findDifferences(a: ShiftTree, b: ShiftTree, height: u32, first: u32): void {
  count(Counter.Comparisons);
  const end = first + (1 << height);
  if (first >= rangeEnd || end <= rangeStart) return;
  const width = a.leafCount >> height;
  const labelA = a.labels + nodeAt(first >> height, a.delta >> height, width) * 4;
  const labelB = b.labels + nodeAt(first >> height, b.delta >> height, width) * 4;
  if (inline.always(equivalent(labelA, labelB))) return;
  const known = differences.length;
  if (height <= DIRECT_HEIGHT) {
    inline.always(compareLeaves(a, b, first, end));
  } else {
    findDifferences(a, b, height - 1, first);
    findDifferences(a, b, height - 1, (first + end) >> 1);
  }
  if (differences.length == known && first >= rangeStart && end <= rangeEnd) union(labelA, labelB);
}

/**
 * For tags. Depth-first: the paper pays for a needless descent with the union that ends it, and
 * that union has to come before the next pair of the same two classes is compared.
 */
export function diffByTag(a: ShiftTree, b: ShiftTree, start: u32, end: u32): void {
  rangeStart = start;
  rangeEnd = end;
  differences.length = 0;
  if (a.depth) findDifferences(a, b, a.depth, 0);
  else compareLeaves(a, b, 0, 1);
}
