import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { translationOf } from "../../core/frame/deflection.ts";
import { resolve } from "../../core/frame/resolve.ts";
import { analyse } from "../../core/frame/statics.ts";
import { latticeCase } from "../support/frames.ts";
import { calculix } from "./calculix.ts";
import { type Figure, haikin, inTurns, ms, ratio, timed } from "./measure.ts";

export function* frameFigures(folder: string): Generator<Figure> {
  // 10 × 10 columns and 34 free floors. A stout block fills its factor far more than a jacket does.
  const input = latticeCase(10, 35);
  const [file, solve, last] = [join(folder, "lattice.json"), calculix(input, folder), input.nodes.length - 1];
  let [memory, ours, theirs]: [number, readonly number[], readonly number[]] = [0, [], []];
  const times = inTurns(
    11,
    () => (ours = translationOf(analyse(resolve(input)).responses[0].displacements, last)),
    () => (theirs = solve()[last]),
  );
  if (!ours.every((moved, axis) => Math.abs(moved / theirs[axis] - 1) < 1e-5))
    throw new Error("The two programs disagree");
  yield ratio("Assemble and solve 20,400 freedoms / CalculiX's run", times, 1);
  writeFileSync(file, JSON.stringify(input));
  const whole = timed(
    1,
    () => (memory = haikin(["design", file, "--out", join(folder, "lattice"), "--format", "json"])),
  );
  yield {
    name: "Peak memory of the command on that frame",
    detail: `${ms(whole)}, with the checks of ${input.members.length} members`,
    value: memory,
    unit: "MB",
    target: 500,
  };
}
