import { aggregationMultigrid, conjugateGradient, geometricMultigrid } from "@loewner/pcg";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  distance,
  generator,
  laplacian,
  largest,
  randomVector,
  symmetric,
  times,
} from "../../linalg/test/sparse-support.js";
import { lattice } from "./lattice.js";

const inner = (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0);
const applied = (map, x) => {
  const y = new Float64Array(x.length);
  map.apply(x, y);
  return y;
};

function iterations(matrix, preconditioner) {
  const b = randomVector(matrix.rows, generator(1));
  const result = conjugateGradient(preconditioner.operator, b, { preconditioner });
  expect(distance(times(matrix, result.x), b)).toBeLessThan(1e-8 * Math.sqrt(inner(b, b)));
  return result.iterations;
}

const builders = {
  geometric: ({ matrix, elements, unknowns }, options) =>
    geometricMultigrid(matrix, { elements, unknowns, ...options }),
  aggregation: ({ matrix, components, unknowns, nearNullSpace }, options) =>
    aggregationMultigrid(matrix, { components, unknowns, nearNullSpace, ...options }),
};

describe.each(Object.entries(builders))("%s multigrid", (_, build) => {
  test("is symmetric and convergent on any box, numbering and pattern of supports", () => {
    const elements = fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1, maxLength: 3 });
    const property = fc.property(
      elements,
      fc.nat(),
      fc.constantFrom(1, 2),
      (counts, seed, fields) => {
        const random = generator(seed);
        const stiffness = () => 10 ** (2 * random());
        const fixed = () => random() > 0.7;
        const problem = lattice(counts, { fields, stiffness, fixed, shuffle: random });
        const { matrix } = problem;
        const multigrid = build(problem, { coarsestOrder: 4 });
        const [x, y] = [0, 1].map(() => randomVector(matrix.rows, random));
        const ax = times(matrix, x);
        expect(distance(applied(multigrid.operator, x), ax)).toBeLessThanOrEqual(
          1e-13 * largest(ax),
        );
        const [mx, my] = [applied(multigrid, x), applied(multigrid, y)];
        const size = Math.sqrt(inner(x, mx) * inner(y, my));
        expect(Math.abs(inner(x, my) - inner(y, mx))).toBeLessThanOrEqual(1e-9 * size);
        // A V-cycle has 0 < M⁻¹ A ≤ I in the energy norm.
        expect(inner(ax, applied(multigrid, ax))).toBeLessThanOrEqual((1 + 1e-9) * inner(x, ax));
      },
    );
    fc.assert(property, { numRuns: 40 });
  });

  test.each([[[16, 8]], [[101, 51]], [[9, 6, 5]], [[23, 14, 11]]])(
    "needs few iterations on an elastic lattice of %j",
    (counts) => {
      const problem = lattice(counts);
      const multigrid = build(problem, { coarsestOrder: 60 });
      expect(multigrid.orders.length).toBeGreaterThan(1);
      expect(iterations(problem.matrix, multigrid)).toBeLessThan(25);
    },
  );

  test("copes with a part cut out", () => {
    const problem = lattice([41, 41], { absent: ([x, y]) => x > 18 && y > 18 });
    expect(iterations(problem.matrix, build(problem, { coarsestOrder: 30 }))).toBeLessThan(25);
  });

  test("after an update equals one built afresh, and reports unusable values", () => {
    const random = generator(3);
    const varied = lattice([20, 12], { stiffness: () => 10 ** random() });
    const multigrid = build(lattice([20, 12]), { coarsestOrder: 20 });
    const { matrix } = varied;
    const x = randomVector(matrix.rows, random);
    expect(multigrid.update({ ...matrix, values: matrix.values.map((v) => -v) })).toBe(false);
    expect(multigrid.update({ ...matrix, values: matrix.values.with(5, Number.NaN) })).toBe(false);
    expect(() => applied(multigrid, x)).toThrow(/positive definite/);
    expect(multigrid.update(matrix)).toBe(true);
    expect(applied(multigrid, x)).toEqual(applied(build(varied, { coarsestOrder: 20 }), x));
    expect(() => multigrid.update(laplacian(4))).toThrow(/pattern/);
  });

  test("refuses unknowns that do not name each row once", () => {
    const problem = lattice([2, 2]);
    const changed = (row) => ({ ...problem, unknowns: problem.unknowns.with(3, row) });
    expect(() => build(changed(0))).toThrow(/unknowns\[3] = 0 is repeated/);
    expect(() => build(changed(99))).toThrow(/no row of a matrix of order 12/);
    expect(() => build(changed(-1))).toThrow(/row 1 of the matrix is not among/);
    expect(() => build({ ...problem, unknowns: problem.unknowns.slice(1) })).toThrow(/17/);
  });
});

test("rigid motions are what makes aggregation work on a slender body", () => {
  const problem = lattice([160, 6]);
  const count = (nearNullSpace) =>
    iterations(
      problem.matrix,
      builders.aggregation({ ...problem, nearNullSpace }, { coarsestOrder: 30 }),
    );
  expect(count(problem.nearNullSpace)).toBeLessThan(0.6 * count(undefined));
});

test("stretched elements are coarsened along their short side first", () => {
  const entries = [];
  for (let v = 0; v < 41 * 41; v++) {
    entries.push([v, v, 2 + 2 / 256]);
    if (v % 41 > 0) entries.push([v, v - 1, -1]);
    if (v >= 41) entries.push([v, v - 41, -1 / 256]);
  }
  const matrix = symmetric(41 * 41, entries);
  const box = { elements: [40, 40], unknowns: Array.from({ length: 41 * 41 }, (_, v) => v) };
  const count = (spacing) => iterations(matrix, geometricMultigrid(matrix, { ...box, spacing }));
  expect(count([1, 16])).toBeLessThan(0.5 * count([1, 1]));
});

test("aggregation needs only the matrix for a scalar problem, even a diagonal one", () => {
  const grid = laplacian(20, 20, 20);
  expect(iterations(grid, aggregationMultigrid(grid))).toBeLessThan(16);
  const diagonal = symmetric(
    900,
    Array.from({ length: 900 }, (_, i) => [i, i, i + 1]),
  );
  expect(iterations(diagonal, aggregationMultigrid(diagonal))).toBe(1);
});
