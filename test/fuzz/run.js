// Runs the fuzzer until a case fails or its time is up.
// usage: npm run fuzz -- [--seconds 60] [--cases N] [--seed N] [--only PATTERN]

import { randomInt } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { KINDS, runCase } from './cases.js';

const text = { type: 'string' };
const { values } = parseArgs({ options: { seconds: text, cases: text, seed: text, only: text } });
const seconds = Number(values.seconds ?? (values.cases ? Infinity : 60));
const cases = Number(values.cases ?? Infinity);
const firstSeed = Number(values.seed ?? randomInt(2 ** 31));
if (!(seconds > 0 && cases > 0 && Number.isSafeInteger(firstSeed) && firstSeed >= 0)) {
  console.error('--seconds and --cases must be positive, and --seed a whole number.');
  process.exit(2);
}

const only = new RegExp(values.only ?? '');
const spent = new Map(KINDS.filter(([kind]) => only.test(kind)).map(([kind]) => [kind, 0]));
if (spent.size === 0) {
  console.error(`--only must match one of ${KINDS.map(([kind]) => kind).join(', ')}.`);
  process.exit(2);
}

/** A kind with long cases waits until the others together have had as much time. */
function hasHadItsShare(kind) {
  const inAll = [...spent.values()].reduce((sum, time) => sum + time);
  return spent.size > 1 && spent.get(kind) > inAll / 2;
}

console.log(`Fuzzing from seed ${firstSeed}`);
const end = performance.now() + 1000 * seconds;
let done = 0;
for (let seed = firstSeed; done < cases && performance.now() < end; seed++) {
  const [kind] = KINDS[seed % KINDS.length];
  if (!spent.has(kind) || hasHadItsShare(kind)) continue;
  const start = performance.now();
  await runCase(seed);
  spent.set(kind, spent.get(kind) + performance.now() - start);
  if (++done % 5000 === 0) {
    // The probe's WeakRefs keep every instance alive within a job, so collect between two jobs.
    await setImmediate();
    globalThis.gc?.();
  }
}
console.log(`${done} cases, no failure`);
