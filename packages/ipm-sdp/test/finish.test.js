import { readFileSync } from "node:fs";
import { defaultKernels } from "@loewner/linalg";
import { conicProblem, conicSteps, runSteps } from "@loewner/problem";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  dualCheck,
  plantedProblem,
  primalViolation,
  randomNumbers,
} from "../../../test/support/conic.js";
import { dataPath, hasData } from "../../../test/support/data.js";
import { readSdpa } from "../../formats/src/index.ts";
import { product, root } from "../src/extended/matrices.ts";
import { extendedMethod, finishingMethods, solveIpm } from "../src/index.ts";

const kernels = defaultKernels();
const solve = (problem, methods, options) => runSteps(conicSteps(problem, methods, options));

describe("double-double matrices", () => {
  /** Number k, times 2^200, as an exact integer. */
  const exact = (a, k) =>
    [0, 1].reduce((s, t) => s + BigInt(Math.round(a[2 * k + t] * 2 ** 200)), 0n);
  const miss = (n, a, b, c, i, j) => {
    let sum = -exact(c, i + j * n) << 200n;
    for (let k = 0; k < n; k++) sum += exact(a, k + i * n) * exact(b, k + j * n);
    return Math.abs(Number(sum)) / 2 ** 400;
  };

  it.each([5, 40, 75])("of order %i multiply and factor to 26 digits", (n) => {
    const random = randomNumbers(n);
    const a = new Float64Array(2 * n * n).map((_, k) => random() * (k % 2 ? 1e-18 : 1));
    const gram = product(n, a, a, kernels);
    const u = root(n, gram, kernels);
    for (let i = 0; i < n; i++) {
      expect(miss(n, a, a, gram, i, n - 1)).toBeLessThan(1e-26);
      expect(miss(n, u, u, gram, i, n - 1)).toBeLessThan(1e-26);
    }
  });
});

describe("extended precision", () => {
  const blocks = [
    { cone: "semidefinite", size: 4 },
    { cone: "diagonal", size: 3 },
    { cone: "second-order", size: 3 },
    { cone: "rotated-second-order", size: 4 },
    { cone: "zero", size: 2 },
  ];

  it("finds planted optima over all cones to 1e-13, cold and as a finish", () => {
    fc.assert(
      fc.property(fc.integer(), (seed) => {
        const { description, optimum } = plantedProblem(seed, 7, blocks);
        const problem = conicProblem(description);
        for (const start of [undefined, solveIpm(problem, { tolerance: 1e-5 })]) {
          const result = solve(problem, extendedMethod(), { tolerance: 1e-13, start });
          expect(result.status).toBe("optimal");
          expect(result.objective).toBeCloseTo(optimum, 10);
          expect(primalViolation(problem, result.x)).toBeLessThan(1e-11);
          expect(dualCheck(problem, result.dual).violation).toBeLessThan(1e-11);
        }
      }),
      { numRuns: 6 },
    );
  });

  it("declines a problem beyond its allowance", () => {
    const problem = conicProblem(plantedProblem(1, 7, blocks).description);
    const idle = {
      name: "idle",
      interior: true,
      *iterates() {
        yield;
        return "gave up";
      },
    };
    expect(solve(problem, [idle, extendedMethod({ maxWork: 1e4 })]).methods).toEqual(["idle"]);
    const finished = solve(problem, [idle, extendedMethod()]);
    expect(finished.status).toBe("optimal");
    expect(finished.warnings).toEqual([expect.stringMatching(/took extended precision/)]);
    expect(solveIpm(problem).warnings).toBeUndefined();
    expect(() => extendedMethod({ maxWork: 0 })).toThrow(/"maxWork" must be a positive number/);
  });

  // The optima are those of SDPA-GMP.
  it.skipIf(!hasData).each([
    ["hinf3", 56.94077801],
    ["hinf6", 448.9277453],
  ])("finishes %s, on which doubles stall", (name, optimum) => {
    const problem = readSdpa(readFileSync(dataPath("sdplib", `${name}.dat-s`)));
    expect(solveIpm(problem, { finish: false }).status).toBe("inaccurate");
    const result = solveIpm(problem);
    expect([result.status, ...result.methods]).toEqual(["optimal", "ipm", "extended"]);
    expect(Math.abs(result.objective / optimum - 1)).toBeLessThan(1e-6);
    expect(primalViolation(problem, result.x)).toBeLessThan(1e-7);
    expect(dualCheck(problem, result.dual).violation).toBeLessThan(1e-7);
  });
});

describe("facial reduction", () => {
  const [onFace] = finishingMethods();
  /** The symmetric matrix of order n with the given [row, column, value] entries. */
  const matrix = (n, ...entries) => {
    const a = Array.from({ length: n }, () => new Array(n).fill(0));
    for (const [i, j, value] of entries) a[i][j] = a[j][i] = value;
    return a;
  };
  const problemOf = (objective, constant, ...coefficients) =>
    conicProblem({ objective, constraints: [{ cone: "semidefinite", coefficients, constant }] });

  it("finds the primal optimum across a duality gap", () => {
    // A zero corner forces x₁ = 0, while the dual's value is −1.
    const f1 = matrix(3, [0, 1, 1], [2, 2, 1]);
    const problem = problemOf([1, 0], matrix(3, [2, 2, -1]), f1, matrix(3, [1, 1, 1]));
    const result = solve(problem, onFace);
    expect(result.status).toBe("optimal");
    expect(result.x[0]).toBe(0);
    expect(primalViolation(problem, result.x)).toBe(0);
    expect(dualCheck(problem, result.dual).violation).toBeLessThan(1e-7);
  });

  it("approaches an infimum that is not attained", () => {
    // (x₁ − 2) x₂ ≥ 1, so x₁ tends to 2.
    const constant = matrix(2, [0, 0, 2], [0, 1, 1]);
    const problem = problemOf([1, 0], constant, matrix(2, [0, 0, 1]), matrix(2, [1, 1, 1]));
    const result = solve(problem, onFace);
    expect(result.status).toBe("optimal");
    expect(result.objective).toBeCloseTo(2, 6);
    expect(primalViolation(problem, result.x)).toBeLessThan(1e-7);
  });

  it("refutes a problem that is infeasible by no margin", () => {
    const problem = problemOf([1], matrix(2, [0, 1, 1]), matrix(2, [1, 1, 1]));
    const result = solveIpm(problem);
    expect(result.status).toBe("infeasible");
    const { value, violation } = dualCheck(problem, result.certificate, 0);
    expect(value).toBeCloseTo(1, 12);
    expect(violation).toBeLessThan(1e-7);
  });
});
