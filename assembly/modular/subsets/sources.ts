// From copies of merged items back to the entries of the input that they came from.

import { SOURCE_WORDS } from '../../support/contract';
import { LIST, List } from '../../support/list';

@unmanaged
export class Source {
  /** The position in the input. */
  entry: u32;
  copies: u32;
  item: u32;
}

/** In the order of the input. */
const sources = changetype<List<Source>>(memory.data(LIST));
/** Copies, by item. */
const wanted = changetype<List<u32>>(memory.data(LIST));

export function resetSources(): void {
  sources.length = wanted.length = 0;
}

export function sourceCount(): u32 {
  return sources.length;
}

export function noteSource(entry: u32, copies: u32, item: u32): void {
  const source = sources.add();
  source.entry = entry;
  source.copies = copies;
  source.item = item;
}

/** Puts copies of an item into the subset. */
export function want(item: u32, copies: u32): void {
  while (wanted.length <= item) wanted.push(0);
  wanted.set(item, wanted.at(item) + copies);
}

/** The entries that supply the wanted copies, ascending, each with the copies that it gives. */
export function collectSubset(): List<Source> {
  assert(offsetof<Source>() == SOURCE_WORDS * 4);
  let kept: u32 = 0;
  for (let i: u32 = 0; i < sources.length; i++) {
    const source = sources.at(i);
    const item = source.item;
    const copies = item < wanted.length ? min(source.copies, wanted.at(item)) : 0;
    if (!copies) continue;
    wanted.set(item, wanted.at(item) - copies);
    const taken = sources.at(kept++);
    taken.entry = source.entry;
    taken.copies = copies;
    taken.item = item;
  }
  sources.length = kept;
  return sources;
}
