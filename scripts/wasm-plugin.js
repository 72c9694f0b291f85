// Rollup plugins that give the wrapper its modules, which it imports as `wasm:NAME`.

import { readFileSync } from 'node:fs';

const nameIn = (id) => /^\0?wasm:(\w+)$/.exec(id)?.[1];

export const MODULES = ['modular', 'exact'];
/** The wrapper imports the order of their bytes as if it were a module of this name. */
const BYTE_ORDER = 'byteOrder';

/** Characters that minified code has often, so gzip gives them short codes. Their order was found by trial. */
const COMMON_CHARACTERS = "et,nrf)({om=idalpc];}sh[0:'&u.>";

/** Printable ASCII: one character for a number below 90, and two for a greater one up to 255. */
function asText(numbers) {
  const digits = (number) =>
    number < 90 ? [number] : [90 + (number % 2), Math.floor((number - 90) / 2)];
  return Buffer.from(numbers.flatMap(digits).map((digit) => 35 + digit)).toString();
}

/** All 256 places: first those that are short in a string literal, and of those the common ones. */
function cheapestPlaces() {
  const lengthOf = (place) => JSON.stringify(asText([place])).length;
  const rarityOf = (place) => {
    const last = asText([place]).at(-1);
    return (COMMON_CHARACTERS + last).indexOf(last);
  };
  return [...Array(256).keys()].sort(
    (a, b) => lengthOf(a) - lengthOf(b) || rarityOf(a) - rarityOf(b),
  );
}

/** All 256 bytes. Those that the modules of `folder` have most often stand at the cheapest places. */
export function byteOrder(folder) {
  const counts = Array(256).fill(0);
  for (const name of MODULES) {
    for (const byte of readFileSync(`${folder}/${name}.wasm`)) counts[byte]++;
  }
  const commonest = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const order = [];
  cheapestPlaces().forEach((place, rank) => (order[place] = commonest[rank]));
  return order;
}

/**
 * Writes each byte as its place in `order`. Bytes stay whole, so this gzips as well as they do. Base64
 * gzips a third larger. `src/wasm/compile.ts` reads it.
 */
export const encode = (bytes, order) => asText([...bytes].map((byte) => order.indexOf(byte)));

/** The minifier's own names are in lower case, so it takes none of these. */
const functionFor = (name) => name[0].toUpperCase();

/**
 * Carries the `.wasm` files of `folder` and their byte order inside the bundle, each as a function that
 * returns its text. They are added at the end, after minifying, which gzips 1.5 KiB smaller than among
 * the code.
 */
export function inlineWasm(folder) {
  const order = byteOrder(folder);
  const textOf = (name) =>
    name === BYTE_ORDER ? asText(order) : encode(readFileSync(`${folder}/${name}.wasm`), order);
  return {
    name: 'inline-wasm',
    resolveId: (id) => (nameIn(id) ? `\0${id}` : null),
    load: (id) => (nameIn(id) ? `export default ${functionFor(nameIn(id))};` : null),
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        const imported = chunk.moduleIds.map(nameIn);
        for (const name of [BYTE_ORDER, ...MODULES].filter((each) => imported.includes(each))) {
          chunk.code += `function ${functionFor(name)}(){return${JSON.stringify(textOf(name))}}\n`;
        }
      }
    },
  };
}

/**
 * Leaves the files to imports that end in `suffix`, for runtimes that refuse to compile bytes. Such an
 * import is a compiled module already, so the code that decodes and compiles is left out.
 */
export function importWasm(suffix) {
  return {
    name: 'import-wasm',
    resolveId: (id) =>
      nameIn(id) ? { id: `./${nameIn(id)}.wasm${suffix}`, external: true } : null,
    load: (id) =>
      /wasm[\\/]compile\.js$/.test(id) ? 'export const compile = (module) => module;' : null,
  };
}
