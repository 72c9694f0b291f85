// Answers questions with one build. It gets seeds, and for each says when it begins and what came of it.

import { call, digest } from './ask.js';
import { drawQuestion } from './questions.js';

/** A call is repeated up to this often, while all of them have taken less than this many milliseconds. */
const REPEATS = 3;
const REPEATED_FOR = 150;

const library = await import(process.argv[2]);

/** Keeps the longest time between two calls of its `tick`, or from now to the first. */
function stopwatch() {
  let latest = performance.now();
  const watch = {
    longest: 0,
    tick() {
      const now = performance.now();
      [latest, watch.longest] = [now, Math.max(watch.longest, now - latest)];
    },
  };
  return watch;
}

/** The first call has `onProgress`. Each read of an iterator has a budget, so it is a wait of its own. */
function watchCall(question) {
  const [times, gaps, waits] = [stopwatch(), stopwatch(), stopwatch()];
  const outcome = {};
  try {
    outcome.result = call(library, question, gaps.tick, waits.tick);
  } catch (error) {
    outcome[error instanceof RangeError ? 'refusal' : 'fault'] = error.message;
  }
  for (const watch of [times, gaps, waits]) watch.tick();
  return { ...outcome, time: times.longest, gap: gaps.longest, wait: waits.longest };
}

/** The least time, since a new worker has yet to compile and the machine is noisy. */
function warmTime(question, firstTime) {
  let [least, spent] = [firstTime, firstTime];
  for (let run = 0; run < REPEATS && spent < REPEATED_FOR; run++) {
    const start = performance.now();
    call(library, question);
    const time = performance.now() - start;
    [least, spent] = [Math.min(least, time), spent + time];
  }
  return least;
}

function answer(question) {
  const { result, ...outcome } = watchCall(question);
  if (result === undefined) return outcome;
  try {
    return { ...outcome, answer: digest(question, result), time: warmTime(question, outcome.time) };
  } catch (error) {
    return { ...outcome, fault: error.message };
  }
}

process.on('message', ([seed, changes]) => {
  const question = drawQuestion(seed, changes);
  // The call blocks this process, so the first message has to be on its way before it.
  process.send('begun', () => process.send(answer(question)));
});
