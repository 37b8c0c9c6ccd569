import { valueText } from "../../core/functions/formula/values.ts";
import { type Language, words } from "../../core/words.ts";
import type { Row } from "../../core/worksheet/calculate.ts";
import type { WorksheetDesign } from "../../core/worksheet/design.ts";
import type { WorksheetCase } from "../../core/worksheet/schema.ts";
import type { KindPictures } from "../kinds.ts";
import { area, label, labelWidth, stroke } from "../picture/items.ts";
import type { Picture } from "../picture/model.ts";
import { notesOf } from "./statements.ts";

export interface LineResult {
  tone: "plain" | "pass" | "fail" | "caution" | "error";
  /** Empty on an error. */
  value: string;
  unit: string;
  note: string;
}

/** What the editor shows beside the lines. */
export interface SheetResults {
  /** The lines that were calculated, which the user may since have changed. */
  lines: string[];
  results: (LineResult | undefined)[];
  /** The values of the structures that it reads, by title. */
  sources: Map<string, Record<string, number>>;
}

function resultOf(row: Row, language: Language): LineResult | undefined {
  if (row.type === "text" && row.fault) return { tone: "error", value: "", unit: "", note: row.fault[language] };
  if (row.type !== "formula") return undefined;
  const note = notesOf(row)
    .map((own) => own[language])
    .join(" / ");
  if (!row.outcome) return { tone: "error", value: "", unit: "", note };
  const { value, unit, holds } = row.outcome;
  return {
    tone: holds === false ? "fail" : note ? "caution" : holds ? "pass" : "plain",
    value: valueText(value),
    unit,
    note,
  };
}

/** A ruled page with the first calls that fit on it. */
function openingFormulas({ lines }: WorksheetCase, language: Language): Picture {
  const [width, height, left, pitch] = [360, 200, 60, 22];
  const right = width - left;
  const shown = lines
    .filter((line) => /^[^#'/[]+=[^/[]+\)$/.test(line) && labelWidth(line) < right - left - 20)
    .slice(0, 7);
  const rows = shown.flatMap((line, i) => {
    const y = 20 + pitch * (i + 1);
    return [
      stroke("grid", [
        [left + 8, y],
        [right - 8, y],
      ]),
      label("text", [left + 12, y - 6], line, "start"),
    ];
  });
  const page = area("plain", [
    [left, 12],
    [right, 12],
    [right, height - 12],
    [left, height - 12],
  ]);
  return { title: words("計算シート", "Worksheet")[language], width, height, items: [page, ...rows] };
}

export const worksheetPictures: KindPictures<WorksheetCase, WorksheetDesign> = {
  sketches: (input, language) => [openingFormulas(input, language)],
  members: () => [],
  diagrams: () => [],
  panelData: ({ lines }, { rows, sources = [] }, language): SheetResults => ({
    lines,
    results: rows.map((row) => resultOf(row, language)),
    sources: new Map(
      [...sources].flatMap(([title, source]) => (source.state === "designed" ? [[title, source.values]] : [])),
    ),
  }),
};
