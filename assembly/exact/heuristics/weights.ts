// The weights that the heuristics read, and those that one has picked. A weight is read where it lies, as
// a field of a record in a list, which spares a long list one pass. All heuristics share this state, so
// each calls `useField` or `useKeys` before it reads a weight.

import { LIST, List } from '../../support/list';
import { Keyed } from '../../support/sort';

@final
@unmanaged
class Weights {
  /** The address of the first weight, and the bytes from each to the next. */
  first: usize;
  stride: u32;
  length: u32;
}

/** Only `useField` writes this. */
export const weights = changetype<Weights>(memory.data(offsetof<Weights>()));
/** Indices of weights. They are a subset only after a heuristic has succeeded. */
export const picked = changetype<List<u32>>(memory.data(LIST));

/** The word at `fieldOffset` of each record is a weight, until the list next changes. */
export function useField<T>(list: List<T>, fieldOffset: usize): void {
  weights.first = list.data + fieldOffset;
  weights.stride = u32(offsetof<T>());
  weights.length = list.length;
}

export function useKeys(list: List<Keyed>): void {
  useField(list, offsetof<Keyed>('key'));
}

export function weightAt(index: u32): u64 {
  assert(index < weights.length);
  return load<u64>(weights.first + index * weights.stride);
}

export function pick(index: u32): void {
  picked.push(index);
}
