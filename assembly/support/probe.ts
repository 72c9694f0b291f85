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

/** The methods of the exact module, and parts of them, which tests and the benchmark can switch off. */
export enum Method {
  Differencing,
  OneOrTwo,
  SlidingWindow,
  /** The "no" that the sliding window gives where no size can reach the range. */
  SizeGaps,
  MissingResidue,
  UnlimitedCopies,
  TwoLists,
  BitTable,
  Backtracking,
  DensePruning,
  SparsePruning,
  DeadEnds,
  ResiduePruning,
  MeetInMiddle,
  SizeTable,
  CountTable,
  /** Without them, even a small question gets the pruning tables, the hash filter and scrambling. */
  Thresholds,
  CoreRetries,
  SpacedValues,
  Outliers,
  Scrambling,
  HashFilter,
  MoreItems,
}

let forbidden: u32 = 0;

/** Bit i turns off method i. */
export function forbid(methods: u32): void {
  forbidden = methods;
}

export function isAllowed(method: Method): bool {
  return !CHECKED || !((forbidden >> method) & 1);
}
