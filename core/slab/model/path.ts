import { addScaled } from "../../numerics/frame/equations.ts";
import { balance, type Balanced } from "./balance.ts";
import type { Plate } from "./plate.ts";

export interface Step extends Balanced {
  /** The greatest, in mm. */
  deflection: number;
}

export interface Path {
  /** From the unloaded slab on. Every step is in balance. */
  steps: Step[];
  ending: "fallen" | "limit" | "unconverged";
}

export interface Course {
  /** Deflections in mm: of the first step, and where to stop. */
  first: number;
  limit: number;
  /** Closes in on the first peak, and stops once the load has fallen well below it. */
  seeksPeak: boolean;
}

/** Below the greatest load so far: where the path ends, and the least fall that shows a peak to be real. */
const [FALLEN, PAST_PEAK] = [0.9, 0.98];
const [STEPS, MOST_TRIES, MOST_HALVINGS, PEAK_HALVINGS] = [25, 200, 5, 2];

/** The displacements of the uncracked slab under the case's loads. */
export function elasticShape(plate: Plate): Float64Array | undefined {
  const shape = plate.loads.slice();
  plate.resistance(new Float64Array(shape.length), true);
  if (plate.matrix.factorise() !== undefined) return undefined;
  plate.matrix.substitute(shape);
  return plate.deflection(shape) > 0 ? shape : undefined;
}

/** Pushes the slab down step by step, each guessed from the one before. */
export function follow(plate: Plate, { first, limit, seeksPeak }: Course, onProgress?: (share: number) => void): Path {
  const steps: Step[] = [{ displacements: new Float64Array(plate.loads.length), factor: 0, deflection: 0 }];
  let trend = elasticShape(plate);
  let [greatest, halvings] = [0, 0];
  for (let tries = 0; trend && tries < MOST_TRIES && halvings <= MOST_HALVINGS; tries++) {
    const last = steps[steps.length - 1];
    const usual = Math.min(limit / STEPS, Math.max(first, 0.35 * last.deflection));
    const stride = Math.min(usual / 2 ** halvings, limit - last.deflection);
    const found = balance(plate, addScaled(last.displacements.slice(), stride / plate.deflection(trend), trend));
    const passesPeak = found && seeksPeak && last.factor === greatest && found.factor < 0.995 * greatest;
    const deflection = found ? plate.deflection(found.displacements) : 0;
    const overshoots = deflection > 1.01 * limit && halvings < MOST_HALVINGS;
    if (!found || overshoots || (passesPeak && halvings < PEAK_HALVINGS)) {
      halvings++;
      continue;
    }
    plate.commit();
    steps.push({ ...found, deflection });
    trend = addScaled(found.displacements.slice(), -1, last.displacements);
    [greatest, halvings] = [Math.max(greatest, found.factor), Math.max(0, halvings - 1)];
    onProgress?.(Math.min(1, deflection / limit));
    if (seeksPeak && found.factor < FALLEN * greatest) return { steps, ending: "fallen" };
    if (deflection >= 0.995 * limit) return { steps, ending: "limit" };
  }
  return { steps, ending: "unconverged" };
}

export interface Ultimate {
  step: Step;
  /** Otherwise the load had not clearly fallen when the deflection reached its limit. */
  isPeak: boolean;
}

/** The greatest load, unless the path broke off before showing that the slab can take no more. */
export function ultimateOf({ steps, ending }: Path): Ultimate | undefined {
  const step = steps.reduce((best, own) => (own.factor > best.factor ? own : best));
  const isPeak = steps[steps.length - 1].factor < PAST_PEAK * step.factor;
  return isPeak || ending === "limit" ? { step, isPeak } : undefined;
}
