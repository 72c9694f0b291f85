// A single target, under a modulus that the solver takes.

import { ModularGoal, SOURCE_WORDS } from '../../assembly/support/contract.js';
import { residueOf } from '../input/checks.js';
import { openMultiset, type Block } from '../input/multiset.js';
import type { Settings } from '../input/options.js';
import type { Integer, Subset } from '../types.js';
import type { Modular } from './module.js';
import { feedSolver, withSolver } from './solver.js';

export interface ModularTarget {
  modulus: number;
  /** Already reduced. */
  target: number;
}

/** Reads records that begin with an entry's position and its copies, ascending by position. */
function readSubset(records: Uint32Array): Subset {
  // Sized ahead: pushing would copy a long subset many times over.
  const indices = new Array<number>(records.length / SOURCE_WORDS);
  const counts = new Array<number>(indices.length);
  for (let at = 0; at < indices.length; at++) {
    indices[at] = records[at * SOURCE_WORDS];
    counts[at] = records[at * SOURCE_WORDS + 1];
  }
  return { indices, counts };
}

/** The position in the input of an entry that is the target by itself, or -1. They are checked. */
function findLoneItem(block: Block, from: number, to: number, residue: ModularTarget): number {
  const { values, counts, offset } = block;
  const { modulus, target } = residue;
  for (let index = from; index < to; index++) {
    const value = values[index] as Integer;
    const isReduced = typeof value === 'number' && value >= 0 && value < modulus;
    if ((isReduced ? value : residueOf(value, modulus)) !== target) continue;
    if (!counts || (counts[index] as Integer) > 0) return offset + index;
  }
  return -1;
}

/** Without `wantSubset`, a subset that exists comes back empty. `watch` sees the instance first. */
export function search(
  items: unknown,
  residue: ModularTarget,
  settings: Settings,
  wantSubset: boolean,
  watch?: (instance: Modular) => void,
): Subset | null {
  const { modulus, target } = residue;
  // Only the target 0 has the empty subset among its answers.
  const nonEmpty = settings.nonEmpty && target === 0;
  const task = {
    modulus,
    goal: nonEmpty ? ModularGoal.NonEmptyZero : ModularGoal.Target,
    target,
    keepLog: wantSubset,
  };
  const entries = openMultiset(items);
  return withSolver(entries, task, settings, (instance) => {
    watch?.(instance);
    let lone = -1;
    feedSolver(instance, entries, task, settings, (block, from, to) => {
      if (!wantSubset || lone >= 0 || (target === 0 && !nonEmpty)) return;
      lone = findLoneItem(block, from, to, residue);
    });
    if (lone >= 0) return { indices: [lone], counts: [1] };
    if (!instance.exports.finish()) return null;
    if (!wantSubset) return { indices: [], counts: [] };
    return readSubset(instance.viewList(instance.exports.collectSubset(), SOURCE_WORDS));
  });
}
