// A sample of the benchmark's seeded questions: what a release answers at once is still answered.

import { afterAll, expect, test } from 'vitest';
import { askReleases, openContenders } from '../../bench/reach/compare.js';
import { describeQuestion, drawQuestion } from '../../bench/reach/questions.js';

const CASES = Number(process.env.CASES ?? 400);
/** Milliseconds for a release, and for today's build. The second only ends a call that hangs. */
const RELEASE_LIMIT = 50;
const TODAY_LIMIT = 60_000;

const contenders = await openContenders();
afterAll(contenders.close);

test.each([
  [CASES, {}],
  [CASES / 4, { withCopies: true }],
])('no answer of a release is lost or changed, in %i questions with %j', async (cases, changes) => {
  let answered = 0;
  for (let seed = 0; seed < cases; seed++) {
    const released = await askReleases(contenders, seed, RELEASE_LIMIT, changes);
    if (!released) continue;
    answered++;
    const today = await contenders.today.ask(seed, TODAY_LIMIT, changes);
    expect(today.answer ?? today, describeQuestion(drawQuestion(seed, changes))).toBe(
      released.answer,
    );
  }
  expect(answered).toBeGreaterThan(cases / 2);
});
