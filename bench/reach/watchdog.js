// A build on a thread of its own, which is ended if a question takes too long.

import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';

export class Watchdog {
  #entry;
  #worker;

  /** `entry` is the path of a build's `index.js`. */
  constructor(entry) {
    this.#entry = pathToFileURL(entry).href;
  }

  /**
   * Gives one of `answer`, `refusal` and `fault`, and in milliseconds the `time`, the longest `gap` in
   * progress and the longest `wait` for a result. A call that passes `limit` milliseconds gives
   * `{ stopped: true }`. `changes` are those of `drawQuestion`.
   */
  async ask(seed, limit, changes) {
    this.#worker ??= new Worker(new URL('worker.js', import.meta.url), { workerData: this.#entry });
    const worker = this.#worker;
    let timer;
    const outcome = await new Promise((resolve) => {
      worker.on('message', (message) => {
        if (message === 'begun') timer = setTimeout(resolve, limit, { stopped: true });
        else resolve(message);
      });
      worker.on('error', ({ message }) => resolve({ stopped: true, fault: message }));
      worker.postMessage([seed, changes]);
    });
    clearTimeout(timer);
    worker.removeAllListeners('message').removeAllListeners('error');
    if (outcome.stopped) await this.close();
    return outcome;
  }

  async close() {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }
}
