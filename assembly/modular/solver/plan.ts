// Decides which items of a batch go next, and in what order.

import { LIST, List } from '../../support/list';
import { keyed, sortByKey } from '../../support/sort';
import { appendBundles, Bundle } from '../sums/bundles';
import { orderKey, sums } from '../sums/sums';
import { items } from './batch';

export const bundles = changetype<List<Bundle>>(memory.data(LIST));
/** Indices in `bundles`, in the low halves. */
export const order = changetype<List<u64>>(memory.data(LIST));

/** Bundles every item of the batch, as they came, and leaves the batch as it is. */
export function bundleAll(): void {
  bundles.length = 0;
  for (let i: u32 = 0; i < items.length; i++) {
    const item = items.at(i);
    appendBundles(bundles, item.value, item.copies, item.id, sums.modulus);
  }
}

/** Moves the multiples of the stride from the batch to `bundles`, and orders them. */
export function plan(stride: u32): void {
  let waiting: u32 = 0;
  bundles.length = 0;
  for (let i: u32 = 0; i < items.length; i++) {
    const item = items.at(i);
    if (stride > 1 && item.value % stride) items.set(waiting++, item);
    else appendBundles(bundles, item.value, item.copies, item.id, sums.modulus);
  }
  items.length = waiting;
  order.reset(bundles.length);
  for (let i: u32 = 0; i < bundles.length; i++) order.push(keyed(orderKey(bundles.at(i).x), i));
  sortByKey(order, sums.modulus * 2 - 1);
}
