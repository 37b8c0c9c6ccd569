import { worksheet } from "../../core/worksheet/index.ts";
import { worksheetPictures } from "../../drawing/worksheet/pictures.ts";
import { bareNodeStart, type Figure, inTurns, ratio } from "./measure.ts";

/** Ten formulas that follow from the block before, six of them calls of the library. */
function block(i: number): string[] {
  return [
    `D${i} = ${i > 0 ? `D${i - 1} + 0.5` : "80 + shift"} [cm] // diameter`,
    `I${i} = PI() * D${i}^4 / 64`,
    `kh${i} = PileKh(D${i}, 49)`,
    `beta${i} = PileBeta(D${i}, kh${i}, 2.1E5)`,
    `M${i} = Chang2(I${i}, beta${i}, 12, "PIN", 2.1E5, 20, "Mo")`,
    `Ma${i} = RcCMaC(D${i}, 12, "20-D25", 120, 3500, 100)`,
    `Qa${i} = RcGQa("45x60", , 6, 1.2, "2-D13@200", 10.5, 3000)`,
    `ratio${i} = ROUNDUP(MAX(M${i} / Ma${i}, 20 / Qa${i}), 2)`,
    `label${i} = IF(ratio${i} > 50%, "high " & ratio${i}, "low")`,
    `= Judge(ratio${i} <= 1)`,
  ];
}

export function* worksheetFigures(): Generator<Figure> {
  const lines = Array.from({ length: 100 }, (_, i) => block(i))
    .flat()
    .slice(0, -1);
  const recalculate = (shift: number): void => {
    const input = worksheet.schema.parse({
      format: "haikin/1",
      kind: "worksheet",
      title: "",
      lines: [`shift = ${shift}`, ...lines],
    });
    const design = worksheet.design(input);
    if (!design.ok) throw new Error(design.remedies[0].message.en);
    worksheetPictures.panelData?.(input, design, "en");
  };
  yield ratio("1,000 formulas / bare Node start", inTurns(15, recalculate, bareNodeStart), 2);
}
