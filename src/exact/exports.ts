// The exports of `assembly/exact/index.ts`. Each is described where it is declared.

import type { Goal, Outcome } from '../../assembly/support/contract.js';
import type { Address, CommonExports, Flag, ListAddress } from '../wasm/exports.js';

export interface ExactExports extends CommonExports {
  heapBytes(): number;
  reserveColumns(length: number): Address;
  loadItems(length: number, counted: Flag, doubles: Flag, maxSize: bigint): void;
  setQuestion(
    goal: Goal,
    low: bigint,
    high: bigint,
    modulus: bigint,
    aim: bigint,
    direction: number,
    minSize: bigint,
    capped: Flag,
  ): void;
  reduce(): Flag;
  reserveWide(limbs: number, limbBits: number): Address;

  tryAnySizeQuickly(): Outcome;
  trySlidingWindow(allowance: number): Outcome;
  tryAnySize(allowance: number): Outcome;
  tryMeetInMiddle(allowance: number, room: number): Outcome;
  tryBacktracking(allowance: number): Outcome;

  estimateBitTable(): number;
  estimateSizeTable(): number;
  estimateMeetInMiddle(): number;
  estimateCountTable(largestDivisor: bigint): number;
  estimatedBytes(): number;
  isPromised(): Flag;

  searchBitTable(): Outcome;
  searchSizeTable(): Outcome;
  meetInMiddle(allowance: number): Outcome;
  mostCountBits(): number;
  countModulo(divisor: bigint, share: number): void;
  collectTaken(): ListAddress;
  collectCounts(): ListAddress;

  beginBacktracking(): void;
  continueBacktracking(wanted: number, allowance: number): Flag;
  collectFound(): ListAddress;
  saveBacktracking(): ListAddress;
  reserveSaved(words: number): Address;
  resumeBacktracking(): void;
}
