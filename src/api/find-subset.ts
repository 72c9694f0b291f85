// `findSubset` and `hasSubset`: one target under a modulus. The size of the modulus decides which
// module answers.

import { findAny } from '../exact/any-subset.js';
import { checkInteger, checkPositive, residueOf } from '../input/checks.js';
import { readModulus, readOptions } from '../input/options.js';
import { search } from '../modular/search.js';
import { mod } from '../support/integers.js';
import { MAX_MODULUS } from '../support/limits.js';
import type { Integer, Multiset, SearchOptions, Subset } from '../types.js';

function checkAndSearch(
  items: Multiset,
  modulus: Integer,
  target: Integer,
  options: SearchOptions | undefined,
  wantSubset: boolean,
): Subset | null {
  const settings = readOptions(options);
  let subset: Subset | null;
  if (settings.algorithm === 'auto' && checkPositive('modulus', modulus) > MAX_MODULUS) {
    const residue = mod(BigInt(checkInteger('target', target)), BigInt(modulus));
    subset = findAny(items, residue, BigInt(modulus), settings);
  } else {
    const checked = readModulus(modulus, settings);
    const residue = residueOf(checkInteger('target', target), checked);
    subset = search(items, { modulus: checked, target: residue }, settings, wantSubset);
  }
  settings.onProgress?.(1);
  return subset;
}

/** Whether some subset of the items adds up to the target, modulo `modulus`. */
export function hasSubset(
  items: Multiset,
  modulus: Integer,
  target: Integer,
  options?: SearchOptions,
): boolean {
  return checkAndSearch(items, modulus, target, options, false) !== null;
}

/** A subset of the items that adds up to the target, modulo `modulus`, or `null`. */
export function findSubset(
  items: Multiset,
  modulus: Integer,
  target: Integer,
  options?: SearchOptions,
): Subset | null {
  return checkAndSearch(items, modulus, target, options, true);
}
