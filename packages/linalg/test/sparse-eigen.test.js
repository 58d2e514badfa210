import { lanczos, sparseEigen, sparseOperator } from "@loewner/linalg";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  distance,
  eigenvalues,
  generator,
  laplacian,
  randomEntries,
  symmetric,
  times,
  toMatrix,
} from "./sparse-support.js";

const diagonal = (values) =>
  symmetric(
    values.length,
    values.map((value, i) => [i, i, value]),
  );
const tridiagonal = (n, middle, side) =>
  Array.from({ length: n }, (_, i) => [[i, i, middle], ...(i ? [[i, i - 1, side]] : [])]).flat();

describe("lanczos", () => {
  test("brackets both ends of a random spectrum", () => {
    const property = fc.property(fc.integer({ min: 1, max: 70 }), fc.nat(), (n, seed) => {
      const a = symmetric(n, randomEntries(n, 6, generator(seed)));
      const values = eigenvalues(a);
      const workspace = lanczos(n, 70);
      for (const [end, exact] of [
        ["smallest", values[0]],
        ["largest", values[n - 1]],
      ]) {
        const { value, error, converged } = workspace[end](sparseOperator(a), { tolerance: 1e-6 });
        expect(converged).toBe(true);
        expect(Math.abs(value - exact)).toBeLessThanOrEqual(error + 1e-13);
        expect(error).toBeLessThanOrEqual(1e-6 * Math.abs(exact) + 1e-13);
      }
    });
    fc.assert(property, { numRuns: 40 });
  });

  test("finds one outlier beside a cluster, in few steps", () => {
    const a = diagonal(Array.from({ length: 5000 }, (_, i) => (i === 77 ? -3 : 1e-6 * i)));
    const { value, steps } = lanczos(5000).smallest(sparseOperator(a), {
      tolerance: 0.1,
      scale: 1,
    });
    expect(value).toBeCloseTo(-3, 8);
    expect(steps).toBeLessThan(8);
  });

  test("says when it falls short", () => {
    expect(lanczos(900, 8).smallest(sparseOperator(laplacian(900))).converged).toBe(false);
    const broken = { rows: 9, columns: 9, apply: (_, y) => y.fill(Number.NaN) };
    expect(lanczos(9).largest(broken)).toMatchObject({ value: Number.NaN, converged: false });
    expect(() => lanczos(8).largest(broken)).toThrow(/9 × 9/);
  });
});

describe("sparseEigen", () => {
  const cube = laplacian(8, 8, 8);
  const line = Array.from({ length: 8 }, (_, k) => 2 - 2 * Math.cos(((k + 1) * Math.PI) / 9));
  const spectrum = line.flatMap((x) => line.flatMap((y) => line.map((z) => x + y + z)));

  test.each([
    ["smallest", cube, { which: "smallest" }, (value) => value],
    ["smallest of an operator", sparseOperator(cube), {}, (value) => value],
    ["largest", cube, { which: "largest" }, (value) => -value],
    ["nearest", cube, { shift: 2.5 }, (value) => Math.abs(value - 2.5)],
    ["nearest to an eigenvalue", cube, { shift: 3 }, (value) => Math.abs(value - 3)],
  ])("gives every copy of the %s on a cube", (_, a, options, key) => {
    const { status, values, vectors } = sparseEigen(a, { count: 17, ...options });
    expect(status).toBe("converged");
    const expected = spectrum.map(key).sort((p, q) => p - q);
    expect(values.length).toBe(17);
    expect(distance(values.map(key), expected)).toBeLessThan(1e-9);
    for (let j = 0; j < 17; j++) {
      const x = vectors.values.subarray(512 * j, 512 * (j + 1));
      for (let k = 0; k <= j; k++) {
        const product = x.reduce((sum, value, i) => sum + value * vectors.values[512 * k + i], 0);
        expect(product).toBeCloseTo(j === k ? 1 : 0, 8);
      }
    }
  });

  test.each([1, 1e12, 1e-12])("gives the frequencies of a bar of stiffness %d", (stiffness) => {
    const n = 400;
    const k = symmetric(n, tridiagonal(n, 2 * stiffness, -stiffness));
    const b = symmetric(n, tridiagonal(n, 4, 1));
    const exact = (j) => {
      const cosine = Math.cos((j * Math.PI) / (n + 1));
      return (stiffness * (1 - cosine)) / (2 + cosine);
    };
    const low = sparseEigen(k, { b, count: 4 });
    for (let j = 0; j < 4; j++) expect(low.values[j] / exact(j + 1)).toBeCloseTo(1, 9);
    const x = low.vectors.values.subarray(0, n);
    expect(times(b, x).reduce((sum, value, i) => sum + value * x[i], 0)).toBeCloseTo(1, 12);
    const inverse = sparseEigen(b, { b: k, which: "largest", count: 2 });
    expect(inverse.values[1] * exact(2)).toBeCloseTo(1, 9);
    const again = sparseEigen(k, { b, start: x });
    expect(again.values[0] / exact(1)).toBeCloseTo(1, 9);
    expect(again.iterations).toBeLessThan(sparseEigen(k, { b }).iterations);
  });

  test("takes a singular mass matrix, and a structure that floats", () => {
    const masses = Array.from({ length: 99 }, (_, i) => (i === 49 ? 2 : 0));
    const lumped = sparseEigen(laplacian(99), { b: diagonal(masses), count: 3 });
    expect(lumped.status).toBe("converged");
    expect([...lumped.values]).toEqual([expect.closeTo(2 / 50 / 2, 12)]);

    const free = symmetric(60, [...tridiagonal(60, 2, -1), [0, 0, -1], [59, 59, -1]]);
    const { status, values } = sparseEigen(free, { count: 3 });
    expect(status).toBe("converged");
    const exact = [0, 1, 2].map((j) => 2 - 2 * Math.cos((j * Math.PI) / 60));
    expect(distance(values, exact)).toBeLessThan(1e-12);
  });

  test("agrees with a dense solver on random indefinite matrices", () => {
    const which = fc.constantFrom("smallest", "largest");
    const cases = [fc.integer({ min: 1, max: 60 }), fc.nat(), fc.constantFrom(1, 5), which];
    const property = fc.property(...cases, (n, seed, degree, which) => {
      const a = symmetric(n, randomEntries(n, degree, generator(seed)));
      const count = 1 + (seed % Math.min(n, 12));
      const { status, values } = sparseEigen(a, { count, which });
      const exact = which === "largest" ? eigenvalues(a).reverse() : eigenvalues(a);
      expect([status, values.length]).toEqual(["converged", count]);
      expect(distance(values, exact)).toBeLessThan(1e-9 * (1 + toMatrix(a).norm()));
    });
    fc.assert(property, { numRuns: 150 });
  });

  test("reports a limit, and refuses what has no answer", () => {
    const limited = sparseEigen(laplacian(500), { which: "largest", maxIterations: 10 });
    expect(limited.status).toBe("iteration-limit");
    const b = diagonal([1, -1]);
    expect(() => sparseEigen(laplacian(2), { b, which: "largest" })).toThrow(/positive definite/);
    expect(() => sparseEigen(b, { b: diagonal([1, 0]) })).toThrow(/no lower bound/);
    expect(() => sparseEigen(b, { count: 3 })).toThrow(/from 1 to 2/);
  });
});
