// The public types of arguments and results.

/** A number must be a safe integer. Either may have any sign. */
export type Integer = number | bigint;

/** A list of values, a map from each value to its copies, or the same as two columns. */
export type Multiset =
  | Iterable<Integer>
  | ReadonlyMap<Integer, Integer>
  | { values: ArrayLike<Integer>; counts: ArrayLike<Integer> };

/** How a shift-tree labels its nodes. Only `hashed` can err. */
export type Variant = 'deterministic' | 'hashed' | 'las-vegas';

/** Neither limit changes an answer, only whether there is one. */
export interface Limits {
  /** Bytes of WebAssembly memory that the call may use. Its result is not counted. */
  maxMemory?: number;
  /** Multiplies the work after which a call gives up. Default 1. It may be `Infinity`. */
  effort?: number;
}

export interface Options extends Limits {
  /** Default `'auto'`, which is exact and nearly always the fastest. */
  algorithm?: 'auto' | Variant;
  /** An integer that repeats a randomized run. */
  seed?: number;
  /** Gets a fraction that never falls and ends at 1. Throw from it to stop the call. */
  onProgress?: (fraction: number) => void;
}

export interface SearchOptions extends Options {
  /** Leave out the empty subset. */
  nonEmpty?: boolean;
}

export interface ShiftTreeOptions {
  /** Default `'deterministic'`. */
  variant?: Variant;
}

export interface Subset {
  /** Ascending positions in the input; for a Map, in its iteration order. */
  indices: number[];
  /** Copies taken of each; all 1 for a plain list. */
  counts: number[];
}

export interface Match extends Subset {
  /** The plain sum, not reduced: a number if that is safe, else a bigint. */
  total: Integer;
}

/** One total, or any total from `min` to `max`, both included. An infinite end is an open one. */
export type Target = Integer | { min?: Integer; max?: Integer };

/** At most 2^24 totals, both ends included. */
export interface TotalRange {
  min: Integer;
  max: Integer;
}

export interface Criteria extends Limits {
  /** Without it, totals are exact. */
  modulus?: Integer;
  /** A subset's size is the sum of its counts. Default 0. */
  minSize?: number;
  maxSize?: number;
  /** Gets a fraction that never falls and ends at 1. Throw from it to stop the call. */
  onProgress?: (fraction: number) => void;
}

/** Where a total may lie, the target itself included. Under a modulus both go round the ring. */
export type Side = 'below' | 'above' | 'either';

export interface ClosestCriteria extends Criteria {
  /** Default `'either'`. */
  side?: Side;
}

export interface CountCriteria extends Criteria {
  /** From 1 to 2^62. A count is reduced by it, and then costs one pass however long it is. */
  countModulus?: Integer;
}
