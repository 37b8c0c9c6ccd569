import { innerProduct } from "../products.ts";
import type { ElasticLaw, Response } from "./beam-law.ts";
import { identity, solveSmall, zeros } from "./small-matrix.ts";
import { END_FORCES, yieldLevel, yieldSlopes, type YieldSurface } from "./yield-surface.ts";

/** φ may pass 1 by this for each yield rotation in a step. It keeps a mechanism solvable, and does not add up. */
export const OVERSTRESS = 2e-5;
const TOLERANCE = 1e-10;
const ITERATIONS = 40;

export interface Hinged extends Response {
  /** What remains of the deformations after the plastic flow. */
  elastic: readonly number[];
  /** The ends that flow. */
  flowing: readonly number[];
}

interface Iterate {
  /** The six elastic deformations, then each end's flow. */
  unknowns: number[];
  response: Response;
  slopes: ReturnType<typeof yieldSlopes>[];
  rest: number[];
  error: number;
}

/** The closest point on the surfaces of the given ends, by Newton's method on the elastic deformations and flows. */
function project(
  law: ElasticLaw,
  surface: YieldSurface,
  trial: readonly number[],
  ends: readonly number[],
): (Hinged & { flows: number[] }) | undefined {
  const first = law([0, 0, 0, 0, 0, 0]).stiffness;
  const capacities = [0, 1, 2, 3, 2, 3].map((i) => surface.capacities[i]);
  const yields = capacities.map((capacity, i) => capacity / first[i][i]);
  const work = Math.min(...END_FORCES[0].map((i) => capacities[i] * yields[i]));
  const size = 6 + ends.length;
  const evaluate = (unknowns: number[]): Iterate => {
    const response = law(unknowns);
    const slopes = ends.map((end) => yieldSlopes(surface, response.forces, end));
    const flow = (i: number): number => slopes.reduce((all, own, k) => all + unknowns[6 + k] * work * own.normal[i], 0);
    const rest = unknowns.map((own, i) =>
      i < 6
        ? (trial[i] - own - flow(i)) / yields[i]
        : 1 + OVERSTRESS * own - yieldLevel(surface, response.forces, ends[i - 6]),
    );
    return { unknowns, response, slopes, rest, error: Math.sqrt(innerProduct(rest, rest)) };
  };
  const jacobian = ({ unknowns, response, slopes }: Iterate): number[][] => {
    const matrix = zeros(size, size);
    for (let i = 0; i < 6; i++) matrix[i][i] = 1 / yields[i];
    slopes.forEach(({ normal, curvature }, k) => {
      matrix[6 + k][6 + k] = -OVERSTRESS;
      for (let i = 0; i < 6; i++) {
        matrix[i][6 + k] = (work * normal[i]) / yields[i];
        matrix[6 + k][i] = innerProduct(normal, response.stiffness[i]);
        for (let j = 0; j < 6; j++)
          matrix[i][j] += (unknowns[6 + k] * work * innerProduct(curvature[i], response.stiffness[j])) / yields[i];
      }
    });
    return matrix;
  };
  let state = evaluate([...trial, ...ends.map(() => 0)]);
  for (let iteration = 0; !(state.error < TOLERANCE); iteration++) {
    const step = solveSmall(jacobian(state), [state.rest])?.[0];
    if (!step || iteration === ITERATIONS) return undefined;
    const { unknowns, error } = state;
    for (let share = 1; share > 1e-3; share /= 2) {
      state = evaluate(unknowns.map((own, i) => own + share * step[i]));
      if (state.error < error) break;
    }
  }
  const units = identity(size).slice(0, 6);
  const rates = solveSmall(
    jacobian(state),
    units.map((side, i) => side.map((one) => one / yields[i])),
  );
  if (!rates) return undefined;
  const { forces, stiffness } = state.response;
  return {
    forces,
    stiffness: stiffness.map((row) => rates.map((rate) => innerProduct(row, rate))),
    elastic: state.unknowns.slice(0, 6),
    flows: state.unknowns.slice(6),
    flowing: ends,
  };
}

/**
 * Perfectly plastic hinges with normal flow, which unload elastically. Undefined if the step is too long to return from.
 * @param trial The deformations, less those that were plastic before this step.
 * @param ends Those that can yield: 0, 1 or both.
 */
export function hingedResponse(
  law: ElasticLaw,
  surface: YieldSurface,
  trial: readonly number[],
  ends: readonly number[],
): Hinged | undefined {
  const elastic = law(trial);
  const level = (end: number): number => yieldLevel(surface, elastic.forces, end);
  const byLevel = ends.toSorted((a, b) => level(b) - level(a));
  if (level(byLevel[0]) <= 1) return { ...elastic, elastic: trial, flowing: [] };
  for (const flowing of ends.length === 1 ? [ends] : [[byLevel[0]], ends, [byLevel[1]]]) {
    const own = project(law, surface, trial, flowing);
    if (!own || own.flows.some((flow) => flow < 0)) continue;
    if (ends.every((end) => flowing.includes(end) || yieldLevel(surface, own.forces, end) <= 1 + TOLERANCE)) return own;
  }
  return undefined;
}
