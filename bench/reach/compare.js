// Puts a seeded question to today's build and to each release, and says how today's has done.

import { join } from 'node:path';
import { folderOf, RELEASES } from '../../test/released/releases.js';
import { ROOT } from '../../test/support/common.js';
import { drawQuestion } from './questions.js';
import { Watchdog } from './watchdog.js';

/** Once a release has answered, an older one gets this many milliseconds more, since its worker may be new. */
const GRACE = 100;

/** How often a question is timed again if its verdict could hang on the machine's noise. */
const MORE_ROUNDS = 2;

const slowFrom = (released) => 2 * released.time + 5;

const entryIn = (folder) => join(folder, 'build/index.js');

/** The releases have been built. */
export async function openContenders() {
  const releases = [];
  for (const commit of RELEASES.toReversed()) {
    const entry = entryIn(folderOf(commit));
    releases.push({ commit, exports: await import(entry), watchdog: new Watchdog(entry) });
  }
  const today = new Watchdog(entryIn(ROOT));
  const close = () =>
    Promise.all([today, ...releases.map(({ watchdog }) => watchdog)].map((each) => each.close()));
  return { today, releases, close };
}

/**
 * The answer of the newest release that has one within `limit` milliseconds, and the best time of any.
 * A newer one may have corrected an older one. Returns nothing if none answers. `changes` are those
 * of `drawQuestion`.
 */
export async function askReleases({ releases }, seed, limit, changes) {
  const { name } = drawQuestion(seed, changes);
  let best;
  for (const { commit, exports, watchdog } of releases) {
    if (!(name in exports)) continue;
    const patience = Math.min(limit, (best?.time ?? limit) + GRACE);
    const { answer, time } = await watchdog.ask(seed, patience, changes);
    if (answer === undefined) continue;
    best ??= { commit, answer, time };
    best.time = Math.min(best.time, time);
  }
  return best;
}

/**
 * A slow spell of the machine may hit one side alone. So from half the time that counts as slow, both
 * sides take further turns. Lowers the `time` of both outcomes to the least that each has had.
 * Today's build has to answer alike each time.
 */
export async function timeAgain(contenders, { seed, limit, changes }, today, released) {
  if (today.answer === undefined || today.time < slowFrom(released) / 2) return;
  for (let round = 0; round < MORE_ROUNDS; round++) {
    const theirs = await askReleases(contenders, seed, limit, changes);
    const ours = await contenders.today.ask(seed, today.time + limit, changes);
    released.time = Math.min(released.time, theirs?.time ?? Infinity);
    today.time = Math.min(today.time, ours.time ?? Infinity);
    today.fault ??= ours.fault;
    if (!ours.stopped && ours.answer !== today.answer) {
      today.fault ??= 'a repeat came out otherwise';
    }
  }
}

/** 'wrong', 'lost', 'slow' or 'good', from today's outcome and that of the releases. */
export function judge({ answer, fault, time }, released) {
  if (fault) return 'wrong';
  if (answer === undefined) return 'lost';
  if (answer !== released.answer) return 'wrong';
  return time > slowFrom(released) ? 'slow' : 'good';
}
