// The pages of the docs, and the blocks of code on them.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './common.js';

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const readPage = (page) => readFileSync(join(ROOT, page), 'utf8');

/** The fenced blocks of a page. `label` is what follows the language, as in "js browser". */
export function codeBlocks(page) {
  const text = readPage(page);
  return [...text.matchAll(/^```(\w*) ?(.*)\n([^]*?)^```/gm)].map(
    ({ 1: language, 2: label, 3: code, index }) => ({
      where: `${page}:${text.slice(0, index).split('\n').length}`,
      language,
      label,
      code,
    }),
  );
}

/** Each command of a `console` block, with the output that the block shows for it. */
export const commandsIn = (code) =>
  Array.from(code.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm), ([, command, output]) => [
    command,
    output,
  ]);
