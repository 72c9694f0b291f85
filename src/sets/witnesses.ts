// `subsetFor`: reads subsets from what a solve with `witnesses: true` has left.

import { BUNDLE_WORDS, SOURCE_WORDS } from '../../assembly/support/contract.js';
import { checkInteger, residueOf } from '../input/checks.js';
import type { Integer, Subset } from '../types.js';
import type { ResidueSet } from './residue-set.js';

export interface Witnesses {
  /** The steps that added sums, keyed by the residue that each adds. */
  steps: Uint32Array;
  /** The entries that supply those steps, keyed by their ascending positions in the input. */
  sources: Uint32Array;
  /** For each residue, the index of the step that first reached it plus one, or 0. */
  firstSteps: Uint32Array | undefined;
}

export type WitnessedSet = ResidueSet & {
  /** A subset that adds up to the target, or `null`. */
  subsetFor(target: Integer): Subset | null;
};

type Search = (items: Uint32Array, target: number) => Subset | null;

function traceBack(firstSteps: Uint32Array, steps: Uint32Array, target: number): number[] | null {
  const taken: number[] = [];
  for (let rest = target; rest !== 0;) {
    const step = firstSteps[rest] - 1;
    if (step < 0) return null;
    taken.push(step);
    rest -= steps[step * BUNDLE_WORDS];
    if (rest < 0) rest += firstSteps.length;
  }
  return taken;
}

function toSubset(taken: number[], { steps, sources }: Witnesses): Subset {
  const wanted = new Map<number, number>();
  for (const step of taken) {
    const item = steps[step * BUNDLE_WORDS + 2];
    wanted.set(item, (wanted.get(item) ?? 0) + steps[step * BUNDLE_WORDS + 1]);
  }
  const subset: Subset = { indices: [], counts: [] };
  for (let at = 0; wanted.size > 0; at += SOURCE_WORDS) {
    const item = sources[at + 2];
    const copies = wanted.get(item);
    if (copies === undefined) continue;
    subset.indices.push(sources[at]);
    subset.counts.push(Math.min(copies, sources[at + 1]));
    if (copies > sources[at + 1]) wanted.set(item, copies - sources[at + 1]);
    else wanted.delete(item);
  }
  return subset;
}

/** Without a table of first steps, each target is a `search` among the steps. */
export function addWitnesses(set: ResidueSet, witnesses: Witnesses, search: Search): WitnessedSet {
  const { steps, firstSteps } = witnesses;
  const { modulus } = set;
  let values: Uint32Array | undefined;
  const stepsFor = (target: number): number[] | null | undefined => {
    if (firstSteps) return traceBack(firstSteps, steps, target);
    if (!set.has(target)) return null;
    values ??= steps.filter((_, index) => index % BUNDLE_WORDS === 0);
    return search(values, target)?.indices;
  };
  const subsetFor = (target: Integer): Subset | null => {
    const taken = stepsFor(residueOf(checkInteger('target', target), modulus));
    return taken ? toSubset(taken, witnesses) : null;
  };
  // Not enumerable, so that the set can still be posted to another thread.
  return Object.defineProperty(set, 'subsetFor', {
    value: subsetFor,
    configurable: true,
  }) as WitnessedSet;
}
