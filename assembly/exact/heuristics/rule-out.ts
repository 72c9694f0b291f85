// Heuristics that can show that no subset has the total `problem.aim`. Each returns true only with a proof.

import { gcd } from '../../support/arithmetic';
import { SMALL_MODULUS } from '../../support/contract';
import { roomLeft } from '../../support/heap';
import { LIST, List } from '../../support/list';
import { meetInTwoLists, values } from '../../support/meet-in-middle';
import { advance } from '../../support/progress';
import * as small from '../../support/small-bitset';
import { problem } from '../problem/problem';
import { weightAt, weights } from './weights';

/** Every modulus up to this is tried. An ordinary input reaches the aim's residue in a few items. */
const LARGEST_TRIED: u32 = 16;
/** Larger moduli are guessed, as the gcd of a few items spread over the list. */
const GUESSES: u32 = 6;
const ITEMS_PER_GUESS: u32 = 4;
/** Items that are no multiple of a large modulus, for which meeting in the middle is cheap. */
const MOST_OUTLIERS: u32 = 24;
/** The table of least totals has a word for each residue, and a pass over it costs this for each. */
const MOST_RESIDUES: u64 = 1 << 21;
const RESIDUE_COST: u64 = 6;

const leastTotals = changetype<List<u64>>(memory.data(LIST));

function missesResidue(modulus: u64): bool {
  const residue = u64(problem.aim) % modulus;
  if (modulus <= SMALL_MODULUS) {
    small.open(u32(modulus));
    for (let i: u32 = 0, period = modulus; i < weights.length && !small.has(u32(residue)); i++) {
      if (weightAt(i) % period == 0) continue;
      const x = u32(weightAt(i) % modulus);
      if (!small.add(x)) period = gcd(u32(period), x);
      advance(0, u32(modulus / 128) + 10);
    }
    return !small.has(u32(residue));
  }
  let outliers: u32 = 0;
  for (let i: u32 = 0; i < weights.length; i++) {
    const x = weightAt(i) % modulus;
    if (!x) continue;
    if (outliers == MOST_OUTLIERS) return false;
    store<u64>(values + outliers++ * 8, x);
  }
  return !meetInTwoLists(outliers, modulus, residue, false);
}

/** The aim is no sum under some modulus. */
export function missesSomeResidue(): bool {
  for (let modulus: u32 = 2; modulus <= LARGEST_TRIED; modulus++) {
    if (missesResidue(modulus)) return true;
  }
  for (let guess: u32 = 0, previous: u64 = 0; guess < GUESSES; guess++) {
    let modulus: u64 = 0;
    for (let i: u32 = 1; i <= ITEMS_PER_GUESS; i++) {
      const spread = (guess * ITEMS_PER_GUESS + i) * 0x9e3779b9;
      modulus = gcd<u64>(weightAt(u32((u64(spread) * weights.length) >> 32)), modulus);
    }
    if (modulus > LARGEST_TRIED && modulus != previous && missesResidue(modulus)) return true;
    previous = modulus;
  }
  return false;
}

/**
 * The aim is no total even with any number of copies of each item. For each residue modulo the
 * smallest item, this finds the least such total (the round robin of Böcker and Lipták). An item that
 * the others already make costs nothing. The weights are in ascending order. Gives up beyond `work`.
 */
export function missesWithAnyCopies(work: f64): bool {
  const modulus = weightAt(0);
  if (modulus > MOST_RESIDUES || (work -= f64(modulus)) < 0) return false;
  if (f64(modulus) * 16 > roomLeft()) return false;
  const ring = u32(modulus);
  memory.fill(leastTotals.reset(ring), 0x7f, ring * 8);
  leastTotals.length = ring;
  leastTotals.set(0, 0);
  for (let i: u32 = 1; leastTotals.at(u32(u64(problem.aim) % modulus)) > u64(problem.aim); i++) {
    if (i == weights.length) return true;
    const weight = weightAt(i);
    const x = u32(weight % modulus);
    if (leastTotals.at(x) <= weight) continue;
    if ((work -= f64(modulus * RESIDUE_COST)) < 0) break;
    advance(0, u32(modulus * RESIDUE_COST));
    const cycles = gcd(ring, x);
    for (let first: u32 = 0; first < cycles; first++) {
      let least = leastTotals.at(first);
      // Twice round, since the cycle's least total may be anywhere.
      for (let left = (ring / cycles) * 2, at = first; left; left--) {
        at = min(at + x, at + x - ring);
        least = min(least + weight, leastTotals.at(at));
        leastTotals.set(at, least);
      }
    }
  }
  return false;
}
