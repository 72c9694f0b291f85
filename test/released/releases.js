// Builds each released commit from the git history, with its own lockfile and scripts.

import { exec } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../support/common.js';

export const RELEASES = ['0698571', '942a14e', '965c82d'];

export const folderOf = (commit) => join(ROOT, 'build/released', commit);

async function build(commit) {
  const cwd = folderOf(commit);
  mkdirSync(cwd, { recursive: true });
  await promisify(exec)(`git archive ${commit} | tar -x -C "${cwd}"`, { cwd: ROOT });
  await promisify(exec)('node scripts/setup.js', { cwd });
}

export default async function setup() {
  await Promise.all(RELEASES.map(build));
}
