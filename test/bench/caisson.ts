import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { caisson } from "../../core/caisson/index.ts";
import { bareNodeStart, type Figure, haikin, inTurns, median, ms, ratio, ROOT, run, timed } from "./measure.ts";

const LARGE = join(ROOT, "resources/examples/breakwater-large.json");
const large = caisson.schema.parse(JSON.parse(readFileSync(LARGE, "utf8")));

/** The same cells, twenty each way, and taller. So long a box would fail the head-bar check. */
const tenfold = {
  ...large,
  geometry: { ...large.geometry, width: 98, length: 98, height: 28, cellsAcross: 20, cellsAlong: 20 },
  levels: { ...large.levels, base: large.levels.base - 4, seabed: large.levels.base - 8 },
  bars: { ...large.bars, headCheck: "none" as const },
};

/** Each run has another wave height, as when a user types one. */
const redesign = (input: typeof large) => (step: number) =>
  caisson.design({ ...input, waves: input.waves && { ...input.waves, maxHeight: input.waves.maxHeight - step / 100 } });

/** Timed inside Python, so that neither its start nor the import counts against ezdxf. */
const REWRITE = `
import ezdxf, glob, sys, time
start = time.perf_counter()
for path in glob.glob(sys.argv[1] + "/*.dxf"): ezdxf.readfile(path).saveas(path + ".copy")
print(1000 * (time.perf_counter() - start))`;

function rewriteTime(folder: string): number {
  const python = ["python3", "/usr/bin/python3"].find((name) => spawnSync(name, ["-c", "import ezdxf"]).status === 0);
  if (!python) throw new Error("The benchmark needs Python with ezdxf. On Debian: apt-get install python3-ezdxf");
  return median([0, 1, 2].map(() => Number(run(python, ["-c", REWRITE, folder]))));
}

function perBar(name: string, times: readonly number[]): Figure {
  const bars = [large, tenfold].map((input) => caisson.design(input).values.barCount);
  const detail = `${ms(times[1])} for ${bars[1]} bars / ${ms(times[0])} for ${bars[0]}`;
  return { name, detail, value: times[1] / bars[1] / (times[0] / bars[0]), unit: "×", target: 1.2 };
}

export function* caissonFigures(folder: string): Generator<Figure> {
  timed(15, (step) => redesign(large)(31 + step));
  yield ratio("Warm redesign / bare Node start", inTurns(31, redesign(large), bareNodeStart), 3);

  const command = (path: string, out: string, ...more: string[]): number =>
    haikin(["design", path, "--out", join(folder, out), ...more]);
  const whole = timed(5, () => command(LARGE, "dxf", "--format", "dxf"));
  const rewrite = rewriteTime(join(folder, "dxf"));
  yield ratio("Command with --format dxf / ezdxf's read and rewrite", [whole, rewrite], 0.5);
  yield { name: "Peak memory", detail: "every default format", value: command(LARGE, "all"), unit: "MB", target: 400 };

  const tenfoldPath = join(folder, "tenfold.json");
  writeFileSync(tenfoldPath, JSON.stringify(tenfold));
  yield perBar("Redesign per bar, at ten times the bars", inTurns(7, redesign(large), redesign(tenfold)));
  yield perBar("Command per bar, at ten times the bars", [
    whole,
    timed(1, () => command(tenfoldPath, "tenfold", "--format", "dxf")),
  ]);
}
