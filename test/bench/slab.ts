import { slab } from "../../core/slab/index.ts";
import example from "../../resources/examples/slab.json" with { type: "json" };
import { bareNodeStart, type Figure, inTurns, ratio } from "./measure.ts";

export function* slabFigures(): Generator<Figure> {
  const input = slab.schema.parse(example);
  const design = (): unknown => slab.design(input);
  yield ratio("Example's three curves / bare Node start", inTurns(7, design, bareNodeStart), 60);
}
