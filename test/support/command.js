// Runs the built command in a process.

import { spawn, spawnSync } from 'node:child_process';
import { ROOT } from './common.js';

export const start = (args) =>
  spawn(process.execPath, ['build/cli.js', ...args.split(' ')], { cwd: ROOT });

export function run(args, input = '') {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['build/cli.js', ...args.split(' ')],
    { cwd: ROOT, input, encoding: 'utf8' },
  );
  return { status, stdout, stderr };
}
