// The one kind of case that is timed: a call ends within its budget, and never goes long without a report.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { isPromised, longestCall, longestGap } from '../../bench/reach/limits.js';
import { AIMED, describeQuestion, drawQuestion } from '../../bench/reach/questions.js';
import { Watchdog } from '../../bench/reach/watchdog.js';
import { ROOT } from '../support/common.js';
import { pick } from './inputs.js';

/** Milliseconds after which even a promised answer counts as stuck. */
const STUCK = 120_000;

export async function budget(below) {
  const seed = below(2 ** 31);
  const changes = {
    effort: pick(below, [1, 0.1, 0.1]),
    length: below(12) ? undefined : pick(below, [100_000, 1_000_000]),
    mostCopies: below(3) ? undefined : pick(below, [2 ** 24, 2 ** 32, 2 ** 53 - 1]),
    aimed: below(8) ? undefined : pick(below, AIMED),
  };
  const question = drawQuestion(seed, changes);
  const watchdog = new Watchdog(join(ROOT, 'build/index.js'));
  const { stopped, fault, gap, wait } = await watchdog.ask(seed, STUCK, changes);
  await watchdog.close();
  const name = describeQuestion(question);
  assert.equal(fault, undefined, name);
  assert.ok(!stopped, `${name} is stuck`);
  const isInTime = isPromised(question) || wait <= longestCall(question);
  assert.ok(isInTime, `${name} took ${Math.round(wait)} ms`);
  assert.ok(gap <= longestGap(question), `${name} was silent for ${Math.round(gap)} ms`);
}
