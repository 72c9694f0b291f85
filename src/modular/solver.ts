// Begins a call of the module's solver, and feeds it the entries. All sums and single targets share this.

import { AUTO, ModularGoal } from '../../assembly/support/contract.js';
import type { Entries } from '../input/multiset.js';
import { VARIANTS, type Settings } from '../input/options.js';
import { feedEntries, type Feeding } from './feed.js';
import { modular, seedTrees, type Modular } from './module.js';

/** Under a smaller modulus, steps fill the ring before a theorem's conditions are checked. */
const PREVIEW_MODULUS = 2 ** 13;
/** More bytes than a call takes whatever its modulus, and than an entry takes in the log. */
const FIRST_BYTES = 2 ** 22;
const LOGGED_BYTES = 64;

export interface Task {
  modulus: number;
  goal: ModularGoal;
  target: number;
  /** Whether subsets will be collected. */
  keepLog: boolean;
}

/** More memory than the task takes. */
function mostBytes({ expected }: Entries, { modulus, keepLog }: Task, settings: Settings): number {
  const perResidue = (settings.algorithm === 'auto' ? 0.75 : 4) + (keepLog ? 1 : 0);
  return FIRST_BYTES + modulus * perResidue + (keepLog ? expected * LOGGED_BYTES : 0);
}

/** Runs `work` on an instance whose solver has begun. */
export function withSolver<T>(
  entries: Entries,
  task: Task,
  settings: Settings,
  work: (instance: Modular) => T,
): T {
  const { algorithm, seed } = settings;
  const { modulus, goal, target, keepLog } = task;
  const engine = algorithm === 'auto' ? AUTO : VARIANTS.indexOf(algorithm);
  const begin = (instance: Modular): T => {
    instance.mostBytes = mostBytes(entries, task, settings);
    if (algorithm === 'hashed' || algorithm === 'las-vegas') seedTrees(instance, seed);
    instance.exports.begin(engine, modulus, goal, target, keepLog ? 1 : 0, entries.expected);
    return work(instance);
  };
  const shape = (modulus * 4 + engine) * (keepLog ? -1 : 1);
  return modular.lend(settings, begin, shape);
}

export function feedSolver(
  instance: Modular,
  entries: Entries,
  { modulus, goal, keepLog }: Task,
  { algorithm }: Settings,
  onChecked?: Feeding['onChecked'],
): void {
  // Theorems can spare steps. But they give no subset, the 0 that they reach may be that of the empty
  // one, and a named variant always runs its tree.
  const previews =
    algorithm === 'auto' &&
    !keepLog &&
    goal !== ModularGoal.NonEmptyZero &&
    modulus >= PREVIEW_MODULUS;
  const consume = instance.exports.feed;
  feedEntries(instance, entries, { modulus, mostCopies: modulus, consume, previews, onChecked });
}
