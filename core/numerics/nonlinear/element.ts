import { nodeEntries } from "../frame/equations.ts";
import { type FrameMember, memberAxes } from "../frame/member.ts";
import { innerProduct } from "../products.ts";
import { distance, dot, type Point3, subtract } from "../vector.ts";
import { beamLaw, type ElasticLaw } from "./beam-law.ts";
import { addTurning, chordAxes, compatibility, endForces, type Triad, turnBetween, unit } from "./corotation.ts";
import { stateAt, type StressCurve } from "./curve.ts";
import { type Hinged, hingedResponse, OVERSTRESS } from "./hinges.ts";
import { congruent, zeros } from "./small-matrix.ts";
import { yieldLevel, type YieldSurface } from "./yield-surface.ts";

export interface NonlinearMember extends FrameMember {
  /** Makes it a bar: N against strain, which it retraces on unloading. */
  forceCurve?: StressCurve;
  /** A bar yields at the first of the capacities, with `ends` of [0]. */
  hinges?: { surface: YieldSurface; ends: readonly number[] };
}

/** The displacements, and where each node's x, y and z have turned to. */
export interface Configuration {
  displacements: Float64Array;
  triads: readonly Triad[];
}

export interface ElementState {
  forces: readonly number[];
  plastic: readonly number[];
  flowing: readonly number[];
  /** In global axes. */
  ends: Float64Array;
  stiffness(): Float64Array;
}

function carried(axes: Triad, [x, y, z]: Triad): Triad {
  return axes.map(([a, b, c]) => [
    a * x[0] + b * y[0] + c * z[0],
    a * x[1] + b * y[1] + c * z[1],
    a * x[2] + b * y[2] + c * z[2],
  ]);
}

function barLaw(curve: StressCurve, length: number): ElasticLaw {
  return ([stretch]) => {
    const [{ stress, modulus }, stiffness] = [stateAt(curve, stretch / length), zeros(6, 6)];
    stiffness[0][0] = modulus / length;
    return { forces: [stress, 0, 0, 0, 0, 0], stiffness };
  };
}

/** A bar or a beam, with small strains. */
export class Element {
  readonly member: NonlinearMember;
  readonly entries: number[];
  readonly length: number;
  readonly #span: Point3;
  readonly #axes: Triad;
  readonly #isLarge: boolean;
  readonly #law: ElasticLaw;

  constructor(nodes: readonly Point3[], member: NonlinearMember, isLarge: boolean) {
    this.member = member;
    this.entries = nodeEntries(member.from, member.to);
    this.length = distance(nodes[member.from], nodes[member.to]);
    this.#span = subtract(nodes[member.to], nodes[member.from]);
    this.#axes = memberAxes(nodes, member);
    this.#isLarge = isLarge;
    this.#law = member.forceCurve ? barLaw(member.forceCurve, this.length) : beamLaw(member, this.length, isLarge);
  }

  #deform({ displacements, triads }: Configuration): { axes: Triad; length: number; deformations: number[] } {
    const u = this.entries.map((entry) => displacements[entry]);
    if (!this.#isLarge) {
      const deformations = compatibility(this.#axes, this.length).map((row) => innerProduct(row, u));
      return { axes: this.#axes, length: this.length, deformations };
    }
    const [span, shift]: Point3[] = [this.#span, [u[6] - u[0], u[7] - u[1], u[8] - u[2]]];
    const chord: Point3 = [span[0] + shift[0], span[1] + shift[1], span[2] + shift[2]];
    const length = Math.sqrt(dot(chord, chord));
    const stretch = (2 * dot(span, shift) + dot(shift, shift)) / (length + this.length);
    if (this.member.forceCurve)
      return {
        axes: memberAxes([[0, 0, 0], unit(chord)], { ...this.member, from: 0, to: 1, up: undefined }),
        length,
        deformations: [stretch, 0, 0, 0, 0, 0],
      };
    const [start, end] = [this.member.from, this.member.to].map((node) => carried(this.#axes, triads[node]));
    const axes = chordAxes(chord, start, end);
    const [a, b] = [turnBetween(axes, start), turnBetween(axes, end)];
    return { axes, length, deformations: [stretch, b[0] - a[0], a[1], a[2], b[1], b[2]] };
  }

  #yield(trial: number[]): Hinged | undefined {
    const { hinges, forceCurve, axial } = this.member;
    if (!hinges) return { ...this.#law(trial), elastic: trial, flowing: [] };
    if (!forceCurve) return hingedResponse(this.#law, hinges.surface, trial, hinges.ends);
    const limit = (Math.sign(trial[0]) * hinges.surface.capacities[0] * this.length) / axial;
    const isFlowing = Math.abs(trial[0]) > Math.abs(limit);
    const elastic = isFlowing ? trial.with(0, limit + OVERSTRESS * (trial[0] - limit)) : trial;
    const response = this.#law(elastic);
    if (isFlowing) response.stiffness[0][0] *= OVERSTRESS;
    return { ...response, elastic, flowing: isFlowing ? [0] : [] };
  }

  /** φ of each end that can yield, if only those that flow already went on flowing. */
  levels(configuration: Configuration, { plastic, flowing }: Pick<ElementState, "plastic" | "flowing">): number[] {
    const { hinges } = this.member;
    if (!hinges || flowing.length === hinges.ends.length) return [];
    const trial = this.#deform(configuration).deformations.map((own, i) => own - plastic[i]);
    const response = flowing.length > 0 ? hingedResponse(this.#law, hinges.surface, trial, flowing) : undefined;
    const { forces } = response ?? this.#law(trial);
    return hinges.ends.map((end) => yieldLevel(hinges.surface, forces, end));
  }

  /** @param plastic The plastic deformations at the last equilibrium. */
  respond(configuration: Configuration, plastic: readonly number[]): ElementState | undefined {
    const { axes, length, deformations } = this.#deform(configuration);
    const response = this.#yield(deformations.map((own, i) => own - plastic[i]));
    if (!response) return undefined;
    const { forces, flowing, elastic } = response;
    const B = compatibility(axes, length);
    const ends = endForces(B, forces);
    const stiffness = (): Float64Array => {
      const matrix = congruent(response.stiffness, B);
      if (this.#isLarge) addTurning(matrix, axes, length, ends);
      return matrix;
    };
    return {
      forces,
      flowing,
      ends,
      stiffness,
      plastic: flowing.length > 0 ? deformations.map((own, i) => own - elastic[i]) : plastic,
    };
  }
}
