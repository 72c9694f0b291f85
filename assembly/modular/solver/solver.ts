// One modular question: `begin`, `offer` until it is settled, `finish`.

import { ceilLog2 } from '../../support/arithmetic';
import { ModularGoal } from '../../support/contract';
import { beginPhase, isReporting } from '../../support/progress';
import { bundlesToMeet, meetOnBundles } from '../subsets/shortcut';
import { noteSource, resetSources, sourceCount } from '../subsets/sources';
import { trace } from '../subsets/trace';
import { LARGE_RING } from '../sums/auto/costs';
import { choose, open, openPeriodic, Store, sums } from '../sums/sums';
import * as batch from './batch';
import { commonStride } from './common-stride';
import {
  beginEntryProgress,
  entriesToCome,
  entryProgress,
  noteDone,
  noteSeen,
  reportStep,
} from './entry-progress';
import { bundleAll, bundles, order, plan } from './plan';
import { beginSearch, log, noteFound, search, settled, take } from './search';

/** Random items reach every residue within this many, so `auto` tries them before reading on. */
const FIRST_BATCH: u32 = 64;
const BATCH_GROWTH: u32 = 16;
/** A batch grows until it has an item for this many residues. */
const RESIDUES_PER_ITEM: u32 = 512;
/** A batch of few distinct values never fills. It is taken after this many entries all the same. */
const MOST_BATCH_ENTRIES: u32 = 1 << 20;

let opened = false;
/** Items that are no multiple of this wait, so that the ring stays small. */
let stride: u32 = 0;
let entriesBeforeBatch: u32 = 0;

function firstCapacity(): u32 {
  // A tree pays for each pass over the shifts, and about 2√m distinct items reach every residue.
  return sums.store == Store.Tree ? u32(8) << (ceilLog2(sums.modulus) / 2) : FIRST_BATCH;
}

/** `expected` is the number of entries, or 0 if that is not known. */
export function begin(
  engine: i32,
  modulus: u32,
  goal: ModularGoal,
  target: u32,
  keepLog: bool,
  expected: u32,
): void {
  opened = false;
  entriesBeforeBatch = 0;
  beginSearch(goal, target, keepLog);
  beginEntryProgress(expected);
  choose(engine, modulus);
  resetSources();
  // Reading the first batch and trying the shortcut are quick, and count for nothing.
  beginPhase(0);
  if (sums.store == Store.Small) return open();
  stride = sums.store == Store.General && modulus >= LARGE_RING ? modulus : 1;
  batch.open();
  batch.begin(firstCapacity(), entriesToCome());
}

/** The caller opens the store itself, with a set to start from. */
export function noteOpened(): void {
  opened = true;
  stride = 1;
  beginPhase(1);
}

/**
 * Before the first entry: the entries are known to reach every multiple of `period`. That says
 * nothing of a zero sum, since 0 may be reached by the empty subset alone. A set that was given to
 * start from is not replaced, unless the whole ring is.
 */
export function startWithPeriod(period: u32): void {
  assert(search.goal != ModularGoal.NonEmptyZero);
  if (period == sums.modulus || (period > 1 && opened)) return;
  noteOpened();
  openPeriodic(period);
  if (search.goal == ModularGoal.Target && search.target % period == 0) noteFound();
}

function takePlanned(last: bool): void {
  const count = bundles.length;
  const toCome = last ? 0 : min(entriesToCome(), FIRST_BATCH * BATCH_GROWTH);
  for (let i: u32 = 0; i < count && !settled(); i++) {
    const bundle = bundles.at(u32(order.at(i)));
    take(bundle.x, bundle.copies, bundle.item, count - i + toCome);
    if (isReporting()) reportStep(f64(i + 1) / count, batch.items.length, last);
  }
  noteDone(batch.items.length);
}

/** Tries to settle a single target by meeting in the middle. Returns whether that did. */
function tryShortcut(last: bool): bool {
  bundleAll();
  const count = bundlesToMeet(bundles.length, last, sums.modulus);
  if (!count) return false;
  const nonEmpty = search.goal == ModularGoal.NonEmptyZero;
  if (meetOnBundles(bundles, count, sums.modulus, search.target, nonEmpty)) noteFound();
  return search.found || (last && count == bundles.length);
}

function takeBatch(last: bool): void {
  if (!opened) {
    if (search.goal != ModularGoal.AllSums && sums.store == Store.General && tryShortcut(last)) {
      return;
    }
    beginPhase(search.keepLog ? 0.5 : 1);
    open();
    opened = true;
  }
  const items = batch.items;
  const capacity = batch.batchCapacity();
  const full = items.length >= capacity;
  entriesBeforeBatch = entryProgress.seen;
  while (items.length && !settled()) {
    plan(stride);
    takePlanned(last);
    // A few leftovers of a full batch wait for the next one.
    if (!items.length || (full && items.length < capacity / 2)) break;
    stride = commonStride(items.data, offsetof<batch.Item>(), items.length, stride);
  }
  if (last || settled()) return;
  const grows = capacity < max(sums.modulus / RESIDUES_PER_ITEM, FIRST_BATCH * BATCH_GROWTH);
  batch.begin(capacity * (full && grows ? BATCH_GROWTH : 1), entriesToCome());
}

/** The small store has no use for a batch: each entry is an item of its own. */
function takeAtOnce(entry: u32, value: u32, copies: u32): void {
  const item = sourceCount();
  if (search.keepLog) noteSource(entry, copies, item);
  take(value, 1, item, 0);
  for (let left = copies - 1, size: u32 = 2; left && !settled(); size *= 2) {
    size = min(size, left);
    left -= size;
    take((value * size) % sums.modulus, size, item, 0);
  }
}

/** Takes the next entry: a residue, and at most `modulus` copies. Returns whether it is settled. */
export function offer(value: u32, copies: u32): bool {
  const entry = entryProgress.seen;
  noteSeen(1);
  if (!copies || (!value && search.goal != ModularGoal.NonEmptyZero)) return settled();
  if (sums.store == Store.Small) {
    takeAtOnce(entry, value, copies);
  } else {
    const item = batch.merge(value, copies, sums.modulus);
    if (search.keepLog) noteSource(entry, copies, item.id);
    const overdue = entryProgress.seen - entriesBeforeBatch >= MOST_BATCH_ENTRIES;
    if (overdue || batch.items.length >= batch.batchCapacity()) takeBatch(false);
  }
  return settled();
}

/** Returns whether the goal was reached. With a log, the subset is then ready to be collected. */
export function finish(): bool {
  if (sums.store != Store.Small && !settled()) takeBatch(true);
  if (search.found && search.keepLog && search.target) {
    beginPhase(1);
    trace(log, sums.modulus, search.target);
  }
  return search.found;
}
