import {
  linearConstraints,
  polynomialMatrix,
  quadraticFunction,
  runStepsAsync,
} from "@loewner/problem";
import fc from "fast-check";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { penaltyBarrierSteps, solvePenaltyBarrier } from "../src/index.ts";
import { expectNear, hs71, nonlinear, square } from "./support.js";

const eigen = (n, values) =>
  new EigenvalueDecomposition(Matrix.from1DArray(n, n, [...values]), { assumeSymmetric: true });
const lowerTriangle = (n) =>
  square(n, () => 0).flatMap((_, j, all) => all.slice(j).map((_, k) => [j + k, j]));
const linear = (...c) => quadraticFunction({ linear: c });
const distanceTo = (target) => ({
  value: (x) => target.reduce((sum, t, j) => sum + (x[j] - t) ** 2, 0),
  gradient: (x) => target.map((t, j) => 2 * (x[j] - t)),
});

describe("matrices", () => {
  test("the nearest correlation matrix of condition number 10 (Fiala, Kočvara and Stingl, 2013)", () => {
    const H = [
      [1, -0.44, -0.2, 0.81, -0.46, -0.05],
      [-0.44, 1, 0.87, -0.38, 0.81, -0.58],
      [-0.2, 0.87, 1, -0.17, 0.65, -0.56],
      [0.81, -0.38, -0.17, 1, -0.37, -0.15],
      [-0.46, 0.81, 0.65, -0.37, 1, 0.08],
      [-0.05, -0.58, -0.56, -0.15, 0.08, 1],
    ];
    const places = lowerTriangle(6);
    const diagonal = places.flatMap(([i, j], k) => (i === j ? [k + 1] : []));
    const value = (x) =>
      places.reduce(
        (sum, [i, j], k) => sum + (i === j ? 1 : 2) * (x[k + 1] / x[0] - H[i][j]) ** 2,
        0,
      );
    const result = solvePenaltyBarrier(
      nonlinear([2, ...places.map(([i, j]) => (i === j ? 2 : 0))], {
        objective: { value },
        constraints: {
          count: 6,
          lower: 0,
          upper: 0,
          values: (x) => diagonal.map((k) => x[k] - x[0]),
        },
        matrixVariables: [{ order: 6, first: 1, lower: 1, upper: 10 }],
      }),
    );
    expect(result.status).toBe("locally-optimal");
    const [zeta] = result.x;
    expect(zeta).toBeCloseTo(3.4886, 4);
    const eigenvalues = eigen(6, result.matrices[0]).realEigenvalues.map((v) => v / zeta);
    for (const [k, published] of [0.2866, 0.2866, 0.2866, 0.6717, 1.6019, 2.8664].entries()) {
      expect(Math.abs(eigenvalues[k] - published)).toBeLessThan(1e-4);
    }
  });

  test("the nearest matrix within eigenvalue bounds has its eigenvalues clipped", () => {
    const places = lowerTriangle(3);
    const entries = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 6, maxLength: 6 });
    const property = fc.property(entries, fc.boolean(), (target, strict) => {
      const weights = places.map(([i, j]) => (i === j ? 2 : 4));
      const objective = quadraticFunction({
        linear: target.map((t, k) => -weights[k] * t),
        quadratic: square(6, (i, j) => (i === j ? weights[i] : 0)),
      });
      const matrixVariables = [{ order: 3, first: 0, lower: -0.7, upper: 2.3, strict }];
      const result = solvePenaltyBarrier(
        nonlinear(target, { objective, matrixVariables, convex: true }),
      );
      const full = square(
        3,
        (i, j) => target[places.findIndex(([a, b]) => a + b === i + j && a * b === i * j)],
      );
      const { realEigenvalues, eigenvectorMatrix: Q } = eigen(3, full.flat());
      const clipped = Matrix.diag(realEigenvalues.map((v) => Math.min(2.3, Math.max(-0.7, v))));
      expect(result.status).toBe("optimal");
      expectNear(result.matrices[0], Q.mmul(clipped).mmul(Q.transpose()).to1DArray(), 2);
    });
    fc.assert(property, { numRuns: 30 });
  });

  test("a bilinear inequality, with its multiplier", () => {
    const terms = [
      {
        matrix: [
          [0, 1],
          [1, 1],
        ],
      },
      {
        variables: [0, 1],
        matrix: [
          [1, 0],
          [0, 0],
        ],
      },
    ];
    const matrixInequalities = [polynomialMatrix({ order: 2, terms })];
    const result = solvePenaltyBarrier(
      nonlinear([3, 3], { lower: 0, objective: linear(1, 4), matrixInequalities }),
    );
    expect(result.status).toBe("locally-optimal");
    expectNear(result.x, [2, 0.5]);
    expectNear(result.multipliers.matrixInequalities[0], [2, -2, -2, 2], 4);
  });

  test("a feasible start is not given up for a point at which all gradients vanish", () => {
    const values = ([a, b, c, d]) => [
      [a * c, 1],
      [1, b * d ** 3],
    ];
    const result = solvePenaltyBarrier(
      nonlinear([2, 2, 2, 2], {
        lower: 0,
        objective: quadraticFunction({ quadratic: square(4, (i, j) => i === j) }),
        matrixInequalities: [{ order: 2, values }],
      }),
    );
    expect(result.status).toBe("locally-optimal");
    expect(result.objective).toBeCloseTo(Math.sqrt(3), 5);
  });

  test("independent blocks are found, and their multipliers put back in place", () => {
    const pattern = { row: [0, 1, 2, 2], column: [0, 1, 2, 0] };
    const matrix = { order: 4, pattern, linear: true, values: ([a, b]) => [a, b - 3, a, 1] };
    const result = solvePenaltyBarrier(
      nonlinear([0, 0], { objective: linear(2, 5), matrixInequalities: [matrix] }),
    );
    expectNear(result.x, [1, 3]);
    const expected = [
      [1, 0, -1, 0],
      [0, 5, 0, 0],
      [-1, 0, 1, 0],
      [0, 0, 0, 0],
    ];
    expectNear(result.multipliers.matrixInequalities[0], expected.flat(), 4);
  });
});

describe("cones", () => {
  test("the nearest point of a second-order cone, its tip included", () => {
    const coordinate = fc.integer({ min: -5, max: 5 });
    const property = fc.property(fc.tuple(coordinate, coordinate, coordinate), ([whole, a, b]) => {
      const t = whole + 0.3;
      const cones = [{ size: 3, linear: true, values: (x) => x.slice() }];
      const result = solvePenaltyBarrier(
        nonlinear([0, 0, 0], { objective: distanceTo([t, a, b]), cones }),
      );
      const r = Math.hypot(a, b);
      const head = Math.max(0, (t + r) / 2);
      expect(result.status).toBe("locally-optimal");
      expectNear(
        result.x,
        t >= r ? [t, a, b] : [head, (head * a) / (r || 1), (head * b) / (r || 1)],
        3,
      );
    });
    fc.assert(property, { numRuns: 30 });
  });

  test("a rotated cone", () => {
    const cones = [{ size: 3, rotated: true, values: ([a, b]) => [a, b, 2] }];
    const result = solvePenaltyBarrier(nonlinear([0, 0], { objective: linear(1, 2), cones }));
    expectNear(result.x, [2, 1]);
    expectNear(result.multipliers.cones[0], [1, 2, -2], 4);
  });
});

describe("strict constraints hold at every point that a function sees", () => {
  const watching = (holds, value) => {
    const watch = { violations: 0 };
    watch.objective = {
      value(x) {
        if (!holds(x)) watch.violations++;
        return value(x);
      },
    };
    return watch;
  };

  test("bounds", () => {
    const watch = watching(
      ([a, b]) => a > 0 && b < 1,
      ([a, b]) => a - b,
    );
    const bounds = { lower: [0, -Infinity], upper: [Infinity, 1] };
    const result = solvePenaltyBarrier(
      nonlinear([-4, 7], { ...bounds, objective: watch.objective }),
    );
    expectNear(result.x, [0, 1]);
    expectNear(result.multipliers.bounds, [1, -1]);
    expect(watch.violations).toBe(0);
  });

  test("rows and matrices, whose violation at the start is an error", () => {
    const inDisc = ([a, b]) => a * a + b * b < 1;
    const objective = linear(3, 4);
    const constraints = { count: 1, upper: 1, strict: [0], values: ([a, b]) => [a * a + b * b] };
    const matrix = {
      order: 2,
      strict: true,
      values: ([a, b]) => [
        [1 + a, b],
        [b, 1 - a],
      ],
    };
    for (const part of [{ constraints }, { matrixInequalities: [matrix] }]) {
      const infeasibilities = [];
      const monitor = ({ infeasibility }) => infeasibilities.push(infeasibility);
      const result = solvePenaltyBarrier(nonlinear([0, 0], { objective, ...part }), { monitor });
      expectNear(result.x, [-0.6, -0.8]);
      expect(inDisc(result.x)).toBe(true);
      expect(Math.max(...infeasibilities)).toBe(0);
      expect(() => solvePenaltyBarrier(nonlinear([2, 0], { objective, ...part }))).toThrow(
        /(constraint 0|matrixInequalities\[0\]) is strict, but does not hold/,
      );
    }
  });
});

describe("quadratic programs", () => {
  const concave = quadraticFunction({
    quadratic: [
      [-2, 0],
      [0, -2],
    ],
  });

  test("a concave one leaves the maximum at which it starts", () => {
    const result = solvePenaltyBarrier(
      nonlinear([0, 0], { lower: -1, upper: 1, objective: concave }),
    );
    expect(result.status).toBe("locally-optimal");
    expect(result.objective).toBeCloseTo(-2, 6);
  });

  test("fixed variables keep their values and get multipliers", () => {
    const constraints = linearConstraints({ matrix: [[1, 1]], lower: 5 });
    const fixed = (lower, upper) =>
      solvePenaltyBarrier(
        nonlinear([0, 0], { lower, upper, objective: distanceTo([0, 0]), constraints }),
      );
    const { x, multipliers } = fixed([1, -Infinity], [1, Infinity]);
    expect(x[0]).toBe(1);
    expectNear([x[1], ...multipliers.constraints, ...multipliers.bounds], [4, 8, -6, 0]);
    expect(fixed([2, 4], [2, 4])).toMatchObject({ status: "locally-optimal", objective: 20 });
    expect(fixed([2, 2], [2, 2]).status).toBe("infeasible");
  });

  test("a long row does not make a large sparse problem dense", () => {
    const n = 20_000;
    const all = Array.from({ length: n }, (_, j) => j);
    const ones = all.map(() => 1);
    const result = solvePenaltyBarrier(
      nonlinear(new Float64Array(n), {
        objective: quadraticFunction({ quadratic: { row: all, column: all, value: ones } }),
        constraints: linearConstraints({
          matrix: { row: all.map(() => 0), column: all, value: ones },
          lower: n,
        }),
      }),
    );
    expect(result.objective / n).toBeCloseTo(0.5, 6);
  });
});

describe("statuses", () => {
  const contradictory = linearConstraints({
    matrix: [
      [1, 0],
      [1, 0],
    ],
    lower: [2, -Infinity],
    upper: [Infinity, 1],
  });
  const negative = { count: 1, upper: -1, values: ([a, b]) => [a * a + b * b] };
  const indefinite = {
    order: 2,
    linear: true,
    values: ([a]) => [
      [a, 1],
      [1, -a],
    ],
  };
  const parabola = { count: 1, lower: 0, values: ([a, b]) => [b - a * a] };
  const equalities = linearConstraints({
    matrix: [
      [1, 1],
      [1, 1],
    ],
    lower: [0, 1],
    upper: [0, 1],
  });

  test.each([
    [
      "infeasible",
      "contradictory rows",
      { objective: distanceTo([0, 0]), constraints: contradictory },
    ],
    [
      "infeasible",
      "contradictory equalities",
      { objective: distanceTo([0, 0]), constraints: equalities },
    ],
    [
      "infeasible",
      "contradictory rows beside a ray",
      { objective: linear(0, 1), constraints: contradictory },
    ],
    [
      "infeasible",
      "an indefinite matrix",
      { objective: distanceTo([0, 0]), matrixInequalities: [indefinite] },
    ],
    [
      "infeasible",
      "rows against bounds",
      { lower: 0, upper: 1, constraints: linearConstraints({ matrix: [[1, 1]], lower: 3 }) },
    ],
    ["locally-infeasible", "a negative square", { objective: linear(1, 1), constraints: negative }],
    ["unbounded", "a ray in the orthant", { objective: linear(1, -1), lower: 0 }],
    [
      "unbounded",
      "a concave objective",
      { objective: { value: ([a, b]) => -a * a + b * b }, lower: 0 },
    ],
    [
      "unbounded",
      "a ray inside a parabola",
      { objective: linear(0, 1), sense: "maximize", constraints: parabola },
    ],
    ["feasible", "no objective", { constraints: parabola }],
  ])("%s: %s", (status, _, part) => {
    const result = solvePenaltyBarrier(nonlinear([3, 1], part));
    expect(result.status).toBe(status);
    expect(result.iterations).toBeLessThan(60);
    if (!status.includes("infeasible")) expect(result.residuals.feasibility).toBeLessThan(1e-7);
    if (status === "unbounded") expect(Math.max(...result.ray)).toBe(1);
  });

  test("limits, the monitor and a signal end a run with its best point", async () => {
    const seen = [];
    const monitor = ({ iteration }) => (seen.push(iteration) === 3 ? "stop" : undefined);
    expect(solvePenaltyBarrier(hs71, { monitor })).toMatchObject({
      status: "stopped",
      iterations: 2,
    });
    expect(seen).toEqual([0, 1, 2]);
    expect(solvePenaltyBarrier(hs71, { maxIterations: 0 }).status).toBe("iteration-limit");
    expect(solvePenaltyBarrier(hs71, { timeLimit: 0 }).status).toBe("time-limit");
    const aborted = await runStepsAsync(penaltyBarrierSteps(hs71, { signal: AbortSignal.abort() }));
    expect(aborted.status).toBe("stopped");
  });
});

describe("callbacks", () => {
  const fail = () => {
    throw new RangeError("outside");
  };
  const entropy = {
    value: ([x]) => Math.abs(x) - Math.log(Math.abs(x)) - (x < 0 ? 100 : 0),
    gradient: ([x]) => [1 - 1 / x],
    hessian: ([x]) => [1 / x ** 2],
  };

  test.each(["value", "gradient", "hessian"])(
    "a %s that fails at a trial point shortens the step",
    (name) => {
      for (const bad of [fail, () => (name === "value" ? Number.NaN : [Number.NaN])]) {
        const objective = { ...entropy, [name]: (x) => (x[0] > 0 ? entropy[name](x) : bad()) };
        expectNear(solvePenaltyBarrier(nonlinear([10], { objective })).x, [1]);
        expect(() => solvePenaltyBarrier(nonlinear([-1], { objective }))).toThrow(
          `objective.${name} `,
        );
      }
    },
  );

  test("integers are refused", () => {
    expect(() => solvePenaltyBarrier({ ...hs71, integers: [0] })).toThrow(/1 integer variables/);
  });
});

test("a warm start with multipliers saves iterations", () => {
  const first = solvePenaltyBarrier(hs71);
  expect(Object.keys(first.timings)).toEqual(
    expect.arrayContaining(["values", "hessian", "factorisation"]),
  );
  expect(solvePenaltyBarrier(hs71, { start: first }).iterations).toBe(0);
  const moved = { ...hs71, constraints: { ...hs71.constraints, lower: [25.001, 40] } };
  const [cold, warm] = [{}, { start: first }].map((options) => solvePenaltyBarrier(moved, options));
  expect(warm.iterations).toBeLessThan(cold.iterations);
  expect(warm.objective - first.objective).toBeCloseTo(0.001 * first.multipliers.constraints[0], 5);
});
