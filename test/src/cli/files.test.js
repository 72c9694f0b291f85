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
  ['cents-read-as-values.csv -t 50 --decimal-mark , --lines 1-3', NONE],
  [
    'total-row.csv --column Amount -t -185.45 --fewest',
    'line 5: -185.45|total: -185.45',
    /^[^\n]*line 5: .*total.*--lines 2-4\n$/,
  ],
  [
    'total-row.csv --column Amount -t -185.45 --lines 2-4',
    'line 2: -310.20|line 3: 4.75|line 4: 120.00',
  ],
  ['total-row-german.csv -t 34,75', 'line 5: 34.75', /line 5: .*--lines 2-4\n$/],
  ['total-row-german.csv -t 34,75 --lines 2-4', 'line 2: 10.50|line 3: 20.25|line 4: 4.00'],
  [
    'balance-row.csv --column Credit --skip-empty -t 1150',
    'line 3: 250|line 4: 900',
    /line 4: .*--lines 2-3\n/,
  ],
  [
    'balance-row.csv --column Credit --skip-empty -t 1150 --lines 2-3',
    NONE,
    /^[^\n]*skipped 1 row[^\n]*\n$/,
  ],
  [
    'currency-column.csv --column Amount -t 600',
    'line 2: 300|line 3: 300',
    /line 3: .*--where Currency=HKD/,
  ],
  ['currency-column.csv --column Amount -t 600 --where currency=hkd', NONE],
  [
    'sign-column.csv --column Amount -t 105',
    'line 2: 80|line 3: 25',
    /line 3: .*--minus Type=credit/,
  ],
  ['sign-column.csv --column Amount -t 105 --minus Type=credit', NONE],
  ['sign-column.csv -t 55 --minus Type=Credit', 'line 2: 80|line 3: -25'],
  ['labelled-lines.txt -t 150.50', NONE, /line 1: passed over .*--delimiter/],
  ['debit-credit-pair.csv --column Debit --minus Credit -t 55', 'line 2: 80|line 3: -25'],
  [
    'comma-in-note.csv --column 3 --skip-empty -t -67,50',
    'line 1: -12.40|line 2: -55.10',
    /skipped 1 row/,
  ],
  ['balance-above-header.csv --column Credit --lines 3- -t 350', 'line 3: 100|line 4: 250'],
  [
    'repeated-header.csv --column total -t 11.60',
    'line 2: 4.20|line 3: 7.40',
    /line 4: .*header.*--lines/,
  ],
  ['unnamed-last-column.csv --column Amount -t 6.40', 'line 2: 6.40'],
  ['accounting-zero.tsv -t 1200', 'line 2: 1200.00'],
  [
    'gbk-with-title.csv --encoding gbk --column 金额 -t 24.50',
    'line 5: 20.50|line 6: 4.00',
    /line 2: passed over/,
  ],
  [
    'gbk-with-title.csv --encoding gbk --column 3 -t 24.50 --lines 5-',
    'line 5: 20.50|line 6: 4.00',
  ],
  [
    'all-totals.csv --column plate --count-column pairs --list',
    '6 totals are reachable|0.0|2.5|5.0|10.0|12.5|15.0',
  ],
])('%s', (args, output, note) => {
  expectRead(run(`test/src/cli/files/${args}`), output, note);
});

test.each([
  ['EUR 35\n200\n', '-t 235', 'line 1: 35|line 2: 200', /line 1: took "EUR 35" for a value/],
  ['EUR 2024\n200\n', '-t 2224', NONE, /line 1: took "EUR 2024" for a header/],
  ['EUR 2024\nEUR 200\n', '-t 2224', 'line 1: 2024|line 2: 200'],
  ['EUR 2024\n200\n', '-t 2224 --lines 1-', 'line 1: 2024|line 2: 200'],
  ['EUR 35\n200\n', '-t 235 --lines 2-', NONE],
  ['1 2\nx\n4 8\n16\n', '-t 15 --lines 1,3', 'line 1: 1|line 1: 2|line 3: 4|line 3: 8'],
  ['[1,\n2,\n4]', '-t 5 --lines -1,3-', 'line 1: 1|line 3: 4'],
  ['A: 120.50\nB: 30.00\n', '-t 150.5 --delimiter :', 'line 1: 120.50|line 2: 30.00'],
  ['a|n\nx,y|5\nz|7|more\n', '-t 12 --delimiter |', 'line 2: 5|line 3: 7', /line 3: 3 cells/],
  ['a\tn\nx\t5.00 CR\ny\t7.00 DR\n', '-t 2 --minus n=cr', 'line 2: -5|line 3: 7'],
  ['in;out\n1.200;3,5\n;1\n', '-t 1195,5 --column in --minus out', 'line 2: 1196.5|line 3: -1.0'],
  ['d;n\nsum;10\na;2\nb;3\nc;5\n', '-t 2', 'line 3: 2', /line 2: .*those below.*--lines 3-\n$/],
  ['1,200', '-t 201', 'line 1: 1|line 1: 200', /line 1: took "1,200" for several.*--decimal-mark/],
  ['3 5', '-t 6 --at-most', 'the empty subset|total: 0', /--closest/],
  ['-2 5 5', '--count --list', '6 totals are reachable|-2: 1|0: 1|3: 2|5: 2|8: 1|10: 1'],
  [
    '1 1 1 1',
    '-m 3 --count --list --count-modulus 5',
    '3 of 3 residues are reachable|0: 0|1: 0|2: 1',
  ],
  [
    '1 1 1',
    '--count --list --min-size 2 --format json',
    '{"modulus":null,"size":2,"sums":[2,3],"counts":[3,1]}',
  ],
  [
    '1 100000000000',
    '--count --list',
    '4 totals are reachable|0: 1|1: 1|100000000000: 1|100000000001: 1',
  ],
  ['1 1 1 1', '-t 2 --count --count-modulus 3', '0'],
  ['Rm 101,20\nRm 102,30\n', '-t 50', 'line 1: 20|line 2: 30'],
])('%j with %s', (input, args, output, note) => {
  expectRead(run(args, input), output, note);
});

test.each([
  ['cents-read-as-values.csv -t 50 --decimal-mark ,', /line 4: .*--lines 1-3/],
  ['balance-above-header.csv --column Credit -t 350', /line 1: .*--lines 3-/],
  ['gbk-with-title.csv --column 金额 -t 24.50', /--encoding/],
  ['total-row.csv -t 1 --lines 3-2', /--lines must be/],
  ['total-row.csv -t 1 --encoding klingon', /--encoding must be/],
  ['total-row.csv -t 1 --delimiter ab', /--delimiter must be/],
  ['total-row.csv -t 1 --where Action', /--where must be COLUMN=TEXT/],
  ['total-row.csv -t 1 --count-modulus 7', /--count-modulus needs --count/],
])('%s is refused, with the way out', (args, message) => {
  expect(run(`test/src/cli/files/${args}`)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('a modulus above the total of superincreasing items changes nothing', () => {
  const args = 'test/src/cli/files/superincreasing.txt -t 1162494016919393103';
  const exact = run(args);
  expect(exact.stdout.match(/^line/gm)).toHaveLength(30);
  expect(run(`${args} -m 3030598316953320357`)).toEqual(exact);
});
