// Results and sets as typed arrays, for the way between threads. A plain array takes some twenty times as
// long to post, which can be more than it took to find.

import { copyData, type Residues } from '../sets/residues.js';
import { allocate } from '../support/memory.js';
import type { Integer, Match, Subset } from '../types.js';
import { takeArray } from './spares.js';

export interface PackedSubsets {
  /** For each subset its number of entries, and then the index and the count of each. */
  numbers: Float64Array;
  /** Empty unless the subsets are matches. */
  totals: Integer[];
}

export function packSubsets(subsets: (Subset | Match)[]): PackedSubsets {
  const length = subsets.reduce((sum, { indices }) => sum + 1 + 2 * indices.length, 0);
  const numbers = allocate(Float64Array, length);
  const totals: Integer[] = [];
  let at = 0;
  for (const subset of subsets) {
    const { indices, counts } = subset;
    numbers[at++] = indices.length;
    for (let entry = 0; entry < indices.length; entry++) {
      numbers[at++] = indices[entry];
      numbers[at++] = counts[entry];
    }
    if ('total' in subset) totals.push(subset.total);
  }
  return { numbers, totals };
}

export function unpackSubsets({ numbers, totals }: PackedSubsets): (Subset | Match)[] {
  const subsets: (Subset | Match)[] = [];
  for (let at = 0; at < numbers.length;) {
    const length = numbers[at++];
    const indices = new Array<number>(length);
    const counts = new Array<number>(length);
    for (let entry = 0; entry < length; entry++) {
      indices[entry] = numbers[at++];
      counts[entry] = numbers[at++];
    }
    const total = totals.at(subsets.length);
    subsets.push(total === undefined ? { indices, counts } : { indices, counts, total });
  }
  return subsets;
}

/** A copy that has a typed array to itself. */
export function packResidues(residues: Residues): Residues {
  const data = takeArray(Uint32Array, residues.length);
  copyData(residues, data, 0);
  return { ...residues, data, start: 0 };
}
