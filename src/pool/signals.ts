// Follows abort signals. One listener serves all the jobs of a signal: Node warns of a leak from the
// eleventh on.

export interface Follower {
  stop(reason: unknown): void;
}

const followersBySignal = new WeakMap<AbortSignal, Set<Follower>>();

/** Those in the set are stopped when the signal aborts. */
export function followersOf(signal: AbortSignal): Set<Follower> {
  const known = followersBySignal.get(signal);
  if (known) return known;
  const followers = new Set<Follower>();
  followersBySignal.set(signal, followers);
  signal.addEventListener('abort', () => followers.forEach((each) => each.stop(signal.reason)));
  return followers;
}

/** A signal need only have `aborted` and `addEventListener`, so its own method is not used. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw signal.reason;
}
