import { addScaled, type Equations } from "../frame/equations.ts";
import { innerProduct } from "../products.ts";
import { seededRandom } from "../random.ts";
import { eigenpairs } from "./jacobi.ts";
import { type DynamicSystem, product } from "./system.ts";

export interface Mode {
  /** ω */
  frequency: number;
  /** With φᵀMφ = 1. */
  shape: Float64Array;
}

const ITERATIONS = 300;
const TOLERANCE = 1e-9;
/** A vector with no more than this left beside the others adds nothing to them. */
const DEPENDENT = 1e-6;

/** Whether two modes have the same period, as in a symmetric frame. */
export function isTwin(first: number, second: number): boolean {
  return Math.abs(first - second) <= 1e-6 * first;
}

/** The displacements under the loads, made orthonormal in strain energy. Each load stays K times its displacement. */
function basisOf(stiffness: Equations, loads: readonly Float64Array[]): Float64Array[] {
  const kept: { load: Float64Array; shape: Float64Array }[] = [];
  for (const given of loads) {
    const [load, shape] = [given.slice(), stiffness.solve(given)];
    const whole = innerProduct(load, shape);
    for (const other of [...kept, ...kept]) {
      const share = innerProduct(other.load, shape);
      addScaled(shape, -share, other.shape);
      addScaled(load, -share, other.load);
    }
    const left = innerProduct(load, shape);
    if (left > DEPENDENT ** 2 * whole)
      kept.push({ load: load.map((own) => own / Math.sqrt(left)), shape: shape.map((own) => own / Math.sqrt(left)) });
  }
  return kept.map(({ shape }) => shape);
}

function combined(vectors: readonly Float64Array[], shares: readonly number[], scale = 1): Float64Array {
  return vectors.reduce(
    (total, vector, i) => addScaled(total, scale * shares[i], vector),
    new Float64Array(vectors[0].length),
  );
}

/**
 * The lowest modes by subspace iteration: fewer if there are no more, and more to keep twins together, since one
 * without the other would respond askew. Undefined if it does not converge.
 */
export function lowestModes(
  { held, mass }: DynamicSystem,
  stiffness: Equations,
  count: number,
  onProgress?: (share: number) => void,
): Mode[] | undefined {
  const [random, size] = [seededRandom(1), Math.max(2 * count, count + 8)];
  const fresh = (): Float64Array =>
    product(
      mass,
      Float64Array.from(held, (own) => (own ? 0 : random() - 0.5)),
    );
  let [loads, last]: [Float64Array[], number[]] = [[], []];
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    onProgress?.(iteration / (iteration + 10));
    while (loads.length < size) loads.push(fresh());
    const basis = basisOf(stiffness, loads);
    const inertias = basis.map((shape) => product(mass, shape));
    // Its eigenvalues are 1/ω², so freedoms without mass do no harm.
    const pairs = eigenpairs(basis.map((shape) => inertias.map((inertia) => innerProduct(shape, inertia))));
    const real = pairs.filter(({ value }) => value > DEPENDENT ** 2 * pairs[0].value);
    const wanted = real.filter(({ value }, i) => i < count || isTwin(value, real[count - 1].value));
    if (iteration > 0 && wanted.every(({ value }, i) => Math.abs(value - last[i]) <= TOLERANCE * value))
      return wanted.map(({ value, vector }) => ({
        frequency: 1 / Math.sqrt(value),
        shape: combined(basis, vector, 1 / Math.sqrt(value)),
      }));
    [loads, last] = [real.map(({ vector }) => combined(inertias, vector)), wanted.map(({ value }) => value)];
  }
  return undefined;
}
