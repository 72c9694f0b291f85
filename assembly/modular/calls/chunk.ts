// Where the host puts entries: CHUNK_LENGTH values, then as many counts.

import { CHUNK_LENGTH } from '../../support/contract';

export function chunkAddress(): usize {
  return memory.data(CHUNK_LENGTH * 2 * sizeof<u32>());
}

export function countsAddress(): usize {
  return chunkAddress() + CHUNK_LENGTH * 4;
}

export function valueAt(index: u32): u32 {
  return load<u32>(chunkAddress() + index * 4);
}

/** Without `counted` the chunk is from a plain list, and holds no counts. */
export function copiesAt(index: u32, counted: bool): u32 {
  return counted ? load<u32>(chunkAddress() + index * 4, CHUNK_LENGTH * 4) : 1;
}
