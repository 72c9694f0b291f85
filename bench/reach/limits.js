// What docs/limits.md says of the time of a call, in milliseconds.

import { totalOf } from '../../test/fuzz/edges.js';
import { ANY_SUBSET } from './questions.js';

/** "About ten seconds" may be half as much again, and a small budget still has to read the items. */
export const longestCall = ({ options: { effort = 1 }, length }) =>
  Math.max(15_000 * effort, length / 100);

export const longestGap = ({ length }) => (length < 1e6 ? 200 : 1000);

/** Whether the page promises an answer, however long that takes. */
export function isPromised({ name, items, target, options }) {
  const { modulus, minSize = 0, maxSize = Infinity, effort = 1 } = options;
  const { values, counts = values.map(() => 1) } = Array.isArray(items) ? { values: items } : items;
  const isAny = ANY_SUBSET.includes(name);
  if (isAny && modulus <= 2 ** 31) return true;
  if (effort < 1 || name === 'allSubsets') return false;

  const digits = counts.reduce((sum, count) => sum + count.toString(2).length, 0);
  if (digits <= (isAny ? 56 : 48) && name !== 'countSubsetsByTotal') return true;

  const totals = values.map((value, index) => BigInt(value) * BigInt(counts[index]));
  const lowest = totalOf(totals.filter((total) => total < 0n));
  const highest = totalOf(totals.filter((total) => total > 0n));
  const { min = lowest, max = highest } =
    typeof target === 'object' ? target : { min: target, max: target };
  const columns = Number(modulus ?? Math.min(Number(max - lowest), Number(highest - min)));
  const rows = 1 + (maxSize < Infinity ? maxSize : minSize);
  const isCount = name.startsWith('count');
  const steps = (isCount && columns * rows <= 1e8 ? values.length : digits) * columns * rows;
  return steps <= 1e9 || (isAny && columns <= 2 ** 31);
}
