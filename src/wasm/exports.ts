/** An address, as the module returns it: negative from 2 GiB up. `>>> 2` gives its word index. */
export type Address = number;
/** The address of a list's header, which holds the address of its data, its room and its length. */
export type ListAddress = Address;
/** The module's booleans are 0 or 1. Passing `true` or `false` works too, but is slower. */
type Flag = number;
/** As in `assembly/exact/problem/problem.ts`. */
type Outcome = number;

export interface CommonExports {
  memory: WebAssembly.Memory;
  resetProgress(enabled: boolean): void;
  workDone(): number;
  clearMemory(always: Flag): void;
  limitHeap(bytes: number): void;
  chunkAddress?(): Address;
}

/** The exports of `assembly/modular/index.ts`, each described where it is declared. */
export interface ModularExports extends CommonExports {
  seed(low: number, high: number): void;
  begin(
    engine: number,
    modulus: number,
    goal: number,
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

/** The exports of `assembly/exact/index.ts`. */
export interface ExactExports extends CommonExports {
  heapBytes(): number;
  reserveColumns(length: number): Address;
  loadItems(length: number, counted: Flag, doubles: Flag, maxSize: bigint): void;
  setQuestion(
    goal: number,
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
