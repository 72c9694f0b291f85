// The residues view's worker: reads the items, and solves.

import { findSubset, subsetSums, type Options } from 'modular-subset-sum';
import { parseTarget, readInput } from '../../src/reader/index.js';
import type { Answer, Reply, Request, Sums } from './messages.js';
import type { Notice } from './solver.js';

const MOST_CELLS = 128 * 128;

function reply(message: Reply | Notice, transfer: Transferable[] = []): void {
  postMessage(message, { transfer });
}

const BITS_IN_BYTE = new Uint8Array(256);
for (let byte = 1; byte < 256; byte++) BITS_IN_BYTE[byte] = BITS_IN_BYTE[byte >> 1] + (byte & 1);

function countBits(word: number): number {
  let count = 0;
  for (let rest = word; rest !== 0; rest >>>= 8) count += BITS_IN_BYTE[rest & 255];
  return count;
}

/** `cellWidth` is a power of two, so a cell is part of one word, or whole words. */
function shareOfCells(words: Uint32Array, modulus: number, cellWidth: number): Float32Array {
  const mask = cellWidth < 32 ? 2 ** cellWidth - 1 : -1;
  return Float32Array.from({ length: Math.ceil(modulus / cellWidth) }, (_, cell) => {
    const start = cell * cellWidth;
    const end = Math.min(start + cellWidth, modulus);
    let reachable = 0;
    for (let bit = start; bit < end; bit += 32) {
      reachable += countBits((words[bit >>> 5] >>> bit) & mask);
    }
    return reachable / (end - start);
  });
}

function solveSums(values: bigint[], givenModulus: bigint, options: Options): Sums {
  const start = performance.now();
  const { modulus, size, words } = subsetSums(values, givenModulus, options);
  const milliseconds = performance.now() - start;
  const cellWidth = 2 ** Math.max(0, Math.ceil(Math.log2(modulus / MOST_CELLS)));
  return {
    modulus,
    size,
    words,
    cellWidth,
    shares: shareOfCells(words, modulus, cellWidth),
    milliseconds,
  };
}

function solveTarget(values: bigint[], modulus: bigint, target: bigint, options: Options): Answer {
  const start = performance.now();
  const subset = findSubset(values, modulus, target, options);
  const milliseconds = performance.now() - start;
  const chosen = subset && subset.indices.map((index) => values[index]);
  const total = (chosen ?? []).reduce((sum, value) => sum + value, 0n);
  return {
    target: Number(((target % modulus) + modulus) % modulus),
    values: chosen,
    total,
    milliseconds,
  };
}

const parseInteger = (name: string, text: string): bigint =>
  BigInt(parseTarget(name, text, true).digits);

async function handle({ problem, wantSums, target: targetText }: Request): Promise<void> {
  // Integers have no decimals, so commas that all stand before three digits are of thousands.
  const decimalMark = /,(?!\d{3}(?!\d))/.test(problem.numbers) ? undefined : '.';
  const input = await readInput([new TextEncoder().encode(problem.numbers)], { decimalMark });
  const values = Array.from(input.values, BigInt);
  const modulus = parseInteger('modulus', problem.modulus);
  const target = targetText.trim() === '' ? undefined : parseInteger('target', targetText);
  const parts = Number(wantSums) + Number(target !== undefined);
  const options = (part: number): Options => ({
    algorithm: problem.algorithm,
    onProgress: (fraction) => reply({ kind: 'progress', fraction: (part + fraction) / parts }),
  });
  const sums = wantSums ? solveSums(values, modulus, options(0)) : undefined;
  const answer =
    target === undefined ? undefined : solveTarget(values, modulus, target, options(parts - 1));
  reply(
    { kind: 'done', numbers: values.length, notes: input.notes, sums, answer },
    sums ? [sums.words.buffer] : [],
  );
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  handle(data).catch((error: Error) => reply({ kind: 'error', message: error.message }));
});
