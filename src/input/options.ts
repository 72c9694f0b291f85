import { MAX_MODULUS, MAX_TREE_MODULUS } from '../limits.js';
import type { Options, Variant } from '../types.js';
import { checkModulus, checkNumber, isRecord, wrongType, wrongValue } from './checks.js';

/** In the order of the module's `Variant` enum. */
export const VARIANTS: readonly Variant[] = ['deterministic', 'hashed', 'las-vegas'];

/** Checked options, each read once. */
export interface Settings {
  algorithm: 'auto' | Variant;
  seed: number | undefined;
  onProgress: Options['onProgress'] | undefined;
  nonEmpty: boolean;
  witnesses: boolean;
}

const ALGORITHMS: readonly Settings['algorithm'][] = ['auto', ...VARIANTS];

const DEFAULTS: Settings = {
  algorithm: 'auto',
  seed: undefined,
  onProgress: undefined,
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

export function checkProgress(name: string, value: unknown): Settings['onProgress'] {
  if (value !== undefined && typeof value !== 'function') {
    throw wrongType(name, 'a function', value);
  }
  return value as Settings['onProgress'];
}

export function readOptions(options: unknown): Settings {
  if (options === undefined) return DEFAULTS;
  const { algorithm, seed, onProgress, nonEmpty, witnesses } = checkOptions(options);
  return {
    algorithm:
      algorithm === undefined ? 'auto' : checkChoice('options.algorithm', algorithm, ALGORITHMS),
    seed: seed === undefined ? undefined : checkNumber('options.seed', seed),
    onProgress: checkProgress('options.onProgress', onProgress),
    nonEmpty: checkFlag('options.nonEmpty', nonEmpty),
    witnesses: checkFlag('options.witnesses', witnesses),
  };
}

export function readModulus(modulus: unknown, { algorithm }: Settings): number {
  if (algorithm === 'auto') return checkModulus('modulus', modulus, MAX_MODULUS);
  return checkModulus('modulus', modulus, MAX_TREE_MODULUS, ` with algorithm '${algorithm}'`);
}
