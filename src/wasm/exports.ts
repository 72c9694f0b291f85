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
  offerSet(period: number, listed: boolean, words: number): Address;
  takeUpSet(): void;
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
  /** Only in the checked build, where tests turn methods off. */
  isAllowed?(method: number): Flag;
  heapBytes(): number;
  reserveColumns(length: number): Address;
  loadItems(length: number, counted: Flag, doubles: Flag, maxSize: bigint): void;
  ask(
    goal: number,
    low: bigint,
    high: bigint,
    period: bigint,
    aim: bigint,
    direction: number,
    minSize: bigint,
    capped: Flag,
  ): void;
  reduce(): Flag;
  reserveWide(limbs: number, limbBits: number): Address;

  glance(): Outcome;
  tryWindow(allowance: number): Outcome;
  tryPile(allowance: number): Outcome;
  trySweep(allowance: number, room: number): Outcome;
  tryWalk(allowance: number): Outcome;

  estimateBits(): number;
  estimateSizes(): number;
  estimateSweep(): number;
  estimateRecurrence(largestDivisor: bigint): number;
  estimatedBytes(): number;
  isPromised(): Flag;

  searchBits(): Outcome;
  searchSizes(): Outcome;
  sweep(allowance: number): Outcome;
  countBits(): number;
  countModulo(divisor: bigint, share: number): void;
  collectTaken(): ListAddress;
  collectCounts(): ListAddress;

  beginWalk(): void;
  walkOn(wanted: number, allowance: number): Flag;
  collectFound(): ListAddress;
  saveWalk(): ListAddress;
  reserveSaved(words: number): Address;
  resumeWalk(): void;
}
