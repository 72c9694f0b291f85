// Reads a file of values, as a pipeline. It runs in Node and in browsers.
//
//   bytes    are decoded, whichever way they were saved
//   text     gets one kind of line end, and shows its head
//   layout   tells from that head, and the options, what shape the file has
//   rows     are cut from the text: records of a table, or the tokens of a list or a JSON array
//   table    takes the cells from each row, and notes what is in doubt
//   numbers  reads each cell exactly, and settles what only the whole column shows

import { decode, type Chunks } from './bytes.js';
import { findLayout } from './layout/index.js';
import { keepLines } from './lines.js';
import { Entries } from './numbers/entries.js';
import type { Input, ReadOptions } from './options.js';
import { readJson } from './rows/json.js';
import { readList } from './rows/list.js';
import { readRecords } from './rows/records.js';
import { readCells } from './table/cells.js';
import { endLines, peek, refuseLongGaps } from './text.js';

export { InputError } from './errors.js';
export { readReading } from './settings.js';
export { formatAmount, parseTarget, readTargets } from './numbers/targets.js';
export type { DecimalMark, Input, ReadOptions } from './options.js';

/** The text of the bytes, in pieces. Line numbers count its line ends. */
export function readText(bytes: Chunks, encoding?: string): AsyncGenerator<string> {
  return endLines(decode(bytes, encoding));
}

export async function readInput(bytes: Chunks, options: ReadOptions): Promise<Input> {
  const entries = new Entries(options);
  const source = refuseLongGaps(readText(bytes, options.encoding), entries, options.onText);
  try {
    const { head, text } = await peek(source);
    const { lines } = options;
    const layout = findLayout(head, options);
    const chosen = lines ? keepLines(text, lines, (line) => entries.pass(line)) : text;
    if (layout.format !== 'table') {
      if (layout.format === 'json') await readJson(text, entries, lines);
      else await readList(chosen, entries, options.decimalMark);
      return entries.finish([], false);
    }
    for (const note of layout.notes) entries.note(note, note);
    await readCells(readRecords(chosen, layout.delimiter), layout, entries, options);
    return entries.finish(layout.names, layout.width > 1);
  } finally {
    // Closes the source, which may be endless.
    await source.return(undefined);
  }
}
