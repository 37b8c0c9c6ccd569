import { innerProduct } from "../products.ts";
import { type Equilibrium, type Loading, moved, type NonlinearFrame } from "./equilibrium.ts";
import { yieldLevel } from "./yield-surface.ts";

export interface PathLimits {
  /** It ends when a node has moved this far. */
  displacement: number;
  /** The path has a point at exactly this factor, if it gets there while stable. */
  mark: number;
  endsAtMark?: boolean;
}

/** Why a path ends. "bifurcation": it loses stability while the load still rises. "unloaded": the load falls to zero. */
export type PathEnd =
  "displacement" | "rotation" | "mark" | "bifurcation" | "unloaded" | "diverged" | "steps" | "still";

export interface PathPoint {
  factor: number;
  displacements: Float64Array;
}

export interface Path {
  points: PathPoint[];
  end: PathEnd;
  last: Equilibrium;
  marked?: Equilibrium;
  /** The last stable point, if stability is lost. */
  critical?: PathPoint;
  /** In order of forming. `point` is an index of `points`. */
  hinges: { element: number; end: number; point: number }[];
}

const STEPS_TO_LIMIT = 50;
const MOST_STEPS = 600;
/** A rotation times a member's length, over the limit of displacement. Only a node that turns on the spot gets there. */
const FREE_TURN = 5;
/** Shares of a full step. */
const [LEAST_SHARE, CRITICAL_SHARE] = [1e-5, 1 / 256];
/** A step is aimed just past the next hinge, so that the hinge forms in it. */
const HINGE_LEVEL = 1.0005;
const HIGHEST_LEVEL = 1.002;

export function largestMovement(displacements: Float64Array): number {
  let most = 0;
  for (let at = 0; at < displacements.length; at += 6)
    most = Math.max(most, Math.hypot(displacements[at], displacements[at + 1], displacements[at + 2]));
  return most;
}

/** The share of a change of the factor at which another end would yield. */
function shareToHinge(frame: NonlinearFrame, last: Equilibrium, change: number): number {
  const ahead = moved(last, last.rate, change);
  let share = 1;
  frame.elements.forEach((element, index) => {
    const state = last.elements[index];
    const next = element.levels(ahead, state);
    if (next.every((level) => level <= HINGE_LEVEL)) return;
    element.levels(last, state).forEach((level, end) => {
      if (level < 0.999 && next[end] > HINGE_LEVEL)
        share = Math.min(share, (HINGE_LEVEL - level) / (next[end] - level));
    });
  });
  return share;
}

/** Whether so much has flowed in one step that a hinge stands well outside its surface. */
function isOverstressed(frame: NonlinearFrame, { elements }: Equilibrium): boolean {
  return frame.elements.some(
    ({ member: { hinges } }, i) =>
      hinges && elements[i].flowing.some((end) => yieldLevel(hinges.surface, elements[i].forces, end) > HIGHEST_LEVEL),
  );
}

/** Follows the equilibrium path by arc length, through limit points. */
export function followPath(
  frame: NonlinearFrame,
  loading: Loading,
  from: Equilibrium,
  limits: PathLimits,
  onProgress?: (share: number) => void,
): Path {
  const start = frame.advance(loading, { ...from, factor: 0 }, 0, true);
  const path: Path = {
    points: [{ factor: 0, displacements: from.displacements }],
    end: "steps",
    last: start ?? from,
    hinges: [],
  };
  const ended = (end: PathEnd): Path => Object.assign(path, { end });
  if (!start) return ended("diverged");
  if (start.rate.every((own) => own === 0)) return ended("still");
  const formed = new Set<number>();
  const noteHinges = (): void => {
    for (const [element, { flowing }] of path.last.elements.entries())
      for (const end of flowing.filter((own) => !formed.has(2 * element + own))) {
        formed.add(2 * element + end);
        path.hinges.push({ element, end, point: path.points.length - 1 });
      }
  };
  noteHinges();
  let [share, sign, isClosingIn] = [1, 1, false];
  while (path.points.length <= MOST_STEPS) {
    const { last } = path;
    const fastest = last.rate.reduce((most, own, entry) => Math.max(most, Math.abs(own) * frame.levers[entry]), 0);
    const full =
      sign *
      Math.min(limits.displacement / STEPS_TO_LIMIT / fastest, 0.2 * Math.max(limits.mark, Math.abs(last.factor)));
    const change = share * full * shareToHinge(frame, last, share * full);
    let next = frame.advance(loading, last, change, false);
    const isMarking = next !== undefined && !path.marked && !path.critical && next.factor >= limits.mark;
    if (isMarking) next = frame.advance(loading, last, limits.mark - last.factor, true);
    // A correction much longer than the step has found another path.
    const step = next?.displacements.map((own, entry) => own - last.displacements[entry]);
    if (!next || !step || largestMovement(step) > 4 * Math.abs(share * full) * fastest || isOverstressed(frame, next)) {
      share /= 4;
      if (share >= LEAST_SHARE) continue;
      // Several mechanisms may form at once, and leave no single path beyond the collapse.
      if (frame.isUnstableAhead(loading, last, CRITICAL_SHARE * full))
        path.critical ??= path.points[path.points.length - 1];
      return ended("diverged");
    }
    const losesStability = !path.critical && !next.isStable;
    const isAtHinge = Math.abs(next.factor - last.factor) < 1e-4 * Math.abs(last.factor) && path.hinges.length > 0;
    if (losesStability && share > CRITICAL_SHARE && !isAtHinge) {
      [share, isClosingIn] = [share / 2, true];
      continue;
    }
    const weighted = step.map((own, entry) => own * frame.levers[entry] ** 2);
    sign = innerProduct(weighted, next.rate) < 0 ? -1 : 1;
    if (losesStability) [path.critical, isClosingIn] = [path.points[path.points.length - 1], false];
    if (losesStability && sign > 0) return ended("bifurcation");
    path.last = next;
    path.points.push({ factor: next.factor, displacements: next.displacements });
    noteHinges();
    if (isMarking && !losesStability) path.marked = next;
    if (limits.endsAtMark && (path.marked ?? path.critical)) return ended(path.marked ? "mark" : "unloaded");
    const movement = largestMovement(next.displacements);
    if (movement >= limits.displacement) return ended("displacement");
    if (next.displacements.some((own, entry) => Math.abs(own) * frame.levers[entry] > FREE_TURN * limits.displacement))
      return ended("rotation");
    if (path.hinges.length > 0 && next.factor <= 0) return ended("unloaded");
    onProgress?.(Math.max(movement / limits.displacement, path.points.length / MOST_STEPS));
    // Closing in lasts for one more step: if that is stable too, the loss of stability was a trick of the long step.
    share = isClosingIn ? share : Math.min(1, 2 * share);
    isClosingIn = false;
  }
  return path;
}
