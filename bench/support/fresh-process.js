// Runs a probe in a new process, where nothing is warm.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a script of `bench/probes/` in a process of its own, and returns the JSON that it prints. */
export function runProbe(name, ...args) {
  const script = fileURLToPath(new URL(`../probes/${name}.js`, import.meta.url));
  const flags = name === 'memory' ? ['--expose-gc'] : [];
  return JSON.parse(
    execFileSync(process.execPath, [...flags, script, ...args.map(String)], { encoding: 'utf8' }),
  );
}
