// Times `countSubsetsByTotal` against plain JavaScript and C++.

import { countSubsetsByTotal } from 'modular-subset-sum';
import assert from 'node:assert/strict';
import { runNativeCount } from '../baselines/native.js';
import { countsByTable } from '../baselines/tables.js';
import { sumOf, uniformValues } from '../problems.js';
import { SEED } from '../support/contenders.js';
import { atLeast, atMost, printTable } from '../support/report.js';
import { BUDGET, geometricMean, meanTime } from '../support/timing.js';

function tables() {
  const inRing = (length, columns, countModulus) => ({
    values: uniformValues(length, columns, SEED),
    columns,
    ring: true,
    countModulus,
  });
  const onLine = (values, columns, countModulus) => ({ values, columns, countModulus });
  const weights = uniformValues(700, 5000, SEED);
  return [
    ...[10n ** 16n, 10n ** 9n + 7n].flatMap((countModulus) => [
      inRing(250_000, 250, countModulus),
      inRing(100_000, 100, countModulus),
    ]),
    onLine(weights, sumOf(weights) + 1, 10n ** 16n),
    onLine(uniformValues(3000, 1e5, SEED), 1e5 + 1, 998_244_353n),
    inRing(1000, 1009),
  ];
}

export default function counts() {
  const rows = tables().map((table) => {
    const { values, columns, ring, countModulus } = table;
    const criteria = { modulus: ring ? columns : undefined, countModulus };
    const ours = meanTime(() =>
      countSubsetsByTotal(values, { min: 0, max: columns - 1 }, criteria),
    );
    const plain = meanTime(() => countsByTable(table));
    const native = countModulus && runNativeCount(table, 3 * BUDGET);
    assert.ok(ours.result.every((count, total) => count === BigInt(plain.result[total])));
    if (native) assert.equal(native.middle, ours.result[columns >> 1]);
    return {
      Items: values.length,
      Totals: `${ring ? 'modulo ' : ''}${columns}`,
      'Counts modulo': countModulus ? String(countModulus) : 'none',
      Mean: ours.time,
      'JavaScript / ours': plain.time / ours.time,
      'C++ / ours': native && native.time / ours.time,
    };
  });
  printTable('countSubsetsByTotal, in milliseconds. The C++ has 128-bit vectors', rows);
  atMost('slowest case, in milliseconds', Math.max(...rows.map((row) => row.Mean)), 1000);
  atLeast(
    'against JavaScript, geometric mean',
    geometricMean(rows.map((row) => row['JavaScript / ours'])),
    4,
  );
  atLeast(
    'against C++, worst case',
    Math.min(...rows.flatMap((row) => row['C++ / ours'] ?? [])),
    0.6,
  );
}
