// Remembers where the search found nothing, as far as a small cache can. It pays where many subsets
// have one total, as with coins.

import { roomLeft } from '../../support/heap';
import { LIST, List } from '../../support/list';
import { isAllowed, Method } from '../../support/probe';

/** The cache stays in the second-level cache of the processor. */
const SLOT_BITS: u32 = 13;
/** It takes at most this part of the room left, since the search's table counts on the rest. */
const ROOM_PART = 1.0 / 5;

/** No `size` copies of the first `end` entries have a total in the range that begins at `low`. */
@unmanaged
class DeadEnd {
  size: i64;
  low: i64;
  end: u64;
}

const slots = changetype<List<DeadEnd>>(memory.data(LIST));

function slotFor(size: i64, low: i64): DeadEnd {
  const hash = (u64(low) + u64(size) * 0xd6e8feb86659fd93) * 0x9e3779b97f4a7c15;
  return slots.at(u32(hash >> (64 - SLOT_BITS)));
}

export function forgetDeadEnds(): void {
  slots.length = 0;
}

/** Until this is called nothing is noted, so an easy question does not pay for clearing the cache. */
export function rememberDeadEnds(): void {
  const fits = roomLeft() > f64(offsetof<DeadEnd>() << SLOT_BITS) / ROOM_PART;
  if (slots.length || !fits || !isAllowed(Method.DeadEnds)) return;
  memory.fill(slots.reset(1 << SLOT_BITS), 0, offsetof<DeadEnd>() << SLOT_BITS);
  slots.length = 1 << SLOT_BITS;
}

export function noteDeadEnd(size: i64, low: i64, end: u32): void {
  if (!slots.length) return;
  const slot = slotFor(size, low);
  slot.size = size;
  slot.low = low;
  slot.end = end;
}

export function isDeadEnd(size: i64, low: i64, end: u32): bool {
  if (!slots.length) return false;
  const slot = slotFor(size, low);
  return slot.low == low && slot.size == size && slot.end >= end;
}
