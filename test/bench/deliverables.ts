import { join } from "node:path";
import { type Figure, haikin, inTurns, ratio, ROOT } from "./measure.ts";

const LARGE = join(ROOT, "resources/examples/breakwater-large.json");

export function* deliverableFigures(folder: string): Generator<Figure> {
  const command =
    (out: string, ...more: string[]) =>
    () =>
      haikin(["design", LARGE, "--out", join(folder, out), ...more]);
  const times = inTurns(5, command("defaults"), command("drawings", "--format", "dxf"));
  yield ratio("Every default format / --format dxf", times, 4);
}
