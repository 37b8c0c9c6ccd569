// The linear programme of Gilmore and Gomory: least stock, with layouts used any fractional number of times.
// A revised simplex whose entering layouts come from a knapsack, so that it ranges over every layout there is.
import { innerProduct } from "../../numerics/products.ts";
import { maxBy } from "../../numerics/scalars.ts";
import { packFreely } from "./knapsack.ts";
import { type CuttingProblem, type Grid, gridOf, type Layout } from "./problem.ts";

export interface Relaxation {
  /** No plan orders less than this, in mm. */
  bound: number;
  uses: { layout: Layout; times: number }[];
  /** The dual solution: what one more piece of each length would cost in stock. */
  prices: Float64Array;
}

/** In mm of stock. */
const LEAST_GAIN = 1e-6;
const LEAST_PIVOT = 1e-9;
/** Ends a cycle among degenerate bases. The bound is true wherever the search stops. */
const MOST_PIVOTS_PER_LENGTH = 200;

class Basis {
  readonly layouts: Layout[];
  readonly times: number[];
  readonly prices: Float64Array;
  readonly #inverse: Float64Array[];

  /** Starts with each length cut alone from the stock that suits it best. */
  constructor({ demands, stock }: CuttingProblem, { widths, capacities }: Grid) {
    this.layouts = widths.map((width, i) => {
      const options = stock.map((length, s) => ({ length, count: Math.floor(capacities[s] / width) }));
      const best = maxBy(options, ({ length, count }) => count / length);
      return { stock: best.length, pieces: widths.map((_, j) => (j === i ? best.count : 0)) };
    });
    this.times = this.layouts.map(({ pieces }, i) => demands[i] / pieces[i]);
    this.prices = Float64Array.from(this.layouts, (layout, i) => layout.stock / layout.pieces[i]);
    this.#inverse = this.layouts.map(({ pieces }) => Float64Array.from(pieces, (count) => count && 1 / count));
  }

  gainOf({ stock, pieces }: Layout): number {
    return innerProduct(this.prices, pieces) - stock;
  }

  enter(layout: Layout): void {
    const { times, prices } = this;
    const [gain, column] = [this.gainOf(layout), Float64Array.from(layout.pieces)];
    const direction = this.#inverse.map((row) => innerProduct(row, column));
    const ratios = direction.map((step, i) => (step > LEAST_PIVOT ? Math.max(0, times[i]) / step : Infinity));
    const amount = Math.min(...ratios);
    const leaving = ratios.indexOf(amount);
    const pivotRow = this.#inverse[leaving].map((entry) => entry / direction[leaving]);
    for (const [i, step] of direction.entries()) {
      if (step === 0) continue;
      const row = this.#inverse[i];
      for (let j = 0; j < row.length; j++) row[j] -= step * pivotRow[j];
      times[i] -= step * amount;
    }
    for (let j = 0; j < prices.length; j++) prices[j] -= gain * pivotRow[j];
    [this.layouts[leaving], times[leaving], this.#inverse[leaving]] = [layout, amount, pivotRow];
  }
}

/** Demands are met exactly, which costs nothing: a layout less a piece is a layout too. */
export function relax(problem: CuttingProblem): Relaxation {
  const { stock, demands } = problem;
  const grid = gridOf(problem);
  const { widths, capacities } = grid;
  const basis = new Basis(problem, grid);
  const { prices } = basis;
  for (let pivots = 0; ;) {
    const packings = packFreely(widths, prices, capacities[capacities.length - 1]);
    const offers = stock.map((length, s) => ({ stock: length, pieces: packings.piecesIn(capacities[s]) }));
    const bestOffer = (): Layout => maxBy(offers, (offer) => basis.gainOf(offer) / offer.stock);
    let offer = bestOffer();
    if (basis.gainOf(offer) <= LEAST_GAIN || pivots > MOST_PIVOTS_PER_LENGTH * widths.length) {
      // Prices scaled until no layout is worth more than its stock are feasible in the dual (Farley's bound).
      const excess = Math.max(1, ...stock.map((length, s) => packings.worth[capacities[s]] / length));
      const uses = basis.layouts.map((layout, i) => ({ layout, times: Math.max(0, basis.times[i]) }));
      return { bound: innerProduct(prices, demands) / excess, uses, prices };
    }
    for (const most = pivots + offers.length; pivots < most && basis.gainOf(offer) > LEAST_GAIN; pivots++) {
      basis.enter(offer);
      offer = bestOffer();
    }
  }
}
