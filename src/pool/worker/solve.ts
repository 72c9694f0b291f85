// Runs one job.

import { findSubset, hasSubset } from '../../api/find-subset.js';
import {
  countSubsets,
  countSubsetsByTotal,
  findClosestSubset,
  findExactSubset,
  findSmallestSubset,
} from '../../api/questions.js';
import { openMultiset } from '../../input/multiset.js';
import { readOptions } from '../../input/options.js';
import { solveSums } from '../../modular/sums.js';
import { solveZeroSum } from '../../modular/zero-sum.js';
import type { Integer, Options, Subset, Target } from '../../types.js';
import { packResidues, packSubsets, type PackedSubsets } from '../packing.js';
import type { FunctionName, Job } from '../protocol.js';
import { readPage } from './pages.js';

/** Steps times the modulus. A bitset is through them in about ten milliseconds at the very most. */
const MOST_SHORT_BITS = 2 ** 29;
/** An entry takes as long to read as a step on this many bits. */
const LEAST_STEP_BITS = 2 ** 12;
const MODULAR: FunctionName[] = ['subsetSums', 'hasSubset', 'findSubset'];

/**
 * Such a job need not be watched, which would make each of its short steps up to twice as long. Only `auto`
 * under a modulus, without a table of witnesses, has a bound that is plain from the arguments.
 */
export function isSurelyShort({ name, items: [values, counts], numbers, options }: Job): boolean {
  const { algorithm = 'auto', witnesses } = options ?? {};
  if (!MODULAR.includes(name) || algorithm !== 'auto' || witnesses) return false;
  const modulus = Number(numbers[0]);
  const stepsPerEntry = counts ? Math.log2(modulus) + 1 : 1;
  return values.length * stepsPerEntry * Math.max(modulus, LEAST_STEP_BITS) <= MOST_SHORT_BITS;
}

const targetOf = ([min, max]: Job['numbers']): Target =>
  min !== undefined && min === max ? min : { min, max };

/** Adds the arrays of the result, which may be transferred, to `arrays`. */
export function solve(job: Job, onProgress: Options['onProgress'], arrays: unknown[]): unknown {
  const { numbers } = job;
  const [values, counts] = job.items;
  const items = counts ? { values, counts } : values;
  const [first, second] = numbers as Integer[];
  const options = { onProgress, ...job.options };

  function pack(subsets: Subset[]): PackedSubsets {
    const packed = packSubsets(subsets);
    arrays.push(packed.numbers);
    return packed;
  }
  const packOne = (subset: Subset | null): PackedSubsets | null => subset && pack([subset]);

  switch (job.name) {
    case 'subsetSums': {
      const solution = solveSums(
        openMultiset(items),
        Number(first),
        readOptions(options),
        job.from,
      );
      const { residues, witnesses } = solution;
      if (Array.isArray(residues.data)) solution.residues = packResidues(residues);
      arrays.push(solution.residues.data);
      if (witnesses) arrays.push(witnesses.steps, witnesses.sources, witnesses.firstSteps);
      return solution;
    }
    case 'hasSubset':
      return hasSubset(items, first, second, options);
    case 'findSubset':
      return packOne(findSubset(items, first, second, options));
    case 'findExactSubset':
      return packOne(findExactSubset(items, first, options));
    case 'zeroSumSubset':
      return packOne(solveZeroSum(items, Number(first), readOptions(options)));
    case 'findSmallestSubset':
      return packOne(findSmallestSubset(items, targetOf(numbers), options));
    case 'findClosestSubset':
      return packOne(findClosestSubset(items, first, options));
    case 'allSubsets': {
      const { matches, ...rest } = readPage(items, targetOf(numbers), options, job.cursor!);
      return { matches: pack(matches), ...rest };
    }
    case 'countSubsets':
      return countSubsets(items, targetOf(numbers), options);
    case 'countSubsetsByTotal':
      return countSubsetsByTotal(items, { min: first, max: second }, options);
  }
}
