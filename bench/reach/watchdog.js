// A build in a process of its own, which is ended if a question takes too long. A thread would not do: to end one
// while V8 is optimising its code can abort Node 20.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';

function startWorker(entry) {
  const worker = fork(new URL('worker.js', import.meta.url), [entry], {
    execArgv: [],
    serialization: 'advanced',
  });
  // A busy worker does not notice that this process has gone.
  const kill = () => worker.kill('SIGKILL');
  process.once('exit', kill);
  return worker.once('exit', () => process.off('exit', kill));
}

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
    if (!this.#worker?.connected) this.#worker = startWorker(this.#entry);
    const worker = this.#worker;
    let timer, onExit;
    const outcome = await new Promise((resolve) => {
      const fail = (fault) => resolve({ stopped: true, fault });
      worker.on('message', (message) => {
        if (message === 'begun') timer = setTimeout(resolve, limit, { stopped: true });
        else resolve(message);
      });
      onExit = (code, signal) => fail(`the process ended with ${signal ?? code}`);
      worker.on('exit', onExit);
      worker.send([seed, changes], (error) => error && fail(error.message));
    });
    clearTimeout(timer);
    worker.removeAllListeners('message').off('exit', onExit);
    if (outcome.stopped) await this.close();
    return outcome;
  }

  async close() {
    const worker = this.#worker;
    this.#worker = undefined;
    if (worker?.kill('SIGKILL')) await once(worker, 'exit');
  }
}
