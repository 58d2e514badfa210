import { type DenseMatrix, InputError, sparseFromDense, sparseMultiply } from "@loewner/linalg";
import type { KrylovOperator } from "./types.ts";

export type Product = (x: Float64Array, y: Float64Array) => void;

function denseProduct({ rows: n, values }: DenseMatrix): Product {
  if (values.length < n * n) {
    throw new InputError(`a dense matrix of order ${n} has only ${values.length} values`);
  }
  return (x, y) => {
    y.fill(0);
    for (let j = 0; j < n; j++) {
      const xj = x[j];
      for (let i = 0, p = j * n; i < n; i++, p++) y[i] += values[p] * xj;
    }
  };
}

/** The product of any form of operator, which must have the given order. */
export function productOf(a: KrylovOperator, order: number): Product {
  if (typeof a === "function") return a;
  if (!("rows" in a) || "get" in a) return productOf(sparseFromDense(a), order);
  if (a.rows !== order || a.columns !== order) {
    const shape = `${a.rows} × ${a.columns}`;
    throw new InputError(`the matrix is ${shape}, but the right-hand side has ${order} entries`);
  }
  if ("apply" in a) return (x, y) => a.apply(x, y);
  return "columnStart" in a ? (x, y) => sparseMultiply(a, x, y) : denseProduct(a);
}
