// Small files that are easy to misread, through the command.

import { expect, test } from 'vitest';
import { run } from '../../support/command.js';

const NONE = 'no such subset';

function expectRead(outcome, output, note) {
  expect(outcome).toEqual({
    status: Number(output === NONE),
    stdout: `${output.replaceAll('|', '\n')}\n`,
    stderr: note ? expect.stringMatching(note) : '',
  });
}

test.each([
  ['year-in-header.csv -t 2074', NONE, /line 1: took "EUR 2024" for a header/],
  ['room-names.csv -t 50', 'line 2: 20|line 3: 30'],
  ['numbered-header.txt -t 12', 'line 2: 5|line 3: 7', /line 1: took "TEST 1" for a header/],
  ['short-last-line.txt -t 17', 'line 1: 5|line 1: 12'],
])('%s', (args, output, note) => {
  expectRead(run(`test/src/cli/files/${args}`), output, note);
});

test.each([
  ['EUR 35\n200\n', '-t 235', 'line 1: 35|line 2: 200', /line 1: took "EUR 35" for a value/],
  ['EUR 2024\n200\n', '-t 2224', NONE, /line 1: took "EUR 2024" for a header/],
  ['EUR 2024\nEUR 200\n', '-t 2224', 'line 1: 2024|line 2: 200'],
  ['Rm 101,20\nRm 102,30\n', '-t 50', 'line 1: 20|line 2: 30'],
])('%j with %s', (input, args, output, note) => {
  expectRead(run(args, input), output, note);
});
