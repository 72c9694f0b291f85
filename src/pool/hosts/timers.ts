// The timers as they are when the pool is loaded. A user's test may fake the global ones later, and
// `close()` would then wait for ever.

type Timers = Pick<typeof globalThis, 'setTimeout' | 'clearTimeout' | 'setImmediate'>;

const timers: Timers = globalThis.process?.getBuiltinModule?.('node:timers') ?? globalThis;

// A stand-in for a page, such as jsdom, hides the global `setImmediate`.
export const { setTimeout, clearTimeout, setImmediate = setTimeout } = timers;
