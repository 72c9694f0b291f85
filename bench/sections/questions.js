// Times smallest, closest, all and count, beside plain tables where those can answer.

import assert from 'node:assert/strict';
import { hardCases } from '../hard.js';
import { questionCases, smallCases } from '../questions.js';
import { SEED } from '../support/contenders.js';
import { runProbe } from '../support/fresh-process.js';
import { atLeast, atMost, printTable } from '../support/report.js';
import { geometricMean, meanTime, meanTimes } from '../support/timing.js';

/** The calls on a few small items, where a call's fixed cost shows. Times are in microseconds. */
function smallQuestions() {
  const rows = smallCases(SEED).map(({ question, length, top, ask, plain }) => {
    assert.equal(ask(), plain(), question);
    const [ours, table] = meanTimes([ask, plain], 5).map((time) => 1000 * time);
    const goal = 2 + table / 2;
    return {
      Question: question,
      Items: length,
      'Up to': top,
      Mean: ours,
      'Plain table': table,
      'Of goal': ours / goal,
    };
  });
  printTable('Small questions, in microseconds. The goal is 2 plus half the table', rows);
  atMost('of the goal, worst case', Math.max(...rows.map((row) => row['Of goal'])), 1);
}

function hardQuestions() {
  const rows = hardCases(SEED).map(([name, call, check]) => {
    const { time, result } = meanTime(call);
    check(result);
    return { Case: name, Mean: time };
  });
  printTable('Questions that need the right method, in milliseconds', rows);
  atMost('slowest case, in milliseconds', Math.max(...rows.map((row) => row.Mean)), 1000);
}

export default function questions() {
  smallQuestions();
  hardQuestions();
  const rows = questionCases(SEED).map(({ question, name, ask, plain }, index) => {
    const [ours, theirs] = [meanTime(ask), plain && meanTime(plain)];
    if (theirs) assert.equal(ours.result, theirs.result, name);
    const { time, peak } = runProbe('memory', 'question', index);
    return {
      Question: question,
      Case: name,
      Mean: ours.time,
      'Once, in a new process': time,
      'Process, MB': peak / 1e6,
      'Plain table': theirs?.time,
      Ratio: theirs && theirs.time / ours.time,
    };
  });
  printTable('Smallest, closest, all and count, in milliseconds', rows);
  const ratios = rows.flatMap((row) => row.Ratio ?? []);
  atMost('slowest case, in milliseconds', Math.max(...rows.map((row) => row.Mean)), 1000);
  atMost('largest process, in MB', Math.max(...rows.map((row) => row['Process, MB'])), 256);
  atLeast('against plain tables, geometric mean', geometricMean(ratios), 10);
  atLeast('against plain tables, worst case', Math.min(...ratios), 1);
}
