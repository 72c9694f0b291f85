// The progress bar that a terminal shows during long work.

/** Milliseconds. Work that ends before the first drawing shows no bar. */
const FIRST_DRAWING = 400;
const BETWEEN_DRAWINGS = 100;
const WIDEST = 30;
/** Columns for the label, the brackets and the percentage. */
const BESIDE_BAR = 16;
const ERASE_LINE = '\r\u001b[K';

/** Draws on a terminal only. It writes as it is called, since a solve never yields to a timer. */
export class ProgressBar {
  readonly #stream: NodeJS.WriteStream;
  #nextDrawing = performance.now() + FIRST_DRAWING;
  #drawn = false;

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
  }

  show(label: string, fraction: number): void {
    if (!this.#stream.isTTY || fraction >= 1 || performance.now() < this.#nextDrawing) return;
    const width = Math.max(0, Math.min(WIDEST, (this.#stream.columns || Infinity) - BESIDE_BAR));
    const bar = '#'.repeat(Math.round(fraction * width)).padEnd(width, '-');
    this.#stream.write(`${ERASE_LINE}${label} [${bar}] ${Math.floor(100 * fraction)}%`);
    this.#nextDrawing = performance.now() + BETWEEN_DRAWINGS;
    this.#drawn = true;
  }

  clear(): void {
    if (this.#drawn) this.#stream.write(ERASE_LINE);
    this.#drawn = false;
  }
}
