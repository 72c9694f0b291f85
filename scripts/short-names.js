// Short names for the imports and exports of the modules. A bundle has each name in the module and in
// the wrapper, and in two codes, so gzip cannot share them.

import binaryen from 'assemblyscript/binaryen';
import { readFileSync, writeFileSync } from 'node:fs';

/** The name of the object that holds all imports. */
const IMPORTED_FROM = 'host';
/** Other single words, such as `reduce` or `seed`, may also name a built-in method or an option. */
const OWN_WORDS = ['begin', 'feed', 'finish', 'preview'];

const isOwnName = (name) => /[A-Z]/.test(name) || OWN_WORDS.includes(name);

/** The imports and exports of a `.wasm` file that the minifier may rename in the wrapper. */
export function renamableNames(file) {
  const module = new WebAssembly.Module(readFileSync(file));
  const imports = WebAssembly.Module.imports(module).map(({ name }) => name);
  const exports = WebAssembly.Module.exports(module).map(({ name }) => name);
  const unfit = imports.find((name) => !isOwnName(name));
  if (unfit) throw new Error(`${file} imports ${unfit}, which needs a name of two words`);
  return [IMPORTED_FROM, ...imports, ...exports.filter(isOwnName)];
}

const functionsOf = (module) =>
  Array.from({ length: module.getNumFunctions() }, (_, index) =>
    binaryen.getFunctionInfo(module.getFunctionByIndex(index)),
  );

function renameImports(module, shorten) {
  for (const { name, module: from, base, params, results } of functionsOf(module)) {
    if (from !== IMPORTED_FROM) continue;
    module.removeFunction(name);
    module.addFunctionImport(name, shorten(from), shorten(base), params, results);
  }
}

function renameExports(module, shorten) {
  const exports = Array.from({ length: module.getNumExports() }, (_, index) =>
    binaryen.getExportInfo(module.getExportByIndex(index)),
  );
  for (const { name, value } of exports) {
    if (!isOwnName(name)) continue;
    module.removeExport(name);
    module.addFunctionExport(value, shorten(name));
  }
}

/**
 * Functions of one signature have similar code, which gzips smaller side by side. If the first module of a
 * bundle `isReversed`, the functions on both sides of the seam are alike too.
 */
function sortFunctions(module, isReversed) {
  const signatureOf = ({ params, results }) => `${binaryen.expandType(params).join('')}_${results}`;
  const own = functionsOf(module).filter(({ body }) => body);
  const signatures = [...new Set(own.map(signatureOf))].sort();
  own.sort((a, b) => signatures.indexOf(signatureOf(a)) - signatures.indexOf(signatureOf(b)));
  for (const { name, params, results, vars, body } of isReversed ? own.toReversed() : own) {
    module.removeFunction(name);
    module.addFunction(name, params, results, vars, body);
  }
}

/** Gives them the names that the minifier has chosen, and has noted in its `nameCache`. */
export function shortenNames(file, nameCache, isReversed) {
  const module = binaryen.readBinary(readFileSync(file));
  const shorten = (name) => {
    const shortName = nameCache.props.props[`$${name}`];
    if (!shortName) throw new Error(`${file} has ${name}, which the wrapper never uses`);
    return shortName;
  };
  renameImports(module, shorten);
  renameExports(module, shorten);
  sortFunctions(module, isReversed);
  // Locals are shared where they can be, and those used most get the shortest numbers.
  module.runPasses(['remove-unused-brs', 'coalesce-locals-learning', 'reorder-locals']);
  // As the compiler does, it keeps on the stack what needs no local.
  binaryen.setGenerateStackIR(true);
  binaryen.setOptimizeStackIR(true);
  writeFileSync(file, module.emitBinary());
  module.dispose();
}
