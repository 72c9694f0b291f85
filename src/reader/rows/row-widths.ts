// Whether the rows of a list are so regular that they may be the rows of a table.

/** With this share of rows of one width, the others may be rows that lack a cell. */
const TABLE_SHARE = 0.75;

export interface RowWidth {
  line: number;
  values: number;
  /** One more than its delimiters, so an empty cell counts too. */
  cells: number;
}

export class RowWidths {
  /** Whether some values are apart by spaces alone, so that this is no table. */
  isFreeForm = false;
  /** The first row that has several values. */
  #firstWide: RowWidth | undefined;
  #mostCells = 0;
  /** How many rows there are: in all, with as many cells as the first wide one, and ending in a comma. */
  readonly #rows = { all: 0, alike: 0, open: 0 };

  add(line: number, values: number, cells: number, endsInComma: boolean): void {
    if (values > 1) this.#firstWide ??= { line, values, cells };
    this.#mostCells = Math.max(this.#mostCells, cells);
    this.#rows.all++;
    if (cells === this.#firstWide?.cells) this.#rows.alike++;
    if (endsInComma) this.#rows.open++;
  }

  get areAllAlike(): boolean {
    return this.#rows.alike === this.#rows.all;
  }

  /** The first row with several values, if the list looks like a table. */
  findColumns(hasUngroupedCommas: boolean): RowWidth | undefined {
    const { all, alike, open } = this.#rows;
    // A long list that has been wrapped has a comma at the end of each row but the last.
    const isWrapped = open === all - 1 && !this.areAllAlike;
    if (all < 2 || this.isFreeForm || isWrapped) return undefined;
    // Amounts with decimal commas look like one or two cells, in any mix.
    const mayBeAmounts = this.#mostCells === 2 && hasUngroupedCommas;
    return mayBeAmounts || alike >= TABLE_SHARE * all ? this.#firstWide : undefined;
  }
}
