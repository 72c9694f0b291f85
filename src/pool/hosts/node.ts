// Workers from `node:worker_threads`. Deno and Bun have them too, and unlike Deno's Web Workers they can
// let the process end.

import script from 'pool:worker';
import type { Host } from './host.js';

/** With `import()`, since Node's flags decide whether this runs as CommonJS or as a module. */
const CONNECT = `import('node:worker_threads').then(({ parentPort }) =>
  parentPort.on('message', poolWorker.serve(parentPort.postMessage.bind(parentPort))));`;

export const hasNodeThreads = (): boolean => Boolean(globalThis.process?.versions?.node);

/** Out of sight of bundlers, which would refuse it for a page. `import()` is for Node before 20.16. */
async function loadBuiltin(name: string): Promise<unknown> {
  return (
    globalThis.process.getBuiltinModule?.(name) ??
    (await import(/* webpackIgnore: true */ /* @vite-ignore */ name))
  );
}

/** Has `AsyncLocalStorage` show the callback the store that it shows now, and not that of the pool's creator. */
export function inPresentContext<T>(callback: (value: T) => void): (value: T) => void {
  const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
  if (!hooks) return callback;
  const context = new hooks.AsyncResource('modular-subset-sum');
  return (value) => context.runInAsyncScope(callback, undefined, value);
}

export async function nodeHost(): Promise<Host> {
  const { Worker } = (await loadBuiltin(
    'node:worker_threads',
  )) as typeof import('node:worker_threads');
  const os = (await loadBuiltin('node:os')) as typeof import('node:os');
  return {
    cores: os.availableParallelism(),
    advice: "Under Node's permission model, give --allow-worker.",
    start({ onMessage, onDeath }) {
      const worker = new Worker(script + CONNECT, { eval: true });
      worker.on('message', onMessage).on('messageerror', onDeath).on('error', onDeath);
      worker.on('exit', (code) => onDeath(new Error(`worker exited with code: ${code}`)));
      return {
        post: (turn, transfer) => worker.postMessage(turn, transfer),
        hold: (isHeld) => (isHeld ? worker.ref() : worker.unref()),
        end: () => worker.terminate(),
        stopFlag: globalThis.SharedArrayBuffer && new Uint8Array(new SharedArrayBuffer(1)),
      };
    },
  };
}
