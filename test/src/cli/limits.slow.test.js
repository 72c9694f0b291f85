// The command where its input stalls or never ends, and where the system gives it little.

import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { afterAll, expect, test } from 'vitest';
import { start } from '../../support/command.js';
import { ROOT } from '../../support/common.js';

const folder = mkdtempSync(join(tmpdir(), 'limits-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** `cli` stands for the command, and `$DIR` for a folder to work in. */
function shell(script, nodeFlags = '') {
  const command = `cli() { "$NODE" ${nodeFlags} build/cli.js "$@"; echo "status $?" >&2; }; ${script}`;
  const env = { ...process.env, NODE: process.execPath, DIR: folder };
  const { stdout, stderr } = spawnSync('sh', ['-c', command], {
    cwd: ROOT,
    env,
    encoding: 'utf8',
    timeout: 60_000,
  });
  return stdout + stderr;
}

test.each([
  ['a FIFO that nobody opens', 'mkfifo $DIR/a; cli $DIR/a -t 1 --timeout 0.5'],
  ['a pipe that stalls', '(echo 1; sleep 2) | cli /dev/stdin -t 1 --timeout 0.5'],
  ['a long list', 'seq 1 60000 | cli -m 1800000000 --list --timeout 0.5 > /dev/null'],
  ['a reader that stalls', 'seq 1 900 | cli --list --timeout 0.5 | sleep 2'],
])('--timeout ends the command on %s', (_, script) => {
  expect(shell(script)).toBe('modular-subset-sum: stopped at the --timeout of 0.5 s\nstatus 2\n');
});

test('a FIFO is read, whenever its writer comes', () => {
  const script = 'mkfifo $DIR/b; (sleep 0.7; echo 3 4 > $DIR/b) & cli $DIR/b -t 7';
  expect(shell(script)).toBe('line 1: 3\nline 1: 4\nstatus 0\n');
});

test('an endless stream of values is refused', async () => {
  const child = start('-m 5');
  function* ones() {
    for (const chunk = '1\n'.repeat(65_536); ;) yield chunk;
  }
  const written = pipeline(Readable.from(ones()), child.stdin).catch(() => 'closed');
  expect(await Promise.all([text(child.stderr), once(child, 'exit'), written])).toEqual([
    'modular-subset-sum: line 134217729: more than 2^27 (134217728) values\n',
    [2, null],
    'closed',
  ]);
});

test('an endless stream of long values is refused within a small heap', () => {
  expect(shell('yes 12345678901234567890 | cli -t 1', '--max-old-space-size=256')).toMatch(
    /^modular-subset-sum: line \d+: the values beyond 2\^53 take more than \d+ MiB\nstatus 2\n$/,
  );
});

test('too little address space is named, and the way out works', () => {
  const script = 'ulimit -v 8000000; echo 1 2 | cli -t 3';
  expect(shell(script)).toMatch(/ulimit -v.*--disable-wasm-trap-handler\nstatus 2\n$/);
  expect(shell(script, '--disable-wasm-trap-handler')).toBe('line 1: 1\nline 1: 2\nstatus 0\n');
});
