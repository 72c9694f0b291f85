// Times `findSubset` on every family.

import { findSubset, subsetSums } from 'modular-subset-sum';
import { checkSubset } from '../../test/support/oracle.js';
import { FAMILIES, itemsOf, SEED, workload } from '../support/contenders.js';
import { atMost, printTable } from '../support/report.js';
import { meanTime } from '../support/timing.js';
import { generator } from '../workloads.js';

/** The total of all items, which is reached late, four random sums, and a residue that is no sum. */
export function drawTargets({ modulus, values, counts }, sums) {
  const below = generator(SEED + 1);
  const targets = [
    values.reduce((sum, value, index) => (sum + value * (counts?.[index] ?? 1)) % modulus, 0),
  ];
  for (const reachable of [true, true, true, true, ...(sums.size < modulus ? [false] : [])]) {
    let target = below(modulus);
    while (sums.has(target) !== reachable) target = (target + 1) % modulus;
    targets.push(target);
  }
  return targets;
}

export default function subsets() {
  const rows = [20, 24].flatMap((bits) =>
    FAMILIES.map((family) => {
      const input = workload(family, bits);
      const items = itemsOf(input);
      const { time, result: sums } = meanTime(() => subsetSums(items, input.modulus));
      const times = drawTargets(input, sums).map((target) => {
        const found = meanTime(() => findSubset(items, input.modulus, target), 100);
        if (found.result || sums.has(target)) {
          checkSubset(items, found.result, target, input.modulus);
        }
        return found.time;
      });
      const slowest = Math.max(...times);
      return {
        Modulus: `2^${bits}`,
        Family: family,
        subsetSums: time,
        'findSubset, slowest target': slowest,
        Ratio: slowest / time,
      };
    }),
  );
  printTable('Finding a subset, in milliseconds', rows);
  // On `random` a theorem gives the sums, and no subset.
  const stepped = rows.filter((row) => row.Family !== 'random');
  atMost('findSubset over subsetSums, worst case', Math.max(...stepped.map((row) => row.Ratio)), 5);
}
