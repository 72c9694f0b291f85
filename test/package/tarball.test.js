// The package as users get it: its types, its size, and the ways to install it.

import { nodeResolve } from '@rollup/plugin-node-resolve';
import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { expect, inject, test } from 'vitest';
import { byteOrder, encode } from '../../scripts/wasm-plugin.js';
import { codeBlocks, commandsIn } from '../support/code-blocks.js';
import { ROOT } from '../support/common.js';
import { project, run, tool } from '../support/runtimes.js';

const shipped = (file) =>
  readFileSync(join(project, 'node_modules/modular-subset-sum/build', file));
const node = (code, type) => run(process.execPath, [`--input-type=${type}`, '--eval', code]);

test('publint and arethetypeswrong pass', () => {
  expect(run(tool('publint'), ['--strict', inject('tarball')])).toContain('All good');
  expect(run(tool('attw'), [inject('tarball')])).toContain('No problems found');
});

test('the types check, and give declarations, from an ES module and from CommonJS', () => {
  const files = ['types.mts', 'types.cts'];
  for (const file of files) copyFileSync(join(project, 'types.ts'), join(project, file));
  const flags = [
    '--declaration',
    '--outDir',
    'declared',
    '--strict',
    '--module',
    'node16',
    '--target',
    'es2022',
  ];
  expect(run(join(ROOT, 'node_modules/.bin/tsc'), [...flags, ...files])).toBe('');
});

test.each(['index', 'pool'])('%s.d.ts exports every type that it declares', (entry) => {
  const text = String(shipped(`${entry}.d.ts`));
  const declared = [...text.matchAll(/^(?:declare )?(?:interface|type|class) (\w+)/gm)];
  const exported = text
    .match(/^export .*/gm)
    .join()
    .match(/\w+/g);
  expect(declared.length).toBeGreaterThan(3);
  expect(exported).toEqual(expect.arrayContaining(declared.map((match) => match[1])));
});

test('the unpacked tarball installs as a folder', () => {
  const user = join(project, 'unpacked');
  mkdirSync(user);
  writeFileSync(join(user, 'package.json'), '{ "private": true }');
  run('tar', ['-xzf', inject('tarball')], user);
  run('npm', ['install', './package'], user);
  const code = "require('modular-subset-sum').subsetSums([3, 5], 20).size";
  expect(run(process.execPath, ['--print', code], user)).toBe('4\n');
});

const kibibytes = (...files) => files.reduce((sum, file) => sum + gzipSync(file).length, 0) / 1024;

test('the main entry, wasm included, is at most 60 KiB gzipped and imports nothing', () => {
  for (const file of ['index.js', 'index.cjs']) {
    expect(kibibytes(shipped(file))).toBeLessThanOrEqual(60);
    expect(String(shipped(file))).not.toMatch(
      /\bimport\s*[({*"']|(?<![.\w])from\s*["']|\brequire\(/,
    );
  }
  expect(
    kibibytes(...['workerd.js', 'modular.wasm', 'exact.wasm'].map(shipped)),
  ).toBeLessThanOrEqual(60);
});

test('a bundle of sums, zero sums and trees is at most 30 KiB gzipped, without the exact module', async () => {
  const names = 'subsetSums, zeroSumSubset, ResidueSet, ShiftTree';
  writeFileSync(join(project, 'modular.js'), `export { ${names} } from 'modular-subset-sum';`);
  run(tool('esbuild'), [
    'modular.js',
    '--bundle',
    '--minify',
    '--format=esm',
    '--outfile=by-esbuild.js',
  ]);
  const bundle = await rollup({ input: join(project, 'modular.js'), plugins: [nodeResolve()] });
  const { output } = await bundle.generate({});
  const order = byteOrder(join(ROOT, 'build'));
  // The longest stretch of a module's text that no bundler has to escape.
  const markOf = (name) =>
    encode(readFileSync(join(ROOT, `build/${name}.wasm`)), order)
      .split(/[\\'`$</]/)
      .reduce((a, b) => (b.length > a.length ? b : a));
  for (const code of [readFileSync(join(project, 'by-esbuild.js'), 'utf8'), output[0].code]) {
    expect(kibibytes(code)).toBeLessThanOrEqual(30);
    expect(code).not.toContain(markOf('exact'));
    expect(code).toContain(markOf('modular'));
  }
});

test('each module is compiled when it is first needed', () => {
  const code = `
    let compiled = 0;
    WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: (Module, args) => (compiled++, new Module(...args)) });
    const { countSubsets, findSubset, subsetSums } = require('modular-subset-sum');
    console.log((subsetSums([3], 7), findSubset([3], 7, 3), compiled), (countSubsets([3], 3), compiled));`;
  expect(node(code, 'commonjs')).toBe('1 2\n');
});

test('importing does nothing', () => {
  const code = `
    const touched = [];
    for (const name of ['WebAssembly', 'crypto', 'atob', 'FinalizationRegistry', 'WeakRef', 'TextDecoder']) {
      Object.defineProperty(globalThis, name, { get: () => void touched.push(name) });
    }
    Object.freeze(Object);
    const globals = Reflect.ownKeys(globalThis).length;
    require('modular-subset-sum');
    console.log(touched.length, Reflect.ownKeys(globalThis).length - globals);`;
  expect(node(code, 'commonjs')).toBe('0 0\n');
});

test.each([
  [
    'module',
    "import { ResidueSet } from 'modular-subset-sum'; import { createPool } from 'modular-subset-sum/pool';",
  ],
  [
    'commonjs',
    "const { ResidueSet } = require('modular-subset-sum'); const { createPool } = require('modular-subset-sum/pool');",
  ],
])('the pool works from %s', (type, imports) => {
  const code = `${imports} createPool().subsetSums([3, 5], 7).then((sums) => console.log(sums instanceof ResidueSet, ...sums));`;
  expect(node(code, type)).toBe('true 0 1 3 5\n');
});

test('the command is installed', () => {
  const output = run(join(project, 'node_modules/.bin/modular-subset-sum'), [
    'examples/invoices.csv',
    '-t',
    '2825',
  ]);
  expect(output).toBe('line 5: -4500\nline 7: 7325\n');
});

test("the README's commands work in a project that has only installed the tarball", () => {
  const user = join(project, 'newcomer');
  mkdirSync(user);
  writeFileSync(join(user, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--silent', inject('tarball')], user);
  const blocks = codeBlocks('README.md').filter(({ language }) => language === 'console');
  const commands = blocks.flatMap(({ code }) => commandsIn(code));
  expect(commands.length).toBeGreaterThan(1);
  for (const [command, output] of commands) expect(run('sh', ['-c', command], user)).toBe(output);
});

test('the package installs and runs from a git URL', { timeout: 600_000 }, () => {
  const [repository, user] = [join(project, 'repository'), join(project, 'user')];
  const files = run('git', ['ls-files', '--cached', '--others', '--exclude-standard'], ROOT)
    .trim()
    .split('\n');
  for (const file of files.filter((name) => existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    [...identity, 'commit', '-qm', 'Snapshot'],
  ]) {
    run('git', args, repository);
  }
  mkdirSync(user);
  writeFileSync(join(user, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--silent', `git+${pathToFileURL(repository)}`], user);
  const output = run(
    join(user, 'node_modules/.bin/modular-subset-sum'),
    ['../examples/primes.txt', '-m', '16777213'],
    user,
  );
  expect(output).toBe('3682908 of 16777213 residues are reachable\n');
});
