// The residues view: draws the reachable residues, and shows a subset for the chosen one.

import type { Answer, Problem, Reply, Request, Sums } from './messages.js';
import { count, element, listen, say, several } from './page.js';
import { Picture } from './picture.js';
import { Solver } from './solver.js';

const MOST_VALUES_SHOWN = 500;

const numbers = element<HTMLTextAreaElement>('numbers');
const target = element<HTMLInputElement>('target');

/** The problem that the picture shows, whatever the form has held since. */
let shown: Problem | undefined;

const solver = new Solver<Request, Reply>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
  receive,
  ({ message }) => stop('', withoutFlags(message)),
);
const picture = new Picture(element('picture'), element('cursor'), (residue) => {
  target.value = String(residue);
  if (shown) solver.run({ problem: shown, wantSums: false, target: target.value });
});

const time = (milliseconds: number): string =>
  `${milliseconds < 0.1 ? 'under 0.1' : milliseconds.toFixed(1)}\u00a0ms`;

function showSums(sums: Sums): void {
  say(
    'summary',
    `${count(sums.size)} of ${count(sums.modulus)} residues are reachable (${time(sums.milliseconds)})`,
  );
  const cell =
    sums.cellWidth === 1
      ? 'A cell is a residue, blue if reachable'
      : `A cell is ${count(sums.cellWidth)} residues, bluer the more are reachable`;
  say(
    'legend',
    `${cell}; 0 is at the top left. Click one, or use the arrow keys, to get its subset.`,
  );
  element('frame').hidden = false;
  picture.draw(sums);
}

function showAnswer({ target: residue, values, total, milliseconds }: Answer): void {
  picture.mark(residue);
  if (!values) return say('subset', `No subset adds up to ${residue} (${time(milliseconds)})`);
  const terms = values
    .slice(0, MOST_VALUES_SHOWN)
    .map((value) => (value < 0n ? `(${value})` : String(value)));
  if (values.length > MOST_VALUES_SHOWN) {
    terms.push(`${count(values.length - MOST_VALUES_SHOWN)} more`);
  }
  say(
    'subset',
    `${terms.join(' + ') || 'The empty subset'} = ${total} ≡ ${residue} (${time(milliseconds)})`,
  );
}

/** The reader's messages end in what a flag of the command would do. This view has no such controls. */
function withoutFlags(message: string): string {
  const cause = message.replace(/[;:][^;:]*--[a-z][^]*$/, '');
  return cause === message ? message : `${cause}; keep only the numbers, one on each line`;
}

function receive(reply: Reply): void {
  const read = `Read ${several(reply.numbers, 'number')}.`;
  say('note', [read, ...reply.notes.map(withoutFlags)].join('\n'));
  if (reply.sums) showSums(reply.sums);
  if (reply.answer) showAnswer(reply.answer);
}

function stop(status: string, error = ''): void {
  say(element('frame').hidden ? 'summary' : 'subset', status);
  say('error', error);
}

function solve(): void {
  shown = {
    numbers: numbers.value,
    modulus: element<HTMLInputElement>('modulus').value,
    algorithm: element<HTMLSelectElement>('engine').value as Problem['algorithm'],
  };
  element('frame').hidden = true;
  say('summary', 'Solving…');
  say('legend', '');
  say('note', '');
  say('subset', '');
  solver.run({ problem: shown, wantSums: true, target: target.value });
}

listen(numbers, solve, () => {
  if (solver.cancel()) stop('Cancelled');
});
solve();
