// Runs the code in the README and the docs. Blocks that need a browser or workerd carry a label, and
// run in test/runtimes.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { NEEDED_BY } from '../bench/reach/needs.js';
import { codeBlocks, commandsIn, PAGES, readPage } from './support/code-blocks.js';
import { ROOT, runScript } from './support/common.js';
import { SWITCHES } from './support/probe.js';

const blocks = PAGES.flatMap(codeBlocks);
const blocksIn = (language) =>
  blocks.filter((block) => block.language === language && !block.label);
const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

test('every block is of a kind that some test runs, or is plain text', () => {
  const kinds = new Set(blocks.map(({ language, label }) => `${language} ${label}`.trim()));
  expect([...kinds].sort()).toEqual(['console', 'html browser', 'js', 'js workerd', 'sh', 'text']);
});

test.each(blocksIn('js'))('$where gives the values that its comments show', ({ code }) => {
  const asserting = code.replace(
    /^( *)(.+);\s+\/\/ => (.+)$/gm,
    '$1assert.deepStrictEqual($2, $3);',
  );
  expect(asserting).toContain('assert.');
  const commonJs = code.includes('require(');
  const header = commonJs
    ? "const assert = require('node:assert');"
    : "import assert from 'node:assert';";
  runScript(`${header}\n${asserting}`, [`--input-type=${commonJs ? 'commonjs' : 'module'}`]);
});

// In an empty folder, since a user has none of this repository's files.
test.each(blocksIn('console'))('$where prints what it shows', ({ code }) => {
  const cwd = mkdtempSync(join(tmpdir(), 'docs-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [command, output] of commandsIn(code)) {
    const local = command.replace('npx modular-subset-sum', `node "${join(ROOT, 'build/cli.js')}"`);
    const { stdout, stderr } = spawnSync(local, { cwd, shell: true, encoding: 'utf8' });
    expect(stdout + stderr).toBe(output);
  }
});

test('the npm scripts that the docs name exist', () => {
  const named = PAGES.flatMap((page) =>
    [...readPage(page).matchAll(/npm run ([\w:]+)/g)].map((match) => match[1]),
  );
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining([...new Set(named)]));
});

/** The anchors of a page's headings, as GitHub makes them. */
const anchorsOf = (page) =>
  Array.from(readPage(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('the links of %s lead to files and headings', (page) => {
  const links = readPage(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g);
  const broken = [...links].filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the tests that the table from the paper names exist', () => {
  const named = [...readPage('docs/how-it-works.md').matchAll(/\(\.\.\/(test[^)]+)\) “(.+?)”/g)];
  expect(named.length).toBeGreaterThan(10);
  for (const [, file, title] of named) expect(readPage(file)).toContain(title);
});

test('every heuristic has a row in the docs, and a question that needs it', () => {
  const completeMethods = ['bitTable', 'sizeTable', 'countTable', 'meetInMiddle'];
  // `thresholds` is only for tests: it lets small questions reach what is meant for large ones.
  const others = [...completeMethods, 'thresholds'];
  const heuristics = SWITCHES.filter((name) => !others.includes(name)).sort();
  const firstCells = readPage('docs/methods.md')
    .match(/^\| `[^|]*/gm)
    .join();
  expect(firstCells.match(/\w+/g).sort()).toEqual(heuristics);
  expect(Object.keys(NEEDED_BY).sort()).toEqual(heuristics);
});
