import { conicProblem } from "@loewner/problem";
import fc from "fast-check";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { solvePenaltyBarrier } from "../src/index.ts";
import { expectNear, lovasz, petersen, square } from "./support.js";

const integers = (count) =>
  fc.array(fc.integer({ min: -9, max: 9 }), { minLength: count, maxLength: count });

test("the least t with t I − A semidefinite is the largest eigenvalue", () => {
  const property = fc.property(integers(16), fc.constantFrom(1e-4, 1, 1e5), (entries, scale) => {
    const A = square(4, (i, j) => scale * (entries[4 * i + j] + entries[4 * j + i]));
    const constraint = {
      cone: "semidefinite",
      coefficients: [square(4, (i, j) => i === j)],
      constant: A,
    };
    const result = solvePenaltyBarrier(conicProblem({ objective: [1], constraints: [constraint] }));
    const largest = Math.max(...new EigenvalueDecomposition(new Matrix(A)).realEigenvalues);
    expect(result.status).toBe("optimal");
    expect(Math.abs(result.objective - largest)).toBeLessThan(1e-5 * (1 + 20 * scale));
  });
  fc.assert(property, { numRuns: 30 });
});

test.each(["second-order", "rotated-second-order"])(
  "the distance to a plane, by a %s cone",
  (cone) => {
    const rotated = cone !== "second-order";
    const property = fc.property(integers(3), fc.integer({ min: 1, max: 9 }), (a, b) => {
      fc.pre(a.some(Boolean));
      const unit = (k) => Array.from({ length: rotated ? 5 : 4 }, (_, i) => Number(i === k));
      const coefficients = (rotated ? [0, 2, 3, 4] : [0, 1, 2, 3]).map(unit);
      const constraints = [
        { cone, coefficients, constant: rotated ? [0, -0.5, 0, 0, 0] : null },
        { cone: "zero", coefficients: [[0], ...a.map((v) => [v])], constant: [b] },
      ];
      const result = solvePenaltyBarrier(conicProblem({ objective: [1, 0, 0, 0], constraints }));
      expect(result.status).toBe("optimal");
      expect(result.objective / (b / Math.hypot(...a)) ** (rotated ? 2 : 1)).toBeCloseTo(1, 3);
    });
    fc.assert(property, { numRuns: 20 });
  },
);

test("the Lovász number of an odd cycle, by conjugate gradients", () => {
  const n = 31;
  const cycle = lovasz(
    n,
    Array.from({ length: n }, (_, i) => [i, (i + 1) % n]),
  );
  const result = solvePenaltyBarrier(cycle, { linearSolver: "cg" });
  const cosine = Math.cos(Math.PI / n);
  expect(result.objective).toBeCloseTo((n * cosine) / (1 + cosine), 4);
  expect(result.timings).not.toHaveProperty("factorisation");
});

test("a linear program", () => {
  const rows = {
    cone: "diagonal",
    coefficients: [
      [1, 0, -1, -3],
      [0, 1, -2, -1],
    ],
    constant: [0, 0, -4, -7],
  };
  const result = solvePenaltyBarrier(conicProblem({ objective: [-1, -1], constraints: [rows] }));
  expectNear([...result.x, ...result.dual[0]], [2, 1, 0, 0, 0.4, 0.2]);
});

test("infeasible and unbounded problems end with their evidence", () => {
  const solve = (F, constant) =>
    solvePenaltyBarrier(
      conicProblem({
        objective: [-1],
        constraints: [{ cone: "semidefinite", coefficients: [F], constant }],
      }),
    );
  const offDiagonal = [
    [0, 1],
    [1, 0],
  ];
  const infeasible = solve(
    [
      [1, 0],
      [0, -1],
    ],
    offDiagonal,
  );
  expect(infeasible.status).toBe("infeasible");
  const [Y] = infeasible.certificate;
  expectNear([Y[0] - Y[3], 2 * Y[1]], [0, 1]);
  const unbounded = solve(
    [
      [1, 0],
      [0, 1],
    ],
    offDiagonal,
  );
  expect(unbounded.status).toBe("unbounded");
  expectNear(unbounded.ray, [1]);
});

test("a warm start with multipliers saves iterations", () => {
  const start = solvePenaltyBarrier(petersen, { tolerance: 1e-4 });
  const warm = solvePenaltyBarrier(petersen, { start });
  expect(warm.status).toBe("optimal");
  expect(warm.iterations).toBeLessThan(solvePenaltyBarrier(petersen).iterations);
});
