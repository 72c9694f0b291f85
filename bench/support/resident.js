// Reads the resident memory of this process.

import { readFileSync } from 'node:fs';

/** Bytes of this process, on Linux: 'VmRSS' for now, 'VmHWM' for the peak. */
export function resident(field) {
  const status = readFileSync('/proc/self/status', 'utf8');
  return 1024 * Number(new RegExp(`${field}:\\s+(\\d+)`).exec(status)[1]);
}
