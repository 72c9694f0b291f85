// Instruments that exist only in the checked build. The release build compiles them away.

export const CHECKED = !ASC_NO_ASSERT;

export enum Counter {
  /** Labels computed, for leaves and inner nodes. */
  Updates,
  /** Pairs of nodes compared by Diff. */
  Comparisons,
  /** Links followed, and slots swept, in the union-find arena. */
  ArenaSteps,
  MemberSteps,
  DenseSteps,
  RunSteps,
  DirectionChanges,
  Folds,
  Widenings,
  Snapshots,
}

const counters = memory.data(16 * sizeof<f64>());

export function count(counter: Counter, amount: u32 = 1): void {
  const slot = counters + counter * sizeof<f64>();
  if (CHECKED) store<f64>(slot, load<f64>(slot) + amount);
}

/** Reads a counter and sets it back to zero. */
export function takeCount(counter: Counter): f64 {
  const slot = counters + counter * sizeof<f64>();
  const value = load<f64>(slot);
  store<f64>(slot, 0);
  return value;
}

/** The methods of the exact module, which tests can turn off one by one. */
export enum Method {
  Core,
  Few,
  Window,
  Gap,
  Residue,
  AnyCopies,
  Meet,
  Bits,
  Walk,
  DenseTable,
  SparseTable,
  DeadEnds,
  Residues,
  Sweep,
  Sizes,
  Recurrence,
  /** Without it the walk builds its tables at once, as it would for a hard question. */
  Patience,
  /** These three are in the wrapper, which asks `isAllowed`. */
  Lattice,
  SparseTotals,
  Merging,
}

let forbidden: u32 = 0;

/** Bit i turns off method i. */
export function forbid(methods: u32): void {
  forbidden = methods;
}

export function isAllowed(method: Method): bool {
  return !CHECKED || !((forbidden >> method) & 1);
}
