// The package in Node, Deno and Bun.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished, test } from 'vitest';
import { ROOT } from '../support/common.js';
import {
  expectBoundedMemory,
  expectRightPoolReport,
  expectRightReport,
  project,
  run,
  tool,
} from '../support/runtimes.js';

const NEWEST_NODE = join(ROOT, 'test/runtimes/node_modules/newest-node/bin/node');

test.each([
  ['Node, as an ES module', process.execPath, ['print.js']],
  ['Node, as CommonJS', process.execPath, ['print.cjs']],
  ['the newest Node', NEWEST_NODE, ['print.js']],
  ['Deno, with no permissions', tool('deno'), ['run', '--no-lock', 'print.js']],
  ['Bun', tool('bun'), ['--no-install', 'print.js']],
])('every engine runs in %s', (_, command, args) => {
  expectRightReport(JSON.parse(run(command, args)));
});

test.each([
  ['Node', process.execPath, []],
  [
    'a Node without getBuiltinModule',
    process.execPath,
    ['--import', 'data:text/javascript,delete process.getBuiltinModule'],
  ],
  ['the newest Node', NEWEST_NODE, []],
  ['Deno, with no permissions', tool('deno'), ['run', '--no-lock']],
  ['Bun', tool('bun'), ['--no-install']],
])('the pool runs in %s', (_, command, flags) => {
  expectRightPoolReport(JSON.parse(run(command, [...flags, 'print-pool.js'])));
});

test.each([
  ['the newest Node', NEWEST_NODE, []],
  ['Deno', tool('deno'), ['run', '--no-lock']],
  ['Bun', tool('bun'), ['--no-install']],
])('the pool runs under fake timers in %s', (_, command, flags) => {
  expectRightPoolReport(JSON.parse(run(command, [...flags, 'print-pool-with-fake-timers.js'])));
});

test("the pool runs under the newest Node's --watch, which posts messages of its own from workers", async () => {
  const watcher = spawn(NEWEST_NODE, ['--watch', 'print-pool.js'], { cwd: project });
  onTestFinished(() => watcher.kill());
  const [line] = await once(createInterface(watcher.stdout), 'line');
  expectRightPoolReport(JSON.parse(line));
});

test.each([process.execPath, NEWEST_NODE])('memory stays bounded over long loops in %s', (node) => {
  expectBoundedMemory(JSON.parse(run(node, ['print-loops.js'])));
});
