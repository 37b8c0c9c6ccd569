import { narrowOrder } from "./ordering.ts";
import { SkylineMatrix } from "./skyline.ts";

/** A symmetric square matrix by rows, and the entries 6n + f that its rows stand for. */
export interface Block {
  entries: readonly number[];
  matrix: ArrayLike<number>;
}

export function nodeEntries(...nodes: number[]): number[] {
  return nodes.flatMap((node) => [0, 1, 2, 3, 4, 5].map((freedom) => 6 * node + freedom));
}

/** target += scale × source */
export function addScaled(target: Float64Array, scale: number, source: ArrayLike<number>): Float64Array {
  for (let i = 0; i < target.length; i++) target[i] += scale * source[i];
  return target;
}

/** The equations of a frame whose matrix is assembled again and again. Vectors have six entries for each node. */
export class Equations {
  readonly #entryOf: Int32Array;
  readonly #equationOf: Int32Array;
  readonly #matrix: SkylineMatrix;
  readonly #work: Float64Array;

  /** @param held 1 for each entry that cannot move. */
  constructor(held: Uint8Array, links: readonly { from: number; to: number }[]) {
    const order = nodeEntries(...narrowOrder(held.length / 6, links));
    this.#entryOf = Int32Array.from(order.filter((entry) => !held[entry]));
    this.#equationOf = new Int32Array(held.length).fill(-1);
    this.#entryOf.forEach((entry, equation) => (this.#equationOf[entry] = equation));
    const groups = links.map(({ from, to }) => nodeEntries(from, to).map((entry) => this.#equationOf[entry]));
    this.#matrix = SkylineMatrix.joining(this.#entryOf.length, groups);
    this.#work = new Float64Array(this.#entryOf.length);
  }

  clear(): void {
    this.#matrix.clear();
  }

  add({ entries, matrix }: Block, scale = 1): void {
    const [size, equationOf] = [entries.length, this.#equationOf];
    for (let i = 0; i < size; i++) {
      const row = equationOf[entries[i]];
      for (let j = 0; row >= 0 && j < size; j++) {
        const column = equationOf[entries[j]];
        if (column >= 0 && column <= row) this.#matrix.add(row, column, scale * matrix[size * i + j]);
      }
    }
  }

  /** Adds a spring to the ground on each entry. */
  addDiagonal(values: ArrayLike<number>): void {
    this.#entryOf.forEach((entry, row) => {
      this.#matrix.add(row, row, values[entry]);
    });
  }

  /** How many eigenvalues are negative; undefined if the matrix is singular. */
  factorise(): number | undefined {
    return this.#matrix.factorise(true) === undefined ? this.#matrix.negativePivots() : undefined;
  }

  solve(loads: Float64Array): Float64Array {
    const [entryOf, work] = [this.#entryOf, this.#work];
    for (let i = 0; i < work.length; i++) work[i] = loads[entryOf[i]];
    this.#matrix.substitute(work);
    const solution = new Float64Array(loads.length);
    for (let i = 0; i < work.length; i++) solution[entryOf[i]] = work[i];
    return solution;
  }
}
