import { runProduct } from "./products.ts";

/** A symmetric positive definite matrix whose entries lie within `bandwidth` of the diagonal. */
export class BandedMatrix {
  readonly size: number;
  readonly bandwidth: number;
  readonly #entries: Float64Array;

  constructor(size: number, bandwidth: number) {
    this.size = size;
    this.bandwidth = bandwidth;
    this.#entries = new Float64Array(size * (bandwidth + 1));
  }

  /** Where column 0 of a row would be stored. */
  #rowStart(row: number): number {
    return (row + 1) * this.bandwidth;
  }

  /** Sets an entry on or below the diagonal. */
  set(row: number, column: number, value: number): void {
    this.#entries[this.#rowStart(row) + column] = value;
  }

  /** Replaces the matrix by its Cholesky factor, and returns a solver for any right-hand side. */
  factorise(): (load: ArrayLike<number>) => Float64Array {
    const entries = this.#entries;
    for (let row = 0; row < this.size; row++) {
      const [start, first] = [this.#rowStart(row), Math.max(0, row - this.bandwidth)];
      for (let column = first; column <= row; column++) {
        const other = this.#rowStart(column);
        const rest =
          entries[start + column] - runProduct(entries, start + first, entries, other + first, column - first);
        if (column === row && !(rest > 0)) throw new RangeError(`The matrix is not positive definite at row ${row}`);
        entries[start + column] = column === row ? Math.sqrt(rest) : rest / entries[other + column];
      }
    }
    return (load) => this.#substitute(Float64Array.from(load));
  }

  #substitute(x: Float64Array): Float64Array {
    const entries = this.#entries;
    for (let row = 0; row < this.size; row++) {
      const start = this.#rowStart(row);
      const first = Math.max(0, row - this.bandwidth);
      x[row] = (x[row] - runProduct(entries, start + first, x, first, row - first)) / entries[start + row];
    }
    for (let row = this.size - 1; row >= 0; row--) {
      const start = this.#rowStart(row);
      x[row] /= entries[start + row];
      for (let k = Math.max(0, row - this.bandwidth); k < row; k++) x[k] -= entries[start + k] * x[row];
    }
    return x;
  }
}
