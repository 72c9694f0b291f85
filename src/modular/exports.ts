// The exports of `assembly/modular/index.ts`. Each is described where it is declared.

import type { ModularGoal } from '../../assembly/support/contract.js';
import type { Address, CommonExports, Flag, ListAddress } from '../wasm/exports.js';

export interface ModularExports extends CommonExports {
  seed(low: number, high: number): void;
  begin(
    engine: number,
    modulus: number,
    goal: ModularGoal,
    target: number,
    keepLog: Flag,
    expected: number,
  ): void;
  reserveSet(period: number, listed: boolean, words: number): Address;
  adoptSet(): void;
  preview(length: number, counted: Flag, position: number, entries: number): number;
  feed(this: void, length: number, counted: Flag): Flag;
  finish(): Flag;
  sumsOfChunk(modulus: number, length: number, counted: Flag): Address;
  finishSums(): Address;
  collectSubset(): ListAddress;
  collectLog(): ListAddress;
  collectFirstSteps(): ListAddress;

  beginZeroSum(n: number, expected: number): void;
  feedZeroSum(this: void, length: number, counted: Flag): Flag;
  missingForZeroSum(): number;
  finishZeroSum(): ListAddress;

  createLetterTree(variant: number, length: number): Address;
  lettersOf(tree: Address): Address;
  deltaOf(tree: Address): number;
  initTree(tree: Address, delta: number): void;
  getLetter(tree: Address, index: number): number;
  setLetter(tree: Address, index: number, letter: number): void;
  shiftTree(tree: Address, offset: number): void;
  diffTrees(a: Address, b: Address, start: number, end: number): ListAddress;
  destroyTree(tree: Address): void;
  reverseBits(value: number, width: number): number;
}
