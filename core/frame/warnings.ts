import type { Remedy, Warning } from "../design.ts";
import type { MechanismError } from "../numerics/frame/frame.ts";
import { groupBy, steps, sum } from "../numerics/scalars.ts";
import { cross, distance, subtract } from "../numerics/vector.ts";
import { words } from "../words.ts";
import type { FrameCase } from "./case/schema.ts";
import { deflectionOf, translationOf } from "./deflection.ts";
import { bucklingLengthOf, lengthOf, type Member, type Model } from "./model.ts";
import { WHOLE } from "./part.ts";
import { NEGLIGIBLE, type Rating } from "./ratings.ts";
import type { State } from "./states.ts";
import { slendernessOf } from "./stresses.ts";

const MOST_NAMED = 8;
const MOST_SLENDER = 200;
/** Diameter over thickness, beyond which local buckling may govern a tube. */
const THINNEST_TUBE = 60;
/** In radians, of a member's chord. */
const GREATEST_TURN = 0.05;
/** A member with less compression than this share of its allowable stress is not worth a warning. */
const SLIGHT = 0.01;

const warning = (code: string, ja: string, en: string): Warning => ({ code, message: words(ja, en) });

function about(
  names: readonly (string | number)[],
  code: string,
  ja: (list: string) => string,
  en: (list: string) => string,
): Warning[] {
  const list = names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? `, … (${names.length})` : "");
  return names.length > 0 ? [warning(code, ja(list), en(list))] : [];
}

export function mechanismRemedy({ nodeIds }: Model, { node, freedom }: MechanismError): Remedy {
  const [id, axis] = [nodeIds[node], "xyz"[freedom % 3]];
  const [ja, en] =
    freedom < 3 ? [`${axis} 方向の移動`, `moving in ${axis}`] : [`${axis} 軸まわりの回転`, `turning about ${axis}`];
  const message = words(
    `不安定な構造です。節点 ${id} の ${ja}を止めるものがありません。この節点、またはこれと一体に動く部分に、支点か部材を追加してください。`,
    `The frame is a mechanism: nothing stops node ${id} from ${en}. Add a support or a member there, or to the part that moves with it.`,
  );
  return { member: WHOLE, message };
}

/** Those taken to buckle between their own ends, though nothing at one end holds them sideways. */
function unbraced(model: Model, compressed: readonly Member[]): Member[] {
  const held = new Set([...model.supports, ...model.springs(model)].map(({ node }) => node));
  const meeting = groupBy(
    model.members.flatMap((member) => [
      { node: member.from, far: member.to },
      { node: member.to, far: member.from },
    ]),
    ({ node }) => node,
  );
  const isLoose = (node: number): boolean => {
    const [first, ...others] = (meeting.get(node) ?? []).map(({ far }) =>
      subtract(model.nodes[far], model.nodes[node]),
    );
    return (
      !held.has(node) &&
      others.every((other) => Math.hypot(...cross(first, other)) < 0.02 * Math.hypot(...first) * Math.hypot(...other))
    );
  };
  return compressed.filter(
    (member) =>
      member.bucklingLength === undefined &&
      model.sections[member.section].lengthFactor <= 1 &&
      (isLoose(member.from) || isLoose(member.to)),
  );
}

function bucklingWarnings(
  { generator: { portal, jacket } }: FrameCase,
  model: Model,
  ratings: readonly Rating[],
): Warning[] {
  if (model.buckling.curve === "none")
    return [
      warning(
        "no-buckling",
        "座屈は照査していません。圧縮材は、この結果のままでは製作に使えません。",
        "Buckling is not checked, so members in compression are not fit to build from this result.",
      ),
    ];
  const compressed = model.members.filter(
    ({ section }, i) =>
      (ratings[i].buckling?.ratios.compression ?? 0) > SLIGHT * model.sections[section].material.tension,
  );
  // A jacket has no braces between its top level and its deck.
  const swaying = jacket?.deckLevel === undefined ? portal?.column : jacket.leg;
  const ids = (members: readonly Member[]): number[] => members.map(({ id }) => id);
  return [
    ...about(
      ids(
        compressed.filter(
          (member) => slendernessOf(model.sections[member.section], bucklingLengthOf(model, member)) > MOST_SLENDER,
        ),
      ),
      "slender",
      (list) => `圧縮材 ${list} の細長比が ${MOST_SLENDER} を超えています。`,
      (list) => `Members ${list} are in compression with a slenderness above ${MOST_SLENDER}.`,
    ),
    ...about(
      ids(unbraced(model, compressed)),
      "unbraced",
      (list) =>
        `圧縮材 ${list} は端部が横方向に支えられていないため、実際の座屈長は部材長より長くなります。座屈長を指定してください。`,
      (list) =>
        `Members ${list} are in compression, and nothing holds one of their ends sideways, so they buckle over more than their own length. Give their buckling length.`,
    ),
    ...about(
      model.sections.filter(({ name, lengthFactor }) => name === swaying && lengthFactor <= 1).map(({ name }) => name),
      "sway",
      (list) =>
        `ラーメンの柱やデッキ直下のレグは横移動するため、座屈長係数 K は 1 を超えます。断面 ${list} の K を見直してください。`,
      (list) =>
        `The columns of a portal frame and the legs under a deck sway, so their buckling length factor K is above 1. Review that of section ${list}.`,
    ),
  ];
}

function sectionWarnings(model: Model, ratings: readonly Rating[]): Warning[] {
  const bySection = [...groupBy(ratings, ({ member }) => model.members[member].section)].map(([index, own]) => ({
    ...model.sections[index],
    own,
  }));
  const thin = bySection.filter(
    ({ profile }) => profile.shape === "tube" && profile.depth > (THINNEST_TUBE + 1e-6) * profile.thickness,
  );
  const open = bySection.filter(
    ({ profile, material, own }) =>
      (profile.shape === "h" || (profile.shape === "rectangle" && profile.depth > 2 * profile.width)) &&
      own.some(({ stress }) => (stress?.ratios.bending ?? 0) > NEGLIGIBLE * material.tension),
  );
  return [
    ...about(
      thin.map(({ name }) => name),
      "thin-tube",
      (list) =>
        `断面 ${list} は径厚比が ${THINNEST_TUBE} を超え、局部座屈で決まるおそれがあります。許容応力度は低減していません。`,
      (list) =>
        `Sections ${list} have a diameter over ${THINNEST_TUBE} times their thickness, so local buckling may govern. Their allowable stresses are not reduced.`,
    ),
    ...about(
      open.map(({ name }) => name),
      "lateral-buckling",
      (list) =>
        `断面 ${list} は曲げを受けますが、横倒れ座屈は照査していません。圧縮フランジは横方向に支えられているものとしています。`,
      (list) =>
        `Sections ${list} are bent, and lateral-torsional buckling is not checked. Their compression flange is taken to be held sideways.`,
    ),
  ];
}

function movementWarnings(model: Model, states: readonly State[]): Warning[] {
  const limits = new Map(model.limits.map(({ node, axis, limit }) => [3 * node + axis, limit]));
  const turning = model.members.filter((member) =>
    states.some(
      ({ displacements }) =>
        distance(translationOf(displacements, member.from), translationOf(displacements, member.to)) >
        GREATEST_TURN * lengthOf(model, member),
    ),
  );
  const sagging = model.members.filter(({ from, to, isBar }, index) => {
    const own = [0, 1, 2].map((axis) =>
      Math.max(limits.get(3 * from + axis) ?? Infinity, limits.get(3 * to + axis) ?? Infinity),
    );
    if (isBar || own.every((limit) => limit === Infinity)) return false;
    return states.some((state) => {
      const line = steps(0, 1, 8).map(deflectionOf(model, index, state.displacements, state.forces(index).loads));
      const exceeds = (point: readonly number[]): boolean => point.some((moved, axis) => Math.abs(moved) > own[axis]);
      return line.some(exceeds) && !exceeds(line[0]) && !exceeds(line[8]);
    });
  });
  return [
    ...about(
      turning.map(({ id }) => id),
      "large-displacement",
      (list) =>
        `部材 ${list} の両端の相対変位が部材長の ${100 * GREATEST_TURN}% を超え、微小変位の仮定が成り立ちません。不安定に近い構造でないか確認してください。`,
      (list) =>
        `The ends of members ${list} move apart by over ${100 * GREATEST_TURN}% of their length, which is no small displacement. See whether the frame is nearly a mechanism.`,
    ),
    ...about(
      sagging.map(({ id }) => id),
      "between-nodes",
      (list) =>
        `部材 ${list} は節点の間で許容変位を超えます。変位は節点でのみ照査するため、中間に節点を設けてください。`,
      (list) =>
        `Members ${list} pass the displacement limit between their nodes. Only nodes are checked, so add one there.`,
    ),
  ];
}

const isZero = (value: number): boolean => value === 0;

function loadWarnings(model: Model): Warning[] {
  const used = new Set(model.combinations.flatMap(({ terms }) => terms.map(({ loadCase }) => loadCase)));
  const empty = model.loadCases.filter((loadCase) => {
    const { nodal, spans } = loadCase.loads(model);
    return nodal.every(isZero) && spans.every(({ start, end }) => start.every(isZero) && end.every(isZero));
  });
  const idle = model.combinations.filter(({ terms }) =>
    [...groupBy(terms, ({ loadCase }) => model.loadCases[loadCase])].every(
      ([loadCase, own]) => empty.includes(loadCase) || sum(own, ({ factor }) => factor) === 0,
    ),
  );
  return [
    ...about(
      idle.map(({ name }) => name),
      "idle-combination",
      (list) => `組合せ ${list} では荷重が作用しないため、その照査は何も確かめていません。`,
      (list) => `Combinations ${list} apply no load, so their checks prove nothing.`,
    ),
    ...about(
      model.loadCases.filter((_, i) => !used.has(i)).map(({ name }) => name),
      "unused-load-case",
      (list) => `荷重ケース ${list} はどの組合せにも含まれず、照査していません。`,
      (list) => `Load cases ${list} are in no combination, and are not checked.`,
    ),
    ...about(
      empty.map(({ name }) => name),
      "empty-load-case",
      (list) => `荷重ケース ${list} には荷重がありません。`,
      (list) => `Load cases ${list} hold no load.`,
    ),
  ];
}

function scopeWarning({ isPlane }: Model): Warning {
  const held = isPlane
    ? words(
        "すべての節点は面外に支えられているものとしています。",
        " Every node is taken to be held out of the frame's plane.",
      )
    : words("", "");
  return warning(
    "not-checked",
    `格点 (継手)、疲労、局部座屈、骨組全体の座屈、基礎の支持力は照査していません。${held.ja}`,
    `Joints, fatigue, local buckling, buckling of the frame as a whole and the capacity of its foundations are not checked.${held.en}`,
  );
}

export function warningsOf(
  input: FrameCase,
  model: Model,
  states: readonly State[],
  ratings: readonly Rating[],
): Warning[] {
  return [
    scopeWarning(model),
    ...bucklingWarnings(input, model, ratings),
    ...sectionWarnings(model, ratings),
    ...movementWarnings(model, states),
    ...loadWarnings(model),
  ];
}
