// Reads a file of values, as a pipeline. It runs in Node and in browsers.
//
//   bytes    are decoded, whichever way they were saved
//   text     gets one kind of line end, and shows its head so that the format can be told
//   rows     are cut from it: records of a table, or the tokens of a list or a JSON array
//   column   finds a table's layout, and takes one cell from each row
//   numbers  reads each cell exactly, and settles what only the whole column shows

import { decode, type Chunks } from './bytes.js';
import { readCells } from './column/cells.js';
import { findLayout } from './column/layout.js';
import { Entries } from './numbers/entries.js';
import type { Input, ReadOptions } from './options.js';
import { looksLikeJson, readJson } from './rows/json.js';
import { readList } from './rows/list.js';
import { readRecords } from './rows/records.js';
import { endLines, peek, refuseLongGaps } from './text.js';

export { formatAmount, parseTarget, readTargets } from './numbers/targets.js';
export type { DecimalMark, Input, ReadOptions } from './options.js';

/** The text of the bytes, in pieces. Line numbers count its line ends. */
export function readText(bytes: Chunks): AsyncGenerator<string> {
  return endLines(decode(bytes));
}

export async function readInput(bytes: Chunks, options: ReadOptions): Promise<Input> {
  const entries = new Entries(options);
  const source = refuseLongGaps(readText(bytes), entries, options.onText);
  try {
    const { head, text } = await peek(source);
    if (looksLikeJson(head)) {
      if (options.column !== undefined || options.countColumn !== undefined) {
        throw new Error('a JSON array has no columns to choose from');
      }
      await readJson(text, entries);
      return entries.finish(false);
    }
    const layout = findLayout(head, options);
    entries.notes.push(...(layout?.notes ?? []));
    if (layout) await readCells(readRecords(text, layout.delimiter), layout, entries, options);
    else await readList(text, entries, options.decimalMark);
    return entries.finish((layout?.width ?? 0) > 1);
  } finally {
    // Closes the source, which may be endless.
    await source.return(undefined);
  }
}
