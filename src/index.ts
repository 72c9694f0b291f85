export { findSubset, hasSubset } from './find-subset.js';
export * from './questions.js';
export { ResidueSet } from './residue-set.js';
export { ShiftTree } from './shift-tree.js';
export { subsetSums, type SumsOptions } from './subset-sums.js';
export type * from './types.js';
export type { WitnessedSet } from './witnesses.js';
export { zeroSumSubset } from './zero-sum-subset.js';
