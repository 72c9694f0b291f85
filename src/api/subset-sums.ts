// `subsetSums`: every reachable residue.

import { SMALL_MODULUS } from '../../assembly/support/contract.js';
import { openMultiset } from '../input/multiset.js';
import { readModulus, readOptions } from '../input/options.js';
import { search } from '../modular/search.js';
import { solveSmallSums, solveSums } from '../modular/sums.js';
import { readFrom, readInto } from '../sets/options.js';
import { ResidueSet } from '../sets/residue-set.js';
import { addWitnesses, type WitnessedSet } from '../sets/witnesses.js';
import type { Integer, Multiset, Options } from '../types.js';

/** A longer input is mostly settled by its first entries. */
const SHORT_INPUT = 200;

export interface SumsOptions extends Options {
  /** Add `subsetFor` to the result. */
  witnesses?: boolean;
  /** Exactly `ceil(modulus / 32)` words, which become the result's `words`. */
  into?: Uint32Array;
  /** The set to start from, in place of {0}. It does not go with `witnesses`. */
  from?: ResidueSet;
}

/** Every residue that some subset of the items adds up to, and a subset for each. */
export function subsetSums(
  items: Multiset,
  modulus: Integer,
  options: SumsOptions & { witnesses: true },
): WitnessedSet;
/** Every residue that some subset of the items adds up to. The empty subset counts. */
export function subsetSums(items: Multiset, modulus: Integer, options?: SumsOptions): ResidueSet;
export function subsetSums(items: Multiset, modulus: Integer, options?: SumsOptions): ResidueSet {
  const settings = readOptions(options);
  const checked = readModulus(modulus, settings);
  const from = readFrom(options?.from, checked, settings.witnesses);
  const into = readInto(options?.into, checked);
  const entries = openMultiset(items);
  const plain =
    settings.algorithm === 'auto' &&
    !settings.witnesses &&
    !settings.onProgress &&
    !from &&
    settings.maxMemory === Infinity;
  if (plain && checked <= SMALL_MODULUS && entries.whole && entries.expected <= SHORT_INPUT) {
    return ResidueSet.of(solveSmallSums(entries.whole, checked, into));
  }
  const { residues, witnesses } = solveSums(entries, checked, settings, from, into);
  const set = ResidueSet.of(residues);
  if (!witnesses) return set;
  const limited = { ...readOptions(undefined), maxMemory: settings.maxMemory };
  return addWitnesses(set, witnesses, (steps, target) =>
    search(steps, { modulus: checked, target }, limited, true),
  );
}
