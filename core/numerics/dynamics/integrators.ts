import { addScaled, type Block, type Equations } from "../frame/equations.ts";
import { innerProduct } from "../products.ts";
import type { Mode } from "./modes.ts";
import { type DynamicSystem, factorised, product } from "./system.ts";

export interface Motion {
  displacements: Float64Array;
  accelerations: Float64Array;
}

/** Takes the loads at the end of the next step. It starts at rest and unloaded. */
export type Integrator = (loads: Float64Array) => Motion;

/** C = mass × M + stiffness × K + dashpots */
export interface Damping {
  mass: number;
  stiffness: number;
  dashpots: readonly Block[];
}

/** Rayleigh damping that has the given ratio at two circular frequencies. */
export function rayleigh(ratio: number, first: number, second: number): Omit<Damping, "dashpots"> {
  return { mass: (2 * ratio * first * second) / (first + second), stiffness: (2 * ratio) / (first + second) };
}

/** Newmark's method with β = 1/4 and γ = 1/2, which is stable at any step. */
export function newmark(system: DynamicSystem, damping: Damping, step: number): Integrator | undefined {
  const [rate, size] = [2 / step, system.held.length];
  const effective = factorised(
    system,
    [system.stiffness, 1 + rate * damping.stiffness],
    [system.mass, rate * (rate + damping.mass)],
    [damping.dashpots, rate],
  );
  if (!effective) return undefined;
  let [u, v, a]: Float64Array[] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
  return (loads) => {
    const drift = addScaled(v.slice(), rate, u);
    const carried = addScaled(addScaled(a.slice(), rate, v), rate, drift);
    const side = addScaled(product(system.mass, addScaled(carried.slice(), damping.mass, drift)), 1, loads);
    addScaled(side, damping.stiffness, product(system.stiffness, drift));
    u = effective.solve(addScaled(side, 1, product(damping.dashpots, drift)));
    v = u.map((own, i) => rate * own - drift[i]);
    a = u.map((own, i) => rate * rate * own - carried[i]);
    return { displacements: u, accelerations: a };
  };
}

/** Each mode takes these steps for one of the loads, which are linear in between. */
const SUBSTEPS = 20;

/** Modal superposition. The modes left out follow the loads statically, and the dashpots do not couple the modes. */
export function superposition(
  stiffness: Equations,
  modes: readonly Mode[],
  ratio: number,
  dashpots: readonly Block[],
  step: number,
): Integrator {
  const rate = (2 * SUBSTEPS) / step;
  const oscillators = modes.map(({ frequency, shape }) => {
    const damping = 2 * ratio * frequency + innerProduct(shape, product(dashpots, shape));
    return { shape, square: frequency ** 2, damping, q: 0, v: 0, a: 0, load: 0 };
  });
  return (loads) => {
    const motion = { displacements: stiffness.solve(loads), accelerations: new Float64Array(loads.length) };
    for (const own of oscillators) {
      const load = innerProduct(own.shape, loads);
      for (let i = 1; i <= SUBSTEPS; i++) {
        const drift = own.v + rate * own.q;
        const carried = own.a + rate * (own.v + drift);
        const now = own.load + ((load - own.load) * i) / SUBSTEPS;
        own.q = (now + carried + own.damping * drift) / (own.square + rate * (rate + own.damping));
        own.v = rate * own.q - drift;
        own.a = rate * rate * own.q - carried;
      }
      own.load = load;
      addScaled(motion.displacements, own.q - load / own.square, own.shape);
      addScaled(motion.accelerations, own.a, own.shape);
    }
    return motion;
  };
}
