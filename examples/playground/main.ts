// The residues view: draws the reachable residues, and shows a subset for the chosen one.

import type { Options } from 'modular-subset-sum';
import { parseTarget, type Input } from '../../src/reader/index.js';
import { cellsOf } from './cells.js';
import { count, element, listen, say, several, showProgress } from './page.js';
import { Picture } from './picture.js';
import { cancel, pool, read, start } from './work.js';

const MOST_VALUES_SHOWN = 500;

interface Problem {
  values: Input['values'];
  modulus: bigint;
  algorithm: Options['algorithm'];
}

const numbers = element<HTMLTextAreaElement>('numbers');
const target = element<HTMLInputElement>('target');

/** The problem that the picture shows, whatever the form has held since. */
let shown: Problem | undefined;

const picture = new Picture(element('picture'), element('cursor'), (residue) => {
  target.value = String(residue);
  start((signal) => showSubset(shown!, BigInt(residue), signal), fail);
});

function timeSince(began: number): string {
  const milliseconds = performance.now() - began;
  return `${milliseconds < 0.1 ? 'under 0.1' : milliseconds.toFixed(1)}\u00a0ms`;
}

async function showSums(problem: Problem, signal: AbortSignal): Promise<void> {
  const { values, modulus, algorithm } = problem;
  // An empty job first, so that the start of a thread is not timed.
  await pool.hasSubset([], 1, 0, { signal });
  const began = performance.now();
  const sums = await pool.subsetSums(values, modulus, {
    algorithm,
    signal,
    onProgress: showProgress,
  });
  const time = timeSince(began);
  const cells = await cellsOf(sums, signal);
  say('summary', `${count(sums.size)} of ${count(modulus)} residues are reachable (${time})`);
  const cell =
    cells.cellWidth === 1
      ? 'A cell is a residue, blue if reachable'
      : `A cell is ${count(cells.cellWidth)} residues, bluer the more are reachable`;
  say(
    'legend',
    `${cell}; 0 is at the top left. Click one, or use the arrow keys, to get its subset.`,
  );
  element('frame').hidden = false;
  picture.draw(cells);
  shown = problem;
}

async function showSubset(problem: Problem, wanted: bigint, signal: AbortSignal): Promise<void> {
  const { values, modulus, algorithm } = problem;
  const began = performance.now();
  const subset = await pool.findSubset(values, modulus, wanted, {
    algorithm,
    signal,
    onProgress: showProgress,
  });
  const time = timeSince(began);
  const residue = ((wanted % modulus) + modulus) % modulus;
  picture.mark(Number(residue));
  if (!subset) return say('subset', `No subset adds up to ${residue} (${time})`);
  const chosen = subset.indices.map((index) => BigInt(values[index]));
  const total = chosen.reduce((sum, value) => sum + value, 0n);
  const terms = chosen
    .slice(0, MOST_VALUES_SHOWN)
    .map((value) => (value < 0n ? `(${value})` : String(value)));
  if (chosen.length > MOST_VALUES_SHOWN) {
    terms.push(`${count(chosen.length - MOST_VALUES_SHOWN)} more`);
  }
  say('subset', `${terms.join(' + ') || 'The empty subset'} = ${total} ≡ ${residue} (${time})`);
}

/** The reader's messages end in what a flag of the command would do. This view has no such controls. */
function withoutFlags(message: string): string {
  const cause = message.replace(/[;:][^;:]*--[a-z][^]*$/, '');
  return cause === message ? message : `${cause}; keep only the numbers, one on each line`;
}

const parseInteger = (name: string, text: string): bigint =>
  BigInt(parseTarget(name, text, true).digits);

async function readAndSolve(signal: AbortSignal): Promise<void> {
  const [text, modulusText, targetText] = [
    numbers.value,
    element<HTMLInputElement>('modulus').value,
    target.value,
  ];
  const algorithm = element<HTMLSelectElement>('engine').value as Problem['algorithm'];
  // Integers have no decimals, so commas that all stand before three digits are of thousands.
  const decimalMark = /,(?!\d{3}(?!\d))/.test(text) ? undefined : '.';
  const { values, notes } = await read(text, { decimalMark }, signal);
  const problem = { values, modulus: parseInteger('modulus', modulusText), algorithm };
  const wanted = targetText.trim() === '' ? undefined : parseInteger('target', targetText);
  await showSums(problem, signal);
  say('note', [`Read ${several(values.length, 'number')}.`, ...notes.map(withoutFlags)].join('\n'));
  if (wanted !== undefined) await showSubset(problem, wanted, signal);
}

function stop(status: string, error = ''): void {
  say(element('frame').hidden ? 'summary' : 'subset', status);
  say('error', error);
}

function fail({ message }: Error): void {
  stop('', withoutFlags(message));
}

function solve(): void {
  element('frame').hidden = true;
  say('summary', 'Solving…');
  say('legend', '');
  say('note', '');
  say('subset', '');
  start(readAndSolve, fail);
}

listen(numbers, solve, () => {
  if (cancel()) stop('Cancelled');
});
solve();
