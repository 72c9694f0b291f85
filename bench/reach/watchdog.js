// A build in a process of its own, which is ended if a question takes too long. A thread would not do: to end one
// while V8 is optimising its code can abort Node 20.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';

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
    this.#worker ??= fork(new URL('worker.js', import.meta.url), [this.#entry], {
      execArgv: [],
      serialization: 'advanced',
    });
    const worker = this.#worker;
    let timer;
    const outcome = await new Promise((resolve) => {
      worker.on('message', (message) => {
        if (message === 'begun') timer = setTimeout(resolve, limit, { stopped: true });
        else resolve(message);
      });
      worker.on('exit', (code, signal) =>
        resolve({ stopped: true, fault: `the process ended with ${signal ?? code}` }),
      );
      worker.send([seed, changes]);
    });
    clearTimeout(timer);
    worker.removeAllListeners('message').removeAllListeners('exit');
    if (outcome.stopped) await this.close();
    return outcome;
  }

  async close() {
    const worker = this.#worker;
    this.#worker = undefined;
    if (worker?.kill('SIGKILL')) await once(worker, 'exit');
  }
}
