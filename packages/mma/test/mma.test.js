import { kktResiduals } from "@loewner/problem";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solveMma } from "../src/index.ts";

const sum = (list) => Array.from(list).reduce((a, b) => a + b, 0);
const largest = (residuals) => Math.max(...Object.values(residuals));

const weights = [61, 37, 19, 7, 1];
/** The cantilever of Svanberg (1987). */
const cantilever = {
  kind: "nonlinear",
  variables: 5,
  lower: 1,
  upper: 10,
  start: [5, 5, 5, 5, 5],
  objective: { value: (x) => 0.0624 * sum(x), gradient: (_, out) => void out.fill(0.0624) },
  constraints: {
    count: 1,
    upper: 1,
    values: (x) => [sum(x.map((v, j) => weights[j] / v ** 3))],
    jacobian: (x) => x.map((v, j) => (-3 * weights[j]) / v ** 4),
  },
};

const rosenbrock = {
  kind: "nonlinear",
  variables: 2,
  lower: -2,
  upper: 2,
  start: [-1.2, 1],
  objective: {
    value: ([x, y]) => (1 - x) ** 2 + 5 * (y - x * x) ** 2,
    gradient: ([x, y]) => [-2 * (1 - x) - 20 * x * (y - x * x), 10 * (y - x * x)],
  },
};

describe.each([true, false])("globallyConvergent: %s", (globallyConvergent) => {
  test("the cantilever has its closed form", () => {
    const result = solveMma(cantilever, { globallyConvergent });
    expect(result.status).toBe("locally-optimal");
    const exact = 0.0624 * sum(weights.map((w) => w ** 0.25)) ** (4 / 3);
    expect(result.objective).toBeCloseTo(exact, 6);
    expect(result.multipliers.constraints[0]).toBeCloseTo(-exact / 3, 5);
    if (!globallyConvergent) expect(result.evaluations).toBe(result.iterations + 1);
  });

  test("the two-bar truss of Svanberg (1987) weighs 1.5087", () => {
    const stress = ([a, h], sign) => 0.124 * Math.hypot(1, h) * (8 / a + sign / (a * h));
    const problem = {
      kind: "nonlinear",
      variables: 2,
      lower: [0.2, 0.1],
      upper: [4, 1.6],
      start: [1.5, 0.5],
      objective: { value: ([a, h]) => a * Math.hypot(1, h) },
      constraints: { count: 2, upper: 1, values: (x) => [stress(x, 1), stress(x, -1)] },
    };
    const result = solveMma(problem, { globallyConvergent, tolerance: 1e-6 });
    expect(result.status).toBe("locally-optimal");
    expect(result.objective).toBeCloseTo(1.5087, 3);
  });

  test("it projects a point on a polytope, from any start and at any scale", () => {
    const real = fc.integer({ min: -20, max: 20 }).map((v) => v / 10);
    const vector = fc.array(real, { minLength: 4, maxLength: 4 });
    const rows = fc.array(vector, { minLength: 1, maxLength: 5 });
    fc.assert(
      fc.property(vector, vector, rows, fc.constantFrom(1, 1e3), (target, start, A, scale) => {
        const problem = {
          kind: "nonlinear",
          variables: 4,
          lower: -1,
          upper: 1.5,
          start,
          convex: true,
          objective: {
            value: (x) => scale * sum(x.map((v, j) => (v - target[j]) ** 2)),
            gradient: (x) => x.map((v, j) => 2 * scale * (v - target[j])),
          },
          constraints: {
            count: A.length,
            lower: -1,
            upper: 0.5,
            values: (x) => A.map((a) => sum(x.map((v, j) => a[j] * v))),
            jacobian: () => A,
          },
        };
        const result = solveMma(problem, { globallyConvergent, tolerance: 1e-4 });
        expect(result.status).toBe("optimal");
        expect(largest(kktResiduals(problem, result))).toBeLessThanOrEqual(1e-4);
      }),
      { numRuns: 30 },
    );
  });

  test("contradictory constraints are reported", () => {
    const constraints = { ...cantilever.constraints, upper: 0.1 };
    const result = solveMma({ ...cantilever, constraints }, { globallyConvergent });
    expect(result.status).toBe("locally-infeasible");
    expect([...result.x]).toEqual([10, 10, 10, 10, 10]);
  });
});

test("the globally convergent form never goes uphill", () => {
  const seen = [];
  const monitor = ({ objective }) => void seen.push(objective);
  const result = solveMma(rosenbrock, { monitor, tolerance: 1e-5, maxIterations: 5000 });
  expect(result.status).toBe("locally-optimal");
  expect(result.x[0]).toBeCloseTo(1, 3);
  for (let k = 1; k < seen.length; k++) expect(seen[k]).toBeLessThanOrEqual(seen[k - 1] + 1e-12);
});

test("it maximises without bounds, and backs off where a function is undefined", () => {
  const objective = { value: ([x]) => Math.log(x) - 4 * x, gradient: ([x]) => [1 / x - 4] };
  const result = solveMma({
    kind: "nonlinear",
    variables: 1,
    start: [3],
    sense: "maximize",
    objective,
  });
  expect(result.status).toBe("locally-optimal");
  expect(result.x[0]).toBeCloseTo(0.25, 6);
});

test("a limit on the iterations returns the best feasible point", () => {
  const result = solveMma(cantilever, { maxIterations: 2 });
  expect(result.status).toBe("iteration-limit");
  expect(result.residuals.feasibility).toBeLessThanOrEqual(1e-7);
  expect(result.objective).toBeLessThan(0.0624 * 25);
});

test("bad input is refused by name", () => {
  const equality = { ...cantilever, constraints: { ...cantilever.constraints, lower: 1 } };
  expect(() => solveMma(equality)).toThrow(/an equality, constraint 0/);
  expect(() => solveMma({ ...cantilever, integers: [0] })).toThrow(/integer variables/);
  expect(() => solveMma(cantilever, { moveLimit: 0 })).toThrow(/"moveLimit" must be a positive/);
  expect(() => solveMma(cantilever, { movelimit: 1 })).toThrow(/did you mean "moveLimit"/);
});
