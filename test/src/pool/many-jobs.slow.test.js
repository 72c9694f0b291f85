// A million waiting jobs. A queue that took quadratic time would not get through them.

import { expect, test } from 'vitest';
import { runScript } from '../../support/common.js';

test('a million jobs wait in under 1,500 bytes each, half are stopped, and all memory comes back', () => {
  const output = runScript(
    `import { createPool } from 'modular-subset-sum/pool';
    const JOBS = 1e6;
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    const pool = createPool({ threads: 2 });
    const controller = new AbortController();
    const before = heap();
    let [right, stopped] = [0, 0];
    for (let job = 0; job < JOBS; job++) {
      pool
        .hasSubset([job], JOBS, job - (job % 4), job % 2 ? { signal: controller.signal } : undefined)
        .then((has) => (right += has === (job % 4 === 0)), () => stopped++);
    }
    const waiting = heap() - before;
    controller.abort();
    await pool.close();
    console.log(JSON.stringify({ right, stopped, waiting: waiting / JOBS, left: (heap() - before) / JOBS }));`,
    ['--input-type=module', '--expose-gc'],
  );
  const { waiting, left, ...counts } = JSON.parse(output);
  // Job 2 asks for 0, which the empty subset reaches.
  expect(counts).toEqual({ right: 499_999, stopped: 500_000 });
  expect(waiting).toBeLessThan(1500);
  expect(left).toBeLessThan(10);
});
