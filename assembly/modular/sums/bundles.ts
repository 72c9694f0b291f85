// A bundle is several copies of one item, which one step adds at once. Bundles of 1, 2, 4, … copies
// and a remainder reach the same sums as the copies one by one.

import { multiplyModulo } from '../../support/arithmetic';
import { List } from '../../support/list';

@unmanaged
export class Bundle {
  /** The item's value times `copies`, reduced. */
  x: u32;
  copies: u32;
  item: u32;
  /** In the log, a period that the sums are known to have after this bundle, or 0. */
  period: u32;
}

export function appendBundle(bundles: List<Bundle>, x: u32, copies: u32, item: u32): void {
  const bundle = bundles.add();
  bundle.x = x;
  bundle.copies = copies;
  bundle.item = item;
  bundle.period = 0;
}

export function appendBundles(
  bundles: List<Bundle>,
  value: u32,
  copies: u32,
  item: u32,
  modulus: u32,
): void {
  appendBundle(bundles, value, 1, item);
  for (let left = copies - 1, size: u32 = 2; left; size *= 2) {
    size = min(size, left);
    left -= size;
    appendBundle(bundles, multiplyModulo(value, size, modulus), size, item);
  }
}
