// Lets tests and the benchmark switch a heuristic off. Only the checked build has this.

/** Set by `scripts/build.js`. Where it is false, the bundler removes every check. */
declare const IS_CHECKED: boolean;

/** Holds a `Heuristic` itself, or the name of any other. */
export const switchedOff = /* @__PURE__ */ new Set<object | string>();

export const isSwitchedOff = (heuristic: object | string): boolean =>
  IS_CHECKED && switchedOff.has(heuristic);
