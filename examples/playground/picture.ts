// The residues as a grid, in reading order, with a cursor for the pointer and the keyboard.

import type { Cells } from './cells.js';

const UNREACHABLE = [236, 239, 245];
const REACHABLE = [29, 91, 191];
/** A cell with a single reachable residue among thousands must still show. */
const FAINTEST = 0.25;

export class Picture {
  readonly #canvas: HTMLCanvasElement;
  readonly #cursor: HTMLElement;
  #cells: Cells | undefined;
  #cell = 0;

  constructor(canvas: HTMLCanvasElement, cursor: HTMLElement, onPick: (residue: number) => void) {
    this.#canvas = canvas;
    this.#cursor = cursor;
    const pick = (cell: number): void => {
      if (!this.#cells || cell < 0 || cell >= this.#cells.shares.length) return;
      this.#moveCursor(cell);
      onPick(this.#residueIn(cell, this.#cells));
    };
    canvas.addEventListener('click', ({ offsetX, offsetY }) => {
      const scale = canvas.width / canvas.clientWidth;
      pick(
        Math.floor(offsetY * scale) * canvas.width +
          Math.min(Math.floor(offsetX * scale), canvas.width - 1),
      );
    });
    canvas.addEventListener('keydown', (event) => {
      const moves: Record<string, number | undefined> = {
        ArrowLeft: -1,
        ArrowRight: 1,
        ArrowUp: -canvas.width,
        ArrowDown: canvas.width,
        Enter: 0,
        ' ': 0,
      };
      const move = moves[event.key];
      if (move === undefined) return;
      event.preventDefault();
      pick(this.#cell + move);
    });
  }

  draw(cells: Cells): void {
    const { shares } = cells;
    const columns = 2 ** Math.ceil(Math.log2(shares.length) / 2);
    const image = new ImageData(columns, Math.ceil(shares.length / columns));
    shares.forEach((share, cell) => {
      const weight = share > 0 ? FAINTEST + (1 - FAINTEST) * share : 0;
      const colour = UNREACHABLE.map(
        (pale, channel) => pale + weight * (REACHABLE[channel] - pale),
      );
      image.data.set([...colour, 255], 4 * cell);
    });
    this.#canvas.width = image.width;
    this.#canvas.height = image.height;
    this.#canvas.getContext('2d')?.putImageData(image, 0, 0);
    this.#cells = cells;
    this.#moveCursor(0);
  }

  mark(residue: number): void {
    if (this.#cells) this.#moveCursor(Math.floor(residue / this.#cells.cellWidth));
  }

  /** The cell's first reachable residue, or else its first. */
  #residueIn(cell: number, { cellWidth, shares, words }: Cells): number {
    let residue = cell * cellWidth;
    while (shares[cell] > 0 && !(words[residue >>> 5] & (1 << residue))) residue++;
    return residue;
  }

  #moveCursor(cell: number): void {
    const { width, height } = this.#canvas;
    this.#cell = cell;
    Object.assign(this.#cursor.style, {
      left: `${(100 * ((cell % width) + 0.5)) / width}%`,
      top: `${(100 * (Math.floor(cell / width) + 0.5)) / height}%`,
      width: `${100 / width}%`,
      height: `${100 / height}%`,
    });
  }
}
