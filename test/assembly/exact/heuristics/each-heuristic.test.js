// Each method for an exact total alone, and each hand-over, against the oracle.

import { expect, test } from 'vitest';
import { generator } from '../../../../bench/workloads.js';
import { anySize, pick } from '../../../fuzz/inputs.js';
import { checkTotal, drawTotal } from '../../../fuzz/totals.js';
import { range } from '../../../support/common.js';
import { sumWords, wordsHold } from '../../../support/oracle.js';

const RULING_OUT = ['sizeGaps', 'missingResidue', 'unlimitedCopies'];
const FINDING = ['differencing', 'oneOrTwo', 'slidingWindow', 'backtracking'];

/** Each is at the edge of one of the proofs, with targets on both sides of it. */
const cases = range(360, (seed) => {
  const below = generator(seed);
  const [a, b, length] = [20 + below(60), 20 + below(60), 70 + below(30)];
  const modulus = pick(below, [4, 15, 77, 20_011]);
  const values = [
    () => range(length, () => 1500 + below(anySize(below, 6))),
    () => range(length, (i) => modulus * (1 + below(3)) + (i < 2 ? 1 + below(3) : 0)),
    () => range(length, () => pick(below, [a, b]) * (1 + below(3))),
  ][seed % 3]();
  const some = values
    .slice(0, 2 + below(pick(below, [2, 12, 25])))
    .reduce((sum, value) => sum + value);
  const target = some + pick(below, [0, 0, 1, 2, -1, below(700)]);
  const ring = values.reduce((sum, value) => sum + value, 1);
  return {
    values,
    target,
    nonEmpty: false,
    reachable: wordsHold(sumWords(values, ring), target, ring),
  };
});

function outcomes(methods) {
  const answers = cases.map((each) => checkTotal(each, methods));
  return {
    no: answers.filter((answer) => answer === null).length,
    yes: answers.filter(Boolean).length,
  };
}

const without = outcomes([]);

test.each(RULING_OUT)('%s alone proves some, and only what is true', (method) => {
  expect(outcomes([method]).no).toBeGreaterThan(without.no + 5);
});

test.each(FINDING)('%s alone finds some', (method) => {
  expect(outcomes([method]).yes).toBeGreaterThan(without.yes + 5);
});

test('the bitset alone answers all', () => {
  const { no, yes } = outcomes(['bitTable']);
  expect(no + yes).toBe(cases.length);
});

const ALL = [...RULING_OUT, ...FINDING, 'twoLists', 'meetInMiddle', 'bitTable'];
test.each(ALL.flatMap((first, at) => ALL.slice(at).map((second) => [first, second])))(
  '%s with %s, on fewer items',
  (...methods) => {
    const answers = range(150, (seed) => checkTotal(drawTotal(generator(seed)), methods));
    const complete = ['backtracking', 'meetInMiddle', 'bitTable'].some((method) =>
      methods.includes(method),
    );
    expect(answers.filter((answer) => answer !== undefined).length).toBeGreaterThan(
      complete ? 140 : 90,
    );
  },
);
