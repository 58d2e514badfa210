import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { design, designSdpa, readDesign } from "../src/design/index.ts";
import { readProblem, solve } from "../src/index.ts";

const example = (name) =>
  readDesign(readFileSync(new URL(`../../../examples/designs/${name}.json`, import.meta.url)));

/** The two bars carry 1 and √2 times the load, so the least compliance is (1 + 2)² / volume. */
const BRACKET = {
  version: 1,
  mesh: {
    nodes: [
      [0, 0],
      [0, 1],
      [1, 0],
    ],
    bars: [
      [0, 2],
      [1, 2],
    ],
  },
  supports: [{ where: { x: 0 }, fix: ["x", "y"] }],
  loadCases: [{ loads: [{ where: { x: 1, y: 0 }, force: [0, -1] }] }],
  material: { model: "truss" },
  subjectTo: { volume: 3 },
};

const SHEET = {
  ...BRACKET,
  mesh: { box: [1, 1], elements: [4, 4] },
  material: { model: "sheet", bounds: [0, 10] },
};

const labels = ({ shapes }) => shapes.flatMap(({ text }) => text ?? []);

describe("a truss", () => {
  test("has its sections, forces and picture", () => {
    const result = design(BRACKET);
    expect(result.summary()).toMatchObject({ status: "optimal", elements: 2 });
    expect(result.objective).toBeCloseTo(3, 5);
    const files = new Map(result.files());
    const { sections, barNodes } = JSON.parse(files.get("result.json"));
    expect([sections.map((size) => size.toFixed(3)), barNodes]).toEqual([
      ["1.000", "1.414"],
      [0, 2, 1, 2],
    ]);
    const forces = /Name="force_1"[^>]*>([^<]*)/.exec(files.get("design.vtu"))[1].split(" ");
    expect(forces.map((force) => Number(force).toFixed(5))).toEqual(["-1.00000", "1.41421"]);
    expect(labels(result.pictures().material)).toEqual(
      expect.arrayContaining(["tension", "compression"]),
    );
  });

  test("on a grid is the same as on its listed nodes", () => {
    const nodes = [0, 0.5, 1].flatMap((y) => [0, 0.5, 1].map((x) => [x, y]));
    const listed = design({ ...BRACKET, mesh: { nodes, bars: "all" } });
    const grid = design({ ...BRACKET, mesh: { box: [1, 1], elements: [2, 2], bars: "all" } });
    expect([grid.elements, grid.amounts]).toEqual([28, listed.amounts]);
    expect(grid.objective).toBeCloseTo(3, 5);
  });

  test("that must not buckle has its closed form, and shows its mode", () => {
    const result = design(example("two-bar"));
    const [b, h, P, young] = [0.1, 2, 1e5, 70e9];
    expect(result.status).toBe("locally-optimal");
    expect(result.volume / ((3 * P * (b * b + h * h) * h) / (young * b * b))).toBeCloseTo(1, 6);
    expect(Object.keys(result.pictures())).toEqual(["material", "buckling", "convergence"]);
  });

  test("resumes from a checkpoint", () => {
    const start = design(BRACKET, { maxIterations: 3 }).checkpoint();
    expect(design(BRACKET, { start }).objective).toBeCloseTo(3, 5);
  });
});

test("a sheet keeps its fixed region, and shows its mode of vibration", () => {
  const fixed = [{ where: { x: [0.75, 1], y: [0.75, 1] }, value: 2 }];
  const result = design({ ...SHEET, fixed, subjectTo: { volume: 3, eigenvalue: 0.6 } });
  expect([result.status, result.amounts[15]]).toEqual(["optimal", 2]);
  expect(result.summary().eigenvalues[0]).toBeGreaterThan(0.6 * (1 - 1e-7));
  expect(Object.keys(result.pictures())).toEqual(["material", "vibration", "convergence"]);
});

test.each([BRACKET, SHEET, { ...BRACKET, material: { model: "truss", young: 1e9 } }])(
  "the SDPA file of a $material.model has the optimum that its first line says",
  (file) => {
    const text = designSdpa(file);
    const scale = Number(/is (\S+) times this optimum/.exec(text)[1]);
    expect((scale * solve(readProblem(text)).objective) / design(file).objective).toBeCloseTo(1, 5);
  },
);

const lone = { ...BRACKET.mesh, nodes: [...BRACKET.mesh.nodes, [1, 1]] };
const onRight = [{ loads: [{ where: { x: 1 }, force: [0, -1] }] }];

test.each([
  [
    { mesh: lone, loadCases: onRight },
    /loadCases\[0\].loads\[0\] is on node 3 at \(1, 1\), which no bar reaches/,
  ],
  [{ mesh: lone, masses: [{ where: { y: 1 }, mass: 1 }] }, /masses\[0\] is on node 3/],
  [
    {
      mesh: {
        ...lone,
        bars: [
          [0, 2],
          [2, 2],
        ],
      },
    },
    /mesh: bar 1 has no length/,
  ],
  [{ mesh: { ...lone, bars: [[0, 2]] } }, /mechanism that gives way at node 2 at \(1, 0\)/],
  [{ mesh: { ...lone, bars: "every" } }, /mesh.bars must be "all" or a list of pairs/],
  [
    {
      mesh: {
        ...lone,
        bars: [
          [0, 2],
          [1, 2.5],
        ],
      },
    },
    /bar 1 names node 2.5/,
  ],
  [{ mesh: { nodes: lone.nodes } }, /mesh.bars is missing/],
  [
    {
      mesh: { nodes: [...BRACKET.mesh.nodes, [9, 0]], bars: "all", maxLength: 2 },
      masses: [{ where: { y: 0 }, mass: 1 }],
    },
    /masses\[0\] is on node 3 at \(9, 0\)/,
  ],
  [{ mesh: lone, supports: [{ where: { x: 1, y: 1 }, fix: ["x"] }] }, /supports\[0\] is on node 3/],
  [
    { mesh: { box: [1, 1], elements: [300, 300], bars: "all" } },
    /over 2000000 bars; set "maxLength"/,
  ],
  [{ mesh: SHEET.mesh }, /a truss needs "bars"/],
  [{ material: SHEET.material }, /bars need the material.model "truss"/],
  [{ material: { model: "truss", poisson: 0.3 } }, /material.poisson does not apply to a truss/],
  [{ fixed: [{ where: { y: 0 } }] }, /fixed\[0\] needs a "value"/],
])("bad input %# is refused with its place", (changes, message) => {
  expect(() => design({ ...BRACKET, ...changes })).toThrow(message);
});
