// Size classes. If values differ by multiples of a step, as prices that end in .99 do, so do the totals
// of one size, and most sizes are out. A few strays outside the class are set apart from the stock,
// and each choice of them is a start from which the stock has to make up the rest.

import { floorDivide, gcd64 } from '../../support/arithmetic';
import { LIST, List } from '../../support/list';
import { Item, items, problem } from './problem';
import { arrange, keepClass } from './sorted-entries';

/** With no more copies than these, looking for a class costs more than it saves. */
const FEWEST_COPIES: i64 = 32;
const MOST_STARTS: i64 = 2048;
/** A step is guessed from the differences between a few items, spread over the list. */
const GUESSES: u32 = 6;
const ITEMS_PER_GUESS: u32 = 6;

@final
@unmanaged
export class Start {
  size: i64;
  total: i64;
  /** The copies of each stray, as digits. */
  choice: u32;
}

/** Only this file writes these two. */
export const strays = changetype<List<u32>>(memory.data(LIST));
export const starts = changetype<List<Start>>(memory.data(LIST));

/** The value of some item. Consecutive draws are far apart. */
function sample(draw: u32): i64 {
  return items.at(u32((u64(draw * 0x9e3779b9) * items.length) >> 32)).value;
}

/** Lists the items outside a class. Returns whether they are few enough. */
function listStrays(anchor: i64, step: i64): bool {
  strays.length = 0;
  for (let i: u32 = 0, choices: i64 = 1; i < items.length; i++) {
    if ((items.at(i).value - anchor) % step == 0) continue;
    choices *= min(items.at(i).copies, MOST_STARTS) + 1;
    if (choices > MOST_STARTS) return false;
    strays.push(i);
  }
  return true;
}

export function strayAt(index: u32): Item {
  return items.at(strays.at(index));
}

/** The radix of a stray's digit. The product of all is at most `MOST_STARTS`. */
function radixAt(index: u32): u32 {
  return u32(strayAt(index).copies) + 1;
}

/** How many copies of a stray the start takes. */
export function strayCopies(start: Start, index: u32): i64 {
  let digits = start.choice;
  for (let i: u32 = 0; i < index; i++) digits /= radixAt(i);
  return digits % radixAt(index);
}

/** Every total of the stock is a multiple of `unit`, so a start must leave one in the range. */
function listStarts(unit: i64): void {
  let choices: u32 = 1;
  for (let i: u32 = 0; i < strays.length; i++) choices *= radixAt(i);
  starts.reset(choices);
  for (let choice: u32 = 0; choice < choices; choice++) {
    const start = starts.add();
    start.choice = choice;
    start.size = start.total = 0;
    for (let i: u32 = 0, digits = choice; digits; digits /= radixAt(i++)) {
      const copies = i64(digits % radixAt(i));
      start.size += copies;
      start.total += copies * strayAt(i).value;
    }
    const greatest = floorDivide(problem.high - start.total, unit) * unit;
    if (greatest < problem.low - start.total) starts.length--;
  }
}

/** Arranges the stock, if `wanted` without its strays. Returns the step of its class, or 1. */
export function setStraysApart(wanted: bool): i64 {
  arrange();
  for (let guess: u32 = 0; wanted && problem.copies > FEWEST_COPIES && guess < GUESSES; guess++) {
    const anchor = sample(guess * ITEMS_PER_GUESS);
    let step: i64 = 0;
    for (let i: u32 = 1; i < ITEMS_PER_GUESS && step != 1; i++) {
      step = gcd64(abs(sample(guess * ITEMS_PER_GUESS + i) - anchor), step);
    }
    if (step <= 1 || !listStrays(anchor, step)) continue;
    if (strays.length) keepClass(anchor, step);
    listStarts(gcd64(gcd64(abs(anchor), step), problem.period));
    return step;
  }
  strays.length = 0;
  listStarts(1);
  return 1;
}
