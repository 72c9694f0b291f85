// How `auto` holds the sums so far: in which form, and in how small a ring.
//
// All sums are multiples of `stride`, and the set repeats every `period`. So its three forms
// work modulo `ring = period / stride`, on residues divided by the stride.

export enum Form {
  Members,
  Dense,
  Runs,
}

@final
@unmanaged
export class State {
  /** How the set is held. */
  form: Form;
  /** In the dense form: the member list holds the set too, in any order. */
  listed: bool;
  period: u32;
  stride: u32;
  ring: u32;
  /** The total of the items so far, in the ring. */
  total: u32;
  /** Whether S = total - S, as holds for every set that has grown from {0}. */
  mirrored: bool;
  /** Every member is below this. It stays under `ring` while the items are small. */
  extent: u32;
  /** In the form of runs, their direction. */
  direction: u32;
}

export const state = changetype<State>(memory.data(offsetof<State>()));

export function extentAfter(x: u32): u32 {
  return min(state.extent + x, state.ring);
}
