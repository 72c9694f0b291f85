// Times `findExactSubset` on long lists.

import { findExactSubset } from 'modular-subset-sum';
import { checkAnswer } from '../../test/support/oracle.js';
import { runNative } from '../baselines/native.js';
import { totalFamilies } from '../problems.js';
import { SEED } from '../support/contenders.js';
import { atMost, printTable } from '../support/report.js';
import { BUDGET, meanTime, meanTimes } from '../support/timing.js';

const LENGTHS = {
  todd: [20, 40],
  somatoth: [1000, 10_000],
  'half of 10^12s': [100, 1000],
  'P(6)': [1000, 1e5, 1e6],
};

function addUp(values) {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}

export default function totals() {
  const rows = Object.entries(totalFamilies).flatMap(([family, draw]) =>
    (LENGTHS[family] ?? [1000, 1e5]).map((length) => {
      const { values, target, reachable } = draw(length, SEED);
      const solve = () => findExactSubset(values, target);
      const { time, result } = meanTime(solve);
      checkAnswer(values, result, reachable, { target });
      const [ours, pass] = family.startsWith('P')
        ? meanTimes([solve, () => addUp(values)])
        : [time];
      return { Family: family, Items: length, Milliseconds: ours, Passes: pass && ours / pass };
    }),
  );
  printTable(
    'findExactSubset on plain arrays. A pass is a JavaScript loop that adds them up',
    rows,
  );
  for (const [length, goal] of [
    [1000, 100],
    [1e5, 20],
  ]) {
    const passes = rows
      .filter((row) => row.Passes && row.Items === length)
      .map((row) => row.Passes);
    atMost(`P(3) and P(6) at ${length} items, in passes`, Math.max(...passes), goal);
  }
  const { values, target } = totalFamilies.somatoth(10_000);
  const native = runNative('total', { modulus: target + 1, values }, BUDGET).time;
  atMost(
    'somatoth at 10,000 items over a C++ bitset',
    rows.findLast((row) => row.Family === 'somatoth').Milliseconds / native,
    1,
  );
}
