// The basis of a lattice and a target, with their Gram–Schmidt coefficients as integers, and the
// reduction of Lenstra, Lenstra and Lovász on those.
//
// A row holds a vector's coordinates, and then for each j its coefficient of the j-th orthogonal vector
// times `volumes[j + 1]`. All of that is linear in the vector, so rows are subtracted as they are.

import { floorDivide } from '../../support/integers.js';
import type { Call } from '../call.js';

export class Basis {
  readonly #call: Call;
  /** The basis, and then the target. */
  readonly #rows: bigint[][];
  /** Where a row's coefficients begin. */
  readonly #first: number;
  /** The squared volume that the first j vectors span. */
  readonly #volumes = [1n];

  /** The vectors are independent. */
  constructor(call: Call, vectors: bigint[][], target: bigint[]) {
    this.#call = call;
    const first = (this.#first = target.length);
    const volumes = this.#volumes;
    const rows = (this.#rows = [...vectors, target].map((vector) => [...vector]));
    vectors.forEach((vector, j) => {
      for (const row of rows) {
        call.spendProducts(row.length * 2);
        let product = vector.reduce((sum, coordinate, at) => sum + coordinate * row[at], 0n);
        for (let l = 0; l < j; l++) {
          product = (volumes[l + 1] * product - row[first + l] * rows[j][first + l]) / volumes[l];
        }
        row.push(product);
      }
      volumes.push(rows[j][first + j]);
    });
  }

  get target(): bigint[] {
    return this.#rows.at(-1)!;
  }

  /** The multiple of vector j that leaves the row nearest to the span of those before j. */
  nearestMultiple(row: bigint[], j: number): bigint {
    const volume = this.#volumes[j + 1];
    return floorDivide(2n * row[this.#first + j] + volume, 2n * volume);
  }

  subtract(row: bigint[], multiple: bigint, j: number): bigint[] {
    this.#call.spendOps(multiple ? row.length * 2 + 8 : 8);
    return multiple ? row.map((entry, at) => entry - multiple * this.#rows[j][at]) : row;
  }

  /** Along the j-th orthogonal vector, rounded down. */
  squaredHeight(row: bigint[], j: number): bigint {
    return row[this.#first + j] ** 2n / (this.#volumes[j] * this.#volumes[j + 1]);
  }

  #shorten(k: number, j: number): void {
    this.#rows[k] = this.subtract(this.#rows[k], this.nearestMultiple(this.#rows[k], j), j);
  }

  /** Swaps vector k with the one before, if that makes the earlier one much shorter. */
  #swapIfShorter(k: number): boolean {
    const rows = this.#rows;
    const at = this.#first + k;
    const [before, between, after] = this.#volumes.slice(k - 1);
    const lean = rows[k][at - 1];
    const swapped = (before * after + lean * lean) / between;
    if (4n * swapped >= 3n * between) return false;
    [rows[k - 1], rows[k]] = [rows[k], rows[k - 1]];
    for (const row of rows.slice(k - 1)) {
      this.#call.spendProducts(2 * rows.length);
      const own = row[at];
      row[at] = (after * row[at - 1] - lean * own) / between;
      row[at - 1] = (swapped * own + lean * row[at]) / after;
    }
    this.#volumes[k] = swapped;
    return true;
  }

  /** Makes the vectors short and nearly orthogonal. Yields whenever it could stop. */
  *reduce(): Generator<void, void> {
    for (let k = 1; k < this.#rows.length - 1; yield) {
      this.#shorten(k, k - 1);
      if (this.#swapIfShorter(k)) {
        k = Math.max(k - 1, 1);
      } else {
        for (let j = k - 2; j >= 0; j--) this.#shorten(k, j);
        k++;
      }
    }
  }
}
