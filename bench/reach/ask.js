// Puts a question to a build, checks the subsets that come back, and keeps of the answer what every
// right one has in common.

import assert from 'node:assert/strict';
import { asListed, checkSubset, matchesAmong } from '../../test/support/oracle.js';

/** Matches that are read of `allSubsets`. */
const MATCHES_READ = 10;

/** How many results a caller waits for, each with a budget of its own. */
export const mostWaits = ({ name }) => (name === 'allSubsets' ? MATCHES_READ : 1);

function firstMatches(iterator, onRead) {
  const matches = [];
  for (const match of iterator) {
    onRead?.();
    if (matches.push(match) === MATCHES_READ) break;
  }
  return matches;
}

/** Makes the call, and reads its result. `onRead` is called at each match of an iterator. */
export function call(library, { name, items, target, options }, onProgress, onRead) {
  if (name === 'findSubset' || name === 'hasSubset') {
    const { modulus, ...others } = options;
    return library[name](items, modulus, target, { ...others, onProgress });
  }
  const result = library[name](items, target, { ...options, onProgress });
  return name === 'allSubsets' ? firstMatches(result, onRead) : result;
}

/** Returns its size. */
function checkMatch({ items, options }, match, target) {
  const size = checkSubset(items, match, match.total);
  assert.equal(matchesAmong([asListed(match)], target, options).length, 1, 'it is no match');
  return size;
}

/** Throws if a subset is no match. Two right results give the same text. */
export function digest(question, result) {
  const { name, items, target, options } = question;
  const { modulus, nonEmpty } = options;
  if (result === null) return 'null';
  switch (name) {
    case 'findExactSubset':
    case 'findSubset':
      assert.ok(checkSubset(items, result, target, modulus) >= Number(nonEmpty), 'it is empty');
      return 'a subset';
    case 'findSmallestSubset':
      return `size ${checkMatch(question, result, target)}`;
    case 'findClosestSubset': {
      checkMatch(question, result, result.total);
      const total = BigInt(result.total);
      return `total ${modulus ? ((total % modulus) + modulus) % modulus : total}`;
    }
    case 'allSubsets':
      assert.equal(new Set(result.map((match) => asListed(match).key)).size, result.length);
      return `sizes ${result.map((match) => checkMatch(question, match, target))}`;
    default:
      return String(result);
  }
}
