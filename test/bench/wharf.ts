import { readFileSync } from "node:fs";
import { join } from "node:path";
import { wharf } from "../../core/wharf/index.ts";
import { bareNodeStart, type Figure, inTurns, ratio, ROOT, timed } from "./measure.ts";

const example = wharf.schema.parse(JSON.parse(readFileSync(join(ROOT, "resources/examples/wharf.json"), "utf8")));

/** 8 × 25 piles for 4 × 5, with a fender on every other girder. */
const tenfold = {
  ...example,
  geometry: {
    ...example.geometry,
    spansAcross: Array<number>(7).fill(5),
    pilesAlong: 25,
    fender: example.geometry.fender && {
      ...example.geometry.fender,
      lines: Array.from({ length: 12 }, (_, i) => 2 * i + 2),
    },
  },
  piles: {
    ...example.piles,
    rows: Array.from({ length: 8 }, (_, i) => ({ ...example.piles.rows[0], freeLength: 13 - 0.75 * i })),
  },
};

/** Each run has another slab, so that nothing of the last can be reused. */
const redesign = (input: typeof example) => (step: number) => {
  if (!wharf.design({ ...input, geometry: { ...input.geometry, slab: input.geometry.slab + step / 1000 } }).ok)
    throw new Error("The deck fails");
};

export function* wharfFigures(): Generator<Figure> {
  timed(9, (step) => redesign(example)(15 + step));
  yield ratio("Warm redesign / bare Node start", inTurns(15, redesign(example), bareNodeStart), 6);
  yield ratio("Ten times the piles / the example", inTurns(5, redesign(tenfold), redesign(example)), 20);
}
