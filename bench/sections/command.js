// The time and the memory of the command, on long files of each format.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SEED } from '../support/contenders.js';
import { printTable } from '../support/report.js';
import { generator } from '../workloads.js';

const COMMAND = fileURLToPath(new URL('../../build/cli.js', import.meta.url));
const REPORT_PEAK = new URL('../probes/report-peak.js', import.meta.url).href;
const DOLLARS = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
const FORMATS = {
  List: (values) => values.join('\n'),
  JSON: (values) => `[${values.join(',')}]`,
  CSV: (values) => `name,amount\nitem,${values.join('\nitem,')}`,
  'CSV under a title': (values) => `Open invoices\n${FORMATS.CSV(values)}`,
  'CSV of amounts': (values) =>
    `name,amount\n${Array.from(values, (cents) => `item,"${DOLLARS.format(cents / 100)}"`).join('\n')}`,
};

/** Amounts need a target. This one is refuted as soon as the values are read. */
function measure(file) {
  const start = performance.now();
  const args = ['--import', REPORT_PEAK, COMMAND, file, '--target', '-1'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  assert.equal(stdout, 'no such subset\n');
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stderr) / 1e6 };
}

export default function command() {
  const below = generator(SEED);
  const values = Uint32Array.from({ length: 1e7 }, () => below(1e9));
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  const file = join(folder, 'values');
  const rows = Object.entries(FORMATS).map(([format, write]) => {
    const [small, large] = [1e6, 1e7].map((length) => {
      writeFileSync(file, write(values.subarray(0, length)));
      return measure(file);
    });
    return {
      Format: format,
      '10^6, s': small.seconds,
      '10^7, s': large.seconds,
      '10^6, MB': small.megabytes,
      '10^7, MB': large.megabytes,
    };
  });
  rmSync(folder, { recursive: true });
  printTable('The command on a file of values, whole process', rows);
}
