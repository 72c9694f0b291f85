// The page's side of the residues view's worker. To cancel a solve, it ends the worker.

import { element, say, setBusy } from './page.js';

export interface Failure {
  message: string;
  /** The names in the header, where a choice among them would help. */
  columns?: string[];
}

/** What every worker may send beside its own replies. */
export type Notice = { kind: 'progress'; fraction: number } | ({ kind: 'error' } & Failure);

/** Runs one request at a time in a Web Worker, and shows that it is busy until a reply is `done`. */
export class Solver<Request, Reply extends { kind: 'partial' | 'done' }> {
  readonly #create: () => Worker;
  readonly #onReply: (reply: Reply) => void;
  readonly #onError: (failure: Failure) => void;
  #worker: Worker | undefined;
  #busy = false;

  constructor(
    create: () => Worker,
    onReply: (reply: Reply) => void,
    onError: (failure: Failure) => void,
  ) {
    this.#create = create;
    this.#onReply = onReply;
    this.#onError = onError;
  }

  /** Replaces a request that is still running. */
  run(request: Request): void {
    this.cancel();
    say('error', '');
    setBusy((this.#busy = true));
    (this.#worker ??= this.#start()).postMessage(request);
  }

  /** A solve never yields to messages, so ending the worker is the way to stop it. */
  cancel(): boolean {
    if (!this.#busy) return false;
    this.#worker?.terminate();
    this.#worker = undefined;
    setBusy((this.#busy = false));
    return true;
  }

  #receive(message: Reply | Notice): void {
    if (message.kind === 'progress') {
      element<HTMLProgressElement>('progress').value = message.fraction;
      return;
    }
    if (message.kind !== 'partial') setBusy((this.#busy = false));
    if (message.kind === 'error') this.#onError(message);
    else this.#onReply(message);
  }

  #start(): Worker {
    const worker = this.#create();
    worker.addEventListener('message', ({ data }: MessageEvent<Reply | Notice>) => {
      if (worker === this.#worker) this.#receive(data);
    });
    worker.addEventListener('error', () => {
      this.cancel();
      this.#onError({ message: 'the worker stopped; it may have run out of memory' });
    });
    return worker;
  }
}
