// The form's controls: what they hold, and how a message speaks of them.

import { element } from '../page.js';

export interface Request {
  text: string;
  total: string;
  tolerance: string;
  mostRows: string;
  /** The fields that say how to read, by the command's names for them. Empty ones are left out. */
  reading: Map<string, string>;
  /** Positions among the amounts. */
  leftOut: Set<number>;
}

/** The reader's messages name the command's flags. Here each is a control, with an id and a label. */
const CONTROLS = {
  column: ['column', 'Column'],
  'decimal-mark': ['mark', 'Decimal mark'],
  'skip-empty': ['skip', 'Skip empty rows'],
  lines: ['lines', 'Lines'],
  delimiter: ['delimiter', 'Delimiter'],
  where: ['where', 'Only rows with'],
  minus: ['minus', 'Minus'],
};

const field = (id: string): HTMLInputElement => element<HTMLInputElement>(id);

export function readForm(leftOut: Set<number>): Request {
  const reading = new Map<string, string>();
  for (const [flag, [id]] of Object.entries(CONTROLS)) {
    const { type, checked, value } = field(id);
    if (type === 'checkbox' ? checked : value.trim()) reading.set(flag, value.trim());
  }
  const [text, total, tolerance, mostRows] = ['amounts', 'total', 'tolerance', 'most'].map(
    (id) => field(id).value,
  );
  return { text, total, tolerance, mostRows, reading, leftOut: new Set(leftOut) };
}

/** With `reveal`, it opens the part of the form that holds a control which it names. */
export function inControls(message: string, reveal = false): string {
  let named = message
    .replace('maxSize', '“Most rows”')
    .replace(/an effort of \d+|more effort|a maxMemory of \d+ MiB/g, 'more than this page allows')
    .replace('--encoding', 'a copy of the file in UTF-8');
  for (const [flag, [, label]] of Object.entries(CONTROLS)) {
    if (reveal && flag !== 'column' && named.includes(`--${flag}`)) {
      element<HTMLDetailsElement>('reading').open = true;
    }
    named = named.replaceAll(`--${flag}`, `“${label}”`);
  }
  return named;
}

/** A column without a name goes by its number. The choice stays while the names do. */
export function offerColumns(names: string[]): void {
  const select = element<HTMLSelectElement>('column');
  const labels = ['work it out', ...names.map((name, index) => name || `column ${index + 1}`)];
  if (labels.join() === Array.from(select.options, ({ text }) => text).join()) return;
  select.replaceChildren(
    ...labels.map((label, index) => new Option(label, index ? String(index) : '')),
  );
  element('column-field').hidden = names.length < 2;
}
