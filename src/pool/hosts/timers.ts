// The real timers, as they are when the pool is loaded. A user's test may fake the global ones later, and
// `close()` would then wait for ever.

type Timers = Pick<typeof globalThis, 'setTimeout' | 'clearTimeout'>;

const timers: Timers = globalThis.process?.getBuiltinModule?.('node:timers') ?? globalThis;

export const { setTimeout, clearTimeout } = timers;
