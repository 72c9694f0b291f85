// Answers for a few single items beside one entry of any number of copies. It tries every subset of the
// single items, and works out the copies that go with each by arithmetic.

import { everySubset } from './oracle.js';

const mod = (a, b) => ((a % b) + b) % b;
const floor = (a, b) => (b < 0n ? floor(-a, -b) : (a - mod(a, b)) / b);
const ceiling = (a, b) => -floor(-a, b);
const min = (a, b) => (a < b ? a : b);
const max = (a, b) => (a > b ? a : b);

/** [g, x] such that a·x = g modulo b, where g is their gcd. */
function bezout(a, b) {
  let [g, x, nextG, nextX] = [a, 1n, b, 0n];
  while (nextG) [g, x, nextG, nextX] = [nextG, nextX, g % nextG, x - (g / nextG) * nextX];
  return [g, x];
}

/** Each subset of the single items, with the fewest and the most copies that the sizes allow beside it. */
function withinSizes({ singles, copies }, { minSize = 0, maxSize = Infinity }) {
  return everySubset(singles)
    .map(({ size, total }) => ({
      size: BigInt(size),
      total,
      from: max(BigInt(minSize) - BigInt(size), 0n),
      to: maxSize === Infinity ? copies : min(BigInt(maxSize) - BigInt(size), copies),
    }))
    .filter(({ from, to }) => from <= to);
}

/** The copies that make a total from `low` to `high`, as { first, last, step }. */
function copiesFor(value, { total, from, to }, low, high, modulus) {
  if (modulus) {
    const [divisor, inverse] = bezout(mod(value, modulus), modulus);
    if (mod(low - total, divisor) !== 0n) return { first: 1n, last: 0n, step: 1n };
    const step = modulus / divisor;
    return { first: from + mod(((low - total) / divisor) * inverse - from, step), last: to, step };
  }
  const [near, far] = value > 0n ? [low, high] : [high, low];
  const first = max(from, ceiling(near - total, value));
  return { first, last: min(to, floor(far - total, value)), step: 1n };
}

/**
 * The number of matches, and their least size. `items` is { singles, value, copies }, and the value is
 * not 0. Under a modulus the range has one total.
 */
export function heavyMatches(items, { min: low, max: high }, criteria) {
  let [count, leastSize] = [0n, undefined];
  for (const subset of withinSizes(items, criteria)) {
    const { first, last, step } = copiesFor(items.value, subset, low, high, criteria.modulus);
    if (first > last) continue;
    count += (last - first) / step + 1n;
    leastSize = min(leastSize ?? subset.size + first, subset.size + first);
  }
  return { count, leastSize };
}

/** The exact total that is nearest to the aim on this side, or nothing. */
export function heavyClosest(items, aim, { side, ...criteria }) {
  const totals = withinSizes(items, criteria).flatMap(({ total, from, to }) =>
    [floor, ceiling].map(
      (round) => total + items.value * max(from, min(round(aim - total, items.value), to)),
    ),
  );
  const below = totals.filter((total) => total <= aim && side !== 'above');
  const above = totals.filter((total) => total >= aim && side !== 'below');
  const [under, over] = [below.reduce(max, below[0]), above.reduce(min, above[0])];
  return under === undefined || (over !== undefined && over - aim < aim - under) ? over : under;
}
