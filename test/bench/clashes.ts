import { readFileSync } from "node:fs";
import { join } from "node:path";
import { caisson } from "../../core/caisson/index.ts";
import { clashesOf } from "../../core/rebar/clashes.ts";
import { type Figure, ms, ratio, ROOT, timed } from "./measure.ts";

const large = caisson.schema.parse(
  JSON.parse(readFileSync(join(ROOT, "resources/examples/breakwater-large.json"), "utf8")),
);

/** The same cells, twelve each way. So long a box would fail the head-bar check. */
const larger = {
  ...large,
  geometry: { ...large.geometry, width: 59, length: 59, cellsAcross: 12, cellsAlong: 12 },
  bars: { ...large.bars, headCheck: "none" as const },
};

function measured(input: typeof large): { bars: number; slide: number; search: number } {
  const design = caisson.design(input);
  const slide = timed(1, () => design.cage);
  return { bars: design.values.barCount, slide, search: timed(7, () => clashesOf(design.cage)) };
}

export function* clashFigures(): Generator<Figure> {
  timed(10, () => caisson.design(large));
  const redesign = timed(9, () => caisson.design(large));
  measured(large);
  const [one, other] = [large, larger].map(measured);
  yield ratio("Clash search / warm redesign", [one.search, redesign], 5);
  for (const [step, name] of [
    ["search", "Clash search"],
    ["slide", "Sliding"],
  ] as const) {
    yield {
      name: `${name} per bar, at ${(other.bars / one.bars).toFixed(1)} times the bars`,
      detail: `${ms(other[step])} for ${other.bars} bars / ${ms(one[step])} for ${one.bars}`,
      value: other[step] / other.bars / (one[step] / one.bars),
      unit: "×",
      target: 1.5,
    };
  }
}
