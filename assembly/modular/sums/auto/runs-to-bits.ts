// Writes a set that is held as runs back into the bitset.

import { addModulo, floorLog2, multiplyModulo } from '../../../support/arithmetic';
import { fillRange, setBit } from '../../../support/bits';
import { residueAt } from './axis';
import { BIT_COST, denseCost } from './costs';
import * as dense from './dense';
import { bitset } from './dense';
import { bounds, memberCount } from './runs';
import { state } from './state';

/** Covers the run with stretches of 2^level places, and sets the first bit of each. */
function seed(start: u32, end: u32, level: u32, leap: u32): void {
  const bits = bitset.bits;
  const ring = state.ring;
  let residue = residueAt(start);
  for (let left = (end - start - 1) >> level; left; left--) {
    setBit(bits, residue);
    residue = addModulo(residue, leap, ring);
  }
  setBit(bits, residueAt(end - (1 << level)));
}

/**
 * Writes the set into the bitset. At level j a set bit stands for 2^j places, and one dense step
 * takes every bit to the level below, so only a few bits are ever set one by one.
 */
export function writeRunsAsBits(): void {
  dense.truncate(0);
  dense.use(state.extent);
  if (state.direction == 1) {
    for (let i: u32 = 0; i < bounds.length; i += 2) {
      fillRange(bitset.bits, bounds.at(i), bounds.at(i + 1));
    }
    return;
  }
  const top = floorLog2((memberCount() / (denseCost(state.extent) / (BIT_COST * 2))) | 1);
  let seeded = false;
  for (let level = top + 1; level-- > 0;) {
    const leap = multiplyModulo(state.direction, 1 << level, state.ring);
    if (seeded) dense.add(leap);
    for (let i: u32 = 0; i < bounds.length; i += 2) {
      if (min(top, floorLog2(bounds.at(i + 1) - bounds.at(i))) != level) continue;
      seed(bounds.at(i), bounds.at(i + 1), level, leap);
      seeded = true;
    }
  }
}
