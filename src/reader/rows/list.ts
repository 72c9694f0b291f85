// Values separated by line ends, spaces, tabs, commas or semicolons.

import { InputError, quote } from '../errors.js';
import { BOOKKEEPING, BOOKKEEPING_CAUSE } from '../numbers/amount.js';
import { isCurrency } from '../numbers/currency.js';
import type { Entries } from '../numbers/entries.js';
import type { DecimalMark } from '../options.js';
import { ListShape } from './list-shape.js';
import { forEachToken, isPunctuation, unquote } from './tokens.js';

const NINE = 57;

/** A word that belongs to an amount beside it, though a space has cut it off. */
function checkWord(word: string, line: number): void {
  if (word >= '0' && word <= '9') return;
  if (BOOKKEEPING.test(word)) throw new InputError(line, `an amount ${BOOKKEEPING_CAUSE}`);
  if (isCurrency(word)) {
    throw new InputError(
      line,
      `${quote(word)} stands apart from its amount; put each amount on a line of its own, or in quotes`,
    );
  }
}

export async function readList(
  text: AsyncIterable<string>,
  entries: Entries,
  decimalMark: DecimalMark | undefined,
): Promise<void> {
  const shape = new ListShape(decimalMark);
  const visit = (token: string, line: number): void => {
    if (isPunctuation(token) && token !== '[' && token !== ']') {
      return shape.punctuation(token, line);
    }
    const word = unquote(token);
    if (word.trim() === '') return;
    if (word.charCodeAt(0) > NINE || word.length === 1) checkWord(word, line);
    entries.add(line, word);
    shape.value(token, line);
  };
  const lastLine = await forEachToken(text, visit, decimalMark === ',');
  shape.punctuation('\n', lastLine);
  const note = shape.finish();
  if (note) entries.note('list', note);
}
