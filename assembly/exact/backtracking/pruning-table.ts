// The table that prunes backtracking: for each size k and total t, the fewest leading entries that reach t
// with exactly k copies.
//
// A dense table has a cell for every total, and foresees every dead end. A sparse one lists the subsets of
// as many leading entries as it can afford, at any magnitude. With it the search meets in the middle.

import { floorDivide } from '../../support/arithmetic';
import { lowBits, wordAt } from '../../support/bits';
import { clear } from '../../support/fill';
import { PAGE, roomLeft } from '../../support/heap';
import { LIST, List } from '../../support/list';
import { isAllowed, Method } from '../../support/probe';
import { advance } from '../../support/progress';
import { firstKeyAtLeast, Keyed, reserveForSorting, sortKeyed } from '../../support/sort';
import { outlierChoices } from '../problem/outliers';
import { problem, residueOf, WORD_LIMIT } from '../problem/problem';
import {
  entries,
  greatestAmong,
  greatestTotal,
  leastTotal,
  sorted,
} from '../problem/sorted-entries';

/** Either table keeps within this many bytes. */
const MOST_BYTES = f64(120 << 20);
/** A table has at most this many sizes. One of residues has at most this many cells in all. */
const MOST_LAYERS: i64 = 1024;
const MOST_RESIDUE_CELLS = 5e7;
/** A sparse table helps with the last few copies only, or with few entries. */
const MOST_SPARSE_LAYERS: u32 = 32;
/** Sorting a layer takes two more copies of it, so a layer has at most this part of the records. */
const LAYER_PART: u32 = 6;
/** The directory of a sparse layer has a section for at least this many records, on average. */
const SECTION_RECORDS: u32 = 4;
/** A cell of a dense table, and its bit. */
const CELL_BYTES = 2.125;
/**
 * Nanoseconds: for a cell, for a word of the bitsets that fill the cells, for a pass over them, and for
 * a listed subset.
 */
const CELL_COST = 2.0;
const WORD_COST = 0.7;
const SPREAD_COST: u32 = 20;
const SUBSET_COST = 50.0;
/** A look into a sparse table takes a nanosecond more for each so many records. */
const RECORDS_PER_NANOSECOND: u32 = 1 << 15;
/** Totals of a range that are looked at, before the answer is "maybe". */
const MOST_SCANNED: u32 = 64;

export enum Verdict {
  No,
  Maybe,
  Yes,
}

/** The subsets of one size. */
@unmanaged
class Layer {
  /** Only totals from `low` to `high` can be part of a match. Cells and keys count from `low`. */
  low: i64;
  high: i64;
  /** Its cells or its records. */
  start: u32;
  end: u32;
  /** It knows this many leading entries. */
  covered: u32;
  /**
   * Of a sparse layer: its sections in the directory. A key's section is the key without its lowest
   * `shift` bits.
   */
  firstSection: u32;
  sections: u32;
  shift: u32;
}

@final
@unmanaged
class Pruning {
  /** The ring is so small that the search goes by residues, with a table of them and no bounds. */
  byResidues: bool;
}

/** Only this file writes it. */
export const pruning = changetype<Pruning>(memory.data(offsetof<Pruning>()));
const layers = changetype<List<Layer>>(memory.data(LIST));
/** The cells and then a bit for each, or the records. A record's payload is its number of entries. */
const arena = changetype<List<Keyed>>(memory.data(LIST));
const layerCopy = changetype<List<Keyed>>(memory.data(LIST));
/** The record at which each section begins. It spares a binary search most of its cache misses. */
const directory = changetype<List<u32>>(memory.data(LIST));
let mostBytes = 0.0;
let dense = false;
/** The table serves matches of up to this size. */
let servedSize: i64 = 0;
let sparseRoom: u32 = 0;

/** Drops the table unless it serves matches of this size. Returns whether there was one to drop. */
export function expireTable(size: i64): bool {
  const expired = layers.length > 0 && size > servedSize;
  if (expired) layers.length = 0;
  return expired;
}

/**
 * Drops the table. A new one may take a third of the room left. Sorting, the directory, outgrown lists and
 * the cache of dead ends take the rest. A page of the room does not count, since memory grows by whole ones.
 */
export function beginTables(): void {
  layers.length = 0;
  mostBytes = min(MOST_BYTES, (roomLeft() - f64(PAGE)) / 3);
  const cells = f64(problem.modulus) * f64(problem.maxSize);
  const fits =
    problem.maxSize < MOST_LAYERS && cells <= min(MOST_RESIDUE_CELLS, mostBytes / CELL_BYTES);
  pruning.byResidues =
    problem.modulus > 0 &&
    fits &&
    sorted.length < u32(u16.MAX_VALUE) &&
    isAllowed(Method.ResiduePruning);
}

/** Beyond a small part of its bytes it reserves them all, so that it is not outgrown again. */
function reserveArena(bytes: u32): usize {
  return arena.resetSparse((bytes < mostBytes / 8 ? bytes : u32(mostBytes)) / 16 + 1);
}

function mostRecords(): u32 {
  return u32(max(mostBytes / 16 - 1, 0));
}

/** Returns how many cells the layers would have. */
function planLayers(size: i64): f64 {
  servedSize = min(size + size / 4 + 1, problem.maxSize);
  // The search takes the greatest copies first, so what is left has at most their mean value. That is
  // bounded for the choice of outliers that leaves the sorted entries the most to make, and the fewest
  // copies to make it.
  let high = problem.high;
  let fewest = size;
  for (let i: u32 = 0; i < outlierChoices.length; i++) {
    high = max(high, problem.high - outlierChoices.at(i).total);
    fewest = max<i64>(min(fewest, size - outlierChoices.at(i).size), 1);
  }
  const mean = floorDivide(high, high > 0 ? fewest : servedSize) + 1;
  let cells = 0.0;
  layers.length = 0;
  for (let k: i64 = 0; k < min(min(servedSize, MOST_LAYERS), sorted.copies); k++) {
    const layer = layers.add();
    layer.low = leastTotal(k);
    const unbounded = problem.modulus > 0 || abs(f64(k) * f64(mean)) > WORD_LIMIT;
    layer.high = max(layer.low, unbounded ? greatestTotal(k) : min(greatestTotal(k), k * mean));
    if (pruning.byResidues) {
      layer.low = 0;
      layer.high = problem.modulus - 1;
    }
    cells += f64(layer.high - layer.low + 128);
  }
  return cells;
}

/** Adds `move` to the totals of `source` up to `top`, and notes `first` for those that are new. */
function spreadCells(
  source: Layer,
  top: i64,
  move: i64,
  target: Layer,
  first: u32,
  bits: usize,
): void {
  const length = min(top, target.high - move) - source.low + 1;
  if (length <= 0) return;
  const skipped = max<i64>(target.low - move - source.low, 0);
  const from = source.start + u32(min(skipped, length));
  const to = target.start + u32(source.low + skipped + move - target.low);
  const count = u32(max<i64>(length - skipped, 0));
  const cells = arena.data;
  advance(0, u32((count / 64) * WORD_COST) + SPREAD_COST);
  for (let done: u32 = 0; done < count; done += 64) {
    let word = inline.always(wordAt(bits, from + done)) & ~inline.always(wordAt(bits, to + done));
    if (!word) continue;
    if (count - done < 64) word &= lowBits(count - done);
    const byte = bits + ((to + done) >> 3);
    store<u64>(byte, load<u64>(byte) | (word << (to & 7)));
    store<u8>(byte, load<u8>(byte, 8) | u8((word >> 1) >> (63 - (to & 7))), 8);
    for (; word; word &= word - 1) store<u16>(cells + (to + done + u32(ctz(word))) * 2, first);
  }
}

function buildDense(): void {
  let cells: u32 = 0;
  for (let k: u32 = 0; k < layers.length; k++) {
    const layer = layers.at(k);
    layer.start = cells;
    layer.covered = sorted.length;
    cells += (u32(layer.high - layer.low) + 128) & ~63;
  }
  const bytes = cells * 2 + cells / 8;
  clear(reserveArena(bytes), bytes);
  advance(0, u32(cells * CELL_COST));
  const bits = arena.data + cells * 2;
  store<u8>(bits, 1);
  for (let i: u32 = 0; i < sorted.length; i++) {
    const entry = entries.at(i);
    for (let k = layers.length - 1; k > 0; k--) {
      for (let copies: u32 = 1; copies <= k && i64(copies) <= entry.copies; copies++) {
        if (i64(k - copies) > entry.copiesBefore) continue;
        const source = layers.at(k - copies);
        const move = entry.value * copies;
        if (pruning.byResidues) {
          spreadCells(source, source.high, residueOf(move), layers.at(k), i + 1, bits);
          spreadCells(
            source,
            source.high,
            residueOf(move) - problem.modulus,
            layers.at(k),
            i + 1,
            bits,
          );
        } else {
          const top = min(source.high, greatestAmong(k - copies, i));
          spreadCells(source, top, move, layers.at(k), i + 1, bits);
        }
      }
    }
    advance(0, layers.length * u32(min<i64>(entry.copies, layers.length)) * 2);
  }
}

/** Appends the subsets of size k whose last entry is i. Returns false if they pass `limit`. */
function listEndingAt(i: u32, k: u32, limit: u32): bool {
  const entry = entries.at(i);
  const layer = layers.at(k);
  for (let copies: u32 = 1; copies <= k && i64(copies) <= entry.copies; copies++) {
    const source = layers.at(k - copies);
    const move = source.low + entry.value * copies - layer.low;
    let at = source.start;
    for (; at < source.end && arena.at(at).payload <= i; at++) {
      const key = arena.at(at).key + move;
      if (key > u64(layer.high - layer.low)) continue;
      if (arena.length >= limit) return false;
      const record = arena.at(arena.length++);
      record.key = key;
      record.payload = i + 1;
    }
    advance(0, (at - source.start) * 2 + SPREAD_COST);
  }
  return true;
}

/** Appends the sections of a sorted layer, and then its end. The last section has its greatest key. */
function addSections(layer: Layer): void {
  const mostSections = (layer.end - layer.start) / SECTION_RECORDS + 2;
  const greatest = arena.at(layer.end - 1).key;
  for (layer.shift = 0; greatest >> layer.shift >= mostSections;) layer.shift++;
  layer.firstSection = directory.length;
  layer.sections = 0;
  for (let at = layer.start; at < layer.end; at++) {
    for (; arena.at(at).key >> layer.shift >= layer.sections; layer.sections++) directory.push(at);
  }
  directory.push(layer.end);
}

/** The first record of a sparse layer whose key is at least this, or else the layer's end. */
function firstRecordFrom(layer: Layer, key: u64): u32 {
  if (key >> layer.shift >= layer.sections) return layer.end;
  const section = layer.firstSection + u32(key >> layer.shift);
  return firstKeyAtLeast(arena, directory.at(section), directory.at(section + 1), key);
}

function buildSparse(room: u32): void {
  layers.length = min(layers.length, MOST_SPARSE_LAYERS);
  reserveArena((room + 1) * 16);
  arena.length = layers.at(0).end = 1;
  arena.at(0).key = arena.at(0).payload = layers.at(0).start = 0;
  layers.at(0).covered = sorted.length;
  for (let k: u32 = 1; k < layers.length; k++) {
    const layer = layers.at(k);
    const limit =
      arena.length +
      min((room + 1 - arena.length) / (layers.length - k), mostRecords() / LAYER_PART);
    layer.start = layer.end = arena.length;
    for (layer.covered = 0; layer.covered < layers.at(k - 1).covered; layer.covered++) {
      if (!listEndingAt(layer.covered, k, limit)) break;
      layer.end = arena.length;
    }
    arena.length = layer.end;
  }
  directory.reset(arena.length / SECTION_RECORDS + layers.length * 3);
  reserveForSorting(layerCopy, min(room, mostRecords() / LAYER_PART));
  for (let k: u32 = 0; k < layers.length; k++) {
    const layer = layers.at(k);
    const length = layer.end - layer.start;
    memory.copy(layerCopy.reset(length), arena.address(layer.start), length * 16);
    layerCopy.length = length;
    // The copy and the sort's first pass both touch new pages, which is slow. So a report comes between them.
    advance(0, length * 32);
    sortKeyed(layerCopy);
    memory.copy(arena.address(layer.start), layerCopy.data, length * 16);
    addSections(layer);
  }
}

/** Builds the best table for matches from `size` on that `budget` nanoseconds buy. */
export function buildTable(size: i64, budget: f64): void {
  const room = u32(min(budget / SUBSET_COST, mostRecords()));
  const cells = planLayers(size);
  let passes: i64 = 0;
  for (let i: u32 = 0; i < sorted.length; i++) {
    passes += min<i64>(entries.at(i).copies, layers.length);
  }
  const denseCost = cells * (CELL_COST + (f64(passes) / 64) * WORD_COST);
  const fits = cells * CELL_BYTES < mostBytes && sorted.length < u32(u16.MAX_VALUE);
  dense = fits && denseCost <= budget * 2 && isAllowed(Method.DensePruning);
  if (dense) buildDense();
  else if (pruning.byResidues || !isAllowed(Method.SparsePruning)) layers.length = 0;
  else buildSparse((sparseRoom = room));
}

/** Whether a new table could know more than the present one. */
export function tableMayGrow(): bool {
  return !layers.length || (!dense && sparseRoom < mostRecords());
}

/** Nanoseconds for `lookUp`, where it has an answer. In millions of records, each look misses the cache. */
export function lookUpCost(): u32 {
  return dense ? 10 : 100 + arena.length / RECORDS_PER_NANOSECOND;
}

/** Whether `size` copies of the first `end` entries have a total from `low` to `low + width`. */
export function lookUp(size: i64, low: i64, end: u32): Verdict {
  if (size >= i64(layers.length)) return Verdict.Maybe;
  const layer = layers.at(u32(size));
  if (end > layer.covered) return Verdict.Maybe;
  const first = max(low, layer.low) - layer.low;
  const last = min(low + problem.width, layer.high) - layer.low;
  if (first > last) return Verdict.No;
  // A range that goes round the ring has more to it than is looked at here.
  const none = pruning.byResidues && low + problem.width > layer.high ? Verdict.Maybe : Verdict.No;
  let at = dense ? layer.start + u32(first) : firstRecordFrom(layer, first);
  for (const stop = at + MOST_SCANNED; at < stop; at++) {
    if (dense) {
      if (i64(at - layer.start) > last) return none;
      if (u32(load<u16>(arena.data + at * 2)) - 1 < end) return Verdict.Yes;
    } else {
      if (at == layer.end || i64(arena.at(at).key) > last) return Verdict.No;
      if (arena.at(at).payload <= end) return Verdict.Yes;
      // Of equal totals, the one with the fewest entries comes first.
      if (first == last) return Verdict.No;
    }
  }
  return Verdict.Maybe;
}

/** Whether `skipByTable` may be called for this size, in a search that does not go by residues. */
export function servesSkipping(size: i64): bool {
  const isPlain = !problem.width && sorted.copies == i64(sorted.length);
  return dense && isPlain && size >= 2 && size < i64(layers.length);
}

/**
 * Of the first `end` entries, how many are left once those at the end are dropped that cannot be the
 * greatest of `size` copies with the total `low`. This is `lookUp` for each, in a loop so plain that
 * its loads overlap.
 */
export function skipByTable(size: i64, low: i64, end: u32): u32 {
  const layer = layers.at(u32(size) - 1);
  const own = layers.at(u32(size));
  if (low < own.low || low > own.high) return end;
  const cells = arena.data + layer.start * 2;
  const width = u64(layer.high - layer.low);
  const rest = low - layer.low;
  const fewest = u32(load<u16>(arena.data + (own.start + u32(low - own.low)) * 2));
  for (; end >= fewest && fewest; end--) {
    const cell = u64(rest - entries.at(end - 1).value);
    if (cell <= width && u32(load<u16>(cells + usize(cell) * 2)) - 1 < end - 1) return end;
  }
  return 0;
}
