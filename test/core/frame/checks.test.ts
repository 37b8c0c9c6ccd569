import { describe, expect, it } from "vitest";
import { validateAs } from "../../../core/case/validate.ts";
import { frame } from "../../../core/frame/index.ts";
import { frameSupplies } from "../../../core/frame/supplies.ts";
import { sum } from "../../../core/numerics/scalars.ts";
import { aijCompression, aiscCompression } from "../../../core/standards/column-curves.ts";
import { evaluate } from "../../../core/take-off/arithmetic.ts";
import { tallyOf } from "../../../core/verdict.ts";
import { frameCase, frameJson, latticeCase } from "../../support/frames.ts";
import { workingFaults } from "../../support/working.ts";

/** A 100 × 60 bar, 2 m long and simply supported, with 120 kN of thrust and 6 kN/m. */
const STRUT = {
  nodes: [
    { id: 1, x: 0, z: 0 },
    { id: 7, x: 2, z: 0 },
  ],
  members: [{ id: 1, from: 1, to: 7, section: "S" }],
  sections: [{ name: "S", material: "Steel", shape: "rectangle", depth: 100, width: 60 }],
  supports: [
    { node: 1, type: "pinned" },
    { node: 7, type: "roller" },
  ],
  nodalLoads: [{ loadCase: "L", node: 7, fx: -120 }],
  memberLoads: [{ loadCase: "L", member: 1, direction: "z", load: -6 }],
};

const designed = (fields: object) => frame.design(frameCase({ ...STRUT, ...fields }));
const ratios = (fields: object) => designed(fields).checks.map(({ ratio }) => ratio);
const codes = (fields: object) => designed(fields).warnings.map(({ code }) => code);

describe("column curves", () => {
  it.each([
    [40, 142],
    [80, 107],
    [100, 86.2],
    [150, 41.5],
    [250, 14.9],
  ])("AIJ, F = 235, at a slenderness of %d gives the tabulated %d", (slenderness, stress) => {
    expect(aijCompression(205_000, 235, slenderness) / stress).toBeCloseTo(1, 2);
  });

  it("AISC runs from 0.6 Fy, through 6/23 Fy at Cc, to 12/23 of Euler's stress", () => {
    const limit = Math.PI * Math.sqrt((2 * 29_000) / 50);
    expect(aiscCompression(29_000, 50, 1e-9)).toBeCloseTo(30, 6);
    expect(aiscCompression(29_000, 50, limit / 2)).toBeCloseTo((50 * 7) / 8 / (5 / 3 + 3 / 16 - 1 / 64), 9);
    for (const side of [0.999_999, 1.000_001])
      expect(aiscCompression(29_000, 50, side * limit)).toBeCloseTo(300 / 23, 3);
  });
});

describe("checks", () => {
  it("rates a beam-column as by hand", () => {
    // σc = 20, σb = 30 and τ = 1.5 N/mm², and λ² = 40000/3.
    const euler = (Math.PI ** 2 * 205_000 * 3) / 40_000 / 2;
    const expected = [50 / 156, (1.5 * Math.sqrt(3)) / 156, 20 / euler + 30 / 156 / (1 - 20 / euler)];
    expect(ratios({ checks: { buckling: "euler", eulerSafety: 2 } })).toEqual(
      expected.map((own) => expect.closeTo(own, 9) as number),
    );
    expect(ratios({})[2]).toBeCloseTo(20 / 69.6 + 30 / 156, 2);
  });

  it("takes the worst combination after its factors and increase", () => {
    const combinations = [
      { name: "A", loadCase: "L", factor: 1.6, increase: 2 },
      { name: "B", loadCase: "L", factor: 0.5 },
      { name: "B", loadCase: "L", factor: 0.4 },
    ];
    expect(designed({ combinations }).checks[0]).toMatchObject({
      loadCase: { en: "B" },
      demand: expect.closeTo(45, 9) as number,
      capacity: 156,
    });
  });

  it.each(["aij", "aisc", "euler"])("shows working that adds up, by %s", (buckling) => {
    const checks = [0.5, 1.4].flatMap((lengthFactor) =>
      [
        STRUT.sections[0],
        { name: "S", material: "Steel", shape: "tube", depth: 90, thickness: 9, compression: 100 },
      ].flatMap(
        (section) =>
          designed({
            sections: [{ ...section, lengthFactor }],
            checks: { buckling, eulerSafety: 1, displacements: [{ direction: "each", limit: 5 }] },
          }).checks,
      ),
    );
    expect(checks).toHaveLength(16);
    expect(workingFaults(checks)).toEqual([]);
  });

  it("fails a displacement, and warns of one between nodes", () => {
    const design = designed({ checks: { buckling: "aij", displacements: [{ direction: "each", limit: 0.1 }] } });
    expect(design.ok).toBe(false);
    expect(design.checks.at(-1)).toMatchObject({
      id: "node-7-x.displacement",
      demand: expect.closeTo((20 * 2000) / 205_000, 9) as number,
      ok: false,
    });
    expect(codes({ checks: { buckling: "aij", displacements: [{ direction: "z", limit: 1 }] } })).toContain(
      "between-nodes",
    );
  });

  it("says what is not checked, and doubts a cantilever's buckling length", () => {
    expect(codes({})).toEqual(["not-checked"]);
    expect(codes({ checks: { buckling: "none" } })).toContain("no-buckling");
    expect(codes({ supports: [{ node: 1, type: "fixed" }] })).toContain("unbraced");
  });

  it("says that a plane frame is taken to be held sideways", () => {
    expect(designed({}).warnings[0].message.en).toContain("held out of the frame's plane");
    expect(frame.design(latticeCase(2, 2)).warnings[0].message.en).not.toContain("plane");
  });

  it.each([
    { combinations: [{ name: "C", loadCase: "L", factor: 0 }] },
    { combinations: [1, -1].map((factor) => ({ name: "C", loadCase: "L", factor })) },
    { nodalLoads: [], memberLoads: [] },
    { nodalLoads: [], memberLoads: [{ ...STRUT.memberLoads[0], load: 0 }] },
  ])("warns of a combination that applies no load: %j", (fields) => {
    expect(codes(fields)).toContain("idle-combination");
  });

  it("lists only the worst members of a section, and counts them all", () => {
    const { checks, tally, ratings = [], values } = frame.design(latticeCase(3, 4));
    expect(Math.max(...checks.map(({ ratio }) => ratio))).toBeCloseTo(values.maxRatio, 12);
    expect(tallyOf({ checks, tally }).made).toBe(sum(ratings, ({ buckling }) => (buckling ? 3 : 2)));
    expect(checks.length).toBeLessThanOrEqual(90);
  });

  it.each([
    [{ shape: "h", depth: 400, width: 200, thickness: 8, flange: 13 }, 8192],
    [{ shape: "box", depth: 200, width: 100, thickness: 6, flange: 9 }, 3984],
    [{ shape: "tube", depth: 110, thickness: 10 }, 1000 * Math.PI],
  ])("takes off %o", (section, area) => {
    const input = frameCase({ ...STRUT, sections: [{ name: "S", material: "Steel", ...section }] });
    const design = frame.design(input);
    expect(evaluate(frameSupplies(input, design).items[0].parts[0][1])).toBeCloseTo(area * 2 * 7.85e-3, 9);
    expect(design.values.mass).toBeCloseTo(area * 2 * 7.85e-3, 9);
  });
});

describe("a mechanism", () => {
  it("names its loose node and freedom, and has no values", () => {
    const design = designed({ members: [{ ...STRUT.members[0], type: "bar" }], supports: STRUT.supports.slice(0, 1) });
    expect(design).toMatchObject({ ok: false, checks: [] });
    expect(design.values).toEqual({});
    expect(design.remedies[0].message.en).toContain("node 7 from moving in z");
  });

  it.each([3, 4, 5, 6])("is found where rounding error hides it: a slender arch of %d0 members on one pin", (tens) => {
    const nodes = Array.from({ length: 10 * tens + 1 }, (_, i) => ({
      id: i + 1,
      x: 3.1 * i,
      z: 40 * Math.sin(i / 30),
    }));
    const members = nodes.slice(1).map(({ id }) => ({ id, from: id - 1, to: id, section: "S" }));
    const sections = [{ name: "S", material: "Steel", shape: "tube", depth: 300, thickness: 3 }];
    const fields = { nodes, members, sections, memberLoads: [] };
    expect(designed({ ...fields, supports: [{ node: 1, type: "pinned" }] }).loose).toBeDefined();
    expect(designed({ ...fields, supports: [{ node: 1, type: "fixed" }] }).loose).toBeUndefined();
  });
});

describe("refusals", () => {
  const [member, section] = [STRUT.members[0], STRUT.sections[0]];
  const steel = { name: "Steel", modulus: 200_000, density: 7850, tension: 140, yieldStrength: 235 };
  const beam = { spans: [2], section: "S" };
  it.each([
    ["members.0.to", "There is no node 3", { members: [{ ...member, to: 3 }] }],
    ["members.0.section", 'Choose from "S"', { members: [{ ...member, section: "T" }] }],
    ["members.1.id", "already in row 1", { members: [member, member] }],
    ["members.0.to", "at one place", { nodes: STRUT.nodes.map((node) => ({ ...node, x: 0 })) }],
    ["nodes.2.id", "No member meets", { nodes: [...STRUT.nodes, { id: 3, x: 1, z: 1 }] }],
    ["nodes.0.id", "taken by the generator", { generator: { beam } }],
    [
      "generator.beam.loads.0.span",
      "past the last",
      { generator: { beam: { ...beam, loads: [{ loadCase: "L", load: 1, span: 2 }] } } },
    ],
    ["nodalLoads.0.fy", "out of the x-z plane", { nodalLoads: [{ loadCase: "L", node: 7, fy: -5 }] }],
    ["nodalLoads.0.loadCase", "no load case", { nodalLoads: [{ loadCase: "M", node: 7, fx: 1 }] }],
    [
      "nodalLoads.0.my",
      "cannot take a moment",
      { members: [{ ...member, type: "bar" }], nodalLoads: [{ loadCase: "L", node: 7, my: 1 }] },
    ],
    ["memberLoads.0.end", "member's length", { memberLoads: [{ ...STRUT.memberLoads[0], end: 3 }] }],
    ["sections.0.thickness", "not used", { sections: [{ ...section, thickness: 5 }] }],
    [
      "sections.0.inertiaFactor",
      "column curve",
      { sections: [{ name: "S", material: "Steel", shape: "area", area: 100 }] },
    ],
    ["materials.0.strains", "first slope", { materials: [{ ...steel, strains: [0.002], stresses: [235] }] }],
    [
      "combinations.1.increase",
      "differs",
      { combinations: [1.5, 1.3].map((increase) => ({ name: "A", loadCase: "L", increase })) },
    ],
  ])("%s: %s", (path, message, fields) => {
    const result = validateAs(frame, frameJson({ ...STRUT, ...fields }));
    const faults = "faults" in result ? result.faults : [];
    expect(faults.find((fault) => fault.path.join(".") === path)?.message.en).toContain(message);
  });
});
