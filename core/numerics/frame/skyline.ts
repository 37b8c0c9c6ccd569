import { runProduct } from "../products.ts";

/** A pivot this small beside its diagonal entry is rounding error: the freedom has no stiffness of its own. */
export const LOST_PIVOT = 1e-11;

/** A symmetric matrix that stores each row from its first entry to the diagonal. */
export class SkylineMatrix {
  readonly #first: Int32Array;
  /** Where column 0 of each row would be stored. */
  readonly #origin: Int32Array;
  readonly #entries: Float64Array;

  /** @param first The first column that each row uses. */
  constructor(first: Int32Array) {
    let stored = 0;
    this.#first = first;
    this.#origin = first.map((column, row) => (stored += row - column + 1) - row - 1);
    this.#entries = new Float64Array(stored);
  }

  /** With room for every pair of rows that share a group. Negative rows stand for held freedoms. */
  static joining(size: number, groups: Iterable<Iterable<number>>): SkylineMatrix {
    const first = Int32Array.from({ length: size }, (_, row) => row);
    for (const group of groups) {
      const rows = [...group].filter((row) => row >= 0);
      const least = Math.min(...rows);
      for (const row of rows) first[row] = Math.min(first[row], least);
    }
    return new SkylineMatrix(first);
  }

  clear(): void {
    this.#entries.fill(0);
  }

  /** Adds to an entry on or below the diagonal. */
  add(row: number, column: number, value: number): void {
    this.#entries[this.#origin[row] + column] += value;
  }

  /**
   * Replaces the matrix by its factors LDLᵀ. Returns the first row without a positive pivot, if there is one.
   * @param mayBeIndefinite Only a pivot of zero stops it.
   */
  factorise(mayBeIndefinite = false): number | undefined {
    const [first, origin, entries] = [this.#first, this.#origin, this.#entries];
    for (let row = 0; row < first.length; row++) {
      const own = origin[row];
      for (let column = first[row]; column < row; column++) {
        const from = Math.max(first[row], first[column]);
        entries[own + column] -= runProduct(entries, own + from, entries, origin[column] + from, column - from);
      }
      let pivot = entries[own + row];
      for (let column = first[row]; column < row; column++) {
        const scaled = entries[own + column] / entries[origin[column] + column];
        pivot -= scaled * entries[own + column];
        entries[own + column] = scaled;
      }
      if (!((mayBeIndefinite ? Math.abs(pivot) : pivot) > LOST_PIVOT * Math.abs(entries[own + row]))) return row;
      entries[own + row] = pivot;
    }
    return undefined;
  }

  /** Once factorised: as many as the matrix has negative eigenvalues. */
  negativePivots(): number {
    return this.#origin.reduce((count, own, row) => count + Number(this.#entries[own + row] < 0), 0);
  }

  /** Replaces a right-hand side by its solution, once factorised. */
  substitute(x: Float64Array): void {
    const [first, origin, entries] = [this.#first, this.#origin, this.#entries];
    const start = x.findIndex((value) => value !== 0);
    if (start < 0) return;
    for (let row = start; row < x.length; row++)
      x[row] -= runProduct(entries, origin[row] + first[row], x, first[row], row - first[row]);
    for (let row = start; row < x.length; row++) x[row] /= entries[origin[row] + row];
    for (let row = x.length - 1; row > 0; row--) {
      const own = origin[row];
      const value = x[row];
      for (let k = first[row]; k < row; k++) x[k] -= entries[own + k] * value;
    }
  }
}
