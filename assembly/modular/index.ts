// The exports of the modular module.

export { chunkAddress } from './calls/chunk';
export * from './calls/letters';
export * from './calls/solve';
export * from './calls/residues';
export * from './calls/zero-sum';
