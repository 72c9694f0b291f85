// The pool in a user's test that fakes the timers, from before the pool is imported.

import { expect, test, vi } from 'vitest';
import { runScript } from '../../support/common.js';

test("Vitest's fake timers hold up neither a job nor close()", async () => {
  vi.useFakeTimers();
  const { createPool } = await import('modular-subset-sum/pool');
  const pool = createPool({ threads: 1 });
  expect(await pool.hasSubset([3], 5, 3)).toBe(true);
  await pool.close();
  expect(vi.getTimerCount()).toBe(0);
});

test('those of node:test hold up neither a stop nor the end of the process', () => {
  const output = runScript(
    `import { mock } from 'node:test';
    import { startUninterruptible } from './test/support/pool.js';
    mock.timers.enable();
    const { createPool } = await import('modular-subset-sum/pool');
    const [closed, left] = [createPool({ threads: 1 }), createPool({ threads: 1 })];
    await closed.hasSubset([], 5, 0);
    const controller = new AbortController();
    // Only a timer replaces its thread.
    const long = startUninterruptible(closed, { signal: controller.signal });
    let workersStarted = 0;
    await left.hasSubset([], 5, 0);
    process.on('worker', () => workersStarted++);
    controller.abort('stop');
    await long.catch(console.log);
    const answers = [await closed.hasSubset([3], 5, 3), await left.hasSubset([3], 5, 4)];
    await closed.close();
    console.log(answers, workersStarted);`,
  );
  expect(output).toBe('stop\n[ true, false ] 1\n');
});

test('a pool works whether it is made before, while or after the timers are faked', () => {
  const output = runScript(
    `import { mock } from 'node:test';
    import { createPool } from 'modular-subset-sum/pool';
    const pools = [];
    for (const change of [() => {}, () => mock.timers.enable(), () => mock.timers.reset()]) {
      change();
      pools.push(createPool({ threads: 1 }));
      console.log(...(await Promise.all(pools.map((pool) => pool.hasSubset([3], 5, 3)))));
    }
    await Promise.all(pools.map((pool) => pool.close()));
    console.log('closed');`,
  );
  expect(output).toBe('true\ntrue true\ntrue true true\nclosed\n');
});
