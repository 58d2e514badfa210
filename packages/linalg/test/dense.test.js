import {
  denseCholesky,
  denseEigen,
  denseEigenvalues,
  denseLdlt,
  denseLu,
  denseMatrix,
  denseSvd,
  denseToRows,
} from "@loewner/linalg";
import fc from "fast-check";
import {
  EigenvalueDecomposition,
  Matrix,
  QrDecomposition,
  SingularValueDecomposition,
} from "ml-matrix";
import { expect, test } from "vitest";
import { expectClose, randomArray } from "./support.js";

const order = fc.oneof(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 110 }));
const check = (...parts) => fc.assert(fc.property(...parts), { numRuns: 30 });
const random = (m, n, seed) => Matrix.from1DArray(m, n, randomArray(m * n, seed));
const toMl = (dense) => new Matrix(denseToRows(dense));
const same = (a, b, tolerance) => expectClose(a.to1DArray(), b.to1DArray(), tolerance);
const indices = (n) => Array.from({ length: n }, (_, i) => i);

function expectSolves(factors, a) {
  const b = randomArray(a.rows, 1);
  const x = Matrix.columnVector(factors.solve(b));
  expectClose(a.mmul(x).to1DArray(), b, 1e-13 * a.norm() * x.norm());
}

test("conversions keep every entry and name what is wrong", () => {
  const rows = [
    [1, 2, 3],
    [4, 5, 6],
  ];
  expect([...denseMatrix(rows).values]).toEqual([1, 4, 2, 5, 3, 6]);
  expect(denseToRows(denseMatrix(denseMatrix(new Matrix(rows))))).toEqual(rows);
  expect(() => denseMatrix([[1, 2], [3]])).toThrow("row 1 has 1 entries");
  expect(() => denseMatrix([1, 2])).toThrow("row 0 is not an array");
  expect(() => denseMatrix([[1, Number.NaN]])).toThrow("(0, 1)");
  expect(() => denseLu(rows)).toThrow("square");
  expect(() =>
    denseEigen([
      [1, 2],
      [3, 4],
    ]),
  ).toThrow("not symmetric");
  expect(() => denseCholesky([[1]]).solve([1, 2])).toThrow("2 entries");
});

test("Cholesky factors multiply back, and an indefinite matrix has none", () => {
  check(order, fc.nat(), (n, seed) => {
    const g = random(n, n + 2, seed);
    const a = g.mmul(g.transpose());
    const factors = denseCholesky(a);
    same(toMl(factors.lower).mmul(toMl(factors.lower).transpose()), a);
    expectSolves(factors, a);
    expect(denseCholesky(a.set(n - 1, n - 1, -1))).toBeUndefined();
  });
});

test("LDLᵀ factors multiply back and count the signs of the eigenvalues", () => {
  check(order, fc.nat(), fc.boolean(), (n, seed, hollow) => {
    const a = random(n, n, seed).add(random(n, n, seed).transpose());
    if (hollow && n > 1) for (const i of indices(n)) a.set(i, i, 0);
    const factors = denseLdlt(a);
    const d = Matrix.diag(factors.diagonal);
    for (const k of indices(n - 1))
      d.set(k + 1, k, factors.subdiagonal[k]).set(k, k + 1, factors.subdiagonal[k]);
    const [l, p] = [toMl(factors.lower), [...factors.permutation]];
    same(l.mmul(d).mmul(l.transpose()), a.selection(p, p));
    const values = new EigenvalueDecomposition(a).realEigenvalues;
    const positive = values.filter((value) => value > 0).length;
    expect(factors.inertia).toEqual({ positive, negative: n - positive, zero: 0 });
    expectSolves(factors, a);
    expectClose(denseEigenvalues(a), values);
    const { vectors } = denseEigen(a);
    same(a.mmul(toMl(vectors)), toMl(vectors).mulRowVector(values));
  });
});

test("inertia tells a cancelled pivot from one that is merely small", () => {
  const u = [0.1, 0.7, 0.3];
  const singular = denseLdlt(u.map((x) => u.map((y) => x * y)));
  expect(singular.inertia).toEqual({ positive: 1, negative: 0, zero: 2 });
  expect(() => singular.solve(u)).toThrow("singular");
  expect(
    denseLdlt([
      [1e20, 1],
      [1, 0],
    ]).inertia,
  ).toEqual({ positive: 1, negative: 1, zero: 0 });
});

test("LU factors multiply back", () => {
  check(order, fc.nat(), (n, seed) => {
    const a = random(n, n, seed);
    const factors = denseLu(a);
    same(toMl(factors.lower).mmul(toMl(factors.upper)), a.subMatrixRow([...factors.permutation]));
    expect(toMl(factors.lower).abs().max()).toBe(1);
    expectSolves(factors, a);
  });
  expect(
    denseLu([
      [1, 2],
      [2, 4],
    ]).singular,
  ).toBe(true);
});

test("singular values agree with ml-matrix at any shape and rank", () => {
  check(order, order, order, fc.nat(), (m, n, rank, seed) => {
    const a = random(m, rank, seed).mmul(random(rank, n, seed + 1));
    const { left, values, right } = denseSvd(a);
    const [u, v, k] = [toMl(left), toMl(right), Math.min(m, n)];
    expectClose(values, new SingularValueDecomposition(a, { autoTranspose: true }).diagonal);
    for (const q of [u, v]) same(q.transpose().mmul(q), Matrix.eye(k), 1e-13);
    same(u.mulRowVector([...values]).mmul(v.transpose()), a);
  });
});

test("singular values that squaring would lose are found", () => {
  const [u, v] = [1, 2].map((seed) => new QrDecomposition(random(15, 15, seed)).orthogonalMatrix);
  const values = indices(15).map((k) => 10 ** -k);
  expectClose(denseSvd(u.mulRowVector(values).mmul(v)).values, values, 2e-15);
  expect([...denseSvd(Matrix.zeros(2, 2)).left.values]).toEqual([1, 0, 0, 1]);
});
