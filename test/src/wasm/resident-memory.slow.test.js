// Memory that instances have grown is given back, and does not build up over many calls.

import { describe, expect, test } from 'vitest';
import { ALGORITHMS, runScript } from '../../support/common.js';

describe('resident memory', () => {
  /** Runs `body`, in which `resident()` gives megabytes. The young heap is kept from growing. */
  const measure = (body) =>
    JSON.parse(
      runScript(
        `import * as library from 'modular-subset-sum';
        async function resident() {
          for (let round = 0; round < 4; round++) { gc(); await new Promise((resolve) => setTimeout(resolve, 50)); }
          return process.memoryUsage.rss() / 1e6;
        }
        ${body}`,
        ['--input-type=module', '--expose-gc', '--max-semi-space-size=4'],
      ),
    );

  test.each([28, 30])('comes back after a solve at 2^%i', (bits) => {
    const growth = measure(`
      const before = await resident();
      (() => void library.subsetSums(Array.from({ length: 27 }, (_, i) => 3 ** i), 2 ** ${bits} - 1))();
      console.log((await resident()) - before);`);
    expect(growth).toBeLessThan(25);
  });

  test.each([
    ['library.findSubset(twos, 100_000, 1)', 30],
    ['library.subsetSums(powers, 2 ** (round % 2 ? 30 : 28) - 1)', 12],
  ])('does not pile up in a synchronous loop of %s', (call, rounds) => {
    const [first, last, after] = measure(`
      const twos = new Uint32Array(3e6).fill(2);
      const powers = Array.from({ length: 27 }, (_, i) => 3 ** i);
      const before = await resident();
      const peaks = Array.from({ length: ${rounds} }, (_, round) => (${call}, process.memoryUsage.rss() / 1e6));
      console.log(JSON.stringify([Math.max(...peaks.slice(0, 2)), Math.max(...peaks), (await resident()) - before]));`);
    expect(last).toBeLessThan(3 * first);
    expect(after).toBeLessThan(40);
  });

  test('stays flat over a million mixed calls', () => {
    const growth = measure(`
      const algorithms = ${JSON.stringify(ALGORITHMS)};
      const calls = [
        (i) => library.subsetSums([i, 7, 11], 1 + (i % 20011), { algorithm: algorithms[i % 4] }),
        (i) => library.subsetSums([i, 7], 300, { witnesses: true }).subsetFor(7),
        (i) => library.findSubset([i, 7, 11], 2 ** (i % 53), 18),
        (i) => library.findExactSubset([i, -7, 11], 4),
        (i) => library.zeroSumSubset([i, 1, 2, 3, 5], 3),
        (i) => new library.ShiftTree([i, 1, 2, 3], { variant: algorithms[1 + (i % 3)] }).dispose(),
        (i) => { try { library.hasSubset([i, 0.5], 97, 3); } catch {} },
      ];
      const run = (count) => { for (let i = 0; i < count; i++) calls[i % calls.length](i); };
      run(200_000);
      const before = await resident();
      run(1_000_000);
      console.log((await resident()) - before);`);
    expect(growth).toBeLessThan(25);
  });

  test('of trees that are never disposed comes back', () => {
    const growth = measure(`
      const before = await resident();
      (() => { for (let i = 0; i < 50; i++) new library.ShiftTree(new Uint8Array(2 ** 18), { variant: 'hashed' }); })();
      console.log((await resident()) - before);`);
    expect(growth).toBeLessThan(60);
  });
});
