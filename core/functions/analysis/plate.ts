import { BandedMatrix } from "../../numerics/banded.ts";
import { inner, integrate, legendreValues, type Series } from "../../numerics/beam-functions.ts";
import { innerProduct } from "../../numerics/products.ts";
import { cached, steps } from "../../numerics/scalars.ts";

/** The supports at the start and the end of a direction: fixed, pinned or open (free). */
export type Ends = "FF" | "FP" | "PP" | "FO";

export interface PlateCase {
  /** The long side ly over the short side lx. */
  aspect: number;
  x: Ends;
  y: Ends;
  /** The direction in which the load falls from w to 0, if it does. */
  falls?: "x" | "y";
}

/** In one direction, over w·lx² and w·lx: the greatest moments, and the greatest reaction of an edge. */
export type PlateForces = Record<"hogging" | "sagging" | "shear", number>;

/** Cubics that meet the supports, as Legendre series. Every further function is fixed at both ends. */
const CUBICS: Record<Ends, Series[]> = {
  FF: [],
  FP: [integrate(integrate([1, 3]))],
  PP: [
    [1, 0, -1],
    [0, 1, 0, -1],
  ],
  FO: [integrate(integrate([1])), integrate(integrate([0, 1]))],
};

function differentiate(series: Series): Series {
  const result = Array<number>(series.length + 1).fill(0);
  for (let n = series.length - 2; n >= 0; n--) result[n] = (2 * n + 1) * (series[n + 1] + result[n + 2] / (2 * n + 5));
  return result.slice(0, -2);
}

/** The functions, then their first three derivatives, for one direction. */
interface Basis {
  series: Series[][];
  /** The integrals of the products of two functions, two slopes and two curvatures. */
  products: number[][][];
  /** By derivative, place and function. */
  samples: number[][][];
}

const DIVISIONS = 60;
const bases = new Map<string, Basis>();

function basisFor(ends: Ends, count: number): Basis {
  return cached(bases, `${ends}${count}`, () => {
    const fixed = Array.from({ length: count }, (_, i) => integrate(integrate([...Array<number>(i + 2).fill(0), 1])));
    const series = [[...CUBICS[ends], ...fixed]];
    for (let order = 0; order < 3; order++) series.push(series[order].map(differentiate));
    const places = steps(-1, 1, DIVISIONS).map((t) => legendreValues(t, count + 4));
    return {
      series,
      products: series.slice(0, 3).map((all) => all.map((a) => all.map((b) => inner(a, b)))),
      samples: series.map((all) => places.map((legendre) => all.map((each) => innerProduct(each, legendre)))),
    };
  });
}

/** @param shape The deflection by function along the edges, then by function across them. */
function forcesAcross(
  shape: number[][],
  across: Basis,
  along: Basis,
  scale: number,
  alongScale: number,
  [ends, alongEnds]: [Ends, Ends],
): PlateForces {
  const forces = { hogging: 0, sagging: 0, shear: 0 };
  const lineAt = (weights: number[]): number[] =>
    shape[0].map((_, i) => shape.reduce((total, row, j) => total + row[i] * weights[j], 0));
  for (let place = 0; place <= DIVISIONS; place++) {
    const line = lineAt(along.samples[0][place]);
    // Where a fixed edge meets a free one the moment has a cusp, to which the series converges only slowly.
    const isAtCusp = alongEnds === "FO" && place > DIVISIONS * (29 / 30);
    for (const curvatures of across.samples[2]) {
      const moment = -(scale ** 2) * innerProduct(line, curvatures);
      if (!isAtCusp) forces.hogging = Math.min(forces.hogging, moment);
      forces.sagging = Math.max(forces.sagging, moment);
    }
    // Third derivatives ripple near a corner, where the reaction is small.
    if (place < 0.15 * DIVISIONS || place > 0.85 * DIVISIONS) continue;
    const twist = lineAt(along.samples[2][place]);
    for (const edge of ends === "FO" ? [0] : [0, DIVISIONS]) {
      const reaction =
        scale ** 3 * innerProduct(line, across.samples[3][edge]) +
        2 * scale * alongScale ** 2 * innerProduct(twist, across.samples[1][edge]);
      forces.shear = Math.max(forces.shear, Math.abs(reaction));
    }
  }
  return forces;
}

/** A thin plate with Poisson's ratio 0, by the Ritz method on the functions of the caisson's plate solver. */
export function plateForces({ aspect, x, y, falls }: PlateCase): Record<"x" | "y", PlateForces> {
  const [xs, ys] = [basisFor(x, 16), basisFor(y, Math.round(16 * Math.sqrt(aspect)))];
  const [[x0, x1, x2], [y0, y1, y2]] = [xs.products, ys.products];
  const [count, sx, sy] = [x0.length, 2, 2 / aspect];
  const matrix = new BandedMatrix(count * y0.length, 6 * count);
  for (let row = 0; row < matrix.size; row++) {
    const [i, j] = [row % count, Math.floor(row / count)];
    for (let column = Math.max(0, row - matrix.bandwidth); column <= row; column++) {
      const k = column % count;
      const l = (column - k) / count;
      matrix.set(
        row,
        column,
        sx ** 4 * x2[i][k] * y0[j][l] + 2 * (sx * sy) ** 2 * x1[i][k] * y1[j][l] + sy ** 4 * x0[i][k] * y2[j][l],
      );
    }
  }
  const loaded = ({ series }: Basis, isFalling: boolean): number[] =>
    series[0].map((each) => inner(each, isFalling ? [0.5, -0.5] : [1]));
  const alongX = loaded(xs, falls === "x");
  const solution = matrix.factorise()(loaded(ys, falls === "y").flatMap((b) => alongX.map((a) => a * b)));
  const byY = y0.map((_, j) => x0.map((_, i) => solution[j * count + i]));
  const byX = x0.map((_, i) => byY.map((row) => row[i]));
  return { x: forcesAcross(byY, xs, ys, sx, sy, [x, y]), y: forcesAcross(byX, ys, xs, sy, sx, [y, x]) };
}
