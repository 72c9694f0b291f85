// Times calls in warm loops, and takes means.

/** How long one case is repeated, in milliseconds. */
export const BUDGET = 300;

/** Calls for at least `budget` milliseconds, in groups, since a call may be too short for the clock. */
function loop(call, budget) {
  const start = performance.now();
  let [runs, elapsed, result] = [0, 0];
  for (let group = 1; elapsed < budget; group = Math.min(2 * group, Math.ceil(runs / elapsed))) {
    for (let run = 0; run < group; run++) result = call();
    runs += group;
    elapsed = performance.now() - start;
  }
  return { time: elapsed / runs, result };
}

/** The mean milliseconds of `call` in a warm loop, garbage collection included, and its result. */
export function meanTime(call, budget = BUDGET) {
  const warmUp = loop(call, budget / 2);
  // A call of seconds is warm long before it ends.
  return warmUp.time > 10 * budget ? warmUp : loop(call, budget);
}

/** As `meanTime` for calls that are compared. They take turns, so that a slow spell hits them all. */
export function meanTimes(calls, turns = 20) {
  for (const call of calls) loop(call, BUDGET / 2);
  const rates = calls.map(() => 0);
  for (let turn = 0; turn < turns; turn++) {
    calls.forEach((call, index) => (rates[index] += 1 / loop(call, BUDGET / turns).time));
  }
  return rates.map((rate) => turns / rate);
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
