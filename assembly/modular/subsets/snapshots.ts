// A stack of saved states of `auto`, within a fixed budget of memory.

import { wordBytes } from '../../support/bits';
import { roomLeft } from '../../support/heap';
import { LIST, List } from '../../support/list';
import { count, Counter } from '../../support/probe';
import * as dense from '../sums/auto/dense';
import { bitset } from '../sums/auto/dense';
import * as members from '../sums/auto/members';
import * as runs from '../sums/auto/runs';
import { Form, State, state } from '../sums/auto/state';

/** Bitsets may fill this many bytes, but there is always room for FEWEST_BITSETS. */
const BITSET_BUDGET: usize = 12 << 20;
const FEWEST_BITSETS: usize = 3;
/** Lists have a budget of their own, so that they cannot crowd the bitsets out. */
const SMALLEST_LIST_BUDGET: usize = 2 << 20;

/** Follows the saved data, so that the top of the stack is at hand. */
@unmanaged
class Footer {
  step: u32;
  dataBytes: usize;
}

const OVERHEAD = offsetof<State>() + offsetof<Footer>();

const stack = changetype<List<u8>>(memory.data(LIST));
let bitsetRoom: usize = 0;
let listRoom: usize = 0;

export function open(modulus: u32, steps: u32): void {
  const bitsetBytes = wordBytes(modulus) + OVERHEAD;
  bitsetRoom = max(BITSET_BUDGET, FEWEST_BITSETS * bitsetBytes);
  listRoom = max(SMALLEST_LIST_BUDGET, bitsetBytes / 2);
  // Under a limit fewer snapshots do, at the cost of more replays. The replay's own lists need room too.
  bitsetRoom = usize(min(f64(bitsetRoom), roomLeft() / 3));
  listRoom = usize(min(f64(listRoom), roomLeft() / 8)) + OVERHEAD + sizeof<u32>();
  // Reserved at once, because growing would hold two copies. Pages that stay unused cost nothing.
  stack.resetSparse(u32(min<u64>(bitsetRoom + listRoom, u64(steps + 1) * bitsetBytes)));
}

/** A bitset with a member list beside it is saved as the list. */
function needsBits(held: State): bool {
  return held.form == Form.Dense && !held.listed;
}

function liveList(): List<u32> {
  return state.form == Form.Runs ? runs.bounds : members.list;
}

function liveBytes(): usize {
  return needsBits(state) ? wordBytes(state.extent) : liveList().length * 4;
}

function footer(): Footer {
  return changetype<Footer>(stack.end - offsetof<Footer>());
}

function savedState(): State {
  return changetype<State>(stack.end - OVERHEAD);
}

function addRoom(held: State, bytes: usize): void {
  if (needsBits(held)) bitsetRoom += bytes;
  else listRoom += bytes;
}

/** How many more states like the present one fit. */
export function freeSlots(): u32 {
  return u32((needsBits(state) ? bitsetRoom : listRoom) / (liveBytes() + OVERHEAD));
}

/** Saves the present state, which is the one before `step`. */
export function push(step: u32): void {
  count(Counter.Snapshots);
  const bytes = liveBytes();
  stack.reserve(u32(bytes + OVERHEAD));
  memory.copy(stack.end, needsBits(state) ? bitset.bits : liveList().data, bytes);
  stack.length += u32(bytes + OVERHEAD);
  memory.copy(changetype<usize>(savedState()), changetype<usize>(state), offsetof<State>());
  footer().step = step;
  footer().dataBytes = bytes;
  addRoom(state, -(bytes + OVERHEAD));
}

export function topStep(): u32 {
  return footer().step;
}

/** Returns `auto` to the state on top. */
export function restore(): void {
  const bytes = footer().dataBytes;
  const data = stack.end - OVERHEAD - bytes;
  memory.copy(changetype<usize>(state), changetype<usize>(savedState()), offsetof<State>());
  if (needsBits(state)) {
    dense.use(state.extent);
    dense.truncate(state.extent);
    return memory.copy(bitset.bits, data, bytes);
  }
  const list = liveList();
  memory.copy(list.reset(u32(bytes / 4)), data, bytes);
  list.length = u32(bytes / 4);
  if (state.form == Form.Runs) runs.resume(state.direction);
  if (state.form == Form.Dense) members.writeBits();
}

export function pop(): void {
  const bytes = footer().dataBytes + OVERHEAD;
  addRoom(savedState(), bytes);
  stack.length -= u32(bytes);
}
