// Finds a congruence class that holds nearly all values. If values differ by multiples of a spacing, as prices
// that end in .99 do, so do the totals of one size, and most sizes are out. A few outliers that are not in
// the class are set apart. For each choice of them, the sorted entries have to make up the rest.

import { floorDivide, gcd } from '../../support/arithmetic';
import { LIST, List } from '../../support/list';
import { isAllowed, Method } from '../../support/probe';
import { Item, items, problem } from './problem';
import { keepClass, sortEntries } from './sorted-entries';

/** With no more copies than these, looking for a class costs more than it saves. */
const FEWEST_COPIES: i64 = 32;
const MOST_CHOICES: i64 = 2048;
/** A spacing is guessed from the differences between a few items, spread over the list. */
const GUESSES: u32 = 6;
const ITEMS_PER_GUESS: u32 = 6;

@final
@unmanaged
export class OutlierChoice {
  size: i64;
  total: i64;
  /** The copies of each outlier, as digits. */
  number: u32;
}

/** Only this file writes these two. */
export const outliers = changetype<List<u32>>(memory.data(LIST));
export const outlierChoices = changetype<List<OutlierChoice>>(memory.data(LIST));

/** The value of some item. Consecutive draws are far apart. */
function sample(draw: u32): i64 {
  return items.at(u32((u64(draw * 0x9e3779b9) * items.length) >> 32)).value;
}

/** Lists the items outside a class. Returns whether they are few enough. */
function listOutliers(anchor: i64, spacing: i64): bool {
  outliers.length = 0;
  for (let i: u32 = 0, choices: i64 = 1; i < items.length; i++) {
    if ((items.at(i).value - anchor) % spacing == 0) continue;
    choices *= min(items.at(i).copies, MOST_CHOICES) + 1;
    if (choices > MOST_CHOICES || !isAllowed(Method.Outliers)) return false;
    outliers.push(i);
  }
  return true;
}

export function outlierAt(index: u32): Item {
  return items.at(outliers.at(index));
}

/** The radix of an outlier's digit. The product of all is at most `MOST_CHOICES`. */
function radixAt(index: u32): u32 {
  return u32(outlierAt(index).copies) + 1;
}

/** How many copies of an outlier the choice takes. */
export function outlierCopies(choice: OutlierChoice, index: u32): i64 {
  let digits = choice.number;
  for (let i: u32 = 0; i < index; i++) digits /= radixAt(i);
  return digits % radixAt(index);
}

/** Every total of the sorted entries is a multiple of `unit`, so a choice must leave one in the range. */
function listChoices(unit: i64): void {
  let choices: u32 = 1;
  for (let i: u32 = 0; i < outliers.length; i++) choices *= radixAt(i);
  outlierChoices.reset(choices);
  for (let number: u32 = 0; number < choices; number++) {
    const choice = outlierChoices.add();
    choice.number = number;
    choice.size = choice.total = 0;
    for (let i: u32 = 0, digits = number; digits; digits /= radixAt(i++)) {
      const copies = i64(digits % radixAt(i));
      choice.size += copies;
      choice.total += copies * outlierAt(i).value;
    }
    const greatest = floorDivide(problem.high - choice.total, unit) * unit;
    if (greatest < problem.low - choice.total) outlierChoices.length--;
  }
}

/** Sorts the entries, if `wanted` without the outliers. Returns the spacing of their class, or 1. */
export function setOutliersApart(wanted: bool): i64 {
  sortEntries();
  if (!isAllowed(Method.SpacedValues)) wanted = false;
  for (let guess: u32 = 0; wanted && problem.copies > FEWEST_COPIES && guess < GUESSES; guess++) {
    const anchor = sample(guess * ITEMS_PER_GUESS);
    let spacing: i64 = 0;
    for (let i: u32 = 1; i < ITEMS_PER_GUESS && spacing != 1; i++) {
      spacing = gcd<u64>(abs(sample(guess * ITEMS_PER_GUESS + i) - anchor), spacing);
    }
    if (spacing <= 1 || !listOutliers(anchor, spacing)) continue;
    if (outliers.length) keepClass(anchor, spacing);
    listChoices(gcd<u64>(gcd<u64>(abs(anchor), spacing), problem.modulus));
    return spacing;
  }
  outliers.length = 0;
  listChoices(1);
  return 1;
}
