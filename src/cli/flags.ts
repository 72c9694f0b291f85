// The command line, as flags and files.

import { parseArgs } from 'node:util';
import { quote } from '../reader/errors.js';

const text = { type: 'string' } as const;
const flag = { type: 'boolean' } as const;
const FLAGS = {
  modulus: { ...text, short: 'm' },
  target: { ...text, short: 't' },
  list: flag,
  fewest: flag,
  closest: flag,
  all: flag,
  limit: text,
  count: flag,
  'count-modulus': text,
  tolerance: text,
  'at-least': flag,
  'at-most': flag,
  'min-size': text,
  'max-size': text,
  'non-empty': flag,
  column: text,
  'count-column': text,
  'decimal-mark': text,
  'skip-empty': flag,
  lines: text,
  delimiter: text,
  encoding: text,
  where: text,
  minus: text,
  algorithm: text,
  timeout: text,
  format: text,
  help: { ...flag, short: 'h' },
  version: flag,
} as const;

export type Flag = keyof typeof FLAGS;
export type Flags = Map<Flag, string>;

export function usageError(cause: string): Error {
  return new Error(`${cause} (see --help)`);
}

/** Not in strict mode, which takes the -5 of `-t -5` for a flag and words its errors in several lines. */
export function readFlags(args: string[]): { flags: Flags; files: string[] } {
  const { tokens, positionals } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const flags = new Map<Flag, string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(FLAGS, token.name)) {
      throw usageError(`unknown option ${quote(token.rawName)}`);
    }
    const flag = token.name as Flag;
    if (flags.has(flag)) throw usageError(`--${flag} is given twice`);
    if (FLAGS[flag].type === 'boolean') {
      if (token.value !== undefined) throw usageError(`--${flag} takes no value`);
    } else if (token.value === undefined || (!token.inlineValue && token.value.startsWith('--'))) {
      throw usageError(`--${flag} needs a value`);
    }
    flags.set(flag, token.value ?? '');
  }
  return { flags, files: positionals };
}

export function readChoice<T extends string>(flags: Flags, flag: Flag, choices: readonly T[]): T {
  const value = flags.get(flag) ?? choices[0];
  if (choices.includes(value as T)) return value as T;
  throw usageError(`--${flag} must be one of ${choices.join(', ')}, got ${quote(value)}`);
}
