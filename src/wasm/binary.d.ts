// The bundler supplies each module as a `Binary`, and so too the order of bytes that their texts share.

declare module 'wasm:*' {
  const binary: import('./compile.js').Binary;
  export default binary;
}

/** For `assembly/support/contract.ts`, which the wrapper imports. */
type u32 = number;
