// Starts Chromium for a test.

import { execSync } from 'node:child_process';
import { chromium } from 'playwright-core';

/** The Chromium on the PATH, or the one that CHROMIUM names. */
export function launch(args = []) {
  const executablePath =
    process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim();
  // Playwright turns off background networking and metrics. No name is looked up either.
  const quiet = ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  return chromium.launch({ executablePath, args: ['--disable-gpu', ...quiet, ...args] });
}
