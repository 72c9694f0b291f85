// Structured random input. `below(n)` draws an integer in [0, n).

import { generator, times } from '../../bench/workloads.js';

export { generator };

export const pick = (below, choices) => choices[below(choices.length)];

/** A number of up to `bits` bits, each length as likely as any other. */
export const anySize = (below, bits) => 1 + below(2 ** (1 + below(bits)));

export function drawModulus(below, bits) {
  const smooth = () => {
    let product = 1;
    const limit = anySize(below, bits);
    for (let factor = 2; product * factor <= limit; factor = pick(below, [2, 2, 3, 5, 7, 17])) {
      product *= factor;
    }
    return product;
  };
  const nearPower = () => Math.max(1, 2 ** below(bits + 1) + below(5) - 2);
  return pick(below, [smooth, nearPower, () => anySize(below, bits), () => 1 + below(2 ** bits)])();
}

function drawDivisor(below, modulus) {
  const divisors = [];
  for (let divisor = 1; divisor * divisor <= modulus; divisor++) {
    if (modulus % divisor === 0) divisors.push(divisor, modulus / divisor);
  }
  return pick(below, divisors);
}

/** Any set of residues, as the bits of a BigInt: empty, sparse, dense, periodic, or long runs. */
export function drawSet(below, modulus) {
  const period = pick(below, [modulus, modulus, drawDivisor(below, modulus)]);
  const digits = new Uint8Array(period).fill(48);
  const [direction, length] = [
    pick(below, [1, below(period)]),
    pick(below, [1, anySize(below, 10)]),
  ];
  for (let runs = anySize(below, 8) - 1; runs > 0; runs--) {
    for (let left = length, at = below(period); left > 0; left--, at = (at + direction) % period) {
      digits[at] = 49;
    }
  }
  return BigInt(
    `0b${Buffer.from(digits)
      .toString()
      .repeat(modulus / period)}`,
  );
}

/** Returns a function that draws values of one shape. */
function drawShape(below, modulus) {
  const [u, v] = [below(modulus), below(modulus)];
  const side = anySize(below, 9);
  const divisor = drawDivisor(below, modulus);
  return pick(below, [
    () => below(modulus),
    () => below(side),
    () => below(2 * side) - side,
    () => u,
    () => times(1 + below(side), u, modulus),
    () => times(side + below(side), u, modulus),
    () => times(below(6), u, modulus) + times(below(6), v, modulus),
    () => divisor * below(modulus),
    () => times(1 + below(side), divisor * u, modulus),
    () => 2 ** below(31),
  ]);
}

/** Values of one shape with a few of another, in any of the forms that the package reads. */
export function drawItems(below, modulus, lengthBits = 9) {
  const [main, outlier] = [drawShape(below, modulus), drawShape(below, modulus)];
  const outlierOdds = pick(below, [2, 10, 100, 1e6]);
  const values = Array.from({ length: anySize(below, lengthBits) - 1 }, () =>
    below(outlierOdds) ? main() : outlier(),
  );
  if (below(4) === 0) values.sort((a, b) => a - b);
  const counts = values.map(() => (below(values.length) < 3 ? anySize(below, 8) : below(3)));
  return pick(below, [
    () => values,
    () => values.map((value) => BigInt(value) - BigInt(modulus) * 2n ** 70n),
    () => Uint32Array.from(values),
    () => new Set(values),
    () => ({ values, counts }),
    () => new Map(values.map((value, index) => [value, counts[index]])),
  ])();
}
