// Gives the sums of whole halves in ascending order, round and round the ring, without listing them
// (Schroeppel and Shamir). A cursor adds one sum of an outer list to each of the inner list in turn,
// and a tree of losers tells which cursor is next.

import { LIST, List } from '../../support/list';
import { advance } from '../../support/progress';
import { endOf, startOf, Sum, sumBytes } from './lists';
import { combine, compare, format, topOf } from './numbers';
import { Given, numberAt } from './operands';

/** Nanoseconds for each byte of a number, to search for a cursor's first key. */
const SEARCH_COST: u32 = 1;

/** Of equal keys, they come in this order. */
export enum Kind {
  /** A sum of the right half begins to match, */
  Open,
  /** a sum of the left half passes, */
  Left,
  /** and a sum of the right half ends to match. */
  Close,
}

/** Two numbers follow it: the key, which is the base plus the inner sum, and the base. */
@final
@unmanaged
export class Cursor {
  kind: Kind;
  outer: Sum;
  inner: Sum;
  innerEnd: usize;

  @inline get key(): usize {
    return changetype<usize>(this) + offsetof<Cursor>();
  }

  @inline get base(): usize {
    return this.key + format.bytes;
  }
}

/** The loser of a game, with the leading limb of its key. */
@unmanaged
class Node {
  top: i64;
  cursor: Cursor;
  /** The cursor's place below the tree. */
  leaf: u32;
}

/** The tournament has one game for each cursor. */
export const GAME_BYTES = u32(offsetof<Node>());

/** In the order of their kinds. Whoever moves them calls `beginTournament` again. */
export const cursors = changetype<List<u8>>(memory.data(LIST));
const nodes = changetype<List<Node>>(memory.data(LIST));

export function cursorBytes(): u32 {
  return offsetof<Cursor>() + format.bytes * 2;
}

function innerList(kind: Kind): u32 {
  return kind == Kind.Left ? 0 : 2;
}

export function beginLap(cursor: Cursor): void {
  cursor.inner = changetype<Sum>(startOf(innerList(cursor.kind)));
  combine(cursor.base, cursor.base, numberAt(Given.Modulus), 1);
}

export function beginCursors(most: u32): void {
  cursors.reset(most * cursorBytes());
}

/** Their keys are the residues of a half from 0 up, plus `offset`. Kinds are added in their order. */
export function addCursors(kind: Kind, offset: usize): void {
  const list = innerList(kind);
  const bytes = sumBytes();
  for (let at = startOf(list + 1); at < endOf(list + 1); at += bytes) {
    const cursor = changetype<Cursor>(cursors.end);
    cursors.length += cursorBytes();
    cursor.kind = kind;
    cursor.outer = changetype<Sum>(at);
    cursor.innerEnd = endOf(list);
    // The least residue is that of the first inner sum that takes the outer one round the ring.
    combine(cursor.base, cursor.outer.number, numberAt(Given.Modulus), -1);
    let low = startOf(list);
    for (let high = endOf(list); low < high;) {
      const middle = low + ((high - low) / bytes / 2) * bytes;
      combine(cursor.key, cursor.base, changetype<Sum>(middle).number, 1);
      if (topOf(cursor.key) < 0) low = middle + bytes;
      else high = middle;
    }
    cursor.inner = changetype<Sum>(low);
    if (low == cursor.innerEnd) beginLap(cursor);
    combine(cursor.base, cursor.base, offset, 1);
    combine(cursor.key, cursor.base, cursor.inner.number, 1);
    advance(0, format.bytes * SEARCH_COST);
  }
}

/**
 * An earlier kind also wins with a difference of 0. That is one comparison, so there is no branch to
 * mispredict.
 */
function comesFirst(a: Cursor, b: Cursor): bool {
  return inline.always(compare(a.key, b.key)) < i64(a.kind < b.kind);
}

/** Plays all games below a node. Returns the leaf that wins. */
function play(node: u32): u32 {
  if (node >= nodes.length) return node;
  const left = play(node * 2);
  const right = play(node * 2 + 1);
  const leftWins = comesFirst(cursorAt(left), cursorAt(right));
  hold(node, leftWins ? right : left);
  return leftWins ? left : right;
}

function cursorAt(leaf: u32): Cursor {
  return changetype<Cursor>(cursors.data + (leaf - nodes.length) * cursorBytes());
}

function hold(node: u32, leaf: u32): void {
  nodes.at(node).cursor = cursorAt(leaf);
  nodes.at(node).top = topOf(cursorAt(leaf).key);
  nodes.at(node).leaf = leaf;
}

/** After the cursors are added. Node 0 holds the winner. */
export function beginTournament(): void {
  const count = cursors.length / cursorBytes();
  nodes.reset(count);
  nodes.length = count;
  hold(0, play(1));
}

export function firstCursor(): Cursor {
  return nodes.at(0).cursor;
}

/** Moves the winner on to its next key, and returns the new winner. */
export function nextCursor(): Cursor {
  const tree = nodes.data;
  // A node's cursor and leaf, as one word. Choosing words takes no branch, which none could predict.
  let winner = load<u64>(tree, 8);
  const cursor = changetype<Cursor>(u32(winner));
  cursor.inner = changetype<Sum>(changetype<usize>(cursor.inner) + inline.always(sumBytes()));
  if (changetype<usize>(cursor.inner) == cursor.innerEnd) beginLap(cursor);
  const inner = cursor.inner;
  inline.always(combine(cursor.key, cursor.base, inner.number, 1));
  let top = topOf(cursor.key);
  for (let node = u32(winner >> 33); node; node >>= 1) {
    const address = tree + node * offsetof<Node>();
    const otherTop = load<i64>(address);
    const other = load<u64>(address, 8);
    if (otherTop == top) {
      const loses = comesFirst(changetype<Cursor>(u32(other)), changetype<Cursor>(u32(winner)));
      store<u64>(address, select(winner, other, loses), 8);
      winner = select(other, winner, loses);
      continue;
    }
    store<i64>(address, select(top, otherTop, otherTop < top));
    store<u64>(address, select(winner, other, otherTop < top), 8);
    winner = select(other, winner, otherTop < top);
    top = select(otherTop, top, otherTop < top);
  }
  store<u64>(tree, winner, 8);
  return changetype<Cursor>(u32(winner));
}
