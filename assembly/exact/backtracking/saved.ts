// Saves where backtracking stands: its matches and waste, its subproblem and its frames. The host keeps that
// for an iterator, so that the iterator needs no instance of its own. Tables are built again as needed.

import { LIST, List } from '../../support/list';
import { Subproblem, subproblem } from '../problem/subproblems';
import { Backtracking, backtracking, Frame, frames } from './search';

const HEAD_BYTES: u32 = offsetof<Backtracking>() + offsetof<Subproblem>();

const saved = changetype<List<u32>>(memory.data(LIST));

export function reserveSaved(words: u32): usize {
  saved.reset(words);
  saved.length = words;
  return saved.data;
}

export function saveBacktracking(): List<u32> {
  const frameBytes = frames.length * offsetof<Frame>();
  const head = reserveSaved((HEAD_BYTES + frameBytes) / 4);
  memory.copy(head, changetype<usize>(backtracking), offsetof<Backtracking>());
  memory.copy(
    head + offsetof<Backtracking>(),
    changetype<usize>(subproblem),
    offsetof<Subproblem>(),
  );
  memory.copy(head + HEAD_BYTES, frames.data, frameBytes);
  return saved;
}

/** After `beginBacktracking` on the same problem, and once the host has written what it saved. */
export function resumeBacktracking(): void {
  const length = (saved.length * 4 - HEAD_BYTES) / offsetof<Frame>();
  memory.copy(changetype<usize>(backtracking), saved.data, offsetof<Backtracking>());
  memory.copy(
    changetype<usize>(subproblem),
    saved.data + offsetof<Backtracking>(),
    offsetof<Subproblem>(),
  );
  memory.copy(frames.reset(length), saved.data + HEAD_BYTES, length * offsetof<Frame>());
  frames.length = length;
}
