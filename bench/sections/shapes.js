// Times `subsetSums` on awkward shapes of input, against the C++ bitset.

import { awkwardShapes, hostileShapes } from '../problems.js';
import { race, SEEDS } from '../support/contenders.js';
import { atLeast, printTable } from '../support/report.js';

export default function shapes() {
  const bySeed = SEEDS.map((seed) => ({
    ...awkwardShapes(2 ** 22, seed),
    ...hostileShapes(2 ** 22, seed),
  }));
  const rows = Object.keys(bySeed[0]).map((shape) => {
    const contenders = ['auto', 'C++ bitset', 'C++ bitset, 128'];
    const races = bySeed.map((inputs) => race(contenders, inputs[shape], 100));
    const worst = (rival) => Math.min(...races.map((times) => times[rival] / times.auto));
    return {
      Shape: shape,
      auto: Math.max(...races.map((times) => times.auto)),
      'C++ / auto': worst('C++ bitset'),
      '128 / auto': worst('C++ bitset, 128'),
    };
  });
  printTable('Awkward shapes at 2^22, in milliseconds, on the worst of three seeds', rows);
  const worst = Math.min(...rows.map((row) => row['128 / auto']));
  atLeast('against C++ with 128-bit vectors, worst case', worst, 1);
}
