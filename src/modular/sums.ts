// All sums: copies a set to start from in, runs the solver, and copies the set and the witnesses out.

import { BUNDLE_WORDS, ModularGoal, SOURCE_WORDS } from '../../assembly/support/contract.js';
import type { Block, Entries } from '../input/multiset.js';
import type { Settings } from '../input/options.js';
import { readInto } from '../sets/options.js';
import { copyData, inWords, own, writeWords, type Residues } from '../sets/residues.js';
import type { Witnesses } from '../sets/witnesses.js';
import type { Address } from '../wasm/exports.js';
import { copyChunk } from './feed.js';
import { modular, type Modular } from './module.js';
import { feedSolver, withSolver } from './solver.js';

/** The table of first steps takes 4 bytes a residue. Above this it is not worth its memory. */
const MAX_TABLE_MODULUS = 2 ** 24;
/** For a residue: the table, and the lists that fill it. */
const TABLE_BYTES = 10;

export interface Solution {
  residues: Residues;
  witnesses: Witnesses | undefined;
}

/** The record of `assembly/modular/calls/residues.ts`. Its data is the instance's memory. */
function viewResidues(instance: Modular, address: Address, modulus: number): Residues {
  const data = instance.words;
  const at = address >>> 2;
  return {
    modulus,
    size: data[at],
    period: data[at + 1],
    listed: data[at + 2] !== 0,
    data,
    start: data[at + 3] >>> 2,
    length: data[at + 4],
  };
}

function startFrom(instance: Modular, from: Residues): void {
  const { exports } = instance;
  const offered = exports.reserveSet(from.period, from.listed, from.length);
  const { period, listed, start, length } = viewResidues(instance, offered, from.modulus);
  const room = instance.words.subarray(start, start + length);
  if (period === from.period && listed === from.listed && length === from.length) {
    copyData(from, room, 0);
  } else {
    writeWords(from, room);
  }
  // The caller may have written to the words since the set was made.
  if (!listed && 32 * length > period) room[length - 1] &= -1 >>> -period;
  exports.adoptSet();
}

function collectWitnesses(instance: Modular, modulus: number): Witnesses {
  const { exports } = instance;
  const steps = instance.copyList(exports.collectLog(), BUNDLE_WORDS);
  const sources = instance.copyList(exports.collectSubset(), SOURCE_WORDS);
  const hasTable =
    modulus <= MAX_TABLE_MODULUS &&
    instance.mostBytes + modulus * TABLE_BYTES <= instance.maxMemory;
  const firstSteps = hasTable ? instance.copyList(exports.collectFirstSteps(), 1) : undefined;
  return { steps, sources, firstSteps };
}

/** The rest of a call, once nothing can throw any more. */
function deliver(residues: Residues, into: Uint32Array): Residues {
  // The caller's code may have run since the check, and may have transferred it.
  if (32 * into.length < residues.modulus) readInto(into, residues.modulus);
  return inWords(writeWords(residues, into), residues.modulus, residues.size);
}

/** A short input under a small modulus, with one crossing into the module. */
export function solveSmallSums(block: Block, modulus: number, into?: Uint32Array): Residues {
  const instance = modular.take(true);
  try {
    copyChunk(instance, block, 0, block.length, modulus, modulus);
  } catch (error) {
    modular.giveBack(instance);
    throw error;
  }
  const address = instance.exports.sumsOfChunk(modulus, block.length, block.counts ? 1 : 0);
  const residues = viewResidues(instance, address, modulus);
  modular.giveBack(instance);
  return into ? deliver(residues, into) : own(residues);
}

export function solveSums(
  entries: Entries,
  modulus: number,
  settings: Settings,
  from?: Residues,
  into?: Uint32Array,
): Solution {
  const task = { modulus, goal: ModularGoal.AllSums, target: 0, keepLog: settings.witnesses };
  return withSolver(entries, task, settings, (instance) => {
    if (from) startFrom(instance, from);
    feedSolver(instance, entries, task, settings);
    let residues = viewResidues(instance, instance.exports.finishSums(), modulus);
    if (!into || settings.witnesses) residues = own(residues, settings.onProgress);
    const witnesses = settings.witnesses ? collectWitnesses(instance, modulus) : undefined;
    settings.onProgress?.(1);
    return { residues: into ? deliver(residues, into) : residues, witnesses };
  });
}
