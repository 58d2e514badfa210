import {
  sparseFromDense,
  sparseFromTriplets,
  sparseMultiplyTransposed,
  sparseOperator,
  sparseTranspose,
} from "@loewner/linalg";
import fc from "fast-check";
import { Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { toMatrix } from "./sparse-support.js";

const entry = fc.tuple(fc.nat(4), fc.nat(4), fc.integer({ min: -9, max: 9 }));
const plain = (matrix) => matrix.to2DArray().map((row) => row.map((value) => value + 0));

test("triplets add up, and products agree with ml-matrix", () => {
  const property = fc.property(
    fc.array(entry, { maxLength: 40 }),
    fc.boolean(),
    (list, symmetric) => {
      const [rows, columns] = [symmetric ? 5 : 7, 5];
      const expected = Matrix.zeros(rows, columns);
      for (const [i, j, value] of list) {
        expected.set(i, j, expected.get(i, j) + value);
        if (symmetric) expected.set(j, i, expected.get(i, j));
      }
      const [rowIndex, columnIndex, values] = [0, 1, 2].map((k) => list.map((item) => item[k]));
      const a = sparseFromTriplets({ rows, columns, symmetric, rowIndex, columnIndex, values });
      expect(plain(toMatrix(a))).toEqual(plain(expected));
      expect(plain(toMatrix(sparseTranspose(a)))).toEqual(plain(expected.transpose()));
      for (const source of [expected, expected.to2DArray()]) {
        expect(plain(toMatrix(sparseFromDense(source, { symmetric })))).toEqual(plain(expected));
      }

      const x = Float64Array.of(1, -2, 3, 5, 7);
      const y = new Float64Array(rows).fill(Number.NaN);
      sparseOperator(a).apply(x, y);
      const product = expected.mmul(Matrix.columnVector(x));
      expect(plain(Matrix.columnVector(y))).toEqual(plain(product));
      sparseMultiplyTransposed(a, y, x);
      expect(plain(Matrix.columnVector(x))).toEqual(plain(expected.transpose().mmul(product)));
    },
  );
  fc.assert(property);
});

test("bad entries are refused with their place", () => {
  const one = { rows: 2, columns: 2, rowIndex: [1], columnIndex: [0], values: [1] };
  expect(() => sparseFromTriplets({ ...one, rowIndex: [2] })).toThrow(/entry 0 at \(2, 0\)/);
  expect(() => sparseFromTriplets({ ...one, rowIndex: [0.5] })).toThrow(/outside/);
  expect(() => sparseFromTriplets({ ...one, values: [Number.NaN] })).toThrow(/\(1, 0\) is NaN/);
  expect(() => sparseFromTriplets({ ...one, values: [] })).toThrow(/differ in length/);
  expect(() => sparseFromTriplets({ ...one, rows: 1e12 })).toThrow(/size must be/);
  expect(() => sparseFromDense([[1, 2], [3]])).toThrow(/row 1 has 1 entries/);
  const skew = [Float64Array.of(1, 2), Float64Array.of(3, 4)];
  expect(() => sparseFromDense(skew, { symmetric: true })).toThrow(
    /\(1, 0\) is 3 but \(0, 1\) is 2/,
  );
});
