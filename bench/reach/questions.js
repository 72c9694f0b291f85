// Seeded questions about one target: every family of items, crossed with lengths, widths, functions
// and criteria. A question is fixed by its seed alone, so any build on any thread can draw it.

import { asCallerWould, bigBelow, totalOf } from '../../test/fuzz/edges.js';
import { anySize, generator, pick } from '../../test/fuzz/inputs.js';
import { range } from '../../test/support/common.js';

const LENGTHS = [6, 12, 20, 30, 36, 44, 60, 60, 120, 200, 1000, 20_000];
const WIDTHS = [10, 14, 20, 26, 32, 40, 50, 58, 64, 80, 100, 128];

const ofBits = (below, bits) => 1n + bigBelow(below, 2n ** BigInt(bits));
const upToBits = (below, bits) => ofBits(below, 1 + below(bits));
const eitherSign = (below, value) => (below(2) ? value : -value);

function drawCounts(below, values, most = pick(below, [2, 3, 7, 15, 100, 1e6])) {
  const alike = below(2) === 0;
  return values.map(() => (alike ? most : 1 + below(most)));
}

/** Each gives values, and perhaps their counts and the copies of each that make the target. */
const FAMILIES = {
  uniform: (below, length, bits) => [range(length, () => ofBits(below, bits))],
  signed: (below, length, bits) => [range(length, () => eitherSign(below, ofBits(below, bits)))],
  spread(below, length, bits) {
    const sign = pick(below, [(value) => value, (value) => eitherSign(below, value)]);
    return [range(length, () => sign(upToBits(below, bits)))];
  },
  powers(below, length, bits) {
    const base = pick(below, [2, 3, 10]);
    const exponents = Math.ceil(bits / Math.log2(base));
    const power = (index) => BigInt(base) ** BigInt((index >> 1) % exponents);
    return [range(length, (index) => (index % 2 ? -power(index) : power(index)))];
  },
  progression(below, length, bits) {
    const [first, step] = [ofBits(below, bits), pick(below, [ofBits, upToBits])(below, bits)];
    return [range(length, (index) => first + BigInt(index) * step)];
  },
  'few kinds'(below, _, bits, mostCopies) {
    const draw = pick(below, [ofBits, upToBits]);
    const signed = below(4) === 0;
    const values = range(1 + below(6), () => draw(below, bits) * (signed && below(2) ? -1n : 1n));
    const most = mostCopies ?? 10 ** pick(below, [1, 2, 3, 5, 6, 9, 12]);
    return [values, drawCounts(below, values, most)];
  },
  repeats(below, length, bits) {
    const kinds = range(1 + below(5), () => ofBits(below, bits));
    return [range(length, () => pick(below, kinds))];
  },
};

/** Around the most items that meeting in the middle takes, since that is the method which uneven sums could slow. */
const CLUSTERED_LENGTHS = [20, 36, 40, 44, 48, 52, 56, 58, 60, 64, 120, 1000];

/** Its sums lie in tight clusters: the items have two widths, or are round numbers with a little added. */
function clustered(below, length, bits) {
  const lowBits = 1 + below(bits >> 1);
  const wideOnes = 1 + below(Math.min(length, 40));
  const step = ofBits(below, bits - below(bits >> 2));
  const ofWidth = (isWide) => ofBits(below, isWide ? bits : lowBits);
  const draw = pick(below, [
    (index) => ofWidth(index < wideOnes),
    (index) => ofWidth(index >= length - wideOnes),
    () => ofWidth(below(length) < wideOnes),
    () => step * upToBits(below, bits >> 3) + ofWidth(false),
  ]);
  const sign = below(4) ? (value) => value : (value) => eitherSign(below, value);
  return [range(length, (index) => sign(draw(index)))];
}

/**
 * With their copies, its values add up to a few bits more than the module's words take. Small values
 * may come beside them.
 */
function pastWords(below, length, bits) {
  const most = pick(below, [1, 3, 10, 100, 1000, 2 ** 16, 2 ** 16 + 1]);
  const largeBits = Math.round(63 - Math.log2(length * most)) + below(5);
  const large = range(length, () => ofBits(below, largeBits));
  const small = range(pick(below, [0, 60, 100, 300]), () => ofBits(below, bits));
  const sign = below(2) ? (value) => value : (value) => eitherSign(below, value);
  const counts = [...drawCounts(below, large, most), ...drawCounts(below, small, 1 + below(3))];
  return [[...large, ...small].map(sign), counts];
}

/** Its subset differs by one or two bundles of copies from that of the least or the greatest total. */
function nearAnEnd(below, length, bits) {
  const [values] = FAMILIES.signed(below, length, bits);
  const counts = drawCounts(below, values, pick(below, [1, 1, 3, 20, 1000]));
  const isTop = below(2) === 0;
  const taken = values.map((value, index) => (value > 0n === isTop ? counts[index] : 0));
  for (const index of new Set(range(2, () => below(length)))) {
    const bundle = Math.min(2 ** below(4), counts[index]);
    taken[index] += taken[index] ? -bundle : bundle;
  }
  return [values, counts, taken];
}

/** Each aims at an edge of one method, with lengths and widths of its own. It is drawn only by name. */
const AIMED_FAMILIES = {
  clustered: { draw: clustered, lengths: CLUSTERED_LENGTHS, widths: WIDTHS.slice(5) },
  'past 2^61': { draw: pastWords, lengths: [4, 8, 16, 30, 60, 200], widths: [20, 30, 40, 48] },
  'near an end': { draw: nearAnEnd, lengths: LENGTHS.slice(5), widths: WIDTHS.slice(7) },
};
export const AIMED = Object.keys(AIMED_FAMILIES);

/** How many questions the benchmark draws, and with which changes. */
const BATCHES = [
  [3000, {}],
  [600, { withCopies: true }],
  [300, { aimed: 'clustered' }],
  [200, { aimed: 'past 2^61' }],
  [100, { aimed: 'near an end' }],
];
/** The changes for each of those questions, in order. */
export const ALL_CHANGES = BATCHES.flatMap(([count, changes]) => Array(count).fill(changes));

export const ANY_SUBSET = ['findExactSubset', 'findSubset', 'hasSubset'];
const FUNCTIONS = [
  'findExactSubset',
  'findExactSubset',
  'findSubset',
  'hasSubset',
  'findSmallestSubset',
  'findSmallestSubset',
  'findClosestSubset',
  'findClosestSubset',
  'allSubsets',
  'countSubsets',
  'countSubsetsByTotal',
];

/** Copies of each entry: of about half of them, of a few, or of all but a few. */
function drawSubset(below, counts) {
  const few = () => counts.map((count) => (below(counts.length) < 3 ? anyPart(count) : 0));
  const anyPart = (count) => Math.min(count, anySize(below, pick(below, [3, 3, 40])));
  return pick(below, [
    () => counts.map((count) => below(count + 1)),
    few,
    few,
    () => few().map((copies, index) => counts[index] - copies),
  ])();
}

function drawModulus(below, bits) {
  const top = 2n ** BigInt(pick(below, [bits, bits, bits + 6, pick(below, WIDTHS)]));
  return pick(below, [top, top - 1n, top / 2n + bigBelow(below, top / 2n)]);
}

/** `size` is that of the subset from which the target was made. */
function drawSizes(below, size) {
  return pick(below, [
    {},
    {},
    {},
    {},
    { maxSize: 1 + below(6) },
    { maxSize: size + below(3) },
    { minSize: pick(below, [1, 2, size]) },
    { minSize: size, maxSize: size },
  ]);
}

function drawRange(below, total, bits, isModular) {
  const near = { min: total, max: total + upToBits(below, bits) };
  return pick(below, [
    total,
    total,
    total,
    near,
    ...(isModular ? [] : [{ min: total }, { max: total }]),
  ]);
}

/**
 * The question `library[name](items, target, options)`. Any modulus is among the options. `changes` may
 * give a `length` and `mostCopies` in place of those that are drawn, and an `effort`. With `withCopies`,
 * the entries of every family have several copies. `aimed` names one of `AIMED` as the family.
 */
export function drawQuestion(seed, changes = {}) {
  const below = generator(Math.imul(seed, 0x2545f491));
  const { mostCopies, effort, withCopies, aimed } = changes;
  const family = pick(below, aimed ? [aimed] : Object.keys(FAMILIES));
  const {
    draw = FAMILIES[family],
    lengths = LENGTHS,
    widths = WIDTHS,
  } = AIMED_FAMILIES[family] ?? {};
  const [name, bits] = [pick(below, FUNCTIONS), pick(below, widths)];
  const length = changes.length ?? pick(below, lengths);
  const [values, ownCounts, ownTaken] = draw(below, length, bits, mostCopies);
  const counts = ownCounts ?? (withCopies ? drawCounts(below, values) : undefined);
  const taken = ownTaken ?? drawSubset(below, counts ?? values.map(() => 1));
  const planted = totalOf(values.map((value, index) => value * BigInt(taken[index])));
  let target = planted + pick(below, [0n, 0n, 0n, 1n, upToBits(below, bits)]);

  const isAny = ANY_SUBSET.includes(name);
  const size = Math.min(Number(totalOf(taken)), 2 ** 53 - 3);
  const options = isAny ? { nonEmpty: below(5) === 0 } : drawSizes(below, size);
  if (options.nonEmpty) target = 0n;
  if (isAny ? name !== 'findExactSubset' : below(4) === 0) {
    options.modulus = drawModulus(below, bits);
  }
  if (name === 'findClosestSubset') options.side = pick(below, ['below', 'above', 'either']);
  else if (name === 'countSubsetsByTotal') {
    target = { min: target, max: target + upToBits(below, 8) };
  } else if (!isAny) target = drawRange(below, target, bits, 'modulus' in options);
  if (name.startsWith('count') && below(4) === 0) options.countModulus = 1_000_000_007;
  if (below(20) === 0) options.maxMemory = 48 * 2 ** 20;
  if (effort) options.effort = effort;

  const items = counts ? { values: asCallerWould(values), counts } : asCallerWould(values);
  return { seed, family, bits, length: values.length, name, items, target, options };
}

export function describeQuestion({ seed, name, family, length, bits, options }) {
  const given = Object.keys(options).filter((key) => options[key]);
  return [`seed ${seed}: ${name}`, family, `${length} of ${bits} bits`, ...given].join(', ');
}
