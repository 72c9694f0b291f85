// Rounding alone: whatever matches a question also matches it rounded.

import { expect, test } from 'vitest';
import { roundQuestion } from '../../../../src/exact/wide/rounding.ts';
import { bigBelow, nearEdge, totalOf } from '../../../fuzz/edges.js';
import { generator, pick } from '../../../fuzz/inputs.js';
import { range } from '../../../support/common.js';
import { matchesAmong } from '../../../support/oracle.js';

const meter = { spendOps() {} };

test('a match stays one where every value loses all that it can, or nothing, over many laps', () => {
  for (let seed = 0; seed < 3000; seed++) {
    const below = generator(seed);
    const lowBits = 2n ** 50n - 1n;
    const withLowBits = (number) => pick(below, [number | lowBits, number & ~lowBits]);
    const ring = withLowBits(nearEdge(below) * 2n ** 40n);
    const modulus = pick(below, [undefined, ring, ring]);
    const [sign, lost] = [pick(below, [1n, -1n]), pick(below, [0n, lowBits])];
    const large = () => (sign * (ring / 2n - bigBelow(below, ring / 64n))) & ~lowBits;
    const values = range(100, () => large() | lost);
    const size = pick(below, [1, 2, 7, 100]);
    const target = totalOf(values.slice(0, size)) + (modulus ?? 0n) * BigInt(below(99) - 49);
    const question = { columns: { values }, low: target, high: target, modulus, maxSize: size };

    const rounded = roundQuestion(meter, question);
    const subset = { size, total: totalOf(rounded.columns.values.slice(0, size)) };
    const kept = matchesAmong([subset], { min: rounded.low, max: rounded.high }, rounded);
    expect(kept, `seed ${seed}`).toHaveLength(1);
    expect(rounded.columns.weight).toBeLessThan(2 ** 61);
  }
});
