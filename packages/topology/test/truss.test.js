import { loadVector, pointMassVector } from "@loewner/fem";
import { levenbergMarquardt, lineSearchNewton, trustRegion } from "@loewner/newton";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analyseTopology, solveTopology, trussMesh } from "../src/index.ts";
import { denseAnalysis } from "./dense-analysis.js";
import { expectRatio, grid, lacedColumn, loaded, twoBars } from "./structures.js";

const decades = (low, high) =>
  fc.integer({ min: 10 * low, max: 10 * high }).map((k) => 10 ** (k / 10));
const shapes = fc.record({
  b: decades(-1, 0),
  h: decades(0.1, 1),
  P: decades(-3, 6),
  young: decades(0, 11),
});

describe("two bars have their closed forms", () => {
  function holds(check) {
    const property = fc.property(shapes, decades(-1, 1), ({ b, h, P, young }, limit) => {
      const L = Math.hypot(b, h);
      const problem = { ...twoBars(b, h, P), material: { young }, minimize: "volume" };
      const {
        changes,
        area,
        status = "optimal",
        options,
      } = check({ b, h, L, P, young, limit, problem });
      const result = solveTopology({ ...problem, ...changes }, options);
      expect(result.status).toBe(status);
      expectRatio(result.volume, 2 * L * area);
    });
    fc.assert(property, { numRuns: 15 });
  }

  test("under a limit on compliance", () =>
    holds(({ h, L, P, young, limit }) => ({
      changes: { subjectTo: { compliance: limit } },
      area: (P * P * L ** 3) / (2 * h * h * young * limit),
    })));

  test.each([
    ["consistent", 2 / 3],
    ["lumped", 1],
  ])("under a limit on vibration, with %s mass", (massMatrix, share) =>
    holds(({ b, h, L, young, limit: mass, problem: { structure } }) => {
      const stiffness = (2 * young * b * b) / L ** 3;
      const eigenvalue = (0.4 * stiffness) / L;
      const masses = pointMassVector(structure, [{ where: { y: h }, mass }]);
      return {
        changes: { loadCases: [], masses, massMatrix, subjectTo: { eigenvalue } },
        area: (eigenvalue * mass) / (stiffness - eigenvalue * share * L),
      };
    }),
  );

  test.each(["barrier", "penalty-barrier"])("under a limit on buckling, by %s", (method) =>
    holds(({ b, h, L, P, young, limit }) => ({
      changes: { subjectTo: { bucklingFactor: limit } },
      area: (limit * P * L * h) / (2 * young * b * b),
      status: "locally-optimal",
      options: { method },
    })),
  );

  test("a frequency above that of the bare bars is infeasible", () => {
    const problem = twoBars(3, 4, 1);
    const highest = (3 * 3 * 3) / 5 ** 4;
    const at = (share, bounds) =>
      solveTopology({ ...problem, bounds, subjectTo: { volume: 1, eigenvalue: share * highest } })
        .status;
    expect([at(0.99), at(1.01, [0.01, 1])]).toEqual(["optimal", "infeasible"]);
    // The empty design satisfies the matrix inequality, so no multiplier can refute it.
    expect(at(1.01)).toBe("locally-infeasible");
  });
});

test("a truss in tension needs no material against buckling, and the result says so", () => {
  const result = solveTopology({
    ...twoBars(1, 1, -1),
    minimize: "volume",
    subjectTo: { bucklingFactor: 1 },
  });
  expect([result.status, result.reason]).toEqual(["failed", expect.stringMatching(/towards zero/)]);
});

test("a hanging bar carries its own weight", () => {
  // The lower end bears P + g A / 2, so A solves (P + g A / 2)² = compliance · A.
  const mesh = trussMesh({
    nodes: [
      [0, 1],
      [0, 0],
    ],
  });
  const { structure, loadCases } = loaded(mesh, { y: 1 }, { where: { y: 0 }, force: [0, -1] });
  const result = solveTopology({
    structure,
    loadCases: [{ ...loadCases[0], gravity: [0, -2] }],
    minimize: "volume",
    subjectTo: { compliance: 4.5 },
  });
  expect(result.status).toBe("optimal");
  expectRatio(result.volume, 0.5);
});

describe("the laced column", () => {
  const column = lacedColumn();

  test("with equal bar volumes has the published figures", () => {
    const sizes = column.structure.volumes.map((length) => 0.425 / length);
    const { compliances, bucklingFactor } = analyseTopology(column, sizes, { buckling: true });
    expect([compliances[0].toFixed(4), bucklingFactor.toFixed(4)]).toEqual(["0.9923", "0.7079"]);
  });

  test("without a limit on buckling is a mechanism that carries its load", () => {
    const result = solveTopology({ ...column, subjectTo: { compliance: 1 } });
    expect(result.status).toBe("optimal");
    expectRatio(result.volume, 9.025);
    expect(result.sizes.filter((size) => size > 0)).toHaveLength(19);
    const sideways = loadVector(column.structure, [{ where: { x: 8.5 }, force: [0, 1] }]);
    expect(result.respond(sideways).compliance).toBe(Infinity);
    const after = analyseTopology(column, result.sizes, { buckling: true, eigenvalues: 1 });
    expectRatio(after.compliances[0], 1);
    expect(Math.max(after.bucklingFactor, after.eigenvalues[0])).toBeLessThan(1e-6);
  });

  const innerSolvers = { lineSearchNewton, levenbergMarquardt, trustRegion };
  const pairs = ["penalty-barrier", "barrier"].flatMap((method) =>
    Object.keys(innerSolvers).map((name) => [method, name]),
  );
  test.each(pairs)("is made stable by %s with %s", (method, name) => {
    const problem = { ...column, subjectTo: { compliance: 1, bucklingFactor: 1 } };
    const result = solveTopology(problem, { method, innerSolver: innerSolvers[name]() });
    expect([result.status, result.method]).toEqual(["locally-optimal", method]);
    expect(result.volume).toBeLessThan(12.087);
    const check = denseAnalysis(problem, result.sizes);
    expectRatio(check.compliances[0], 1);
    expectRatio(check.bucklingFactor, 1);
  });
});

describe("ground structures", () => {
  test("a pull leaves one straight chain, and every other bar is exactly zero", () => {
    const result = solveTopology({ ...grid([6, 4], [1, 0]), subjectTo: { volume: 1 } });
    expect(result.status).toBe("optimal");
    expectRatio(result.objective, 4);
    expect([...result.sizes.filter((size) => size > 0)].map((size) => size.toFixed(4))).toEqual(
      Array(6).fill("0.5000"),
    );
  });

  test("fixed bars keep their sizes, and bounds hold", () => {
    const problem = { ...grid([2, 2], [0, -1]), bounds: [0.001, 0.1], subjectTo: { volume: 0.5 } };
    const { sizes, status, volume } = solveTopology({
      ...problem,
      fixed: [{ elements: [0], size: 0.2 }],
    });
    expect([status, sizes[0]]).toEqual(["optimal", 0.2]);
    expect(sizes.subarray(1).every((size) => size >= 0.001 && size <= 0.1)).toBe(true);
    expectRatio(volume, 0.5);
  });

  test("a tower meets both limits in a separate analysis", () => {
    const mesh = trussMesh({ box: [1, 1, 4], cells: [1, 1, 3], maxLength: 1.7 });
    const tower = loaded(mesh, { z: 0 }, { where: { x: 0, y: 0, z: 4 }, force: [0.01, 0, -1] });
    const problem = {
      ...tower,
      material: { young: 1000 },
      bounds: [1e-5, 1],
      masses: pointMassVector(tower.structure, [{ where: { x: 1, y: 1, z: 4 }, mass: 1 }]),
      minimize: "volume",
      subjectTo: { compliance: 1, eigenvalue: 0.11, bucklingFactor: 1 },
    };
    const result = solveTopology(problem, { method: "barrier" });
    expect(result.status).toBe("locally-optimal");
    const check = denseAnalysis(problem, result.sizes);
    expect(check.compliances[0]).toBeLessThan(1 + 1e-6);
    expectRatio(check.eigenvalue, 0.11);
    expectRatio(check.bucklingFactor, 1);
  });

  test("the bars of a grid are the pairs with no node between them", () => {
    const divisor = (a, b) => (b === 0 ? Math.abs(a) : divisor(b, a % b));
    const sides = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 2, maxLength: 3 });
    const property = fc.property(sides, decades(-3, 3), (cells, pitch) => {
      const mesh = trussMesh({ box: cells.map((n) => n * pitch), cells });
      const d = cells.length;
      const at = (a, i) => Math.round(mesh.coordinates[d * a + i] / pitch);
      const expected = [];
      for (let a = 0; a < mesh.nodeCount; a++) {
        for (let b = a + 1; b < mesh.nodeCount; b++) {
          if (cells.map((_, i) => at(b, i) - at(a, i)).reduce(divisor) === 1) expected.push(a, b);
        }
      }
      expect([...mesh.nodes]).toEqual(expected);
    });
    fc.assert(property, { numRuns: 20 });
  });
});

describe("a run", () => {
  const problem = { ...grid([4, 2], [0, -1], [1, 0]), subjectTo: { volume: 1 } };

  test("that is cut short says so, and its design resumes it", () => {
    const whole = solveTopology(problem);
    const part = solveTopology(problem, { maxIterations: 5 });
    expect([part.status, part.iterations]).toEqual(["iteration-limit", 5]);
    expect(part.lowerBound).toBeLessThan(whole.objective);
    const resumed = solveTopology(problem, { start: part });
    expect(resumed.status).toBe("optimal");
    expectRatio(resumed.objective, whole.objective);
  });

  test("by penalty-barrier finds the same convex optimum", () => {
    const bounded = {
      ...grid([2, 2], [0, -1], [1, 0]),
      bounds: [1e-3, 1],
      subjectTo: { volume: 1 },
    };
    const full = solveTopology(bounded, { method: "penalty-barrier" });
    expect(full.status).toBe("optimal");
    expectRatio(full.objective, solveTopology(bounded).objective);
  });
});

describe("bad input names its place", () => {
  const nodes = [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
  ];

  test.each([
    [
      {
        nodes,
        bars: [
          [0, 2],
          [1, 1],
        ],
      },
      /bar 1 has no length.*\(0, 1\)/,
    ],
    [{ nodes: [...nodes, [1, 0]], bars: [[2, 4]] }, /bar 0 has no length: it joins nodes 2 and 4/],
    [{ nodes: [...nodes, [1, 1e-12]] }, /nodes 2 and 4 are both at/],
    [
      {
        nodes,
        bars: [
          [0, 2],
          [2, 0],
        ],
      },
      /bars 0 and 1 both join/,
    ],
    [{ nodes, bars: [[0, 4]] }, /bar 0 names node 4/],
    [{ nodes: [...nodes, [1, 1, 1]] }, /nodes\[4\] needs 2 numbers/],
    [{ nodes: [...nodes, [2, Number.NaN]] }, /nodes\[4\]\[1\] is NaN/],
    [{ nodes, maxLength: 0.5 }, /no two nodes are within/],
    [{ box: [1, 1], cells: [5000, 5000] }, /25010001 nodes/],
    [{ nodes, bar: [] }, /did you mean "bars"/],
  ])("in the mesh: %#", (layout, message) => {
    expect(() => trussMesh(layout)).toThrow(message);
  });

  const frame = (force) => ({
    ...loaded(
      trussMesh({
        nodes,
        bars: [
          [0, 2],
          [1, 3],
          [2, 3],
        ],
      }),
      { x: 0 },
      { where: { x: 1, y: 1 }, force },
    ),
    subjectTo: { volume: 1 },
  });

  test("a mechanism is refused only under a load that moves it", () => {
    expect(() => solveTopology(frame([0, 1]))).toThrow(
      /mechanism that gives way at node [23] at \(1, /,
    );
    expectRatio(solveTopology(frame([1, 0])).objective, 1);
  });

  test.each([
    [
      { fixed: [{ elements: [1, 2], size: 0 }] },
      /acts on node 3 at \(1, 1\), which no bar reaches/,
    ],
    [{ subjectTo: { volume: 1, eigenvalue: 1 } }, /needs a rigid structure.*node [23]/],
    [{ subjectTo: {} }, /needs a limit on the volume/],
    [{ minimize: "volume" }, /needs a limit on compliance/],
    [{ subjectTo: { volumeFraction: 0.5 } }, /needs a finite upper bound/],
    [{ bounds: [1, 2] }, /must be above the 3 taken up by the lower bound/],
    [{ subjectTo: { volume: 1, eigenvalues: 1 } }, /did you mean "eigenvalue"/],
    [{ subjectTo: { volume: Number.NaN } }, /volume must be a positive number/],
    [{ loadCases: [{ force: [1] }] }, /loadCases\[0\].force needs 4 numbers/],
  ])("in the problem: %j", (changes, message) => {
    expect(() => solveTopology({ ...frame([1, 0]), ...changes })).toThrow(message);
  });
});
