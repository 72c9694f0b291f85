// The bundler supplies each module as a `Binary`, and the order of bytes that their texts share.

declare module 'wasm:*' {
  const binary: import('./module.js').Binary;
  export default binary;
}

declare module 'wasm:byteOrder' {
  const text: () => string;
  export default text;
}
