// Builds and runs the C++ baselines.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const SOURCE = fileURLToPath(new URL('main.cpp', import.meta.url));
const built = new Set();

/** With `narrow`, its vectors have 128 bits, as those of WebAssembly do. Returns its path. */
function buildOnce(narrow) {
  const binary = fileURLToPath(
    new URL(`../../build/baselines${narrow ? '-128' : ''}`, import.meta.url),
  );
  const flags = [
    '-O3',
    '-march=native',
    '-std=c++17',
    ...(narrow ? ['-mprefer-vector-width=128'] : []),
  ];
  try {
    if (!built.has(binary)) execFileSync('g++', [...flags, SOURCE, '-o', binary]);
  } catch (cause) {
    throw new Error('The native baselines need g++.', { cause });
  }
  built.add(binary);
  return binary;
}

/** The best milliseconds of `count.hpp`, and the count in the middle of its table. */
export function runNativeCount({ values, columns, ring, countModulus }, budget) {
  const args = [ring ? 'count-ring' : 'count-line', String(budget), String(countModulus)];
  const options = {
    input: Uint32Array.from([columns, values.length, ...values]),
    encoding: 'utf8',
  };
  const [time, middle] = execFileSync(buildOnce(true), args, options).split(' ');
  return { time: Number(time), middle: BigInt(middle) };
}

/**
 * `kind` is 'tree', 'total', 'bitset' or 'bitset, 128'. It repeats for `budget` milliseconds, and runs at least
 * once.
 */
export function runNative(kind, { modulus, values, counts }, budget) {
  const [name, width] = kind.split(', ');
  const input = new Uint32Array(2 + 2 * values.length).fill(1);
  input.set([modulus, values.length]);
  input.set(values, 2);
  if (counts) input.set(counts, 2 + values.length);
  const output = execFileSync(buildOnce(width === '128'), [name, String(budget)], {
    input,
    encoding: 'utf8',
  });
  const [time, size, checksum, peakBytes] = output.split(' ').map(Number);
  return { time, size, checksum, peakBytes };
}

/** As the baselines compute it. */
export function checksumOf(words) {
  return words.reduce((checksum, word) => Math.imul(checksum ^ word, 16777619) >>> 0, 0);
}
