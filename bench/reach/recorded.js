// Questions that release 942a14e answers quickly, each of a kind that a change of method can lose. A case
// is { name, call, check }: `call` takes a build, and `check` throws if its result is wrong.

import assert from 'node:assert/strict';
import { totalOf } from '../../test/fuzz/edges.js';
import { range } from '../../test/support/common.js';
import { asListed, checkSubset } from '../../test/support/oracle.js';
import { random64 } from '../hard.js';
import { uniformValues } from '../problems.js';

export const copies = (values, count) => new Map(values.map((value) => [value, count]));

const bothSigns = (base, length) =>
  range(length, (exponent) => base ** BigInt(exponent)).flatMap((power) => [power, -power]);

function exact(name, items, target, options) {
  return {
    name,
    call: (library) => library.findExactSubset(items, target, options),
    check: (subset) => assert.ok(checkSubset(items, subset, target) > 0),
  };
}

function none(name, items, target) {
  return {
    name,
    call: (library) => library.findExactSubset(items, target),
    check: (subset) => assert.equal(subset, null),
  };
}

/** The best total is `total`, or under a modulus congruent to it. */
function closest(name, items, target, criteria, total) {
  return {
    name,
    call: (library) => library.findClosestSubset(items, target, criteria),
    check: (match) => checkSubset(items, match, total, criteria.modulus),
  };
}

function fewKinds() {
  const six = copies([96, 104267, 13, 452738778, 6471200119, 16107946349], 1e12);
  const three = copies([28, 2660391888, 1015], 1e6);
  const two = copies([740000001, 210000011], 1e5);
  const [large, small] = [2n ** 70n + 1n, 2n ** 50n + 3n];
  const wide = { values: [large, small], counts: [3, 1e6] };
  return [
    exact('six kinds, 10^12 copies each', six, 10096292796391947960n),
    {
      name: 'a zero sum of three kinds, modulo 2^36',
      call: (library) => library.findSubset(three, 2 ** 36, 0, { nonEmpty: true }),
      check: (subset) => assert.ok(checkSubset(three, subset, 0, 2 ** 36) > 0),
    },
    closest('closest, two kinds, maxSize 10^5', two, 4e13, { maxSize: 1e5 }, 40000000054547),
    {
      name: 'every match of two kinds beyond 2^64',
      call: (library) => [...library.allSubsets(wide, large + 5n * small)],
      check: (matches) =>
        assert.deepEqual(
          matches.map(asListed).map(({ key }) => key),
          ['0x1 1x5 '],
        ),
    },
  ];
}

function regular() {
  const [first, step] = [2715911381805320n, 3357918195775273n];
  const progression = range(200, (index) => first + BigInt(index) * step);
  // Every total of these ends in 0, 1 or 9.
  const tens = bothSigns(10n, 25);
  const ofTens = -1000098900001000010000000n;
  const some = totalOf(progression.slice(40, 47));
  const modulus = 2n ** 64n;
  return [
    exact('3^i and -3^i', bothSigns(3n, 60), 10n ** 27n + 12345n),
    exact('a progression of 200', progression, 60375261165809116188n),
    closest('closest, 10^i and -10^i', tens, ofTens + 3n, {}, ofTens + 1n),
    closest('closest, a progression under a modulus', progression, some, { modulus }, some),
  ];
}

/** Reads 20,000 matches in all. `open` gives the function that reads the next one. */
function reading(name, open) {
  const items = uniformValues(40, 1e5, 1);
  const target = Number(totalOf(items) / 2n);
  return {
    name,
    call: (library) =>
      range(
        20_000,
        open(library, () => library.allSubsets(items, target)),
      ),
    check: (matches) => matches.forEach((match) => checkSubset(items, match, target)),
  };
}

function iterators() {
  return [
    reading('20,000 matches, from two iterators in turn', (_, begin) => {
      const both = [begin(), begin()];
      return (index) => both[index % 2].next().value;
    }),
    reading('20,000 matches, with a small call between', (library, begin) => {
      const matches = begin();
      return () => library.findExactSubset([3, 5, 9], 8) && matches.next().value;
    }),
  ];
}

/** Eight questions, since the time of one depends on where its only match happens to lie. */
function fortyInRing() {
  const modulus = 2 ** 53 - 1;
  const questions = range(8, (index) => {
    const items = uniformValues(40, 2 ** 52, index + 1);
    return [items, totalOf(items.filter((_, position) => position % 2))];
  });
  return {
    name: '40 items modulo 2^53 - 1, eight times',
    call: (library) => questions.map(([items, total]) => library.findSubset(items, modulus, total)),
    check: (subsets) =>
      questions.forEach(([items, total], at) => checkSubset(items, subsets[at], total, modulus)),
  };
}

function plain() {
  const signed = uniformValues(20_000, 1e15, 2).map((value, index) => (index % 2 ? value : -value));
  const few = random64(44, 3).map((value) => value >> 6n);
  const many = uniformValues(1e5, 1e6, 5);
  const even = many.map((value) => 2 * value);
  return [
    exact('a zero sum of 20,000 large items', signed, 0, { nonEmpty: true }),
    none('a "no" on 44 items of 58 bits', few, totalOf(few) / 2n),
    fortyInRing(),
    exact('half the total of 100,000 items', many, Number(totalOf(many) / 2n)),
    none('an odd target from 100,000 even items', even, Number(totalOf(many) | 1n)),
  ];
}

export const recordedCases = () => [fewKinds, regular, iterators, plain].flatMap((kind) => kind());
