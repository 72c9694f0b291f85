// Compiles a module from the bytes that the bundle carries. Edge runtimes compile only what is imported
// as a `.wasm` file, so in their bundles `scripts/wasm-plugin.js` replaces this file.

import byteOrder from 'wasm:byteOrder';

/**
 * What `wasm:NAME` imports, which only `compile` reads. It gives the bytes as text, in the code of
 * `scripts/wasm-plugin.js`. In a bundle for an edge runtime it is the compiled module instead.
 */
export type Binary = () => string;

const BYTE_VALUES = 256;

/** The text of `byteOrder` lists all bytes, and that of a module gives places in this list. */
function decode(moduleText: string): Uint8Array<ArrayBuffer> {
  const text = byteOrder() + moduleText;
  const { length } = text;
  const bytes = new Uint8Array(length);
  let end = 0;
  for (let at = 0; at < length; at++, end++) {
    let number = text.charCodeAt(at) - 35;
    if (number >= 90) number += (text.charCodeAt(++at) - 35) * 2;
    bytes[end] = end < BYTE_VALUES ? number : bytes[number];
  }
  return bytes.subarray(BYTE_VALUES, end);
}

function explain(bytes: Uint8Array<ArrayBuffer>, cause: unknown): string {
  if (cause instanceof RangeError) return 'needs Chrome 115 or later here, or else a Web Worker';
  if (typeof WebAssembly === 'undefined') {
    return 'needs WebAssembly, which is turned off here. Turn it on, or leave JIT-less or lockdown mode';
  }
  // Validating compiles nothing, so no policy forbids it.
  if (!WebAssembly.validate(bytes)) {
    return 'needs WebAssembly SIMD, which this runtime or processor lacks. Use a current browser or Node 20 or later, on ARM64 or with SSE4.1';
  }
  return "may not compile WebAssembly here. Add 'wasm-unsafe-eval' to script-src in the Content-Security-Policy, or on an edge runtime bundle with the workerd or edge-light condition";
}

export function compile(binary: Binary): WebAssembly.Module {
  const bytes = decode(binary());
  try {
    return new WebAssembly.Module(bytes);
  } catch (cause) {
    // Out of stack or memory. Chrome before 115 refuses its main thread with a RangeError too.
    if (cause instanceof RangeError && !cause.message.includes('main thread')) throw cause;
    throw new Error(`modular-subset-sum ${explain(bytes, cause)}.`, { cause });
  }
}
