// The checked build, with a way into its instruments.

export * as checked from '../../build/checked/index.js';

/** As in `assembly/support/probe.ts`. */
const COUNTERS = [
  'updates',
  'comparisons',
  'arenaSteps',
  'memberSteps',
  'denseSteps',
  'runSteps',
  'directionChanges',
  'folds',
  'widenings',
  'snapshots',
];
/** As in `assembly/modular/sums/auto/force.ts`. */
export const Force = { nothing: 0, stay: 1, dense: 2, runs: 3, members: 4, marks: 5, random: 6 };

/** As in `assembly/support/probe.ts`. */
export const METHODS = [
  'core',
  'few',
  'window',
  'gap',
  'residue',
  'anyCopies',
  'meet',
  'bits',
  'walk',
  'denseTable',
  'sparseTable',
  'deadEnds',
  'residues',
  'sweep',
  'sizes',
  'recurrence',
  'patience',
  'lattice',
  'sparseTotals',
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

/** Runs `work` with only these methods of the exact module. */
export function allowing(methods, work) {
  const set = (value) => {
    forbidden = value;
    for (const exports of liveExports()) exports.forbid?.(value);
  };
  set(METHODS.reduce((bits, name, index) => bits | (Number(!methods.includes(name)) << index), 0));
  try {
    return work();
  } finally {
    set(0);
  }
}

/** The operations that `work` performs, by name, and its result. */
export function counting(work) {
  const take = (index) => liveExports().reduce((sum, { takeCount }) => sum + takeCount(index), 0);
  COUNTERS.forEach((_, index) => take(index));
  const result = work();
  return { ...Object.fromEntries(COUNTERS.map((name, index) => [name, take(index)])), result };
}
