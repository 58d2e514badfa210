import { createKernels, InputError, inverseCongruence, nativeStatus } from "@loewner/linalg";
import { referenceKernels as reference } from "@loewner/linalg/reference";
import fc from "fast-check";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { Dispatcher } from "../src/kernels/dispatch.ts";
import { Engine } from "../src/kernels/wasm/engine.ts";
import { stagedKernels } from "../src/kernels/wasm/staged.ts";
import { expectClose, randomArray, randomTriangle } from "./support.js";

const size = fc.oneof(fc.nat(9), fc.nat(70));
const [flag, seed, padding] = [fc.boolean(), fc.nat(), fc.nat(3)];
const scalar = fc.constantFrom(0, 1, -1, 0.5);
const check = (...parts) => fc.assert(fc.property(...parts), { numRuns: 60 });

/** Runs an operation on a copy of its output with both kernels, and compares all of the copies. */
function agree(kernels, output, operation) {
  const [actual, expected] = [output.slice(), output.slice()];
  expect(operation(kernels, actual)).toBe(operation(reference, expected));
  expectClose(actual, expected);
}

function products(kernels, ta, tb, m, n, k, alpha, beta, pad, s) {
  const ld = Math.max(m, n, k, 1) + pad;
  const [a, b, c] = [0, 1, 2].map((i) => randomArray(ld * ld, s + i));
  if (beta === 0) c.fill(Number.NaN);
  agree(kernels, c, (on, out) => on.gemm(ta, tb, m, n, k, alpha, a, ld, b, ld, beta, out, ld));
  agree(kernels, c, (on, out) => on.gemmLower(ta, tb, n, k, alpha, a, ld, b, ld, beta, out, ld));
  agree(kernels, c, (on, out) => on.syrk(ta, n, k, alpha, a, ld, beta, out, ld));
}

function solves(kernels, left, transpose, order, count, pad, s) {
  const [m, n] = left ? [order, count] : [count, order];
  const l = randomTriangle(order, order + pad, s);
  agree(kernels, randomArray((m + pad) * n, s + 1), (on, b) =>
    on.trsm(left ? "left" : "right", transpose, m, n, l, order + pad, b, m + pad),
  );
}

function factors(kernels, n, pad, s) {
  const a = randomTriangle(n, n + pad, s);
  const x = randomArray(n, s + 1);
  agree(kernels, new Float64Array(n + 1).fill(Number.NaN), (on, y) => on.symv(n, a, n + pad, x, y));
  agree(kernels, a, (on, out) => on.cholesky(n, out, n + pad));
  agree(kernels, a, (on, out) => on.choleskyInverse(n, out, n + pad));
}

/** Checks A V = V Λ, Vᵀ V = I and the order, and returns the eigenvalues. */
function eigenpairs(kernels, n, entry, pad = 0) {
  const ld = n + pad;
  const full = new Float64Array(n * n);
  const v = new Float64Array(ld * n).fill(Number.NaN);
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) v[i + j * ld] = full[i + j * n] = full[j + i * n] = entry(i, j);
  }
  const [values, alone] = [new Float64Array(n), new Float64Array(n)];
  kernels.symmetricEigen(n, v.slice(), ld, alone, false);
  kernels.symmetricEigen(n, v, ld, values, true);
  const tolerance = 2e-13 * Math.max(0, ...values.map(Math.abs));
  expectClose(alone, values.toSorted(), tolerance);
  expect(values.every((value, j) => j === 0 || value >= values[j - 1])).toBe(true);
  const product = new Float64Array(n * n);
  reference.gemm(false, false, n, n, n, 1, full, n, v, ld, 0, product, n);
  expectClose(
    product,
    product.map((_, at) => v[(at % n) + Math.floor(at / n) * ld] * values[Math.floor(at / n)]),
    tolerance,
  );
  reference.gemm(true, false, n, n, n, 1, v, ld, v, ld, 0, product, n);
  expectClose(
    product,
    product.map((_, at) => (at % (n + 1) === 0 ? 1 : 0)),
    1e-13,
  );
  return values;
}

/** Tiles of order 16 take small operands through the code for those that exceed the memory. */
const tiled = new Dispatcher(
  1,
  () => stagedKernels(new Engine(1), 16),
  () => "wasm",
);

for (const name of ["wasm", "tiled wasm", "native"]) {
  describe.skipIf(name === "native" && !nativeStatus().available)(`${name} kernels`, () => {
    const kernels = (threads = 1) =>
      name === "tiled wasm" ? tiled : createKernels({ name, threads });

    test("products agree with the reference", () => {
      check(flag, flag, size, size, size, scalar, scalar, padding, seed, (...rest) =>
        products(kernels(), ...rest),
      );
    });

    test("triangular solves agree with the reference", () => {
      check(flag, flag, size, size, padding, seed, (...rest) => solves(kernels(), ...rest));
    });

    test("symv, Cholesky and its inverse agree with the reference", () => {
      check(size, padding, seed, (...rest) => factors(kernels(), ...rest));
    });

    test("an inverse congruence survives other operations between its products", () => {
      check(size, seed, (n, s) => {
        const [l, a] = [randomTriangle(n, n, s), randomTriangle(n, n, s + 1)];
        const [operator, oracle] = [kernels(), reference].map((on) =>
          inverseCongruence(on, n, l, a),
        );
        for (const round of [2, 3, 4]) {
          const [x, y, expected] = [0, 1, 2].map((i) => randomArray(n, s + round + i));
          operator.apply(x, y);
          oracle.apply(x, expected);
          expectClose(y, expected);
          if (round === 3) kernels().cholesky(n, a.slice(), n);
        }
      });
    });

    test("Cholesky refuses a matrix that is indefinite or not finite", () => {
      const spoilers = fc.constantFrom(Number.NaN, Number.POSITIVE_INFINITY, -1e3);
      check(fc.integer({ min: 1, max: 300 }), seed, seed, spoilers, (n, s, t, bad) => {
        const a = randomTriangle(n, n, s);
        a[Math.max(s % n, t % n) + Math.min(s % n, t % n) * n] = bad;
        expect(kernels().cholesky(n, a, n)).toBe(false);
      });
    });

    test("eigenpairs of random matrices at any scale", () => {
      check(size, padding, seed, fc.constantFrom(1, 1e-15, 1e-200, 1e200), (n, pad, s, scale) => {
        const a = randomArray(n * n, s);
        eigenpairs(kernels(), n, (i, j) => scale * a[i + j * n], pad);
      });
    });

    test.each([7, 150])("eigenpairs of order %i with multiple, close and graded values", (n) => {
      const second = eigenpairs(kernels(), n, (i, j) => [2, -1][i - j] ?? 0);
      expectClose(
        second,
        second.map((_, j) => 2 - 2 * Math.cos(((j + 1) * Math.PI) / (n + 1))),
      );
      const ones = eigenpairs(kernels(), n, (i, j) => (i === j ? 2 : 1));
      expectClose(
        ones,
        ones.map((_, j) => (j === n - 1 ? n + 1 : 1)),
      );
      eigenpairs(kernels(), n, () => 0);
      eigenpairs(kernels(), n, (i, j) => (i === j ? (i * 7) % 5 : 0));
      eigenpairs(
        kernels(),
        n,
        (i, j) => [Math.abs((j % 21) - 10), j % 21 === 20 ? 1e-9 : 1][i - j] ?? 0,
      );
      eigenpairs(kernels(), n, (i, j) => 1 / (i + j + 1));
      eigenpairs(kernels(), n, (i, j) => Math.cos(i * j) * 0.3 ** (i + j));
      eigenpairs(kernels(), n, (i, j) => Math.cos(i * j) * 0.3 ** (2 * n - i - j));
    });

    test.each([3, 40])("eigenvalues of order %i are NaN when an entry is not finite", (n) => {
      const a = randomTriangle(n, n, 1);
      a[2] = Number.POSITIVE_INFINITY;
      const values = new Float64Array(n);
      kernels().symmetricEigen(n, a, n, values, true);
      expect(values.every(Number.isNaN)).toBe(true);
    });

    test("large operands", async () => {
      const two = kernels(2);
      // Enough work to start the worker, and then time for it to start.
      two.cholesky(1000, randomTriangle(1000, 1000, 4), 1000);
      await new Promise((resolve) => setTimeout(resolve, 200));
      for (const first of [false, true]) {
        for (const second of [false, true]) {
          products(two, first, second, 211, 263, 301, -1, first ? 0 : 0.5, 1, 5);
          solves(two, first, second, 301, 203, 1, 6);
          solves(two, first, second, 701, 1, 1, 7);
        }
      }
      factors(two, 533, 2, 8);
      const a = randomArray(301 * 301, 9);
      eigenpairs(two, 301, (i, j) => a[i + j * 301]);
    });

    test("an array too short for its dimensions is refused", () => {
      expect(() => kernels().cholesky(100, new Float64Array(9999), 100)).toThrow(
        /9999 numbers.*100 × 100/,
      );
      expect(() => kernels().cholesky(-1, new Float64Array(4), 2)).toThrow(InputError);
    });
  });
}

test("the reference eigenvalues agree with ml-matrix", () => {
  const a = randomArray(400, 3);
  const entry = (i, j) => a[i + j * 20] + a[j + i * 20];
  const rows = Array.from({ length: 20 }, (_, i) =>
    Array.from({ length: 20 }, (_, j) => entry(i, j)),
  );
  expectClose(
    eigenpairs(reference, 20, entry),
    new EigenvalueDecomposition(new Matrix(rows)).realEigenvalues,
  );
});
