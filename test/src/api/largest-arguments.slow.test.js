// The longest lists and trees that the package takes.

import { ShiftTree, subsetSums } from 'modular-subset-sum';
import { expect, test } from 'vitest';
import { range, VARIANTS } from '../../support/common.js';

test('2^27 entries are taken', () => {
  expect(subsetSums(new Uint8Array(2 ** 27).fill(2), 1e6).size).toBe(5e5);
});

test('an endless iterator is refused, and closed', () => {
  let taken = 0;
  let closed = false;
  const step = { value: 1, done: false };
  const endless = {
    [Symbol.iterator]: () => endless,
    next: () => (taken++, step),
    return: () => ((closed = true), {}),
  };
  expect(() => subsetSums(endless, 7)).toThrow(
    new RangeError('items must have at most 2^27 (134217728) entries, got more'),
  );
  expect([taken, closed]).toEqual([2 ** 27 + 1, true]);
});

test.each(VARIANTS)('a %s tree of 2^24 letters', (variant) => {
  const [a, b] = range(2, () => new ShiftTree(new Uint8Array(2 ** 24), { variant }));
  a.set(2 ** 24 - 1, 7);
  a.shift(2 ** 20);
  expect([...a.diff(b)]).toEqual([2 ** 20 - 1]);
  a.dispose();
  b.dispose();
});

test('long trees of every size can come and go beside a short one', () => {
  const short = new ShiftTree('abcd', { variant: 'las-vegas' });
  for (const variant of VARIANTS) {
    for (const bits of [22, 23, 24]) {
      new ShiftTree(new Uint8Array(2 ** bits), { variant }).dispose();
    }
  }
  expect([...short.diff(new ShiftTree('abxd', { variant: 'las-vegas' }))]).toEqual([2]);
});
