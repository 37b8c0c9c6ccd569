import { isTwin, lowestModes, type Mode } from "../../numerics/dynamics/modes.ts";
import { factorised, product } from "../../numerics/dynamics/system.ts";
import { identity } from "../../numerics/nonlinear/small-matrix.ts";
import { innerProduct } from "../../numerics/products.ts";
import { maxBy } from "../../numerics/scalars.ts";
import { words } from "../../words.ts";
import type { FrameCase } from "../case/schema.ts";
import { CRITERIA } from "../checks.ts";
import type { Model } from "../model.ts";
import { noAnswer, type Outcome } from "../outcome.ts";
import { MM } from "../profile.ts";
import type { State } from "../states.ts";
import { type HistoryResult, type Instant, runHistory } from "./history.ts";
import { shiftOf, type Structure, structureOf } from "./structure.ts";
import { dynamicsWarnings } from "./warnings.ts";

export interface NaturalMode extends Mode {
  period: number;
  /** Its effective mass over the whole mass, in x, y and z. */
  shares: number[];
}

export interface DynamicsResult {
  structure: Structure;
  modes: NaturalMode[];
  /** With the added mass, in t, in x, y and z. */
  masses: number[];
  history?: HistoryResult;
}

/** Any mixture of twins is a mode too. The first is made to hold all their participation in x. */
function aligned(modes: readonly Mode[], inertia: Float64Array): Mode[] {
  const all = [...modes];
  for (let i = all.length - 1; i > 0; i--) {
    const [first, second] = [all[i - 1], all[i]];
    if (!isTwin(first.frequency, second.frequency)) continue;
    const angle = Math.atan2(innerProduct(second.shape, inertia), innerProduct(first.shape, inertia));
    const mixed = (turn: number): Float64Array =>
      first.shape.map((own, k) => own * Math.cos(turn) + second.shape[k] * Math.sin(turn));
    [all[i - 1], all[i]] = [
      { ...first, shape: mixed(angle) },
      { ...second, shape: mixed(angle + Math.PI / 2) },
    ];
  }
  return all;
}

/** With its greatest movement positive. */
function upright({ frequency, shape }: Mode): Mode {
  const largest = shape.reduce(
    (most, own, entry) => (entry % 6 < 3 && Math.abs(own) > 1.000001 * Math.abs(most) ? own : most),
    0,
  );
  return { frequency, shape: largest < 0 ? shape.map((own) => -own) : shape };
}

function historyValues({ instants, peaks }: HistoryResult): Record<string, number> {
  const greatest = (size: (instant: Instant) => number): number => size(maxBy(instants, size));
  return {
    historyDisplacement: MM * greatest(({ displacement }) => Math.hypot(...displacement)),
    historyBaseShear: greatest(({ base }) => Math.hypot(base[0], base[1])),
    historyMaxDisplacement:
      MM * peaks.displacements.reduce((most, own, entry) => (entry % 6 < 3 ? Math.max(most, Math.abs(own)) : most), 0),
  };
}

/** Modes and the time history. Its envelopes join the static states in the checks. */
export function analyseDynamics(
  input: FrameCase,
  model: Model,
  states: readonly State[],
  onProgress?: (share: number) => void,
): Outcome<DynamicsResult> & { envelopes?: State[] } {
  const { dynamics, sea } = input;
  if (!dynamics) return {};
  const structure = structureOf(model, sea, dynamics.divisions);
  const stiffness = factorised(structure, [structure.stiffness, 1]);
  const modesShare = dynamics.history ? 0.1 : 1;
  const found =
    stiffness && lowestModes(structure, stiffness, dynamics.modes, (share) => onProgress?.(modesShare * share));
  if (!found)
    return noAnswer(
      "dynamics.modes",
      words(
        "固有値解析が収束しません。モード数か分割数を減らしてください。",
        "The modes did not converge. Ask for fewer modes or fewer elements in a beam.",
      ),
    );
  if (found.length === 0)
    return noAnswer(
      "dynamics.modes",
      words("動ける質量がなく、モードがありません。", "No mass is free to move, so there is no mode."),
    );
  const shifts = identity(3).map((axis) => shiftOf(structure, axis));
  const inertias = shifts.map((shift) => product(structure.mass, shift));
  const masses = shifts.map((shift, axis) => innerProduct(shift, inertias[axis]));
  const modes = aligned(found, inertias[0])
    .map(upright)
    .map((mode) => ({
      ...mode,
      period: (2 * Math.PI) / mode.frequency,
      shares: inertias.map((inertia, axis) => innerProduct(mode.shape, inertia) ** 2 / masses[axis]),
    }));
  const standing = states.find(({ combination }) => combination.name === dynamics.history?.combination);
  const history =
    dynamics.history &&
    runHistory(dynamics.history, sea, { model, structure, stiffness, modes }, standing, (share) =>
      onProgress?.(0.1 + 0.9 * share),
    );
  if (dynamics.history && !history)
    return noAnswer(
      "dynamics.history.step",
      words(
        "時刻歴応答の方程式が解けません。時間刻みを変えてください。",
        "The equations of the time history cannot be solved. Change the time step.",
      ),
    );
  const result = { structure, modes, masses, history };
  return {
    result,
    envelopes: history && CRITERIA.map((criterion) => history.peaks.envelope(criterion)),
    shapes: modes.map(({ period, shape }, i) => ({
      name: words(`${i + 1} 次モード (${period.toPrecision(3)} s)`, `Mode ${i + 1} (${period.toPrecision(3)} s)`),
      displacements: shape.slice(0, 6 * model.nodes.length),
      isMode: true,
    })),
    part: {
      values: {
        ...Object.fromEntries(modes.map(({ period }, i) => [`period${i + 1}`, period])),
        ...(history && historyValues(history)),
      },
      warnings: dynamicsWarnings(dynamics, sea, result),
    },
  };
}
