// What a sweep works on: residues in a ring, dealt to four lists. Exact totals are a ring as well, one
// that is just too long for two of them to be congruent.

import { take } from '../../problem/answer';
import { Goal, items, problem } from '../../problem/problem';
import { arrange, copiesBetween, endOfRun, entries, stock, takeFrom } from '../../problem/stock';
import { floorDivide } from '../../support/arithmetic';
import { LIST, List } from '../../support/list';
import { combineModulo, copy, format, setFormat } from './numbers';

/** The first of `numbers`. A match is from DOWN below the AIM to UP above it. */
export enum Given {
  Period,
  Aim,
  Down,
  Up,
  FirstValue,
}

/** Subsets of more items than this many are never all swept. */
const MOST_BITS = 64;
/** Where one match will do, more copies than these are bundled by 1, 2, 4, … */
const MOST_UNBUNDLED: i64 = 15;

/** From 0 to `choices - 1` times `copies` copies of an item, or of a run of the stock. */
@final
@unmanaged
export class Operand {
  source: u32;
  choices: u32;
  copies: i64;
  /** 0 and 1 are the inner and the outer list of the left half, 2 and 3 those of the right. */
  list: u32;
}

export const operands = changetype<List<Operand>>(memory.data(LIST));
/** The given numbers, and then the residue of each operand. */
const numbers = changetype<List<u8>>(memory.data(LIST));
/** Of a wide problem, as the host wrote them: the given numbers, and the residue of each item. */
const wide = changetype<List<u8>>(memory.data(LIST));
let isWide = false;
let fromRuns = false;
let subsets = 0.0;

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
  return wide.reset((Given.FirstValue + min<u32>(items.length, MOST_BITS)) * limbs * 8);
}

function setResidue(index: u32, value: i64): void {
  const period = load<i64>(numberAt(Given.Period));
  store<i64>(numberAt(index), value - floorDivide(value, period) * period);
}

function setGiven(): void {
  if (!isWide) setFormat(1, 0);
  numbers.reset(u32((Given.FirstValue + MOST_BITS + 2) * format.bytes));
  if (isWide) return memory.copy(numbers.data, wide.data, Given.FirstValue * format.bytes);
  const filled = problem.highest - problem.lowest + 1;
  const aim = problem.goal == Goal.Nearest ? problem.aim : problem.low;
  store<i64>(numberAt(Given.Period), problem.period ? problem.period : filled);
  setResidue(Given.Aim, aim);
  store<i64>(numberAt(Given.Down), aim - problem.low);
  store<i64>(numberAt(Given.Up), problem.high - aim);
}

/** Returns false if they would bring the subsets beyond `most`. */
function addOperands(source: u32, value: i64, copies: i64, most: f64): bool {
  let next = Given.FirstValue + operands.length;
  if (isWide) copy(numberAt(next), wide.data + (Given.FirstValue + source) * format.bytes);
  else setResidue(next, value);
  for (let bundle: i64 = 1; copies; bundle *= 2) {
    // One or two stay single, so that pairs of the rest can make up any number.
    const single = problem.wantsOne && copies > MOST_UNBUNDLED ? 2 - (copies & 1) : copies;
    if ((subsets *= f64(single + 1)) > most || single > i32.MAX_VALUE) return false;
    const operand = operands.add();
    operand.source = source;
    operand.choices = u32(single) + 1;
    operand.copies = bundle;
    copies = (copies - single) / 2;
    combineModulo(numberAt(next + 1), numberAt(next), numberAt(next), 1, numberAt(Given.Period));
    next++;
  }
  return true;
}

/**
 * Takes as many items as have `most` subsets. Returns whether that is all of them. With `merged`,
 * equal items count as copies of one. Otherwise they come in the order of the input.
 */
export function loadOperands(merged: bool, most: f64): bool {
  fromRuns = merged && problem.wantsOne && !isWide;
  operands.length = 0;
  subsets = 1;
  setGiven();
  if (fromRuns) arrange();
  for (let first: u32 = 0, end: u32 = 0; fromRuns && first < stock.length; first = end) {
    end = endOfRun(first);
    const copies = min(copiesBetween(first, end), problem.maxSize);
    if (!addOperands(first, entries.at(first).value, copies, most)) return false;
  }
  for (let i: u32 = 0; !fromRuns && i < items.length; i++) {
    const copies = min(items.at(i).copies, problem.maxSize);
    if (i == MOST_BITS || !addOperands(i, items.at(i).value, copies, most)) return false;
  }
  return true;
}

/** Takes the copies that a sum of one list stands for. Its choices are the digits of `choice`. */
export function takeChoice(list: u32, choice: u32): void {
  for (let i: u32 = 0; i < operands.length; i++) {
    const operand = operands.at(i);
    if (operand.list != list) continue;
    const copies = operand.copies * (choice % operand.choices);
    if (fromRuns) takeFrom(operand.source, copies);
    else take(items.at(operand.source), copies);
    choice /= operand.choices;
  }
}
