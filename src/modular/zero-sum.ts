// A zero sum: feeds the first 2n - 1 integers to the module, and reads which it has taken.

import { openMultiset } from '../input/multiset.js';
import type { Controls } from '../input/options.js';
import type { Subset } from '../types.js';
import { feedEntries } from './feed.js';
import { modular } from './module.js';

/** More bytes than a call takes for each entry, and beside those and a byte for each residue. */
const ENTRY_BYTES = 128;
const FIRST_BYTES = 2 ** 22;

/** Reads records of a value and the copies taken, one for each entry. */
function readTaken(records: Uint32Array): Subset {
  let length = 0;
  for (let at = 1; at < records.length; at += 2) length += Math.min(records[at], 1);
  const indices = new Array<number>(length);
  const counts = new Array<number>(length);
  for (let entry = 0, next = 0; next < length; entry++) {
    indices[next] = entry;
    counts[next] = records[2 * entry + 1];
    next += Math.min(counts[next], 1);
  }
  return { indices, counts };
}

export function solveZeroSum(items: unknown, n: number, controls: Controls): Subset {
  const needed = 2 * n - 1;
  const entries = openMultiset(items);
  return modular.lend(
    controls,
    (instance) => {
      const { exports } = instance;
      instance.mostBytes =
        FIRST_BYTES + Math.min(needed, entries.expected || needed) * ENTRY_BYTES + n;
      exports.beginZeroSum(n, entries.expected);
      if (
        !feedEntries(instance, entries, {
          modulus: n,
          mostCopies: needed,
          consume: exports.feedZeroSum,
        })
      ) {
        const got = needed - (exports.missingForZeroSum() >>> 0);
        throw new RangeError(`items must hold at least 2n - 1 = ${needed} integers, got ${got}`);
      }
      return readTaken(instance.viewList(exports.finishZeroSum(), 2));
    },
    NaN,
  );
}
