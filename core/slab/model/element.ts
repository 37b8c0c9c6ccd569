// A rectangle with bicubic Hermite deflection (Bogner-Fox-Schmit) and biquadratic displacements in its plane, so that
// stretching can follow curvature as the neutral axis moves. Its freedoms are nine u, nine v, then sixteen of w.

export const [V, W, FREEDOMS] = [9, 18, 34];

/** The shape functions at one place, and their slopes. */
export interface Functions {
  ux: Float64Array;
  uy: Float64Array;
  w: Float64Array;
  wx: Float64Array;
  wy: Float64Array;
  wxx: Float64Array;
  wyy: Float64Array;
  wxy: Float64Array;
}

/** Values, slopes and curvatures for: the start's value and slope, then the end's. */
function hermite(t: number, length: number): number[][] {
  return [
    [1 - 3 * t * t + 2 * t ** 3, t * (1 - t) ** 2, 3 * t * t - 2 * t ** 3, t * t * (t - 1)],
    [6 * t * (t - 1), (1 - t) * (1 - 3 * t), 6 * t * (1 - t), t * (3 * t - 2)].map((own) => own / length),
    [12 * t - 6, 6 * t - 4, 6 - 12 * t, 6 * t - 2].map((own) => own / length ** 2),
  ].map((row) => row.map((own, i) => (i % 2 === 1 ? own * length : own)));
}

function lagrange(t: number, length: number): number[][] {
  return [
    [(1 - t) * (1 - 2 * t), 4 * t * (1 - t), t * (2 * t - 1)],
    [4 * t - 3, 4 - 8 * t, 4 * t - 1].map((own) => own / length),
  ];
}

const product = (alongX: number[], alongY: number[]): Float64Array =>
  Float64Array.from(alongY.flatMap((y) => alongX.map((x) => x * y)));

/** @param place From 0 to 1 along x and y. */
export function functionsAt(place: readonly number[], size: readonly number[]): Functions {
  const [[hx, hy], [lx, ly]] = [hermite, lagrange].map((of) => [of(place[0], size[0]), of(place[1], size[1])]);
  return {
    ux: product(lx[1], ly[0]),
    uy: product(lx[0], ly[1]),
    w: product(hx[0], hy[0]),
    wx: product(hx[1], hy[0]),
    wy: product(hx[0], hy[1]),
    wxx: product(hx[2], hy[0]),
    wyy: product(hx[0], hy[2]),
    wxy: product(hx[1], hy[1]),
  };
}

/** Writes von Kármán's six strains, then the slopes ∂w/∂x and ∂w/∂y. */
export function strainsAt({ ux, uy, wx, wy, wxx, wyy, wxy }: Functions, moved: Float64Array, out: Float64Array): void {
  // prettier-ignore
  let bendX = 0, bendY = 0, twist = 0, slopeX = 0, slopeY = 0, stretchX = 0, stretchY = 0, shear = 0;
  for (let i = 0; i < 16; i++) {
    const w = moved[W + i];
    bendX -= wxx[i] * w;
    bendY -= wyy[i] * w;
    twist -= 2 * wxy[i] * w;
    slopeX += wx[i] * w;
    slopeY += wy[i] * w;
  }
  for (let i = 0; i < V; i++) {
    stretchX += ux[i] * moved[i];
    stretchY += uy[i] * moved[V + i];
    shear += uy[i] * moved[i] + ux[i] * moved[V + i];
  }
  out[0] = stretchX + (slopeX * slopeX) / 2;
  out[1] = stretchY + (slopeY * slopeY) / 2;
  out[2] = shear + slopeX * slopeY;
  out[3] = bendX;
  out[4] = bendY;
  out[5] = twist;
  out[6] = slopeX;
  out[7] = slopeY;
}

/** Adds Bᵀ times a section's forces, over an area, to the first `count` nodal forces from `start`. */
export function addNodal(
  { ux, uy, wx, wy, wxx, wyy, wxy }: Functions,
  strains: Float64Array,
  forces: Float64Array,
  area: number,
  out: Float64Array,
  start = 0,
  count = FREEDOMS,
): void {
  const nx = forces[0] * area;
  const ny = forces[1] * area;
  const nxy = forces[2] * area;
  for (let i = 0; i < V; i++) {
    out[start + i] += ux[i] * nx + uy[i] * nxy;
    out[start + V + i] += uy[i] * ny + ux[i] * nxy;
  }
  const qx = nx * strains[6] + nxy * strains[7];
  const qy = ny * strains[7] + nxy * strains[6];
  for (let i = 0; i < count - W; i++)
    out[start + W + i] +=
      wx[i] * qx + wy[i] * qy - area * (wxx[i] * forces[3] + wyy[i] * forces[4] + 2 * wxy[i] * forces[5]);
}

const [column, stressed] = [new Float64Array(6), new Float64Array(6)];

/** Adds BᵀDB over an area to the lower triangle of an element's matrix. */
export function addStiffness(
  at: Functions,
  strains: Float64Array,
  tangent: Float64Array,
  area: number,
  out: Float64Array,
): void {
  for (let freedom = 0; freedom < FREEDOMS; freedom++) {
    if (freedom < V) {
      column[0] = at.ux[freedom];
      column[1] = 0;
      column[2] = at.uy[freedom];
    } else if (freedom < W) {
      column[0] = 0;
      column[1] = at.uy[freedom - V];
      column[2] = at.ux[freedom - V];
    } else {
      const i = freedom - W;
      column[0] = strains[6] * at.wx[i];
      column[1] = strains[7] * at.wy[i];
      column[2] = strains[6] * at.wy[i] + strains[7] * at.wx[i];
      column[3] = -at.wxx[i];
      column[4] = -at.wyy[i];
      column[5] = -2 * at.wxy[i];
    }
    // A displacement in the plane bends nothing, and its row ends before the deflections.
    const strained = freedom < W ? 3 : 6;
    for (let i = 0; i < strained; i++) {
      let total = 0;
      for (let j = 0; j < strained; j++) total += tangent[6 * i + j] * column[j];
      stressed[i] = total;
    }
    addNodal(at, strains, stressed, area, out, freedom * FREEDOMS, freedom + 1);
  }
}
