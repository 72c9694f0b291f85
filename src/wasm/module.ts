// Obtains a module: compiles the bytes that the bundle carries, unless the host has done that.

/**
 * Gives the bytes as text, in the code of `scripts/wasm-plugin.js`. Edge runtimes compile only what
 * is imported as a `.wasm` file, and there it is that module.
 */
export type Binary = (() => string) | WebAssembly.Module;

/** As in `scripts/wasm-plugin.js`. */
const COMMON_BYTES = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 19, 20, 22, 24, 26, 27, 28, 32, 33,
  34, 35, 36, 40, 41, 45, 53, 54, 55, 63, 64, 65, 66, 68, 69, 70, 73, 75, 80, 83, 85, 86, 101, 106,
  107, 108, 113, 114, 116, 118, 124, 125, 126, 127, 128, 134, 136, 144, 152, 154, 155, 156, 160,
  162, 167, 168, 173, 176, 184, 192, 199, 200, 201, 203, 204, 205, 208, 216, 240, 248, 253, 255,
];

function decode(text: string): Uint8Array<ArrayBuffer> {
  const { length } = text;
  const bytes = new Uint8Array(length);
  let end = 0;
  for (let at = 0; at < length; at++) {
    const digit = text.charCodeAt(at) - 35;
    bytes[end++] =
      digit < 89 ? COMMON_BYTES[digit] : (digit - 89) * 89 + text.charCodeAt(++at) - 35;
  }
  return bytes.subarray(0, end);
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
  if (typeof binary !== 'function') return binary;
  const bytes = decode((binary as () => string)());
  try {
    return new WebAssembly.Module(bytes);
  } catch (cause) {
    // Out of stack or memory. Chrome before 115 refuses its main thread with a RangeError too.
    if (cause instanceof RangeError && !cause.message.includes('main thread')) throw cause;
    throw new Error(`modular-subset-sum ${explain(bytes, cause)}.`, { cause });
  }
}
