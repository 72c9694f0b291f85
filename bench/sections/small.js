// The rate of calls under small moduli, against a bitset in a BigInt.

import { subsetSums } from 'modular-subset-sum';
import { sumsByBigInt } from '../baselines/javascript.js';
import { FAMILIES, itemsOf, race, workload } from '../support/contenders.js';
import { atLeast, printTable } from '../support/report.js';
import { meanTimes } from '../support/timing.js';

export default function small() {
  const rows = [8, 12].flatMap((bits) =>
    FAMILIES.map((family) => {
      const { modulus, values, counts } = workload(family, bits);
      const input = { modulus, values: [...values], counts: counts && [...counts] };
      const items = itemsOf(input);
      race(['auto', 'BigInt'], input, 1);
      const options = { into: new Uint32Array(Math.ceil(modulus / 32)) };
      const [into, bigInt, fresh] = meanTimes([
        () => subsetSums(items, modulus, options).words,
        () => sumsByBigInt(input),
        () => subsetSums(items, modulus).words,
      ]);
      return {
        Modulus: `2^${bits}`,
        Family: family,
        'With into': 1000 / into,
        'New result': 1000 / fresh,
        BigInt: 1000 / bigInt,
        Ratio: bigInt / into,
      };
    }),
  );
  printTable('Small calls on plain arrays with their words read, in calls per second', rows);
  atLeast('against BigInt, worst case', Math.min(...rows.map((row) => row.Ratio)), 3);
}
