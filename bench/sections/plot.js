// Draws build/performance.svg: time against modulus, for every engine and baseline.

import { writeFileSync } from 'node:fs';
import { drawChart } from '../support/chart.js';
import { FAMILIES, race, workload } from '../support/contenders.js';

const SIZES = [8, 10, 12, 14, 16, 18, 20, 22, 24];
/** A line ends after its first time above this many milliseconds. */
const SLOWEST = 1000;
const SERIES = [
  { name: 'auto', colour: '#0072b2' },
  { name: 'deterministic', colour: '#009e73' },
  { name: 'hashed', colour: '#e69f00' },
  { name: 'las-vegas', colour: '#cc79a7' },
  { name: 'C++ bitset', colour: '#000000', dashed: true },
  { name: 'C++ tree', colour: '#d55e00', dashed: true },
  { name: 'BigInt', colour: '#8a8f98', dashed: true },
];

export default function plot() {
  const panels = FAMILIES.map((family) => {
    const times = Object.fromEntries(SERIES.map(({ name }) => [name, []]));
    for (const bits of SIZES) {
      const running = Object.keys(times).filter((name) => !(times[name].at(-1) > SLOWEST));
      for (const [name, time] of Object.entries(race(running, workload(family, bits)))) {
        times[name].push(time);
      }
    }
    return { title: family, times };
  });
  writeFileSync(
    new URL('../../build/performance.svg', import.meta.url),
    drawChart(panels, SIZES, SERIES),
  );
  console.log('\nThe plot is in build/performance.svg.');
}
