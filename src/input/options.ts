// Checks the options that the solving functions share, and fills in their defaults.

import { MAX_MODULUS, MAX_TREE_MODULUS } from '../support/limits.js';
import { disownOverLimit } from '../support/memory.js';
import type { Options, Variant } from '../types.js';
import { checkModulus, checkNumber, isRecord, wrongType, wrongValue } from './checks.js';

/** In the order of the module's `Variant` enum. */
export const VARIANTS: readonly Variant[] = ['deterministic', 'hashed', 'las-vegas'];

/** How the caller watches and limits a call. */
export interface Controls {
  onProgress: Options['onProgress'] | undefined;
  /** Either may be Infinity. */
  maxMemory: number;
  effort: number;
}

/** Checked options, each read once. */
export interface Settings extends Controls {
  algorithm: 'auto' | Variant;
  seed: number | undefined;
  nonEmpty: boolean;
  witnesses: boolean;
}

const ALGORITHMS: readonly Settings['algorithm'][] = ['auto', ...VARIANTS];

const DEFAULTS: Settings = {
  algorithm: 'auto',
  seed: undefined,
  onProgress: undefined,
  maxMemory: Infinity,
  effort: 1,
  nonEmpty: false,
  witnesses: false,
};

export function checkOptions(options: unknown, name = 'options'): Record<string, unknown> {
  if (options === undefined) return {};
  if (!isRecord(options)) throw wrongType(name, 'an object', options);
  return options;
}

export function checkChoice<T>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const allowed = `one of ${choices.map((choice) => `'${String(choice)}'`).join(', ')}`;
  throw (typeof value === 'string' ? wrongValue : wrongType)(name, allowed, value);
}

function checkFlag(name: string, value: unknown): boolean {
  if (value !== undefined && typeof value !== 'boolean') throw wrongType(name, 'a boolean', value);
  return value === true;
}

function checkLimit(name: string, key: string, value: unknown): number {
  if (typeof value !== 'number') throw wrongType(`${name}.${key}`, 'a number', value);
  if (!(value > 0)) throw wrongValue(`${name}.${key}`, 'above 0', value);
  return value;
}

/** The parts of a call each report from 0 up. */
function neverFalling(onProgress: (fraction: number) => void): Controls['onProgress'] {
  let reached = 0;
  return (fraction) => {
    try {
      onProgress((reached = Math.max(reached, fraction)));
    } finally {
      disownOverLimit();
    }
  };
}

export function readControls(name: string, given: Record<string, unknown>): Controls {
  const { onProgress, maxMemory = Infinity, effort = 1 } = given;
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw wrongType(`${name}.onProgress`, 'a function', onProgress);
  }
  return {
    onProgress: onProgress && neverFalling(onProgress as (fraction: number) => void),
    maxMemory: checkLimit(name, 'maxMemory', maxMemory),
    effort: checkLimit(name, 'effort', effort),
  };
}

export function readOptions(options: unknown): Settings {
  if (options === undefined) return DEFAULTS;
  const given = checkOptions(options);
  const { algorithm, seed, nonEmpty, witnesses } = given;
  const { onProgress, maxMemory, effort } = readControls('options', given);
  return {
    algorithm:
      algorithm === undefined ? 'auto' : checkChoice('options.algorithm', algorithm, ALGORITHMS),
    seed: seed === undefined ? undefined : checkNumber('options.seed', seed),
    onProgress,
    maxMemory,
    effort,
    nonEmpty: checkFlag('options.nonEmpty', nonEmpty),
    witnesses: checkFlag('options.witnesses', witnesses),
  };
}

export function readModulus(modulus: unknown, { algorithm }: Settings): number {
  if (algorithm === 'auto') return checkModulus('modulus', modulus, MAX_MODULUS);
  return checkModulus('modulus', modulus, MAX_TREE_MODULUS, ` with algorithm '${algorithm}'`);
}
