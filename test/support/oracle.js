// Answers worked out the slow and obvious way. Nothing here shares code or tricks with the package.

import assert from 'node:assert/strict';

const residue = (value, modulus) =>
  ((BigInt(value) % BigInt(modulus)) + BigInt(modulus)) % BigInt(modulus);

/** Any form of multiset, as [value, copies] pairs. */
function entriesOf(items) {
  if (items instanceof Map) return [...items];
  if (Symbol.iterator in items) return Array.from(items, (value) => [value, 1]);
  return Array.from(items.values, (value, index) => [value, items.counts[index]]);
}

/** Bellman's recurrence on a BigInt, a copy at a time. Bit r says whether r is a sum. */
export function sumBits(items, modulus, { nonEmpty = false } = {}) {
  const width = BigInt(modulus);
  let sums = 0n;
  for (const [value, copies] of entriesOf(items)) {
    const shift = residue(value, modulus);
    for (let copy = 0; copy < copies; copy++) {
      const moved = (sums | 1n) << shift;
      const next = sums | BigInt.asUintN(modulus, moved) | (moved >> width);
      if (next === sums) break;
      sums = next;
    }
  }
  return nonEmpty ? sums : sums | 1n;
}

/** The words of the set `start`, given as bits, plus each subset sum of the items. */
export function wordsFrom(start, items, modulus) {
  let sums = start;
  for (const [value, copies] of entriesOf(items)) {
    for (let copy = 0; copy < Math.min(Number(copies), modulus); copy++) {
      const moved = sums << residue(value, modulus);
      sums |= BigInt.asUintN(modulus, moved) | (moved >> BigInt(modulus));
    }
  }
  return wordsOfBigInt(sums, modulus);
}

/** The residues whose bits are set. */
export function membersOf(words) {
  const members = [];
  for (let bit = 0; bit < 32 * words.length; bit++) {
    if ((words[bit >>> 5] >>> bit) & 1) members.push(bit);
  }
  return members;
}

/** The bits of a BigInt in the layout of `ResidueSet.words`. */
export function wordsOfBigInt(bits, modulus) {
  const digits = bits.toString(16).padStart(8 * Math.ceil(modulus / 32), '0');
  return new Uint32Array(Uint8Array.from(Buffer.from(digits, 'hex').reverse()).buffer);
}

export function sumWords(items, modulus, options) {
  return wordsOfBigInt(sumBits(items, modulus, options), modulus);
}

export function wordsHold(words, target, modulus) {
  const bit = Number(residue(target, modulus));
  return ((words[bit >>> 5] >>> bit) & 1) === 1;
}

/** Every total of a subset, by trying them all. With a modulus, the totals are reduced. */
export function allTotals(items, { modulus, nonEmpty = false } = {}) {
  const totals = new Set();
  for (const [value, copies] of entriesOf(items)) {
    for (let copy = 0; copy < copies; copy++) {
      for (const total of [0n, ...totals]) {
        totals.add(modulus ? residue(total + BigInt(value), modulus) : total + BigInt(value));
      }
    }
  }
  return nonEmpty ? totals : totals.add(0n);
}

/** Throws unless `subset` is drawn from `items` and adds up to `target`. Returns its copies in all. */
export function checkSubset(items, subset, target, modulus) {
  assert.ok(subset, 'no subset was found');
  assert.equal(subset.indices.length, subset.counts.length);
  const entries = entriesOf(items);
  let total = 0n;
  let size = 0;
  subset.indices.forEach((index, at) => {
    assert.ok(at === 0 || index > subset.indices[at - 1], 'indices must ascend');
    const [value, copies] = entries[index];
    assert.ok(subset.counts[at] >= 1 && subset.counts[at] <= copies, `wrong count at ${index}`);
    total += BigInt(value) * BigInt(subset.counts[at]);
    size += subset.counts[at];
  });
  assert.equal(modulus ? residue(total - BigInt(target), modulus) : total - BigInt(target), 0n);
  return size;
}

/** Throws unless `subset` is a right answer: one that adds up if the target is reachable, else null. */
export function checkAnswer(items, subset, reachable, { target, modulus, nonEmpty = false }) {
  if (reachable) {
    assert.ok(
      checkSubset(items, subset, target, modulus) >= Number(nonEmpty),
      'the subset is empty',
    );
  } else assert.equal(subset, null);
}

/** Every subset, as { key, size, total }. Equal keys mean equal indices and counts. */
export function everySubset(items) {
  let subsets = [{ key: '', size: 0, total: 0n }];
  entriesOf(items).forEach(([value, copies], index) => {
    subsets = subsets.flatMap((subset) =>
      Array.from({ length: Number(copies) + 1 }, (_, count) => ({
        key: count ? `${subset.key}${index}x${count} ` : subset.key,
        size: subset.size + count,
        total: subset.total + BigInt(value) * BigInt(count),
      })),
    );
  });
  return subsets;
}

/** A match of the package, in the form of `everySubset`. */
export function asListed({ indices, counts, total }) {
  assert.equal(typeof total, Number.isSafeInteger(Number(total)) ? 'number' : 'bigint');
  return {
    key: indices.map((index, at) => `${index}x${counts[at]} `).join(''),
    size: counts.reduce((sum, count) => sum + count, 0),
    total: BigInt(total),
  };
}

const hasSize = ({ size }, { minSize = 0, maxSize = Infinity }) =>
  size >= minSize && size <= maxSize;

export function matchesAmong(subsets, target, criteria) {
  const { min = -Infinity, max = Infinity } =
    typeof target === 'object' ? target : { min: target, max: target };
  const { modulus } = criteria;
  const inRange = (total) =>
    modulus
      ? residue(total - BigInt(min), modulus) <= BigInt(max) - BigInt(min)
      : total >= min && total <= max;
  return subsets.filter((subset) => hasSize(subset, criteria) && inRange(subset.total));
}

/** Those at the least distance on the side asked for. Below wins a tie. */
export function closestAmong(subsets, target, criteria) {
  const { modulus, side = 'either' } = criteria;
  const ranked = subsets
    .filter((subset) => hasSize(subset, criteria))
    .flatMap((subset) =>
      [
        ['below', BigInt(target) - subset.total, 0n],
        ['above', subset.total - BigInt(target), 1n],
      ]
        .filter(([name, gap]) => (side === name || side === 'either') && (modulus || gap >= 0n))
        .map(([, gap, tie]) => ({
          subset,
          rank: 2n * (modulus ? residue(gap, modulus) : gap) + tie,
        })),
    );
  const best = ranked.reduce((least, { rank }) => (rank < least ? rank : least), Infinity);
  return ranked.filter(({ rank }) => rank === best).map(({ subset }) => subset);
}

/** The textbook table: each size and total that occurs, as { size, total, count }. For small numbers. */
export function tableOf(items) {
  let rows = [new Map([[0, 1n]])];
  for (const [value, copies] of entriesOf(items)) {
    const next = Array.from({ length: rows.length + copies }, () => new Map());
    rows.forEach((row, size) => {
      for (const [total, count] of row) {
        for (let copy = 0; copy <= copies; copy++) {
          const moved = total + copy * value;
          next[size + copy].set(moved, (next[size + copy].get(moved) ?? 0n) + count);
        }
      }
    });
    rows = next;
  }
  return rows.flatMap((row, size) =>
    Array.from(row, ([total, count]) => ({ size, total: BigInt(total), count })),
  );
}
