// Inputs whose values, totals and moduli lie on either side of the sizes at which arithmetic changes.

import { anySize, pick } from './inputs.js';

const EDGE_BITS = [31, 51, 53, 61, 64];

/** A bigint from 0 to below `limit`. */
export function bigBelow(below, limit) {
  let bits = 0n;
  for (let room = 1n; room < limit << 8n; room <<= 32n) {
    bits = (bits << 32n) | BigInt(below(2 ** 32));
  }
  return bits % limit;
}

/** Just beside an edge, or a few bits from it. */
export function nearEdge(below) {
  const edge = 2n ** BigInt(pick(below, EDGE_BITS) + pick(below, [0, 0, 0, -1, 1, -4, 5, 40]));
  return edge + pick(below, [-1n, 0n, 1n, bigBelow(below, edge / 2n)]);
}

/** Values of one shape. Each of them, or else their total, is near an edge. */
export function drawValues(below, length) {
  const top = nearEdge(below) / pick(below, [1n, BigInt(length + 1)]);
  const small = () => BigInt(below(anySize(below, 12)));
  const shape = pick(below, [
    () => bigBelow(below, top),
    () => bigBelow(below, top),
    () => top - small(),
    () => (top / 8n) * BigInt(below(8)) + small(),
    () => pick(below, [top, small()]),
    () => 10n * bigBelow(below, top / 10n) + pick(below, [9n, 9n, 9n, 9n, 9n, 9n, 9n, 2n]),
  ]);
  const signOdds = pick(below, [1e9, 1e9, 5, 2]);
  return Array.from({ length }, () => shape() * (below(signOdds) ? 1n : -1n));
}

/** As callers mostly write them: numbers where those are safe. */
export const asCallerWould = (values) =>
  values.map((value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value));

export const totalOf = (values) => values.reduce((sum, value) => sum + BigInt(value), 0n);
