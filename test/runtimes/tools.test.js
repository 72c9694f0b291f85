// The package inside other people's tools.

import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/common.js';
import {
  expectRightPoolReport,
  expectRightReport,
  project,
  run,
  tool,
} from '../support/runtimes.js';

function bundle(entry, outfile, options) {
  const common = { absWorkingDir: project, bundle: true, platform: 'node', logLevel: 'error' };
  buildSync({ ...common, entryPoints: [entry], outfile, ...options });
  return outfile;
}

const printed = (script) => JSON.parse(run(process.execPath, [script]));

test('every engine and the pool run under Jest with jsdom and fake timers', () => {
  bundle('exercise.js', 'jest/exercise.cjs', { format: 'cjs' });
  bundle('use-pool.js', 'jest/use-pool.cjs', { format: 'cjs' });
  const config = {
    rootDir: project,
    roots: ['jest'],
    testMatch: ['**/jsdom.cjs'],
    testEnvironment: join(ROOT, 'test/runtimes/node_modules/jest-environment-jsdom'),
    fakeTimers: { enableGlobally: true },
    transform: {},
  };
  run(tool('jest'), ['--config', JSON.stringify(config), '--no-watchman', '--no-cache']);
  const written = (file) => JSON.parse(readFileSync(join(project, 'jest', file), 'utf8'));
  expectRightReport(written('report.json'));
  expectRightPoolReport(written('pool-report.json'));
});

test("sets and trees work behind Vue's ref() and readonly()", () => {
  const nodePaths = [join(ROOT, 'test/runtimes/node_modules')];
  const set = [4, true, 0, 3, 5, 8, 1, 0, 3, 5, 8];
  const report = { sets: [set, set, set], tree: [1, 0, 2, 1, 3] };
  expect(printed(bundle('print-vue.js', 'out/vue.cjs', { nodePaths }))).toEqual([report, report]);
});

test.each([
  ['cjs', 'cjs'],
  ['esm', 'mjs'],
])('the pool runs when esbuild bundles it as %s, and when it is left out', (format, ending) => {
  for (const external of [[], ['modular-subset-sum']]) {
    const options = { format, external, minify: true };
    expectRightPoolReport(printed(bundle('print-pool.js', `out/pool.${ending}`, options)));
  }
});
