// A JSON array of numbers, or of strings that hold them.

import { InputError, quote } from '../errors.js';
import { isAmong, type Lines } from '../lines.js';
import type { Entries } from '../numbers/entries.js';
import { forEachToken, isPunctuation, unquote } from './tokens.js';

const EXPECTED = {
  start: 'a JSON array of integers',
  first: 'an integer or "]"',
  value: 'an integer',
  separator: '"," or "]"',
  end: 'nothing after the JSON array',
};

export async function readJson(
  text: AsyncIterable<string>,
  entries: Entries,
  lines?: Lines,
): Promise<void> {
  let state = 'start' as keyof typeof EXPECTED;
  const lastLine = await forEachToken(text, (token, line) => {
    if (token.trim() === '') return;
    if (state === 'start' && token === '[') {
      state = 'first';
    } else if ((state === 'first' || state === 'separator') && token === ']') {
      state = 'end';
    } else if (state === 'separator' && token === ',') {
      state = 'value';
    } else if ((state === 'first' || state === 'value') && !isPunctuation(token)) {
      if (!isAmong(line, lines)) entries.pass(line);
      else if (token.startsWith('"')) entries.add(line, unquote(token));
      else entries.add(line, token, false, '.');
      state = 'separator';
    } else {
      throw new InputError(line, `expected ${EXPECTED[state]}, got ${quote(token)}`);
    }
  });
  if (state !== 'end') throw new InputError(lastLine, 'the JSON array is not closed');
}
