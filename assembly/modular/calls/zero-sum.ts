// A call of `zeroSumSubset`: `beginZeroSum`, `feedZeroSum` until it has enough, `finishZeroSum`.

import { missingForZeroSum, offerZeroSum } from '../zero-sum/levels';
import { copiesAt, valueAt } from './chunk';

export { beginZeroSum, finishZeroSum, missingForZeroSum } from '../zero-sum/levels';

/** Takes the chunk's first `length` entries. Returns whether 2n - 1 integers have come. */
export function feedZeroSum(length: u32, counted: bool): bool {
  for (let i: u32 = 0; i < length && missingForZeroSum(); i++) {
    offerZeroSum(valueAt(i), copiesAt(i, counted));
  }
  return missingForZeroSum() == 0;
}
