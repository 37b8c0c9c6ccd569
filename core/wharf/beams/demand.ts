import type { Action } from "../../concrete/section-criteria.ts";
import { maxBy } from "../../numerics/scalars.ts";
import { Y } from "../../numerics/vector.ts";
import type { FacePair } from "../../rebar/layers.ts";
import type { Beam, Deck } from "../deck.ts";
import type { DeckForces, Effect, Envelope, StationForces } from "../forces.ts";
import { type Span, spansOf } from "../spans.ts";

export interface Actions {
  strength: Action;
  service?: Action;
}

/** What one section must carry. Moments are by the face that they put in tension. */
export interface Station {
  /** Where the bars are read: at a node a millimetre into its span, and at the deck's edge on the face of the edge beam. */
  at: number;
  span: Span;
  /** Its place among the span's stations. */
  index: number;
  /** What a pile head adds to the depth under hogging. PHRI Technical Note 300, fig. 3.4.8. */
  haunch: number;
  moment: FacePair<Actions>;
  construction: FacePair<Action>;
  shear: Actions;
}

/** Smaller effects are what rounding leaves of zero, as at a free end. */
const NEGLIGIBLE = 1e-6;

/** How much an effect counts: with its sign, against it, or either way. */
type Sense = (value: number) => number;
const SENSES: FacePair<Sense> = [(value) => value, (value) => -value];

function worst(effects: readonly Effect[], sense: Sense): Action {
  const { value, loadCase } = maxBy(effects, (effect) => sense(effect.value));
  return { value: sense(value) > NEGLIGIBLE ? sense(value) : 0, loadCase };
}

function actionsOf(envelopes: readonly Envelope[], sense: Sense): Actions {
  const strength: Effect[] = [];
  const service: Effect[] = [];
  for (const envelope of envelopes) {
    strength.push(...envelope.strength);
    if (envelope.service) service.push(...envelope.service);
  }
  return { strength: worst(strength, sense), service: service.length > 0 ? worst(service, sense) : undefined };
}

/**
 * The worst over beams that get the same bars.
 * @param isMirrored Whether a beam along the face line also takes its mirror image's forces, to be symmetric.
 */
export function stationsOf(deck: Deck, forces: DeckForces, beams: readonly Beam[], isMirrored: boolean): Station[] {
  const spans = spansOf(deck, beams[0]);
  const own = beams.map(({ axis, index }) => forces.beams[axis][index]);
  return spans.flatMap((span) =>
    span.stations.map((at, index): Station => {
      const last = span.stations.length - 1;
      const images =
        isMirrored && beams[0].axis === Y ? own.map((beam) => beam[spans.length - 1 - span.index][last - index]) : [];
      const all: StationForces[] = [...own.map((beam) => beam[span.index][index]), ...images];
      const [moments, building] = [all.map(({ moment }) => moment), all.map(({ construction }) => construction)];
      const end = [0, last].indexOf(index);
      return {
        at: end < 0 ? at : span.index === end * (spans.length - 1) ? span.faces[end] : at + 1 - 2 * end,
        span,
        index,
        haunch: end >= 0 && span.haunches[end] > 0 ? Math.floor(deck.drop / 3) : 0,
        moment: [actionsOf(moments, SENSES[0]), actionsOf(moments, SENSES[1])],
        construction: [worst(building, SENSES[0]), worst(building, SENSES[1])],
        shear: actionsOf(
          all.map(({ shear }) => shear),
          Math.abs,
        ),
      };
    }),
  );
}
