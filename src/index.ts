// The main entry: everything that the package exports, but for the pool.

export { findSubset, hasSubset } from './api/find-subset.js';
export * from './api/questions.js';
export { ResidueSet } from './sets/residue-set.js';
export { ShiftTree } from './api/shift-tree.js';
export { subsetSums, type SumsOptions } from './api/subset-sums.js';
export type * from './types.js';
export type { WitnessedSet } from './sets/witnesses.js';
export { zeroSumSubset } from './api/zero-sum-subset.js';
