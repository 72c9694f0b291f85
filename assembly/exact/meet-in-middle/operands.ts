// What meeting in the middle works on: residues in a ring, dealt to four lists. Exact totals are a ring
// as well, one that is just too long for two of them to be congruent.
//
// An item with many copies is spread over the lists as the digits of its number of copies. That works
// for d·2^k choices, so the choices are cut into stretches of such lengths, the longest first. A part is
// one stretch of each item, and every subset belongs to exactly one part.

import { floorDivide } from '../../support/arithmetic';
import { Goal, MET_COPIES_BITS, MOST_MET_ITEMS } from '../../support/contract';
import { LIST, List } from '../../support/list';
import { take } from '../problem/answer';
import { items, problem } from '../problem/problem';
import {
  copiesBetween,
  endOfRun,
  entries,
  sorted,
  sortEntries,
  takeFrom,
} from '../problem/sorted-entries';
import { combineModulo, copy, format, setFormat } from './numbers';

/** The first of `numbers`. A match is from DOWN below the AIM to UP above it. */
export enum Given {
  Modulus,
  Aim,
  Down,
  Up,
  FirstValue,
}

/** The most subsets that a search takes, and the most copies of one item. */
export const MOST_LOADED =
  f64(i64(1) << (MOST_MET_ITEMS / 2)) * f64(i64(1) << (MOST_MET_ITEMS / 2));
const MOST_COPIES = f64(i64(1) << MET_COPIES_BITS);
/** The leading digit d has up to this many bits, so each stretch is under a sixteenth of the last. */
const DIGIT_BITS: i64 = 5;

/** An item, or a run of equal sorted entries. */
@final
@unmanaged
class Source {
  value: i64;
  copies: i64;
  /** Where its stretch of the present part begins. */
  fixed: i64;
  /** Its copies in the best match so far. */
  chosen: i64;
  index: u32;
}

/** From 0 to `choices - 1` times `copies` copies of a source. That is a power of two. */
@final
@unmanaged
export class Operand {
  copies: i64;
  choices: u32;
  source: Source;
  /** The address of the residue of those copies. */
  value: usize;
  /** 0 and 1 are the inner and the outer list of the left half, 2 and 3 those of the right. */
  list: u32;
}

@final
@unmanaged
class Loaded {
  subsets: f64;
  parts: f64;
  /** The work of all parts over that of the first. It goes with the square root of their subsets. */
  overFirstPart: f64;
}

/** Only this file writes it. */
export const loaded = changetype<Loaded>(memory.data(offsetof<Loaded>(), 8));
const sources = changetype<List<Source>>(memory.data(LIST));
/** Those of the present part, by descending copies and then choices. */
export const operands = changetype<List<Operand>>(memory.data(LIST));
/** The given numbers, and then the residue of each operand. */
const numbers = changetype<List<u8>>(memory.data(LIST));
/** Of a wide problem, as the host wrote them: the given numbers, and the residue of each item. */
const wide = changetype<List<u8>>(memory.data(LIST));
let isWide = false;
let fromRuns = false;

export function numberAt(index: u32): usize {
  return numbers.data + index * format.bytes;
}

export function useWords(): void {
  isWide = false;
}

/** Returns where the host is to write the numbers. The values of the items are not read after that. */
export function reserveWide(limbs: u32, limbBits: u32): usize {
  isWide = true;
  setFormat(limbs, limbBits);
  return wide.reset((Given.FirstValue + min<u32>(items.length, MOST_MET_ITEMS)) * limbs * 8);
}

function setResidue(index: u32, value: i64): void {
  const modulus = load<i64>(numberAt(Given.Modulus));
  store<i64>(numberAt(index), value - floorDivide(value, modulus) * modulus);
}

function setGiven(): void {
  if (!isWide) setFormat(1, 0);
  numbers.reset(u32((Given.FirstValue + MOST_MET_ITEMS + 2) * format.bytes));
  if (isWide) return memory.copy(numbers.data, wide.data, Given.FirstValue * format.bytes);
  const filled = problem.highest - problem.lowest + 1;
  const aim = problem.goal == Goal.Closest ? problem.aim : problem.low;
  store<i64>(numberAt(Given.Modulus), problem.modulus ? problem.modulus : filled);
  setResidue(Given.Aim, aim);
  store<i64>(numberAt(Given.Down), aim - problem.low);
  store<i64>(numberAt(Given.Up), problem.high - aim);
}

/** How many binary digits follow the leading one, in the first stretch of this many choices. */
function lowDigits(choices: i64): i64 {
  return max<i64>(64 - clz(choices) - DIGIT_BITS, 0);
}

function firstStretch(choices: i64): i64 {
  return (choices >> lowDigits(choices)) << lowDigits(choices);
}

/** Returns false if it has had to leave copies out, to stay within `most` subsets. */
function addSource(index: u32, value: i64, copies: i64, most: f64): bool {
  copies = min(copies, problem.maxSize);
  const kept = min(copies, i64(min(most / loaded.subsets - 1, MOST_COPIES)));
  if (kept <= 0) return !copies;
  const source = sources.add();
  source.index = index;
  source.value = value;
  source.copies = kept;
  source.fixed = 0;
  let stretches = 0.0;
  let work = 0.0;
  for (let left = kept + 1; left; left -= firstStretch(left)) {
    stretches++;
    work += sqrt(f64(firstStretch(left)) / f64(firstStretch(kept + 1)));
  }
  loaded.subsets *= f64(kept + 1);
  loaded.parts *= stretches;
  loaded.overFirstPart *= work;
  return kept == copies;
}

/**
 * Takes as many items as have `most` subsets, which is at most `MOST_LOADED`. Returns whether that is all
 * of them. With `merged`, equal items count as copies of one. Otherwise they come in the order of the input.
 */
export function loadSources(merged: bool, most: f64): bool {
  fromRuns = merged && problem.wantsOne && !isWide;
  sources.length = 0;
  loaded.subsets = loaded.parts = loaded.overFirstPart = 1;
  if (fromRuns) sortEntries();
  for (let first: u32 = 0, end: u32 = 0; fromRuns && first < sorted.length; first = end) {
    end = endOfRun(first);
    if (!addSource(first, entries.at(first).value, copiesBetween(first, end), most)) return false;
  }
  for (let i: u32 = 0; !fromRuns && i < items.length; i++) {
    if (!addSource(i, items.at(i).value, items.at(i).copies, most)) return false;
  }
  return true;
}

function addOperand(source: Source, value: usize, copies: i64, choices: u32): void {
  let at = operands.length;
  for (operands.add(); at; at--) {
    const before = operands.at(at - 1);
    if (before.copies == copies ? before.choices >= choices : before.copies > copies) break;
    operands.set(at, before);
  }
  const operand = operands.at(at);
  operand.source = source;
  operand.value = value;
  operand.copies = copies;
  operand.choices = choices;
}

/** Makes the operands of the present part, and takes its fixed copies off the aim. Returns those. */
export function loadPart(): i64 {
  setGiven();
  operands.length = 0;
  const modulus = numberAt(Given.Modulus);
  const aim = numberAt(Given.Aim);
  let fixedCopies: i64 = 0;
  for (let i: u32 = 0; i < sources.length; i++) {
    const source = sources.at(i);
    const choices = source.copies + 1 - source.fixed;
    const leading = lowDigits(choices);
    const next = Given.FirstValue + operands.length;
    if (!isWide) setResidue(next, source.value);
    else copy(numberAt(next), wide.data + (Given.FirstValue + source.index) * format.bytes);
    for (let bit: i64 = 0; bit <= leading || source.fixed >> bit; bit++) {
      const value = numberAt(Given.FirstValue + operands.length);
      if ((source.fixed >> bit) & 1) combineModulo(aim, aim, value, -1, modulus);
      const digits = bit < leading ? 2 : u32(choices >> leading);
      if (bit <= leading && digits > 1) addOperand(source, value, i64(1) << bit, digits);
      combineModulo(numberAt(Given.FirstValue + operands.length), value, value, 1, modulus);
    }
    fixedCopies += source.fixed;
  }
  return fixedCopies;
}

/** Returns false after the last. */
export function nextPart(): bool {
  for (let i: u32 = 0; i < sources.length; i++) {
    const source = sources.at(i);
    source.fixed += firstStretch(source.copies + 1 - source.fixed);
    if (source.fixed <= source.copies) return true;
    source.fixed = 0;
  }
  return false;
}

/** Keeps a subset of the present part. `choices` has a word for each list, whose digits it uses up. */
export function keepChoices(choices: usize): void {
  for (let i: u32 = 0; i < sources.length; i++) sources.at(i).chosen = sources.at(i).fixed;
  for (let i: u32 = 0; i < operands.length; i++) {
    const operand = operands.at(i);
    const digits = load<u32>(choices + operand.list * 4);
    operand.source.chosen += operand.copies * (digits % operand.choices);
    store<u32>(choices + operand.list * 4, digits / operand.choices);
  }
}

/** Takes the subset that was kept last. */
export function takeChosen(): void {
  for (let i: u32 = 0; i < sources.length; i++) {
    const source = sources.at(i);
    if (fromRuns) takeFrom(source.index, source.chosen);
    else take(items.at(source.index), source.chosen);
  }
}
