// Entries waiting to be added, with equal residues merged into one item. Taking the input a batch
// at a time bounds the memory, and lets a solver stop before it has seen the rest.

import { ceilLog2 } from '../../support/arithmetic';
import { LIST, List } from '../../support/list';

/** Merging only saves time, so a crowded table gives up instead of searching on. */
const MOST_PROBES: u32 = 8;

@unmanaged
export class Item {
  value: u32;
  /** At most the modulus: more copies than that reach nothing new. */
  copies: u32;
  /** Items are numbered through the whole call. */
  id: u32;
}

export const items = changetype<List<Item>>(memory.data(LIST));
/** Open addressing. A slot holds an index in `items` plus one, or 0. */
const slots = changetype<List<u32>>(memory.data(LIST));

let capacity: u32 = 0;
let itemCount: u32 = 0;
let slotBits: u32 = 0;

export function open(): void {
  items.length = 0;
  itemCount = 0;
}

/** Starts a batch that is full at `newCapacity` items, of which `expected` may come. */
export function begin(newCapacity: u32, expected: u32): void {
  capacity = newCapacity;
  slotBits = ceilLog2(min(capacity, expected) + 1) + 1;
  memory.fill(slots.reset(1 << slotBits), 0, 4 << slotBits);
}

export function batchCapacity(): u32 {
  return capacity;
}

/** Returns the item that took the copies. */
export function merge(value: u32, copies: u32, modulus: u32): Item {
  const mask = (u32(1) << slotBits) - 1;
  const home = (value * 0x9e3779b1) >> (32 - slotBits);
  for (let probe: u32 = 0; probe < MOST_PROBES; probe++) {
    const slot = slots.address((home + probe) & mask);
    const taken = load<u32>(slot);
    if (!taken) {
      store<u32>(slot, items.length + 1);
      break;
    }
    const known = items.at(taken - 1);
    if (known.value != value) continue;
    known.copies += min(copies, modulus - known.copies);
    return known;
  }
  const item = items.add();
  item.value = value;
  item.copies = copies;
  item.id = itemCount++;
  return item;
}
