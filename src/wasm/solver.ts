import type { Entries } from '../input/multiset.js';
import { VARIANTS, type Settings } from '../input/options.js';
import { feedEntries } from './feed.js';
import { seedTrees, type Modular } from './modular.js';

/** As in `assembly/solver/search.ts`. */
export const ALL_SUMS = 0;
export const TARGET = 1;
export const NON_EMPTY_ZERO = 2;
const AUTO = -1;
/** Under a smaller modulus, steps fill the ring before a theorem's conditions are checked. */
const PREVIEW_MODULUS = 2 ** 13;

export interface Task {
  modulus: number;
  goal: number;
  target: number;
  /** Whether subsets will be collected. */
  keepLog: boolean;
}

export function beginSolver(
  instance: Modular,
  entries: Entries,
  task: Task,
  { algorithm, seed }: Settings,
): void {
  if (algorithm === 'hashed' || algorithm === 'las-vegas') seedTrees(instance, seed);
  const engine = algorithm === 'auto' ? AUTO : VARIANTS.indexOf(algorithm);
  instance.exports.begin(
    engine,
    task.modulus,
    task.goal,
    task.target,
    task.keepLog ? 1 : 0,
    entries.expected,
  );
}

export function feedSolver(
  instance: Modular,
  entries: Entries,
  { modulus, goal, keepLog }: Task,
  { algorithm }: Settings,
): void {
  // Theorems can spare steps. But they give no subset, the 0 that they reach may be that of the empty
  // one, and a named variant always runs its tree.
  const previews =
    algorithm === 'auto' && !keepLog && goal !== NON_EMPTY_ZERO && modulus >= PREVIEW_MODULUS;
  feedEntries(instance, entries, modulus, modulus, instance.exports.feed, previews);
}
