// A Rollup plugin that keeps @assemblyscript/loader from assuming things of its host.

const MENDS = [
  // jsdom has no TextDecoder. The loader only wants one for long strings, and has a fallback.
  [/^const utf16 = new TextDecoder.*$/m, ''],
  ['utf16.decode(', 'new TextDecoder("utf-16le", { fatal: true }).decode('],
  // Importing must not write to a built-in.
  [/^Object\.hasOwn = [^]*?^};$/m, ''],
  // Next.js compiles an edge route's module in another realm. The wrapper never passes bytes.
  ['isModule(source) ? source : new WebAssembly.Module(source)', 'source'],
  // The wrapper calls the raw exports. The loader's own use for its wrappers is to find the memory.
  [/postInstantiate\(extended, instance\)/g, 'Object.assign(extended, instance.exports)'],
];

/** Only a module with assertions imports what the loader prepares, such as `abort`. */
const UNCHECKED_MENDS = [
  [/= preInstantiate\(imports\)/g, '= {}'],
  [/const exports = Object\.assign\(extended, instance\.exports\);/g, ''],
  [/return { module, instance, exports };/g, 'return { instance };'],
  ['instantiateSync(source, imports = {})', 'instantiateSync(source, imports)'],
];

export function mendLoader(isChecked = false) {
  return {
    name: 'mend-loader',
    transform(code, id) {
      if (!/@assemblyscript[/\\]loader/.test(id)) return null;
      return [...MENDS, ...(isChecked ? [] : UNCHECKED_MENDS)].reduce((text, [from, to]) => {
        const mended = text.replace(from, to);
        return mended === text ? this.error(`the loader no longer has ${from}`) : mended;
      }, code);
    },
  };
}
