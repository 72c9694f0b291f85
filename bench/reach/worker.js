// Answers questions with one build. It gets seeds, and for each says when it begins and what came of it.

import { parentPort, workerData } from 'node:worker_threads';
import { call, digest } from './ask.js';
import { drawQuestion } from './questions.js';

/** A call is repeated up to this often, while all of them have taken less than this many milliseconds. */
const REPEATS = 3;
const REPEATED_FOR = 150;

const library = await import(workerData);

/** The first call has `onProgress`, and measures the longest gap between its calls. */
function watchCall(question) {
  const start = performance.now();
  let [latest, gap] = [start, 0];
  const onProgress = () => {
    const now = performance.now();
    [latest, gap] = [now, Math.max(gap, now - latest)];
  };
  const outcome = {};
  try {
    outcome.result = call(library, question, onProgress);
  } catch (error) {
    outcome[error instanceof RangeError ? 'refusal' : 'fault'] = error.message;
  }
  onProgress();
  return { ...outcome, time: latest - start, gap };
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

parentPort.on('message', ([seed, changes]) => {
  const question = drawQuestion(seed, changes);
  parentPort.postMessage('begun');
  parentPort.postMessage(answer(question));
});
