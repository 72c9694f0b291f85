// Turns the progress of each phase of a call into one rising fraction for the host.

import { reportProgress } from './host';

/** Finer than a progress bar can show. */
const SMALLEST_RISE = 1.0 / 512;
/** Work, in nanoseconds, after which the host is called even without a rise: it may want to stop. */
const LONGEST_SILENCE: u32 = 2_000_000;
/** No step is free, however small its set. */
const CALL_COST: u32 = 32;

let reporting = false;
let phaseStart = 0.0;
let phaseEnd = 0.0;
let reported = 0.0;
let silence: u32 = 0;
let work: u64 = 0;

export function resetProgress(enabled: bool): void {
  reporting = enabled;
  reported = 0;
  silence = 0;
}

/** Nanoseconds as they are counted, not timed, so that they are the same on every machine. */
export function workDone(): f64 {
  return f64(work);
}

export function isReporting(): bool {
  return reporting;
}

/** For what takes long, but counts as no work. */
export function heartbeat(): void {
  if (reporting) reportProgress(reported);
}

/** The work that follows takes the fraction from where it stands to `end`. */
export function beginPhase(end: f64): void {
  phaseStart = reported;
  phaseEnd = end;
}

/** Notes `cost` nanoseconds of work, after which `share` of the phase is done. */
export function advance(share: f64, cost: u32): void {
  work += cost;
  if (!reporting) return;
  const fraction = phaseStart + (phaseEnd - phaseStart) * min(share, 1);
  silence += cost + CALL_COST;
  if (fraction < reported + SMALLEST_RISE && silence < LONGEST_SILENCE) return;
  silence = 0;
  reported = max(reported, fraction);
  reportProgress(reported);
}
