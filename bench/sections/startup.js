// The time to import the package and to make the first call.

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { runProbe } from '../support/fresh-process.js';
import { printTable } from '../support/report.js';
import { median } from '../support/timing.js';

export default function startup() {
  const runs = Array.from({ length: 15 }, () => runProbe('startup'));
  printTable('Start-up, median of 15 processes', [
    {
      'Import, ms': median(runs.map(({ load }) => load)),
      'First call, ms': median(runs.map(({ call }) => call)),
      'Together, ms': median(runs.map(({ load, call }) => load + call)),
      'Gzipped, KiB':
        gzipSync(readFileSync(new URL('../../build/index.js', import.meta.url))).length / 1024,
    },
  ]);
}
