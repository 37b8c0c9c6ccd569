import { addScaled, type Block, Equations, nodeEntries } from "../../numerics/frame/equations.ts";
import { compatibility } from "../../numerics/nonlinear/corotation.ts";
import { innerProduct } from "../../numerics/products.ts";
import { cached } from "../../numerics/scalars.ts";
import type { Point3 } from "../../numerics/vector.ts";
import { heldEntries } from "../mesh.ts";
import { lengthOf, type Loads, type Model } from "../model.ts";
import { type LocalLoad, localLoad } from "../span.ts";
import { axesOf } from "../stiffness.ts";
import { type Fibres, fibresOf } from "./fibres.ts";

/** A bar, or a beam of a plane frame. Its three forces are N and the moments that its two nodes put on it. */
export interface PlaneMember {
  entries: number[];
  length: number;
  isBar: boolean;
  /** Without its roll, so that it bends about y. */
  axes: Point3[];
  /** B, 3 × 12. */
  rows: Float64Array[];
  fibres: Fibres;
  loads: LocalLoad[];
}

/** What both methods give. */
export interface MaterialSolution {
  displacements: Float64Array;
  /** For each member: N at its middle, and the bending moment at its start and end. */
  forces: number[][];
  iterations: number;
}

export const MOST_ITERATIONS = 100;
/** Of the energy that a step would still gain, over the whole. */
export const SETTLED = 1e-14;

/** Shares of a length that lie closer together at the ends, where yielding starts. */
export function gradedCuts(count: number): number[] {
  return Array.from({ length: count + 1 }, (_, i) =>
    i === count ? 1 : i / count - (0.8 * Math.sin((2 * Math.PI * i) / count)) / (2 * Math.PI),
  );
}

export function planeMembers(model: Model, { spans }: Loads): PlaneMember[] {
  const sections = new Map<string, Fibres>();
  const members = model.members.map((member): PlaneMember => {
    const [axes, length] = [axesOf(model, { ...member, roll: 0 }), lengthOf(model, member)];
    const B = compatibility(axes, length);
    return {
      ...{ axes, length, isBar: member.isBar, entries: nodeEntries(member.from, member.to), loads: [] },
      rows: member.isBar ? [B[0], new Float64Array(12), new Float64Array(12)] : [B[0], B[2], B[4]],
      fibres: cached(sections, `${member.section} ${member.isBar} ${member.roll}`, () =>
        fibresOf(model.sections[member.section], member),
      ),
    };
  });
  for (const load of spans)
    members[load.member].loads.push(localLoad(members[load.member].axes, members[load.member].length, load));
  return members;
}

export function deformationsOf({ entries, rows }: PlaneMember, displacements: Float64Array): number[] {
  const own = entries.map((entry) => displacements[entry]);
  return rows.map((row) => innerProduct(row, own));
}

/** Takes Bᵀq from a vector of loads. */
export function subtractForces(loads: Float64Array, { entries, rows }: PlaneMember, forces: readonly number[]): void {
  entries.forEach(
    (entry, i) => (loads[entry] -= rows[0][i] * forces[0] + rows[1][i] * forces[1] + rows[2][i] * forces[2]),
  );
}

/** Takes end forces in the member's axes from a vector of loads. */
export function subtractEnds(loads: Float64Array, { entries, axes }: PlaneMember, ends: Float64Array): void {
  for (let at = 0; at < 12; at++)
    addScaled(loads.subarray(entries[at - (at % 3)]).subarray(0, 3), -ends[at], axes[at % 3]);
}

/** Solves with the sum of some blocks. Undefined if it is not positive definite. */
export function solverOf(model: Model): (blocks: readonly Block[], loads: Float64Array) => Float64Array | undefined {
  const equations = new Equations(heldEntries(model), model.members);
  return (blocks, loads) => {
    equations.clear();
    for (const block of blocks) equations.add(block);
    return equations.factorise() === 0 ? equations.solve(loads) : undefined;
  };
}
