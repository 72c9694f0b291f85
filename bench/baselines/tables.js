// Dynamic programs in plain JavaScript, on typed arrays where the numbers fit. They give only the
// size, the total or the count, and no subset.

/** The totals from which the target can be reached, or by which it can: [low, high]. */
function spanFor(values, high) {
  const low = values.reduce((sum, value) => sum + Math.min(value, 0), 0);
  return [low, Math.max(high, 0)];
}

export function fewestByTable(values, target) {
  const [low, high] = spanFor(values, target);
  const fewest = new Uint16Array(high - low + 1).fill(60_000);
  fewest[-low] = 0;
  // Credits first, so that no total need pass the target.
  for (const value of values.filter((each) => each < 0)) {
    for (let at = 0; at - value < fewest.length; at++) {
      fewest[at] = Math.min(fewest[at], fewest[at - value] + 1);
    }
  }
  for (const value of values.filter((each) => each > 0)) {
    for (let at = fewest.length - 1; at >= value; at--) {
      fewest[at] = Math.min(fewest[at], fewest[at - value] + 1);
    }
  }
  return fewest[target - low];
}

export function closestByTable(values, target) {
  const [low] = spanFor(values, target);
  const goal = target - low;
  const reached = new Uint8Array(2 * goal + 1);
  reached[0] = 1;
  for (const weight of values.map(Math.abs)) {
    for (let at = 2 * goal; at >= weight; at--) reached[at] |= reached[at - weight];
  }
  let gap = 0;
  while (!reached[goal - gap] && !reached[goal + gap]) gap++;
  return reached[goal - gap] ? target - gap : target + gap;
}

export function countByTable(values, target, modulus) {
  let counts = new Array(modulus ?? target + 1).fill(0n);
  counts[0] = 1n;
  for (const value of values) {
    if (modulus) {
      counts = counts.map((count, at, old) => count + old[(at + modulus - value) % modulus]);
    } else for (let at = target; at >= value; at--) counts[at] += counts[at - value];
  }
  return counts[target];
}

/** For counts that a double holds. */
export function countInDoubles(values, target) {
  const counts = new Float64Array(target + 1);
  counts[0] = 1;
  for (const value of values) {
    for (let at = target; at >= value; at--) counts[at] += counts[at - value];
  }
  return counts[target];
}

/**
 * Counts for every total below `columns`, or every residue. Doubles hold a modulus up to 2^52, 64-bit
 * words a larger one, and bigints the counts in full.
 */
export function countsByTable({ values, columns, ring, countModulus }) {
  const isSmall = countModulus < 2 ** 52;
  const modulus = isSmall ? Number(countModulus) : countModulus;
  const make = () =>
    countModulus
      ? new (isSmall ? Float64Array : BigUint64Array)(columns)
      : new Array(columns).fill(0n);
  // A function of its own for each kind of cell, so that each stays monomorphic.
  const add = !countModulus ? addInFull : isSmall ? addDoubles : addWords;
  let counts = make();
  let next = ring ? make() : counts;
  let extent = ring ? columns : 1;
  counts[0] = isSmall ? 1 : 1n;
  for (const value of ring ? values : values.toSorted((a, b) => a - b)) {
    const move = ring ? value % columns : value;
    extent = Math.min(extent + move, columns);
    add(next, counts, move, extent, move, modulus);
    if (ring) add(next, counts, 0, move, move - columns, modulus);
    [counts, next] = [next, counts];
  }
  return counts;
}

function addDoubles(next, counts, from, to, move, modulus) {
  for (let at = to - 1; at >= from; at--) {
    const sum = counts[at] + counts[at - move];
    next[at] = sum - modulus * Number(sum >= modulus);
  }
}

function addWords(next, counts, from, to, move, modulus) {
  for (let at = to - 1; at >= from; at--) {
    const sum = counts[at] + counts[at - move];
    next[at] = sum >= modulus ? sum - modulus : sum;
  }
}

function addInFull(next, counts, from, to, move) {
  for (let at = to - 1; at >= from; at--) next[at] = counts[at] + counts[at - move];
}
