// Cuts streamed text into tokens, for the two formats that have no parser to lean on: lists, and flat
// JSON arrays, which JSON.parse would round and could not stream.

/** Each character that ends a word and is a token by itself. */
const PUNCTUATION = ' \t\n,;[]';
const QUOTE = 34;
const COMMA = 44;

const endsWord = new Uint8Array(128);
for (const character of PUNCTUATION) endsWord[character.charCodeAt(0)] = 1;

const isDigit = (character: string): boolean => character >= '0' && character <= '9';

/** So that what follows a comma is always at hand. */
async function* neverEndingInComma(text: AsyncIterable<string>): AsyncGenerator<string> {
  let held = '';
  for await (const piece of text) {
    const whole = held + piece;
    held = whole.endsWith(',') ? ',' : '';
    yield whole.slice(0, whole.length - held.length);
  }
  yield held;
}

/**
 * A token is one character of punctuation, or a word. Within double quotes only a line end ends a
 * word. With `decimalCommas`, a comma between a word and a digit is part of the word.
 */
export async function forEachToken(
  text: AsyncIterable<string>,
  visit: (token: string, line: number) => void,
  decimalCommas = false,
): Promise<number> {
  let line = 1;
  let begun = '';
  let quoted = false;
  for await (const piece of decimalCommas ? neverEndingInComma(text) : text) {
    let start = 0;
    for (let at = 0; at < piece.length; at++) {
      const code = piece.charCodeAt(at);
      if (code === QUOTE) quoted = !quoted;
      if (code >= 128 || !endsWord[code] || (quoted && piece[at] !== '\n')) continue;
      if (decimalCommas && code === COMMA && isDigit(piece[at + 1]) && (begun || at > start)) {
        continue;
      }
      if (begun || at > start) visit(begun + piece.slice(start, at), line);
      visit(piece[at], line);
      if (piece[at] === '\n') line++;
      begun = '';
      quoted = false;
      start = at + 1;
    }
    begun += piece.slice(start);
  }
  if (begun) visit(begun, line);
  return line;
}

export function isPunctuation(token: string): boolean {
  return token.length === 1 && PUNCTUATION.includes(token);
}

export function unquote(word: string): string {
  return word.length > 1 && word.startsWith('"') && word.endsWith('"') ? word.slice(1, -1) : word;
}
