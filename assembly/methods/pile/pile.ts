// The items as weights that are taken whole or not at all, for one exact total of any size. The
// totals are counted from an end, so every weight is positive.

import { take } from '../../problem/answer';
import { Item, items, problem } from '../../problem/problem';
import { LIST, List } from '../../support/list';
import { addKeyed, Keyed } from '../../support/sort';

/** The key is the weight, and the payload its item. Others may reorder them. */
export const pile = changetype<List<Keyed>>(memory.data(LIST));

/** Bundles the copies of each item by 1, 2, 4, … Returns false if the problem is not of this kind. */
export function makePile(): bool {
  if (problem.period || problem.sized) return false;
  let out = pile.reset(items.length);
  for (let i: u32 = 0, at = items.data, end = items.end; at < end; at += offsetof<Item>()) {
    changetype<Keyed>(out).key = changetype<Item>(at).value;
    changetype<Keyed>(out).payload = i++;
    out += offsetof<Keyed>();
  }
  pile.length = items.length;
  for (let i: u32 = 0; i < items.length && problem.copies > i64(items.length); i++) {
    const item = items.at(i);
    for (let left = item.copies - 1, copies: i64 = 2; left; copies *= 2) {
      copies = min(copies, left);
      left -= copies;
      addKeyed(pile, item.value * copies, i);
    }
  }
  return true;
}

export function weightAt(index: u32): u64 {
  return pile.at(index).key;
}

export function choose(index: u32): void {
  const item = items.at(u32(pile.at(index).payload));
  const weight = i64(inline.always(weightAt(index)));
  const copies = weight == item.value ? 1 : weight / item.value;
  inline.always(take(item, copies));
}
