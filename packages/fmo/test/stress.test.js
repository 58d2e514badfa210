import { boxMesh, createStructure, isotropicTensor, loadVector, tri3 } from "@loewner/fem";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { linearSdp, solveFreeMaterial } from "../src/index.ts";
import { analysed, bentStrip, cap, clamped, stressesOf, stripCompliance } from "./laminates.js";
import { cantilever, DOWN, expectNear, PULL } from "./support.js";

function lShape(cells, rest = {}, options = {}) {
  const mesh = boxMesh([1, 1], [cells, cells], {
    cutouts: [{ x: [0.5, 1], y: [0.5, 1] }],
    ...options,
  });
  const structure = createStructure(mesh, [{ where: { y: 1 }, fix: ["x", "y"] }]);
  const loadCases = [{ force: loadVector(structure, [{ where: { x: 1 }, force: DOWN }]) }];
  return { structure, loadCases, bounds: [1e-4, 1], subjectTo: { volumeFraction: 0.4 }, ...rest };
}

const limited = (problem, limit) => ({ ...problem, subjectTo: { ...problem.subjectTo, ...limit } });

/** Checks the reported stresses against their definition, and returns the peak. */
function checkedPeak(problem, result) {
  const stresses = stressesOf(problem, result);
  const peak = Math.max(...stresses);
  expect(result.stresses.length).toBe(stresses.length);
  const error = Math.max(...stresses.map((stress, k) => Math.abs(stress - result.stresses[k])));
  expect(error).toBeLessThan(1e-6 * peak);
  expectNear(result.stress, peak);
  return peak;
}

function solved(problem, options) {
  const result = solveFreeMaterial(problem, options);
  expect([result.status, result.reason]).toEqual(["locally-optimal", undefined]);
  const peak = checkedPeak(problem, result);
  expect(peak).toBeLessThanOrEqual(result.stressLimit * (1 + 1e-7));
  expect(peak).toBeGreaterThan(result.stressLimit * 0.999);
  expect(result.violation).toBeLessThanOrEqual(1e-7);
  expect(result.objective).toBeGreaterThan(result.lowerBound);
  return result;
}

describe("a limit that binds", () => {
  it("moves material into the core of a bent strip, as beam theory says", () => {
    // The face stress is in proportion to a / (7a + b), for moduli a + b = 1 outside and inside.
    const result = solved(limited(bentStrip(), { stressShare: 0.98 }), { tolerance: 1e-6 });
    const outer = 0.98 / (7 - 6 * 0.98);
    expectNear(result.unlimited.stress, 0.05 / ((7 / 8) * (0.1 ** 3 / 12)), 1e-5);
    expectNear(result.objective, stripCompliance(outer, 1 - outer), 1e-4);
  });

  const sideways = { where: { x: 1 }, force: [0, 1, 0] };
  it.each([
    ["triangles", () => lShape(6, {}, { element: tri3 })],
    ["two loads", () => cantilever([2, 1], [8, 4], [DOWN, PULL], { minimize: "worst-compliance" })],
    ["a solid", () => cantilever([1, 1, 1], [2, 3, 3], [[0, 0, -1]])],
    ["a cap of two layers", () => clamped(cap([4, 4]), [0.02, 0.03], [sideways])],
    [
      "fixed material",
      () => lShape(8, { fixed: [{ elements: [3, 11], tensor: isotropicTensor(2, 0.2) }] }),
    ],
  ])("holds in a separate analysis: %s", (_, build) => {
    const free = solveFreeMaterial(build());
    const result = solved(limited(build(), { stressShare: 0.93 }));
    expectNear(result.stressLimit, 0.93 * Math.max(...stressesOf(build(), free)), 1e-5);
    expectNear(result.unlimited.objective, free.objective);
  });

  it("keeps a limit on compliance too, at the least weight", () => {
    const problem = lShape(8, {
      minimize: "volume",
      subjectTo: { compliance: 130, stressShare: 0.8 },
    });
    const [compliance] = analysed(problem, solved(problem)).compliances;
    expect(compliance).toBeLessThanOrEqual(130);
    expectNear(compliance, 130, 1e-3);
  });

  it("applies to a load case of no weight", () => {
    const problem = cantilever([2, 1], [6, 4], [PULL, DOWN]);
    problem.loadCases[1].weight = 0;
    const result = solveFreeMaterial(limited(problem, { stress: 12 }));
    expect(result.status).toBe("locally-optimal");
    expect(checkedPeak(problem, result)).toBeLessThanOrEqual(12);
  });

  it("gives the same design in any units, and by value or by share", () => {
    const base = solved(limited(lShape(6), { stressShare: 0.85 }));
    const power = fc.integer({ min: -8, max: 8 }).map((k) => 10 ** k);
    fc.assert(
      fc.property(power, power, (load, modulus) => {
        const problem = lShape(6, { bounds: [1e-4 * modulus, modulus] });
        problem.loadCases[0].force = problem.loadCases[0].force.map((f) => f * load);
        const { objective } = solved(limited(problem, { stress: base.stressLimit * load }));
        expectNear(objective, (base.objective * load ** 2) / modulus, 1e-4);
      }),
      { seed: 11, numRuns: 4 },
    );
  });
});

it("returns the global optimum if that keeps the limit", () => {
  const result = solveFreeMaterial(limited(cantilever([2, 1], [4, 2], [PULL]), { stress: 1.5 }));
  expect(result.status).toBe("optimal");
  expectNear(result.stress, 1, 1e-4);
});

describe("a limit that cannot be met", () => {
  it("is infeasible on a pulled bar, whose least peak is force over area", () => {
    const problem = limited(cantilever([2, 1], [4, 2], [PULL]), { stress: 0.9 });
    const result = solveFreeMaterial(problem);
    expect(result.status).toBe("infeasible");
    expectNear(checkedPeak(problem, result), 1, 1e-3);
    expectNear(result.violation, 1 / 0.9 - 1, 1e-2);
    const bound = Number(/none has a peak below ([\d.]+)/.exec(result.reason)[1]);
    expect(bound).toBeLessThanOrEqual(1);
    expect(bound).toBeGreaterThan(0.99);
  });

  it("is locally infeasible between the plastic and the elastic peak of a strip", () => {
    const problem = limited(bentStrip(), { stress: 500 });
    const result = solveFreeMaterial(problem);
    expect(result.status).toBe("locally-infeasible");
    expect(result.violation).toBeCloseTo(checkedPeak(problem, result) / 500 - 1, 5);
  });

  it("ends on a bent strip with both plies at the peak, which is then 16 M / 3 t²", () => {
    const problem = limited(bentStrip(), { stress: 100 });
    const result = solveFreeMaterial(problem);
    expect(result.status).toBe("infeasible");
    expectNear(checkedPeak(problem, result), 1600 / 3, 1e-3);
    // No stress field does better than the fully plastic 4 M / t².
    expectNear(Number(/below ([\d.]+)/.exec(result.reason)[1]), 400, 1e-4);
  });
});

it("resumes from a checkpoint of either run, and reports the violation of a design cut short", () => {
  const problem = limited(lShape(6), { stressShare: 0.85 });
  const whole = solved(problem);
  const convex = solveFreeMaterial(lShape(6)).iterations;
  for (const maxIterations of [3, convex + 2]) {
    const early = solveFreeMaterial(problem, { maxIterations });
    expect(early.status).toBe("iteration-limit");
    const excess = checkedPeak(problem, early) / early.stressLimit - 1;
    expect(early.violation).toBeGreaterThanOrEqual(excess - 1e-6);
    const seen = [];
    const monitor = ({ iteration }) => void seen.push(iteration);
    expectNear(
      solved(problem, { start: early.checkpoint(), monitor }).objective,
      whole.objective,
      2e-4,
    );
    expect(seen[0]).toBe(maxIterations);
  }
  const other = limited(lShape(6), { stressShare: 0.9 });
  expect(() => solveFreeMaterial(other, { start: whole.checkpoint() })).toThrow(/another problem/);
});

it.each([
  [{ stress: 0 }, /subjectTo.stress must be a positive number/],
  [{ stressShare: 20 }, /stressShare is a share between 0 and 1/],
  [{ stress: 1, stressShare: 0.5 }, /"stress" or "stressShare", not both/],
])("refuses %j", (limit, message) => {
  expect(() => solveFreeMaterial(limited(lShape(2), limit))).toThrow(message);
});

it("has no linear form", () => {
  expect(() => linearSdp(limited(lShape(2), { stress: 9 }))).toThrow(/not convex/);
});
