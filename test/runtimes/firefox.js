// Runs a page in Firefox for a test.

import { execSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '../support/runtimes.js';
import { start } from './hosts.js';

/** No telemetry, and no name is looked up, so only the loopback address is reached. */
const PREFERENCES = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'app.normandy.enabled': false,
  'dom.push.connection.enabled': false,
};

/** Opens the URL in the Firefox on the PATH, or the one that FIREFOX names. */
export function openInFirefox(url) {
  const firefox =
    process.env.FIREFOX ??
    execSync('command -v firefox-esr || command -v firefox', { encoding: 'utf8' }).trim();
  const profile = mkdtempSync(join(project, 'firefox-'));
  const lines = Object.entries(PREFERENCES).map(([key, value]) => `user_pref("${key}", ${value});`);
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  return start(firefox, ['--headless', '--no-remote', '--profile', profile, url], project);
}
