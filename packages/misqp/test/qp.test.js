import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solveQp } from "../src/index.ts";
import { dice, dot, list, randomQuadratic, satisfies } from "./random-problems.js";

const weighted = (problem, weights, j) =>
  weights.bounds[j] +
  dot(
    weights.constraints,
    problem.constraints.map((row) => row.coefficients[j]),
  );

/** Σ weight · (the bound that its sign picks). */
function support(problem, weights) {
  const ranges = problem.lower.map((lower, j) => ({ lower, upper: problem.upper[j] }));
  return [...weights.bounds, ...weights.constraints].reduce((sum, weight, k) => {
    const { lower = -Infinity, upper = Infinity } = [...ranges, ...problem.constraints][k];
    return Math.abs(weight) < 1e-9 ? sum : sum + weight * (weight > 0 ? lower : upper);
  }, 0);
}

describe("solveQp", () => {
  test("solves the example of Goldfarb and Idnani", () => {
    const result = solveQp({
      hessian: [
        [4, -2],
        [-2, 4],
      ],
      objective: [6, 0],
      constraints: [{ coefficients: [1, 1], lower: 2 }],
      lower: 0,
    });
    expect(result.status).toBe("optimal");
    expect(result.objective).toBeCloseTo(6.5, 12);
    expect(result.x[0]).toBeCloseTo(0.5, 12);
    expect(result.multipliers.constraints[0]).toBeCloseTo(5, 12);
  });

  test("gives a dual solution or a Farkas certificate for any convex problem", () => {
    const seen = new Set();
    const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 14 }), (seed, n) => {
      const problem = randomQuadratic(dice(seed), n, { feasible: seed % 3 > 0 });
      const { status, x, multipliers, certificate } = solveQp(problem);
      seen.add(status);
      if (status === "infeasible") {
        for (let j = 0; j < n; j++) expect(weighted(problem, certificate, j)).toBeCloseTo(0, 8);
        expect(support(problem, certificate)).toBeGreaterThan(1e-6);
        return;
      }
      expect(status).toBe("optimal");
      expect(satisfies(problem, x)).toBe(true);
      const slope = problem.objective.map((c, j) => c + dot(problem.hessian[j], x));
      for (let j = 0; j < n; j++)
        expect(weighted(problem, multipliers, j)).toBeCloseTo(slope[j], 6);
      expect(support(problem, multipliers)).toBeCloseTo(dot(slope, x), 6);
    });
    fc.assert(property, { numRuns: 600 });
    expect([...seen].sort()).toEqual(["infeasible", "optimal"]);
  });

  test("a warm start reaches the same answer in fewer iterations", () => {
    const problem = randomQuadratic(dice(7), 40, { rank: 45 });
    const first = solveQp(problem);
    const moved = { ...problem, objective: problem.objective.map((c) => c + 0.01) };
    const [cold, warm] = [solveQp(moved), solveQp(moved, { start: first })];
    expect(warm.objective).toBeCloseTo(cold.objective, 8);
    expect(warm.iterations).toBeLessThan(cold.iterations / 4);
  });

  test("solves a linear program whose costs and ranges span ten orders", () => {
    const result = solveQp({ objective: [1e6, -1e-4], lower: [1, 0], upper: [2, 1e9] });
    expect(result.status).toBe("optimal");
    expect([...result.x]).toEqual([1, 1e9]);
  });

  test("finds a ray of an unbounded problem", () => {
    const result = solveQp({
      hessian: [
        [1, -1],
        [-1, 1],
      ],
      objective: [-1, 0],
      constraints: [{ variables: [1], coefficients: [2], lower: 1 }],
    });
    expect(result.status).toBe("unbounded");
    expect(result.ray[0]).toBeCloseTo(1, 8);
    expect(result.ray[1]).toBeCloseTo(1, 8);
  });

  test("obeys the limit on iterations", () => {
    const problem = { objective: list(9, () => 1), lower: 0 };
    expect(solveQp(problem, { maxIterations: 3 })).toMatchObject({
      status: "iteration-limit",
      iterations: 3,
    });
  });

  test.each([
    [{ objective: [1, Number.NaN] }, /objective\[1\] must be a finite number/],
    [
      {
        objective: [1, 1],
        hessian: [
          [1, 2],
          [2, 1],
        ],
      },
      /not convex/,
    ],
    [
      {
        objective: [1, 1],
        hessian: [
          [0, 1],
          [1, 0],
        ],
      },
      /not convex/,
    ],
    [
      {
        objective: [1, 1],
        hessian: [
          [2, 1],
          [0, 2],
        ],
      },
      /symmetric/,
    ],
    [{ objective: [1], constraints: [{ coefficients: [1, 2] }] }, /constraints\[0\].coefficients/],
    [{ objective: [1], constraints: [{ coefficients: [1], uper: 1 }] }, /did you mean "upper"/],
    [{ objective: [1], integers: [0] }, /solveMiqp/],
  ])("refuses bad input %#", (problem, message) => {
    expect(() => solveQp(problem)).toThrow(message);
  });
});
