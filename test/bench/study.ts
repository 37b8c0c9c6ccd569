import { join } from "node:path";
import { type Figure, haikin, ratio, ROOT, timed } from "./measure.ts";

const SWEEP = ["--vary", "geometry.wall=0.41:0.6:0.01", "--vary", "geometry.slab=0.55:1:0.05"];

export function* studyFigures(folder: string): Generator<Figure> {
  const args = ["study", join(ROOT, "resources/examples/breakwater-a.json"), ...SWEEP, "--out", join(folder, "study")];
  const times = ["2", "1"].map((jobs) => timed(1, () => haikin([...args, "--jobs", jobs])));
  yield ratio("200 points on two threads / on one", times, 0.75);
}
