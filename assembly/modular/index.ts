// The exports of the modular module: all sums and one subset under a modulus of up to 2^31, zero sums,
// and the public shift-tree.

export { chunkAddress } from './calls/chunk';
export * from './calls/letters';
export * from './calls/solve';
export * from './calls/residues';
export * from './calls/zero-sum';
