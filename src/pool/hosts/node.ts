// Workers from `node:worker_threads`. Deno and Bun have them too, and unlike Deno's Web Workers they can
// let the process end.

import script from 'pool:worker';
import type { Message } from '../protocol.js';
import type { Host, HostWorker, WorkerEvents } from './host.js';
import { clearTimeout, setImmediate, setTimeout } from './timers.js';

/** With `import()`, since Node's flags decide whether this runs as CommonJS or as a module. */
const CONNECT = `import('node:worker_threads').then(({ parentPort }) =>
  parentPort.on('message', poolWorker.serve(parentPort.postMessage.bind(parentPort))));`;

/**
 * Milliseconds for which a worker rests before it is ended, or lets the process end. Node 20 can abort the
 * whole process if it ends a thread whose code V8 is still optimizing in the background.
 */
const QUIET_TIME = 50;

export const hasNodeThreads = (): boolean => Boolean(globalThis.process?.versions?.node);

/** Out of sight of bundlers, which would refuse it for a page. `import()` is for Node before 20.16. */
async function loadBuiltin<Module>(name: string): Promise<Module> {
  const builtin = globalThis.process.getBuiltinModule?.(name);
  return (builtin ?? (await import(/* webpackIgnore: true */ /* @vite-ignore */ name))) as Module;
}

/** Has `AsyncLocalStorage` show the callback the store that it shows now, and not that of the pool's creator. */
export function inPresentContext<T>(callback: (value: T) => void): (value: T) => void {
  const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
  if (!hooks) return callback;
  const context = new hooks.AsyncResource('modular-subset-sum');
  return (value) => context.runInAsyncScope(callback, undefined, value);
}

/**
 * Node takes up to a thousand messages from a worker before it turns to timers and I/O. If each brought the
 * worker its next turn at once, the replies might keep coming for seconds.
 */
function deferMessages({ onMessage, onDeath }: WorkerEvents): WorkerEvents {
  const inbox: Message[] = [];
  const deliver = (): void => inbox.splice(0).forEach((message) => onMessage(message));
  return {
    onMessage(message) {
      if (inbox.push(message) === 1) setImmediate(deliver);
    },
    onDeath(error) {
      deliver();
      onDeath(error);
    },
  };
}

function startWorker(
  { Worker }: typeof import('node:worker_threads'),
  { onMessage, onDeath }: WorkerEvents,
): HostWorker {
  const worker = new Worker(script + CONNECT, { eval: true });
  worker.on('message', onMessage).on('messageerror', onDeath).on('error', onDeath);
  worker.on('exit', (code) => onDeath(new Error(`worker exited with code: ${code}`)));
  let isQuiet = false;
  let timer: NodeJS.Timeout | undefined;
  const letGo = (): void => {
    isQuiet = true;
    worker.unref();
  };
  return {
    post: (turn, transfer) => worker.postMessage(turn, transfer),
    hold(isHeld) {
      clearTimeout(timer);
      isQuiet = false;
      if (isHeld) worker.ref();
      else timer = setTimeout(letGo, QUIET_TIME);
    },
    async end() {
      clearTimeout(timer);
      if (!isQuiet) await new Promise((resolve) => setTimeout(resolve, QUIET_TIME));
      await worker.terminate();
    },
    stopFlag: globalThis.SharedArrayBuffer && new Uint8Array(new SharedArrayBuffer(1)),
  };
}

export async function nodeHost(): Promise<Host> {
  const threads = await loadBuiltin<typeof import('node:worker_threads')>('node:worker_threads');
  const os = await loadBuiltin<typeof import('node:os')>('node:os');
  return {
    cores: os.availableParallelism(),
    advice: "Under Node's permission model, give --allow-worker.",
    start: (events) => startWorker(threads, deferMessages(events)),
  };
}
