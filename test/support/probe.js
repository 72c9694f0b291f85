// The checked build, with a way into its instruments.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as library from '../../build/checked/index.js';
import { ROOT } from './common.js';

export const checked = library;

/** The members of an enum in `assembly/`, in order, each with a small first letter. */
export function membersOf(file, name) {
  const source = readFileSync(join(ROOT, 'assembly', file), 'utf8');
  const [, body] = RegExp(`enum ${name} {([^}]*)}`).exec(source);
  return Array.from(
    body.matchAll(/^ +([A-Z])(\w*),$/gm),
    ([, first, rest]) => first.toLowerCase() + rest,
  );
}

const COUNTERS = membersOf('support/probe.ts', 'Counter');
const MODULE_SWITCHES = membersOf('support/probe.ts', 'Method');
export const Force = Object.fromEntries(
  membersOf('modular/sums/auto/force.ts', 'Force').map((name, value) => [name, value]),
);

/** Everything that `without` can switch off. */
export const SWITCHES = [...MODULE_SWITCHES, ...Object.keys(checked.WRAPPER_HEURISTICS)];

/** Those that `allowing` switches off. The others only refine a method, or turn a question into another. */
export const METHODS = [
  'differencing',
  'oneOrTwo',
  'slidingWindow',
  'sizeGaps',
  'missingResidue',
  'unlimitedCopies',
  'twoLists',
  'bitTable',
  'backtracking',
  'densePruning',
  'sparsePruning',
  'deadEnds',
  'residuePruning',
  'meetInMiddle',
  'sizeTable',
  'countTable',
  'thresholds',
  'lattice',
  'sparseDynamic',
  'merging',
];

let forbidden = 0;
let instances = [];
let force = Force.nothing;

// The wrapper keeps its instances to itself, so they are noted as they are made.
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(Instance, args) {
    const instance = new Instance(...args);
    instance.exports.forceSteps?.(force);
    instance.exports.forbid?.(forbidden);
    if (instance.exports.takeCount) {
      instances = [...instances.filter((known) => known.deref()), new WeakRef(instance)];
    }
    return instance;
  },
});

export const liveExports = () => instances.flatMap((instance) => instance.deref()?.exports ?? []);

export const memoryBytes = () =>
  liveExports().reduce((sum, { memory }) => sum + memory.buffer.byteLength, 0);

/** Runs `work` with the `auto` engine's choice of step overruled. */
export function forcing(newForce, work) {
  const set = (value) => {
    force = value;
    for (const exports of liveExports()) exports.forceSteps?.(value);
  };
  set(newForce);
  try {
    return work();
  } finally {
    set(Force.nothing);
  }
}

function switchOff(names) {
  const unknown = names.find((name) => !SWITCHES.includes(name));
  if (unknown) throw new Error(`there is no switch ${unknown}`);
  forbidden = MODULE_SWITCHES.reduce((bits, name, at) => bits | (names.includes(name) << at), 0);
  for (const exports of liveExports()) exports.forbid?.(forbidden);
  checked.switchedOff.clear();
  for (const [name, heuristic] of Object.entries(checked.WRAPPER_HEURISTICS)) {
    if (names.includes(name)) checked.switchedOff.add(heuristic);
  }
}

/** Runs `work` with these `SWITCHES` off. */
export function without(names, work) {
  switchOff(names);
  try {
    return work();
  } finally {
    switchOff([]);
  }
}

/** Runs `work` with only these of the `METHODS`. */
export const allowing = (methods, work) =>
  without(
    METHODS.filter((name) => !methods.includes(name)),
    work,
  );

/** The operations that `work` performs, by name, and its result. */
export function counting(work) {
  const take = (index) => liveExports().reduce((sum, { takeCount }) => sum + takeCount(index), 0);
  COUNTERS.forEach((_, index) => take(index));
  const result = work();
  return { ...Object.fromEntries(COUNTERS.map((name, index) => [name, take(index)])), result };
}
