// The rate of jobs on the pool, by its number of threads.

import { createPool } from 'modular-subset-sum/pool';
import { workload } from '../support/contenders.js';
import { atLeast, printTable } from '../support/report.js';

const JOBS = 100;
const ROUNDS = 5;

async function jobsPerSecond(pool, submit) {
  const start = performance.now();
  await Promise.all(Array.from({ length: JOBS }, () => submit(pool).then(() => undefined)));
  return (1000 * JOBS) / (performance.now() - start);
}

export default async function pool() {
  const [grid, ladder] = [workload('grid', 24), workload('ladder', 18)];
  const total = grid.values.reduce((sum, value) => sum + value);
  const jobs = {
    'findSubset, grid at 2^24': (on) => on.findSubset(grid.values, grid.modulus, total),
    'subsetSums, grid at 2^24': (on) => on.subsetSums(grid.values, grid.modulus),
    'hashed, ladder at 2^18': (on) =>
      on.subsetSums(ladder.values, ladder.modulus, { algorithm: 'hashed' }),
  };
  const pools = [createPool({ threads: 1 }), createPool({ threads: 2 })];
  const rows = [];
  for (const [job, submit] of Object.entries(jobs)) {
    const best = [0, 0];
    for (let round = 0; round < 2 * ROUNDS; round++) {
      best[round % 2] = Math.max(best[round % 2], await jobsPerSecond(pools[round % 2], submit));
    }
    rows.push({
      Job: job,
      'One thread': best[0],
      'Two threads': best[1],
      Ratio: best[1] / best[0],
    });
  }
  await Promise.all(pools.map((each) => each.close()));
  printTable('The pool, in jobs per second', rows);
  atLeast('two threads over one, worst case', Math.min(...rows.map((row) => row.Ratio)), 1.7);
}
