import { ARC, ITEM_NAMES, LINE } from "../../core/markup/schema.ts";
import { type Words, words } from "../../core/words.ts";

export interface ToolSpec {
  name: Words;
  key?: string;
  /** What to do after no point, one point and so on. The last is repeated. */
  prompts: Words[];
  /** How many points complete it. Without a count, Enter does. */
  points?: number;
  /** Whether ortho holds its points level or plumb. */
  obeysOrtho?: boolean;
}

const FIRST = words("始点を指定", "Pick the first point");
const CORNER = words("一方の角を指定", "Pick a corner");
const OPPOSITE = words("対角を指定", "Pick the opposite corner");
const BASE = words("基点を指定", "Pick a base point");

const DRAWING_TOOLS = {
  line: {
    ...{ name: LINE, key: "l", points: 2, obeysOrtho: true },
    prompts: [FIRST, words("次の点を指定。Enter で終了", "Pick the next point; Enter ends")],
  },
  polyline: {
    ...{ name: ITEM_NAMES.polyline, key: "p", obeysOrtho: true },
    prompts: [
      FIRST,
      words("次の点を指定。Enter で確定、始点で閉じる", "Pick the next point; Enter ends, the first point closes"),
    ],
  },
  rectangle: { name: words("長方形", "Rectangle"), key: "r", points: 2, prompts: [CORNER, OPPOSITE] },
  circle: {
    ...{ name: ITEM_NAMES.circle, key: "c", points: 2 },
    prompts: [
      words("中心を指定", "Pick the centre"),
      words("円周上の点を指定、または半径を入力", "Pick a point on it, or type the radius"),
    ],
  },
  arc: {
    ...{ name: ARC, key: "a", points: 3 },
    prompts: [FIRST, words("通過点を指定", "Pick a point on the arc"), words("終点を指定", "Pick its end")],
  },
  text: {
    name: ITEM_NAMES.text,
    key: "t",
    points: 1,
    prompts: [words("文字の位置を指定", "Pick where the text starts")],
  },
  leader: {
    ...{ name: ITEM_NAMES.leader, key: "e", points: 2, obeysOrtho: true },
    prompts: [
      words("矢印の先を指定", "Pick what the arrow points at"),
      words("文字の位置を指定", "Pick where the text starts"),
    ],
  },
  dimension: {
    ...{ name: ITEM_NAMES.dimension, key: "d", points: 3 },
    prompts: [
      FIRST,
      words("終点を指定", "Pick the second point"),
      words("寸法線の位置を指定", "Place the dimension line"),
    ],
  },
  hatch: {
    ...{ name: ITEM_NAMES.hatch, key: "h", obeysOrtho: true },
    prompts: [
      words("輪郭の始点を指定", "Pick the first corner of the outline"),
      words("次の角を指定。Enter で確定", "Pick the next corner; Enter fills it"),
    ],
  },
  cloud: { name: ITEM_NAMES.cloud, key: "u", points: 2, prompts: [CORNER, OPPOSITE] },
  place: {
    name: words("DXF を配置", "Place a DXF"),
    points: 1,
    prompts: [words("左下の位置を指定", "Pick its lower left corner")],
  },
} satisfies Record<string, ToolSpec>;

const TRANSFORMING_TOOLS = {
  move: {
    ...{ name: words("移動", "Move"), key: "v", points: 2, obeysOrtho: true },
    prompts: [BASE, words("移動先を指定", "Pick where it goes")],
  },
  copy: {
    ...{ name: words("複写", "Copy"), key: "y", points: 2, obeysOrtho: true },
    prompts: [BASE, words("複写先を指定。Enter で終了", "Pick where a copy goes; Enter ends")],
  },
  rotate: {
    ...{ name: words("回転", "Rotate"), key: "q", points: 2, obeysOrtho: true },
    prompts: [
      words("回転の中心を指定", "Pick the centre of rotation"),
      words("方向を指定、または角度を入力", "Pick a direction, or type the angle"),
    ],
  },
  mirror: {
    ...{ name: words("鏡像", "Mirror"), key: "i", points: 2, obeysOrtho: true },
    prompts: [
      words("対称軸の 1 点目を指定", "Pick a point of the mirror line"),
      words("対称軸の 2 点目を指定", "Pick its second point"),
    ],
  },
} satisfies Record<string, ToolSpec>;

const PICKING_TOOLS = {
  select: {
    ...{ name: words("選択", "Select"), key: "s" },
    prompts: [
      words(
        "加筆・ラベル・図をクリックか枠で選択。ドラッグで移動",
        "Click or box markup, a label or a view; drag to move it",
      ),
    ],
  },
  offset: {
    ...{ name: words("オフセット", "Offset"), key: "o" },
    prompts: [
      words("線または円を選択", "Click a line or circle"),
      words(
        "通過点を指定、または側を指して距離を入力",
        "Pick a point on the new line, or point to its side and type the distance",
      ),
    ],
  },
  trim: {
    ...{ name: words("トリム", "Trim"), key: "x" },
    prompts: [words("加筆した線の、消す部分をクリック", "Click the part of your line to cut away")],
  },
} satisfies Record<string, ToolSpec>;

export type DrawingTool = keyof typeof DRAWING_TOOLS;
export type TransformingTool = keyof typeof TRANSFORMING_TOOLS;
export type Tool = DrawingTool | TransformingTool | keyof typeof PICKING_TOOLS;

export const TOOLS: Record<Tool, ToolSpec> = { ...DRAWING_TOOLS, ...TRANSFORMING_TOOLS, ...PICKING_TOOLS };

export const isDrawing = (tool?: Tool): tool is DrawingTool => tool !== undefined && tool in DRAWING_TOOLS;
export const isTransforming = (tool?: Tool): tool is TransformingTool =>
  tool !== undefined && tool in TRANSFORMING_TOOLS;

export const PROMPTS = {
  idle: words("ドラッグで画面移動。加筆は左のツールから", "Drag to pan. To draft, choose a tool on the left"),
  idleOverBars: words(
    "ドラッグで画面移動、クリックで鉄筋を選択。加筆は左のツールから",
    "Drag to pan, or click a bar. To draft, choose a tool on the left",
  ),
  choose: words("対象をクリックか枠で選択", "Click or box what to change"),
  write: words(
    "文字を入力。Enter で確定、Shift+Enter で改行",
    "Type the text; Enter ends, Shift+Enter breaks the line",
  ),
  selected: words(
    "ツールを選ぶか、Delete で削除。Shift+クリックで追加",
    "Choose a tool or press Delete; Shift+click adds",
  ),
};

export const REFUSALS = {
  typed: words(
    "読めません。例: 100,200　@100,0　@500<30　500",
    "That cannot be read. Try 100,200 or @100,0 or @500<30 or 500.",
  ),
  offPaper: words("その点は用紙の外です。", "That point is off the paper."),
  degenerate: words("その点では図形になりません。", "These points make no shape."),
  generated: words("自動作図の図とラベルは、移動だけができます。", "A generated view or label can only be moved."),
  offset: words("その距離ではオフセットできません。", "The line cannot be offset that far."),
  trim: words("交差する線のある、加筆した線を選んでください。", "Choose a line of your own that another line crosses."),
  full: words(
    "加筆が上限を超えます。不要なものを削除してください。",
    "That is more markup than a case can hold. Delete some first.",
  ),
};
