// A modulus above 2^31 that shares a divisor with every value is left to the modular engine.

import { findSubset } from 'modular-subset-sum';
import { expect, test } from 'vitest';
import { generator } from '../../../../bench/workloads.js';
import { range } from '../../../support/common.js';
import { checkSubset } from '../../../support/oracle.js';
import { allowing, checked, memoryBytes } from '../../../support/probe.js';

test('a progression is answered at an effort that is far too little for a table', () => {
  const modulus = 2 ** 32 - 1;
  const values = range(120, (index) => (3_357_577_896 + index * 191_228_874) % modulus);
  const target = 1_746_843_728_790;
  const subset = findSubset(values, modulus, target, { effort: 0.2 });
  expect(checkSubset(values, subset, target, modulus)).toBeGreaterThan(0);
});

// The search for the closest total asks about ranges, whose ends fall on both sides of each multiple.
test.each(['below', 'above'])('the closest total %s is right next to every multiple', (side) => {
  const [unit, ring] = [2 ** 30 + 3, 61];
  // They span more than two laps of the ring, so reducing never drops the modulus.
  const small = [27, -29, 25, -22, 30, -19];
  const modulus = unit * ring;
  const residueOf = (total) => ((total % modulus) + modulus) % modulus;
  const values = small.map((value) => value * unit);
  const totals = values.reduce((sums, value) => sums.flatMap((sum) => [sum, sum + value]), [0]);
  const targets = range(ring).flatMap((step) => [-1, 0, 1].map((miss) => step * unit + miss));
  for (const target of targets) {
    const distanceOf = (total) => residueOf(side === 'below' ? target - total : total - target);
    const match = allowing([], () => checked.findClosestSubset(values, target, { modulus, side }));
    expect(distanceOf(match.total)).toBe(Math.min(...totals.map(distanceOf)));
  }
});

test('a divided modulus near 2^31 does not have the engine fill bitsets of that length', () => {
  const [below, unit, ring] = [generator(1), 16, 2 ** 30 + 3];
  const values = range(70, (index) => (index < 2 ? below(ring) : 64 * below(2 ** 24)) * unit);
  const [target, modulus] = [below(ring) * unit, ring * unit];
  const before = memoryBytes();
  checkSubset(values, checked.findSubset(values, modulus, target), target, modulus);
  expect(memoryBytes() - before).toBeLessThan(100 * 2 ** 20);
});
