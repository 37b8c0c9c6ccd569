import { product } from "../../numerics/dynamics/system.ts";
import { addScaled } from "../../numerics/frame/equations.ts";
import { UNIT_GAUSS_3 } from "../../numerics/gauss.ts";
import { stepAlong } from "../../numerics/nonlinear/line-search.ts";
import { congruent, identity, solveSmall, zeros } from "../../numerics/nonlinear/small-matrix.ts";
import { innerProduct } from "../../numerics/products.ts";
import { sum } from "../../numerics/scalars.ts";
import { springBlocks } from "../mesh.ts";
import type { Loads, Model } from "../model.ts";
import { fixedEndForces, forcesAt } from "../span.ts";
import { flexibilityOf, sectionAt, type SectionState, sectionUnder } from "./fibres.ts";
import * as plane from "./plane-member.ts";

// Of all member forces that balance the loads, the true ones have the least complementary energy. Ohkubo et al.,
// "Material nonlinear analysis of plane frame structures by using mathematical minimization techniques", eq. 1 and 2.

export interface Station {
  /** Its place and weight, as shares of the length. */
  at: number;
  weight: number;
  /** N and M of the simply supported member. */
  simple: [axial: number, moment: number];
  state: SectionState;
}

export interface EnergySolution extends plane.MaterialSolution {
  /** Πc in kN·m. */
  energy: number;
  members: { member: plane.PlaneMember; stations: Station[] }[];
}

const SEGMENTS = 24;

function stationsOf({ isBar, length, loads, fibres }: plane.PlaneMember, ends: Float64Array): Station[] {
  const cuts = plane.gradedCuts(SEGMENTS);
  const inner = cuts
    .slice(1)
    .flatMap((to, i) => UNIT_GAUSS_3.map(([at, weight]) => [cuts[i] + (to - cuts[i]) * at, (to - cuts[i]) * weight]));
  const state = sectionAt(fibres, 0, 0);
  // The ends weigh nothing, and are there to be shown.
  return [[0, 0], ...(isBar ? [[0.5, 1]] : inner), [1, 0]].map(([at, weight]) => {
    const forces = forcesAt(ends, loads, at * length);
    return { at, weight, state, simple: [forces[0], isBar ? 0 : forces[4]] };
  });
}

/** The gradient of a member's Πc, which is its deformations, and the Hessian, which is its flexibility. */
function integrate(
  { member, stations }: EnergySolution["members"][number],
  [axial, first, second]: readonly number[],
): { gradient: number[]; hessian: number[][] } | undefined {
  const [gradient, hessian] = [[0, 0, 0], zeros(3, 3)];
  for (const station of stations) {
    const { at, simple, weight } = station;
    const state = sectionUnder(
      member.fibres,
      simple[0] + axial,
      simple[1] + (at - 1) * first + at * second,
      station.state,
    );
    if (!state) return undefined;
    station.state = state;
    const [shares, flexibility, length] = [[1, at - 1, at], flexibilityOf(state), weight * member.length];
    for (let i = 0; i < 3; i++) {
      gradient[i] += length * shares[i] * (i === 0 ? state.strain : state.curvature);
      for (let j = 0; j < 3; j++)
        hessian[i][j] += length * shares[i] * shares[j] * flexibility[Math.min(i, 1) + Math.min(j, 1)];
    }
  }
  return { gradient, hessian: member.isBar ? identity(3).with(0, [hessian[0][0], 0, 0]) : hessian };
}

/** Newton's method within the forces that balance the loads. The multipliers of equilibrium are the displacements. */
export function solveByEnergy(model: Model, loads: Loads): EnergySolution | undefined {
  const [solve, springs, nodal] = [plane.solverOf(model), springBlocks(model), loads.nodal.slice()];
  const members = plane.planeMembers(model, loads).map((member) => {
    const ends = fixedEndForces(member.loads, member.length, true);
    plane.subtractEnds(nodal, member, ends);
    return { member, stations: stationsOf(member, ends), middle: forcesAt(ends, member.loads, member.length / 2)[0] };
  });
  const energyOf = (): number =>
    sum(members, ({ member, stations }) =>
      sum(
        stations,
        ({ weight, state: own }) =>
          weight * member.length * (own.axial * own.strain + own.moment * own.curvature - own.energy),
      ),
    );
  // The springs' forces are their stiffness times `stretches`.
  const [forces, stretches] = [members.map(() => [0, 0, 0]), new Float64Array(nodal.length)];
  for (let iterations = 0; iterations <= plane.MOST_ITERATIONS; iterations++) {
    const [rest, blocks] = [nodal.slice(), [...springs]];
    const tangents: { gradient: number[]; stiffness: number[][] }[] = [];
    for (const [i, own] of members.entries()) {
      const integrals = integrate(own, forces[i]);
      const stiffness = integrals && solveSmall(integrals.hessian, identity(3));
      if (!stiffness) return undefined;
      tangents.push({ gradient: integrals.gradient, stiffness });
      blocks.push({ entries: own.member.entries, matrix: congruent(stiffness, own.member.rows) });
      plane.subtractForces(
        rest,
        own.member,
        forces[i].map((force, k) => force - innerProduct(stiffness[k], integrals.gradient)),
      );
    }
    const displacements = solve(blocks, rest);
    if (!displacements) return undefined;
    const compatible = members.map(({ member }) => plane.deformationsOf(member, displacements));
    const gap = (i: number, gradient: readonly number[]): number[] => compatible[i].map((own, k) => own - gradient[k]);
    const changes = tangents.map(({ gradient, stiffness }, i) =>
      stiffness.map((row) => innerProduct(row, gap(i, gradient))),
    );
    const slack = addScaled(displacements.slice(), -1, stretches);
    const springFall = innerProduct(slack, product(springs, slack));
    const fall = springFall + sum(changes.keys(), (i) => innerProduct(changes[i], gap(i, tangents[i].gradient)));
    const energy = energyOf() + innerProduct(stretches, product(springs, stretches)) / 2;
    if (iterations > 0 && fall <= plane.SETTLED * energy)
      return {
        displacements,
        energy,
        iterations,
        members,
        forces: forces.map(([axial, first, second], i) => [axial + members[i].middle, 0 - first, second]),
      };
    const stepped = (i: number, share: number): number[] => forces[i].map((force, k) => force + share * changes[i][k]);
    const fallAt = (share: number): number =>
      (1 - share) * springFall +
      sum(members.keys(), (i) => {
        const integrals = integrate(members[i], stepped(i, share));
        return integrals ? innerProduct(changes[i], gap(i, integrals.gradient)) : -Infinity;
      });
    // The first step reaches equilibrium, and every later one keeps it.
    const share = iterations === 0 ? 1 : stepAlong(fallAt, fall);
    members.forEach((_, i) => (forces[i] = stepped(i, share)));
    addScaled(stretches, share, slack);
  }
  return undefined;
}
