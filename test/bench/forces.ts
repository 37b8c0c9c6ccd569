import { appendFileSync, createReadStream, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { validateAs } from "../../core/case/validate.ts";
import { sourceOf } from "../../core/import/source.ts";
import type { CaseJson } from "../../core/project/project.ts";
import { shellCheck } from "../../core/shell-check/index.ts";
import { SHELL_SLOTS } from "../../core/shell-check/slots.ts";
import { type Figure, haikin, median, ratio, ROOT, timed } from "./measure.ts";

const example = (name: string) =>
  JSON.parse(readFileSync(join(ROOT, `resources/examples/${name}.json`), "utf8")) as CaseJson;
const wave = (i: number, size: number) => size * Math.sin(i * 12.9898);

/** Papa Parse turning every cell into a number, and keeping nothing. */
async function bareParse(path: string): Promise<number> {
  const start = performance.now();
  await new Promise((complete) => {
    Papa.parse<string[]>(createReadStream(path, { encoding: "utf8", highWaterMark: 2 ** 20 }), {
      delimiter: ",",
      chunk: ({ data }) => data.reduce((total, row) => row.reduce((sum, cell) => sum + Number(cell), total), 0),
      complete,
    });
  });
  return performance.now() - start;
}

async function shellFigure(folder: string): Promise<Figure> {
  const path = join(folder, "shells.csv");
  const row = (i: number) =>
    [i + 1, ...[150, 150, 50, 160, 160, 30, 190, 190].map((size, k) => wave(8 * i + k, size).toFixed(3))].join();
  const headings = "要素番号,Fxx (kN/m),Fyy (kN/m),Fxy (kN/m),Mxx (kN*m),Myy (kN*m),Mxy (kN*m),Vxx (kN/m),Vyy (kN/m)";
  writeFileSync(path, [headings, ...Array.from({ length: 100_000 }, (_, i) => row(i))].join("\r\n"));
  const parts = [
    { name: "底版 Floor", elements: "1-50000" },
    { name: "側壁 Walls", elements: "50001-100000" },
    { name: "柱 Column" },
  ];
  const [bare, checked]: number[][] = [[], []];
  for (let run = 0; run < 11; run++) {
    bare.push(await bareParse(path));
    const start = performance.now();
    const imported = await SHELL_SLOTS[0].read(sourceOf("shells.csv", readFileSync(path)), {}, {});
    const valid = validateAs(shellCheck, { ...example("shell-check"), parts, imported, options: {}, plots: [] });
    if ("faults" in valid || valid.kind.design(valid.input).values.rows !== 200_000)
      throw new Error("Not every element was checked");
    checked.push(performance.now() - start);
  }
  return ratio("import and check 100,000 shells / bare parse", [checked, bare].map(median), 5);
}

async function* historyFigures(folder: string): AsyncGenerator<Figure> {
  const [path, file] = ["history.csv", "beams.json"].map((name) => join(folder, name));
  const columns = Array.from({ length: 8 * 440 }, (_, i) => i);
  writeFileSync(
    path,
    `L2\nHISTORY\n(TYPE),BEAM2D\n(CMP),${columns.map((i) => Math.floor(i / 440) + 1).join()}\n(ID),${columns.map((i) => (i % 440) + 1).join()}\n\n`,
  );
  const cycle = Array.from({ length: 200 }, (_, step) =>
    Buffer.from(`,${columns.map((i) => (wave(i, step) * Math.sin(step / 9)).toExponential(5)).join()}\n`),
  );
  for (let step = 0; statSync(path).size < 200 * 2 ** 20; step++) {
    appendFileSync(path, String(step / 100));
    appendFileSync(path, cycle[step % cycle.length]);
  }
  const members = Array.from({ length: 44 }, (_, i) => ({
    name: `${i}`,
    elements: `${10 * i + 1}-${10 * i + 10}`,
    startThickness: 0,
    endThickness: 0,
  }));
  const json = example("beam-check");
  writeFileSync(file, JSON.stringify({ ...json, members, imported: await straightMesh(440) }));
  const mapping = "axialI=1,shearI=2,momentI=3,axialJ=4,shearJ=5,momentJ=6,curvature=7,moment=8";
  let memory = 0;
  const time = timed(
    1,
    () =>
      (memory = haikin([
        "import",
        file,
        `history2=${path}`,
        "--out",
        file,
        "--units",
        "kN,m",
        "--axial",
        "tension",
        "--column",
        mapping,
      ])),
  );
  yield ratio("import a 200 MB history / bare parse", [time, await bareParse(path)], 5);
  yield { name: "its peak memory", detail: "", value: memory, unit: "MB", target: 300 };
}

async function straightMesh(count: number) {
  const read = (name: string, headings: string, row: (i: number) => string) => {
    const text = [headings, ...Array.from({ length: count + 1 }, (_, i) => row(i + 1))].join("\n");
    return SHELL_SLOTS.filter((slot) => slot.name === name)[0].read(sourceOf(name, Buffer.from(text)), {}, {});
  };
  return {
    ...(await read("nodes", "Node,X (m),Y (m)", (i) => `${i},${i},0`)),
    ...(await read("elements", "Element,I,J", (i) => `${i},${i},${i + 1}`)),
  };
}

export async function* forceFigures(folder: string): AsyncGenerator<Figure> {
  // A child's peak memory starts from its parent's, so the history comes while that is small.
  yield* historyFigures(folder);
  yield await shellFigure(folder);
}
