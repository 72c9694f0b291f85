// From a request and its input to the text of the answer, and whether there is a match.

import type { Match } from '../index.js';
import type { Input } from '../reader/index.js';
import type { Request } from './arguments.js';
import { allText, countText, matchText, sumsText, type Style } from './output.js';
import { Search } from './search.js';
import { findSums } from './sums.js';
import { hintText } from './terminal.js';

export interface Host {
  print(text: Iterable<string>): Promise<void>;
  note(text: string): void;
  /** Throws once the time is up. */
  onProgress: (fraction: number) => void;
}

function* inTime(text: Iterable<string>, host: Host): Generator<string> {
  for (const piece of text) {
    host.onProgress(1);
    yield piece;
  }
}

/** An error ends the list, so that what was printed is whole, and is thrown afterwards. */
async function printAll(search: Search, style: Style, host: Host): Promise<boolean> {
  let count = 0;
  let failure: Error | undefined;
  function* matches(): Generator<Match> {
    try {
      for (const match of search.all(host.onProgress)) {
        count++;
        host.onProgress(1);
        yield match;
        if (count === search.question.limit) return;
      }
    } catch (error) {
      if (count === 0) throw error;
      failure = error as Error;
    }
  }
  await host.print(allText(search, matches(), style));
  if (failure) throw failure;
  return count > 0;
}

export async function answer(
  { question, algorithm }: Request,
  input: Input,
  style: Style,
  host: Host,
): Promise<boolean> {
  const { onProgress } = host;
  if (question.mode === 'sums') {
    const sums = findSums(input, question, { algorithm, onProgress });
    await host.print(inTime(sumsText(sums, question, input, style.format), host));
    return sums.size > 0;
  }
  const search = new Search(question, input);
  const { mode } = question;
  if (mode === 'all') return printAll(search, style, host);
  if (mode === 'count') {
    const count = search.count(onProgress);
    await host.print([countText(search, count, style.format)]);
    // A count that is reduced to 0 may stand for any multiple of its modulus.
    return (
      count > 0n || (question.countModulus !== undefined && search.fewest(onProgress) !== null)
    );
  }
  const match = mode === 'any' ? search.any({ algorithm, onProgress }) : search[mode](onProgress);
  await host.print(matchText(search, match, style));
  if (mode === 'fewest' && question.side === 'below' && match?.indices.length === 0) {
    host.note(
      'the empty subset is the fewest items; --closest gives the greatest total up to the target',
    );
  }
  if (style.rows) await host.print(hintText(search, match));
  return match !== null;
}
