import { typedProduct } from "../../numerics/products.ts";
import { FREEDOMS, functionsAt, strainsAt, W } from "./element.ts";
import { gather } from "./mesh.ts";
import type { Plate, Station } from "./plate.ts";

export interface Strained extends Station {
  strains: Float64Array;
}

/** Every Gauss point of the modelled part, with its strains. */
export function strainedStations({ mesh, stations }: Plate, displacements: Float64Array): Strained[] {
  const moved = new Float64Array(FREEDOMS);
  return mesh.elements.flatMap((element, e) => {
    gather(element, displacements, moved);
    return stations[e].map((station) => {
      const strains = new Float64Array(8);
      strainsAt(station.functions, moved, strains);
      return { ...station, strains };
    });
  });
}

/** At a point in mm, anywhere on the whole slab. */
export function deflectionAt({ mesh }: Plate, displacements: Float64Array, point: readonly number[]): number {
  const [i, j] = mesh.lines.map((lines, axis) => {
    const end = lines[lines.length - 1];
    const at = point[axis] > end && mesh.isHalved[axis] ? 2 * end - point[axis] : point[axis];
    const index = Math.max(
      0,
      lines.slice(0, -1).findLastIndex((line) => line <= at),
    );
    return { index, share: (at - lines[index]) / (lines[index + 1] - lines[index]) };
  });
  const [element, moved] = [mesh.elements[i.index + j.index * (mesh.lines[0].length - 1)], new Float64Array(FREEDOMS)];
  gather(element, displacements, moved);
  return typedProduct(functionsAt([i.share, j.share], element.size).w, moved.subarray(W));
}

/** At a level z. The angle is that of the greater strain, from x. */
export function principalStrains(strains: Float64Array, z: number): { greater: number; lesser: number; angle: number } {
  const [x, y, shear] = [0, 1, 2].map((i) => strains[i] + z * strains[i + 3]);
  const radius = Math.hypot(x - y, shear) / 2;
  return { greater: (x + y) / 2 + radius, lesser: (x + y) / 2 - radius, angle: Math.atan2(shear, x - y) / 2 };
}
