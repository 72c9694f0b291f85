// Reads `allSubsets` a page at a time. The cursor holds all that a search needs to go on, so any worker can
// read the next page. The one that read the last page is quicker, as it may still have the search's tables.

import { Goal } from '../../../assembly/support/contract.js';
import { everyMatch, type Bookmark } from '../../exact/all-subsets.js';
import { readRequest } from '../../exact/arguments.js';
import type { Criteria, Match, Multiset, Target } from '../../types.js';
import type { Cursor, Page } from '../protocol.js';

const MOST_PAUSED = 16;

interface Search {
  matches: Generator<Match, void>;
  /** `matches` keeps it up to date. */
  bookmark: Bookmark;
  matchesRead: number;
}

/** By their numbers, the longest unused first. Nobody says when a reader has left, so they are held weakly. */
let pausedSearches: WeakRef<Map<number, Search>> | undefined;

function paused(): Map<number, Search> {
  let searches = pausedSearches?.deref();
  if (!searches) pausedSearches = new WeakRef((searches = new Map<number, Search>()));
  return searches;
}

function resume({ search: number, matchesRead }: Cursor): Search | undefined {
  const search = paused().get(number);
  paused().delete(number);
  if (search?.matchesRead === matchesRead) return search;
  // Another worker has read on since.
  search?.matches.return();
  return undefined;
}

function pause(number: number, search: Search): void {
  const searches = paused().set(number, search);
  if (searches.size <= MOST_PAUSED) return;
  const [[oldest, { matches }]] = searches;
  searches.delete(oldest);
  matches.return();
}

function begin(items: Multiset, target: Target, criteria: Criteria, cursor: Cursor): Search {
  const { question, controls } = readRequest(Goal.All, items, target, criteria);
  const { matchesRead, bookmark = { work: 0 } } = cursor;
  return { matches: everyMatch(question, controls, bookmark), bookmark, matchesRead };
}

/** The matches that the search finds at one go, which is as far as the plain iterator reads ahead. */
export function readPage(
  items: Multiset,
  target: Target,
  criteria: Criteria,
  cursor: Cursor,
): Page<Match[]> {
  const search = resume(cursor) ?? begin(items, target, criteria, cursor);
  const { bookmark } = search;
  const matches: Match[] = [];
  try {
    do {
      const { done, value } = search.matches.next();
      if (done) return { matches };
      matches.push(value);
    } while (bookmark.unread! > 0 || bookmark.isOver);
  } catch (error) {
    return { matches, error: error as Error };
  }
  search.matchesRead += matches.length;
  pause(cursor.search, search);
  return { matches, next: { search: cursor.search, matchesRead: search.matchesRead, bookmark } };
}
