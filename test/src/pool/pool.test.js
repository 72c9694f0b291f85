// What docs/api.md promises of the pool.

import * as library from 'modular-subset-sum';
import { findClosestSubset, ResidueSet, subsetSums } from 'modular-subset-sum';
import { createPool } from 'modular-subset-sum/pool';
import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { afterAll, expect, test } from 'vitest';
import { families } from '../../../bench/workloads.js';
import { ALGORITHMS, range, runScript, sameWords } from '../../support/common.js';
import { checkSubset } from '../../support/oracle.js';
import { startLong } from '../../support/pool.js';

const pool = createPool({ threads: 2 });
afterAll(() => pool.close());

/** The flags with which Node runs this code first, in each thread. */
const preloading = (code) => [
  '--input-type=module',
  '--import',
  `data:text/javascript,${encodeURIComponent(code)}`,
];

test.each(ALGORITHMS)(
  '%s gives the sums that the core gives, and leaves the input intact',
  async (algorithm) => {
    const { modulus, values } = families.grid(2 ** 16, 1);
    const copy = values.slice();
    const sums = await pool.subsetSums(values, modulus, { algorithm, witnesses: true });
    expect(values).toEqual(copy);
    expect(sums).toBeInstanceOf(ResidueSet);
    expect(sameWords(sums.words, subsetSums(values, modulus).words)).toBe(true);
    checkSubset(values, sums.subsetFor(values[0] + values[5]), values[0] + values[5], modulus);
  },
);

test('every function, on every form of input', async () => {
  const answers = await Promise.all([
    pool.subsetSums([3, -1].values(), 4000).then((sums) => [...sums]),
    pool.hasSubset(new Set([3, 5]), 20, 0, { nonEmpty: true }),
    pool.findSubset(
      new Map([
        [3n, 4],
        [5, 1],
      ]),
      100,
      14,
    ),
    pool.findExactSubset({ values: [10n ** 30n, 7], counts: Uint8Array.of(3, 1) }, 2n * 10n ** 30n),
    pool.findExactSubset([10n ** 30n, 3n * 10n ** 30n], 3n * 10n ** 30n),
    pool.zeroSumSubset(Buffer.from([1, 2, 3]), 2),
  ]);
  expect(answers).toEqual([
    [0, 2, 3, 3999],
    false,
    { indices: [0, 1], counts: [3, 1] },
    { indices: [0], counts: [2] },
    { indices: [1], counts: [1] },
    { indices: [0, 2], counts: [1, 1] },
  ]);
});

test('the input is copied at the call', async () => {
  const values = Uint32Array.of(1);
  const jobs = [1, 2, 3, 4, 5].map((value) => pool.subsetSums(values.fill(value), 10));
  expect((await Promise.all(jobs)).map((sums) => [...sums][1])).toEqual([1, 2, 3, 4, 5]);
});

test('the large results of lone jobs need no more full collections than those of a loop', () => {
  const output = runScript(`
    import { GCProfiler } from 'node:v8';
    import { subsetSums } from 'modular-subset-sum';
    import { createPool } from 'modular-subset-sum/pool';
    const pool = createPool({ threads: 1 });
    const values = Array.from({ length: 22 }, (_, bit) => 3 * 2 ** bit);
    async function fullCollections(solve) {
      const profiler = new GCProfiler();
      profiler.start();
      // 1 GB in all, which is 16 times what sets off a full collection.
      for (let job = 0; job < 512; job++) await solve(values, 2 ** 24 + 1);
      return profiler.stop().statistics.filter(({ gcType }) => gcType === 'MarkSweepCompact').length;
    }
    console.log((await fullCollections((...call) => pool.subsetSums(...call))) - (await fullCollections(subsetSums)));
    await pool.close();`);
  expect(JSON.parse(output)).toBeLessThan(8);
});

test('a large result is transferred, and not copied', () => {
  // It notes what it transfers in the reply itself.
  const spy = `import { parentPort } from 'node:worker_threads';
    const post = parentPort?.postMessage.bind(parentPort);
    if (post) parentPort.postMessage = (message, transfer) => {
      if (message.subsetSumPool.outcomes) message.transferred = transfer.map(({ byteLength }) => byteLength);
      post(message, transfer);
    };`;
  const output = runScript(
    `import { once } from 'node:events';
    import { createPool } from 'modular-subset-sum/pool';
    const pool = createPool({ threads: 1 });
    const [worker] = await once(process, 'worker');
    worker.on('message', ({ transferred }) => transferred && console.log(transferred));
    await pool.subsetSums(Array.from({ length: 18 }, (_, i) => 3 ** i), 1e6);`,
    preloading(spy),
  );
  expect(output).toBe('[ 125000 ]\n');
});

test("what others post through a worker's port does not disturb the pool", () => {
  const strangers = `[null, 'ready', 0.5, { 'watch:import': [] }, { jobs: [], outcomes: [] }]`;
  const chatter = `import { parentPort } from 'node:worker_threads';
    const chat = () => ${strangers}.forEach((message) => parentPort.postMessage(message));
    const on = parentPort?.on.bind(parentPort);
    if (on) parentPort.on = (name, listener) => (chat(), on(name, listener), on(name, chat));`;
  const output = runScript(
    `import { createPool } from 'modular-subset-sum/pool';
    import { startShort } from './test/support/pool.js';
    process.on('worker', (worker) => ${strangers}.forEach((message) => worker.postMessage(message)));
    const pool = createPool({ threads: 2 });
    const totals = await Promise.all(Array.from({ length: 1000 }, (_, job) => startShort(pool, job)));
    await pool.close();
    console.log(totals.every((total, job) => total === job));`,
    preloading(chatter),
  );
  expect(output).toBe('true\n');
});

test('errors keep their type and message', async () => {
  await expect(pool.subsetSums([1], 0)).rejects.toThrow(
    new RangeError('modulus must be from 1 to 2^31 (2147483648), got 0'),
  );
  await expect(pool.zeroSumSubset([1], 2)).rejects.toBeInstanceOf(RangeError);
  await expect(pool.subsetSums([1, () => 2], 5)).rejects.toThrow(
    new TypeError('items[1] must be an integer, got a function'),
  );
  await expect(pool.subsetSums([1], 5, { signal: true })).rejects.toThrow(
    new TypeError('options.signal must be an AbortSignal, got true'),
  );
  expect(() => createPool({ threads: 0 })).toThrow(
    new RangeError('options.threads must be from 1 to 1024, got 0'),
  );
});

test('onProgress runs on the calling thread, and ends at 1', async () => {
  const { modulus, values } = families.ladder(2 ** 20, 1);
  const fractions = [];
  await pool.subsetSums(values, modulus, {
    algorithm: 'hashed',
    onProgress: (fraction) => fractions.push(fraction),
  });
  expect(fractions.length).toBeGreaterThan(10);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.indexOf(1)).toBe(fractions.length - 1);
});

test("onProgress runs in its caller's async context", async () => {
  const storage = new AsyncLocalStorage();
  const stores = new Set();
  const onProgress = () => stores.add(storage.getStore());
  await storage.run('mine', () =>
    pool.subsetSums(range(100), 2 ** 16, { algorithm: 'hashed', onProgress }),
  );
  expect([...stores]).toEqual(['mine']);
});

test('without shared memory, a job is stopped all the same', () => {
  const output = runScript(
    `import { createPool } from 'modular-subset-sum/pool';
    import { startLong } from './test/support/pool.js';
    const pool = createPool({ threads: 1 });
    await startLong(pool, { onProgress() { throw 'stop'; } }).catch(console.log);
    console.log(typeof SharedArrayBuffer, await pool.hasSubset([3], 5, 3));`,
    ['--input-type=module', '--enable-sharedarraybuffer-per-context'],
  );
  expect(output).toBe('stop\nundefined true\n');
});

test('a signal, or a throw from onProgress, stops a running solve', async () => {
  const controller = new AbortController();
  const aborted = startLong(pool, {
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  await expect(aborted).rejects.toMatchObject({ name: 'AbortError' });
  const stop = new Error('stop');
  const onProgress = () => {
    throw stop;
  };
  await expect(startLong(pool, { onProgress })).rejects.toBe(stop);
  await expect(startLong(pool, { signal: AbortSignal.abort(stop) })).rejects.toBe(stop);
  expect(await pool.hasSubset([3], 5, 3)).toBe(true);
});

test('one signal stops many jobs, through one listener', async () => {
  const controller = new AbortController();
  const jobs = Array.from({ length: 30 }, () =>
    startLong(pool, { signal: controller.signal }).catch((error) => error),
  );
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
  controller.abort('enough');
  expect(new Set(await Promise.all(jobs))).toEqual(new Set(['enough']));
});

test('a worker that dies fails only its own job', () => {
  // In a process of its own, where the first worker is known to be this pool's.
  const output = runScript(`
    import { once } from 'node:events';
    import { createPool } from 'modular-subset-sum/pool';
    import { families } from './bench/workloads.js';
    const pool = createPool({ threads: 1 });
    const [worker] = await once(process, 'worker');
    const { modulus, values } = families.ladder(2 ** 28, 1);
    const doomed = pool.subsetSums(values, modulus, { algorithm: 'hashed', onProgress: () => worker.terminate() });
    const waiting = pool.findSubset([3, 5], 20, 8);
    console.log(await doomed.catch((error) => error.message), (await waiting).indices);`);
  expect(output).toBe('worker exited with code: 1 [ 0, 1 ]\n');
});

test('close lets jobs finish, and refuses later ones', async () => {
  const closing = createPool({ threads: 1 });
  const jobs = [closing.hasSubset([3], 5, 3), closing.hasSubset([3], 5, 4)];
  await Promise.all([closing.close(), closing.close()]);
  expect(await Promise.all(jobs)).toEqual([true, false]);
  await expect(closing.hasSubset([3], 5, 3)).rejects.toThrow('the pool has been closed');
});

test('an idle pool does not hold the process open, used or not', () => {
  const output = runScript(`
    import { createPool } from 'modular-subset-sum/pool';
    createPool();
    const pool = createPool({ threads: 2 });
    const stopped = pool.subsetSums([1], 2 ** 28, { algorithm: 'las-vegas', signal: AbortSignal.timeout(200) });
    await stopped.catch(() => {});
    console.log((await pool.subsetSums([3], 5, { onProgress() {} })).size);`);
  expect(output).toBe('2\n');
});

test.each([
  ['no', () => false],
  ['each', () => true],
  ['some', (job) => job % 3 === 1],
])('jobs start in the order given, with a signal on %s', async (_, hasSignal) => {
  const single = createPool({ threads: 1 });
  const { signal } = new AbortController();
  const finished = [];
  let given = 0;
  // Each job that ends gives another, so the queue is never empty.
  const give = async () => {
    const job = given++;
    await single.hasSubset([3], 5, 3, hasSignal(job) ? { signal } : {});
    finished.push(job);
    if (given < 100) await give();
  };
  await Promise.all(range(12, give));
  await single.close();
  expect(finished).toEqual(range(100));
});

const CANNOT_START = "the pool's workers cannot start\n".repeat(6);

/** What two rounds of jobs print. A worker fails as it starts, if it finds IS_BROKEN set. */
const jobsAfter = (setUp, flags = []) =>
  runScript(
    `import { once } from 'node:events';
    import { createPool } from 'modular-subset-sum/pool';
    const breakWorkers = () => process.env.IS_BROKEN = 'yes';
    ${setUp}
    for (let round = 0; round < 2; round++) {
      const jobs = await Promise.allSettled([1, 2, 3].map((value) => pool.hasSubset([value], 5, 3)));
      for (const { reason } of jobs) console.log(reason.message.split('.')[0]);
    }
    await pool.close();`,
    [...preloading(`if (process.env.IS_BROKEN) throw new Error('broken');`), ...flags],
  );

test.each([
  ['are forbidden', ['--experimental-permission', '--allow-fs-read=*'], ''],
  ['fail from the start', [], 'breakWorkers();'],
])('when workers %s, every job says so', (_, flags, before) => {
  expect(jobsAfter(`${before} const pool = createPool({ threads: 2 });`, flags)).toBe(CANNOT_START);
});

test('when a worker cannot be replaced, every job says so', () => {
  const setUp = `const pool = createPool({ threads: 1 });
    const [thread] = await once(process, 'worker');
    await pool.hasSubset([3], 5, 3);
    breakWorkers();
    await thread.terminate();`;
  expect(jobsAfter(setUp)).toBe(CANNOT_START);
});

test('from is copied at the call, and into is written when the job ends', async () => {
  const from = ResidueSet.from(Uint32Array.of(0b110, 0), 40);
  const job = pool.subsetSums([35], 40, { from, into: from.words });
  from.words.fill(0);
  const sums = await job;
  expect([sums.words === from.words, ...sums]).toEqual([true, 1, 2, 36, 37]);
  const sparse = await pool.subsetSums([5], 2 ** 31, { from: subsetSums([-1], 2 ** 31) });
  expect([...sparse]).toEqual([0, 4, 5, 2 ** 31 - 1]);
});

test('the questions about one target', async () => {
  const notes = new Map([
    [10, 40],
    [50, 10],
    [100, 10],
  ]);
  const { signal } = new AbortController();
  const fractions = [];
  const answers = await Promise.all([
    pool.findSmallestSubset(notes, { min: 290 }, { signal }),
    pool.findClosestSubset([410, 275, 930], 686, { side: 'above' }),
    pool.countSubsets([4, 7, 9, 11, 14], 0, {
      modulus: 5,
      minSize: 1,
      onProgress: (fraction) => fractions.push(fraction),
    }),
  ]);
  expect([...answers, fractions.at(-1)]).toEqual([
    { indices: [2], counts: [3], total: 300 },
    { indices: [2], counts: [1], total: 930 },
    7n,
    1,
  ]);
  await expect(pool.countSubsets([1], 1, { side: 'above' })).rejects.toThrow(TypeError);
  await expect(pool.countSubsets([1], 1, { signal: AbortSignal.abort('no') })).rejects.toBe('no');
});

test.each([
  ['the ends of 32 bits', [2 ** 31 - 1, -(2 ** 31), -0]],
  ['one past each', [1, 2 ** 31, -(2 ** 31) - 1]],
  ['the ends of the safe integers', [1, 2 ** 53 - 1, -(2 ** 53) + 3]],
  ['bigints among numbers', [1, 2n ** 70n, 5n]],
  ['unsigned words', Uint32Array.of(2 ** 32 - 1, 2 ** 31, 7)],
  ['a view of signed words', Int32Array.of(9, -(2 ** 31), 4, 9).subarray(1, 3)],
  ['64-bit words', BigInt64Array.of(-(2n ** 63n), 3n)],
  ['many copies', { values: [3, 2 ** 40], counts: [2 ** 53 - 1, 2 ** 31] }],
  ['nothing', []],
])('%s come through as they are', async (_, items) => {
  expect([...(await pool.subsetSums(items, 1009))]).toEqual([...subsetSums(items, 1009)]);
  for (const target of [2 ** 52, -(2 ** 52)]) {
    expect(await pool.findClosestSubset(items, target)).toEqual(findClosestSubset(items, target));
  }
});

test.each([
  ['subsetSums', ['3'], 5],
  ['subsetSums', [1, 2 ** 53], 5],
  ['subsetSums', new Array(2), 5],
  ['subsetSums', Float64Array.of(0.5), 5],
  ['hasSubset', { values: [1], counts: [-1] }, 5, 1],
  ['findSubset', { values: [1], counts: Int32Array.of(-1) }, 5, 1],
  ['findSubset', [1], -5, 1],
  ['zeroSumSubset', [1], 0],
  ['zeroSumSubset', [1], 1, { maxMemory: 0 }],
  ['findSmallestSubset', [null], 1],
  ['countSubsetsByTotal', [1], 1],
])('%s(%j, %j) rejects with what the plain function throws', async (name, ...args) => {
  const expected = await Promise.resolve()
    .then(() => library[name](...args))
    .catch((error) => error);
  expect(expected).toBeInstanceOf(Error);
  await expect(pool[name](...args)).rejects.toThrow(expected);
});
