// The resident memory of large calls, each in a process of its own.

import { subsetSums } from 'modular-subset-sum';
import { runNative } from '../baselines/native.js';
import { FAMILIES, itemsOf, VARIANTS, workload } from '../support/contenders.js';
import { runProbe } from '../support/fresh-process.js';
import { atMost, printTable } from '../support/report.js';
import { drawTargets } from './subsets.js';

function bytesPerResidue(family, bits, algorithm) {
  const { before, peak } = runProbe('memory', 'sums', family, bits, algorithm);
  return (peak - before) / 2 ** bits;
}

function allSums() {
  const rows = FAMILIES.map((family) => ({
    Family: family,
    'auto, 2^24': bytesPerResidue(family, 24, 'auto'),
    ...Object.fromEntries(
      VARIANTS.map((variant) => [`${variant}, 2^22`, bytesPerResidue(family, 22, variant)]),
    ),
    'C++ tree, 2^20': runNative('tree', workload(family, 20), 0).peakBytes / 2 ** 20,
  }));
  printTable('Peak memory of subsetSums beyond its input, in bytes a residue', rows);
  atMost('auto', Math.max(...rows.map((row) => row['auto, 2^24'])), 0.5);
  atMost(
    'the trees',
    Math.max(...rows.flatMap((row) => VARIANTS.map((variant) => row[`${variant}, 2^22`]))),
    4,
  );
}

function oneSubset(family, bits) {
  const input = workload(family, bits);
  const targets = drawTargets(input, subsetSums(itemsOf(input), input.modulus)).slice(0, 3);
  const runs = targets.map((target) => runProbe('memory', 'find', family, bits, target));
  return {
    Modulus: `2^${bits}`,
    Family: family,
    'First call, ms': Math.max(...runs.map(({ time }) => time)),
    'Process, MB': Math.max(...runs.map(({ peak }) => peak)) / 1e6,
  };
}

export default function memory() {
  allSums();
  const rows = FAMILIES.map((family) => oneSubset(family, 26));
  printTable('findSubset in a fresh process', [
    ...rows,
    oneSubset('ladder', 30),
    oneSubset('grid', 30),
  ]);
  atMost('MB at 2^26', Math.max(...rows.map((row) => row['Process, MB'])), 100);

  const { before, peak, after } = runProbe('memory', 'sums', 'thin', 30, 'auto');
  printTable('The process around subsetSums at 2^30, in MB', [
    { Before: before / 1e6, Peak: peak / 1e6, After: after / 1e6 },
  ]);
}
