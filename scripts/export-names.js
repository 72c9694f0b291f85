// Short names for the exports of the modules. A bundle has each name twice, in the module and in the
// wrapper, and in two codes, so gzip cannot share them.

import binaryen from 'assemblyscript/binaryen';
import { readFileSync, writeFileSync } from 'node:fs';

/** These tell which modules a user's bundle holds. */
const LANDMARKS = ['finishSums', 'estimateSweep'];

/** A single word, such as `reduce` or `seed`, may also name a built-in method or an option. */
const isOwnName = (name) => /[A-Z]/.test(name) && !LANDMARKS.includes(name);

/** The exports of a `.wasm` file that the minifier may rename in the wrapper. */
export function renamableExports(file) {
  const exports = WebAssembly.Module.exports(new WebAssembly.Module(readFileSync(file)));
  return exports.map(({ name }) => name).filter(isOwnName);
}

/** Gives them the names that the minifier has chosen, and has noted in its `nameCache`. */
export function renameExports(file, nameCache) {
  const module = binaryen.readBinary(readFileSync(file));
  for (const name of renamableExports(file)) {
    const shortName = nameCache.props.props[`$${name}`];
    if (!shortName) throw new Error(`${file} exports ${name}, which the wrapper never uses`);
    const { value } = binaryen.getExportInfo(module.getExport(name));
    module.removeExport(name);
    module.addFunctionExport(value, shortName);
  }
  // Locals are shared where they can be. The functions and locals used most get the shortest numbers.
  module.runPasses([
    'remove-unused-brs',
    'reorder-functions',
    'coalesce-locals-learning',
    'reorder-locals',
  ]);
  // As the compiler does, it keeps on the stack what needs no local.
  binaryen.setGenerateStackIR(true);
  binaryen.setOptimizeStackIR(true);
  writeFileSync(file, module.emitBinary());
  module.dispose();
}
