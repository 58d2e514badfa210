import { boxMesh, createStructure, loadVector } from "@loewner/fem";
import { solveTopology, trussMesh } from "@loewner/topology";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  complianceByAngle,
  freeMaterialSolver,
  robustSteps,
  simpSolver,
  solveRobust,
  topologySolver,
  underUncertainty,
} from "../src/index.ts";

const across = 0.3;

/** One node on a spring along each axis; the two stiffnesses sum to 1. */
const springs = (force) => ({
  structure: { mesh: { dimension: 2, nodeCount: 1 }, unknownCount: 2, unknownOf: [0, 1] },
  loadCases: [{ force }],
  *steps(loads) {
    const [a, b] = [0, 1].map((i) => Math.max(...loads.map(({ force }) => Math.abs(force[i]))));
    const objective = (a + b) ** 2;
    yield { iteration: 1, objective, infeasibility: 0, optimality: 0 };
    const x = Float64Array.of(a / (a + b), b / (a + b));
    return { status: "optimal", objective, x, iterations: 1, seconds: 0 };
  },
  stiffness: ({ x }) => ({
    symmetric: true,
    rows: 2,
    columns: 2,
    columnStart: Int32Array.of(0, 1, 2),
    rowIndex: Int32Array.of(0, 1),
    values: x,
  }),
});

function fan(x, y, rest = { subjectTo: { volume: 100 } }) {
  const nodes = [
    [0, 0],
    [-1, 0],
    [-x, y],
    [-x, -y],
  ];
  const mesh = trussMesh({ nodes, bars: [1, 2, 3].map((a) => [0, a]) });
  const structure = createStructure(mesh, [{ where: { x: [-2, -0.1] }, fix: ["x", "y"] }]);
  return { structure, loadCases: [{ force: [10, 0] }], ...rest };
}

function plate(rest) {
  const mesh = boxMesh([2, 1], [12, 6]);
  const structure = createStructure(mesh, [{ where: { x: 0 }, fix: ["x", "y"] }]);
  const force = loadVector(structure, [{ where: { x: 2, y: 0.5 }, force: [1, 0] }]);
  return { structure, loadCases: [{ force }], subjectTo: { volumeFraction: 0.3 }, ...rest };
}

const byRound = ({ rounds }) => rounds.map(({ vulnerability }) => vulnerability);

describe("a solver of the user's own", () => {
  test("ends at the closed form", () => {
    const share = fc.integer({ min: 1, max: 20 }).map((k) => k / 20);
    fc.assert(
      fc.property(share, fc.integer({ min: 1, max: 100 }), (across, size) => {
        const result = solveRobust(springs([size, 0]), { across });
        expect(result.rounds).toHaveLength(2);
        expect(result.rounds[0].vulnerability).toBe(Infinity);
        expect(result.vulnerability).toBeCloseTo(1, 8);
        expect(result.objective / size ** 2).toBeCloseTo((1 + across) ** 2, 8);
        expect(result.compliances[0] / size ** 2).toBeCloseTo(1 + across, 8);
      }),
    );
  });
});

describe("three bars", () => {
  test("give the table of Kočvara (2015), example 1", () => {
    const result = solveRobust(topologySolver(fan(0.818, 0.785)), { across });
    const [nominal, second, last] = byRound(result);
    expect([result.status, result.rounds.length, nominal]).toEqual(["optimal", 3, Infinity]);
    expect(second).toBeCloseTo(2.25, 1);
    expect(last).toBeCloseTo(1, 4);
    const compliances = result.rounds.map(({ design }) => design.objective.toFixed(2));
    expect(compliances).toEqual(["1.00", "1.46", "1.90"]);
    expect(result.compliances[0]).toBeCloseTo(1.38, 2);
  });

  test("reach the best design of a search over the bars' volumes", () => {
    // By symmetry the outer bars share a volume t, so K is diagonal.
    const worst = (t) => 100 / (100 - t + t / 4) + 9 / (t / 4);
    const best = Math.min(...Array.from({ length: 10_000 }, (_, k) => worst((k + 1) / 100)));
    expect(solveRobust(topologySolver(fan(1, 1)), { across }).objective).toBeCloseTo(best, 5);
  });

  test("keep a compliance limit under every load, at least volume", () => {
    const solver = topologySolver(fan(1, 1, { minimize: "volume", subjectTo: { compliance: 2 } }));
    const result = solveRobust(solver, { across }, { vulnerability: 1.001 });
    const stiffest = solveRobust(topologySolver(fan(1, 1)), { across });
    expect(result.worstLoads[0].compliance).toBeLessThan(2 * 1.001);
    expect(result.objective / ((100 * stiffest.objective) / 2)).toBeCloseTo(1, 5);
  });

  test("give the nominal design without uncertainty", () => {
    const result = solveRobust(topologySolver(fan(1, 1)), {});
    expect(byRound(result)).toEqual([1]);
    expect(result.x).toEqual(solveTopology(fan(1, 1)).x);
  });

  test("hold the least vulnerable design when the rounds run out", () => {
    const result = solveRobust(topologySolver(fan(1, 1)), { across }, { maxRounds: 1 });
    expect(result.status).toBe("iteration-limit");
    expect(result.reason).toMatch(/the rounds ran out after 1, at a vulnerability of 2\.2/);
    expect(result.design).toBe(result.rounds[1].design);
  });

  test("take known dangerous loads as a start", () => {
    const solver = topologySolver(fan(1, 1));
    const first = solveRobust(solver, { across });
    const again = solveRobust(solver, { across }, { start: first.rounds[2].loads.slice(1) });
    expect(again.rounds).toHaveLength(2);
    expect(again.objective).toBeCloseTo(first.objective, 5);
  });

  test("stop when the monitor asks", () => {
    const monitor = ({ round }) => (round === 2 ? "stop" : undefined);
    const result = solveRobust(topologySolver(fan(1, 1)), { across }, { monitor });
    expect(result.status).toBe("stopped");
    expect(result.vulnerability).toBeCloseTo(2.2, 1);
  });
});

test.each([
  ["a sheet", () => topologySolver(plate({ bounds: [1e-3, 1] }))],
  ["free material", () => freeMaterialSolver(plate({ bounds: [1e-3, 1] }))],
  ["SIMP", () => simpSolver(plate({ filterRadius: 0.25 }))],
])("%s becomes robust to a turn of its load", (_, make) => {
  const solver = make();
  const result = solveRobust(solver, { across });
  expect(result.status).toMatch(/optimal/);
  expect(result.rounds[0].vulnerability).toBeGreaterThan(2);
  expect(result.vulnerability).toBeLessThanOrEqual(1.05);
  const angles = Array.from({ length: 33 }, (_, k) => k - 16);
  const [before, after] = [result.rounds[0].design, result.design].map((design) =>
    Math.max(...complianceByAngle(underUncertainty(solver, design, { across }), angles)[0]),
  );
  expect(after).toBeLessThan(1.05 * result.objective);
  expect(after).toBeLessThan(before / 2);
});

test.each([
  [[10, 0], { across: -0.1 }, {}, /uncertainty\.across must be zero or more/],
  [[10, 0], { sideways: 1 }, {}, /sideways/],
  [[0, 0], { across }, {}, /uncertainty needs a load to act on/],
  [[10, 0], { across }, { vulnerability: 0.9 }, /"vulnerability" must be 1 or more/],
  [[10, 0], { across }, { maxRounds: 1.5 }, /"maxRounds" must be a whole number/],
  [[10, 0], { across }, { start: [{ force: [1, 1], loadCase: 1 }] }, /start\[0\] names no/],
])("refuses the force %j with %j and %j", (force, uncertainty, options, message) => {
  expect(() => robustSteps(springs(force), uncertainty, options)).toThrow(message);
});
