// The last two copies of a match, by two pointers that run towards each other over the sorted entries.

import { problem } from '../problem/problem';
import { entries, firstEntryAbove } from '../problem/sorted-entries';

/**
 * Drops entries from the end of the first `end`, while no two copies with the last of them as the greater
 * have a total in the range from `low`. Returns how many are left, or 0.
 */
export function skipToPair(low: i64, end: u32): u32 {
  if (!end) return 0;
  const width = u64(problem.width);
  for (let first = firstEntryAbove(low - entries.at(end - 1).value - 1, end); first < end;) {
    const excess = entries.at(first).value + entries.at(end - 1).value - low;
    if (u64(excess) <= width) return end;
    first += u32(excess < 0);
    end -= u32(excess >= 0);
  }
  return 0;
}

/** The ways to choose two copies of the first `end` entries, with a total below `bound`. */
export function countPairsBelow(bound: i64, end: u32): u64 {
  let pairs: u64 = 0;
  for (let first: u32 = 0; first < end;) {
    const entry = entries.at(first);
    const fits = entry.value + entries.at(end - 1).value < bound;
    // With the greatest it fits with each later entry, and with a second copy of itself.
    pairs += select<u32>(end - first - u32(entry.copies < 2), 0, fits);
    first += u32(fits);
    end -= u32(!fits);
  }
  return pairs;
}
