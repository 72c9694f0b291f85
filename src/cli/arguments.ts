// What the flags ask for, and which of them go together.

import { hasSubset, type Integer, type Options } from '../index.js';
import { quote } from '../reader/errors.js';
import { parseTarget, readReading, type ReadOptions } from '../reader/index.js';
import { readChoice, readFlags, usageError, type Flag, type Flags } from './flags.js';

const ALGORITHMS = ['auto', 'deterministic', 'hashed', 'las-vegas'] as const;
const FORMATS = ['text', 'json'] as const;
const MODES = ['fewest', 'closest', 'all', 'count'] as const;
/** With any of these, a match has a total of its own, and no shift-tree can find it. */
const CHOOSING: Flag[] = [...MODES, 'tolerance', 'at-least', 'at-most', 'min-size', 'max-size'];
/** These go with `--count --list` too. */
const COUNTING: Flag[] = ['count', 'min-size', 'max-size', 'non-empty'];
export const MAX_SUMS_MODULUS = 2 ** 31;
const MAX_COUNT_MODULUS = 2 ** 62;

export type Format = (typeof FORMATS)[number];

interface Criteria {
  minSize: number;
  maxSize: number | undefined;
  countModulus: Integer | undefined;
  effort: number;
}

export interface TargetQuestion extends Criteria {
  /** `any` is any one subset. */
  mode: 'any' | (typeof MODES)[number];
  modulus: Integer | undefined;
  /** As written: what they mean may depend on the file. */
  target: string;
  tolerance: string | undefined;
  side: 'below' | 'above' | 'either';
  limit: number;
}

/** Every residue or exact total that can be reached. */
export interface SumsQuestion extends Criteria {
  mode: 'sums';
  modulus: Integer | undefined;
  list: boolean;
  counts: boolean;
}

export type Question = TargetQuestion | SumsQuestion;

export interface Request {
  file: string | undefined;
  reading: ReadOptions;
  question: Question;
  algorithm: Options['algorithm'];
  format: Format;
  seconds: number;
}

function readInteger(flags: Flags, flag: Flag): Integer | undefined {
  const text = flags.get(flag);
  return text === undefined ? undefined : parseTarget(`--${flag}`, text, true).digits;
}

function readSize(flags: Flags, flag: Flag, least: number): number | undefined {
  const value = readInteger(flags, flag);
  if (value === undefined || (typeof value === 'number' && value >= least)) return value;
  throw usageError(`--${flag} must be from ${least} to 2^53 - 1, got ${value}`);
}

function readSeconds(text: string | undefined): number {
  if (text === undefined) return Infinity;
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw usageError(`--timeout must be a positive number of seconds, got ${quote(text)}`);
}

/** The one of these flags that is given. */
function atMostOne<T extends Flag>(flags: Flags, choices: readonly T[]): T | undefined {
  const [first, second] = choices.filter((flag) => flags.has(flag));
  if (second) throw usageError(`--${first} does not go with --${second}`);
  return first;
}

function readCriteria(flags: Flags): Criteria {
  const [least = 0, maxSize] = [readSize(flags, 'min-size', 0), readSize(flags, 'max-size', 0)];
  const minSize = Math.max(least, Number(flags.has('non-empty')));
  if (maxSize !== undefined && maxSize < minSize) {
    throw usageError(
      `${least > maxSize ? `--min-size ${least}` : '--non-empty'} does not go with --max-size ${maxSize}`,
    );
  }
  const countModulus = readInteger(flags, 'count-modulus');
  if (countModulus !== undefined && !flags.has('count')) {
    throw usageError('--count-modulus needs --count');
  }
  if (countModulus !== undefined && (countModulus < 1 || countModulus > MAX_COUNT_MODULUS)) {
    throw usageError(`--count-modulus must be from 1 to 2^62, got ${countModulus}`);
  }
  // With a time limit of the user's own, the library's limit on work would only be in the way.
  return { minSize, maxSize, countModulus, effort: flags.has('timeout') ? Infinity : 1 };
}

function readTargetQuestion(
  flags: Flags,
  modulus: Integer | undefined,
  target: string,
): TargetQuestion {
  atMostOne(flags, ['list', 'target']);
  const choosing = CHOOSING.some((flag) => flags.has(flag));
  if (flags.has('limit') && !flags.has('all')) throw usageError('--limit needs --all');
  const tolerance = flags.get('tolerance');
  parseTarget('--target', target, modulus !== undefined);
  if (
    tolerance !== undefined &&
    parseTarget('--tolerance', tolerance, modulus !== undefined).digits < 0
  ) {
    throw usageError(`--tolerance must be 0 or more, got ${quote(tolerance)}`);
  }
  const bound = atMostOne(flags, ['at-least', 'at-most']);
  return {
    mode: atMostOne(flags, MODES) ?? (choosing ? 'fewest' : 'any'),
    modulus,
    target,
    tolerance,
    side: bound === undefined ? 'either' : bound === 'at-least' ? 'above' : 'below',
    ...readCriteria(flags),
    limit: readSize(flags, 'limit', 1) ?? Infinity,
  };
}

function readSumsQuestion(flags: Flags, modulus: Integer | undefined): SumsQuestion {
  const [list, counts] = [flags.has('list'), flags.has('count')];
  if (counts && !list) throw usageError('--count needs --target or --list');
  if (modulus === undefined && !list && !CHOOSING.some((flag) => flags.has(flag))) {
    throw usageError('give --modulus, --target or --list');
  }
  const needy = [...CHOOSING, 'limit' as const, 'non-empty' as const].find(
    (flag) => flags.has(flag) && !(counts && COUNTING.includes(flag)),
  );
  if (needy) throw usageError(`--${needy} needs --target`);
  if (modulus !== undefined && (modulus < 1 || modulus > MAX_SUMS_MODULUS)) {
    throw new Error(
      `--modulus must be from 1 to 2^31 (${MAX_SUMS_MODULUS}) without --target, got ${modulus}`,
    );
  }
  return { mode: 'sums', modulus, list, counts, ...readCriteria(flags) };
}

function readQuestion(flags: Flags): Question {
  const modulus = readInteger(flags, 'modulus');
  const target = flags.get('target');
  const choosing = CHOOSING.find((flag) => flags.has(flag));
  const algorithm = flags.get('algorithm') ?? 'auto';
  if (choosing && algorithm !== 'auto') {
    throw usageError(`--${choosing} does not go with --algorithm ${algorithm}`);
  }
  return target === undefined
    ? readSumsQuestion(flags, modulus)
    : readTargetQuestion(flags, modulus, target);
}

export function parseCommand(args: string[]): Request | 'help' | 'version' {
  const { flags, files } = readFlags(args);
  if (flags.has('help')) return 'help';
  if (flags.has('version')) return 'version';
  if (files.length > 1) throw usageError(`expected one file, got also ${quote(files[1])}`);
  const algorithm = readChoice(flags, 'algorithm', ALGORITHMS);
  const question = readQuestion(flags);
  // Has the library check the modulus now, before a long input is read.
  if (question.modulus !== undefined) hasSubset([], question.modulus, 0, { algorithm });
  return {
    file: files[0] === '-' ? undefined : files[0],
    reading: {
      ...readReading(flags),
      decimals: question.modulus === undefined,
      keepLines: question.mode !== 'sums' && question.mode !== 'count',
    },
    question,
    algorithm,
    format: readChoice(flags, 'format', FORMATS),
    seconds: readSeconds(flags.get('timeout')),
  };
}
