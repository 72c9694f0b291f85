// Entries as groups of bigints, in which equal values may be merged, and the way back to the entries.

import { abs, centred, keyOf, least, mapMetered, type Meter } from '../support/integers.js';
import { copiesAt, subsetOf, type BigSubset } from './big-subset.js';
import type { Question } from './question.js';

/** An entry, or several of one value. */
export interface Group {
  value: bigint;
  /** Those that are still free to choose, and those that the match takes. */
  copies: bigint;
  taken: bigint;
  /** Of its first entry in the input, and of the others. */
  position: number;
  others: number[] | undefined;
}

/**
 * In the order of the input. `mayMerge` tells from its copies whether an entry may share a group. Merging
 * ends once there are more than `mostMerged` groups, and reading once there are more than `mostRead`.
 */
export function readGroups(
  meter: Meter,
  { columns, modulus }: Question,
  mayMerge: (copies: bigint) => boolean,
  mostMerged: number,
  mostRead = Infinity,
): Group[] {
  const groups: Group[] = [];
  const known = new Map<number, Group>();
  for (
    let position = 0;
    position < columns.values.length && groups.length <= mostRead;
    position++
  ) {
    const given = BigInt(columns.values[position]);
    const value = modulus ? centred(given, modulus) : given;
    const copies = copiesAt(columns, position);
    const merges = groups.length <= mostMerged && mayMerge(copies);
    meter.spendOps(merges ? 3 : 1);
    const key = merges ? keyOf(value) : 0;
    const equal = merges ? known.get(key) : undefined;
    if (equal?.value === value) {
      equal.copies += copies;
      (equal.others ??= []).push(position);
    } else {
      const group = { value, copies, taken: 0n, position, others: undefined };
      groups.push(group);
      if (merges) known.set(key, group);
    }
  }
  return groups;
}

/** A sorted copy. Rounding never swaps two weights, so bigints are compared only where their doubles tie. */
export function heaviestFirst<T extends { value: bigint }>(meter: Meter, groups: T[]): T[] {
  const weights = mapMetered(meter, groups, ({ value }) => Math.abs(Number(value)));
  const order = [...weights.keys()].sort((a, b) => {
    const lead = weights[b] - weights[a];
    meter.spendOps(lead ? 1 / 4 : 1);
    return lead || (abs(groups[a].value) < abs(groups[b].value) ? 1 : -1);
  });
  return order.map((index) => groups[index]);
}

/** Takes the copies of each group from its earliest entries. */
export function subsetOfGroups(meter: Meter, { columns }: Question, groups: Group[]): BigSubset {
  const copies = new Array<bigint>(columns.values.length).fill(0n);
  for (const { taken, position, others = [] } of groups) {
    let left = taken;
    for (let at = -1; left > 0n; at++) {
      meter.spendOps(1);
      const index = at < 0 ? position : others[at];
      left -= copies[index] = least(left, copiesAt(columns, index));
    }
  }
  return subsetOf(copies);
}
