// The items as weights that are taken whole or not at all, for one exact total of any size. The
// totals are counted from an end, so every weight is positive.

import { Outcome } from '../../support/contract';
import { LIST, List } from '../../support/list';
import { addKeyed, Keyed, setKeyed, sortKeyed } from '../../support/sort';
import { take } from '../problem/answer';
import { Item, items, problem } from '../problem/problem';
import { picked, useField, useKeys, weightAt } from './weights';

/**
 * The key is the weight, and the payload the index of its item. If every item has one copy, this stays
 * empty until the weights are sorted, and the items' values serve as them.
 */
export const bundles = changetype<List<Keyed>>(memory.data(LIST));

/** One bundle for each item, of a single copy. */
function bundleFirstCopies(): void {
  bundles.reset(items.length);
  bundles.length = items.length;
  for (let i: u32 = 0; i < items.length; i++) setKeyed(bundles, i, items.at(i).value, i);
}

/** The other copies of each item follow in bundles of 2, 4, 8, …, and one of what is left. */
function bundleOtherCopies(): void {
  for (let i: u32 = 0; i < items.length; i++) {
    const item = items.at(i);
    for (let left = item.copies - 1, copies: i64 = 2; left; copies *= 2) {
      copies = min(copies, left);
      left -= copies;
      addKeyed(bundles, item.value * copies, i);
    }
  }
}

/** Sets `weights`. Returns false if the problem is not of this kind. */
export function useItemWeights(): bool {
  if (problem.modulus || problem.sized) return false;
  bundles.length = 0;
  if (problem.copies > i64(items.length)) {
    bundleFirstCopies();
    bundleOtherCopies();
    useKeys(bundles);
  } else {
    useField(items, offsetof<Item>('value'));
  }
  return true;
}

/** In ascending order. */
export function sortWeights(): void {
  if (!bundles.length) bundleFirstCopies();
  sortKeyed(bundles);
  useKeys(bundles);
}

/** Takes the copies that the picked weights stand for, which answers the question. */
export function takePicked(): Outcome {
  for (let i: u32 = 0; i < picked.length; i++) {
    const index = picked.at(i);
    const item = items.at(bundles.length ? u32(bundles.at(index).payload) : index);
    const weight = i64(inline.always(weightAt(index)));
    const copies = weight == item.value ? 1 : weight / item.value;
    inline.always(take(item, copies));
  }
  return Outcome.Answered;
}
