// Where a walk stands: its matches and waste, its round and its frames. The host keeps that for an iterator, so
// that the iterator needs no instance of its own. Tables are built again as they are needed.

import { Round, round } from '../problem/subproblems';
import { LIST, List } from '../../support/list';
import { Frame, frames, Walk, walk } from './search';

const HEAD_BYTES: u32 = offsetof<Walk>() + offsetof<Round>();

const saved = changetype<List<u32>>(memory.data(LIST));

export function reserveSaved(words: u32): usize {
  saved.reset(words);
  saved.length = words;
  return saved.data;
}

export function saveWalk(): List<u32> {
  const frameBytes = frames.length * offsetof<Frame>();
  const head = reserveSaved((HEAD_BYTES + frameBytes) / 4);
  memory.copy(head, changetype<usize>(walk), offsetof<Walk>());
  memory.copy(head + offsetof<Walk>(), changetype<usize>(round), offsetof<Round>());
  memory.copy(head + HEAD_BYTES, frames.data, frameBytes);
  return saved;
}

/** After `beginWalk` on the same problem, and once the host has written what it saved. */
export function resumeWalk(): void {
  const length = (saved.length * 4 - HEAD_BYTES) / offsetof<Frame>();
  memory.copy(changetype<usize>(walk), saved.data, offsetof<Walk>());
  memory.copy(changetype<usize>(round), saved.data + offsetof<Walk>(), offsetof<Round>());
  memory.copy(frames.reset(length), saved.data + HEAD_BYTES, length * offsetof<Frame>());
  frames.length = length;
}
