// The links that delta implies, against the paper's figure.

import { expect, test } from 'vitest';
import { range } from '../../support/common.js';
import { checked, liveExports } from '../../support/probe.js';

checked.subsetSums([], 1);
const [{ child, nodeAt, parent }] = liveExports();

const DEPTH = 4;
/** The paper's figure, each level from left to right. */
const FIGURE = {
  0: [[1], [2, 3], [4, 5, 6, 7], range(8, (i) => 8 + i), range(16, (i) => 16 + i)],
  5: [
    [1],
    [2, 3],
    [7, 4, 5, 6],
    [14, 15, 8, 9, 10, 11, 12, 13],
    [27, 28, 29, 30, 31, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26],
  ],
};

test.each([0, 5])('the nodes are numbered as in the paper for delta %i', (delta) => {
  for (let level = 1; level <= DEPTH; level++) {
    const [above, row] = [FIGURE[delta][level - 1], FIGURE[delta][level]];
    const rotation = delta >> (DEPTH - level);
    const skew = rotation & 1;
    expect(
      above.flatMap((node) => [0, 1].map((side) => child(node, side, skew, row.length))),
    ).toEqual(row);
    expect(row.map((node) => parent(node, skew, row.length))).toEqual(
      above.flatMap((node) => [node, node]),
    );
    expect(row.map((_, position) => nodeAt(position, rotation, row.length))).toEqual(row);
  }
});
