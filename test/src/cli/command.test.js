// The command as a process: its flags, its output and its exit status.

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterEach, expect, test, vi } from 'vitest';
import { families } from '../../../bench/workloads.js';
import { ProgressBar } from '../../../src/cli/progress-bar.ts';
import { run, start } from '../../support/command.js';
import { ALGORITHMS, ROOT } from '../../support/common.js';

afterEach(() => vi.restoreAllMocks());

test.each([
  ['examples/primes.txt --modulus 16777213', '', 0, '3682908 of 16777213 residues are reachable\n'],
  ...ALGORITHMS.map((name) => [
    `-m 10 --list --algorithm ${name}`,
    '3 5',
    0,
    '4 of 10 residues are reachable\n0\n3\n5\n8\n',
  ]),
  ['- -m 10 --format json', '3 5', 0, '{"modulus":10,"size":4}\n'],
  ['-m10 --format=json --list', '3 5', 0, '{"modulus":10,"size":4,"sums":[0,3,5,8]}\n'],
  ['-m 10 -t -2', '3\n\n5\n', 0, 'line 1: 3\nline 3: 5\n'],
  ['-m 10 -t 0', '3 5', 0, 'the empty subset\n'],
  ['-m 10 -t 0 --non-empty', '3 5', 1, 'no such subset\n'],
  ['-t 18', '3 5', 1, 'no such subset\n'],
  ['-t 15 --count-column n', 'v,n\n5,4\n', 0, 'line 2: 5 x 3\n'],
  ['-t 4 --format json', '3 5', 1, '{"modulus":null,"target":4,"subset":null}\n'],
  [
    '-m 7 -t 1 --format json',
    '[9007199254740993, 3]',
    0,
    '{"modulus":7,"target":1,"subset":[{"line":1,"value":"9007199254740993","count":1},{"line":1,"value":3,"count":1}]}\n',
  ],
  ['--version', '', 0, `${JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version}\n`],
])('%s on %j', (args, input, status, stdout) => {
  expect(run(args, input)).toEqual({ status, stdout, stderr: '' });
});

test('the examples in --help are accepted', () => {
  const { status, stdout } = run('--help');
  const examples = [...stdout.matchAll(/^ {2}.*modular-subset-sum (.*)/gm)].map(
    (match) => match[1],
  );
  const local = examples.map((args) =>
    args.replace('numbers', 'primes').replace(/^\w+\.\w+/, 'examples/$&'),
  );
  expect([status, ...local.map((args) => run(args, '3 5 9').status)]).toEqual([0, 0, 0, 0, 0]);
});

test.each([
  ['--format json', '', 'give --modulus, --target or --list (see --help)'],
  ['-m 5 --frob', '', 'unknown option "--frob" (see --help)'],
  ['-m', '', '--modulus needs a value (see --help)'],
  ['-m 5 -m 6', '', '--modulus is given twice (see --help)'],
  ['-m 5 -t 1 --list', '', '--list does not go with --target (see --help)'],
  ['-m 5 --format xml', '', '--format must be one of text, json, got "xml" (see --help)'],
  ['-m 1.5', '', '--modulus: "1.5" is not an integer'],
  ['-m 0', '', '--modulus must be from 1 to 2^31 (2147483648) without --target, got 0'],
  [
    '-m 268435457 --algorithm hashed',
    '',
    "modulus must be from 1 to 2^28 (268435456) with algorithm 'hashed', got 268435457",
  ],
  ['missing.txt -m 5', '', 'cannot read "missing.txt": no such file or directory'],
  ['src -m 5', '', 'cannot read "src": illegal operation on a directory'],
  ['-m 5', '1\n2\u001b]0\u0007\u202e\n', 'line 2: "2\\u{1b}" is not an integer'],
  ['-m 5', 'a,b\nx,1\ny,"2\n3"\n', 'line 3: "2\\u{a}3" is not an integer'],
])('%s on %j is a one-line error', (args, input, message) => {
  expect(run(args, input)).toEqual({
    status: 2,
    stdout: '',
    stderr: `modular-subset-sum: ${message}\n`,
  });
});

test('a reader that stops early, as head does, causes no noise', async () => {
  const child = start('examples/primes.txt -m 16777213 --list');
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});

test('Ctrl-C ends a long solve, which draws nothing into a pipe', async () => {
  const { modulus, values } = families.ladder(2 ** 28, 1);
  const child = start(`-m ${modulus} --algorithm las-vegas`);
  child.stdin.end(values.join('\n'));
  setTimeout(() => child.kill('SIGINT'), 2000);
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual([
    '',
    [null, 'SIGINT'],
  ]);
});

test('on a terminal the bar appears once work is long, and is erased', () => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  const writes = [];
  const bar = new ProgressBar({ isTTY: true, columns: 26, write: (piece) => writes.push(piece) });
  bar.show('Solving', 0.1);
  now.mockReturnValue(1000);
  bar.show('Solving', 0.5);
  bar.show('Solving', 0.6);
  bar.clear();
  expect(writes).toEqual(['\r\u001b[KSolving [#####-----] 50%', '\r\u001b[K']);
});
