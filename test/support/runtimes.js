// Shared by the tests of the installed tarball.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, inject } from 'vitest';
import { MODULUS, TARGET, VALUES } from '../runtimes/fixtures/exercise.js';
import { ROOT } from './common.js';
import { checkSubset, sumWords } from './oracle.js';

/** The folder in which the tarball is installed. */
export const project = inject('project');

export const tool = (name) => join(ROOT, 'test/runtimes/node_modules/.bin', name);

/** Turns off every tool's telemetry, update checks and downloads. */
export const ENVIRONMENT = {
  ...process.env,
  NODE_ENV: undefined,
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  WRANGLER_LOG_PATH: join(project, 'wrangler-logs'),
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  MOZ_CRASHREPORTER_DISABLE: '1',
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
};

export function run(command, args, cwd = project) {
  return execFileSync(command, args, {
    cwd,
    env: ENVIRONMENT,
    timeout: 300_000,
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

/** Checks what `exercise` gave against the oracle. */
export function expectRightReport({ engines, ...rest }) {
  expect(rest).toEqual({
    differences: [[0], [0], [0]],
    grown: [0, 3, 5, 8, 0b100101001],
    smallest: [2],
    closest: 35,
    all: ['0,1', '2', '3,4'],
    count: String(2n ** 70n),
    huge: true,
    exact: [0, 2, 3],
    zeroSum: [0, 2, 4],
  });
  expect(engines).toHaveLength(4);
  for (const { words, small, subsets } of engines) {
    expect(words).toEqual([...sumWords(VALUES, MODULUS)]);
    expect(small).toEqual([0, 3, 5, 8]);
    for (const subset of subsets) checkSubset(VALUES, subset, TARGET, MODULUS);
  }
}

/** Checks what `usePool` gave. */
export function expectRightPoolReport(report) {
  expect(report).toEqual({
    short: 2000,
    sums: [(500 * 501) / 2 + 1, true, false],
    progress: [true, true],
    besideLong: 2000,
    cancelled: 'AbortError',
    stopped: ['stop', 'stop'],
    matches: ['0,1', '2', '3,4'],
    count: String(2n ** 70n),
    error: ['RangeError', 'items must hold at least 2n - 1 = 3 integers, got 1'],
  });
}

/** Checks what `longLoops` gave. */
export function expectBoundedMemory({ growth, ...rest }) {
  expect(rest).toEqual({ done: [false], sums: 4 });
  expect(growth).toBeLessThan(2.5);
}
