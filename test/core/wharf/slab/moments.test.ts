import { expect, it } from "vitest";
import { BandedMatrix } from "../../../../core/numerics/banded.ts";
import { typedProduct } from "../../../../core/numerics/products.ts";
import { equivalentLoad, stripMoments } from "../../../../core/standards/phri-300/slab.ts";
import { influenceLine, influenceSurfaces, type Patch, Side } from "../../../../core/wharf/slab/influence.ts";
import { spanMoments } from "../../../../core/wharf/slab/moments.ts";
import { wheelMoments } from "../../../../core/wharf/slab/wheels.ts";
import { vehiclesOf } from "../../../../core/wharf/loads/vehicles.ts";
import { expectNear, integral } from "../../../support/by-hand.ts";
import { caseOf } from "./support.ts";

const DEAD = 0.3 * 24 + 0.1 * 22.6;

function momentUnder(a: number, b: number, [u, v]: number[], xs: Patch[], ys: Patch[]): number {
  const [along, across] = [new Side(a, xs[0].width), new Side(b, ys[0].width)];
  return typedProduct(influenceLine(influenceSurfaces(along, across)(u, v), across.loaded(ys)), along.loaded(xs));
}

/** The influence of a unit force at each node on mx at one, by the thirteen-point difference of a fixed plate. */
function byDifferences(n: number, m: number, [i0, j0]: number[]): (i: number, j: number) => number {
  const index = (i: number, j: number): number => (i - 1) * (m - 1) + j - 1;
  const isInside = (i: number, j: number): boolean => i > 0 && i < n && j > 0 && j < m;
  const matrix = new BandedMatrix((n - 1) * (m - 1), 2 * (m - 1));
  const earlier = [
    [0, -1, -8],
    [-1, 0, -8],
    [-1, -1, 2],
    [-1, 1, 2],
    [0, -2, 1],
    [-2, 0, 1],
  ];
  for (let i = 1; i < n; i++) {
    for (let j = 1; j < m; j++) {
      matrix.set(index(i, j), index(i, j), 20 + Number(i === 1 || i === n - 1) + Number(j === 1 || j === m - 1));
      for (const [di, dj, weight] of earlier)
        if (isInside(i + di, j + dj)) matrix.set(index(i, j), index(i + di, j + dj), weight);
    }
  }
  const moment = new Float64Array(matrix.size);
  const stencil =
    i0 === 0
      ? [[1, 0, -2]]
      : [
          [0, 0, 2 + 2 / 6],
          [1, 0, -1],
          [-1, 0, -1],
          [0, 1, -1 / 6],
          [0, -1, -1 / 6],
        ];
  for (const [di, dj, weight] of stencil) moment[index(i0 + di, j0 + dj)] = weight;
  const shape = matrix.factorise()(moment);
  return (i, j) => (isInside(i, j) ? shape[index(i, j)] : 0);
}

it("bends a fixed strip as the integral of point loads does", () => {
  const [pressure, loaded, span] = [200, 0.75, 1.6];
  const [from, to] = [(span - loaded) / 2, (span + loaded) / 2];
  const { centre, end } = stripMoments(pressure, loaded, span);
  expectNear(end, -integral((a) => (pressure * a * (span - a) ** 2) / span ** 2, from, to));
  expectNear(centre, 2 * integral((a) => (pressure * a ** 2) / (2 * span), from, span / 2));
  expectNear(stripMoments(10, 5, 2).end, (-10 * 4) / 12);
});

// Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, table 37.
it.each([
  [1, -0.1257],
  [1.4, -0.1604],
  [2, -0.1674],
])("gives the published edge moment under a central force at b/a = %d", (aspect, wanted) => {
  const point = (centre: number): Patch[] => [{ centre, width: 0.3, load: 1 }];
  expectNear(momentUnder(6, 6 * aspect, [0, 0.5], point(3), point(3 * aspect)), wanted, 0.01);
});

it.each([
  ["the edge", [0, 0.5], 1],
  ["the centre", [0.5, 0.5], 0],
  ["a quarter point", [0.25, 0.25], 0],
])("finds the worst of a truck at %s, as a sweep over finite differences does", (_, [u, v], sense) => {
  const [n, m, h] = [80, 64, 0.05];
  const influence = byDifferences(n, m, [u * n, v * m]);
  const patch = (i: number, j: number, halfI: number, halfJ: number): number => {
    let total = 0;
    for (let di = -halfI; di <= halfI; di++)
      for (let dj = -halfJ; dj <= halfJ; dj++)
        total += influence(i + di, j + dj) / ((Math.abs(di) === halfI ? 2 : 1) * (Math.abs(dj) === halfJ ? 2 : 1));
    return ((sense === 0 ? 1 : -1) * total) / (4 * halfI * halfJ);
  };
  let worst = 0;
  // The rear axle alone, as the front one is 4 m away: patches of 0.7 by 1.0 m, 1.75 m apart.
  for (let i = 0; i <= n; i++)
    for (let j = 0; j <= m; j++)
      for (const other of [-35, 35])
        worst = Math.max(
          worst,
          patch(i, j, 7, 10) + patch(i, j + other, 7, 10),
          patch(i, j, 10, 7) + patch(i + other, j, 10, 7),
        );
  const traffic = { vehicles: vehiclesOf(caseOf()).slice(0, 1), mostAtOnce: 1, spread: 0.5 };
  const found = Math.max(...wheelMoments(traffic, n * h, m * h)(u, v)[sense].map(({ value }) => value));
  expectNear(found, worst * 8 * 9.80665, 0.015);
});

// PHRI Technical Note 300, appendix G: a square panel has 0.0206 at its centre and −0.0513 at an edge.
it("combines uniform loads on the published coefficients", () => {
  const middle = (edits: object): ReturnType<typeof spanMoments>["middle"] =>
    spanMoments(caseOf({ traffic: undefined, ...edits }), 4, 4).middle;
  expectNear(middle({}).centre[0].strength.value, 0.0206 * 16 * (DEAD + 20), 0.005);
  expectNear(middle({}).end[1].strength.value, 0.0513 * 16 * (DEAD + 20), 0.005);
  expectNear(middle({ "loads.uplift": 60 }).end[0].strength.value, (0.0513 * 16 * (60 - DEAD)) / 1.5, 0.005);
  const { end } = middle({ method: "limitState", "loads.uplift": 60 });
  expectNear(end[1].strength.value, 0.0513 * 16 * 1.2 * (1.1 * DEAD + 1.2 * 20), 0.005);
  expectNear(end[1].service?.value ?? 0, 0.0513 * 16 * (DEAD + 0.5 * 20), 0.005);
  expectNear(end[0].strength.value, 0.0513 * 16 * 1.2 * (1.3 * 60 - 0.9 * DEAD), 0.005);
});

it("takes real wheels where the equivalent load falls short, and that load where it does not", () => {
  const alone = { traffic: { mostAtOnce: 1, standard: [{ type: "truck" }] }, "loads.surcharge": 0 };
  const wheels = 10 * 9.80665;
  const byRule = (span: number): number => span ** 2 * (DEAD + (2 * wheels) / (0.75 * span * 2.75));
  expectNear(equivalentLoad(wheels, 5, 4, 2.75), (2 * wheels) / (3.5 * 2.75));
  expect(spanMoments(caseOf(alone), 4.2, 4.2).middle.centre[0].strength.value).toBeGreaterThan(
    1.3 * 0.0206 * byRule(4.2),
  );
  expectNear(spanMoments(caseOf(alone), 9, 9).middle.end[1].strength.value, 0.0513 * byRule(9), 0.005);
});

it("puts one wheel on a strip of a one-way panel", () => {
  const [force, span, along, across] = [8 * 9.80665, 1.6, 0.75, 0.45];
  const wheel = ((force / across) * (3 * span ** 2 - along ** 2)) / (24 * span);
  expectNear(spanMoments(caseOf(), span, 4.2).middle.end[1].strength.value, wheel + (DEAD * span ** 2) / 12, 0.003);
});
