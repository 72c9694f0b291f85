// Small helpers that many tests share.

import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const VARIANTS = ['deterministic', 'hashed', 'las-vegas'];
export const ALGORITHMS = ['auto', ...VARIANTS];

/** Parameters for fast-check. */
export const seeded = (numRuns) => ({ seed: 20121206, numRuns });

export const range = (length, map = (index) => index) =>
  Array.from({ length }, (_, index) => map(index));

/** Of two numbers or two bigints. */
export const gcd = (a, b) => (b ? gcd(b, a % b) : a);

/** Far quicker than `toEqual` on long arrays. */
export function sameWords(a, b) {
  const bytes = ({ buffer, byteOffset, byteLength }) => Buffer.from(buffer, byteOffset, byteLength);
  return bytes(a).equals(bytes(b));
}

/** Runs a script in a Node process of its own, in the package's folder. Returns what it printed. */
export function runScript(code, flags = ['--input-type=module']) {
  const { status, stdout, stderr } = spawnSync(process.execPath, flags, {
    cwd: ROOT,
    input: code,
    encoding: 'utf8',
    timeout: 150_000,
  });
  if (status !== 0) throw new Error(`the script ended with ${status}:\n${stderr}`);
  return stdout;
}
