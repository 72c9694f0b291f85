// For one target: spreads sums that lie in tight clusters over the whole ring. Items of two widths make
// such sums. The hash filter cannot part them, and all matches may hide in one cluster, which a partial
// search never reaches.
//
// Scrambling multiplies the operands and the aim by a number that is coprime to the modulus. That permutes
// the ring, so exactly the same subsets match. It would tear a range apart, so a range is never scrambled.

import { gcd } from '../../support/arithmetic';
import { Goal } from '../../support/contract';
import { isAllowed, Method } from '../../support/probe';
import { advance } from '../../support/progress';
import { problem } from '../problem/problem';
import { endOf, listed, startOf, Sum, sumBytes } from './lists';
import { combineModulo, copy, format, remainder, topOf } from './numbers';
import { Given, numberAt, operands } from './operands';

/** Close sums are under 1/1024 as far apart as they would be if their list were evenly spread. */
const CLOSE_BITS = 10;
/** The factor is the first from here on that is coprime to the modulus. Its bits have no pattern. */
const FIRST_FACTOR: u64 = 0x2779b97f;
/** Of every factor that may be taken. */
const FACTOR_BITS = 30;
/** Nanoseconds for each byte of a number, to multiply it by the factor. */
const PRODUCT_COST: u32 = 32;
/** Times the square of a number's bytes: the work of a part that takes twice as long as to scramble it. */
const WORTH_SCRAMBLING = 1024.0;

/**
 * Sums are close if their leading limbs differ by less than this. Where every match has to be met, the
 * tournament has less to do if the matches stay together. Then sums are close only if intervals cannot part
 * them: if they have several limbs, and the same leading one.
 */
function closeGap(list: u32): i64 {
  if (problem.goal != Goal.Any) return format.bytes > 8 ? 1 : 0;
  return (topOf(numberAt(Given.Modulus)) / listed(list)) >> CLOSE_BITS;
}

/** Whether most sums of some list are close to the one before. */
function areClustered(): bool {
  const bytes = sumBytes();
  for (let list: u32 = 0; list < 4; list++) {
    const limit = closeGap(list);
    let close: u32 = 0;
    for (let at = startOf(list) + bytes; at < endOf(list); at += bytes) {
      const gap = topOf(changetype<Sum>(at).number) - topOf(changetype<Sum>(at - bytes).number);
      close += u32(gap < limit);
    }
    if (close * 2 > listed(list)) return true;
  }
  return false;
}

/** Once the lists are made, for a part that takes this much work. */
export function isWorthScrambling(work: f64): bool {
  if (!isAllowed(Method.Scrambling)) return false;
  const bytes = f64(format.bytes);
  return (
    (work > bytes * bytes * WORTH_SCRAMBLING || !isAllowed(Method.Thresholds)) && areClustered()
  );
}

/** By a power of the factor that is greater than the modulus, so that even 1 goes round the ring. */
function multiply(number: usize, factor: u64): void {
  const modulus = numberAt(Given.Modulus);
  // The number after those of the operands is free.
  const addend = numberAt(Given.FirstValue + operands.length);
  for (let bits: u32 = 0; bits < format.bytes * 8; bits += FACTOR_BITS) {
    copy(addend, number);
    for (let bit = FACTOR_BITS - 1; bit--;) {
      combineModulo(number, number, number, 1, modulus);
      if ((factor >> bit) & 1) combineModulo(number, number, addend, 1, modulus);
    }
    advance(0, format.bytes * PRODUCT_COST);
  }
}

/** After the part is loaded, and before its lists are made. Of the numbers, `Down` and `Up` stay 0. */
export function scramble(): void {
  let factor = FIRST_FACTOR;
  while (gcd<u64>(factor, remainder(numberAt(Given.Modulus), factor)) != 1) factor++;
  for (let i: u32 = Given.Aim; i < operands.length + Given.FirstValue; i++) {
    multiply(numberAt(i), factor);
  }
}
