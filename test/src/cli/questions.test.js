// The command's flags for smallest, closest, all and count.

import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { uniformValues } from '../../../bench/problems.js';
import { run, start } from '../../support/command.js';
import { range } from '../../support/common.js';

const FIVE = '15\n25\n40\n30\n10\n';
const THREE = '410\n275\n930\n';

test.each([
  ['-t 0.3', '0.1\n0.2\n0.7\n', 'line 1: 0.1|line 2: 0.2'],
  ['-t 22.95 --decimal-mark ,', '14,60\n8,35\n21,90\n', 'line 1: 14.60|line 2: 8.35'],
  ['-t 22,95 --decimal-mark ,', '14,60 8,35 21,90', 'line 1: 14.60|line 1: 8.35'],
  ['-t 43 --decimal-mark ,', '14,60 8,35 21,90', 'no such subset'],
  [
    '-t 205 --column Amount',
    'Day,Amount\n1,$250.00\n2,($45.00)\n',
    'line 2: 250.00|line 3: -45.00',
  ],
  ['-t 7', 'n\n7.00\n12.00\n', 'line 2: 7'],
  ['-t 7.5', '7 8', 'no such subset'],
  ['-t 50 --fewest', '11\n12\n13\n14\n50\n', 'line 5: 50|total: 50'],
  [
    '-t 300 --fewest --count-column stock',
    'note,stock\n10,40\n100,10\n',
    'line 3: 100 x 3|total: 300',
  ],
  ['-t 687 --closest', THREE, 'line 1: 410|line 2: 275|total: 685'],
  ['-t 687 --closest --at-least', THREE, 'line 3: 930|total: 930'],
  ['-t 687 --closest --tolerance 1.5', THREE, 'no such subset'],
  ['-t 686.5 --tolerance 1.5', THREE, 'line 1: 410.0|line 2: 275.0|total: 685.0'],
  ['-t 900 --at-least', THREE, 'line 3: 930|total: 930'],
  ['-t 300 --at-most --non-empty', THREE, 'line 2: 275|total: 275'],
  [
    '-m 100 -t 99 --closest --non-empty --tolerance 6',
    THREE,
    'line 2: 275|line 3: 930|total: 1205',
  ],
  ['-t 15 --min-size 2 --max-size 2', '1\n2\n3\n4\n6\n9\n', 'line 5: 6|line 6: 9|total: 15'],
  ['-t 40 --all', '15\n25\n40\n', 'line 3: 40|total: 40||line 1: 15|line 2: 25|total: 40'],
  ['-t 40 --all --limit 1', FIVE, 'line 3: 40|total: 40'],
  ['-t 41 --all', FIVE, 'no such subset'],
  ['-t 40 --count', FIVE, '3'],
  ['-t 41 --count', FIVE, '0'],
  ['-m 5 -t 0 --non-empty --count', '4 7 9 11 14', '7'],
  ['-m 10 -t 7 --at-least --count', '3 4 5', '3'],
  ['-m 10 -t 2 --at-most --count', '3 4 5', '2'],
  ['-m 18446744073709551616 -t -2', '-5 3 9', 'line 1: -5|line 1: 3'],
  [
    '-t 1.25 --format json',
    '1.25 2',
    '{"modulus":null,"target":1.25,"subset":[{"line":1,"value":1.25,"count":1}]}',
  ],
  [
    '-t 6 --closest --format json',
    '5.5 2',
    '{"modulus":null,"target":6.0,"subset":[{"line":1,"value":5.5,"count":1}],"total":5.5}',
  ],
  [
    '-t 5 --all --format json',
    '5 2',
    '{"modulus":null,"target":5,"matches":[{"subset":[{"line":1,"value":5,"count":1}],"total":5}]}',
  ],
  [
    '-t 0 --at-least --count --format json',
    '1 '.repeat(64),
    '{"modulus":null,"target":0,"count":"18446744073709551616"}',
  ],
])('%s on %j', (args, input, output) => {
  const status = Number(['no such subset', '0'].includes(output));
  expect(run(args, input)).toEqual({
    status,
    stdout: `${output.replaceAll('|', '\n')}\n`,
    stderr: '',
  });
});

test.each([
  ['-t 5 --fewest --all', '--fewest does not go with --all'],
  ['-t 5 --at-least --at-most', '--at-least does not go with --at-most'],
  ['-t 5 --limit 3', '--limit needs --all'],
  ['-t 5 --all --limit 0', '--limit must be from 1'],
  ['-m 5 --count', '--count needs --target'],
  ['-t 5 --min-size 3 --max-size 2', '--min-size 3 does not go with --max-size 2'],
  ['-t 5 --non-empty --max-size 0', '--non-empty does not go with --max-size 0'],
  ['-t 5 --count --algorithm hashed', '--count does not go with --algorithm hashed'],
  ['-t 5 --tolerance -1', '--tolerance must be 0 or more'],
  ['-t 5 --timeout 0', '--timeout must be a positive number'],
  ['-t 5 --decimal-mark ;', '--decimal-mark must be "." or ","'],
  ['-m 5 -t 1.5', '--target: "1.5" is not an integer'],
  ['-t 1.200', '--target: "1.200" is ambiguous; write 1200 or 1.2000'],
  ['-t €5', '--target: there are two currencies, "$" and "€"'],
])('%s is an error', (args, message) => {
  expect(run(args, '$5')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('skipped rows and an input with no values are noted on standard error', () => {
  expect(
    run('--column Debit -t 95 --skip-empty', 'Item,Debit,Credit\na,64,\nb,,210\nc,31,\n'),
  ).toEqual({
    status: 0,
    stdout: 'line 2: 64\nline 4: 31\n',
    stderr: 'modular-subset-sum: skipped 1 row with no value in the column\n',
  });
  expect(run('-m 5', '\n')).toEqual({
    status: 0,
    stdout: '1 of 5 residues is reachable\n',
    stderr: 'modular-subset-sum: the input has no values\n',
  });
});

const STOPPED = 'modular-subset-sum: stopped at the --timeout of 0.3 s\n';

test('--timeout stops a search, and a list of matches stays whole', () => {
  const hard = uniformValues(56, 1e15, 1).join('\n');
  expect(run('-t 9000000000000001 --timeout 0.3', hard)).toEqual({
    status: 2,
    stdout: '',
    stderr: STOPPED,
  });
  const child = start('-t 1 --at-least --all --format json --timeout 0.3');
  child.stdin.end(range(99).join('\n'));
  return Promise.all([text(child.stdout), text(child.stderr)]).then(([stdout, stderr]) => {
    expect([JSON.parse(stdout).matches.length > 0, stderr]).toEqual([true, STOPPED]);
  });
});

test('--timeout stops the wait for input', async () => {
  const child = start('-t 1 --timeout 0.3');
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual([
    STOPPED,
    [2, null],
  ]);
});

test('--all is streamed, and ends when its reader does', async () => {
  const child = start('-t 1 --at-least --all');
  child.stdin.end(range(99).join('\n'));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});
