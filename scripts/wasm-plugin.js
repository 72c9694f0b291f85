// Rollup plugins that give the wrapper its modules, which it imports as `wasm:NAME`.

import { readFileSync } from 'node:fs';

const nameIn = (id) => /^\0?wasm:(\w+)$/.exec(id)?.[1];

const COMMON_BYTES = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 19, 20, 22, 24, 26, 27, 28, 32, 33,
  34, 35, 36, 40, 41, 45, 53, 54, 55, 63, 64, 65, 66, 68, 69, 70, 73, 75, 80, 83, 85, 86, 101, 106,
  107, 108, 113, 114, 116, 118, 124, 125, 126, 127, 128, 134, 136, 144, 152, 154, 155, 156, 160,
  162, 167, 168, 173, 176, 184, 192, 199, 200, 201, 203, 204, 205, 208, 216, 240, 248, 253, 255,
];

/**
 * Printable ASCII: one character for each of the 89 bytes that the modules have most often, and two for
 * the others. Bytes stay whole, so this gzips as well as they do. Base64 gzips a third larger.
 * `src/wasm/module.ts` reads it.
 */
export function encode(bytes) {
  const digits = (byte) =>
    COMMON_BYTES.includes(byte)
      ? [COMMON_BYTES.indexOf(byte)]
      : [89 + Math.floor(byte / 89), byte % 89];
  return Buffer.from([...bytes].flatMap(digits).map((digit) => 35 + digit)).toString();
}

/**
 * Carries the `.wasm` files of `folder` inside the bundle, each as a function that returns its text.
 * They are added at the end, after minifying, which gzips 1.5 KiB smaller than among the code.
 * In the order of their names they gzip smaller than the other way round.
 */
export function inlineWasm(folder) {
  return {
    name: 'inline-wasm',
    resolveId: (id) => (nameIn(id) ? `\0${id}` : null),
    load: (id) => (nameIn(id) ? `export default ${nameIn(id)}WasmText;` : null),
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        for (const name of chunk.moduleIds.map(nameIn).filter(Boolean).sort()) {
          const text = JSON.stringify(encode(readFileSync(`${folder}/${name}.wasm`)));
          chunk.code += `function ${name}WasmText(){return${text}}\n`;
        }
      }
    },
  };
}

/** Leaves them to imports that end in `suffix`, for runtimes that refuse to compile bytes. */
export function importWasm(suffix) {
  return {
    name: 'import-wasm',
    resolveId: (id) =>
      nameIn(id) ? { id: `./${nameIn(id)}.wasm${suffix}`, external: true } : null,
  };
}
