import { addScaled } from "../numerics/frame/equations.ts";
import { yieldShare } from "../numerics/plane/stresses.ts";
import { maxBy } from "../numerics/scalars.ts";
import { STEEL_MODULUS } from "../standards/phri-913/materials.ts";
import { balance } from "./model/balance.ts";
import { elasticShape, type Path, type Step } from "./model/path.ts";
import type { Plate } from "./model/plate.ts";
import { principalStrains, strainedStations } from "./model/probe.ts";

/** A point of the load-deflection curve. */
export type Reading = Pick<Step, "factor" | "deflection">;

function between(from: Reading, to: Reading, share: number): Reading {
  const along = (key: keyof Reading): number => from[key] + share * (to[key] - from[key]);
  return { factor: along("factor"), deflection: along("deflection") };
}

/** Where the elastic stress at a face first reaches the tensile strength. */
export function firstCrack(plate: Plate): Reading | undefined {
  const shape = elasticShape(plate);
  if (!shape) return undefined;
  const { modulus, poisson, tensile } = plate.materials;
  // Small enough for the slopes to stretch nothing.
  const small = (1e-6 * plate.thickness) / plate.deflection(shape);
  const stresses = strainedStations(
    plate,
    shape.map((own) => own * small),
  ).flatMap(({ strains }) =>
    [-0.5, 0.5].map((level) => {
      const { greater, lesser } = principalStrains(strains, level * plate.thickness);
      return (modulus * (greater + poisson * lesser)) / (1 - poisson ** 2);
    }),
  );
  const factor = (small * tensile) / maxBy(stresses, (stress) => stress);
  return { factor, deflection: factor * plate.deflection(shape) };
}

/** Times that the step in which a bar yields is halved, since the curve bends there. */
const YIELD_HALVINGS = 3;

/**
 * Where a bar first yields, and a state just beyond.
 * @param plate One that has not been loaded, so that its bars have no plastic strain.
 */
export function firstYield(plate: Plate, { steps }: Path): (Reading & { next: Step }) | undefined {
  const { yieldStrength } = plate.materials;
  const stressesAt = ({ displacements }: Step): number[] =>
    strainedStations(plate, displacements).flatMap(({ steel, strains }) =>
      steel.map(({ axis, z }) => STEEL_MODULUS * (strains[axis] + z * strains[axis + 3])),
    );
  const hasYielded = (step: Step): boolean => stressesAt(step).some((stress) => Math.abs(stress) >= yieldStrength);
  const i = steps.findIndex(hasYielded);
  if (i < 0) return undefined;
  let [last, next] = [steps[i - 1], steps[i]];
  for (let halving = 0; halving < YIELD_HALVINGS; halving++) {
    const found = balance(
      plate,
      addScaled(last.displacements.slice(), 1, next.displacements).map((own) => own / 2),
    );
    if (!found) break;
    const middle = { ...found, deflection: plate.deflection(found.displacements) };
    [last, next] = hasYielded(middle) ? [last, middle] : [middle, next];
  }
  const after = stressesAt(next);
  const share = stressesAt(last).reduce(
    (least, stress, k) => Math.min(least, yieldShare([stress, 0, 0], [after[k] - stress, 0, 0], yieldStrength)),
    1,
  );
  return { ...between(last, next, share), next };
}

/** Where the path first carries this factor on the loads. */
export function readingAt({ steps }: Path, factor: number): Reading | undefined {
  const i = steps.findIndex((step) => step.factor >= factor);
  return i > 0
    ? between(steps[i - 1], steps[i], (factor - steps[i - 1].factor) / (steps[i].factor - steps[i - 1].factor))
    : undefined;
}
