import { isMove, type Item, type Markup } from "../../core/markup/schema.ts";
import { cached, maxBy } from "../../core/numerics/scalars.ts";
import { anchorIn, PAPER_VIEW, subjectOf, viewOf } from "../../drawing/markup/anchor.ts";
import { markedUp } from "../../drawing/markup/apply.ts";
import { added } from "../../drawing/markup/edges.ts";
import { entitiesOf } from "../../drawing/markup/entities.ts";
import { movedLabel } from "../../drawing/markup/labels.ts";
import { type Box, boundsOf, cornersOf, grownBox } from "../../drawing/sheet/bounds.ts";
import type { Point, Sheet, View } from "../../drawing/sheet/model.ts";
import { holds, loop } from "../../drawing/sheet/shapes.ts";
import { boxOf } from "../canvas/probe.ts";

/** A point this many mm outside a view still belongs to it. */
const SURROUND = 12;

/** One sheet with its markup: what the tools work on. */
export class Board {
  /** As it was generated. */
  readonly plain: Sheet;
  readonly sheet: Sheet;
  /** Of the whole case, and of this sheet. */
  readonly markup: Markup;
  readonly items: Markup;
  readonly #pictures = new Map<Item, View[]>();

  constructor(plain: Sheet, markup: Markup) {
    this.plain = plain;
    this.markup = markup;
    this.sheet = markedUp(plain, markup);
    this.items = (this.sheet.placed ?? []).map((i) => markup[i]);
  }

  /** Where an item's view lies now. */
  viewOf(item: Item): View {
    return viewOf(this.sheet, item) ?? this.paper;
  }

  get hasBars(): boolean {
    return this.plain.views.some(({ entities }) => entities.some(({ mark }) => mark !== undefined));
  }

  get paper(): View {
    return (
      this.sheet.views.find(({ id }) => id === PAPER_VIEW) ?? { id: PAPER_VIEW, scale: 1, origin: [0, 0], entities: [] }
    );
  }

  /** The views that a point can belong to, each with only its generated entities, where it lies now. */
  get subjects(): View[] {
    return this.plain.views.flatMap((view, i) =>
      view.id === PAPER_VIEW || subjectOf(this.plain, view) !== view
        ? []
        : [{ ...view, origin: this.sheet.views[i].origin }],
    );
  }

  /** The view that markup drawn at a point belongs to: the nearest, or else the paper. */
  viewAt(point: Point): View {
    const outside = ({ left, bottom, right, top }: Box): number =>
      Math.max(left - point[0], point[0] - right, bottom - point[1], point[1] - top);
    const near = this.subjects.filter((view) => holds(grownBox(boxOf(view), view.scale === 1 ? 0 : SURROUND), point));
    return near.length > 0 ? maxBy(near, (view) => -outside(boxOf(view))) : this.paper;
  }

  /** What an item looks like by itself, whether or not it is in the markup yet. A moved view is its outline. */
  picture(item: Item): View[] {
    const [view, plain] = [this.viewOf(item), viewOf(this.plain, item)];
    const draw = (): View[] => {
      if (!isMove(item)) return [{ ...view, entities: entitiesOf(item, view.scale) }];
      if (!plain) return [];
      if (item.type === "labelMove") return [{ ...view, entities: [...movedLabel(plain, item).values()] }];
      const outline = loop("markup", cornersOf(grownBox(boundsOf(plain.entities, plain.scale), 1)));
      return [{ id: view.id, scale: 1, origin: added(plain.origin, item.by), entities: [outline] }];
    };
    return this.items.includes(item) ? cached(this.#pictures, item, draw) : draw();
  }

  /** The item that stands for a whole view: its move, or a move by nothing. */
  wholeView(view: View): Item {
    const moved = this.items.find((item) => item.type === "viewMove" && item.view === view.id);
    return moved ?? { type: "viewMove", ...anchorIn(this.sheet, view), by: [0, 0] };
  }
}
