import { BandedMatrix } from "../../numerics/banded.ts";
import { beamFamily, type BeamFunctions } from "../../numerics/beam-functions.ts";
import { typedProduct } from "../../numerics/products.ts";
import { cached, clamp, steps } from "../../numerics/scalars.ts";

// Influence surfaces of a thin plate fixed on four edges, by the Ritz method. Lengths are in m.

const POISSON = 1 / 6;
const SLICES = 512;

/** A load on a side of the plate, spread evenly over `width`. What falls beyond the plate goes to the beams. */
export interface Patch {
  centre: number;
  width: number;
  load: number;
}

const integralTables = new Map<number, Float64Array[]>();

/** The Ritz functions along one side: `half` even ones, then as many odd ones. */
export class Side {
  readonly length: number;
  readonly half: number;
  readonly families: readonly BeamFunctions[];
  /** Of every function, from the start of the side to each slice, over a side of length 1. */
  readonly #integrals: Float64Array[];

  /** @param finest The narrowest patch that will be put on it. A narrower one makes the edge moments ripple. */
  constructor(length: number, finest: number) {
    this.length = length;
    this.half = clamp(Math.ceil((1.5 * length) / finest), 6, 60);
    this.families = [2, 3].map((lowest) => beamFamily(lowest, 2, this.half));
    this.#integrals = cached(integralTables, this.half, () => {
      const table = [new Float64Array(2 * this.half)];
      for (const middle of steps(0.5 / SLICES, 1 - 0.5 / SLICES, SLICES - 1)) {
        const values = this.families.flatMap((family) => family.at(2 * middle - 1).value);
        table.push(table[table.length - 1].map((soFar, i) => soFar + values[i] / SLICES));
      }
      return table;
    });
  }

  /** The work of the patches on each function. */
  loaded(patches: readonly Patch[]): Float64Array {
    const work = new Float64Array(2 * this.half);
    for (const { centre, width, load } of patches) {
      if (centre + width / 2 <= 0 || centre - width / 2 >= this.length) continue;
      for (const sign of [-1, 1]) {
        const place = clamp((centre + (sign * width) / 2) / this.length, 0, 1) * SLICES;
        const slice = Math.min(SLICES - 1, Math.floor(place));
        const [low, high, scale] = [
          this.#integrals[slice],
          this.#integrals[slice + 1],
          (sign * load * this.length) / width,
        ];
        for (let i = 0; i < work.length; i++) work[i] += scale * (low[i] + (place - slice) * (high[i] - low[i]));
      }
    }
    return work;
  }
}

/** With every edge fixed, the strain energy is that of (∇²w)² alone. */
function stiffness(xs: BeamFunctions, ys: BeamFunctions, a: number, b: number): BandedMatrix {
  const matrix = new BandedMatrix(xs.count * ys.count, 2 * ys.count + 2);
  const [alongX, alongY, twisting] = [(4 * b) / a ** 3, (4 * a) / b ** 3, 8 / (a * b)];
  for (let row = 0; row < matrix.size; row++) {
    const [i, j] = [Math.floor(row / ys.count), row % ys.count];
    for (let k = Math.max(0, i - 2); k <= i; k++) {
      for (let l = Math.max(0, j - 2); l <= (k === i ? j : Math.min(ys.count - 1, j + 2)); l++) {
        const bending = alongX * xs.curvatures[i][k] * ys.values[j][l] + alongY * xs.values[i][k] * ys.curvatures[j][l];
        matrix.set(row, k * ys.count + l, bending + twisting * xs.slopes[i][k] * ys.slopes[j][l]);
      }
    }
  }
  return matrix;
}

/** Row i, column j: the sagging moment per unit width for unit work on function i along and function j across. */
export type Surface = Float64Array[];

/** The surfaces of the moment carried along the first side, at fractions of the two sides. */
export function influenceSurfaces(along: Side, across: Side): (u: number, v: number) => Surface {
  const [a, b] = [along.length, across.length];
  const blocks = along.families.flatMap((xs, row) =>
    across.families.map((ys, column) => ({ xs, ys, row, column, solve: stiffness(xs, ys, a, b).factorise() })),
  );
  return (u, v) => {
    const surface = Array.from({ length: 2 * along.half }, () => new Float64Array(2 * across.half));
    for (const { xs, ys, row, column, solve } of blocks) {
      const [x, y] = [xs.at(2 * u - 1), ys.at(2 * v - 1)];
      const moments = new Float64Array(xs.count * ys.count);
      for (let i = 0; i < xs.count; i++)
        for (let j = 0; j < ys.count; j++)
          moments[i * ys.count + j] =
            -4 * ((x.curvature[i] * y.value[j]) / (a * a) + (POISSON * x.value[i] * y.curvature[j]) / (b * b));
      const shape = solve(moments);
      for (let i = 0; i < xs.count; i++)
        surface[row * xs.count + i].set(shape.subarray(i * ys.count, (i + 1) * ys.count), column * ys.count);
    }
    return surface;
  };
}

export function transposed(surface: Surface): Surface {
  return Array.from(surface[0], (_, j) => new Float64Array(surface.length).map((_, i) => surface[i][j]));
}

/** The influence line along the rows' side for a load that is fixed on the columns' side. */
export function influenceLine(surface: Surface, work: Float64Array): Float64Array {
  const line = new Float64Array(surface.length);
  for (let i = 0; i < line.length; i++) line[i] = typedProduct(surface[i], work);
  return line;
}
