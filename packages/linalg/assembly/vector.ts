// Matrix-vector products, which take four columns at a time and two rows in each step.
import { multiplyAdd } from "./tile";

function addTo(y: usize, term: f64): void {
  store<f64>(y, load<f64>(y) + term);
}

function total(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** y ← y + α A x, where A is m × n and the entries of x are `step` apart. */
export function addProduct(
  m: i32,
  n: i32,
  alpha: f64,
  a: usize,
  lda: i32,
  x: usize,
  step: i32,
  y: usize,
): void {
  const paired = m & ~1;
  const grouped = n & ~3;
  for (let j = 0; j < grouped; j += 4) {
    const x0 = f64x2.splat(alpha * load<f64>(x + j * step));
    const x1 = f64x2.splat(alpha * load<f64>(x + (j + 1) * step));
    const x2 = f64x2.splat(alpha * load<f64>(x + (j + 2) * step));
    const x3 = f64x2.splat(alpha * load<f64>(x + (j + 3) * step));
    for (let at = a + j * lda, to = y; to < y + 8 * paired; at += 16, to += 16) {
      let sum = multiplyAdd(v128.load(at), x0, v128.load(to));
      sum = multiplyAdd(v128.load(at + lda), x1, sum);
      sum = multiplyAdd(v128.load(at + 2 * lda), x2, sum);
      v128.store(to, multiplyAdd(v128.load(at + 3 * lda), x3, sum));
    }
  }
  for (let j = 0; j < n; j++) {
    const xj = alpha * load<f64>(x + j * step);
    for (let i = j < grouped ? paired : 0; i < m; i++)
      addTo(y + 8 * i, xj * load<f64>(a + 8 * i + j * lda));
  }
}

/** y ← y + α Aᵀ x, where A is m × n. */
export function addTransposedProduct(
  m: i32,
  n: i32,
  alpha: f64,
  a: usize,
  lda: i32,
  x: usize,
  y: usize,
): void {
  const paired = m & ~1;
  const grouped = n & ~3;
  for (let j = 0; j < grouped; j += 4) {
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    for (let at = a + j * lda, from = x; from < x + 8 * paired; at += 16, from += 16) {
      const xi = v128.load(from);
      sum0 = multiplyAdd(v128.load(at), xi, sum0);
      sum1 = multiplyAdd(v128.load(at + lda), xi, sum1);
      sum2 = multiplyAdd(v128.load(at + 2 * lda), xi, sum2);
      sum3 = multiplyAdd(v128.load(at + 3 * lda), xi, sum3);
    }
    addTo(y + 8 * j, alpha * total(sum0));
    addTo(y + 8 * j + 8, alpha * total(sum1));
    addTo(y + 8 * j + 16, alpha * total(sum2));
    addTo(y + 8 * j + 24, alpha * total(sum3));
  }
  for (let j = 0; j < n; j++) {
    let sum: f64 = 0;
    for (let i = j < grouped ? paired : 0; i < m; i++)
      sum += load<f64>(a + 8 * i + j * lda) * load<f64>(x + 8 * i);
    addTo(y + 8 * j, alpha * sum);
  }
}

/** The share of y = A x that is due to the rows before `end` of column j of the lower triangle. */
function addColumnHead(j: i32, end: i32, column: usize, x: usize, y: usize): void {
  const xj = load<f64>(x + 8 * j);
  let sum = xj * load<f64>(column + 8 * j);
  for (let i = j + 1; i < end; i++) {
    const entry = load<f64>(column + 8 * i);
    sum += entry * load<f64>(x + 8 * i);
    addTo(y + 8 * i, entry * xj);
  }
  addTo(y + 8 * j, sum);
}

/** The share of y = A x that is due to rows `first` to n of the four columns from j. */
function addColumnTails(j: i32, first: i32, n: i32, a: usize, lda: i32, x: usize, y: usize): void {
  const x0 = v128.load64_splat(x + 8 * j);
  const x1 = v128.load64_splat(x + 8 * j, 8);
  const x2 = v128.load64_splat(x + 8 * j, 16);
  const x3 = v128.load64_splat(x + 8 * j, 24);
  let sum0 = f64x2.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  const column = a + j * lda;
  for (let i = 8 * first; i < 8 * n; i += 16) {
    const xi = v128.load(x + i);
    const a0 = v128.load(column + i);
    const a1 = v128.load(column + lda + i);
    const a2 = v128.load(column + 2 * lda + i);
    const a3 = v128.load(column + 3 * lda + i);
    sum0 = multiplyAdd(a0, xi, sum0);
    sum1 = multiplyAdd(a1, xi, sum1);
    sum2 = multiplyAdd(a2, xi, sum2);
    sum3 = multiplyAdd(a3, xi, sum3);
    const partial = multiplyAdd(a1, x1, multiplyAdd(a0, x0, v128.load(y + i)));
    v128.store(y + i, multiplyAdd(a3, x3, multiplyAdd(a2, x2, partial)));
  }
  addTo(y + 8 * j, total(sum0));
  addTo(y + 8 * j + 8, total(sum1));
  addTo(y + 8 * j + 16, total(sum2));
  addTo(y + 8 * j + 24, total(sum3));
}

/** y ← the share of A x that is due to the columns `from` to `to` of the lower triangle of A. */
export function symmetricShare(
  n: i32,
  from: i32,
  to: i32,
  a: usize,
  lda: i32,
  x: usize,
  y: usize,
): void {
  for (let i = 0; i < n; i++) store<f64>(y + 8 * i, 0);
  let j = from;
  for (; j + 4 <= to; j += 4) {
    const tail = j + 4 + ((n - j) & 1);
    for (let column = j; column < j + 4; column++)
      addColumnHead(column, tail, a + column * lda, x, y);
    addColumnTails(j, tail, n, a, lda, x, y);
  }
  for (; j < to; j++) addColumnHead(j, n, a + j * lda, x, y);
}

/** x ← L⁻¹ x. */
export function solveForward(n: i32, l: usize, ldl: i32, x: usize): void {
  for (let first = 0; first < n; first += 4) {
    const end = min(first + 4, n);
    for (let j = first; j < end; j++) {
      const xj = load<f64>(x + 8 * j) / load<f64>(l + j * (8 + ldl));
      store<f64>(x + 8 * j, xj);
      for (let i = j + 1; i < end; i++) addTo(x + 8 * i, -xj * load<f64>(l + 8 * i + j * ldl));
    }
    addProduct(
      n - end,
      end - first,
      -1,
      l + 8 * end + first * ldl,
      ldl,
      x + 8 * first,
      8,
      x + 8 * end,
    );
  }
}

/** x ← L⁻ᵀ x. */
export function solveBackward(n: i32, l: usize, ldl: i32, x: usize): void {
  for (let first = (n - 1) & ~3; first >= 0; first -= 4) {
    const end = min(first + 4, n);
    addTransposedProduct(
      n - end,
      end - first,
      -1,
      l + 8 * end + first * ldl,
      ldl,
      x + 8 * end,
      x + 8 * first,
    );
    for (let j = end - 1; j >= first; j--) {
      let xj = load<f64>(x + 8 * j);
      for (let i = j + 1; i < end; i++) xj -= load<f64>(x + 8 * i) * load<f64>(l + 8 * i + j * ldl);
      store<f64>(x + 8 * j, xj / load<f64>(l + j * (8 + ldl)));
    }
  }
}
