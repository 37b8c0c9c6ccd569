import { typedProduct } from "../../numerics/products.ts";
import { steps } from "../../numerics/scalars.ts";
import { joinWords, type Words, words } from "../../words.ts";
import type { Vehicle } from "../loads/vehicles.ts";
import { influenceLine, influenceSurfaces, Side, type Surface, transposed } from "./influence.ts";

// The worst that real wheels do to a panel, driving either way along either side. In kN and m.

/** A moment in kN·m/m in the sense that was asked for, and what causes it. */
export interface WheelMoment {
  value: number;
  cause: Words;
}

export interface Traffic {
  vehicles: readonly Vehicle[];
  mostAtOnce: number;
  /** What the paving and half the slab add to each side of a contact area. */
  spread: number;
}

const LANE_STEP = 0.125;
/** Every axle stands in turn at each of these divisions of the panel. */
const STOPS = 16;

/** A vehicle's work on the Ritz functions at each place where it stops, and in each lane. */
interface Route {
  vehicle: Vehicle;
  stops: Float64Array[];
  lanes: Float64Array[];
}

export function axlePositions({ axleSpacings }: Vehicle): number[] {
  return axleSpacings.reduce((all, spacing) => [...all, all[all.length - 1] + spacing], [0]);
}

function stopsOf(vehicle: Vehicle, side: Side, spread: number): Float64Array[] {
  const [axles, width] = [axlePositions(vehicle), vehicle.contactLength + spread];
  // Axles that are alike, such as a tandem driven either way, load the panel alike.
  const stops = new Map<string, Float64Array>();
  for (const heading of [1, -1]) {
    for (const anchor of axles) {
      for (const place of steps(0, side.length, STOPS).slice(1, -1)) {
        const patches = axles
          .map((at, i) => ({ centre: place + heading * (at - anchor), width, load: vehicle.wheelLoads[i] }))
          .filter(({ centre }) => centre > -width / 2 && centre < side.length + width / 2)
          .sort((a, b) => a.centre - b.centre);
        const key = patches.map(({ centre, load }) => `${Math.round(1000 * centre)} ${Math.round(1000 * load)}`).join();
        if (!stops.has(key)) stops.set(key, side.loaded(patches));
      }
    }
  }
  return [...stops.values()];
}

function routesOf({ vehicles, spread }: Traffic, driven: Side, crossed: Side): Route[] {
  const reach = Math.max(...vehicles.map(({ track, contactWidth }) => track + contactWidth + spread));
  const count = Math.ceil((crossed.length + reach) / 2 / LANE_STEP);
  const centres = steps(-count, count, 2 * count).map((lane) => crossed.length / 2 + lane * LANE_STEP);
  return vehicles.map((vehicle) => {
    const width = vehicle.contactWidth + spread;
    const wheels = [-vehicle.track / 2, vehicle.track / 2];
    const lanes = centres.map((centre) =>
      crossed.loaded(wheels.map((at) => ({ centre: centre + at, width, load: 1 }))),
    );
    return { vehicle, lanes, stops: stopsOf(vehicle, driven, spread) };
  });
}

/** For each lane, the greatest sagging and the greatest hogging. */
function laneEnvelopes({ stops, lanes }: Route, surface: Surface): Float64Array[] {
  const [sagging, hogging] = [new Float64Array(lanes.length), new Float64Array(lanes.length)];
  lanes.forEach((work, lane) => {
    const line = influenceLine(surface, work);
    for (const stop of stops) {
      const moment = typedProduct(line, stop);
      if (moment > sagging[lane]) sagging[lane] = moment;
      else if (-moment > hogging[lane]) hogging[lane] = -moment;
    }
  });
  return [sagging, hogging];
}

/** The best of one vehicle in any lane with another at least `gap` lanes beyond it. */
function bestPair(first: Float64Array, second: Float64Array, gap: number): number {
  let [before, best] = [0, 0];
  for (let lane = gap; lane < second.length; lane++) {
    before = Math.max(before, first[lane - gap]);
    best = Math.max(best, before + second[lane]);
  }
  return best;
}

function worstOf({ vehicles, mostAtOnce }: Traffic, envelopes: readonly Float64Array[]): WheelMoment[] {
  return vehicles.flatMap((one, i) => [
    { value: Math.max(...envelopes[i]), cause: one.name },
    ...vehicles.flatMap((other, j) => {
      if (mostAtOnce < 2 || !one.isSideBySide || !other.isSideBySide || (i === j && one.most < 2)) return [];
      const gap = Math.floor((one.bodyWidth + other.bodyWidth) / 2 / LANE_STEP);
      const cause = joinWords(one.name, i === j ? undefined : other.name, words("並列", "side by side"));
      return [{ value: bestPair(envelopes[i], envelopes[j], gap), cause }];
    }),
  ]);
}

/**
 * The candidates for the worst sagging and the worst hogging carried along `span`, at fractions of the span and breadth.
 * There must be a vehicle.
 */
export function wheelMoments(
  traffic: Traffic,
  span: number,
  breadth: number,
): (u: number, v: number) => [sagging: WheelMoment[], hogging: WheelMoment[]] {
  const finest = traffic.spread + Math.min(...traffic.vehicles.flatMap((own) => [own.contactLength, own.contactWidth]));
  const [along, across] = [new Side(span, finest), new Side(breadth, finest)];
  const surfaceAt = influenceSurfaces(along, across);
  const routes = [routesOf(traffic, along, across), routesOf(traffic, across, along)];
  return (u, v) => {
    const surface = surfaceAt(u, v);
    const headings = [surface, transposed(surface)].map((own, i) =>
      routes[i].map((route) => laneEnvelopes(route, own)),
    );
    const inSense = (sense: number): WheelMoment[] =>
      headings.flatMap((envelopes) =>
        worstOf(
          traffic,
          envelopes.map((both) => both[sense]),
        ),
      );
    return [inSense(0), inSense(1)];
  };
}
