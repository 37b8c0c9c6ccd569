import { product } from "../../numerics/dynamics/system.ts";
import { addScaled } from "../../numerics/frame/equations.ts";
import { UNIT_GAUSS_3 } from "../../numerics/gauss.ts";
import { stepAlong } from "../../numerics/nonlinear/line-search.ts";
import { congruent, zeros } from "../../numerics/nonlinear/small-matrix.ts";
import { innerProduct } from "../../numerics/products.ts";
import { loadsOnMesh, meshOf, springBlocks } from "../mesh.ts";
import type { Loads, Model } from "../model.ts";
import { fixedEndForces, forcesAt } from "../span.ts";
import { sectionAt } from "./fibres.ts";
import * as plane from "./plane-member.ts";

const ELEMENTS = 24;

/** A cubic element: its strain is uniform, and its curvature linear. */
function respond(member: plane.PlaneMember, displacements: Float64Array): { forces: number[]; stiffness: number[][] } {
  const [[stretch, first, second], { length }] = [plane.deformationsOf(member, displacements), member];
  const [forces, stiffness] = [[0, 0, 0], zeros(3, 3)];
  for (const [at, weight] of member.isBar ? [[0.5, 1]] : UNIT_GAUSS_3) {
    const shares = [1, 6 * at - 4, 6 * at - 2];
    const state = sectionAt(member.fibres, stretch / length, (shares[1] * first + shares[2] * second) / length);
    for (let i = 0; i < 3; i++) {
      forces[i] += weight * shares[i] * (i === 0 ? state.axial : state.moment);
      for (let j = 0; j < 3; j++)
        stiffness[i][j] += (weight * shares[i] * shares[j] * state.tangent[Math.min(i, 1) + Math.min(j, 1)]) / length;
    }
  }
  return { forces, stiffness };
}

/** Finite elements and Newton's method on the displacements: an independent check on the energy method. */
export function solveByDisplacements(whole: Model, given: Loads): plane.MaterialSolution | undefined {
  const mesh = meshOf(whole, plane.gradedCuts(ELEMENTS));
  const loads = loadsOnMesh(mesh, given);
  const [elements, solve, springs] = [
    plane.planeMembers(mesh.model, loads),
    plane.solverOf(mesh.model),
    springBlocks(mesh.model),
  ];
  const fixed = elements.map(({ loads: own, length, isBar }) => fixedEndForces(own, length, isBar));
  elements.forEach((element, i) => {
    plane.subtractEnds(loads.nodal, element, fixed[i]);
  });
  const balance = (displacements: Float64Array): { rest: Float64Array; responses: ReturnType<typeof respond>[] } => {
    const rest = addScaled(loads.nodal.slice(), -1, product(springs, displacements));
    const responses = elements.map((element) => respond(element, displacements));
    for (const [i, element] of elements.entries()) plane.subtractForces(rest, element, responses[i].forces);
    return { rest, responses };
  };
  const displacements = new Float64Array(loads.nodal.length);
  for (let iterations = 0; iterations <= plane.MOST_ITERATIONS; iterations++) {
    const { rest, responses } = balance(displacements);
    const blocks = elements.map(({ entries, rows }, i) => ({
      entries,
      matrix: congruent(responses[i].stiffness, rows),
    }));
    const step = solve([...blocks, ...springs], rest);
    if (!step) return undefined;
    const fall = innerProduct(rest, step);
    if (fall <= plane.SETTLED * innerProduct(loads.nodal, displacements)) {
      const forces = mesh.pieces.map((pieces) => {
        const [first, middle, last] = [0, pieces.length >> 1, pieces.length - 1].map((i) => pieces[i].element);
        const { loads: own, length, isBar } = elements[middle];
        return [
          responses[middle].forces[0] + forcesAt(fixed[middle], own, isBar ? length / 2 : 0)[0],
          isBar ? 0 : -responses[first].forces[1] - fixed[first][4],
          isBar ? 0 : responses[last].forces[2] + fixed[last][10],
        ];
      });
      return { displacements: displacements.slice(0, given.nodal.length), forces, iterations };
    }
    addScaled(
      displacements,
      stepAlong((share) => innerProduct(balance(addScaled(displacements.slice(), share, step)).rest, step), fall),
      step,
    );
  }
  return undefined;
}
