// Lets tests and the benchmark switch a heuristic off. Only the checked build has this.

/** Set by `scripts/build.js`. Where it is false, the minifier removes every check. */
declare const IS_CHECKED: boolean;

export const switchedOff = /* @__PURE__ */ new Set<object>();

export const isSwitchedOff = (heuristic: object): boolean =>
  IS_CHECKED && switchedOff.has(heuristic);
