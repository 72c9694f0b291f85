// Private state that stays within reach behind a Proxy, such as Vue's ref(), where `#fields` throw.
//
// The state sits in a closure: a Proxy that wraps nested objects passes a function through, so the
// state itself is never wrapped, tracked or made read-only.

/** No symbol: Jest compares those of an iterable even where they are not enumerable. */
export const HIDDEN = '#state';

/** Not enumerable, so that copies and comparisons see only the public fields. */
export function hide<State>(owner: { [HIDDEN]?: () => State }, state: State): void {
  Object.defineProperty(owner, HIDDEN, { value: (): State => state, configurable: true });
}
