import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ground } from "../../core/ground/index.ts";
import { bareNodeStart, type Figure, inTurns, ratio, ROOT } from "./measure.ts";

const example = ground.schema.parse(JSON.parse(readFileSync(join(ROOT, "resources/examples/ground.json"), "utf8")));

function optimise(): void {
  const found = ground.design(example).outcomes.filter(({ status }) => status === "found");
  if (found.length < 3) throw new Error("A method has no zone");
}

export function* groundFigures(): Generator<Figure> {
  yield ratio("Cheapest zones of three methods / bare Node start", inTurns(7, optimise, bareNodeStart), 100);
}
