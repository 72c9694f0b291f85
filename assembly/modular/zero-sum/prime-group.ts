// Erdős–Ginzburg–Ziv for a prime p: from at least 2p - 1 candidates, picks p whose residues add
// up to 0. Cardinal and Iacono (arXiv:2008.08417) reduce this to a modular subset sum.

import { subtractModulo } from '../../support/arithmetic';
import { AUTO, ModularGoal } from '../../support/contract';
import { LIST, List } from '../../support/list';
import { keyOf, sortByKey } from '../../support/sort';
import { begin, finish, offer } from '../solver/solver';
import { collectSubset } from '../subsets/sources';
import { nodes } from './nodes';

/** Among this many candidates the order of the input nearly always serves, which saves the sort. */
const MANY_CANDIDATES: u32 = 16;

/**
 * Where a stretch of pairs of copies, p - 1 apart and with one difference, begins: two positions among
 * the candidates, and the copies that are left of the node at each.
 */
@unmanaged
class Exchange {
  low: u32;
  lowLeft: u32;
  high: u32;
  highLeft: u32;

  /** Steps over nodes that are used up. Returns how many pairs the two present nodes give. */
  settle(): u32 {
    if (!this.lowLeft) this.lowLeft = copiesAt(++this.low);
    if (!this.highLeft) this.highLeft = copiesAt(++this.high);
    return min(this.lowLeft, this.highLeft);
  }

  @inline skip(pairs: u32): void {
    this.lowLeft -= pairs;
    this.highLeft -= pairs;
  }
}

/** Indices of nodes, keyed by their values modulo the prime. */
export const candidates = changetype<List<u64>>(memory.data(LIST));
/** The result: copies, by position among the candidates. */
export const taken = changetype<List<u32>>(memory.data(LIST));
const exchanges = changetype<List<Exchange>>(memory.data(LIST));
const cursor = changetype<Exchange>(memory.data(offsetof<Exchange>()));

function copiesAt(position: u32): u32 {
  return nodes.at(u32(candidates.at(position))).copies;
}

/** Takes `count` copies from `position` on, and no others. Returns the last position it took from. */
function takeFrom(position: u32, count: u32): u32 {
  taken.reset(candidates.length);
  taken.length = candidates.length;
  for (let i: u32 = 0; i < candidates.length; i++) taken.set(i, 0);
  for (; count; position++) {
    taken.set(position, min(count, copiesAt(position)));
    count -= taken.at(position);
  }
  return position - 1;
}

function takeEqualResidues(prime: u32): bool {
  for (
    let position: u32 = 0, first: u32 = 0, copies: u32 = 0;
    position < candidates.length;
    position++
  ) {
    if (keyOf(candidates.at(position)) != keyOf(candidates.at(first))) {
      first = position;
      copies = 0;
    }
    copies += copiesAt(position);
    if (copies < prime) continue;
    takeFrom(first, prime);
    return true;
  }
  return false;
}

/** Offers the solver the p - 1 differences from `cursor` on, equal neighbours as one entry. */
function offerDifferences(prime: u32): void {
  let difference: u32 = 0;
  let copies: u32 = 0;
  exchanges.length = 0;
  for (let left = prime - 1; left;) {
    const pairs = min(left, cursor.settle());
    const next = subtractModulo(
      keyOf(candidates.at(cursor.high)),
      keyOf(candidates.at(cursor.low)),
      prime,
    );
    if (!copies || next != difference) {
      if (copies && offer(difference, copies)) return;
      exchanges.add();
      exchanges.set(exchanges.length - 1, cursor);
      difference = next;
      copies = 0;
    }
    copies += pairs;
    left -= pairs;
    cursor.skip(pairs);
  }
  offer(difference, copies);
}

function applyExchange(exchange: Exchange, copies: u32): void {
  while (copies) {
    const pairs = min(copies, exchange.settle());
    taken.set(exchange.low, taken.at(exchange.low) - pairs);
    taken.set(exchange.high, taken.at(exchange.high) + pairs);
    exchange.skip(pairs);
    copies -= pairs;
  }
}

/**
 * Of the copies a[0], …, a[2p - 2], takes the first p, and exchanges some a[i] for a[i + p - 1]. This
 * cannot fail if they are sorted and no p are equal: then none of the p - 1 differences is 0, and
 * their subsets reach every residue.
 */
function takeByExchange(prime: u32): bool {
  const last = takeFrom(0, prime);
  let sum: u64 = 0;
  for (let i: u32 = 0; i <= last; i++) sum += u64(keyOf(candidates.at(i))) * taken.at(i);
  const target = subtractModulo(0, u32(sum % prime), prime);
  if (!target) return true;

  cursor.low = 0;
  cursor.lowLeft = copiesAt(0) - 1;
  cursor.high = last;
  cursor.highLeft = copiesAt(last) - taken.at(last);
  begin(AUTO, prime, ModularGoal.Target, target, true, prime - 1);
  offerDifferences(prime);
  if (!finish()) return false;
  const chosen = collectSubset();
  for (let i: u32 = 0; i < chosen.length; i++) {
    applyExchange(exchanges.at(chosen.at(i).entry), chosen.at(i).copies);
  }
  return true;
}

/** Fills `taken`. May reorder the candidates. */
export function takeGroup(prime: u32): void {
  if (candidates.length >= MANY_CANDIDATES && takeByExchange(prime)) return;
  sortByKey(candidates, prime - 1);
  if (!takeEqualResidues(prime)) takeByExchange(prime);
}
