// Times `subsetSums` against the C++ bitset, on every family and modulus.

import { subsetSums } from 'modular-subset-sum';
import { uniformValues } from '../problems.js';
import { FAMILIES, race, SEED, SEEDS, workload } from '../support/contenders.js';
import { runProbe } from '../support/fresh-process.js';
import { atLeast, atMost, printTable } from '../support/report.js';
import { geometricMean, meanTime } from '../support/timing.js';

const SIZES = [14, 16, 18, 20, 22, 24];
const CONTENDERS = ['auto', 'C++ bitset', 'C++ bitset, 128', 'new result'];

/** Geometric means over the seeds, and the worst of them. */
function measure(family, bits) {
  const races = SEEDS.map((seed) => race(CONTENDERS, workload(family, bits, seed)));
  const mean = (figure) => geometricMean(races.map(figure));
  const worst = (rival) => Math.min(...races.map((times) => times[rival] / times.auto));
  return {
    Modulus: `2^${bits}`,
    Family: family,
    'With into': mean((times) => times.auto),
    'New result': mean((times) => times['new result']),
    'First call': runProbe('first-call', family, bits),
    'C++ / into': mean((times) => times['C++ bitset'] / times.auto),
    'C++ / new': mean((times) => times['C++ bitset'] / times['new result']),
    Worst: worst('C++ bitset'),
    'Worst, 128': worst('C++ bitset, 128'),
  };
}

function summarize(name, rows) {
  const figures = Object.keys(rows[0])
    .slice(2)
    .map((key) => {
      const column = rows.map((row) => row[key]);
      return [key, key.startsWith('Worst') ? Math.min(...column) : geometricMean(column)];
    });
  return { Modulus: name, ...Object.fromEntries(figures) };
}

export default function auto() {
  const bySize = SIZES.map((bits) => FAMILIES.map((family) => measure(family, bits)));
  printTable('auto, in milliseconds, on three seeds', bySize.flat());
  const all = summarize('All', bySize.flat());
  printTable('The same, over the families', [
    ...bySize.map((rows) => summarize(rows[0].Modulus, rows)),
    all,
  ]);
  atLeast('against C++, geometric mean', all['C++ / into'], 4.5);
  atLeast('against C++, worst case', all.Worst, 0.5);
  atLeast('against C++ with 128-bit vectors, worst case', all['Worst, 128'], 1);

  const [small, large] = [16, 31].map((bits) => {
    const values = uniformValues(10, 2 ** bits, SEED);
    return meanTime(() => subsetSums(values, 2 ** bits).size).time;
  });
  atMost('ten items modulo 2^31 over 2^16, words unread', large / small, 20);
}
