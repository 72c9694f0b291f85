// The integers of a zero-sum search: the entries of the input, then groups made of earlier nodes.

import { LIST, List } from '../../support/list';

@unmanaged
export class Node {
  value: u32;
  /** Copies not yet in a group. At the end, copies in the answer. */
  copies: u32;
}

/** Each copy of `group` holds `copies` copies of `member`. */
@unmanaged
class Link {
  group: u32;
  member: u32;
  copies: u32;
}

export const nodes = changetype<List<Node>>(memory.data(LIST));
export const links = changetype<List<Link>>(memory.data(LIST));

export function addNode(value: u32, copies: u32): void {
  const node = nodes.add();
  node.value = value;
  node.copies = copies;
}

/** Puts copies of `member` into the node that is added next. */
export function addLink(member: u32, copies: u32): void {
  const link = links.add();
  link.group = nodes.length;
  link.member = member;
  link.copies = copies;
}
