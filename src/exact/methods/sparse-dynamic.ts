// Dynamic programming that keeps only the cells that it reaches, in bigints, and takes the heaviest
// values first. It keeps only the totals from which the lighter values can still reach the range. Those
// stay few where values grow as powers or Fibonacci numbers do, and where there are few kinds of value,
// each many times.

import { Goal } from '../../../assembly/support/contract.js';
import { floorDivide, greatest, least, mod } from '../../support/integers.js';
import type { BigSubset } from '../big-subset.js';
import type { Call } from '../call.js';
import { heaviestFirst, readGroups, subsetOfGroups, type Group } from '../groups.js';
import type { Heuristic } from '../method.js';
import {
  isSized,
  placeOf,
  rankOf,
  Verdict,
  wantsOne,
  zeroCounts,
  type Answer,
  type Counts,
  type Question,
} from '../question.js';
import { Binomials } from './binomials.js';

/** The cells lie on the JavaScript heap, where this many take about 30 MB. */
const MOST_CELLS = 2 ** 18;
/** Values that grow fast enough to keep the table narrow have thousands of bits, if there are more. */
const MOST_KINDS = 4096;
/** Ops on bigints to make a cell, or to find its choices. To keep it takes twice as many. */
const CELL_OPS = 5;

/** The entries of one value. To count, either one entry or all that have a single copy. */
interface Kind extends Group {
  /** Of the kinds after it: the least and the greatest total, and the copies. */
  lowest: bigint;
  highest: bigint;
  later: bigint;
}

/** The subsets of the kinds so far that have one total, and as far as the bounds can tell, one size. */
interface Cell {
  total: bigint;
  size: bigint;
  ways: bigint;
  /** To find: the copies of the latest kind in a smallest of them, and the cell of the rest. */
  copies: bigint;
  before: Cell | undefined;
}

/** Heaviest first. Returns nothing if there are too many. */
function listKinds(call: Call, question: Question): Kind[] | undefined {
  const mayMerge = (copies: bigint): boolean => copies === 1n || wantsOne(question);
  const groups = readGroups(call, question, mayMerge, MOST_KINDS, MOST_KINDS);
  if (groups.length > MOST_KINDS) return undefined;
  // In place, since V8 takes microseconds to add properties to a copy that was made by spreading.
  const kinds = heaviestFirst(call, groups).map((group) =>
    Object.assign(group, { lowest: 0n, highest: 0n, later: 0n }),
  );
  for (let at = kinds.length - 1; at > 0; at--) {
    const { value, copies, lowest, highest, later } = kinds[at];
    kinds[at - 1].lowest = lowest + least(value * copies, 0n);
    kinds[at - 1].highest = highest + greatest(value * copies, 0n);
    kinds[at - 1].later = later + copies;
  }
  return kinds;
}

/** The fewest and the most copies of a kind after which a match is still possible. */
function copiesWorthTaking(question: Question, kind: Kind, cell: Cell): [bigint, bigint] {
  const { low, high, aim, modulus, minSize, maxSize } = question;
  const { value, lowest, highest } = kind;
  const fewest = greatest(BigInt(minSize) - cell.size - kind.later, 0n);
  const most = maxSize < Infinity ? least(BigInt(maxSize) - cell.size, kind.copies) : kind.copies;
  if (modulus || value === 0n) return [fewest, most];
  // The closest total may miss the aim. But of two numbers of copies whose totals all lie on one side of
  // it, the nearer is better whatever follows, if sizes are free. So one more on each side is enough.
  const aims = question.goal === Goal.Closest && !isSized(question);
  const [from, to] = aims ? [aim, aim] : [low, high];
  const under = from === undefined ? undefined : from - cell.total - highest;
  const over = to === undefined ? undefined : to - cell.total - lowest;
  const [short, long] = value > 0n ? [under, over] : [over, under];
  const sign = value > 0n ? 1n : -1n;
  const first = short === undefined ? fewest : -floorDivide(-short * sign, value * sign);
  const last = long === undefined ? most : floorDivide(long * sign, value * sign);
  if (aims) return [least(greatest(first - 1n, 0n), most), greatest(least(last + 1n, most), 0n)];
  return [greatest(fewest, first), least(most, last)];
}

function traceSubset(call: Call, question: Question, kinds: Kind[], last: Cell): BigSubset {
  for (let at = kinds.length - 1, cell = last; at >= 0; at--, cell = cell.before!) {
    kinds[at].taken = cell.copies;
  }
  return subsetOfGroups(call, question, kinds);
}

/** Returns nothing if the table outgrows its room. */
function fillTable(
  call: Call,
  question: Question,
  kinds: Kind[],
  deadline: number,
): Answer | undefined {
  const { goal, modulus, minSize, maxSize } = question;
  const finds = wantsOne(question);
  // To find, a smaller subset with the same total is as good, unless it may be too small.
  const tellsSizes = minSize > 0 || (!finds && maxSize < Infinity);
  const alikeFrom = BigInt(finds || maxSize === Infinity ? minSize : maxSize);
  const binomials = kinds.map(
    ({ others }) => !finds && others && new Binomials(call, others.length + 1),
  );
  /** Made at the first match, since a long range takes a while and most turns end before that. */
  let counts: Counts | undefined;
  let best: Cell | undefined;
  let bestRank = 0n;
  let room = MOST_CELLS;
  let cells = new Map<string, Cell>();

  const finish = (cell: Cell): void => {
    const place = placeOf(question, cell.total);
    if (place === undefined) return;
    if (finds) {
      const rank = goal === Goal.Closest ? rankOf(question, cell.total) : cell.size;
      if (!best || rank < bestRank) [best, bestRank] = [cell, rank];
    } else {
      counts ??= zeroCounts(question);
      counts[goal === Goal.CountByTotal ? Number(place) : 0] += cell.ways;
    }
  };
  const keep = (cell: Cell): void => {
    const key = `${cell.total.toString(32)} ${tellsSizes ? least(cell.size, alikeFrom) : ''}`;
    call.spendOps(2 * CELL_OPS);
    const known = cells.get(key);
    if (!known) room -= 1 + extraOps;
    if (known && !finds) known.ways += cell.ways;
    else if (!known || cell.size < known.size) cells.set(key, cell);
  };
  /** Adds copies of a kind to a cell. The last kind follows at once. Returns false if it gives up. */
  const extend = (cell: Cell, at: number): boolean => {
    const kind = kinds[at];
    const [fewest, most] = copiesWorthTaking(question, kind, cell);
    const ops = CELL_OPS + extraOps;
    call.spendOps(ops);
    if (call.work + call.opCost * ops * Number(most - fewest) > deadline) return false;
    for (let copies = fewest; copies <= most; copies++) {
      call.spendOps(ops);
      const total = cell.total + copies * kind.value;
      const ways = binomials[at] ? binomials[at].get(Number(copies), deadline) : 1n;
      if (!ways || room < 0) return false;
      const next: Cell = {
        total: modulus ? mod(total, modulus) : total,
        size: cell.size + copies,
        ways: cell.ways * ways,
        copies,
        before: finds ? cell : undefined,
      };
      if (at + 1 === kinds.length) finish(next);
      else if (at + 2 < kinds.length) keep(next);
      else if (!extend(next, at + 1)) return false;
    }
    return true;
  };

  // A count has up to a bit for each entry, and long ones take longer.
  const extraOps = finds ? 0 : question.columns.values.length / 1000;
  keep({ total: 0n, size: 0n, ways: 1n, copies: 0n, before: undefined });
  for (let at = 0; cells.size > 0; at++) {
    const earlier = [...cells.values()];
    // A table that is wide already seldom gets narrower.
    const [fewest, most] = copiesWorthTaking(question, kinds[at], earlier[earlier.length >> 1]);
    const made = earlier.length * (kinds.length - at + Number(most - fewest));
    const expected = made * 3 * CELL_OPS * call.opCost;
    if (call.work + expected > deadline) return Verdict.Open;
    cells = new Map();
    if (!finds) room = MOST_CELLS;
    if (!earlier.every((cell) => extend(cell, at))) return room < 0 ? undefined : Verdict.Open;
  }
  return best ? traceSubset(call, question, kinds, best) : (counts ?? Verdict.None);
}

export const bySparseDynamic: Heuristic = {
  goals: [Goal.Any, Goal.Smallest, Goal.Closest, Goal.Count, Goal.CountByTotal],
  leastWork: 1e5,
  share: (question) => (wantsOne(question) ? 1 / 2 : 1),
  begin(call, question) {
    const kinds = listKinds(call, question);
    if (!kinds?.length) return undefined;
    /** Absent once the table has outgrown its room, which more work would not change. */
    let answer: Answer | undefined = Verdict.Open;
    return (allowance) => {
      answer &&= fillTable(call, question, kinds, call.work + allowance);
      return answer ?? Verdict.Open;
    };
  },
};
