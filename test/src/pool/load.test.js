// The pool's promises under load, where jobs go to the threads in batches.

import { subsetSums } from 'modular-subset-sum';
import { createPool } from 'modular-subset-sum/pool';
import { expect, onTestFinished, test } from 'vitest';
import { generator } from '../../../bench/workloads.js';
import { range, runScript } from '../../support/common.js';
import { checkSubset, sumWords } from '../../support/oracle.js';
import { startLong, startShort, startUninterruptible, warmUp } from '../../support/pool.js';

/** A pool that expects short jobs, and a signal for its long ones, which stops them when the test ends. */
async function warmPool(threads) {
  const pool = createPool({ threads });
  const controller = new AbortController();
  onTestFinished(() => (controller.abort(), pool.close()));
  await warmUp(pool);
  return { pool, signal: controller.signal };
}

/** In a process of its own, where all workers are known to be this pool's. */
const runWithPool = (threads, code) =>
  runScript(`
    import assert from 'node:assert';
    import { createPool } from 'modular-subset-sum/pool';
    import { range } from './test/support/common.js';
    import { startLong, startShort, warmUp } from './test/support/pool.js';
    const workers = [];
    let replies = 0;
    process.on('worker', (worker) => workers.push(worker.on('message', () => replies++)));
    const pool = createPool({ threads: ${threads} });
    await warmUp(pool);
    ${code}`);

const shorts = (pool, from, to) => range(to - from, (at) => startShort(pool, from + at));
const ignore = () => {};

test('short jobs share messages', () => {
  const code = `replies = 0; await warmUp(pool); console.log(replies < 3000 / 4);`;
  expect(runWithPool(2, code)).toBe('true\n');
});

test('one batch may wait behind another on a thread, and nothing else shares a thread', () => {
  const code = `const seen = new Set();
    for (const worker of workers) {
      const turns = [];
      const post = worker.postMessage.bind(worker);
      // A second batch then gets no reply.
      let hasHandedBack = false;
      worker.prependListener('message', ({ subsetSumPool: { outcomes } }) => {
        hasHandedBack = outcomes && outcomes.length < turns.shift().jobs.length;
        if (hasHandedBack) turns.shift();
      });
      worker.postMessage = (envelope, transfer) => {
        post(envelope, transfer);
        const turn = envelope.subsetSumPool;
        if (hasHandedBack && turn.isSecond) return;
        hasHandedBack = false;
        turns.push(turn);
        seen.add(turns.map(({ isBatch }) => (isBatch ? 'batch' : 'alone')).join('+'));
      };
    }
    await Promise.all(range(10_000, (job) => startShort(pool, job, job % 500 ? {} : { onProgress() {} })));
    console.log([...seen].sort().join(' '));`;
  expect(runWithPool(2, code)).toBe('alone batch batch+batch\n');
});

test('long lists of every form get their own answers, on both sides of the sizes that a batch takes', async () => {
  const { pool } = await warmPool(2);
  // All are multiples of 7 but the last, which tells the jobs apart.
  const forms = [
    (length, last) => Int32Array.from({ length }, (_, at) => (at < length - 1 ? 7 : last)),
    (length, last) => range(length, (at) => 7 * 2 ** 40 + (at < length - 1 ? 0 : last)),
    (length, last) => range(length, (at) => 7n * 2n ** 70n + BigInt(at < length - 1 ? 0 : last)),
  ];
  for (const [kind, form] of forms.entries()) {
    // An entry of these forms counts as 4, 8 and 16 bytes, and a batch takes 2^20.
    const most = 2 ** 20 / (4 << kind);
    const lengths = [65, most / 16, most / 4, most / 4 + 1, most / 2, most / 2 + 1, most + 1];
    await warmUp(pool);
    const lists = range(42, (job) => form(lengths[Math.floor(job / 6)], 1 + (job % 6)));
    const sets = await Promise.all(lists.map((list) => pool.subsetSums(list, 7)));
    expect(sets.map((set) => [...set])).toEqual(range(42, (job) => [0, 1 + (job % 6)]));
  }
});

test('no job sees the items of another, whose memory it reuses or shares', async () => {
  const { pool, signal } = await warmPool(2);
  const below = generator(4);
  const modulus = 9973;
  // An odd number of words before doubles, and lengths on both sides of those that are reused.
  const lengths = [65, 2047, 2048, 4095, 4096, 4097, 8192, 8193];
  const forms = [Array, Int32Array, Uint32Array, Float64Array];

  async function checkOneJob() {
    // All but the last are multiples of the modulus, which may take doubles. So any other value would show.
    const length = lengths[below(lengths.length)];
    const Type = forms[below(forms.length)];
    const filler = Type === Array || Type === Float64Array ? modulus * 2 ** below(40) : modulus;
    const last = 1 + below(1000);
    const values = new Type(length).fill(modulus).fill(filler, 30);
    values[length - 1] = last;
    const copies = 1 + below(3);
    const items = copies > 1 ? { values, counts: new Uint32Array(length).fill(copies) } : values;
    const start = below(2) * 5000;
    const options = start ? { from: subsetSums([start], modulus) } : {};
    const multiples = range(copies + 1, (taken) => taken * last);
    const expected = start ? [...multiples, ...multiples.map((sum) => sum + start)] : multiples;
    expect([...(await pool.subsetSums(items, modulus, options))]).toEqual(expected);
  }

  await Promise.all(
    range(64, async (lane) => {
      for (const round of range(30)) {
        // Its batch hands jobs back, which then need their items once more.
        if (lane === 5 && round === 15) startLong(pool, { signal }).catch(ignore);
        await checkOneJob();
      }
    }),
  );
});

test('long lists of words keep their signs and their top bits', async () => {
  const { pool } = await warmPool(2);
  for (const [Type, extreme] of [
    [Int32Array, -(2 ** 31)],
    [Uint32Array, 2 ** 32 - 1],
    [Array, -(2 ** 31)],
    [Array, 2 ** 31],
  ]) {
    const values = Type.from(range(100, (at) => (at === 70 ? extreme : at + 1)));
    const match = await pool.findSmallestSubset(values, extreme + 100);
    expect(match).toEqual({ indices: [70, 99], counts: [1, 1], total: extreme + 100 });
  }
});

test('each of many mixed jobs gets its own answer or error, from the input as it was at the call', async () => {
  const { pool } = await warmPool(2);
  const below = generator(1);
  const reused = [];
  await Promise.all(
    range(3000, async (job) => {
      const modulus = 1 + below(2 ** below(15));
      const values = range(below(12), () => below(2 ** 20));
      reused.splice(0, Infinity, ...values);
      const target = values.reduce((sum, value) => sum + below(2) * value, 0);
      if (job % 3 === 0) {
        const { words } = await pool.subsetSums(reused, modulus);
        expect([...words]).toEqual([...sumWords(values, modulus)]);
      } else if (job % 3 === 1) {
        checkSubset(values, await pool.findSubset(reused, modulus, target), target, modulus);
      } else {
        await expect(pool.zeroSumSubset(reused, job + 12)).rejects.toThrow(`= ${2 * job + 23} int`);
      }
    }),
  );
});

test.each([1, 2, 3])(
  'on %i threads, a job ends only when fewer earlier ones than that are unfinished',
  async (threads) => {
    const { pool, signal } = await warmPool(threads);
    const slowItems = range(300, (at) => 7 * at + 1);
    const kinds = [
      () => pool.countSubsets(slowItems, 50_000),
      () => pool.hasSubset([3], 5, 3, { onProgress() {} }),
      () => pool.hasSubset([3], 5, 3, { signal }),
      () => pool.subsetSums([3], 5),
      () => pool.findSubset([3], 5, 3),
    ];
    const below = generator(threads);
    const unfinished = new Set();
    const overtaken = await Promise.all(
      range(5000, async (job) => {
        unfinished.add(job);
        await kinds[below(200) ? 2 + below(3) : below(2)]();
        unfinished.delete(job);
        let earlier = 0;
        for (const other of unfinished) if (other > job || ++earlier > threads) break;
        return earlier;
      }),
    );
    expect(Math.max(...overtaken)).toBeLessThan(threads);
  },
);

test.each([0, 1, 30, 63, 64, 65])(
  'short jobs wait neither for a long one at place %i, nor for one that was given after them',
  async (place) => {
    const { pool, signal } = await warmPool(2);
    const before = shorts(pool, 0, place);
    startLong(pool, { signal }).catch(ignore);
    const after = shorts(pool, place, 100);
    startLong(pool, { signal }).catch(ignore);
    for (const job of range(400)) startShort(pool, job, { signal }).catch(ignore);
    expect(await Promise.all([...before, ...after])).toEqual(range(100));
  },
);

test('every kind of long job lets the short ones of its batch go', async () => {
  const below = generator(2);
  const hard = range(70, () => 2n * BigInt(below(2 ** 31)) ** 3n + BigInt(below(2)));
  const half = hard.reduce((sum, value) => sum + value) / 2n;
  const limits = { effort: Infinity };
  const kinds = [
    (pool, signal) => pool.findExactSubset(hard, half, { ...limits, signal }),
    (pool, signal) => pool.hasSubset(hard, 2n ** 100n + 1n, half, { ...limits, signal }),
    (pool, signal) => pool.countSubsets(hard, half, { ...limits, signal }),
    (pool, signal) => pool.allSubsets(hard, half, { ...limits, signal }).next(),
  ];
  for (const start of kinds) {
    const { pool } = await warmPool(2);
    const controller = new AbortController();
    const long = start(pool, controller.signal);
    expect(await Promise.all(shorts(pool, 0, 500))).toEqual(range(500));
    controller.abort('enough');
    await expect(long).rejects.toBe('enough');
  }
});

test('so does a job with a long step in which it cannot be interrupted', async () => {
  const { pool, signal } = await warmPool(2);
  const long = startUninterruptible(pool, { signal }).catch(ignore);
  const first = await Promise.race([long, Promise.all(shorts(pool, 0, 200))]);
  expect(first).toEqual(range(200));
});

test('a thread solves its jobs in order, though batches hand some back', () => {
  const code = `const [worker] = workers;
    const solved = [];
    worker.on('message', ({ subsetSumPool: { outcomes } }) => solved.push(...outcomes.flatMap(({ value }) => value.totals ?? [])));
    const ladder = range(2400, (at) => 7 * at + 1);
    const spread = range(40, (at) => 7919 * (at + 1) ** 2 + 1);
    function start(job) {
      // One that is interrupted.
      if (job % 1000 === 250) return pool.countSubsets(ladder, 100_000, { countModulus: 97 });
      // A run of those that are not, and together take longer than a batch may.
      if (job % 1000 > 950) return pool.subsetSums(spread, 2 ** 23).then(({ size }) => size);
      return startShort(pool, job);
    }
    await Promise.all(range(8000, start));
    console.log(solved.length > 0, solved.filter((job, at) => job < solved[at - 1]));`;
  expect(runWithPool(1, code)).toBe('true []\n');
});

test('timers fire while the caller is slower than its thread', async () => {
  const { pool } = await warmPool(1);
  let hasFired = false;
  let jobs = 0;
  setTimeout(() => (hasFired = true), 50);
  const lane = async () => {
    for (; !hasFired; jobs++) {
      await startShort(pool, 1);
      for (const end = performance.now() + 0.1; performance.now() < end;);
    }
  };
  await Promise.all(range(256, lane));
  // 500 fit in that time, and the lanes then end one more each.
  expect(jobs).toBeLessThan(2000);
});

test('a job that is stopped leaves its worker alive, unless it is slow to notice', () => {
  const output = runWithPool(
    1,
    `const ladder = range(2000, (at) => at + 1);
    const onProgress = () => { throw new Error('stop'); };
    for (const _ of range(20)) await pool.subsetSums(ladder, 2 ** 22, { algorithm: 'las-vegas', onProgress }).catch(() => {});
    console.log(workers.length < 10);`,
  );
  expect(output).toBe('true\n');
});

test('a worker that has replied is kept, though the caller was too busy to read that in time', () => {
  const code = `const workersBefore = workers.length;
    const controller = new AbortController();
    await new Promise((onProgress) => {
      const options = { algorithm: 'las-vegas', signal: controller.signal, onProgress };
      pool.subsetSums(range(2000, (at) => at + 1), 2 ** 22, options).catch(() => {});
    });
    await new Promise(setImmediate);
    controller.abort();
    // Blocks this thread for much longer than the job takes to stop.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
    await startShort(pool, 1);
    console.log(workers.length - workersBefore);`;
  expect(runWithPool(1, code)).toBe('0\n');
});

test('stopping jobs loses no other, wherever they are', async () => {
  const { pool } = await warmPool(2);
  const below = generator(3);
  const controllers = range(4000, () => new AbortController());
  const stop = (job) => controllers[job]?.abort(-job);
  const outcomes = await Promise.all(
    controllers.map(async ({ signal }, job) => {
      if (job % 500 === 100) return startLong(pool, { signal }).catch((reason) => reason);
      const outcome = await startShort(pool, job, { signal }).catch((reason) => reason);
      // A later job, which may be waiting, in a batch or solved. And the long one, once it runs.
      if (job % 10 === 0) stop(job + 1 + 10 * below(15));
      if (job % 500 === 400) stop(job - 300);
      return outcome;
    }),
  );
  outcomes.forEach((outcome, job) => {
    if (job % 500 === 100) expect(outcome).toBe(-job);
    else expect(job % 10 === 1 ? Math.abs(outcome) : outcome).toBe(job);
  });
  expect(outcomes.filter((outcome) => outcome < 0).length).toBeGreaterThan(100);
});

test('jobs that share `into` can each read their own result', async () => {
  const { pool } = await warmPool(2);
  const memory = new Uint32Array(64);
  const members = await Promise.all(
    range(1000, async (job) => {
      const sums = await pool.subsetSums([job + 1], 1024, { into: memory.subarray(0, 32) });
      return [...sums];
    }),
  );
  expect(members).toEqual(range(1000, (job) => [0, job + 1]));
});

test('progress keeps to its own job, and a throw from it stops only that', async () => {
  const { pool } = await warmPool(2);
  const stop = new Error('stop');
  const onProgress = () => {
    throw stop;
  };
  const jobs = range(600, async (job) => {
    if (job === 200) return expect(startLong(pool, { onProgress })).rejects.toBe(stop);
    const fractions = [];
    const options = job % 7 ? {} : { onProgress: (fraction) => fractions.push(fraction) };
    expect(await startShort(pool, job, options)).toBe(job);
    expect(fractions.filter((fraction) => fraction === 1)).toEqual(job % 7 ? [] : [1]);
  });
  await Promise.all(jobs);
});

test('each worker that dies among batches fails one job at most', () => {
  const output = runWithPool(
    2,
    `const jobs = range(30_000, (job) => startShort(pool, job));
    for (const death of range(5)) jobs[3000 * (death + 1)].finally(() => workers[death].terminate()).catch(() => {});
    const outcomes = await Promise.allSettled(jobs);
    outcomes.forEach(({ value, reason }, job) => assert(value === job || /exited/.test(reason.message)));
    console.log(outcomes.filter(({ reason }) => reason).length <= 5, workers.length);`,
  );
  expect(output).toBe('true 7\n');
});

test.each([
  ['length', 5000, [0]],
  ['byteLength', 4 * 5000, [0, 2]],
  ['byteLength', 4 * 8192, [0, 2]],
])('a typed list with a false %s of %i is read as without a pool', async (key, value, members) => {
  const list = Object.defineProperty(new Uint32Array(6000).fill(2, -1), key, { value });
  const { pool } = await warmPool(1);
  // These leave spare buffers that are full of ones.
  await Promise.all(range(100, () => pool.hasSubset(new Uint32Array(8192).fill(1), 7, 3)));
  expect([...subsetSums(list, 11)]).toEqual(members);
  expect([...(await pool.subsetSums(list, 11))]).toEqual(members);
});

test('lone jobs give their arrays back, and the next ones see nothing of them', () => {
  const output = runWithPool(
    1,
    `const { subsetSums } = await import('modular-subset-sum');
    const sizes = [];
    await warmUp(pool);
    workers[0].on('message', ({ subsetSumPool: { spent } }) => sizes.push(spent.map(({ buffer }) => buffer.byteLength)));
    // The second job is the shorter, and its sums are the even numbers below 2^17.
    for (const [modulus, length, step] of [[400_001, 9000, 1], [160_001, 8000, 2]]) {
      const from = subsetSums(range(20 - 2 * step, (bit) => step * 2 ** bit), modulus);
      const sums = await pool.subsetSums(new Array(length).fill(2 - step), modulus, { from });
      console.log(sums.size, [...sums].every((sum, index) => sum === step * index));
    }
    console.log(JSON.stringify(sizes));`,
  );
  expect(output).toBe('271144 true\n65536 true\n[[36000,32768],[36000,32768]]\n');
});

test('the lists of a batch outlive its worker', () => {
  const output = runWithPool(
    1,
    `const [worker] = workers;
    const post = worker.postMessage.bind(worker);
    // It takes the first batch of lists with it, and solves none.
    worker.postMessage = (envelope, transfer) => {
      if (!envelope.subsetSumPool.parcel) return post(envelope, transfer);
      structuredClone(envelope, { transfer });
      worker.terminate();
    };
    const start = (job) => pool.findSmallestSubset([...new Array(5000).fill(999), job + 1], job + 1);
    // Where the last jobs of the warm-up seemed long, the first of these go alone.
    const matches = await Promise.all(range(400, start));
    console.log(workers.length, matches.every(({ total }, job) => total === job + 1));`,
  );
  expect(output).toBe('2 true\n');
});

test('long Sets and Maps reuse the arrays of earlier jobs, and see nothing of them', () => {
  const output = runWithPool(
    1,
    `const sizes = [];
    await warmUp(pool);
    workers[0].on('message', ({ subsetSumPool: { spent } }) => sizes.push(spent.map(({ buffer }) => buffer.byteLength)));
    const ones = new Map(range(5000, (index) => [7 * index + 1, 1]));
    const zeros = range(4000, (index) => 7 * index);
    for (const items of [ones, new Set(zeros), new Map(zeros.map((value) => [value, 2]))]) {
      console.log((await pool.subsetSums(items, 7)).size);
    }
    console.log(new Set(sizes.flat()).size, sizes.flat().length);`,
  );
  expect(output).toBe('7\n1\n1\n1 5\n');
});

test.each(['Array', 'Uint32Array'])(
  'up to 8 MB of the copies (%s) is kept for later jobs, and close frees it',
  (type) => {
    const output = runWithPool(
      1,
      `(await import('node:v8')).setFlagsFromString('--expose-gc');
    const gc = (await import('node:vm')).runInNewContext('gc');
    // The second collection waits for the first to free its buffers.
    const megabytes = () => (gc(), gc(), process.memoryUsage().arrayBuffers / 2 ** 20);
    const list = new ${type}(2 ** 14).fill(1);
    const give = async (jobs) => void (await Promise.all(range(jobs, () => pool.hasSubset(list, 7, 3))));
    const atFirst = megabytes();
    await give(1000);
    const whenIdle = megabytes();
    const later = give(64);
    const withLater = megabytes();
    await later;
    await pool.close();
    console.log(JSON.stringify([whenIdle, withLater, megabytes()].map((used) => used - atFirst)));`,
    );
    const [whenIdle, withLater, whenClosed] = JSON.parse(output);
    expect(whenIdle).toBeGreaterThan(4);
    expect(whenIdle).toBeLessThan(9);
    // Their copies take 4 MB.
    expect(withLater - whenIdle).toBeLessThan(1);
    expect(whenClosed).toBeLessThan(1);
  },
);

test('close waits for all the jobs given, and then the threads end', () => {
  const output = runWithPool(
    2,
    `let finished = 0;
    for (const job of range(5000)) startShort(pool, job).then(() => finished++);
    await pool.close();
    console.log(finished, workers.map(({ threadId }) => threadId));`,
  );
  expect(output).toBe('5000 [ -1, -1 ]\n');
});

test('the process ends when the last job does, or is stopped', () => {
  const output = runWithPool(
    2,
    `const controller = new AbortController();
    const { signal } = controller;
    const jobs = range(2000, (job) => job % 100 === 99 ? startLong(pool, { signal }) : startShort(pool, job, { signal }));
    jobs[150].then(() => controller.abort());
    Promise.allSettled(jobs).then(({ length }) => console.log(length));`,
  );
  expect(output).toBe('2000\n');
});
