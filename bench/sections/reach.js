// Which questions about one target this build answers, and how fast, beside the releases.

import * as library from 'modular-subset-sum';
import assert from 'node:assert/strict';
import buildReleases from '../../test/released/releases.js';
import { mostWaits } from '../reach/ask.js';
import { askReleases, judge, openContenders, timeAgain } from '../reach/compare.js';
import { easyCases } from '../reach/easy.js';
import { isPromised, longestGap } from '../reach/limits.js';
import { ALL_CHANGES, describeQuestion, drawQuestion } from '../reach/questions.js';
import { recordedCases } from '../reach/recorded.js';
import { SEED } from '../support/contenders.js';
import { atMost, printTable } from '../support/report.js';
import { meanTimes } from '../support/timing.js';

/** Milliseconds for a call without a promise. */
const BUDGET = 10_000;
/** Milliseconds in which a release has to answer. */
const RELEASE_LIMIT = 1000;
/** Today's build is stopped once it has had this many milliseconds times the results asked of it. */
const TODAY_LIMIT = 60_000;
/** A call may fill a whole turn, so fewer would leave a mean uncertain by a tenth. */
const TURNS = 40;

const greatest = (rows, key) => Math.max(0, ...rows.map((row) => row[key] ?? 0));

function timeRecorded({ releases }) {
  const before = releases.find(({ commit }) => commit === '942a14e').exports;
  const rows = recordedCases().map(({ name, call, check }) => {
    check(call(library));
    const [today, release] = meanTimes([() => call(library), () => call(before)], TURNS);
    return { Case: name, Today: today, '942a14e': release, Ratio: today / release };
  });
  printTable('Questions that a release answers quickly, in milliseconds', rows);
  atMost('over the release, worst case', greatest(rows, 'Ratio'), 1.3);
}

function timeEasy() {
  const rows = easyCases().map(({ name, call, short }) => {
    assert.equal(call(), short(), name);
    const [ours, theirs] = meanTimes([call, short], 5);
    const goal = Math.max(10 * theirs, 50);
    return { Case: name, Mean: ours, 'Short program': theirs, 'Of goal': ours / goal };
  });
  printTable('Easy questions, in milliseconds. The goal is ten times the program, or 50', rows);
  atMost('of the goal, worst case', greatest(rows, 'Of goal'), 1);
}

async function askAll(contenders) {
  const outcomes = [];
  for (const [index, changes] of ALL_CHANGES.entries()) {
    const seed = (SEED - 1) * ALL_CHANGES.length + index;
    const released = await askReleases(contenders, seed, RELEASE_LIMIT, changes);
    const question = drawQuestion(seed, changes);
    const limit = TODAY_LIMIT * mostWaits(question);
    const today = await contenders.today.ask(seed, limit, changes);
    if (today.stopped) today.time = today.wait = today.gap = limit;
    if (released) {
      await timeAgain(contenders, { seed, limit: RELEASE_LIMIT, changes }, today, released);
    }
    const unjudged = today.answer === undefined ? 'refused' : 'new';
    const verdict = released || today.fault ? judge(today, released) : unjudged;
    const unpromisedTime = isPromised(question) ? 0 : today.wait;
    outcomes.push({
      name: describeQuestion(question),
      family: question.family,
      released,
      verdict,
      time: today.time,
      gap: today.gap,
      unpromisedTime,
      isLate: unpromisedTime > BUDGET || today.gap > longestGap(question),
    });
  }
  return outcomes;
}

function countVerdicts(name, outcomes) {
  const count = (wanted) => outcomes.filter(({ verdict }) => verdict === wanted).length;
  return {
    Family: name,
    Questions: outcomes.length,
    'A release answers': outcomes.filter(({ released }) => released).length,
    Wrong: count('wrong'),
    Lost: count('lost'),
    Slow: count('slow'),
    'Only today': count('new'),
    Refused: count('refused'),
    Late: outcomes.filter(({ isLate }) => isLate).length,
  };
}

function reportSeeded(outcomes) {
  const families = [...new Set(outcomes.map(({ family }) => family))].sort();
  const ofFamily = (name) => outcomes.filter(({ family }) => family === name);
  const all = countVerdicts('All', outcomes);
  const legend = 'Slow is over twice the best release, plus 5 ms. Late is past a limit on time';
  printTable(`Seeded questions. ${legend}`, [
    ...families.map((family) => countVerdicts(family, ofFamily(family))),
    all,
  ]);
  atMost('wrong answers', all.Wrong, 0);
  atMost('lost answers', all.Lost, 0);
  atMost('slow answers, in percent', (100 * all.Slow) / all['A release answers'], 1);
  atMost('longest call without a promise, in ms', greatest(outcomes, 'unpromisedTime'), BUDGET);
  atMost('longest gap in progress, in ms', greatest(outcomes, 'gap'), 200);

  const notable = outcomes.filter(
    ({ verdict, isLate }) => isLate || ['wrong', 'lost', 'slow'].includes(verdict),
  );
  if (notable.length === 0) return;
  printTable(
    'The questions that fall short, in milliseconds',
    notable.map(({ name, verdict, time, gap, released }) => ({
      Question: name,
      Verdict: verdict,
      Today: time,
      Gap: gap,
      'Best release': released?.time,
    })),
  );
}

export default async function reach() {
  await buildReleases();
  const contenders = await openContenders();
  timeRecorded(contenders);
  timeEasy();
  reportSeeded(await askAll(contenders));
  await contenders.close();
}
