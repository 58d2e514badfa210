import { choleskySolver, sparseFromDense, sparseToDense } from "@loewner/linalg";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  distance,
  generator,
  laplacian,
  randomDefinite,
  randomVector,
  symmetric,
  times,
} from "./sparse-support.js";

const variants = [
  { storage: "dense" },
  { storage: "auto" },
  { storage: "sparse", ordering: "minimum-degree" },
  { storage: "sparse", ordering: "nested-dissection" },
  { storage: "sparse", pivotTolerance: 1e-12 },
];

function solveError(system, a, count = 1, shift = 0) {
  const random = generator(a.rows);
  const xs = Array.from({ length: count }, () => randomVector(a.rows, random));
  const shifted = (x) => times(a, x).map((y, i) => y + (shift[i] ?? shift) * x[i]);
  const b = Float64Array.from(xs.flatMap((x) => [...shifted(x)]));
  system.solve(b);
  return distance(
    b,
    xs.flatMap((x) => [...x]),
  );
}

describe.each(variants)("Cholesky with %o", (options) => {
  const factored = (a) => {
    const system = choleskySolver(options).analyse(a);
    expect(system.factor(a).status).toBe("factored");
    return system;
  };

  test("solves random systems, again after a shift", () => {
    const cases = [fc.integer({ min: 0, max: 330 }), fc.constantFrom(0, 1, 3, 8, 60), fc.nat()];
    const property = fc.property(...cases, (n, degree, seed) => {
      const a = randomDefinite(n, degree, generator(seed));
      const system = factored(a);
      expect(solveError(system, a, 3)).toBeLessThan(1e-11);
      const shift = randomVector(n, generator(seed)).map(Math.abs);
      expect(system.factor(a, shift).inertia).toEqual({ positive: n, negative: 0, zero: 0 });
      expect(solveError(system, a, 1, shift)).toBeLessThan(1e-11);
    });
    fc.assert(property, { numRuns: 30 });
  });

  test("has half-solves with G⁻¹ A G⁻ᵀ = I", () => {
    const a = laplacian(13, 11);
    const system = factored(a);
    const x = randomVector(a.rows, generator(1));
    const y = x.slice();
    system.solveUpper(y);
    const z = times(a, y);
    system.solveLower(z);
    expect(distance(z, x)).toBeLessThan(1e-12);
  });

  test("reports values that are not finite, wherever they are", () => {
    const a = laplacian(8, 8);
    const system = factored(a);
    for (const bad of [Number.NaN, Infinity, -Infinity]) {
      for (const place of [0, 1, 80, a.values.length - 1]) {
        expect(system.factor({ ...a, values: a.values.with(place, bad) }).status).toBe(
          "not-finite",
        );
      }
    }
    expect(() => system.solve(new Float64Array(64))).toThrow(/successful `factor`/);
  });
});

describe.each(["dense", "sparse"])("%s Cholesky", (storage) => {
  test("fails exactly when the shift passes the least eigenvalue", () => {
    const a = laplacian(20, 20);
    const least = 4 - 4 * Math.cos(Math.PI / 21);
    const system = choleskySolver({ storage }).analyse(a);
    expect(system.factor(a, -1.001 * least).status).toBe("not-positive-definite");
    expect(system.factor(a, -0.999 * least).status).toBe("factored");
  });

  test("replaces one pivot for each dependent row, and still solves", () => {
    const random = generator(5);
    const base = sparseToDense(randomDefinite(600, 100, random)).values;
    const source = Array.from({ length: 603 }, (_, i) => [7, 300, 599][i - 600] ?? i);
    const rows = source.map((i) => source.map((j) => base[i + 600 * j]));
    const a = sparseFromDense(rows, { symmetric: true });
    const system = choleskySolver({ storage, pivotTolerance: 1e-10 }).analyse(a);
    const { status, replacedPivots, inertia } = system.factor(a);
    expect([status, inertia]).toEqual(["factored", undefined]);
    expect(replacedPivots.map((i) => source[i]).sort((i, j) => i - j)).toEqual([7, 300, 599]);
    const b = times(a, randomVector(603, random));
    const x = b.slice();
    system.solve(x);
    expect(distance(times(a, x), b)).toBeLessThan(1e-10);
    for (const i of replacedPivots) expect(Math.abs(x[i])).toBeLessThan(1e-100);
  });
});

describe("orderings", () => {
  const flops = (a, ordering) => choleskySolver({ storage: "sparse", ordering }).analyse(a).flops;

  test("beat the band of a grid, and the cheaper one is chosen", () => {
    const a = laplacian(22, 22, 22);
    const natural = Array.from({ length: a.rows }, (_, i) => i);
    expect(flops(a, "minimum-degree")).toBeLessThan(0.5 * flops(a, natural));
    expect(flops(a, "nested-dissection")).toBeLessThan(0.7 * flops(a, "minimum-degree"));
    expect(flops(a, "auto")).toBe(flops(a, "nested-dissection"));
  });

  test.each(["minimum-degree", "nested-dissection"])("%s leaves an arrow sparse", (ordering) => {
    const n = 50_000;
    const entries = Array.from({ length: n }, (_, i) => [i, i, i < 3 ? n : 4]);
    for (let i = 3; i < n; i++) entries.push([i, 0, 1], [i, 1, -1], [i, 2, 0.5]);
    const a = symmetric(n, entries);
    const system = choleskySolver({ ordering }).analyse(a);
    expect(system.bytes).toBeLessThan(400 * n);
    expect(system.factor(a).status).toBe("factored");
    expect(solveError(system, a)).toBeLessThan(1e-10);
  });

  test("take any permutation of the caller's", () => {
    const a = laplacian(7, 6);
    const rows = Array.from({ length: 42 }, (_, i) => i);
    const property = fc.property(fc.shuffledSubarray(rows, { minLength: 42 }), (ordering) => {
      const system = choleskySolver({ ordering }).analyse(a);
      system.factor(a);
      expect(solveError(system, a)).toBeLessThan(1e-12);
    });
    fc.assert(property, { numRuns: 30 });
  });
});

test("a dense pattern is analysed without memory, and only the lower triangle is read", () => {
  const huge = choleskySolver().analyse({ rows: 1e5, columns: 1e5 });
  expect(huge.bytes / 8e10).toBeCloseTo(1, 3);
  const a = { rows: 2, columns: 2, values: Float64Array.of(4, 2, Number.NaN, 3) };
  const system = choleskySolver().analyse(a);
  system.factor(a);
  const b = Float64Array.of(8, 8);
  system.solve(b);
  expect(distance(b, [1, 2])).toBeLessThan(1e-14);
});

test("misuse is refused with its cause", () => {
  const a = laplacian(3, 2);
  const system = choleskySolver().analyse(a);
  system.factor(a);
  expect(() => system.factor(laplacian(2, 3))).toThrow(/pattern that was analysed/);
  expect(() => system.factor(a, new Float64Array(2))).toThrow(/shift has 2 entries/);
  expect(() => system.solve(new Float64Array(7))).toThrow(/7 entries, not a multiple of 6/);
  expect(() => choleskySolver({ order: "auto" })).toThrow(/did you mean "ordering"/);
  expect(() => choleskySolver({ storage: "band" })).toThrow(/auto, dense, sparse/);
  expect(() => choleskySolver({ ordering: [0, 1, 2, 3, 4, 4] }).analyse(a)).toThrow(/ordering\[5]/);
  expect(() => choleskySolver().analyse({ ...a, symmetric: false })).toThrow(/lower triangle/);
  const unsorted = { ...a, rowIndex: a.rowIndex.with(1, 4) };
  expect(() => choleskySolver().analyse(unsorted)).toThrow(/column 0 holds row 3/);
});

test("wide fronts are cleared between factorisations", () => {
  const a = laplacian(20, 20, 20);
  const system = choleskySolver().analyse(a);
  expect(system.factor(a, -1).status).toBe("not-positive-definite");
  expect(system.factor(a).status).toBe("factored");
  expect(solveError(system, a, 2)).toBeLessThan(1e-12);
});
