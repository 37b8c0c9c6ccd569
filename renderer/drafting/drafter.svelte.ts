import { isMove, type Item, type ItemOf, type Markup, type Shape, type ShapeOf } from "../../core/markup/schema.ts";
import type { Words } from "../../core/words.ts";
import { subjectOf } from "../../drawing/markup/anchor.ts";
import { radians, stepBetween } from "../../drawing/markup/edges.ts";
import { type Line, offset } from "../../drawing/markup/offset.ts";
import { translation } from "../../drawing/markup/transform.ts";
import { polar } from "../../drawing/sheet/arc.ts";
import { direction, lengthBetween } from "../../drawing/sheet/bent-line.ts";
import type { Point, View } from "../../drawing/sheet/model.ts";
import { onPaper } from "../../drawing/sheet/paper.ts";
import { holds, pointBetween } from "../../drawing/sheet/shapes.ts";
import type { Drag } from "../canvas/gestures.ts";
import { type Filter, type Snap, snapAt } from "../canvas/probe.ts";
import type { Board } from "./board.ts";
import { anchored, type Change, changed, copies, hasStyle, hatching, moves, trimming, turns } from "./changes.ts";
import { matrixFrom, shapeFrom, type Style, TOUCHING } from "./construct.ts";
import { isSameTarget, itemAt, lineAt, targetAt, targetsIn } from "./pick.ts";
import { isDrawing, isTransforming, PROMPTS, REFUSALS, type Tool, TOOLS } from "./tools.ts";
import { heldOrtho, readTyped } from "./typed-point.ts";

/** What the drafter needs of the canvas. Points and reaches are in mm on paper. */
export interface Desk {
  board(): Board;
  reach(): number;
  isShown: Filter;
  save(markup: Markup): void;
}

const TRANSFORMS = { move: moves, copy: copies, rotate: turns, mirror: copies };

/** The tool in hand and what it has been given so far. */
export class Drafter {
  tool = $state<Tool>();
  style = $state<Style>({ pen: "medium", height: 3.5, pattern: "diagonal" });
  isOrtho = $state(false);
  isSnapping = $state(true);
  points = $state.raw<Point[]>([]);
  cursor = $state.raw<Snap>();
  /** The corners of a selection box that is being dragged. */
  box = $state.raw<[Point, Point]>();
  /** The text that is being typed. */
  text = $state<string>();
  refusal = $state.raw<Words>();
  #chosen = $state.raw<Markup>([]);
  #view = $state.raw<View>();
  #source = $state.raw<Line>();
  #rewritten = $state.raw<ItemOf<"text" | "leader">>();
  #drawing: ShapeOf<"drawing"> | undefined;
  readonly #desk: Desk;

  constructor(desk: Desk) {
    this.#desk = desk;
  }

  readonly #board = $derived.by(() => this.#desk.board());

  /** Without what an undo has taken away. */
  readonly selection = $derived(
    this.#chosen.filter((item) => this.#board.items.includes(item) || (isMove(item) && !item.by.some(Boolean))),
  );

  /** Whether a click selects, rather than gives a point. */
  readonly isChoosing = $derived(this.tool === "select" || (isTransforming(this.tool) && this.selection.length === 0));

  readonly takesPoints = $derived(
    this.text === undefined &&
      !this.isChoosing &&
      (isDrawing(this.tool) || isTransforming(this.tool) || this.#source !== undefined),
  );

  /** The view whose units are typed and shown. */
  readonly view: View = $derived(this.#view ?? this.#viewFor(this.cursor));

  readonly prompt: Words = $derived.by(() => {
    if (this.text !== undefined) return PROMPTS.write;
    if (!this.tool || this.tool === "select") {
      if (this.selection.length > 0) return PROMPTS.selected;
      if (this.tool) return TOOLS.select.prompts[0];
      return this.#board.hasBars ? PROMPTS.idleOverBars : PROMPTS.idle;
    }
    const { prompts } = TOOLS[this.tool];
    return this.isChoosing
      ? PROMPTS.choose
      : prompts[Math.min(prompts.length - 1, this.#source ? 1 : this.points.length)];
  });

  /** What a click would make, or pick, now. */
  readonly preview: Markup = $derived.by(() => {
    const at = this.cursor?.at;
    if (this.text !== undefined) return this.#written(this.text || " ")?.added ?? [];
    if (!at || !this.tool || this.box) return [];
    if (this.tool === "trim") return this.#trimming(at)?.cut ?? [];
    if (this.tool === "select" && this.points.length > 0) return this.#dragged(at).added;
    if (this.isChoosing) return [this.#probe(targetAt, at) ?? []].flat();
    const hovered = this.tool === "offset" && !this.#source && this.#probe(lineAt, at);
    if (hovered) return [anchored(this.#board, hovered.view, hovered.line)];
    return this.#outcome([...this.points, at])?.added ?? [];
  });

  /** With no tool, a drag pans and a click picks a bar mark. */
  choose(tool?: Tool): void {
    this.restart();
    const filling = tool === "hatch" && hatching(this.#board, this.selection, this.style);
    if (filling) this.#commit(filling);
    if (tool !== "select" && !isTransforming(tool)) this.#chosen = [];
    this.tool = filling ? "select" : tool;
    if (isTransforming(tool)) this.select(this.selection);
  }

  /** @param drawing With its scale on paper. */
  startPlacing(drawing: ShapeOf<"drawing">): void {
    this.#drawing = drawing;
    this.choose("place");
  }

  /** Forgets the points given so far. */
  restart(): void {
    this.points = [];
    this.#view = this.#source = this.#rewritten = this.text = this.box = this.refusal = undefined;
  }

  /** Another sheet, or a redesign of this one, has other views. */
  leaveSheet(): void {
    this.restart();
    this.#chosen = this.selection.filter((item) => this.#board.items.includes(item));
  }

  /** One step back. @returns Whether there was anything to cancel. */
  cancel(): boolean {
    const isMidway =
      this.points.length > 0 || this.#source !== undefined || this.text !== undefined || this.box !== undefined;
    const wasBusy = isMidway || this.tool !== undefined || this.selection.length > 0;
    if (isMidway) this.restart();
    else if (this.tool === "select" && this.selection.length > 0) this.#chosen = [];
    else this.choose(undefined);
    return wasBusy;
  }

  select(items: Markup, adds = false): void {
    const isMovedOnly = isTransforming(this.tool) && this.tool !== "move";
    const taken = items.filter((item) => !(isMovedOnly && isMove(item)));
    const among = (some: Markup) => (item: Item) => !some.some((own) => isSameTarget(own, item));
    this.restart();
    this.refusal = taken.length < items.length ? REFUSALS.generated : undefined;
    this.#chosen = adds ? [...this.selection.filter(among(taken)), ...taken.filter(among(this.selection))] : taken;
  }

  hover(at: Point): void {
    const last = this.points.at(-1);
    const snaps = this.takesPoints && this.isSnapping;
    const { sheet } = this.#board;
    const snap: Snap = snaps ? snapAt(sheet, at, this.#desk.reach(), this.#desk.isShown, last) : { kind: "free", at };
    const start = this.points.length > 2 && lengthBetween(this.points[0], at) <= this.#desk.reach();
    const isHeld = this.isOrtho && (this.tool === "select" || (this.tool && TOOLS[this.tool].obeysOrtho));
    if (start) this.cursor = { kind: "end", at: this.points[0] };
    else this.cursor = snap.kind === "free" && last && isHeld ? { kind: "free", at: heldOrtho(at, last) } : snap;
  }

  /** @returns False if the click is left to the canvas. */
  click(at: Point, adds: boolean): boolean {
    this.hover(at);
    if (this.text !== undefined) this.finish();
    else if (!this.tool || this.isChoosing || (adds && isTransforming(this.tool) && this.points.length === 0)) {
      const target = this.#probe(this.tool ? targetAt : itemAt, at);
      this.select(target ? [target] : [], adds);
      return this.tool !== undefined || (target !== undefined && !isMove(target));
    } else if (this.tool === "trim") this.#commit(this.#trimming(at), REFUSALS.trim);
    else if (this.takesPoints) this.#give(this.cursor?.at ?? at);
    else {
      const hit = this.#probe(lineAt, at);
      [this.#source, this.#view, this.refusal] = [hit?.line, hit?.view, undefined];
    }
    return true;
  }

  /** A drag moves what it starts on, or else draws a selection box. Nothing if it should pan. */
  grab(from: Point, adds: boolean): Drag | undefined {
    if (!this.isChoosing || this.text !== undefined) return undefined;
    const target = this.tool === "select" && !adds ? this.#probe(targetAt, from) : undefined;
    const isChosen = target && this.selection.some((own) => isSameTarget(own, target));
    // A view fills so much of the sheet that it is dragged only once it is selected.
    if (target && (isChosen || target.type !== "viewMove")) {
      if (!isChosen) this.select([target]);
      this.points = [from];
    } else this.box = [from, from];
    return {
      move: (to) => {
        if (this.box) this.box = [from, to];
        else this.hover(to);
      },
      drop: (to) => {
        if (this.box) this.select(targetsIn(this.#board, from, to, this.#desk.isShown), adds);
        else if (this.points.length > 0) this.#keepSelected(this.#dragged(this.cursor?.at ?? to));
        [this.points, this.box] = [[], undefined];
      },
    };
  }

  /** Coordinates, a length or an angle. @returns Whether they were taken. */
  enter(text: string): boolean {
    const typed = readTyped(text);
    const { view } = this;
    const [last, toward] = [this.points.at(-1), this.cursor?.at ?? view.origin];
    let point: Point | undefined;
    if (typeof typed === "object") {
      const { point: own, isRelative } = typed;
      point = isRelative ? last && onPaper(own, { ...view, origin: last }) : onPaper(own, view);
    } else if (typed !== undefined && this.#source) return this.#offset(toward, Math.abs(typed) / view.scale);
    else if (typed !== undefined && last)
      point =
        this.tool === "rotate"
          ? polar(last, radians(typed), 1)
          : polar(last, direction(last, toward), typed / view.scale);
    const { width, height } = this.#board.sheet;
    if (!point) this.refusal = REFUSALS.typed;
    else if (!holds({ left: 0, bottom: 0, right: width, top: height }, point)) this.refusal = REFUSALS.offPaper;
    else this.#give(point, view);
    return this.refusal === undefined;
  }

  /** Enter: ends the text, or the run of points. */
  finish(): void {
    const isOpenEnded = this.tool === "polyline" || this.tool === "hatch";
    if (this.text !== undefined) {
      const change = this.#written(this.text.trimEnd());
      if (change && !this.#commit(change)) return;
    } else if (isOpenEnded && this.points.length > 1 && !this.#commit(this.#outcome(this.points))) return;
    if (isTransforming(this.tool) && this.points.length > 0) this.tool = "select";
    this.restart();
  }

  /** Opens the text of a note or leader. @returns Whether there is one at the point. */
  rewrite(at: Point): boolean {
    const item = this.#probe(itemAt, at);
    if (item?.type !== "text" && item?.type !== "leader") return false;
    [this.#rewritten, this.text, this.#chosen] = [item, item.text, []];
    return true;
  }

  /** Deleting a move puts the label or view back. */
  remove(items = this.selection): void {
    if (items.some((item) => this.#board.markup.includes(item))) this.#commit({ removed: items, added: [] });
    else if (items.length > 0) this.refusal = REFUSALS.generated;
  }

  add(item: Item, removed: Markup = []): void {
    this.#commit({ removed, added: [item] });
  }

  /** For what is drawn next, and for the selection. */
  restyle<Name extends keyof Style>(name: Name, value: Style[Name]): void {
    this.style[name] = value;
    const removed = this.selection.filter((item) => hasStyle(item, name));
    if (removed.length > 0) this.#keepSelected({ removed, added: removed.map((item) => ({ ...item, [name]: value })) });
  }

  #probe<Found>(find: (board: Board, at: Point, reach: number, isShown: Filter) => Found, at: Point): Found {
    return find(this.#board, at, this.#desk.reach(), this.#desk.isShown);
  }

  #viewFor(cursor?: Snap): View {
    const board = this.#board;
    if (isTransforming(this.tool) && this.selection.length > 0) return board.viewOf(this.selection[0]);
    if (!cursor) return board.paper;
    return cursor.kind !== "free" && cursor.view ? subjectOf(board.sheet, cursor.view) : board.viewAt(cursor.at);
  }

  #adding(shape?: Shape): Change | undefined {
    // A cloud starts outside what it is about, so its middle decides its view.
    const middle = shape?.type === "cloud" && pointBetween(shape.points[0], shape.points[2], 0.5);
    const view = middle ? this.#board.viewAt(middle) : this.view;
    return shape && { removed: [], added: [anchored(this.#board, view, shape)] };
  }

  #outcome(points: readonly Point[]): Change | undefined {
    const { tool } = this;
    const [first, last] = [points[0], points[points.length - 1]];
    if (this.#source) return this.#adding(offset({ ...this.#source, pen: this.style.pen }, last));
    if (tool === "place") return this.#adding(this.#drawing && { ...this.#drawing, at: last });
    if (isDrawing(tool)) return this.#adding(shapeFrom(tool, points, this.style));
    if (!isTransforming(tool) || points.length < 2) return undefined;
    return TRANSFORMS[tool](this.#board, this.selection, matrixFrom(tool, first, last));
  }

  /** Emptying a text deletes it. */
  #written(text: string): Change | undefined {
    const old = this.#rewritten;
    if (old) return { removed: [old], added: text ? [{ ...old, text }] : [] };
    if (this.tool === "leader" || (this.tool === "text" && text))
      return this.#adding(shapeFrom(this.tool, this.points, this.style, text));
    return undefined;
  }

  #dragged(to: Point): Change {
    return moves(this.#board, this.selection, translation(stepBetween(this.points[0], to)));
  }

  #trimming(at: Point): ReturnType<typeof trimming> {
    const item = this.#probe(itemAt, at);
    return item && trimming(this.#board, item, at, this.#desk.isShown);
  }

  #offset(side: Point, distance?: number): boolean {
    const line = this.#source && offset({ ...this.#source, pen: this.style.pen }, side, distance);
    const isDone = this.#commit(this.#adding(line), REFUSALS.offset);
    if (isDone) this.restart();
    return isDone;
  }

  #give(point: Point, view = this.view): void {
    const { tool } = this;
    const last = this.points.at(-1);
    this.refusal = undefined;
    // The second click of a double click gives no new point.
    if (!tool || (last && lengthBetween(last, point) < TOUCHING)) return;
    if (this.#source) return void this.#offset(point);
    this.#view = view;
    const points = [...this.points, point];
    const closes = points.length > 3 && lengthBetween(points[0], point) < TOUCHING;
    const needsText = tool === "text" || tool === "leader";
    const isComplete = closes || points.length === TOOLS[tool].points;
    if (!isComplete || needsText) [this.points, this.text] = [points, isComplete ? "" : undefined];
    else this.#complete(tool, points);
  }

  /** A line goes on from its end, and a copy from its base point. */
  #complete(tool: Tool, points: Point[]): void {
    const change = this.#outcome(points);
    if (!(change && (tool === "move" || tool === "rotate") ? this.#keepSelected(change) : this.#commit(change))) return;
    if (tool === "line") this.points = points.slice(-1);
    else if (tool !== "copy") this.choose(isTransforming(tool) || tool === "place" ? "select" : tool);
  }

  #keepSelected(change: Change): boolean {
    const others = this.selection.filter((item) => !change.removed.includes(item));
    const isDone = this.#commit(change);
    if (isDone) this.#chosen = [...others, ...change.added];
    return isDone;
  }

  #commit(change: Change | undefined, otherwise = REFUSALS.degenerate): boolean {
    const next = change && changed(this.#board.markup, change);
    this.refusal = next ? undefined : change ? REFUSALS.full : otherwise;
    if (next) this.#desk.save(next);
    return next !== undefined;
  }
}
