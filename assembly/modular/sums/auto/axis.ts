// Coordinates in which stepping by `state.direction` is counting up.
//
// The direction d splits the ring into gcd(d, ring) cosets, each a cycle. Residue c + k·d has the
// place c·(cycle + 1) + k. The unused place after each coset keeps runs of two cosets apart.

import { gcd, invertModulo, multiplyModulo } from '../../../support/arithmetic';
import { state } from './state';

@final
@unmanaged
class Axis {
  cosets: u32;
  cycle: u32;
  /** How far along its cycle adding `cosets` moves a residue. */
  unitMove: u32;
}

/** Only `setDirection` writes it. */
export const axis = changetype<Axis>(memory.data(offsetof<Axis>()));

export function setDirection(direction: u32): void {
  state.direction = direction;
  axis.cosets = gcd(state.ring, direction);
  axis.cycle = state.ring / axis.cosets;
  axis.unitMove = invertModulo(direction / axis.cosets, axis.cycle);
}

export function firstPlace(coset: u32): u32 {
  return coset * (axis.cycle + 1);
}

export function cosetOf(place: u32): u32 {
  return axis.cosets == 1 ? 0 : place / (axis.cycle + 1);
}

export function placeOf(residue: u32): u32 {
  if (axis.cosets == 1) return multiplyModulo(residue, axis.unitMove, axis.cycle);
  return (
    firstPlace(residue % axis.cosets) +
    multiplyModulo(residue / axis.cosets, axis.unitMove, axis.cycle)
  );
}

export function residueAt(place: u32): u32 {
  const coset = cosetOf(place);
  return coset + multiplyModulo(place - firstPlace(coset), state.direction, state.ring);
}
