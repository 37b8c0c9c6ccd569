import type { Linear } from "../loads/profile.ts";
import type { FacePair } from "../rebar/layers.ts";
import type { Words } from "../words.ts";

/** γb */
export interface MemberFactors {
  bending: number;
  concreteShear: number;
  steelShear: number;
}

/** One load of a combination, with its factors for where it is adverse and where it helps. */
export interface Term<Load = Linear> {
  load: Load;
  factors: readonly [adverse: number, favourable: number];
}

export interface Combination<Load = Linear> {
  name: Words;
  terms: readonly Term<Load>[];
  /** γi·γa and γb of an ultimate combination. A service one has none. */
  ultimate?: { structureFactor: number; memberFactors: MemberFactors };
}

/** For each class of waves, the whole load at each extreme of its cycle. */
export interface FatigueLoads<Load = Linear> {
  permanent: Load;
  cycles: readonly (readonly Load[])[];
}

export interface Loading<Load = Linear> {
  combinations: readonly Combination<Load>[];
  fatigue?: FatigueLoads<Load>;
}

export interface Governing {
  effect: number;
  loadCase: Words;
}

/** Effects in one class of waves, none negative. */
export interface Cycle {
  /** The greatest tension of the face. */
  peak: number;
  /** The part of the range in which the face is in tension, and the part in which it is compressed. */
  range: number;
  reversal: number;
}

/** The worst effects that put one face in tension. */
export interface FaceDemand {
  /** One for each set of member factors, including γi·γa. */
  ultimate: (Governing & { memberFactors: MemberFactors })[];
  service?: Governing;
  fatigue?: { permanent: number; cycles: Cycle[] };
}

/** A positive effect puts face 1 in tension. */
export type Demand = FacePair<FaceDemand>;

export function emptyDemand(): Demand {
  return [{ ultimate: [] }, { ultimate: [] }];
}

function record(face: FaceDemand, { name, ultimate }: Combination, effect: number): void {
  if (effect <= 0) return;
  if (!ultimate) {
    if (effect > (face.service?.effect ?? 0)) face.service = { effect, loadCase: name };
    return;
  }
  const { structureFactor, memberFactors } = ultimate;
  let slot = 0;
  while (slot < face.ultimate.length && face.ultimate[slot].memberFactors !== memberFactors) slot++;
  if (slot === face.ultimate.length || effect * structureFactor > face.ultimate[slot].effect) {
    face.ultimate[slot] = { effect: effect * structureFactor, loadCase: name, memberFactors };
  }
}

function recordFatigue(face: FaceDemand, { permanent, cycles }: FatigueLoads, start: number, end: number): void {
  const resting = permanent[0] * start + permanent[1] * end;
  face.fatigue ??= { permanent: 0, cycles: cycles.map(() => ({ peak: 0, range: 0, reversal: 0 })) };
  face.fatigue.permanent = Math.max(face.fatigue.permanent, resting);
  face.fatigue.cycles.forEach((cycle, i) => {
    let most = resting;
    let least = resting;
    for (const load of cycles[i]) {
      const effect = load[0] * start + load[1] * end;
      most = Math.max(most, effect);
      least = Math.min(least, effect);
    }
    cycle.peak = Math.max(cycle.peak, most);
    cycle.range = Math.max(cycle.range, Math.max(0, most) - Math.max(0, least));
    cycle.reversal = Math.max(cycle.reversal, Math.min(0, most) - Math.min(0, least));
  });
}

/**
 * Widens a demand to cover one more point, with the worst mix of factors for each face.
 * @param influence The effect of a unit pressure at each end of the loaded stretch.
 */
export function envelop(demand: Demand, { combinations, fatigue }: Loading, influence: Linear): void {
  const start = influence[0];
  const end = influence[1];
  for (const combination of combinations) {
    let most = 0;
    let least = 0;
    for (const { load, factors } of combination.terms) {
      const effect = load[0] * start + load[1] * end;
      const one = effect * factors[0];
      const other = effect * factors[1];
      most += one > other ? one : other;
      least += one > other ? other : one;
    }
    record(demand[0], combination, -least);
    record(demand[1], combination, most);
  }
  if (!fatigue) return;
  recordFatigue(demand[0], fatigue, -start, -end);
  recordFatigue(demand[1], fatigue, start, end);
}
