// From the texts of the flags that say how a file is to be read, to the reader's options.

import { quote } from './errors.js';
import { parseLines } from './lines.js';
import type { DecimalMark, ReadOptions } from './options.js';

function readDecimalMark(text: string): DecimalMark {
  if (text === '.' || text === ',') return text;
  throw new Error(`--decimal-mark must be "." or ",", got ${quote(text)}`);
}

function readDelimiter(text: string): string {
  if (text === 'tab' || text === '\\t') return '\t';
  if (/^[^"\r\n]$/.test(text)) return text;
  throw new Error(`--delimiter must be one character but a quote, or tab, got ${quote(text)}`);
}

function readEncoding(text: string): string {
  try {
    return new TextDecoder(text).encoding;
  } catch {
    throw new Error(
      `--encoding must be a name such as utf-8, gbk or shift_jis, got ${quote(text)}`,
    );
  }
}

function readSetting(given: string): { column: string; text?: string } {
  const at = given.indexOf('=');
  return at < 0 ? { column: given } : { column: given.slice(0, at), text: given.slice(at + 1) };
}

function readWhere(given: string): ReadOptions['where'] {
  const { column, text } = readSetting(given);
  if (column && text !== undefined) return { column, text };
  throw new Error(`--where must be COLUMN=TEXT, got ${quote(given)}`);
}

function ifGiven<T>(text: string | undefined, read: (text: string) => T): T | undefined {
  return text === undefined ? undefined : read(text);
}

export function readReading(flags: ReadonlyMap<string, string>): ReadOptions {
  return {
    column: flags.get('column'),
    countColumn: flags.get('count-column'),
    skipEmpty: flags.has('skip-empty'),
    decimalMark: ifGiven(flags.get('decimal-mark'), readDecimalMark),
    lines: ifGiven(flags.get('lines'), parseLines),
    delimiter: ifGiven(flags.get('delimiter'), readDelimiter),
    encoding: ifGiven(flags.get('encoding'), readEncoding),
    where: ifGiven(flags.get('where'), readWhere),
    minus: ifGiven(flags.get('minus'), readSetting),
  };
}
