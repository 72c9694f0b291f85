// The answers as text, in pieces, so that a long one is streamed.

import type { Integer, Match } from '../index.js';
import { formatAmount, type Input } from '../reader/index.js';
import type { Format, SumsQuestion } from './arguments.js';
import type { Search } from './search.js';
import type { Sums } from './sums.js';
import type { RowTexts } from './terminal.js';

const PIECE_LENGTH = 1 << 16;
/** Milliseconds for which matches may wait in a piece. */
const LONGEST_WAIT = 20;
/** So many are printed one by one, since the next may be slow to come. */
const FIRST_MATCHES = 1000;
/** A double holds any decimal of this many digits. */
const SAFE_DIGITS = 15;

function* joined<T>(
  values: Iterable<T>,
  separator: string,
  text: (value: T) => string,
): Generator<string> {
  let piece = '';
  let before = '';
  for (const value of values) {
    piece += before + text(value);
    before = separator;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

/** A number that a double would round becomes a string. */
function json(text: string): string {
  const safe = text.includes('.')
    ? text.replace(/\D/g, '').length <= SAFE_DIGITS
    : Number.isSafeInteger(Number(text));
  return safe ? text : `"${text}"`;
}

export function* sumsText(
  { size, totals, counts }: Sums,
  { modulus, list }: SumsQuestion,
  input: Input,
  format: Format,
): Generator<string> {
  const amount = (total: Integer): string => formatAmount(total, input);
  if (format === 'json') {
    yield `{"modulus":${modulus ?? null},"size":${size}${list ? ',"sums":[' : ''}`;
    if (list) yield* joined(totals, ',', modulus ? String : (total) => json(amount(total)));
    if (counts) yield '],"counts":[';
    if (counts) yield* joined(counts, ',', (count) => json(String(count)));
    yield list ? ']}\n' : '}\n';
    return;
  }
  const what = modulus ? `of ${modulus} residues` : size === 1 ? 'total' : 'totals';
  yield `${size} ${what} ${size === 1 ? 'is' : 'are'} reachable\n`;
  let index = 0;
  if (list) {
    yield* joined(
      totals,
      '',
      (total) => `${amount(total)}${counts ? `: ${counts[index++]}` : ''}\n`,
    );
  }
}

export interface Style {
  format: Format;
  /** For a person at a terminal. */
  rows: RowTexts | undefined;
}

function jsonStart({ question: { modulus }, target, input }: Search): string {
  return `{"modulus":${modulus === undefined ? null : json(String(modulus))},"target":${json(formatAmount(target, input))}`;
}

/** In JSON, the keys of the match without their braces. */
function* matchPieces(
  { input, question }: Search,
  { indices, counts, total }: Match,
  { format, rows }: Style,
): Generator<string> {
  const line = (at: number): Integer => input.lines[indices[at]];
  const value = (at: number): string => formatAmount(input.values[indices[at]], input);
  const sum = formatAmount(total, input);
  if (format === 'json') {
    yield '"subset":[';
    yield* joined(
      indices.keys(),
      ',',
      (at) => `{"line":${line(at)},"value":${json(value(at))},"count":${counts[at]}}`,
    );
    yield question.mode === 'any' ? ']' : `],"total":${json(sum)}`;
    return;
  }
  const entry = (at: number): string =>
    `line ${line(at)}: ${value(at)}${counts[at] > 1 ? ` x ${counts[at]}` : ''}`;
  const shown = input.hasRows ? rows : undefined;
  const width = shown ? indices.reduce((most, _, at) => Math.max(most, entry(at).length), 0) : 0;
  if (indices.length === 0) yield 'the empty subset\n';
  yield* joined(indices.keys(), '', (at) =>
    shown ? `${entry(at).padEnd(width)}  | ${shown.at(Number(line(at)))}\n` : `${entry(at)}\n`,
  );
  if (question.mode !== 'any' || rows) yield `total: ${sum}\n`;
}

export function* matchText(search: Search, match: Match | null, style: Style): Generator<string> {
  const isJson = style.format === 'json';
  if (isJson) yield `${jsonStart(search)},`;
  if (match) yield* matchPieces(search, match, style);
  else if (!isJson) yield 'no such subset\n';
  else yield search.question.mode === 'any' ? '"subset":null' : '"subset":null,"total":null';
  if (isJson) yield '}\n';
}

export function* allText(
  search: Search,
  matches: Iterable<Match>,
  style: Style,
): Generator<string> {
  const isJson = style.format === 'json';
  const [open, close, between] = isJson ? ['{', '}', ','] : ['', '', '\n'];
  let piece = isJson ? `${jsonStart(search)},"matches":[` : '';
  let [count, printedAt] = [0, 0];
  for (const match of matches) {
    piece +=
      (count++ > 0 ? between : '') + open + [...matchPieces(search, match, style)].join('') + close;
    if (
      count > FIRST_MATCHES &&
      piece.length < PIECE_LENGTH &&
      performance.now() < printedAt + LONGEST_WAIT
    ) {
      continue;
    }
    yield piece;
    piece = '';
    printedAt = performance.now();
  }
  yield piece + (isJson ? ']}\n' : count > 0 ? '' : 'no such subset\n');
}

export function countText(search: Search, count: bigint, format: Format): string {
  return format === 'json'
    ? `${jsonStart(search)},"count":${json(String(count))}}\n`
    : `${count}\n`;
}
