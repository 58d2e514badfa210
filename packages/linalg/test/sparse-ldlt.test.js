import { ldltSolver } from "@loewner/linalg";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  distance,
  eigenvalues,
  generator,
  laplacian,
  largest,
  randomEntries,
  randomVector,
  symmetric,
  times,
} from "./sparse-support.js";

/** The residual of a consistent system, relative to the sizes of the matrix and the solution. */
function backwardError(system, a) {
  const b = times(a, randomVector(a.rows, generator(3)));
  const x = b.slice();
  system.solve(x);
  return distance(times(a, x), b) / (largest(a.values) * largest(x) || 1);
}

/** [H Jᵀ; J 0] with a diagonal H, where row k of J is `constraints[k]`. */
function saddle(h, constraints) {
  const entries = h.map((value, i) => [i, i, value]);
  constraints.forEach((row, k) => {
    for (const [j, value] of row) entries.push([h.length + k, j, value]);
  });
  return symmetric(h.length + constraints.length, entries);
}

describe.each(["dense", "sparse"])("%s LDLᵀ", (storage) => {
  const analyse = (a) => ldltSolver({ storage }).analyse(a);

  test("has the inertia of the eigenvalues, with few or no diagonal entries", () => {
    const cases = [fc.integer({ min: 1, max: 110 }), fc.constantFrom(1, 3, 6, 40), fc.nat()];
    const property = fc.property(...cases, fc.constantFrom(0, 0.3, 1), (n, degree, seed, share) => {
      const random = generator(seed);
      const entries = randomEntries(n, degree, random);
      for (let i = 0; i < n; i++) if (Math.abs(random()) < share) entries.push([i, i, random()]);
      const a = symmetric(n, entries);
      const values = eigenvalues(a);
      fc.pre(values.every((value) => Math.abs(value) < 1e-14 || Math.abs(value) > 1e-7));
      const positive = values.filter((value) => value > 1e-10).length;
      const negative = values.filter((value) => value < -1e-10).length;
      const zero = n - positive - negative;
      const system = analyse(a);
      const status = zero > 0 ? "singular" : "factored";
      expect(system.factor(a)).toEqual({ status, inertia: { positive, negative, zero } });
      expect(backwardError(system, a)).toBeLessThan(1e-11);
    });
    fc.assert(property, { numRuns: 120 });
  });

  test("counts the eigenvalues of a grid below a shift", () => {
    const a = laplacian(24, 24);
    const line = Array.from({ length: 24 }, (_, k) => 2 - 2 * Math.cos(((k + 1) * Math.PI) / 25));
    const values = line.flatMap((x) => line.map((y) => x + y));
    const system = analyse(a);
    for (const shift of [0.5, 3.99, 7]) {
      const below = values.filter((value) => value < shift).length;
      expect(system.factor(a, -shift).inertia.negative).toBe(below);
    }
    expect(system.factor(a, -4).inertia).toEqual({ positive: 276, negative: 276, zero: 24 });
  });

  test("is stable on a KKT system whose barrier terms span twenty orders of magnitude", () => {
    const random = generator(8);
    const h = Array.from({ length: 400 }, () => 10 ** (10 * random()));
    const pick = () => [Math.floor(400 * Math.abs(random())), random()];
    const constraints = Array.from({ length: 150 }, (_, k) => [[k, 2], pick(), pick(), pick()]);
    const a = saddle(h, constraints);
    const system = analyse(a);
    expect(system.factor(a).inertia).toEqual({ positive: 400, negative: 150, zero: 0 });
    expect(backwardError(system, a)).toBeLessThan(1e-13);
  });

  test("finds a dependent constraint, which a shift of the zero block mends", () => {
    const row = [0.1, 0.7, -0.3].map((value, j) => [j, value]);
    const a = saddle([1, 2, 3], [row, row.map(([j, value]) => [j, value / 3])]);
    const system = analyse(a);
    expect(system.factor(a).inertia).toEqual({ positive: 3, negative: 1, zero: 1 });
    const shift = Float64Array.of(0, 0, 0, -1e-9, -1e-9);
    expect(system.factor(a, shift).inertia).toEqual({ positive: 3, negative: 2, zero: 0 });
    expect(system.factor(a, Number.NaN).status).toBe("not-finite");
  });
});

test.each([1e-3, 1e-12])("a diagonal of %d beside full constraints stays sparse", (size) => {
  const n = 50_000;
  const random = generator(2);
  const h = Array.from({ length: n }, () => size * (2 + random()));
  const a = saddle(h, [h.map((_, j) => [j, 1]), h.map((_, j) => [j, random()])]);
  const system = ldltSolver().analyse(a);
  expect(system.factor(a).inertia).toEqual({ positive: n, negative: 2, zero: 0 });
  expect(backwardError(system, a)).toBeLessThan(1e-10);
});

test("solves an optimal control problem without a cost on the state to full accuracy", () => {
  const { rows: n, columnStart, rowIndex, values } = laplacian(50, 50);
  const equations = Array.from({ length: n }, (_, j) => [[n + j, 1e-3]]);
  for (let j = 0; j < n; j++) {
    for (let p = columnStart[j]; p < columnStart[j + 1]; p++) {
      equations[rowIndex[p]].push([j, values[p]]);
      if (rowIndex[p] !== j) equations[j].push([rowIndex[p], values[p]]);
    }
  }
  const a = saddle([...new Array(n).fill(0), ...new Array(n).fill(1)], equations);
  const system = ldltSolver().analyse(a);
  expect(system.factor(a).inertia).toEqual({ positive: 2 * n, negative: n, zero: 0 });
  expect(backwardError(system, a)).toBeLessThan(1e-12);
});
