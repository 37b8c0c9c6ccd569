import { addScaled } from "../../numerics/frame/equations.ts";
import { typedProduct } from "../../numerics/products.ts";
import type { Plate } from "./plate.ts";

type Vector = Float64Array;

export interface Balanced {
  displacements: Vector;
  /** On the case's loads. */
  factor: number;
}

/** The work that the unbalanced forces could still do, as a share of that of the loads. */
const TOLERANCE = 1e-7;
const [MOST_MATRICES, UPDATES] = [30, 12];

/** Goes along a direction until the energy has nearly stopped falling. */
function searchLine(plate: Plate, from: Vector, direction: Vector, slope: number): [Vector, resistance: Vector] {
  let [short, shortSlope, long, longSlope, length] = [0, slope, Infinity, 0, 1];
  for (let trial = 0; ; trial++) {
    const at = addScaled(from.slice(), length, direction);
    const resistance = plate.resistance(at);
    const own = typedProduct(resistance, direction);
    if (Math.abs(own) <= -0.6 * slope || trial === 7) return [at, resistance];
    if (own < 0) [short, shortSlope] = [length, own];
    else [long, longSlope] = [length, own];
    const share = Math.min(0.9, Math.max(0.1, shortSlope / (shortSlope - longSlope)));
    length = long === Infinity ? 2.5 * length : short + share * (long - short);
  }
}

/**
 * The state in balance on which the loads have done the same work as on `guess`: the least energy on that plane, by
 * BFGS updates of the tangent. It passes peaks and sudden drops, because the load is only the constraint's multiplier.
 */
export function balance(plate: Plate, guess: Vector): Balanced | undefined {
  const { loads, matrix } = plate;
  const work = typedProduct(loads, guess);
  let displacements = guess;
  for (let round = 0; round < MOST_MATRICES; round++) {
    let resistance = plate.resistance(displacements, true);
    if (matrix.factorise() !== undefined) return undefined;
    const underLoads = loads.slice();
    matrix.substitute(underLoads);
    const flexibility = typedProduct(loads, underLoads);
    const history: { move: Vector; change: Vector; curvature: number }[] = [];
    for (let update = 0; update < UPDATES; update++) {
      const factor = typedProduct(underLoads, resistance) / flexibility;
      const unbalanced = addScaled(new Float64Array(loads.length), factor, loads);
      const direction = addScaled(unbalanced, -1, resistance).slice();
      const shares = history.toReversed().map(({ move, change, curvature }) => {
        const share = typedProduct(move, direction) / curvature;
        addScaled(direction, -share, change);
        return share;
      });
      matrix.substitute(direction);
      addScaled(direction, -typedProduct(loads, direction) / flexibility, underLoads);
      history.forEach(({ move, change, curvature }, i) =>
        addScaled(direction, shares[shares.length - 1 - i] - typedProduct(change, direction) / curvature, move),
      );
      const left = typedProduct(unbalanced, direction);
      if (!Number.isFinite(left)) return undefined;
      if (factor > 0 && Math.abs(left) <= TOLERANCE * factor * work) return { displacements, factor };
      const [next, resisting] = searchLine(plate, displacements, direction, -left);
      const [move, change] = [addScaled(next.slice(), -1, displacements), addScaled(resisting.slice(), -1, resistance)];
      const curvature = typedProduct(move, change);
      if (curvature > 0) history.push({ move, change, curvature });
      [displacements, resistance] = [next, resisting];
    }
  }
  return undefined;
}
