// Square column-major matrices in double-double precision. Every loop is a dot product of columns.
import type { Kernels } from "@loewner/linalg";
import {
  addDot,
  addMultiple,
  divide,
  squareRoot,
  subtractMultiple,
  type Wide,
  zeros,
} from "./arithmetic.ts";
import { addSlicedProduct, type Columns } from "./sliced-product.ts";

/** From this order on, slicing the factors costs less than it saves. */
const SLICED_ORDER = 32;

/** The rows of a Cholesky factor that are found between two sliced products. */
const PANEL = 32;

const columnsOf = (values: Wide, n: number, length = n, first = 0, count = n): Columns => ({
  values,
  first: first * n,
  stride: n,
  length,
  count,
});

/** Aᵀ B. */
export function product(n: number, a: Wide, b: Wide, kernels: Kernels): Wide {
  const c = zeros(n * n);
  if (n >= SLICED_ORDER) {
    addSlicedProduct(1, columnsOf(a, n), columnsOf(b, n), columnsOf(c, n), kernels);
    return c;
  }
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) addDot(c, i + j * n, 1, n, a, i * n, b, j * n);
  }
  return c;
}

export function transpose(n: number, a: Wide): Wide {
  const t = zeros(n * n);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) {
      t[2 * (j + i * n)] = a[2 * (i + j * n)];
      t[2 * (j + i * n) + 1] = a[2 * (i + j * n) + 1];
    }
  }
  return t;
}

/** Y ← Y + weight · (A + Aᵀ) / 2, exactly symmetric if Y is. */
export function addSymmetrised(n: number, weight: number, a: Wide, y: Wide): void {
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) {
      const [lower, upper] = [i + j * n, j + i * n];
      addMultiple(y, lower, weight / 2, a, lower);
      addMultiple(y, lower, weight / 2, a, upper);
      y[2 * upper] = y[2 * lower];
      y[2 * upper + 1] = y[2 * lower + 1];
    }
  }
}

/** Replaces the upper triangle of A by U, with A = Uᵀ U. False if A is not positive definite. */
function cholesky(n: number, a: Wide, kernels: Kernels): boolean {
  for (let top = 0; top < n; top += PANEL) {
    const bottom = Math.min(n, top + PANEL);
    for (let j = top; j < n; j++) {
      for (let i = top; i < bottom && i <= j; i++) {
        const at = i + j * n;
        addDot(a, at, -1, i - top, a, top + i * n, a, top + j * n);
        if (i < j) divide(a, at, a, i + i * n);
        else if (a[2 * at] > 0) squareRoot(a, at);
        else return false;
      }
    }
    if (bottom === n) break;
    const next = columnsOf(a, n, bottom, bottom, Math.min(PANEL, n - bottom));
    const target = { values: a, first: bottom + bottom * n, stride: n };
    addSlicedProduct(-1, next, { ...next, count: n - bottom }, target, kernels);
  }
  return true;
}

/** b ← U⁻ᵀ b, for the vector at number `first` of `b`, whose entries before `from` are zero. */
export function solveTransposed(n: number, u: Wide, b: Wide, first = 0, from = 0): void {
  for (let i = from; i < n; i++) {
    addDot(b, first + i, -1, i - from, u, from + i * n, b, first + from);
    divide(b, first + i, u, i + i * n);
  }
}

/** b ← U⁻¹ b. */
export function solveUpper(n: number, u: Wide, b: Wide): void {
  for (let j = n - 1; j >= 0; j--) {
    divide(b, j, u, j + j * n);
    subtractMultiple(b, 0, j, b, j, u, j * n);
  }
}

/** U with A = Uᵀ U and zeros below its diagonal, or nothing if A is not positive definite. */
export function root(n: number, a: Wide, kernels: Kernels): Wide | undefined {
  const u = a.slice();
  if (!cholesky(n, u, kernels)) return undefined;
  for (let j = 0; j < n; j++) u.fill(0, 2 * (j + 1 + j * n), 2 * (j + 1) * n);
  return u;
}

/** U⁻¹. */
export function inverseOfRoot(n: number, u: Wide): Wide {
  const w = zeros(n * n);
  for (let j = 0; j < n; j++) {
    w[2 * (j + j * n)] = 1;
    solveTransposed(n, u, w, j * n, j);
  }
  return transpose(n, w);
}
