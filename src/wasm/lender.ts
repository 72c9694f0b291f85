// Lends a module's instances to solving calls. A call has its instance to itself, so a call made from an
// iterator or from `onProgress` gets another one, and neither harms the other.
//
// Linear memory never shrinks, and a runtime may never collect an instance that has grown. So while a
// large instance exists, every call uses that one, and no second grows beside it. The exception is a
// few that are set aside, each for an owner that would lose much if another call used it meanwhile.

import type { Controls } from '../input/options.js';
import { compile, type Binary } from './compile.js';
import type { CommonExports } from './exports.js';
import { Instance } from './instance.js';

/** One for plain calls, and some for calls made from inside them. */
const MOST_IDLE = 3;
const MOST_SET_ASIDE = 3;
/** An instance beyond this is left to the garbage collector. It is enough for `auto` at 2^24. */
const KEPT_BYTES = 32 << 20;

/** A stack overflow or a trap can stop the module anywhere; other errors stop it between steps. */
function mayHaveBroken(error: unknown): boolean {
  return (
    error instanceof WebAssembly.RuntimeError ||
    (error instanceof Error && /call stack|recursion/i.test(error.message))
  );
}

export class Lender<Exports extends CommonExports> {
  readonly #binary: Binary;
  #compiled: WebAssembly.Module | undefined;
  readonly #idle: Instance<Exports>[] = [];
  /**
   * Holds the large instances until the garbage collector wants their memory. A WeakRef keeps every
   * target alive until the current job ends, so it points at this one shelf and never at them.
   */
  #shelf: WeakRef<Instance<Exports>[]> | undefined;
  /** By owner, the longest unused first. The garbage collector may take them, as it may the shelf. */
  #setAside: WeakRef<Map<object, Instance<Exports>>> | undefined;

  constructor(binary: Binary) {
    this.#binary = binary;
  }

  /** An instance for the caller to keep. */
  create(): Instance<Exports> {
    return new Instance((this.#compiled ??= compile(this.#binary)));
  }

  /** With `small`, the call is known to need no heap, and leaves the large instances alone. */
  take(small = false): Instance<Exports> {
    const shelved = small ? undefined : this.#shelf?.deref();
    if (!small && !shelved) this.#shelf = undefined;
    return shelved?.pop() ?? this.#idle.pop() ?? this.create();
  }

  /**
   * As `take` and `giveBack` around `work`, but the instance outlives an error that left it sound.
   * A loop of calls with one `shape`, which is not NaN, reuses the lists of the first.
   * An `owner` gets the instance that was set aside for it, if that is still there.
   */
  lend<T>(
    controls: Controls,
    work: (instance: Instance<Exports>) => T,
    shape?: number,
    owner?: object,
  ): T {
    const instance = (owner && this.#reclaim(owner)) || this.take();
    let sound = true;
    try {
      instance.begin(controls, shape);
      return work(instance);
    } catch (error) {
      // Set first, in case the check overflows the stack in its turn.
      sound = false;
      sound = !mayHaveBroken(error);
      throw error;
    } finally {
      if (sound) this.giveBack(instance);
    }
  }

  #reclaim(owner: object): Instance<Exports> | undefined {
    const setAside = this.#setAside?.deref();
    const instance = setAside?.get(owner);
    setAside?.delete(owner);
    return instance;
  }

  /** The owner needs its instance no longer. */
  release(owner: object): void {
    const instance = this.#reclaim(owner);
    if (instance) this.giveBack(instance);
  }

  giveBack(instance: Instance<Exports>): void {
    const { owner } = instance;
    instance.end();
    if (owner && typeof WeakRef === 'function') {
      let setAside = this.#setAside?.deref();
      if (!setAside) {
        this.#setAside = new WeakRef((setAside = new Map<object, Instance<Exports>>()));
      }
      const [oldest] = setAside.set(owner, instance).keys();
      if (setAside.size > MOST_SET_ASIDE) this.release(oldest);
      return;
    }
    let place: Instance<Exports>[] | undefined = this.#idle;
    if (instance.bytes > KEPT_BYTES && typeof WeakRef === 'function') {
      place = this.#shelf?.deref();
      if (!place) this.#shelf = new WeakRef((place = []));
    }
    if (place.length < MOST_IDLE) place.push(instance);
  }
}
