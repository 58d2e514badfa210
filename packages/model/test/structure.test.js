import { slackAt } from "@loewner/problem/toolkit";
import fc from "fast-check";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { fromConic, Model, structureOf, toConic } from "../src/index.ts";

function flat(objective, ...constraints) {
  const model = new Model();
  for (const name of "xyz") model.scalar(name);
  model.minimize(objective);
  for (const constraint of constraints) model.subjectTo(constraint);
  return model.flatten();
}

test.each([
  ["2 * x - y / 3", "linear", true, true],
  ["x * y + z", "bilinear", false, false],
  ["x * (x + y) + y^2", "quadratic", true, true],
  ["x^2 + 2 * x * y + y^2", "quadratic", true, true],
  ["x^2 + 2.000001 * x * y + y^2", "quadratic", false, false],
  ["1e8 * x^2 - 1e-8 * y^2", "quadratic", false, false],
  ["x^2 + y^2 + z^2 - 1.2 * (x * y + y * z + x * z)", "quadratic", false, false],
  ["x^4 + y", "polynomial", true, false],
  ["x^3", "polynomial", false, false],
  ["(x^2 - 1)^2", "polynomial", false, false],
  ["1 / x", "nonlinear", false, false],
  ["exp(x^2) - log(y) - sqrt(z)", "nonlinear", true, false],
  ["exp(-x^2)", "nonlinear", false, false],
  ["norm([x - 1, y]) + abs(z) + x * (x + y) + y^2", "nonlinear", true, true],
  ["max(abs(x), norm([y, 1])) - min(x, z)", "nonlinear", true, true],
  ["abs(x^2 - 1)", "nonlinear", false, false],
  ["-abs(x)", "nonlinear", false, false],
  ["sqrt(x^2 - y^2)", "nonlinear", false, false],
])("the objective %s is %s", (formula, objective, convex, conic) => {
  expect({ ...structureOf(flat(formula)) }).toEqual({
    objective,
    constraints: "linear",
    convex,
    conic,
  });
});

test.each([
  ["x^2 <= y", "quadratic", true],
  ["x^2 >= y", "quadratic", false],
  ["x^2 == y", "quadratic", false],
  ["[x, y; y, z] ⪰ 0", "linear", true],
  ["[x * z, y; y, z] ⪰ 0", "bilinear", false],
  ["[x * z^2, y; y, z] ⪰ 0", "polynomial", false],
])("the constraint %s is %s", (formula, constraints, convex) => {
  expect({ ...structureOf(flat("x", formula)) }).toMatchObject({ constraints, convex });
});

test("a quadratic form is convex just when its matrix has no negative eigenvalue", () => {
  const entries = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 16, maxLength: 16 });
  fc.assert(
    fc.property(entries, fc.nat(12), (values, shift) => {
      const half = Matrix.from1DArray(4, 4, values);
      const Q = half.transpose().add(half).add(Matrix.eye(4).mul(shift));
      const model = new Model();
      model.vector("x", 4);
      model.minimize`x' * ${Q} * x`;
      const least = Math.min(...new EigenvalueDecomposition(Q).realEigenvalues);
      expect(structureOf(model.flatten()).convex).toBe(least > -1e-9);
    }),
  );
});

test("a linear matrix inequality compiles to the entries of its SDPA file", () => {
  const { problem } = toConic(flat("x + 2 * y + 5", "[x, 1; 1, y + 3 * z] ⪰ 0"));
  expect([...problem.objective, problem.offset]).toEqual([1, 2, 0, 5]);
  expect(problem.blocks).toEqual([{ cone: "semidefinite", size: 2 }]);
  const { matrix, row, column, value } = problem.entries;
  expect(Array.from(value, (v, e) => [matrix[e], row[e], column[e], v]).sort()).toEqual([
    [0, 1, 0, -1],
    [1, 0, 0, 1],
    [2, 1, 1, 1],
    [3, 1, 1, 3],
  ]);
});

test("a norm under a line takes one cone and no new variable", () => {
  const { problem } = toConic(flat("z", "2 * norm([x, y - 1]) + x <= z + 4"));
  expect(problem.blocks).toEqual([{ cone: "second-order", size: 3 }]);
  expect([...slackAt(problem, Float64Array.of(2, 5, 8))[0]]).toEqual([5, 2, 4]);
});

test("conic data survives the trip through formulas", () => {
  const source = flat(
    "x - z + 1",
    "[x, y; y, z - 2] ⪰ 0",
    "x + y == 3",
    "z <= 7",
    "rotatedCone(x, 2, [y, z])",
  );
  const { problem } = toConic(source);
  const again = toConic(fromConic(problem)).problem;
  const x = Float64Array.of(2, 3, 5);
  expect(slackAt(again, x)).toEqual(slackAt(problem, x));
  expect([again.objective, again.offset]).toEqual([problem.objective, 1]);
});
