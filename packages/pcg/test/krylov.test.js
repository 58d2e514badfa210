import { sparseFromDense, sparseOperator, sparseToDense } from "@loewner/linalg";
import {
  conjugateGradient,
  diagonalPreconditioner,
  gmres,
  krylovWorkspace,
  minres,
  qmr,
  symmetricGaussSeidel,
} from "@loewner/pcg";
import fc from "fast-check";
import { Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import {
  distance,
  generator,
  laplacian,
  randomDefinite,
  randomEntries,
  randomVector,
  symmetric,
  times,
} from "../../linalg/test/sparse-support.js";

const inner = (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0);
const trueResidual = (a, x, b) =>
  Math.hypot(...times(a, x).map((value, i) => value - b[i])) / Math.hypot(...b);
const diagonal = (values) =>
  symmetric(
    values.length,
    values.map((value, i) => [i, i, value]),
  );

describe.each(Object.entries({ conjugateGradient, minres, qmr, gmres }))("%s", (_, method) => {
  const grid = laplacian(12, 12);
  const load = randomVector(144, generator(2));

  test("solves definite systems, with one workspace for all", () => {
    const workspace = krylovWorkspace();
    const property = fc.property(fc.integer({ min: 1, max: 80 }), fc.nat(), (n, seed) => {
      const a = randomDefinite(n, 5, generator(seed));
      const b = randomVector(n, generator(seed + 1));
      const preconditioner = seed % 2 ? symmetricGaussSeidel(a) : undefined;
      const { status, x, residual } = method(a, b, { tolerance: 1e-10, preconditioner, workspace });
      expect(status).toBe("converged");
      expect(trueResidual(a, x, b)).toBeLessThan(1.001e-10);
      expect(residual).toBeCloseTo(trueResidual(a, x, b), 13);
    });
    fc.assert(property, { numRuns: 40 });
  });

  test("takes one iteration for each distinct eigenvalue", () => {
    const a = diagonal(Array.from({ length: 40 }, (_, i) => 1 + (i % 4)));
    expect(method(a, new Array(40).fill(1))).toMatchObject({ status: "converged", iterations: 4 });
  });

  test("takes every form of matrix", () => {
    const rows = [Float64Array.of(4, 1), Float64Array.of(1, 3)];
    const a = sparseFromDense(rows);
    const product = (x, y) => y.set(times(a, x));
    for (const form of [rows, new Matrix(rows), a, sparseToDense(a), sparseOperator(a), product]) {
      expect(distance(method(form, [6, 7]).x, [1, 2])).toBeLessThan(1e-12);
    }
  });

  test("starts warm, in place, and answers b = 0 with 0", () => {
    const { x } = method(grid, load, { tolerance: 1e-12 });
    const again = method(grid, load, { start: x, out: x });
    expect([again.iterations, again.x === x]).toEqual([0, true]);
    expect(method(grid, new Float64Array(144), { start: x }).x).toEqual(new Float64Array(144));
  });

  test("names the limit that it met", () => {
    const limited = method(grid, load, { maxIterations: 3 });
    expect(limited).toMatchObject({ status: "iteration-limit", iterations: 3 });
    expect(limited.residual).toBeCloseTo(trueResidual(grid, limited.x, load), 12);
    expect(method(grid, load, { timeLimit: 0 }).status).toBe("time-limit");
    const monitor = ({ iteration }) => (iteration === 2 ? "stop" : undefined);
    expect(method(grid, load, { monitor })).toMatchObject({ status: "stopped", iterations: 2 });
    expect(method(grid, load, { tolerance: 1e-30 }).status).toBe("stagnated");
  });

  test("never calls an impossible system solved", () => {
    const { status, x } = method((_, y) => y.fill(Number.NaN), [1, 2]);
    expect([status, ...x]).toEqual(["breakdown", 0, 0]);
    expect(method(diagonal([1, 0]), [1, 1]).status).not.toBe("converged");
  });

  test("refuses bad input", () => {
    expect(() => method(grid, [1, 2])).toThrow(/144 × 144, but the right-hand side has 2/);
    expect(() => method(grid, load.with(5, Number.NaN))).toThrow(/b\[5] is NaN/);
    expect(() => method(grid, load, { tol: 1 })).toThrow(/did you mean "tolerance"/);
    expect(() => method(grid, load, { tolerance: -1 })).toThrow(/at least 0/);
    const preconditioner = diagonalPreconditioner([1, 2]);
    expect(() => method(grid, load, { preconditioner })).toThrow(/preconditioner has order 2/);
  });
});

test.each(Object.entries({ minres, qmr, gmres }))("%s solves indefinite systems", (_, method) => {
  const property = fc.property(fc.integer({ min: 2, max: 40 }), fc.nat(), (n, seed) => {
    const random = generator(seed);
    const signs = Array.from({ length: n }, (_, i) => [i, i, (i % 2 ? 1 : -1) * (4 + random())]);
    const a = symmetric(n, [...randomEntries(n, 3, random), ...signs]);
    const b = randomVector(n, random);
    const { x } = method(a, b, { preconditioner: diagonalPreconditioner(a) });
    expect(trueResidual(a, x, b)).toBeLessThan(1.001e-8);
  });
  fc.assert(property, { numRuns: 40 });
});

test("QMR takes an indefinite preconditioner, where MINRES reports a breakdown", () => {
  const a = diagonal([2, -3, 5, -7]);
  const preconditioner = { apply: (r, z) => z.set(r.map((value, i) => (i % 2 ? -value : value))) };
  expect(qmr(a, [1, 2, 1, 3], { preconditioner }).status).toBe("converged");
  expect(minres(a, [1, 2, 1, 3], { preconditioner }).status).toBe("breakdown");
});

test("GMRES solves convection with a preconditioner that changes, across restarts", () => {
  const stencil = { "-1": -1.5, 0: 2.2, 1: -0.5 };
  const row = (_, i) => Array.from({ length: 90 }, (_, j) => stencil[j - i] ?? 0);
  const a = sparseFromDense(Array.from({ length: 90 }, row));
  const b = randomVector(90, generator(4));
  const preconditioner = { apply: (r, out) => gmres(a, r, { maxIterations: 3, out }) };
  const { x, iterations } = gmres(a, b, { preconditioner, restart: 5 });
  expect(trueResidual(a, x, b)).toBeLessThan(1e-8);
  expect(iterations).toBeGreaterThan(5);
});

describe("conjugate gradients", () => {
  const indefinite = diagonal([3, 2, -1]);

  test("return a direction of negative curvature", () => {
    const { status, direction } = conjugateGradient(indefinite, [1, 1, 1]);
    expect(status).toBe("negative-curvature");
    expect(inner(direction, times(indefinite, direction))).toBeLessThan(0);
  });

  test("end on the boundary of a trust region in the norm of M", () => {
    const weights = Array.from({ length: 100 }, (_, i) => 1 + (i % 7));
    const preconditioner = diagonalPreconditioner(weights);
    const b = new Array(100).fill(1);
    const size = (x) => Math.sqrt(x.reduce((sum, value, i) => sum + weights[i] * value ** 2, 0));
    const radius = 0.9 * size(conjugateGradient(laplacian(10, 10), b).x);
    const { status, x, iterations } = conjugateGradient(laplacian(10, 10), b, {
      radius,
      preconditioner,
    });
    expect([status, iterations > 3]).toEqual(["boundary", true]);
    expect(size(x)).toBeCloseTo(radius, 8);
    const unbounded = conjugateGradient(indefinite, [1, 1, 1], { radius: 50 });
    expect(Math.hypot(...unbounded.x)).toBeCloseTo(50, 10);
  });
});
