// The lines from which values are taken.

import { quote } from './errors.js';

export type Lines = [first: number, last: number][];

/** As in `2-40,45-`. */
export function parseLines(text: string): Lines {
  return text.split(',').map((part) => {
    const [, from, dash, to] = /^\s*(\d*)\s*(-?)\s*(\d*)\s*$/.exec(part) ?? [];
    const [first, last] = [Number(from || 1), Number(dash ? to || Infinity : from)];
    if ((from || to) && (dash || !to) && first >= 1 && first <= last) return [first, last];
    throw new Error(`--lines must be lines and ranges, such as 2-40,45-, got ${quote(text)}`);
  });
}

export const isAmong = (line: number, lines: Lines | undefined): boolean =>
  !lines || lines.some(([first, last]) => line >= first && line <= last);

/** The flag that leaves one line out of `lines`, or of all from `firstLine` on. */
export function leavingOut(
  line: number,
  firstLine: number,
  lines: Lines | undefined,
  isLast = false,
): string {
  const ranges = (lines ?? [[firstLine, isLast ? line : Infinity]])
    .flatMap(([first, last]) => [
      [first, Math.min(last, line - 1)],
      [Math.max(first, line + 1), last],
    ])
    .filter(([first, last]) => first <= last)
    .map(([first, last]) => (first === last ? first : `${first}-${last < Infinity ? last : ''}`));
  return `--lines ${ranges.join()}`;
}

/** Empties the other lines, so that all keep their numbers. `onPassed` hears of them. */
export async function* keepLines(
  text: AsyncIterable<string>,
  lines: Lines,
  onPassed: (line: number) => void,
): AsyncGenerator<string> {
  let line = 1;
  for await (const piece of text) {
    const parts = piece.split('\n').map((part, at) => (isAmong(line + at, lines) ? part : ''));
    line += parts.length - 1;
    if (parts.length > 1 && !isAmong(line - 1, lines)) onPassed(line - 1);
    yield parts.join('\n');
  }
}
