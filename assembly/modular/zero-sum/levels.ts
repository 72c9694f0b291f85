// Erdős–Ginzburg–Ziv: of any 2n - 1 integers, some n add up to a multiple of n. For n = p·q with p
// prime, groups of p with a sum divisible by p are split off while 2p - 1 integers are left. That
// makes 2q - 1 groups, whose sums over p are the integers for q.
//
// Equal copies stay together throughout, so a compact input is never expanded.

import { smallestFactor } from '../../support/arithmetic';
import { List } from '../../support/list';
import { keyed } from '../../support/sort';
import { addLink, addNode, links, Node, nodes } from './nodes';
import { candidates, takeGroup, taken } from './prime-group';

let size: u32 = 0;
let missing: u32 = 0;

/** Splits one group off the candidates, which have at least `prime * 2 - 1` copies. */
function splitGroup(prime: u32, rest: u32): void {
  takeGroup(prime);
  let sum: u64 = 0;
  let kept: u32 = 0;
  for (let position: u32 = 0; position < candidates.length; position++) {
    const entry = candidates.at(position);
    const node = nodes.at(u32(entry));
    const copies = taken.at(position);
    if (copies) addLink(u32(entry), copies);
    sum += u64(node.value) * copies;
    node.copies -= copies;
    candidates.set(kept, entry);
    kept += u32(node.copies > 0);
  }
  candidates.length = kept;
  addNode(u32(sum / prime) % rest, 1);
}

/** Makes at least `rest * 2 - 1` groups from the nodes from `first` on. */
function groupLevel(first: u32, prime: u32, rest: u32): void {
  const end = nodes.length;
  let candidateCopies: u64 = 0;
  candidates.reset(min(end - first, prime * 2 - 1));
  for (let index = first; index < end; index++) {
    const value = nodes.at(index).value;
    const copies = nodes.at(index).copies;
    if (copies >= prime) {
      nodes.at(index).copies = copies % prime;
      addLink(index, prime);
      addNode(value % rest, copies / prime);
    }
    if (!nodes.at(index).copies) continue;
    candidates.push(keyed(value % prime, index));
    candidateCopies += nodes.at(index).copies;
    if (candidateCopies < prime * 2 - 1) continue;
    splitGroup(prime, rest);
    candidateCopies -= prime;
  }
}

/** `expected` is the number of entries, or 0 if that is not known. */
export function beginZeroSum(n: u32, expected: u32): void {
  size = n;
  missing = n * 2 - 1;
  // Room for a plain list, since growing would hold two copies. The levels shrink geometrically.
  const entries = min(expected, missing);
  const prime = smallestFactor(n);
  const room = entries + entries / max(prime - 1, 1);
  nodes.reset(room);
  links.reset(prime == n ? min(entries, n) : room);
}

/** Takes the next entry. Copies beyond the first 2n - 1 of the input are left out. */
export function offerZeroSum(value: u32, copies: u32): void {
  addNode(value % size, min(missing, copies));
  missing -= min(missing, copies);
}

export function missingForZeroSum(): u32 {
  return missing;
}

/** Returns the first entries of the input, each with the copies that the answer takes. */
export function finishZeroSum(): List<Node> {
  const entries = nodes.length;
  let first: u32 = 0;
  for (let rest = size; rest > 1;) {
    const prime = smallestFactor(rest);
    rest /= prime;
    const next = nodes.length;
    groupLevel(first, prime, rest);
    first = next;
  }
  // One copy of the last node is the answer. Groups come after their members, so go backwards.
  for (let i: u32 = 0; i < nodes.length; i++) nodes.at(i).copies = 0;
  nodes.at(nodes.length - 1).copies = 1;
  for (let i = links.length; i > 0; i--) {
    const link = links.at(i - 1);
    nodes.at(link.member).copies += nodes.at(link.group).copies * link.copies;
  }
  nodes.length = entries;
  return nodes;
}
