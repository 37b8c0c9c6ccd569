import type { Design, Remedy } from "../design.ts";
import { valueText } from "../functions/formula/values.ts";
import type { Sources } from "../project/sources.ts";
import { type Words, words } from "../words.ts";
import { calculate, type Row } from "./calculate.ts";
import type { WorksheetCase } from "./schema.ts";

export interface WorksheetDesign extends Design {
  /** One for each line of the case. */
  rows: Row[];
  sources?: Sources;
}

const MOST_MESSAGES = 20;

function listed(messages: Words[]): Words[] {
  const rest = messages.splice(MOST_MESSAGES).length;
  return rest > 0 ? [...messages, words(`ほか ${rest} 件`, `And ${rest} more`)] : messages;
}

export function designWorksheet(
  input: WorksheetCase,
  onProgress?: (share: number) => void,
  sources?: Sources,
): WorksheetDesign {
  const rows = calculate(input.lines, sources, onProgress);
  const [values, faults, cautions] = [new Map<string, number>(), [] as Words[], [] as Words[]];
  const tally = { made: 0, failed: 0 };
  for (const [i, row] of rows.entries()) {
    const placed = ({ ja, en }: Words): Words => words(`${i + 1} 行目: ${ja}`, `Line ${i + 1}: ${en}`);
    if (row.type === "text" && row.fault) faults.push(placed(row.fault));
    if (row.type !== "formula") continue;
    const { name, outcome, error } = row;
    if (error && error.cause === undefined) faults.push(placed(error.words));
    if (!outcome) continue;
    if (name && typeof outcome.value === "number") values.set(name, outcome.value);
    cautions.push(...outcome.cautions.map(placed));
    if (outcome.holds !== undefined) tally.made++;
    if (outcome.holds !== false) continue;
    tally.failed++;
    const verdict = valueText(outcome.value);
    faults.push(
      placed(words(`Judge の条件を満足しません (${verdict})`, `a condition of Judge does not hold (${verdict})`)),
    );
  }
  return {
    kind: "worksheet",
    ok: faults.length === 0,
    values: Object.fromEntries(values),
    members: { sheet: words("計算シート", "Worksheet") },
    checks: [],
    tally: { sheet: tally },
    information: [],
    warnings: listed(cautions).map((message) => ({ code: "worksheet-line", message })),
    remedies: listed(faults).map((message): Remedy => ({ member: "sheet", message })),
    schedule: [],
    rows,
    sources,
  };
}
