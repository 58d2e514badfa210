import { choleskySolver, ldltSolver } from "@loewner/linalg";
import { krylovSolver } from "@loewner/pcg";
import { linearConstraints, quadraticFunction } from "@loewner/problem";
import fc from "fast-check";
import { Matrix, solve } from "ml-matrix";
import { describe, expect, test } from "vitest";
import {
  armijo,
  exactSubproblem,
  fullStep,
  goldstein,
  levenbergMarquardt,
  lineSearchNewton,
  solveNewton,
  steihaug,
  trustRegion,
} from "../src/index.ts";

const METHODS = {
  extrapolation: lineSearchNewton(),
  armijo: lineSearchNewton({ lineSearch: armijo }),
  goldstein: lineSearchNewton({ lineSearch: goldstein }),
  "Levenberg-Marquardt": levenbergMarquardt(),
  "exact trust region": trustRegion({ subproblem: exactSubproblem }),
  Steihaug: trustRegion({ subproblem: steihaug }),
};

const problem = (start, objective, rest) => ({
  kind: "nonlinear",
  variables: start.length,
  start,
  objective,
  ...rest,
});

const rosenbrock = problem([-1.2, 1], {
  value: ([x, y]) => 100 * (y - x * x) ** 2 + (1 - x) ** 2,
  gradient: ([x, y]) => [-400 * x * (y - x * x) - 2 * (1 - x), 200 * (y - x * x)],
  hessian: ([x, y]) => [
    [1200 * x * x - 400 * y + 2, -400 * x],
    [-400 * x, 200],
  ],
});

const circle = {
  count: 1,
  lower: 2,
  upper: 2,
  values: ([x, y]) => [x * x + y * y],
  jacobian: ([x, y]) => [[2 * x, 2 * y]],
  hessian: (_, [w]) => [2 * w, 0, 0, 2 * w],
};
const onCircle = problem([2, 0.5], quadraticFunction({ linear: [1, 1] }), { constraints: circle });

function expectNear(actual, expected, digits = 6) {
  expect(Array.from(actual)).toEqual(expected.map((value) => expect.closeTo(value, digits)));
}

describe.each(Object.entries(METHODS))("%s", (name, method) => {
  test("finds the minimum of Rosenbrock's function", () => {
    const result = solveNewton(rosenbrock, { method });
    expect(result.status).toBe("locally-optimal");
    expectNear(result.x, [1, 1]);
    expect(result.iterations).toBeLessThan(50);
  });

  test("meets a nonlinear equality, with its multiplier", () => {
    const result = solveNewton(onCircle, { method });
    expect(result.status).toBe("locally-optimal");
    expectNear(result.x, [-1, -1]);
    expectNear(result.multipliers.constraints, [-0.5]);
  });

  test("shortens a step that leaves the domain", () => {
    const value = ([x]) => {
      if (x < -1) throw new RangeError("far outside");
      return x - Math.log(x);
    };
    const objective = { value, gradient: ([x]) => [1 - 1 / x], hessian: ([x]) => [1 / x ** 2] };
    expectNear(solveNewton(problem([30], objective), { method }).x, [1]);
  });

  // Conjugate gradients start from the gradient, so where that is zero they see no curvature.
  test.skipIf(name === "Steihaug")("leaves a saddle point at which it starts", () => {
    const objective = { value: ([x, y]) => x * x + (y * y - 1) ** 2 };
    const result = solveNewton(problem([0, 0], objective), { method });
    expect(result.objective).toBeCloseTo(0, 10);
  });
});

test.each([
  ["Cholesky", choleskySolver()],
  ["sparse LDLᵀ", ldltSolver({ storage: "sparse" })],
  ["conjugate gradients", krylovSolver({ tolerance: 1e-12 })],
])("takes %s as its linear solver", (_, linearSolver) => {
  expectNear(solveNewton(rosenbrock, { linearSolver }).x, [1, 1]);
  expectNear(solveNewton(onCircle, { linearSolver }).x, [-1, -1]);
});

test("Goldstein's rule and extrapolation lengthen a step that Armijo's would take as it is", () => {
  const power = { value: ([x]) => x * x, gradient: ([x]) => [2 * x], hessian: () => [50] };
  const after = (lineSearch) =>
    solveNewton(problem([1], power), {
      method: lineSearchNewton({ lineSearch }),
      maxIterations: 1,
    });
  expectNear(after(armijo).x, [0.96]);
  expectNear(after(undefined).x, [0.36]);
  expectNear(after(goldstein).x, [0.68]);
});

test("the full step solves a convex quadratic at once", () => {
  const objective = quadraticFunction({
    linear: [1, -2],
    quadratic: [
      [2, 1],
      [1, 3],
    ],
  });
  const method = lineSearchNewton({ lineSearch: fullStep });
  const result = solveNewton(problem([5, 5], objective, { convex: true }), { method });
  expect(result).toMatchObject({ status: "optimal", iterations: 1 });
  expectNear(result.x, [-1, 1]);
});

test("agrees with the KKT equations of a quadratic under linear equalities", () => {
  const entries = (count) =>
    fc.array(fc.integer({ min: -4, max: 4 }), { minLength: count, maxLength: count });
  const property = fc.property(entries(16), entries(4), entries(4), entries(2), (g, c, a, b) => {
    const G = Matrix.from1DArray(4, 4, g);
    const H = G.mmul(G.transpose()).add(Matrix.eye(4));
    const A = new Matrix([
      [1, 0, a[0], a[1]],
      [0, 1, a[2], a[3]],
    ]);
    const K = Matrix.zeros(6, 6).setSubMatrix(H, 0, 0).setSubMatrix(A, 4, 0);
    K.setSubMatrix(A.transpose().neg(), 0, 4);
    const expected = solve(K, Matrix.columnVector([...c.map((v) => -v), ...b])).to1DArray();
    const constraints = linearConstraints({ matrix: A, lower: b, upper: b });
    const objective = quadraticFunction({ linear: c, quadratic: H });
    const result = solveNewton(problem([0, 0, 0, 0], objective, { constraints }), {
      tolerance: 1e-9,
    });
    expectNear([...result.x, ...result.multipliers.constraints], expected, 4);
  });
  fc.assert(property, { numRuns: 40 });
});

test("copes with a repeated equality, and maximises", () => {
  const constraints = linearConstraints({
    matrix: [
      [1, 1],
      [2, 2],
    ],
    lower: [2, 4],
    upper: [2, 4],
  });
  const objective = { value: ([x, y]) => x * y };
  const result = solveNewton(problem([3, 0], objective, { constraints, sense: "maximize" }));
  expect(result.status).toBe("locally-optimal");
  expectNear(result.x, [1, 1]);
});

test("says when there is no solution", () => {
  const downhill = quadraticFunction({
    linear: [1, 0],
    quadratic: [
      [0, 0],
      [0, 1],
    ],
  });
  const unbounded = solveNewton(problem([0, 1], downhill));
  expect(unbounded.status).toBe("unbounded");
  expectNear(unbounded.ray, [-1, 0]);
  const impossible = { ...onCircle, constraints: { ...circle, lower: -1, upper: -1 } };
  expect(solveNewton(impossible).status).toBe("locally-infeasible");
});

test("stops at a limit with the point reached", () => {
  const result = solveNewton(rosenbrock, { maxIterations: 3 });
  expect(result).toMatchObject({ status: "iteration-limit", iterations: 3 });
  expect(result.objective).toBeLessThan(24.2);
});

test("refuses what it cannot do", () => {
  expect(() => solveNewton({ ...rosenbrock, lower: 0 })).toThrow(
    /equalities alone, but got bounds/,
  );
  expect(() => solveNewton(rosenbrock, { metod: 1 })).toThrow(/did you mean "method"/);
  expect(() => solveNewton(problem([-1], { value: ([x]) => Math.log(x) }))).toThrow(
    /objective.value gave NaN at the starting point/,
  );
  expect(() => trustRegion({ radius: 0 })).toThrow(/"radius" must be a positive number/);
});
