// Switches each heuristic off in turn, on a question that needs it. Only the checked build has the switches.

import { checked, without } from '../../test/support/probe.js';
import { call, digest } from '../reach/ask.js';
import { NEEDED_BY } from '../reach/needs.js';
import { atLeast, printTable } from '../support/report.js';
import { meanTime } from '../support/timing.js';

/** Milliseconds, or Infinity if the question is refused. */
function timeWithout(switches, question) {
  try {
    const { time, result } = without(switches, () => meanTime(() => call(checked, question)));
    digest(question, result);
    return time;
  } catch (error) {
    if (error instanceof RangeError) return Infinity;
    throw error;
  }
}

export default function heuristics() {
  const rows = Object.entries(NEEDED_BY).map(([name, draw]) => {
    const question = draw();
    const [on, off] = [[], [name]].map((switches) => timeWithout(switches, question));
    return { Heuristic: name, Call: question.name, With: on, Without: off, Ratio: off / on };
  });
  printTable('Each heuristic on a question that needs it, in milliseconds. ∞ is a refusal', rows);
  atLeast('without over with, least', Math.min(...rows.map((row) => row.Ratio)), 2);
}
