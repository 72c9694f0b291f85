// Decides which jobs a thread takes, and settles their promises.
//
// Jobs stand in one line, in the order given. A message costs more than a short job, so a thread takes a
// batch of them. But nobody knows beforehand that a job is short, so a batch is only a trial: the worker
// interrupts a job that proves long, and hands it back with those after it. Two rules keep the order:
//
// - A job runs alone, for as long as it takes, only from the front of the line.
// - A job that a batch has solved is settled only at the front of the line, and when a thread has room
//   for a batch, which shows that not all are busy with earlier jobs.
//
// So no job waits for a later one for longer than two batches, and promises settle in an order in which they
// could if each thread took one job at a time.

import { allocate } from '../support/memory.js';
import { inPresentContext } from './hosts/node.js';
import { Line, type Linked } from './line.js';
import { Pace } from './pace.js';
import { packBatch } from './parcel.js';
import { arraysOf, buffersOf, bytesOf, type Job, type Outcome, type Reply } from './protocol.js';
import { followersOf, throwIfAborted, type Follower } from './signals.js';
import { dropSpares, recycle } from './spares.js';
import { Threads } from './threads.js';

/** A batch is copied, since its jobs may be handed back. This bounds that copy. A larger job runs alone. */
const MOST_BATCH_BYTES = 2 ** 20;

/**
 * Milliseconds. A worker can interrupt a job only where that reports progress, and some steps take
 * seconds. A batch that is held up by one is treated as if its worker had died.
 */
const BATCH_TIME_LIMIT = 50;

/** With more jobs in flight, promises reach the old generation, and keep their results until a full collection. */
const FEW_JOBS = 32;

/**
 * V8 considers a quick collection when it makes a buffer, but not when one comes from another thread. Without
 * this, large results would pile up until a full one. It is best offered while the newest result is alive:
 * were all freed at once, glibc would give their pages back, and the next results would fault them in again.
 */
function offerQuickCollection(): void {
  try {
    // V8 keeps a shorter array on its own heap, with no buffer.
    allocate(Uint8Array, 65);
  } catch {
    // Memory has run out, which is no reason to lose the reply.
  }
}

export interface Call {
  job: Job;
  signal: AbortSignal | undefined;
  onProgress: ((fraction: number) => void) | undefined;
  /** Makes the caller's result of the worker's value. */
  finish?: (value: unknown) => unknown;
  /** The caller's memory that `finish` writes to. */
  writesTo?: ArrayBufferLike;
}

/** A call on its way. It is in the line unless it is `alone` or `settled`. */
interface Task extends Linked<Task>, Follower {
  call: Call;
  state: 'waiting' | 'batched' | 'solved' | 'alone' | 'settled';
  needsOwnTurn: boolean;
  /** Once it is `solved`. */
  outcome: Outcome | undefined;
  /** While it is `alone`. */
  stopTurn: (() => void) | undefined;
  resolve: (value: unknown) => void;
  reject: (reason: unknown) => void;
}

export class Scheduler {
  readonly #threads: Threads;
  readonly #line = new Line<Task>();
  readonly #pace = new Pace();
  /** For each `writesTo`, how many of its jobs are not settled. */
  readonly #writers = new WeakMap<ArrayBufferLike, number>();
  #unsettled = 0;
  #isAdvanceDue = false;
  #closing: Promise<void> | undefined;
  #onDrained: (() => void) | undefined;

  constructor(threads: number | undefined) {
    this.#threads = new Threads(threads, () => this.#advance());
  }

  /** `prepare` runs inside, so that a bad argument rejects the promise. */
  submit<T>(prepare: () => Call): Promise<T> {
    return new Promise<unknown>((resolve, reject) => {
      const call = prepare();
      const { signal } = call;
      call.onProgress &&= inPresentContext(call.onProgress);
      if (this.#closing) throw new Error('the pool has been closed');
      throwIfAborted(signal);
      const task: Task = {
        call,
        state: 'waiting',
        needsOwnTurn: this.#needsOwnTurn(call),
        outcome: undefined,
        stopTurn: undefined,
        previous: undefined,
        next: undefined,
        resolve,
        reject,
        stop: (reason) => this.#stop(task, reason),
      };
      if (signal) followersOf(signal).add(task);
      this.#count(call, 1);
      this.#line.push(task);
      this.#advanceSoon();
    }) as Promise<T>;
  }

  close(): Promise<void> {
    return (this.#closing ??= new Promise<void>((resolve) => {
      this.#onDrained = resolve;
      if (this.#unsettled === 0) resolve();
    })
      .then(() => this.#threads.end())
      .then(dropSpares));
  }

  #needsOwnTurn({ job, onProgress, writesTo }: Call): boolean {
    // A job in a batch may begin twice. Its progress would show that, and a search would lose its tables.
    if (onProgress || job.cursor) return true;
    // A batch is settled at one go, so a result would be overwritten before its caller could read it.
    return Boolean(writesTo && this.#writers.get(writesTo));
  }

  #count({ writesTo }: Call, change: 1 | -1): void {
    if (writesTo) this.#writers.set(writesTo, (this.#writers.get(writesTo) ?? 0) + change);
    this.#unsettled += change;
    if (this.#unsettled === 0) this.#onDrained?.();
  }

  /** Once the caller's code has run, so that jobs which are given or stopped together go together. */
  #advanceSoon(): void {
    if (this.#isAdvanceDue) return;
    this.#isAdvanceDue = true;
    void Promise.resolve().then(() => {
      this.#isAdvanceDue = false;
      this.#advance();
    });
  }

  /** Does all that the front of the line and the threads allow. */
  #advance(): void {
    const { failure } = this.#threads;
    for (let first; (first = this.#line.first) && (this.#threads.hasRoomForBatch || failure);) {
      if (first.outcome) this.#settle(first, first.outcome);
      else if (failure) this.#settle(first, { error: failure });
      else if (!this.#assignNext(first)) return;
    }
  }

  /** Returns whether a thread has been given something to do. */
  #assignNext(first: Task): boolean {
    const batch = this.#nextBatch();
    // One job is not put behind a batch, since another thread may be free sooner.
    if (batch.length <= 1 && !this.#threads.hasFree) return false;
    if (first.state === 'waiting' && batch.length <= 1) this.#runAlone(first);
    else if (batch.length > 0) this.#runBatch(batch);
    else return false;
    return true;
  }

  #nextBatch(): Task[] {
    // Each thread can then have two batches.
    const share = Math.ceil(this.#line.length / (2 * this.#threads.count));
    const size = Math.min(this.#pace.batchSize, share);
    const batch: Task[] = [];
    let bytes = 0;
    for (let task = this.#line.first; task && batch.length < size; task = task.next) {
      if (task.state !== 'waiting') continue;
      bytes += bytesOf(task.call.job);
      if (task.needsOwnTurn || bytes > MOST_BATCH_BYTES) break;
      batch.push(task);
    }
    return batch;
  }

  #runAlone(task: Task): void {
    const { job, signal, onProgress } = task.call;
    this.#line.remove(task);
    task.state = 'alone';
    task.stopTurn = this.#threads.assign({
      turn: { jobs: [job], isBatch: false, reportsProgress: Boolean(onProgress) },
      // The next page of a search needs the same items.
      transfer: job.cursor ? [] : buffersOf(arraysOf(job)),
      isStoppable: Boolean(signal || onProgress),
      onProgress: (fraction) => {
        try {
          if (task.state === 'alone') onProgress?.(fraction);
        } catch (error) {
          this.#stop(task, error);
        }
      },
      onReply: (reply) => {
        this.#note(reply);
        this.#settle(task, reply.outcomes[0]);
      },
      onDeath: (error) => this.#settle(task, { error }),
    });
  }

  #runBatch(batch: Task[]): void {
    for (const task of batch) task.state = 'batched';
    const { jobs, parcel } = packBatch(batch.map(({ call }) => call.job));
    this.#threads.assign({
      turn: { jobs, parcel, isBatch: true },
      transfer: buffersOf([parcel]),
      timeLimit: BATCH_TIME_LIMIT,
      onReply: (reply) => this.#takeBack(batch, reply),
      onDeath: () => {
        // Any of them may be to blame. Run alone, that one will affect no other.
        for (const task of batch.filter(({ state }) => state === 'batched')) {
          task.state = 'waiting';
          task.needsOwnTurn = true;
        }
      },
    });
  }

  #note(reply: Reply): void {
    this.#pace.note(reply);
    reply.spent.forEach(recycle);
    if (this.#unsettled <= FEW_JOBS) offerQuickCollection();
  }

  #takeBack(batch: Task[], reply: Reply): void {
    const { outcomes, wasInterrupted } = reply;
    this.#note(reply);
    if (wasInterrupted) batch[outcomes.length].needsOwnTurn = true;
    batch.forEach((task, index) => {
      if (task.state !== 'batched') return;
      task.outcome = outcomes[index];
      task.state = task.outcome ? 'solved' : 'waiting';
      if (task.outcome) arraysOf(task.call.job).forEach(recycle);
    });
  }

  /** A batch is left to run, as it has a time limit. */
  #stop(task: Task, reason: unknown): void {
    if (task.state === 'alone') task.stopTurn?.();
    this.#settle(task, { error: reason });
    this.#advanceSoon();
  }

  #settle(task: Task, outcome: Outcome): void {
    const { state, call } = task;
    if (state === 'settled') return;
    if (state !== 'alone') this.#line.remove(task);
    task.state = 'settled';
    if (call.signal) followersOf(call.signal).delete(task);
    this.#count(call, -1);
    if ('error' in outcome) return task.reject(outcome.error);
    try {
      call.onProgress?.call(undefined, 1);
      task.resolve(call.finish ? call.finish(outcome.value) : outcome.value);
    } catch (error) {
      task.reject(error);
    }
  }
}
