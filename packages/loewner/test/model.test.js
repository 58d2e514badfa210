import { convertProblem } from "@loewner/formats";
import fc from "fast-check";
import { Matrix, solve as solveLinear } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { checkSolution, Model, readProblem, solve } from "../src/index.ts";

function expectClose(found, expected, digits = 5) {
  const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, digits));
  expect(found).toEqual(near(expected));
}

function production(options = {}) {
  const model = new Model();
  model.vector("x", 2, { lower: 0, ...options });
  model.maximize`5 * x[0] + 4 * x[1]`;
  model.subjectTo`stock: [6, 4; 1, 2] * x <= [24; 6]`;
  return model;
}

test("a linear model goes to the interior point method, and has its shadow prices", () => {
  const result = solve(production());
  expect([result.status, result.solver]).toEqual(["optimal", "ipm"]);
  expectClose(
    [result.objective, result.value("x"), result.multiplier("stock")],
    [21, [3, 1.5], [0.75, 0.5]],
  );
  expectClose(result.multiplier("x"), [0, 0]);
  expect(() => result.multiplier("stok")).toThrow('did you mean "stock"');
});

test("integers are kept, or refused, but never relaxed", () => {
  const result = solve(production({ integer: true }));
  expect([result.status, result.objective, result.value("x")]).toEqual(["optimal", 20, [4, 0]]);
  expectClose(solve(production({ integer: true }), { solver: "ipm" }).objective, 20);
  const model = production({ integer: true });
  model.subjectTo`norm(x) <= 3.7`;
  expectClose(solve(model).value("x"), [3, 1]);
  model.subjectTo`[x[0] * x[1], 1; 1, 1] ⪰ 0`;
  expect(() => solve(model)).toThrow(/integer|matrix/);
});

describe.each([{ solver: "ipm" }, { solver: "penalty-barrier" }])(
  "multipliers by %o",
  (options) => {
    test.each(["minimize", "maximize"])("are the rates of change of the optimum: %s", (sense) => {
      const build = ([a, b, c, d]) => {
        const model = new Model();
        model.vector("x", 5, { upper: [9, 9, 9, 9, d] });
        model[sense]`${sense === "minimize" ? 1 : -1} * sumSquares(x - [3; 4; -1; 2; 5])`;
        model.subjectTo`ball: sumSquares(x[:2]) <= ${a}`;
        model.subjectTo`floor: x[2] >= ${b}`;
        model.subjectTo`tie: 2 * x[3] == ${c}`;
        return model;
      };
      const result = solve(build([4, 1, 1, 2]), { ...options, tolerance: 1e-9 });
      const found = [...["ball", "floor", "tie"].map(result.multiplier), result.multiplier("x")[4]];
      // The optimum is (5 − √a)² + (b + 1)² + (c/2 − 2)² + (d − 5)².
      expectClose(
        found,
        [-1.5, 4, -1.5, -6].map((rate) => (sense === "minimize" ? rate : -rate)),
        3,
      );
    });

    test("of a matrix inequality and a symmetric equality are matrices", () => {
      const model = new Model();
      model.symmetric("X", 2);
      model.scalar("t");
      model.minimize`t + t^2`;
      const above = model.subjectTo`t * eye(2) ⪰ X`;
      model.subjectTo`fixed: X == [0, 1; 1, 0]`;
      const result = solve(model, options);
      const expected = [
        [1.5, 1.5],
        [1.5, 1.5],
      ];
      expectClose([result.multiplier(above), result.multiplier("fixed")], [expected, expected], 2);
    });
  },
);

test.each([
  ["norm(x - [3; 4])", "2 * norm(x) <= 2", 4, -0.5],
  ["norm(x - [3; 4], 1)", "norm(x, Infinity) <= 1", 5, -2],
  ["max(x) - min(x[0], 0)", "sum(x) >= 4", 2, 0.5],
  ["x[0] * (x[0] + x[1]) + x[1]^2 - 3 * x[0] + abs(x[1])", "x[1] >= 1", 1, 4],
])("minimises %s under %s by cones", (objective, constraint, optimum, rate) => {
  const model = new Model();
  model.vector("x", 2);
  model.minimize(objective);
  model.subjectTo(constraint, "limit");
  const result = solve(model);
  expect([result.status, result.solver, result.x.length]).toEqual(["optimal", "ipm", 2]);
  expectClose(result.objective, optimum);
  expectClose(result.multiplier("limit"), rate, 2);
  for (const to of ["nl", "cbf", "sdpa"]) {
    const again = solve(readProblem(convertProblem(model.flatten(), { to }).content));
    expectClose(again.objective, optimum);
  }
});

test("explicit cones hold under a nonlinear objective too", () => {
  for (const [objective, optimum] of [
    ["t + u", 7],
    ["t^4 + u^3", 633],
  ]) {
    const model = new Model();
    for (const name of "tu") model.scalar(name, { lower: 0, start: 9 });
    model.minimize(objective);
    model.subjectTo`secondOrderCone(t, [3, 4])`;
    model.subjectTo`rotatedCone(u, 1, 2)`;
    expectClose(solve(model).objective / optimum, 1);
  }
});

test("least squares equals the solution of the normal equations", () => {
  const entries = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 12, maxLength: 12 });
  fc.assert(
    fc.property(entries, fc.constantFrom("auto", "ipm"), (values, solver) => {
      const [A, b] = [Matrix.from1DArray(3, 3, values.slice(3)), values.slice(0, 3)];
      const model = new Model();
      model.vector("x", 3);
      model.minimize`sumSquares(${A} * x - ${b}) + x' * x`;
      const normal = A.transpose().mmul(A).add(Matrix.eye(3));
      const expected = solveLinear(normal, A.transpose().mmul(Matrix.columnVector(b))).to1DArray();
      const result = solve(model, { solver });
      expect(result.status).toBe("optimal");
      expectClose(result.value("x"), expected, 2);
    }),
    { numRuns: 20 },
  );
});

test("a nonconvex model is locally optimal, passes its check, and restarts from its result", () => {
  const model = new Model();
  model.vector("x", 4, { lower: 1, upper: 5, start: [1, 5, 5, 1] });
  model.maximize`-x[0] * x[3] * sum(x[:3]) - x[2]`;
  model.subjectTo`prod(x) >= 25`;
  model.subjectTo`sumSquares(x) == 40`;
  const result = solve(model);
  expect(result.status).toBe("locally-optimal");
  expectClose(result.objective, -17.0140173);
  expect(checkSolution(model, result).status).toBe("locally-optimal");
  expect(solve(model, { start: result }).iterations).toBeLessThan(result.iterations);
  expect(() => solve(model, { start: [1] })).toThrow(
    "the start has 1 numbers; the problem needs 4",
  );
  model.scalar("late");
  expect(() => result.value("late")).toThrow("added after this solve");
});

test("no objective, no feasible point and no bound each have their status", () => {
  const model = new Model();
  model.vector("x", 2, { lower: 0 });
  model.subjectTo`x[0] - x[1] >= 1`;
  expect(solve(model).status).toBe("feasible");
  model.maximize`x[0]`;
  const unbounded = solve(model);
  expect([unbounded.status, unbounded.ray[0] > 0]).toEqual(["unbounded", true]);
  model.minimize`x[0]`;
  model.subjectTo`x[0] <= 0.5`;
  const { status, certificate } = solve(model);
  expect([status, ...certificate.constraints.map(Math.sign)]).toEqual(["infeasible", 1, -1]);
  expect(() => solve(new Model())).toThrow("no variables");
});

test("a model in standard form is solved through its dual", () => {
  // Its 45,150 variables would need a Schur complement of 16 GB; the dual has one variable.
  const n = 300;
  const model = new Model();
  model.symmetric("X", n);
  model.maximize`2 * sum(diag(X[1:, :${n - 1}]))`;
  model.subjectTo`unit: trace(X) == 1`;
  model.subjectTo`X ⪰ 0`;
  const result = solve(model);
  const largest = 2 * Math.cos(Math.PI / (n + 1));
  expect(result).toMatchObject({ status: "optimal", choice: expect.stringMatching(/^the dual/) });
  expectClose(
    [result.objective, result.multiplier("unit"), result.value`trace(X)`],
    [largest, largest, 1],
  );
});

test.each([
  ["-sum(log(x))", 0],
  ["-sum(sqrt(x))", -2],
  ["1 / (x[0] - x[1])^2 + (x[0] - x[1])^2", 2],
])("%s needs no start, though it fails at 0", (objective, optimum) => {
  const model = new Model();
  model.vector("x", 2);
  model.minimize(objective);
  model.subjectTo`sum(x) == 2`;
  expectClose(solve(model).objective, optimum);
});
