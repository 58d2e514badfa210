import { sparseToDense } from "@loewner/linalg";
import {
  conjugateGradient,
  diagonalPreconditioner,
  incompleteCholesky,
  krylovSolver,
  lbfgsPreconditioner,
  minres,
  symmetricGaussSeidel,
} from "@loewner/pcg";
import { inverse, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import {
  distance,
  generator,
  laplacian,
  randomVector,
  symmetric,
  times,
  toMatrix,
} from "../../linalg/test/sparse-support.js";

/** M itself, from the columns of M⁻¹. */
function matrixOf(preconditioner, n) {
  const columns = Matrix.eye(n)
    .to2DArray()
    .map((unit) => {
      const z = new Float64Array(n);
      preconditioner.apply(Float64Array.from(unit), z);
      return z;
    });
  return inverse(new Matrix(columns));
}

test("symmetric Gauss-Seidel is A + L D⁻¹ Lᵀ, for sparse and dense input", () => {
  const a = laplacian(4, 3);
  const l = toMatrix({ ...a, symmetric: false }).sub(Matrix.eye(12).mul(4));
  const expected = toMatrix(a).add(l.mmul(l.transpose()).div(4));
  for (const form of [a, sparseToDense(a)]) {
    expect(matrixOf(symmetricGaussSeidel(form), 12).sub(expected).norm()).toBeLessThan(1e-12);
  }
});

test("incomplete Cholesky equals A on its pattern", () => {
  const a = laplacian(5, 4);
  const m = matrixOf(incompleteCholesky(a), 20);
  const dense = toMatrix(a);
  expect(m.clone().sub(dense).mul(dense).norm()).toBeLessThan(1e-12);
  expect(m.sub(dense).norm()).toBeGreaterThan(0.1);
});

test("incomplete Cholesky survives a definite matrix on which it meets a negative pivot", () => {
  const ring = [0, 1, 2, 3].map((i) => [i, (i + 1) % 4, i === 3 ? 2 : -2]);
  const a = symmetric(4, [...ring, ...[0, 1, 2, 3].map((i) => [i, i, 3])]);
  const { status } = conjugateGradient(a, [1, 2, 3, 4], { preconditioner: incompleteCholesky(a) });
  expect(status).toBe("converged");
});

describe("L-BFGS", () => {
  test("is the exact inverse once it has kept a whole run", () => {
    const a = laplacian(8);
    const preconditioner = lbfgsPreconditioner({ pairs: 8 });
    conjugateGradient(a, randomVector(8, generator(1)), { preconditioner, tolerance: 1e-12 });
    expect(matrixOf(preconditioner, 8).sub(toMatrix(a)).norm()).toBeLessThan(1e-9);
  });

  test.each([5, 16])("shortens the next solve with %d pairs", (pairs) => {
    const a = laplacian(30, 30);
    const preconditioner = lbfgsPreconditioner({ pairs });
    const solve = (seed) =>
      conjugateGradient(a, randomVector(900, generator(seed)), { preconditioner });
    const [first, second] = [solve(1), solve(2)];
    expect(second.status).toBe("converged");
    expect(second.iterations).toBeLessThan(first.iterations);
  });
});

describe.each(Object.entries({ diagonalPreconditioner, symmetricGaussSeidel, incompleteCholesky }))(
  "krylovSolver with %s",
  (_, preconditioner) => {
    const a = laplacian(9, 8);
    const x = randomVector(72, generator(1));

    test("follows new values and shifts, sparse or dense", () => {
      for (const form of [a, sparseToDense(a)]) {
        const system = krylovSolver({ preconditioner, tolerance: 1e-12 }).analyse(form);
        for (const shift of [0, 2]) {
          expect(system.factor(form, shift).status).toBe("factored");
          const column = times(a, x).map((value, i) => value + shift * x[i]);
          const b = Float64Array.of(...column, ...column);
          expect(system.solve(b)).toBe(true);
          expect(distance(b, [...x, ...x])).toBeLessThan(1e-10);
        }
        expect(system.factor(form, -5).status).toBe("not-positive-definite");
        expect(system.factor(form, Number.NaN).status).toBe("not-finite");
      }
    });

    test("says when it falls short, and takes a missing diagonal", () => {
      const system = krylovSolver({ preconditioner, maxIterations: 1 }).analyse(a);
      system.factor(a);
      expect([system.solve(x.slice()), system.last.status]).toEqual([false, "iteration-limit"]);

      const swap = symmetric(2, [[1, 0, 2]]);
      const indefinite = krylovSolver({ preconditioner, method: minres }).analyse(swap);
      indefinite.factor(swap);
      const b = Float64Array.of(2, 6);
      indefinite.solve(b);
      expect(distance(b, [3, 1])).toBeLessThan(1e-10);
    });
  },
);
