// A set of residues as it crosses to or from the host: one period, as a list or as bits.

import { gcd } from '../../support/arithmetic';
import { countBits } from '../../support/bits';
import { AUTO, ModularGoal } from '../../support/contract';
import * as small from '../../support/small-bitset';
import { begin, finish, noteOpened } from '../solver/solver';
import { bitset } from '../sums/auto/dense';
import { isForced } from '../sums/auto/force';
import { list } from '../sums/auto/members';
import { Form, state } from '../sums/auto/state';
import { flatten } from '../sums/auto/sum-set';
import * as byTree from '../sums/by-tree';
import { choose, openBlank, Store, sums } from '../sums/sums';
import { copiesAt, valueAt } from './chunk';
import { feed } from './solve';

export { adoptSet } from '../sums/sums';

@unmanaged
class Residues {
  /** In all periods together. */
  size: u32;
  period: u32;
  /** 1 for ascending members, 0 for bits. Bits beyond the last word are 0. */
  listed: u32;
  address: usize;
  words: u32;
}

const residues = changetype<Residues>(memory.data(offsetof<Residues>()));
const ONLY_ZERO = memory.data(4);

function describe(size: u32, period: u32, listed: bool, address: usize, bits: u32): Residues {
  residues.size = period == sums.modulus ? size : size * (sums.modulus / period);
  residues.period = period;
  residues.listed = u32(listed);
  residues.address = address;
  residues.words = listed ? size : (bits + 31) / 32;
  return residues;
}

function describeSmall(): Residues {
  const modulus = sums.modulus;
  return describe(countBits(small.address(), modulus), modulus, false, small.address(), modulus);
}

/** Ends a call for all sums. */
export function finishSums(): Residues {
  finish();
  const modulus = sums.modulus;
  if (sums.period == 1) return describe(u32(!sums.empty), 1, true, ONLY_ZERO, 0);
  if (sums.store == Store.Small) return describeSmall();
  if (sums.store == Store.Tree) {
    return describe(byTree.memberCount(), modulus, false, byTree.sums(), modulus);
  }
  const size = flatten();
  const listed = state.form == Form.Members;
  return describe(size, state.period, listed, listed ? list.data : bitset.bits, state.extent);
}

/**
 * A whole call for all sums, under a modulus of the small store, on the chunk's first `length`
 * entries. Such a call is so short that the solver's bookkeeping would be half of it.
 */
export function sumsOfChunk(modulus: u32, length: u32, counted: bool): Residues {
  if (isForced()) {
    begin(AUTO, modulus, ModularGoal.AllSums, 0, false, length);
    feed(length, counted);
    return finishSums();
  }
  choose(AUTO, modulus);
  small.open(modulus);
  let period = modulus;
  for (let i: u32 = 0; i < length && period > 1; i++) {
    const value = valueAt(i) < modulus ? valueAt(i) : valueAt(i) % modulus;
    for (let left = copiesAt(i, counted), size: u32 = 1; left; size *= 2) {
      size = min(size, left);
      left -= size;
      const x = size == 1 ? value : (value * size) % modulus;
      if (period < modulus && x % period == 0) continue;
      if (!small.add(x)) period = gcd(period, x);
    }
  }
  return describeSmall();
}

/**
 * After `begin`, asks for room for a set to start from. The answer says where the host is to write
 * it, and how: as it was offered, or as the bits of the whole modulus. `adoptSet` follows.
 */
export function reserveSet(period: u32, listed: bool, words: u32): Residues {
  if (sums.store != Store.General) {
    period = sums.modulus;
    listed = false;
    words = (period + 31) / 32;
  }
  noteOpened();
  describe(0, period, listed, openBlank(period, listed, words), 0);
  residues.words = words;
  return residues;
}
