import { product } from "../dynamics/system.ts";
import { addScaled, type Block, Equations } from "../frame/equations.ts";
import { innerProduct } from "../products.ts";
import { sum } from "../scalars.ts";
import type { Point3 } from "../vector.ts";
import { type Triad, turned } from "./corotation.ts";
import { type Configuration, Element, type ElementState, type NonlinearMember } from "./element.ts";

export interface NonlinearModel {
  nodes: readonly Point3[];
  members: readonly NonlinearMember[];
  /** 1 for each entry 6n + f that cannot move, or that no member or spring stiffens. */
  held: Uint8Array;
  /** To the ground. They keep their directions. */
  springs: readonly Block[];
  isLarge: boolean;
}

/** Loads keep their directions: `constant` + factor × `pattern`. */
export interface Loading {
  constant: Float64Array;
  pattern: Float64Array;
}

export interface Equilibrium extends Configuration {
  factor: number;
  elements: readonly Pick<ElementState, "forces" | "plastic" | "flowing">[];
  /** The displacements for each unit of the factor, by the tangent stiffness. */
  rate: Float64Array;
  isStable: boolean;
}

interface Trial {
  configuration: Configuration;
  factor: number;
  elements: ElementState[];
  /** The loads that are not balanced, and their size. */
  rest: Float64Array;
  error: number;
  isBalanced: boolean;
}

const ITERATIONS = 25;
const TOLERANCE = 1e-7;
const NONE = [0, 0, 0, 0, 0, 0];
const UNTURNED: Triad = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export function moved({ displacements, triads }: Configuration, step: Float64Array, share: number): Configuration {
  const spin = (at: number): Point3 => [share * step[at], share * step[at + 1], share * step[at + 2]];
  return {
    displacements: addScaled(displacements.slice(), share, step),
    triads: triads.map((triad, node) => triad.map((axis) => turned(axis, spin(6 * node + 3)))),
  };
}

/** Newton's method on a frame with large displacements and plastic hinges. */
export class NonlinearFrame {
  readonly elements: Element[];
  /** For each entry, what makes its displacement a length: 1, or a typical member's length for a rotation. */
  readonly levers: Float64Array;
  readonly #model: NonlinearModel;
  readonly #equations: Equations;

  constructor(model: NonlinearModel) {
    this.#model = model;
    this.#equations = new Equations(model.held, model.members);
    this.elements = model.members.map((member) => new Element(model.nodes, member, model.isLarge));
    const typical = sum(this.elements, (element) => element.length) / this.elements.length;
    this.levers = Float64Array.from(model.held, (_, entry) => (entry % 6 < 3 ? 1 : typical));
  }

  unloaded(): Equilibrium {
    const displacements = new Float64Array(this.levers.length);
    const elements = this.elements.map(() => ({ forces: NONE, plastic: NONE, flowing: [] }));
    return {
      displacements,
      triads: this.#model.nodes.map(() => UNTURNED),
      factor: 0,
      elements,
      rate: displacements,
      isStable: true,
    };
  }

  #trial(loading: Loading, last: Equilibrium, configuration: Configuration, factor: number): Trial | undefined {
    const { held, springs } = this.#model;
    const rest = addScaled(loading.constant.slice(), factor, loading.pattern);
    const elements: ElementState[] = [];
    // Beside the forces in the members, which stay when the load passes through zero.
    let scale = 0;
    for (const [index, element] of this.elements.entries()) {
      const state = element.respond(configuration, last.elements[index].plastic);
      if (!state) return undefined;
      elements.push(state);
      element.entries.forEach((entry, i) => {
        rest[entry] -= state.ends[i];
        scale = Math.max(scale, Math.abs(state.ends[i]) / this.levers[entry]);
      });
    }
    addScaled(rest, -1, product(springs, configuration.displacements));
    let squares = 0;
    for (let entry = 0; entry < rest.length; entry++) {
      if (held[entry]) continue;
      squares += (rest[entry] / this.levers[entry]) ** 2;
      scale = Math.max(scale, (0.01 * Math.abs(loading.pattern[entry])) / this.levers[entry]);
    }
    const error = Math.sqrt(squares);
    return Number.isFinite(error)
      ? { configuration, factor, elements, rest, error, isBalanced: error <= TOLERANCE * scale }
      : undefined;
  }

  /** How many eigenvalues of the tangent stiffness are negative; undefined if it is singular. */
  #factorise(elements: readonly ElementState[]): number | undefined {
    const equations = this.#equations;
    equations.clear();
    for (const spring of this.#model.springs) equations.add(spring);
    for (const [i, own] of elements.entries())
      equations.add({ entries: this.elements[i].entries, matrix: own.stiffness() });
    return equations.factorise();
  }

  /** Whether the tangent stiffness has a negative eigenvalue a short way on, with the hinges that would form there. */
  isUnstableAhead(loading: Loading, last: Equilibrium, change: number): boolean {
    const trial = this.#trial(loading, last, moved(last, last.rate, change), last.factor + change);
    return trial !== undefined && (this.#factorise(trial.elements) ?? 0) > 0;
  }

  /**
   * The equilibrium near the last, after a change of the factor along its tangent. Undefined if none is found.
   * @param holdsFactor Otherwise the factor gives way, and corrections stay normal to the tangent (Riks).
   */
  advance(loading: Loading, last: Equilibrium, change: number, holdsFactor: boolean): Equilibrium | undefined {
    const equations = this.#equations;
    const normal = last.rate.map((own, entry) => own * this.levers[entry] ** 2);
    let trial = this.#trial(loading, last, moved(last, last.rate, change), last.factor + change);
    for (let iteration = 0; trial && iteration < ITERATIONS; iteration++) {
      const { configuration, factor, elements, rest, error } = trial;
      const negatives = this.#factorise(elements);
      if (negatives === undefined) return undefined;
      const rate = equations.solve(loading.pattern);
      if (trial.isBalanced) return { ...configuration, factor, elements, rate, isStable: negatives === 0 };
      const step = equations.solve(rest);
      const correction = holdsFactor ? 0 : -innerProduct(normal, step) / innerProduct(normal, rate);
      addScaled(step, correction, rate);
      // A full step may raise the error for a while, as a turn stretches the members; only a leap is cut short.
      const allowed = (iteration < 4 ? 10 : 1) * error;
      for (let share = 1; share > 1e-3; share /= 4) {
        trial = this.#trial(loading, last, moved(configuration, step, share), factor + share * correction);
        if (trial && trial.error < allowed) break;
      }
    }
    return undefined;
  }
}
