import {
  boxMesh,
  createShell,
  createStructure,
  isotropicTensor,
  loadVector,
  pointMassVector,
  tri3,
} from "@loewner/fem";
import { solveIpm } from "@loewner/ipm-sdp";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { eigenfrequencySdp, solveEigenfrequency, solveFreeMaterial } from "../src/index.ts";
import { arm, expectAnalysed, vibrationOf } from "./eigenfrequency-support.js";
import { DOWN, expectNear, PULL } from "./support.js";

const third = { volumeFraction: 0.333 };
const above = (eigenvalue, rest) => arm({ ...rest, subjectTo: { ...third, eigenvalue } });
const highest = (rest) => arm({ maximize: "eigenvalue", ...rest });
const lightest = (subjectTo, rest) => arm({ minimize: "volume", subjectTo, ...rest });
const fixed = [{ elements: [5, 17], tensor: isotropicTensor(2, 0.2, 0.3) }];

function linearOptimum(problem) {
  const sdp = eigenfrequencySdp(problem, { dimensionless: true });
  const solution = solveIpm(sdp.problem);
  return {
    ...solution,
    objective: sdp.objectiveScale * solution.objective,
    tensors: sdp.tensors(solution),
  };
}

describe("the low-rank method and the linear form", () => {
  it.each([
    ["least compliance", () => above(0.3)],
    ["a point mass", () => above(0.04, { mass: 0.2 })],
    ["fixed material", () => above(0.06, { fixed, density: 0.7 })],
    [
      "the worst of two loads",
      () => above(0.2, { forces: [DOWN, [3, 0]], minimize: "worst-compliance" }),
    ],
    ["triangles", () => above(0.2, { cells: [4, 2], mesh: { element: tri3 } })],
    ["a solid", () => above(0.1, { box: [2, 1, 1], cells: [3, 2, 1], forces: [[0, 0, -1]] })],
    ["least volume", () => lightest({ compliance: 100, eigenvalue: 0.2 })],
    ["least volume with no load", () => lightest({ eigenvalue: 0.03 }, { mass: 0.2, forces: [] })],
    ["the greatest eigenvalue on a light body", () => highest({ mass: 0.2, density: 0 })],
  ])("agree on %s", (_, make) => {
    const problem = make();
    const result = solveEigenfrequency(problem);
    const linear = linearOptimum(problem);
    const limit = problem.subjectTo.eigenvalue ?? result.objective;
    expect(result.status).toBe("optimal");
    expectNear(result.objective, linear.objective, 1e-5);
    expectNear(result.lowerBound ?? result.upperBound, linear.objective, 1e-5);
    expect(expectAnalysed(problem, result)).toBeGreaterThan(limit * (1 - 1e-7));
    expect(vibrationOf(problem, linear.tensors).eigenvalues[0]).toBeGreaterThan(limit * (1 - 1e-3));
  });

  it("agree on the volume that the greatest eigenvalue of a heavy body needs", () => {
    const best = solveEigenfrequency(highest({ mass: 0.2 }));
    expect(best.status).toBe("optimal");
    const needed = linearOptimum(
      lightest({ eigenvalue: best.objective }, { mass: 0.2, forces: [] }),
    );
    expectNear(needed.objective, 2 * third.volumeFraction, 1e-5);
  });
});

describe("known answers", () => {
  it("a mass that moves one way on a light body has 1 / (m c), for the least compliance c", () => {
    const where = { x: 2, y: 0.5 };
    const structure = createStructure(boxMesh([2, 1], [6, 4]), [
      { where: { x: 0 }, fix: ["x", "y"] },
      { where, fix: ["x"] },
    ]);
    const body = { structure, bounds: [0, 10], subjectTo: { volume: 6 } };
    const masses = pointMassVector(structure, [{ where, mass: 5 }]);
    const force = loadVector(structure, [{ where, force: DOWN }]);
    const result = solveEigenfrequency({ ...body, density: 0, masses, maximize: "eigenvalue" });
    const stiffest = solveFreeMaterial({ ...body, loadCases: [{ force }] });
    expect([result.status, result.eigenvalues.length]).toEqual(["optimal", 1]);
    expectNear(result.objective, 1 / (5 * stiffest.objective));
  });

  it("a slack limit leaves the plain optimum", () => {
    const { masses, ...plain } = arm({});
    expectNear(solveEigenfrequency(above(1e-9)).objective, solveFreeMaterial(plain).objective);
  });

  it("the rank grows to the multiplicity of the lowest eigenvalue", () => {
    const ranks = [];
    const problem = above(0.5, { cells: [10, 5] });
    const result = solveEigenfrequency(problem, { monitor: ({ rank }) => void ranks.push(rank) });
    const multiplicity = vibrationOf(problem, result.tensors).eigenvalues.filter(
      (value) => value < 0.5001,
    ).length;
    expect([result.status, ranks[0]]).toEqual(["optimal", 1]);
    expect(multiplicity).toBeGreaterThan(1);
    expect(result.rank).toBeGreaterThanOrEqual(multiplicity);
  });

  it("units change nothing", () => {
    const [length, young, density] = [1000, 2e5, 4e-14];
    const scaled = above(0.04 / density / length ** 2, {
      box: [2 * length, length],
      bounds: [1e-4 * young, young],
      density,
      mass: 0.2 * density * young * length ** 2,
    });
    const plain = solveEigenfrequency(above(0.04, { mass: 0.2 }));
    expectNear(solveEigenfrequency(scaled).objective * young, plain.objective);
  });
});

it("any limit below the greatest eigenvalue is met, and any above it is refuted", () => {
  const share = fc.oneof(fc.integer({ min: 5, max: 98 }), fc.integer({ min: 102, max: 500 }));
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 20 }), fc.nat(11), share, (tenths, hour, percent) => {
      const angle = (hour * Math.PI) / 6;
      const given = {
        mass: tenths / 10,
        cells: [4, 2],
        forces: [[Math.cos(angle), Math.sin(angle)]],
      };
      const greatest = solveEigenfrequency(highest(given)).objective;
      const problem = above((greatest * percent) / 100, given);
      const result = solveEigenfrequency(problem);
      const lowest = expectAnalysed(problem, result);
      expect(result.status).toBe(percent < 100 ? "optimal" : "infeasible");
      if (percent < 100) expect(lowest).toBeGreaterThan(problem.subjectTo.eigenvalue * (1 - 1e-7));
      else expectNear(lowest, greatest, 1e-4);
    }),
    { numRuns: 15 },
  );
});

describe("limits out of reach", () => {
  it("an eigenvalue ends with the best value and a bound on it", () => {
    const problem = above(1, { mass: 0.2 });
    const { status, reason, eigenvalues, upperBound, violation } = solveEigenfrequency(problem);
    expect(status).toBe("infeasible");
    expect(reason).toContain(
      `the best reached is ${Number(eigenvalues[0].toPrecision(4)).toString().slice(0, -1)}`,
    );
    expectNear(upperBound, eigenvalues[0], 1e-4);
    expectNear(violation, 1 - eigenvalues[0]);
    expect(linearOptimum(problem).status).toBe("infeasible");
  });

  it.each([
    () => lightest({ compliance: 10, eigenvalue: 0.1 }),
    () => highest({ mass: 0.2, subjectTo: { ...third, compliance: 50 } }),
  ])("a compliance ends with the nearest design", (make) => {
    const problem = make();
    const result = solveEigenfrequency(problem);
    expect(result.status).toBe("infeasible");
    const factor = Number(/has (\S+) times the limit/.exec(result.reason)[1]);
    expectNear(result.compliances[0], factor * problem.subjectTo.compliance, 1e-5);
  });
});

describe("control", () => {
  it("an iteration limit returns an analysed design, which serves as a start", () => {
    const problem = above(0.3, { forces: [PULL] });
    const early = solveEigenfrequency(problem, { maxIterations: 4, modeCount: 7 });
    expect([early.status, early.iterations, early.modes.length]).toEqual(["iteration-limit", 4, 7]);
    expectAnalysed(problem, early);
    const resumed = solveEigenfrequency(problem, { start: early });
    expect(resumed.status).toBe("optimal");
    expectNear(resumed.objective, solveEigenfrequency(problem).objective);
  });

  const clamp = [{ where: { x: 0 }, fix: ["x", "y", "z", "rx", "ry", "rz"] }];
  const solving = (problem, options) => () => solveEigenfrequency(problem, options);

  // biome-ignore format: a table
  it.each([
    [/give subjectTo.eigenvalue/, solving(arm({}))],
    [/must be a positive number, not -1/, solving(above(-1))],
    [/cannot limit it too/, solving(above(1, { maximize: "eigenvalue" }))],
    [/not both/, solving(highest({ minimize: "volume" }))],
    [/thins out to nothing/, solving(highest({ bounds: [0, 1] }))],
    [/nothing has mass/, solving(above(1, { density: 0 }))],
    [/"density" must be zero or more, not NaN/, solving(above(1, { density: Number.NaN }))],
    [/masses\[0\] is -1/, solving({ ...above(1), masses: above(1).masses.fill(-1) })],
    [/needs "loadCases"/, solving(lightest({ eigenvalue: 1, compliance: 1 }, { forces: [] }))],
    [/did you mean "density"/, solving(above(1, { densty: 1 }))],
    [/not on shells/, solving({ ...above(1), structure: createShell(boxMesh([1, 1], [2, 2]), clamp, [0.1]) })],
    [/"modeCount" must be/, solving(above(1), { modeCount: 0 })],
    [/no linear SDP while the material has mass/, () => eigenfrequencySdp(highest({}))],
  ])("refuses: %s", (message, run) => expect(run).toThrow(message));
});
