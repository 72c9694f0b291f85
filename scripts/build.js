// Compiles the modules and the wrapper, then bundles every entry into build/.

import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { execFile } from 'node:child_process';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { mendLoader } from './loader-plugin.js';
import { renamableNames, shortenNames } from './short-names.js';
import { inlineWorker } from './worker-plugin.js';
import { importWasm, inlineWasm, MODULES } from './wasm-plugin.js';

const COMPILED = 'build/compiled';
const CORE = resolve(COMPILED, 'src/index.js');
const ASSUME_NO_TRAPS = './scripts/assume-no-traps.js';
const LOADER_NOTICE =
  '/*! modular-subset-sum, MIT. Includes @assemblyscript/loader, Apache-2.0. */';
const TYPES_BANNER = '/// <reference lib="esnext.disposable" />';
/**
 * Properties that the minifier may rename in the main entry. None is read by a string, or leaves the
 * entry: to a caller, to a module, or to the pool, which has the fields of `Residues` by their names.
 */
const INNER_PROPERTIES = `
  addTree aim allowance askOthers before bitReversal bytes chunk close collect columns complete
  consume controls copies copyList copyWords create depth destroy direction doubles entryOps
  estimate expected firstSteps form giveBack givenCopies goal goals groups handle hasBigints hasGap
  hasLongLastTurn heavy heuristics high highest index instance isLastChance isOver isRequired
  keepLog keepsPromise known largest later leastWork lend light load loadUnreduced low lowest
  mayOverrun method mostBytes mostCopies nearestMultiple offset onChecked onlyAsks opCost others
  owner position previews promised pushSafe question range read release removeTree restore room run
  saved share sign sources spend spendOps spendProducts squaredHeight stamp steps stream subtract
  take taken target tryQuickly unit unload unmet unread usual viewList wanted ways weight whole work`
  .trim()
  .split(/\s+/);

/** Of those, the ones used most. The minifier would give its shortest names to those that it meets first. */
const COMMON_PROPERTIES =
  'low columns goal work spendOps high copies instance question goals leastWork controls aim isOver owner';

async function runTool(script, ...args) {
  try {
    const { stderr } = await promisify(execFile)(process.execPath, [
      `node_modules/${script}`,
      ...args,
    ]);
    process.stderr.write(stderr);
  } catch (error) {
    throw new Error(`${script} failed:\n${error.stdout}${error.stderr}`);
  }
}

function compileModule(entry, target, file, ...flags) {
  return runTool(
    'assemblyscript/bin/asc.js',
    `assembly/${entry}.ts`,
    '--target',
    target,
    '-o',
    file,
    ...flags,
  );
}

/** No module here has side effects, and the loader does not say so of itself. */
const treeshake = { moduleSideEffects: false };

/** Writes the value of a flag, so that a bundle keeps only the code that is meant for it. */
const define = (flag, value) => ({
  name: `define-${flag}`,
  transform: (code) => code.replaceAll(flag, value),
});

/** Writes the outputs that name a file. Returns the chunk of each. */
async function bundle(input, plugins, outputs, { isChecked = false, isPoolWorker = false } = {}) {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const external = (id) => isBuiltin(id) || id.split('/')[0] in dependencies;
  const result = await rollup({
    input: `${COMPILED}/src/${input}`,
    external,
    treeshake,
    plugins: [
      ...plugins,
      define('IS_CHECKED', isChecked),
      define('IS_POOL_WORKER', isPoolWorker),
      mendLoader(isChecked),
      nodeResolve(),
    ],
  });
  const chunks = [];
  for (const output of outputs) {
    chunks.push((await (output.file ? result.write(output) : result.generate(output))).output[0]);
  }
  await result.close();
  return chunks;
}

/** Leaves imports of the main entry to its own bundle, so that its classes exist once. */
function importCore(specifier) {
  return {
    name: 'import-core',
    resolveId: (id, importer) =>
      importer && resolve(importer, '..', id) === CORE ? { id: specifier, external: true } : null,
  };
}

/** Inside functions, writes `let` for `const`, so that the minifier can join more declarations. */
const declareAlike = {
  name: 'declare-alike',
  renderChunk: (code) => code.replace(/^( +(?:for \()?)const /gm, '$1let '),
};

/** Writes `_name` for a private `#name`, which gzips smaller once renamed. No public class has one. */
const plainFields = {
  name: 'plain-fields',
  renderChunk: (code) => code.replace(/(?<=[\s.])#(?=[a-z])/g, '_'),
};

/** The minifier writes powers of two out in digits, which gzip worse. This leaves those after a sign, where `**` may not stand. */
const shortPowers = {
  name: 'short-powers',
  renderChunk: (code) =>
    code.replace(/(?<=[=<>(,%])\d{6,}(?![\w.])/g, (digits) => {
      const exponent = Math.round(Math.log2(digits));
      return 2 ** exponent === Number(digits) ? `2**${exponent}` : digits;
    }),
};

/**
 * Numbers the minifier's names. Those made of a few common letters gzip smaller than those of a whole
 * alphabet. The plugin copies this object to its worker, so it may use nothing outside itself.
 */
const shortNames = {
  letters: 'srnaiedofthulmc',
  get(number) {
    const { letters } = this;
    const rest = Math.floor(number / letters.length);
    return letters[number % letters.length] + (rest ? this.get(rest - 1) : '');
  },
};

/** Renames these properties too, in the same way for all bundles that share `nameCache`. */
function minify(properties, nameCache, format) {
  return terser({
    ecma: 2022,
    compress: {
      passes: 3,
      pure_getters: true,
      unsafe_arrows: true,
      hoist_funs: true,
      lhs_constants: false,
    },
    mangle: {
      nth_identifier: shortNames,
      properties: {
        regex: RegExp(`^(_[a-z]\\w*|${properties.join('|')})$`),
        builtins: true,
        nth_identifier: shortNames,
      },
    },
    nameCache,
    keep_classnames: /ResidueSet|ShiftTree/,
    keep_fnames: /^(all|count|find\w*|has|zeroSum)Subset|^subsetSums/,
    // Marks on pure calls let a user's bundler drop unused exports. Bundlers do so only in ES modules.
    format: { preserve_annotations: format === 'es', keep_numbers: true, quote_style: 1 },
    maxWorkers: 1,
  });
}

/** The entries that hold the wrapper of the modules. Returns the one that is no file: the pool's worker. */
async function bundleCore() {
  const files = MODULES.map((name) => `build/${name}.wasm`);
  const moduleNames = files.flatMap(renamableNames);
  const firstNames = COMMON_PROPERTIES.split(' ').map((name, at) => [
    `$${name}`,
    shortNames.get(at),
  ]);
  const nameCache = { props: { props: Object.fromEntries(firstNames) } };
  const output = (file, format = 'es', ownNames = INNER_PROPERTIES) => ({
    file: `build/${file}`,
    format,
    banner: LOADER_NOTICE,
    plugins: [
      declareAlike,
      plainFields,
      minify([...moduleNames, ...ownNames], nameCache, format),
      shortPowers,
    ],
  });
  // The first bundle settles the short names, which the modules take before they are inlined.
  await bundle('index.js', [importWasm('')], [output('workerd.js')]);
  files.forEach((file, index) => shortenNames(file, nameCache, index === 0));
  await bundle('index.js', [importWasm('?module')], [output('edge-light.js')]);
  await bundle('index.js', [inlineWasm('build')], [output('index.js'), output('index.cjs', 'cjs')]);
  await bundle('checked.js', [inlineWasm('build/checked')], [{ file: 'build/checked/index.js' }], {
    isChecked: true,
  });
  const worker = { ...output('', 'iife', []), file: undefined, name: 'poolWorker' };
  const [{ code }] = await bundle('pool/worker/index.js', [inlineWasm('build')], [worker], {
    isPoolWorker: true,
  });
  return code;
}

async function bundlePool(workerScript) {
  for (const [ending, format] of Object.entries({ js: 'es', cjs: 'cjs' })) {
    await bundle(
      'pool/index.js',
      [importCore(`./index.${ending}`), inlineWorker(workerScript)],
      [{ file: `build/pool.${ending}`, format }],
    );
  }
}

async function bundleCommand() {
  await bundle(
    'cli/main.js',
    [importCore('./index.js')],
    [{ file: 'build/cli.js', banner: '#!/usr/bin/env node' }],
  );
  chmodSync('build/cli.js', 0o755);
  await bundle('reader/index.js', [], [{ file: 'build/checked/readers.js' }]);
}

async function bundleTypes() {
  const typesFor = (name) =>
    ['ts', 'cts'].map((ending) => ({ file: `build/${name}.d.${ending}`, banner: TYPES_BANNER }));
  await bundle('index.d.ts', [dts()], typesFor('index'));
  const [esm, cjs] = typesFor('pool');
  await bundle('pool/index.d.ts', [importCore('./index.js'), dts()], [esm]);
  await bundle('pool/index.d.ts', [importCore('./index.cjs'), dts()], [cjs]);
}

export async function build() {
  rmSync(COMPILED, { recursive: true, force: true });
  await Promise.all([
    compileModule('modular/index', 'release', 'build/modular.wasm', '--transform', ASSUME_NO_TRAPS),
    compileModule('exact/index', 'small', 'build/exact.wasm', '--transform', ASSUME_NO_TRAPS),
    ...MODULES.map((name) =>
      compileModule(`${name}/checked`, 'checked', `build/checked/${name}.wasm`),
    ),
    runTool('typescript/bin/tsc', '--project', 'src'),
  ]);
  await bundlePool(await bundleCore());
  await bundleCommand();
  await bundleTypes();
  rmSync(COMPILED, { recursive: true });
}
