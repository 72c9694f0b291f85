// What both modules export, and the types in which they speak.

/** An address, as the module returns it: negative from 2 GiB up. `>>> 2` gives its word index. */
export type Address = number;
/** The address of a list's header, which holds the address of its data, its room and its length. */
export type ListAddress = Address;
/** The module's booleans are 0 or 1. Passing `true` or `false` works too, but is slower. */
export type Flag = number;

export interface CommonExports {
  memory: WebAssembly.Memory;
  resetProgress(enabled: boolean): void;
  workDone(): number;
  clearMemory(always: Flag): void;
  limitHeap(bytes: number): void;
  chunkAddress?(): Address;
}
