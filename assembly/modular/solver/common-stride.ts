// Finds a subgroup that holds most of a batch. Taking its items first keeps the ring small, and
// once they fill the subgroup the rest only count modulo its index.

import { gcd, smallestFactor } from '../../support/arithmetic';

/** The gcd of this many items is rarely a multiple of what most items share. */
const ITEMS_PER_GUESS: u32 = 4;
const GUESSES: u32 = 4;
const ITEMS_CHECKED: u32 = 64;

/**
 * A proper divisor of `stride` that divides three values in four, or 1. The values lie `gap` bytes
 * apart.
 */
export function commonStride(values: usize, gap: u32, length: u32, stride: u32): u32 {
  // Among few values, the gcds cost less than a first search for factors.
  if (length >= ITEMS_CHECKED && smallestFactor(stride) == stride) return 1;
  const checked = min(length, ITEMS_CHECKED);
  let best: u32 = 1;
  for (
    let first: u32 = 0;
    first < min(checked, GUESSES * ITEMS_PER_GUESS);
    first += ITEMS_PER_GUESS
  ) {
    let guess = stride;
    for (let i = first; i < min(checked, first + ITEMS_PER_GUESS) && guess > best; i++) {
      guess = gcd(load<u32>(values + i * gap), guess);
    }
    if (guess <= best || guess == stride) continue;
    let multiples: u32 = 0;
    for (let i: u32 = 0; i < checked; i++) {
      multiples += u32(load<u32>(values + i * gap) % guess == 0);
    }
    if (multiples * 4 >= checked * 3) best = guess;
  }
  return best;
}
