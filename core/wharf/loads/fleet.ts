import { clamp } from "../../numerics/scalars.ts";
import { X, Y } from "../../numerics/vector.ts";
import type { Influence } from "../model/influence.ts";
import { type Pose, type Stand, tooClose } from "./poses.ts";
import type { Ruler } from "./ruler.ts";

export interface Parked extends Stand {
  /** Its pose's place in the yard's list. */
  kind: number;
  value: number;
}

/** Vehicles on the deck together, and their effect times the sign that is sought. */
export interface Fleet {
  parked: readonly Parked[];
  value: number;
}

export type Place = Pick<Parked, "kind" | "x" | "y">;

export function fleetOf(parked: readonly Parked[]): Fleet {
  return { parked, value: parked.reduce((total, { value }) => total + value, 0) };
}

/** In m: how near a node a wheel must be for its vehicle to be shaken, and the moves that shake it. */
const BY_NODE = 1.2;
const KICKS = [
  [0.12, 0.12],
  [0.12, -0.12],
  [0.35, 0],
  [0, 0.35],
  [0.7, 0],
  [0, 0.7],
  [0.35, 0.25],
  [0.35, -0.25],
].flatMap(([dx, dy]) => [
  { dx, dy },
  { dx: -dx, dy: -dy },
]);

/** In m: bodies this close touch, and may overlap by as much. */
const TOUCH = 1e-9;

/** Places and moves vehicles on an influence surface, never off the deck or into each other. */
export class Yard {
  /** 1 to seek the greatest effect, −1 the least. */
  sign = 1;
  readonly poses: readonly Pose[];
  readonly #influence: Influence;
  readonly #rulers: readonly Ruler[];
  /** For each pair of poses, `tooClose` along x and along y. */
  readonly #limits: Float64Array;
  /** For each pose, its range along x and along y. */
  readonly #ranges: Float64Array;
  readonly #trial = new Float64Array(8);

  constructor(influence: Influence, poses: readonly Pose[], rulers: readonly Ruler[]) {
    this.#rulers = rulers;
    this.poses = poses;
    this.#influence = influence;
    this.#ranges = Float64Array.from(poses.flatMap(({ range }) => range.flat()));
    this.#limits = Float64Array.from(
      poses.flatMap((one) => poses.flatMap((other) => [...tooClose(one, other, X), ...tooClose(one, other, Y)])),
    );
  }

  #effect(pose: Pose, x: number, y: number): number {
    return this.sign * this.#influence.underWheels(pose.wheels, x, y);
  }

  /** As near to a place as the deck allows. */
  park(kind: number, wantedX: number, wantedY: number): Parked {
    const pose = this.poses[kind];
    const x = clamp(wantedX, this.#ranges[4 * kind], this.#ranges[4 * kind + 1]);
    const y = clamp(wantedY, this.#ranges[4 * kind + 2], this.#ranges[4 * kind + 3]);
    return { pose, kind, x, y, value: this.#effect(pose, x, y) };
  }

  #pair(one: number, other: number): number {
    return 4 * (one * this.poses.length + other);
  }

  #isWithin(at: number, offset: number): boolean {
    return offset > this.#limits[at] + TOUCH && offset < this.#limits[at + 1] - TOUCH;
  }

  /** Whether the case has two such vehicles. */
  mayPair(one: number, other: number): boolean {
    const { vehicle } = this.poses[one];
    return vehicle.most > 1 || vehicle !== this.poses[other].vehicle;
  }

  /** From one pose to another that touches a side of it. Sides are −x, +x, −y, +y. */
  touchingOffset(one: number, other: number, side: number): number {
    return this.#limits[this.#pair(one, other) + side];
  }

  #clash(one: Place, kind: number, x: number, y: number): boolean {
    const at = this.#pair(one.kind, kind);
    return this.#isWithin(at, x - one.x) && this.#isWithin(at + 2, y - one.y);
  }

  clashes(parked: readonly Place[], kind: number, x: number, y: number): boolean {
    for (const one of parked) if (this.#clash(one, kind, x, y)) return true;
    return false;
  }

  /** Moves a vehicle by up to `step`, pushing those that it touches, if that adds to the effect. */
  #nudge(parked: Parked[], first: number, side: number, step: number): boolean {
    const { ridges, ridgeCount } = this.#rulers[side >> 1];
    const isAlongX = side < 2;
    const way = side & 1 ? 1 : -1;
    let moving = 1 << first;
    let room = step;
    for (let seen = 0; seen !== moving;) {
      const i = 31 - Math.clz32(moving & ~seen);
      const one = parked[i];
      seen |= 1 << i;
      room = Math.min(room, way * (this.#ranges[4 * one.kind + side] - (isAlongX ? one.x : one.y)));
      // A wheel stops on a ridge, so as not to step over it.
      const { wheels, axis } = one.pose;
      const isLengthwise = axis === side >> 1;
      for (let at = side >> 1; at < (isLengthwise ? wheels.length : 6); at += isLengthwise ? 6 : 3)
        for (let ridge = 0; ridge < ridgeCount; ridge++) {
          const ahead = way * (ridges[ridge] - wheels[at] - (isAlongX ? one.x : one.y));
          if (ahead > TOUCH && ahead < room) room = ahead;
        }
      for (let j = 0; j < parked.length; j++) {
        const other = parked[j];
        const at = this.#pair(one.kind, other.kind);
        if (moving & (1 << j)) continue;
        if (!(isAlongX ? this.#isWithin(at + 2, other.y - one.y) : this.#isWithin(at, other.x - one.x))) continue;
        const gap = way * ((isAlongX ? other.x - one.x : other.y - one.y) - this.#limits[at + side]);
        if (gap > 2 * TOUCH) room = Math.min(room, gap);
        else if (gap > -2 * TOUCH) moving |= 1 << j;
      }
    }
    if (room <= TOUCH) return false;
    const dx = isAlongX ? way * room : 0;
    const dy = isAlongX ? 0 : way * room;
    let gain = 0;
    for (let i = 0; i < parked.length; i++) {
      if (!(moving & (1 << i))) continue;
      this.#trial[i] = this.#effect(parked[i].pose, parked[i].x + dx, parked[i].y + dy);
      gain += this.#trial[i] - parked[i].value;
    }
    if (!(gain > 1e-7)) return false;
    for (let i = 0; i < parked.length; i++) {
      const { pose, kind, x, y } = parked[i];
      if (moving & (1 << i)) parked[i] = { pose, kind, x: x + dx, y: y + dy, value: this.#trial[i] };
    }
    return true;
  }

  #isByNode({ pose: { wheels }, x, y }: Parked): boolean {
    const [xs, ys] = this.#influence.grillage.lines;
    for (let at = 0; at < wheels.length; at += 3)
      if (
        xs.some((line) => Math.abs(x + wheels[at] - line) < BY_NODE) &&
        ys.some((line) => Math.abs(y + wheels[at + 1] - line) < BY_NODE)
      )
        return true;
    return false;
  }

  /** Where `other` goes when `one` is kicked as far as `moved`: along with it, if they are next to each other. */
  #dragged(other: Parked, one: Parked, moved: Parked, dx: number, dy: number): Parked {
    const at = this.#pair(one.kind, other.kind);
    const apartX = other.x - one.x;
    const apartY = other.y - one.y;
    const followsX = this.#isWithin(at, apartX - dx) || this.#isWithin(at, apartX + dx);
    const followsY = this.#isWithin(at + 2, apartY - dy) || this.#isWithin(at + 2, apartY + dy);
    const shiftX = followsX && this.#isWithin(at + 2, apartY) ? moved.x - one.x : 0;
    const shiftY = followsY && this.#isWithin(at, apartX) ? moved.y - one.y : 0;
    return shiftX || shiftY ? this.park(other.kind, other.x + shiftX, other.y + shiftY) : other;
  }

  /** The fleet with each vehicle that has a wheel by a node moved a little each way, with those next to it. */
  shaken({ parked }: Fleet): Fleet[] {
    const found: Fleet[] = [];
    for (const one of parked) {
      if (!this.#isByNode(one)) continue;
      for (const { dx, dy } of KICKS) {
        const moved = this.park(one.kind, one.x + dx, one.y + dy);
        const all: Parked[] = [];
        for (const other of parked) {
          const next = other === one ? moved : this.#dragged(other, one, moved, dx, dy);
          if (this.clashes(all, next.kind, next.x, next.y)) break;
          all.push(next);
        }
        if (all.length === parked.length) found.push(fleetOf(all));
      }
    }
    return found;
  }

  /** A fleet that no step of this size improves. A surface's ridges and cliffs run along x and y, and so do the steps. */
  climbed(fleet: Fleet, step: number): Fleet {
    const parked = [...fleet.parked];
    const moves = 2 * parked.length;
    for (let move = 0, idle = 0; idle < moves; move = (move + 1) % moves) {
      let hasMoved = false;
      for (let way = 0; way < 2 && !hasMoved; way++)
        while (this.#nudge(parked, move >> 1, 2 * (move & 1) + way, step)) hasMoved = true;
      idle = hasMoved ? 1 : idle + 1;
    }
    return fleetOf(parked);
  }
}
