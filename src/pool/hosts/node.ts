// Workers from `node:worker_threads`. Deno and Bun have them too, and unlike Deno's Web Workers they can
// let the process end.

import script from 'pool:worker';
import type { Message } from '../protocol.js';
import type { Host, HostWorker, WorkerEvents } from './host.js';
import { nodeTimer } from './node-timer.js';

type WorkerThreads = typeof import('node:worker_threads');

/** Others use a worker's port too, such as `node --watch`. So the pool's messages go in an envelope. */
type Envelope = { subsetSumPool?: Message } | null | undefined;

/** With `import()`, since Node's flags decide whether this runs as CommonJS or as a module. */
const CONNECT = `import('node:worker_threads').then(({ parentPort }) => {
  const takeTurn = poolWorker.serve((message, transfer) => parentPort.postMessage({ subsetSumPool: message }, transfer));
  parentPort.on('message', (envelope) => envelope?.subsetSumPool && takeTurn(envelope.subsetSumPool));
});`;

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
 * worker its next turn at once, the replies might keep coming for seconds. So they are passed on as a task
 * of their own. A channel makes that task, since a test may have faked `setImmediate`.
 */
function deferMessages(
  { MessageChannel }: WorkerThreads,
  { onMessage, onDeath }: WorkerEvents,
): WorkerEvents {
  const inbox: Message[] = [];
  const deliver = (): void => inbox.splice(0).forEach((message) => onMessage(message));
  const { port1: bell, port2: listener } = new MessageChannel();
  listener.on('message', deliver).unref();
  return {
    onMessage(message) {
      if (inbox.push(message) === 1) bell.postMessage(0);
    },
    onDeath(error) {
      deliver();
      bell.close();
      onDeath(error);
    },
  };
}

function startWorker(threads: WorkerThreads, wait: Host['wait'], events: WorkerEvents): HostWorker {
  const worker = new threads.Worker(script + CONNECT, { eval: true });
  const { onMessage, onDeath } = deferMessages(threads, events);
  worker.on('message', (envelope: Envelope) => {
    if (envelope?.subsetSumPool !== undefined) onMessage(envelope.subsetSumPool);
  });
  worker.on('messageerror', onDeath).on('error', onDeath);
  worker.on('exit', (code) => onDeath(new Error(`worker exited with code: ${code}`)));
  let isQuiet = false;
  /** The rest that the worker is taking, if nothing has broken it off. */
  let rest: Promise<unknown> | undefined;

  async function letGoAfterRest(): Promise<void> {
    const thisRest = (rest = wait(QUIET_TIME));
    await thisRest;
    if (rest !== thisRest) return;
    isQuiet = true;
    worker.unref();
  }

  return {
    post: (turn, transfer) => worker.postMessage({ subsetSumPool: turn }, transfer),
    hold(isHeld) {
      rest = undefined;
      isQuiet = false;
      if (isHeld) worker.ref();
      else void letGoAfterRest();
    },
    async end() {
      rest = undefined;
      if (!isQuiet) await wait(QUIET_TIME);
      await worker.terminate();
    },
    stopFlag: globalThis.SharedArrayBuffer && new Uint8Array(new SharedArrayBuffer(1)),
  };
}

export async function nodeHost(): Promise<Host> {
  const threads = await loadBuiltin<WorkerThreads>('node:worker_threads');
  const os = await loadBuiltin<typeof import('node:os')>('node:os');
  const wait = nodeTimer(await loadBuiltin('node:timers/promises'));
  return {
    cores: os.availableParallelism(),
    advice: "Under Node's permission model, give --allow-worker.",
    start: (events) => startWorker(threads, wait, events),
    wait,
  };
}
