// Inputs beside the six families.

import { generator, primeBelow, shuffled, times } from './workloads.js';

/** Random values under a huge modulus, and the sum of every other one. */
export function fewHugeItems(length, seed, modulus = Number.MAX_SAFE_INTEGER) {
  const below = generator(seed);
  const values = Array.from(
    { length },
    () => (below(2 ** 21 - 1) * 2 ** 32 + below(2 ** 32)) % modulus,
  );
  const total = values.reduce((sum, value, index) => sum + BigInt(index % 2 ? value : 0), 0n);
  return { values, modulus, target: Number(total % BigInt(modulus)) };
}

/** Shapes on which a solver that is tuned to the families alone would fall off a cliff. */
export function awkwardShapes(size, seed) {
  const below = generator(seed);
  const prime = primeBelow(size);
  const root = Math.floor(Math.sqrt(size));
  const smooth = 30030 * Math.floor(size / 30030);
  const unit = 1 + below(prime - 1);
  const shape = (modulus, length, value) => ({
    modulus,
    values: shuffled(
      Array.from({ length }, (_, index) => value(index)),
      below,
    ),
  });
  const some = Array.from({ length: 3 }, () => below(prime));
  const descending = shape(prime, root, (index) => index + 1);
  descending.values.sort().reverse();
  return {
    'random, power of two': shape(size, 1000, () => below(size)),
    'ladder, power of two': shape(size, root, (index) => times(index + 1, 2 * unit, size)),
    'ladder, smooth modulus': shape(smooth, root, (index) => times(index + 1, unit, smooth)),
    'ladder, upper rungs only': shape(prime, root / 2, (index) => times(root + index, unit, prime)),
    'ladder and two outliers': shape(prime, root / 2, (index) =>
      index < 2 ? below(prime) : times(index, unit, prime),
    ),
    'two ladders in subgroups': shape(smooth, root / 16, (index) =>
      times((index >> 1) + 1, (index % 2 ? 2 : 15) * unit, smooth),
    ),
    'size / 16 equal values': shape(prime, size / 16, () => unit),
    'three values, interleaved': shape(prime, 300, (index) => some[index % 3]),
    'small values': shape(prime, root, () => 1 + below(root)),
    'small values, descending': descending,
    'small values, both signs': shape(prime, root, () => (prime + below(2 * root) - root) % prime),
    'nested subgroups': shape(
      size,
      4000,
      (index) => (below(size) * 2 ** (index < 3 ? 0 : 4 + below(12))) % size,
    ),
    'box in three dimensions': shape(
      prime,
      125,
      (index) =>
        some.reduce(
          (sum, axis, at) => sum + times(Math.floor(index / 5 ** at) % 5, axis, prime),
          0,
        ) % prime,
    ),
  };
}

/** Shapes that are built to mislead the choice of step. */
export function hostileShapes(size, seed) {
  const below = generator(seed);
  const modulus = primeBelow(size);
  const root = Math.floor(Math.sqrt(size));
  const [u, v] = [1 + below(modulus - 1), 1 + below(modulus - 1)];
  const list = (length, value) => Array.from({ length }, (_, index) => value(index) % modulus);
  const ladder = (length, unit) => list(length, (index) => times(index + 1, unit, modulus));
  const shape = (...parts) => ({ modulus, values: Uint32Array.from(parts.flat()) });
  return {
    'a ladder, then random values': shape(
      ladder(64, u),
      list(40, () => below(modulus)),
    ),
    'outliers, then a ladder': shape(
      list(9, () => below(modulus)),
      ladder(root / 16, u),
    ),
    'two ladders in turn': shape(
      list(root / 24, (i) => times((i >> 1) + 1, i % 2 ? u : v, modulus)),
    ),
    'a ladder with noise': shape(list(root / 16, (i) => times(i + 1, u, modulus) + below(3))),
    'doublings, then ones': shape(
      list(12, (i) => times(4 ** (i >> 1), i % 2 ? u : v, modulus)),
      list(100, () => u),
    ),
    'too few units for the theorem': shape(list(2 * root - 1, () => below(modulus))),
    'repeats that look like many': shape(list(3 * root, (i) => times(1 + (i % 90), u, modulus))),
  };
}

/** Cents, log-normal with median 60,000. With `credits`, a tenth are negative. */
export function ledger(length, seed, credits = false) {
  const below = generator(seed);
  const uniform = () => (below(2 ** 32) + 0.5) / 2 ** 32;
  const values = Array.from({ length }, () => {
    const normal = Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
    return Math.ceil(60_000 * Math.exp(1.5 * normal)) * (credits && below(10) === 0 ? -1 : 1);
  });
  return { values, target: sumOf(values.slice(0, 5)) };
}

export const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);

/** From 1 to `top`, which may be up to 2^53. */
export function uniformValues(length, top, seed) {
  const below = generator(seed);
  return Array.from({ length }, () => 1 + ((below(2 ** 21) * 2 ** 32 + below(2 ** 32)) % top));
}

/**
 * Families for exact totals, the first six after Martello and Toth, and Pisinger. Each maps
 * (n, seed) to { values, target, reachable }.
 */
export const totalFamilies = (() => {
  const byIndex = (n, value) => Array.from({ length: n }, (_, index) => value(index + 1));
  const yes = (values, target) => ({ values, target, reachable: true });
  const no = (values, target) => ({ values, target, reachable: false });
  const wallet = (target) => (n, seed) => {
    const values = uniformValues(n, 2e8, seed);
    return yes(values, target(values));
  };
  return {
    'P(3)': (n, seed) => yes(uniformValues(n, 1e3, seed), (n * 1e3) / 4),
    'P(6)': (n, seed) => yes(uniformValues(n, 1e6, seed), (n * 1e6) / 4),
    evenodd: (n, seed) =>
      no(
        uniformValues(n, 500, seed).map((half) => 2 * half),
        2 * Math.floor((1000 * n) / 8) + 1,
      ),
    avis: (n) =>
      no(
        byIndex(n, (j) => n * (n + 1) + j),
        n * (n + 1) * Math.floor((n - 1) / 2) + (n * (n - 1)) / 2,
      ),
    todd(n) {
      const k = BigInt(Math.floor(Math.log2(n)));
      const values = byIndex(n, (j) => 2n ** (k + BigInt(n) + 1n) + 2n ** (k + BigInt(j)) + 1n);
      return no(values, values.reduce((sum, value) => sum + value) / 2n);
    },
    somatoth(n) {
      const b = primeBelow(n / 2);
      const a = primeBelow(Math.ceil(0.7 * b));
      return no(
        byIndex(n, (j) => Math.ceil(j / 2) * (j % 2 ? a : b)),
        (a - 1) * (b - 1) - 1,
      );
    },
    'fours and a one': (n, seed) =>
      no([...uniformValues(n, 1e9, seed).map((value) => 4 * value), 1], n * 1e9 + 2),
    'half of 10^12s'(n, seed) {
      const values = uniformValues(n, 1e12, seed);
      return yes(values, Math.floor(sumOf(values) / 2));
    },
    ledger: (n, seed) => ({ ...ledger(n, seed), reachable: true }),
    'ledger with credits': (n, seed) => ({ ...ledger(n, seed, true), reachable: true }),
    'wallet, two': wallet((values) => values[3] + values.at(-2)),
    'wallet, all but one': wallet((values) => sumOf(values) - values[7]),
    'wallet, all': wallet(sumOf),
  };
})();
