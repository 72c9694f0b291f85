// `ShiftTree` against plain arrays, in every variant.

import fc from 'fast-check';
import { ShiftTree } from 'modular-subset-sum';
import { describe, expect, test } from 'vitest';
import { range, seeded, VARIANTS } from '../../support/common.js';

const rotated = (letters, offset) =>
  letters.map((_, index) => letters.at((index - (offset % letters.length)) % letters.length));

describe.each(VARIANTS)('%s', (variant) => {
  const plant = (letters) => new ShiftTree(letters, { variant });

  test('three trees follow plain arrays through random operations', () => {
    const letter = fc.constantFrom(0, 0, 0, 1, 2 ** 31, 2 ** 32 - 1);
    const operation = fc.record({
      shift: fc.boolean(),
      tree: fc.nat(2),
      other: fc.nat(2),
      number: fc.maxSafeInteger(),
      letter,
      ends: fc.tuple(fc.nat(), fc.nat()),
    });
    const property = fc.property(
      fc.nat(7),
      fc.array(operation, { maxLength: 80, size: 'max' }),
      (depth, operations) => {
        const length = 2 ** depth;
        const arrays = range(3, () => range(length, (index) => index % 2));
        const trees = arrays.map(plant);
        for (const { shift, tree, other, number, letter, ends } of operations) {
          const index = Math.abs(number) % length;
          if (shift) {
            trees[tree].shift(number);
            arrays[tree] = rotated(arrays[tree], number);
          } else {
            trees[tree].set(index, (arrays[tree][index] = letter));
          }
          const [start, end] = ends.map((end) => end % (length + 1)).sort((a, b) => a - b);
          const different = range(length).filter((at) => arrays[tree][at] !== arrays[other][at]);
          expect([...trees[tree].diff(trees[other], start, end)]).toEqual(
            different.filter((at) => at >= start && at < end),
          );
          expect([...trees[tree].diff(trees[other])]).toEqual(different);
          expect(trees[tree].get(index)).toBe(arrays[tree][index]);
        }
        expect(trees.map((tree) => [...tree.toArray()])).toEqual(arrays);
        for (const tree of trees) tree.dispose();
      },
    );
    fc.assert(property, seeded(150));
  });

  test('Thue–Morse strings, which collide under hashing modulo 2^64, differ everywhere', () => {
    const word = range(2 ** 14, (index) => index.toString(2).replaceAll('0', '').length % 2);
    const [a, b] = [plant(word), plant(word.map((bit) => 1 - bit))];
    expect(a.diff(b)).toHaveLength(2 ** 14);
    b.shift(2 ** 13);
    expect(a.diff(b)).toHaveLength(0);
  });

  test('allShifts takes every rotation in bit-reversal order, and comes back', () => {
    const letters = range(8, (index) => 10 + index);
    const tree = plant(rotated(letters, -3));
    tree.shift(3);
    const offsets = [];
    for (const offset of tree.allShifts()) {
      offsets.push(offset);
      expect([...tree.toArray()]).toEqual(rotated(letters, offset));
    }
    expect(offsets).toEqual([0, 4, 2, 6, 1, 5, 3, 7]);
    expect([...tree.toArray()]).toEqual(letters);
    expect([...plant([5]).allShifts()]).toEqual([0]);
  });
});

test('a string gives its UTF-16 code units', () => {
  expect([...new ShiftTree('a😀é').toArray()]).toEqual([97, 0xd83d, 0xde00, 0xe9]);
});

test('a disposed tree says so, and its memory goes to others', () => {
  const [tree, other] = [new ShiftTree('abcd'), new ShiftTree('abcd')];
  const shifts = tree.allShifts();
  shifts.next();
  tree[Symbol.dispose]();
  tree.dispose();
  const successor = new ShiftTree('abxd');
  const uses = [
    () => tree.get(0),
    () => tree.set(0, 1),
    () => tree.shift(0),
    () => tree.diff(other),
    () => tree.toArray(),
    () => tree.allShifts(),
    () => shifts.next(),
  ];
  for (const use of uses) expect(use).toThrow(new RangeError('this ShiftTree has been disposed'));
  expect(() => other.diff(tree)).toThrow(new RangeError('other has been disposed'));
  expect([...other.diff(successor)]).toEqual([2]);
});

const tree = new ShiftTree('abcd');
test.each([
  [
    () => new ShiftTree('abc'),
    new RangeError('letters.length must be a power of two from 1 to 2^24 (16777216), got 3'),
  ],
  [
    () => new ShiftTree([]),
    new RangeError('letters.length must be a power of two from 1 to 2^24 (16777216), got 0'),
  ],
  [
    () => new ShiftTree({ length: 2 ** 25 }),
    new RangeError('letters.length must be a power of two from 1 to 2^24 (16777216), got 33554432'),
  ],
  [() => new ShiftTree(4), new TypeError('letters must be a string or an array, got 4')],
  [
    () => new ShiftTree([1, 2 ** 32]),
    new RangeError('letters[1] must be from 0 to 4294967295, got 4294967296'),
  ],
  [() => new ShiftTree([1, 'b']), new TypeError('letters[1] must be a number, got "b"')],
  [
    () => new ShiftTree('ab', { variant: 'auto' }),
    new RangeError(
      `options.variant must be one of 'deterministic', 'hashed', 'las-vegas', got "auto"`,
    ),
  ],
  [() => tree.get(4), new RangeError('index must be from 0 to 3, got 4')],
  [() => tree.set(0, -1), new RangeError('letter must be from 0 to 4294967295, got -1')],
  [() => tree.shift(0.5), new RangeError('offset must be a safe integer, got 0.5')],
  [() => tree.diff('abcd'), new TypeError('other must be a ShiftTree, got "abcd"')],
  [() => tree.diff(tree, 3, 2), new RangeError('end must be from 3 to 4, got 2')],
  [
    () => tree.diff(new ShiftTree('ab')),
    new RangeError('other.length must be 4, as for this tree, got 2'),
  ],
  [
    () => tree.diff(new ShiftTree('abcd', { variant: 'hashed' })),
    new RangeError(`the variant of other must be 'deterministic', as for this tree, got "hashed"`),
  ],
])('refuses %s', (call, error) => {
  expect(call).toThrow(error);
});
