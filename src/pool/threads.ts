// The threads of a pool: starts them, gives them turns, and replaces those that die.
//
// A thread runs one turn at a time. Behind a batch, and nothing else, one more batch may wait. So the thread
// has work while its reply is on the way, or the calling thread is busy.

import type { Host, HostWorker } from './hosts/host.js';
import { hasNodeThreads, nodeHost } from './hosts/node.js';
import { webHost } from './hosts/web.js';
import type { Message, Reply, Turn } from './protocol.js';

/**
 * Milliseconds that a stopped job is given to end, before its worker is ended. That is about what a new
 * worker takes to start.
 */
const GRACE_TIME = 30;

/** Stands for the reply to a batch that is dropped. */
const ALL_HANDED_BACK: Reply = { outcomes: [], wasInterrupted: false, milliseconds: 0, spent: [] };

/** A turn, and who hears of it. */
export interface Assignment {
  turn: Turn;
  transfer?: ArrayBuffer[];
  isStoppable?: boolean;
  /** Milliseconds after which the turn is stopped. */
  timeLimit?: number;
  onProgress?: (fraction: number) => void;
  /** Must not assign a turn, since the thread's state is being changed. `onChange` follows it. */
  onReply: (reply: Reply) => void;
  onDeath: (error: unknown) => void;
}

interface Thread {
  worker: HostWorker;
  isReady: boolean;
  /** The one that runs, and the one that waits. */
  assignments: Assignment[];
  turnsEnded: number;
}

function cannotStart(host: Host | undefined, cause: unknown): Error {
  const advice = [
    host?.advice,
    "Where there are no workers, as on an edge runtime, call the functions of 'modular-subset-sum' directly.",
  ];
  return new Error(`the pool's workers cannot start. ${advice.join(' ').trim()}`, { cause });
}

export class Threads {
  /** Set for good once no thread is left, and none can be started. */
  failure: Error | undefined;
  readonly #all = new Set<Thread>();
  /** The last to become free is the first to be used, since it is the warmest. */
  readonly #free: Thread[] = [];
  /** Those with a batch and nothing behind it. */
  readonly #withOneBatch = new Set<Thread>();
  readonly #onChange: () => void;
  readonly #started: Promise<void>;
  #host: Host | undefined;

  /** `onChange` is called when a turn has ended, a thread has become free, or `failure` is set. */
  constructor(count: number | undefined, onChange: () => void) {
    this.#onChange = onChange;
    this.#started = (async () => {
      // A page may have a stand-in for `process`, and none of Node's modules.
      this.#host = hasNodeThreads() ? await nodeHost().catch(webHost) : webHost();
      for (let left = count ?? this.#host.cores; left > 0; left--) this.#start();
    })().catch((error) => this.#failToStart(error));
  }

  get count(): number {
    return this.#all.size;
  }

  get hasFree(): boolean {
    return this.#free.length > 0;
  }

  get hasRoomForBatch(): boolean {
    return this.hasFree || this.#withOneBatch.size > 0;
  }

  /**
   * Needs a free thread or, for a batch, room. Returns a function that stops a turn which is no batch. That
   * may then end in any way.
   */
  assign(assignment: Assignment): () => void {
    const [busy] = this.#withOneBatch;
    const thread = this.#free.pop() ?? busy;
    const { worker } = thread;
    const { turn, transfer = [], isStoppable } = assignment;
    turn.isSecond = thread.assignments.push(assignment) > 1;
    if (turn.isSecond) this.#withOneBatch.delete(thread);
    else this.#begin(thread);
    worker.hold(true);
    if (isStoppable) turn.stopFlag = worker.stopFlag?.fill(0);
    try {
      worker.post(turn, transfer);
    } catch (error) {
      // Later, as any other death would come.
      void Promise.resolve().then(() => this.#replace(thread, error));
    }
    return () => this.#stop(thread);
  }

  async end(): Promise<void> {
    await this.#started;
    await Promise.all([...this.#all].map((thread) => this.#remove(thread)));
  }

  #start(): void {
    const thread: Thread = {
      isReady: false,
      assignments: [],
      turnsEnded: 0,
      worker: this.#host!.start({
        onMessage: (message) => this.#receive(thread, message),
        onDeath: (error) => this.#replace(thread, error),
      }),
    };
    this.#all.add(thread);
  }

  /** Notes that the thread's only turn is now running: its time limit starts, and a batch may follow a batch. */
  #begin(thread: Thread): void {
    const [{ turn, timeLimit }] = thread.assignments;
    if (turn.isBatch) this.#withOneBatch.add(thread);
    if (timeLimit) void this.#ifTurnLasts(thread, timeLimit, () => this.#stop(thread));
  }

  /** Acts if the thread's present turn has not ended after this many milliseconds. */
  async #ifTurnLasts(thread: Thread, milliseconds: number, act: () => void): Promise<void> {
    const { turnsEnded } = thread;
    // If the calling thread was busy, a reply may lie unread. The short waits give it two more rounds of the
    // event loop, which as a rule is enough.
    for (const time of [milliseconds, 1, 1]) {
      await this.#host!.wait(time);
      if (thread.turnsEnded !== turnsEnded || !this.#all.has(thread)) return;
    }
    act();
  }

  #receive(thread: Thread, message: Message): void {
    if (!this.#all.has(thread)) return;
    const { assignments } = thread;
    if (typeof message === 'number') return assignments[0]?.onProgress?.(message);
    thread.isReady = true;
    thread.turnsEnded++;
    if (message !== 'ready') {
      const { turn, onReply } = assignments.shift()!;
      onReply(message);
      // Where it hands jobs back, the worker drops the batch behind this one, with no reply.
      if (message.outcomes.length < turn.jobs.length) assignments.shift()?.onReply(ALL_HANDED_BACK);
    }
    this.#withOneBatch.delete(thread);
    if (assignments.length > 0) this.#begin(thread);
    else this.#free.push(thread);
    this.#onChange();
    if (assignments.length === 0) thread.worker.hold(false);
  }

  /**
   * The flag keeps the worker, and is the only way to stop a busy one in Deno. A page has no shared memory,
   * and a job may be slow to look, so the worker is ended if the turn is not.
   */
  #stop(thread: Thread): void {
    const { stopFlag } = thread.worker;
    if (stopFlag) Atomics.store(stopFlag, 0, 1);
    void this.#ifTurnLasts(thread, GRACE_TIME, () => this.#replace(thread, undefined));
  }

  async #remove(thread: Thread): Promise<void> {
    this.#all.delete(thread);
    this.#withOneBatch.delete(thread);
    if (this.#free.includes(thread)) this.#free.splice(this.#free.indexOf(thread), 1);
    await thread.worker.end();
  }

  #replace(thread: Thread, error: unknown): void {
    if (!this.#all.has(thread)) return;
    void this.#remove(thread);
    // One that never got ready is not replaced, since the next would fare no better.
    if (!thread.isReady) return this.#failToStart(error);
    try {
      this.#start();
    } catch (startError) {
      this.#failToStart(startError);
    }
    for (const { onDeath } of thread.assignments) onDeath(error);
    this.#onChange();
  }

  /** The pool goes on with the threads that it has, if it has any. */
  #failToStart(cause: unknown): void {
    if (this.#all.size > 0) return;
    this.failure = cannotStart(this.#host, cause);
    void Promise.resolve().then(this.#onChange);
  }
}
