// Gives a release's command and today's the same files. What the release read rightly still is.

import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generator, pick } from '../fuzz/inputs.js';
import { drawExport } from '../fuzz/readers.js';
import { range, ROOT } from '../support/common.js';
import { folderOf, RELEASES } from './releases.js';

const CASES = Number(process.env.CASES ?? 100);
const HEADERS = ['amount', 'EUR 2024', 'USD 2023', 'TEST 1', 'Q1', 'FY 2025', 'TOP 10', 'Week 12'];
const NAMES = ['Rent', 'Rm 10#', 'CUP #', 'Item #', 'A#', 'Fr #', '2024-03-0#', '"b, c"', 'Café'];
const TITLES = ['', '', '', 'Open invoices\n', 'Report 2024\n\n', 'EUR 2024\n\n'];

function run(folder, args, input) {
  return new Promise((resolve) => {
    const command = [join(folder, 'build/cli.js'), ...args];
    execFile(process.execPath, command, (error, stdout) =>
      resolve({ status: error?.code ?? 0, stdout }),
    ).stdin.end(input);
  });
}

function drawTable(below, values) {
  const [delimiter, name] = [pick(below, [',', ';', '\t']), pick(below, NAMES)];
  const rows = values.map((value, row) => name.replace('#', row + 1) + delimiter + value);
  if (!below(4)) return { text: rows.join('\n'), flags: pick(below, [[], ['--column', '2']]) };
  const header = pick(below, HEADERS);
  return {
    text: pick(below, TITLES) + [`Item${delimiter}${header}`, ...rows].join('\n'),
    flags: pick(below, [[], [], ['--column', '2'], ['--column', header]]),
  };
}

function drawList(below, values) {
  const [separator, width] = [pick(below, [',', ',', ' ', ', ', '\t', ';']), 1 + below(5)];
  const lines = range(Math.ceil(values.length / width), (row) =>
    values.slice(row * width, (row + 1) * width).join(separator),
  );
  return { text: lines.join('\n'), flags: [] };
}

/** A file, the flags that read it, and its values in units of 10^-places. */
function drawFile(below) {
  if (!below(4)) {
    const { text, units, places, mark } = drawExport(below);
    return { text, values: units, places, flags: pick(below, [[], ['--decimal-mark', mark]]) };
  }
  const values = range(2 + below(6), (index) => 1 + below(10 ** pick(below, [index + 1, 3])));
  const file = pick(below, [
    drawTable,
    drawTable,
    drawList,
    () => ({ text: [pick(below, HEADERS), ...values].join('\n'), flags: [] }),
    () => ({ text: JSON.stringify(values), flags: [] }),
  ])(below, values);
  return { ...file, values, places: 0 };
}

describe.each(RELEASES)('%s', (commit) => {
  const both = (...call) => Promise.all([folderOf(commit), ROOT].map((at) => run(at, ...call)));

  test('what it read rightly gives the same output', async () => {
    let read = 0;
    for (let seed = 0; seed < CASES; seed++) {
      const { text, flags, values, places } = drawFile(generator(seed));
      // Only the values of one sign make their total, so the answer lists them all.
      const gains = values.filter((value) => value > 0);
      const total = gains.reduce((sum, value) => sum + value, 0);
      const target = (total / 10 ** places).toFixed(places && 4);
      const [before, now] = await both(['-t', target, '--format', 'json', ...flags], text);
      const listed = before.status === 0 ? JSON.parse(before.stdout).subset : [];
      const found = listed.map(({ value }) => Math.round(value * 10 ** places));
      if (before.status !== 0 || found.join() !== gains.join()) continue;
      read++;
      expect(now, `${JSON.stringify(text)} with ${flags.join(' ')}`).toEqual(before);
    }
    expect(read).toBeGreaterThan(CASES / 3);
  });

  test.each([
    '-m 20',
    '-m 20 --list --algorithm hashed',
    '-m 20 --list --format json',
    '-m 14 -t 0 --non-empty',
    '-m 20 -t 2 --format json',
    '-t 12',
    ...(commit === RELEASES[0]
      ? []
      : ['--fewest', '--closest', '--all', '--count', '--at-most', '--tolerance 1'].flatMap(
          (flag) => ['text', 'json'].map((format) => `-t 13 ${flag} --format ${format}`),
        )),
  ])('%s prints what it did', async (args) => {
    const [before, now] = await both(args.split(' '), '3\n5\n9\n');
    expect(before.status).toBeLessThan(2);
    expect(now).toEqual(before);
  });
});
