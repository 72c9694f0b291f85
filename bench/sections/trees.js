// Times the three shift-tree engines against the C++ baselines.

import { FAMILIES, race, VARIANTS, workload } from '../support/contenders.js';
import { atLeast, atMost, printTable } from '../support/report.js';
import { geometricMean } from '../support/timing.js';

/** A call takes seconds here, so each runs about once. */
function againstBitset() {
  const rows = [24, 26].flatMap((bits) =>
    ['ladder', 'grid'].map((family) => {
      const times = race(['deterministic', 'C++ bitset'], workload(family, bits), 50);
      const ratio = times['C++ bitset'] / times.deterministic;
      return { Input: `${family}, 2^${bits}`, ...times, 'C++ / tree': ratio };
    }),
  );
  printTable('The deterministic tree against the bitset, in milliseconds', rows);
}

export default function trees() {
  againstBitset();
  const rows = FAMILIES.map((family) => ({
    Input: `${family}, 2^20`,
    ...race([...VARIANTS, 'C++ tree'], workload(family, 20), 600),
  }));
  const large = {
    Input: 'ladder, 2^24',
    ...race([...VARIANTS, 'auto'], workload('ladder', 24), 2000),
  };
  printTable('The shift-trees, in milliseconds', [...rows, large]);
  for (const variant of VARIANTS) {
    const gain = geometricMean(rows.map((row) => row['C++ tree'] / row[variant]));
    atLeast(`${variant} against C++, geometric mean`, gain, variant === 'las-vegas' ? 4 : 12);
    atMost(
      `${variant} on ladder, 2^24 over 2^20`,
      large[variant] / rows[FAMILIES.indexOf('ladder')][variant],
      48,
    );
  }
}
