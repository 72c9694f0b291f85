// Text in pieces, with "\n" line ends.

/** Characters from which the format is told. */
const HEAD_LENGTH = 1 << 16;
/** Characters without a value, after which the input is taken to be endless. */
const LONGEST_GAP = 1 << 23;

export async function* endLines(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let first = true;
  let afterReturn = false;
  for await (let text of pieces) {
    if (text === '') continue;
    if (text.includes('\0')) {
      throw new Error('the input is not text: it holds a NUL character; if it is, give --encoding');
    }
    if ((first && text.startsWith('\ufeff')) || (afterReturn && text.startsWith('\n'))) {
      text = text.slice(1);
    }
    first = false;
    afterReturn = text.endsWith('\r');
    yield text.replace(/\r\n?/g, '\n');
  }
}

/** `progress` is kept up by the later stages. */
export async function* refuseLongGaps(
  text: AsyncIterable<string>,
  progress: { rows: number; lastLine: number },
  onText?: (piece: string) => void,
): AsyncGenerator<string> {
  let gap = 0;
  let known = 0;
  for await (const piece of text) {
    if (progress.rows > known) gap = 0;
    known = progress.rows;
    if (gap > LONGEST_GAP) {
      throw new Error(
        `after line ${progress.lastLine}: more than ${LONGEST_GAP} characters without a value`,
      );
    }
    gap += piece.length;
    onText?.(piece);
    yield piece;
  }
}

/** The head is whole lines where it can be, and the same however the text was cut into pieces. */
export async function peek(
  source: AsyncGenerator<string>,
): Promise<{ head: string; text: AsyncIterable<string> }> {
  let start = '';
  let length = 0;
  while (length <= HEAD_LENGTH) {
    const next = await source.next();
    if (next.done) break;
    start += next.value;
    length += length > 0 ? next.value.length : next.value.trimStart().length;
  }
  async function* text(): AsyncGenerator<string> {
    yield start;
    yield* source;
  }
  if (length <= HEAD_LENGTH) return { head: start, text: text() };
  const [first, end] = [start.length - length, start.length - length + HEAD_LENGTH];
  const lineEnd = start.lastIndexOf('\n', end);
  return { head: start.slice(0, lineEnd > first ? lineEnd : end), text: text() };
}
