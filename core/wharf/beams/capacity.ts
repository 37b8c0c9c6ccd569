import { ANY_LOAD, type Criterion, ratioOf } from "../../concrete/criterion.ts";
import { BENDING_CRITERIA, type BentSection } from "../../concrete/section-criteria.ts";
import { clamp, sum } from "../../numerics/scalars.ts";
import { BARS, type BarSize } from "../../rebar/catalogue.ts";
import type { Face } from "../../rebar/layers.ts";
import type { Beam } from "../deck.ts";
import type { Context } from "../part.ts";
import type { Station } from "./demand.ts";
import { BOTTOM, type Columns, endDistances, heightOf, TOP } from "./profile.ts";

/** A bar in a section, and the share of it that is developed there. */
export interface CutBar {
  size: BarSize;
  offset: number;
  z: number;
  share: number;
}

export type Unloaded = Omit<BentSection, "strength" | "service">;

/** @param top The top of the concrete, which is lower while the beam is being built. */
export function sectionOf(
  { basis }: Context,
  beam: Beam,
  face: Face,
  bars: readonly CutBar[],
  top: number,
  haunch = 0,
): Unloaded {
  const inward = ({ z }: CutBar): number => (face === TOP ? top - z : z - beam.soffit);
  const areaOf = ({ size, share }: CutBar): number => share * BARS[size].area;
  const area = sum(bars, areaOf);
  const centroid = area > 0 ? sum(bars, (bar) => areaOf(bar) * inward(bar)) / area : 0;
  const least = Math.min(top - beam.soffit, ...bars.map(inward));
  const outer = bars.filter((bar) => inward(bar) < least + 15);
  const offsets = outer.map(({ offset }) => offset);
  const diameter = outer.length > 0 ? sum(outer, ({ size }) => BARS[size].diameter) / outer.length : 0;
  return {
    basis,
    area,
    diameter,
    width: beam.width,
    isTopInTension: face === TOP,
    depth: top - beam.soffit - centroid + (face === TOP ? haunch : 0),
    cover: least - diameter / 2,
    pitch: outer.length > 1 ? (Math.max(...offsets) - Math.min(...offsets)) / (outer.length - 1) : beam.width,
  };
}

/** Only strength is asked of a beam that is being built. */
export function constructionCriteria({ basis }: Context): Criterion<BentSection>[] {
  return BENDING_CRITERIA[basis.method].filter(({ limitState }) => limitState !== "detailing");
}

/** The greatest moment that a section takes. Each ratio is linear in it, so two trials give it. */
function greatestMoment(
  criteria: readonly Criterion<BentSection>[],
  section: Unloaded,
  kind: "strength" | "service",
): number {
  const [light, heavy] = [1, 1001].map((value): BentSection => ({
    strength: { value: kind === "strength" ? value : 0, loadCase: ANY_LOAD },
    service: kind === "service" ? { value, loadCase: ANY_LOAD } : undefined,
    ...section,
  }));
  let greatest = Infinity;
  for (const criterion of criteria) {
    const low = criterion.measure(light);
    const high = criterion.measure(heavy);
    if (!low || !high) continue;
    const limit =
      high.demand > low.demand
        ? 1 + (1000 * (low.capacity - low.demand)) / (high.demand - low.demand)
        : ratioOf(low) > 1
          ? 0
          : Infinity;
    greatest = Math.min(greatest, limit);
  }
  return Math.max(1e-9, greatest * (1 - 1e-9));
}

/** The greatest moments that a section takes. */
type Limits = Record<"strength" | "service" | "building", number>;

/** A station's ratio with the first `count` units of bars. */
export type Utilisation = (station: Station, count: number) => number;

export function utilisationOf(
  context: Context,
  beam: Beam,
  face: Face,
  { units }: Columns,
  size: BarSize,
): Utilisation {
  const { deck, basis } = context;
  const heights = ([0, 1] as const).map((layer) => heightOf(context, beam, face, layer, size));
  const known = new Map<number, Limits>();
  const [straightEnd, development] = [endDistances(context)[1], basis.development(size)];
  const limitsOf = (count: number, tenths: number, depthAdded: number): Limits => {
    const bars: CutBar[] = [];
    for (const { layer, offsets } of units.slice(0, count))
      for (const offset of offsets)
        bars.push({ size, offset, z: heights[layer], share: layer === 0 ? 1 : tenths / 10 });
    const criteria = BENDING_CRITERIA[basis.method];
    const section = sectionOf(context, beam, face, bars, deck.depth, depthAdded);
    const unfinished = face === BOTTOM && sectionOf(context, beam, face, bars, deck.levels.joint);
    return {
      strength: greatestMoment(criteria, section, "strength"),
      service: basis.method === "limitState" ? greatestMoment(criteria, section, "service") : Infinity,
      building: unfinished ? greatestMoment(constructionCriteria(context), unfinished, "strength") : Infinity,
    };
  };
  return ({ at, moment, construction, haunch }, count) => {
    // The inner layer has no hooks, so near an end only some tenths of it are developed.
    const embedded = Math.min(at, deck.size[beam.axis] - at) - straightEnd;
    const tenths = count > units.length / 2 ? clamp(Math.floor((10 * embedded) / development), 0, 10) : 10;
    const depthAdded = face === TOP ? haunch : 0;
    const key = (100 * Math.round(1000 * depthAdded) + count) * 11 + tenths;
    // Not `cached`, whose closure would be allocated at every call.
    let limits = known.get(key);
    if (!limits) known.set(key, (limits = limitsOf(count, tenths, depthAdded)));
    return Math.max(
      moment[face].strength.value / limits.strength,
      (moment[face].service?.value ?? 0) / limits.service,
      construction[face].value / limits.building,
    );
  };
}
