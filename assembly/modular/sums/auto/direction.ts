// Looks for a direction with fewer runs than any item offers.
//
// The runs along a + b are at most those along a and b together, so their number behaves like a
// length, and Euclid's algorithm shortens a pair of directions. Given 2,000·u and 2,001·u, it finds u.

import { gcd, subtractModulo } from '../../../support/arithmetic';
import * as runs from './runs';
import { state } from './state';

export function runsAlong(direction: u32): u32 {
  return direction ? runs.countNew(direction) + gcd(state.ring, direction) : u32.MAX_VALUE;
}

/**
 * Combines the present direction with `other`. Each of the `trials` costs one step on runs.
 * Returns the best direction if it has fewer than `limit` runs, or else 0.
 */
export function shorten(other: u32, otherRuns: u32, trials: u32, limit: u32): u32 {
  let best = state.direction;
  let bestRuns = runs.runCount();
  for (let failures: u32 = 0; ; trials--) {
    if (otherRuns < bestRuns) {
      const longer = best;
      const longerRuns = bestRuns;
      best = other;
      bestRuns = otherRuns;
      other = longer;
      otherRuns = longerRuns;
    }
    if (!trials || failures == 2) break;
    const candidate = subtractModulo(other, best, state.ring);
    const candidateRuns = runsAlong(candidate);
    if (candidateRuns < otherRuns) {
      other = candidate;
      otherRuns = candidateRuns;
      failures = 0;
    } else {
      // A direction and its opposite have the same runs, so try the sum next.
      best = state.ring - best;
      failures++;
    }
  }
  return bestRuns < limit ? min(best, state.ring - best) : 0;
}
