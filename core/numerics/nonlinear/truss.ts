import { addScaled, Equations } from "../frame/equations.ts";
import { innerProduct } from "../products.ts";
import { distance, type Point3 } from "../vector.ts";
import { type MaterialState, stateAt, type StressCurve } from "./curve.ts";
import { stepAlong } from "./line-search.ts";

/** Pin-jointed, in any consistent units. Vectors have six entries for each node, and rotations are ignored. */
export interface Truss {
  nodes: readonly Point3[];
  bars: readonly { from: number; to: number; area: number; curve: StressCurve }[];
  /** 1 for each entry that cannot move. */
  held: Uint8Array;
  /** To the ground, on each entry. */
  springs?: Float64Array;
  /** Equilibrium on the deformed shape, with ε = (l − l0)/l0. */
  isLarge: boolean;
}

export interface BarState extends MaterialState {
  strain: number;
  /** The direction of its force. */
  axis: Point3;
  length: number;
}

export interface TrussState {
  displacements: Float64Array;
  bars: BarState[];
  /** With the tangent stiffness, for sensitivities. */
  solve(loads: Float64Array): Float64Array;
}

const ITERATIONS = 60;
const TOLERANCE = 1e-10;
const LEAST_STEP = 1 / 1024;
/** In one iteration. More could leap a limit point, to the far side of a snap-through. */
const LARGEST_TURN = 0.01;

function barStates({ nodes, bars, isLarge }: Truss, u: Float64Array): BarState[] {
  return bars.map(({ from, to, curve }) => {
    const first = distance(nodes[from], nodes[to]);
    const span = [0, 1, 2].map((i) => nodes[to][i] - nodes[from][i]);
    const shift = [0, 1, 2].map((i) => u[6 * to + i] - u[6 * from + i]);
    const [x, y, z] = isLarge ? span.map((own, i) => own + shift[i]) : span;
    const length = Math.sqrt(x * x + y * y + z * z);
    // From l² − l0², which keeps the digits of a small strain.
    const stretch = (2 * innerProduct(span, shift) + (isLarge ? innerProduct(shift, shift) : 0)) / (first + length);
    const strain = stretch / first;
    return { ...stateAt(curve, strain), strain, length, axis: [x / length, y / length, z / length] };
  });
}

function unbalanced(truss: Truss, loads: Float64Array, u: Float64Array, states = barStates(truss, u)): Float64Array {
  const rest = loads.map((load, entry) => load - (truss.springs?.[entry] ?? 0) * u[entry]);
  truss.bars.forEach(({ from, to, area }, bar) => {
    states[bar].axis.forEach((share, i) => {
      rest[6 * from + i] += share * area * states[bar].stress;
      rest[6 * to + i] -= share * area * states[bar].stress;
    });
  });
  return rest;
}

/** (Et A/l0) eeᵀ + (N/l)(I − eeᵀ) */
function assemble({ nodes, bars, springs, isLarge }: Truss, states: BarState[], equations: Equations): void {
  const matrix = new Float64Array(36);
  equations.clear();
  if (springs) equations.addDiagonal(springs);
  bars.forEach(({ from, to, area }, bar) => {
    const { modulus, stress, axis, length } = states[bar];
    const [along, across] = [
      (modulus * area) / distance(nodes[from], nodes[to]),
      isLarge ? (stress * area) / length : 0,
    ];
    for (let i = 0; i < 6; i++)
      for (let j = 0; j < 6; j++)
        matrix[6 * i + j] =
          (i < 3 === j < 3 ? 1 : -1) * ((along - across) * axis[i % 3] * axis[j % 3] + (i % 3 === j % 3 ? across : 0));
    equations.add({ entries: [6 * from, 6 * from + 1, 6 * from + 2, 6 * to, 6 * to + 1, 6 * to + 2], matrix });
  });
}

function largestTurn({ nodes, bars }: Truss, step: Float64Array): number {
  const moved = (node: number): Point3 => [step[6 * node], step[6 * node + 1], step[6 * node + 2]];
  return bars.reduce(
    (most, { from, to }) => Math.max(most, distance(moved(from), moved(to)) / distance(nodes[from], nodes[to])),
    0,
  );
}

function balance(truss: Truss, equations: Equations, loads: Float64Array, start: Float64Array): TrussState | undefined {
  const u = start.slice();
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const bars = barStates(truss, u);
    assemble(truss, bars, equations);
    if (equations.factorise() !== 0) return undefined;
    const rest = unbalanced(truss, loads, u, bars);
    const step = equations.solve(rest);
    const slope = innerProduct(rest, step);
    if (slope <= TOLERANCE ** 2 * Math.abs(innerProduct(loads, u)))
      return { displacements: u, bars, solve: (own) => equations.solve(own) };
    const reach = truss.isLarge ? Math.min(1, LARGEST_TURN / largestTurn(truss, step)) : 1;
    const slopeAt = (share: number): number =>
      innerProduct(unbalanced(truss, loads, addScaled(u.slice(), share, step)), step);
    addScaled(u, stepAlong(slopeAt, slope, reach), step);
  }
  return undefined;
}

/** The stable equilibrium reached by raising the loads. Undefined for a mechanism, or past a limit point. */
export function solveTruss(truss: Truss, loads: Float64Array): TrussState | undefined {
  const held = truss.held.map((own, entry) => (entry % 6 < 3 ? own : 1));
  const equations = new Equations(held, truss.bars);
  let u: Float64Array = new Float64Array(loads.length);
  for (let [reached, step] = [0, 1]; step >= LEAST_STEP;) {
    const factor = Math.min(1, reached + step);
    const state = balance(
      truss,
      equations,
      loads.map((load) => factor * load),
      u,
    );
    if (state && factor === 1) return state;
    if (state) [reached, u] = [factor, state.displacements];
    else step /= 2;
  }
  return undefined;
}
