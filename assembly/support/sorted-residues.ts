// Ascending lists of distinct residues. `T` is u32 or u64, and twice the modulus fits in it.

import { List } from './list';

/** The address of the first element that is at least `bound`, or the list's end. */
export function firstAtLeast<T extends number>(list: List<T>, bound: T): usize {
  let low = list.data;
  for (let length = list.length; length;) {
    const half = length >> 1;
    const below = load<T>(low + half * sizeof<T>()) < bound;
    low += select<usize>((half + 1) * sizeof<T>(), 0, below);
    length = select(length - half - 1, half, below);
  }
  return low;
}

/** Writes the residues of `from`, and the same plus x, to `to`, which has room for them. */
export function mergeMoved<T extends number>(from: List<T>, to: List<T>, x: T, modulus: T): void {
  const end = from.end;
  const cut = firstAtLeast<T>(from, (modulus - x) as T);
  let out = to.data;
  let plain = from.data;
  store<i64>(end, -1);
  // The residues that wrap around come first.
  for (let part = 0; part < 2; part++) {
    const wrapping = part == 0;
    const offset = wrapping ? x - modulus : x;
    const stop = wrapping ? end : cut;
    for (let moved = wrapping ? cut : from.data; moved < stop; out += sizeof<T>()) {
      const a = load<T>(plain);
      const b = load<T>(moved) + offset;
      store<T>(out, min(a, b));
      plain += usize(a <= b) << alignof<T>();
      moved += usize(b <= a) << alignof<T>();
    }
  }
  for (let at: usize = 0; at < end - plain; at += 16) v128.store(out + at, v128.load(plain + at));
  to.endAt(out + (end - plain));
}
