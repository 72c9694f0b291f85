// The options of `subsetSums` that hold sets: `from` and `into`.

import { checkWords, wrongType, wrongValue } from '../input/checks.js';
import { wordCount, type Residues } from './residues.js';

export function readInto(into: unknown, modulus: number): Uint32Array | undefined {
  return into === undefined ? undefined : checkWords('options.into', into, modulus);
}

export function readFrom(from: unknown, modulus: number, witnesses: boolean): Residues | undefined {
  if (from === undefined) return undefined;
  // By its method, so that a set from the package's other build, ES module or CommonJS, passes.
  const set: { toResidues?: () => Residues } | null = from;
  const residues = set?.toResidues?.();
  if (!residues) throw wrongType('options.from', 'a ResidueSet', from);
  if (witnesses) throw new RangeError('options.from does not go with options.witnesses');
  if (residues.modulus !== modulus) {
    throw wrongValue('options.from.modulus', `${modulus}, as for this call`, residues.modulus);
  }
  // Words that have been transferred are gone.
  if (!residues.listed && residues.data.length === 0) {
    throw wrongValue('options.from.words.length', `${wordCount(modulus)}`, 0);
  }
  return residues;
}
