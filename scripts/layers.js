// The layers of the source, and the ESLint rule that keeps every import going downwards.

import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * For a folder, its files and subfolders from the top layer down. Each may import only those on later
 * lines, so two on one line may not import each other.
 */
const LAYERS = {
  assembly: `
    modular exact
    tree
    support`,
  'assembly/modular': `
    checked
    index
    calls
    zero-sum
    solver
    subsets
    sums`,
  'assembly/exact': `
    checked
    index
    calls
    dynamic meet-in-middle backtracking heuristics
    estimate problem`,
  src: `
    cli pool
    reader checked
    index
    api
    exact
    modular
    sets
    wasm
    input
    support
    types`,
  'src/pool': `
    index worker
    matches
    calls
    scheduler items
    threads line pace signals parcel packing
    hosts
    protocol spares types`,
  'src/reader': `
    index
    table
    layout
    rows
    settings text bytes
    numbers
    options
    lines
    errors`,
  'src/exact': `
    all-subsets any-subset
    answer
    plan refusal
    stages needs methods
    backtracker budget
    wide
    method
    call
    upper-bounds arguments groups
    question
    big-subset
    module switches
    exports`,
};

/** The one import from `src/` or `assembly/` that leaves its folder. */
const SHARED = 'assembly/support/contract';

/** The folders and then the file, without its extension. */
const partsOf = (path) =>
  relative(ROOT, path)
    .replace(/\.[jt]s$/, '')
    .split(sep);

/** Returns what is wrong with an import of one file by another, if anything. */
function findFault(importer, imported) {
  const [from, to] = [importer, imported].map(partsOf);
  const depth = from.findIndex((part, at) => part !== to[at]);
  if (depth === 0) {
    return to.join('/') === SHARED
      ? undefined
      : `${from[0]}/ may import only its own files, and ${SHARED}.`;
  }
  const folder = from.slice(0, depth).join('/');
  if (!LAYERS[folder]) return undefined;
  const lines = LAYERS[folder].split('\n').map((line) => line.trim().split(' '));
  const names = [from[depth], to[depth]];
  const layers = names.map((name) => lines.findIndex((line) => line.includes(name)));
  if (layers.includes(-1)) {
    return `Give ${folder}/${names[layers.indexOf(-1)]} a layer in scripts/layers.js.`;
  }
  return layers[0] < layers[1] ? undefined : `In ${folder}/, ${names[1]} is not below ${names[0]}.`;
}

export const importsGoDown = {
  create(context) {
    function check(path) {
      if (!path?.value?.startsWith('.')) return;
      const message = findFault(context.filename, resolve(dirname(context.filename), path.value));
      if (message) context.report({ node: path, message });
    }
    return {
      'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration': ({ source }) =>
        check(source),
      'ImportExpression, TSImportType': ({ source }) => check(source),
    };
  },
};
