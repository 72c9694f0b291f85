// The amounts view: matches a column of amounts against a total, and shows the matches.

import type { InputError } from '../../../src/reader/index.js';
import { count, element, listen, say, several } from '../page.js';
import { cancel, start } from '../work.js';
import { inControls, offerColumns, readForm } from './form.js';
import { search, type Choice, type Result, type Row } from './search.js';

const MOST_TERMS = 8;
const MOST_MARKED_ROWS = 1000;

/** Positions among the amounts. */
const leftOut = new Set<number>();
let shownChoice: Choice | undefined;
/** The line for which the columns are on offer. */
let firstLine = '';

const amounts = element<HTMLTextAreaElement>('amounts');

function create(tag: string, ...children: (string | Node)[]): HTMLElement {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}

function useBox({ index, line }: Row): HTMLElement {
  const box = Object.assign(document.createElement('input'), {
    type: 'checkbox',
    checked: !leftOut.has(index),
    ariaLabel: `Use line ${line}`,
  });
  box.addEventListener('change', () => {
    if (!leftOut.delete(index)) leftOut.add(index);
    solve();
  });
  return box;
}

function showRows({ rows }: Result, choice: Choice | undefined): void {
  shownChoice = choice;
  say('copy', 'Copy this match');
  const chosen = new Set(choice?.rows.map(({ index }) => index));
  const shown = rows ?? choice?.rows.slice(0, MOST_MARKED_ROWS) ?? [];
  element('rows').replaceChildren(
    ...shown.map((each) => {
      const { index, line, text, amount } = each;
      const marked = chosen.has(index);
      const row = create(
        'tr',
        create('td', `${marked ? '✓ ' : ''}${line}`),
        create('td', text),
        create('td', amount),
        create('td', useBox(each)),
      );
      row.classList.toggle('marked', marked);
      row.classList.toggle('left-out', leftOut.has(index));
      return row;
    }),
  );
  const part = shown.length < chosen.size ? `; the first ${count(shown.length)} are shown` : '';
  say(
    'caption',
    choice
      ? `${several(chosen.size, 'marked row makes', 'marked rows make')} ${choice.total}${part}`
      : '',
  );
  element('table').hidden = shown.length === 0;
}

function describe({ rows, total, side }: Choice): string {
  const terms = rows
    .slice(0, MOST_TERMS)
    .map(({ amount }) => (amount.startsWith('-') ? `(${amount})` : amount));
  if (rows.length > MOST_TERMS) terms.push(`${count(rows.length - MOST_TERMS)} more`);
  if (side) return `${total}, ${side}: ${terms.join(' + ')}`;
  const lines = rows.slice(0, MOST_TERMS).map(({ line }) => line);
  const more = rows.length > MOST_TERMS ? ', …' : '';
  return `${terms.join(' + ')} (${rows.length > 1 ? 'lines' : 'line'} ${lines.join(', ')}${more})`;
}

/** Adds only the choices that are new, so that the keyboard keeps its place. */
function showChoices(result: Result): void {
  const list = element('matches');
  const isFirst = list.childElementCount === 0;
  for (const choice of result.choices.slice(list.childElementCount)) {
    const radio = Object.assign(document.createElement('input'), {
      type: 'radio',
      name: 'choice',
      checked: choice === result.choices[0],
    });
    radio.addEventListener('change', () => showRows(result, choice));
    list.append(Object.assign(create('label', radio, describe(choice)), { className: 'check' }));
  }
  if (isFirst) showRows(result, result.choices[0]);
  element('choices').hidden = result.choices.length === 0;
}

function show(result: Result, isFinal = false): void {
  const { total, choices, skippedRows } = result;
  const number = result.count ?? choices.length;
  const matches = `${result.count === undefined ? 'At least ' : ''}${several(number, 'match', 'matches')}`;
  say('summary', `${result.count === 0n ? 'No match' : matches} for ${total}`);
  const skipped = skippedRows > 0 ? `, and skipped ${several(skippedRows, 'empty row')}` : '';
  const uncounted =
    isFinal && result.count === undefined ? ' Counting all matches is out of reach.' : '';
  const read = `Read ${several(result.amounts, 'amount')}${skipped}.${uncounted}`;
  say('note', [read, ...result.notes.map((note) => inControls(note))].join('\n'));
  if (result.columns.length > 0) offerColumns(result.columns);
  say(
    'choices-title',
    result.count === 0n
      ? 'The nearest totals'
      : result.count === BigInt(choices.length)
        ? 'Smallest first'
        : 'The smallest ones',
  );
  showChoices(result);
}

function fail({ message, columns }: Error & Partial<InputError>): void {
  if (message.includes('--column') || columns) {
    const cells = firstLine.split(/[\t;,]/).map(() => '');
    offerColumns(columns?.length ? columns : cells);
  }
  say('summary', '');
  say('error', inControls(message, true));
}

function solve(): void {
  const [line] = amounts.value.trimStart().split('\n', 1);
  if (line !== firstLine) offerColumns([]);
  firstLine = line;
  element('choices').hidden = element('table').hidden = true;
  element('restore').hidden = leftOut.size === 0;
  element('matches').replaceChildren();
  say('summary', 'Searching…');
  say('note', '');
  start(async (signal) => show(await search(readForm(leftOut), signal, show), true), fail);
}

async function copyMatch(): Promise<void> {
  const rows = shownChoice?.rows.map(({ line, text, amount }) =>
    [line, text.replaceAll('\t', ' '), amount].join('\t'),
  );
  try {
    await navigator.clipboard.writeText(`${rows?.join('\n')}\n`);
    say('copy', 'Copied');
  } catch {
    say('error', 'the browser does not let this page copy; select the marked rows instead');
  }
}

amounts.addEventListener('input', () => leftOut.clear());
element('column').addEventListener('change', () => {
  leftOut.clear();
  solve();
});
element('restore').addEventListener('click', () => {
  leftOut.clear();
  solve();
});
// These change which amounts there are, and so their positions.
for (const id of ['lines', 'where', 'delimiter', 'skip', 'mark']) {
  element(id).addEventListener('input', () => leftOut.clear());
}
element('copy').addEventListener('click', () => void copyMatch());
listen(amounts, solve, () => {
  if (cancel()) say(element('choices').hidden ? 'summary' : 'note', 'Cancelled');
});
solve();
