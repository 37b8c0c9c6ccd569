import { folded, isSymbol, isTitle, NAME, type Token, tokensOf } from "../functions/formula/tokens.ts";
import { type Words, words } from "../words.ts";

export interface Prose {
  type: "blank" | "text" | "heading";
  text: string;
  /** Fails the sheet. */
  fault?: Words;
}

/** `name = formula [unit] // remark`, of which only the formula is needed. */
export interface FormulaLine {
  type: "formula";
  name: string;
  /** Of the formula alone. */
  tokens: Token[];
  unit: string;
  remark: string;
}

const FORMULA_START = new RegExp(String.raw`^\s*(?:${NAME}\s*)?=`, "u");

export const isFormula = (line: string): boolean => FORMULA_START.test(folded(line));

/** A call of Judge in a line that is not marked as text. */
const UNMARKED_JUDGE = /^(?!\s*(?:['#]|\/\/)).*\bJudge\(/i;

const LOST_VERDICT = words(
  "この行は文章として読まれ、Judge は判定されません。式なら「=」か「名前 =」で、文章なら「'」で始めてください",
  "this line is read as text, so its Judge is not checked. Start a formula with = or name =, and text with '",
);

export function readLine(line: string): Prose | FormulaLine {
  if (!isFormula(line)) {
    const text = line.trim();
    if (/^[#＃]/.test(text)) return { type: "heading", text: text.replace(/^[#＃]+\s*/, "") };
    const fault = UNMARKED_JUDGE.test(folded(line)) ? LOST_VERDICT : undefined;
    return { type: text ? "text" : "blank", text: text.replace(/^(['＇’]|[/／]{2})\s*/, ""), fault };
  }
  const tokens = tokensOf(line);
  const [first] = tokens.splice(0, tokens[0].type === "name" ? 2 : 1);
  const trailing = (type: Token["type"]): string => (tokens.at(-1)?.type === type ? tokens.splice(-1)[0].text : "");
  const [remark, unit] = [trailing("remark"), trailing("unit")];
  return { type: "formula", name: first.type === "name" ? first.text : "", tokens, unit, remark };
}

/** Half-typed references count too, so that their values can be offered. */
export function titlesRead(lines: readonly string[]): string[] {
  const titles = lines
    .filter((line) => /[!！]/.test(line) && isFormula(line))
    .flatMap((line) => tokensOf(line).filter((token, i, all) => isTitle(token) && isSymbol(all.at(i + 1), "!")));
  return [...new Set(titles.map(({ text }) => text))];
}
