import { leftPanel, rightPanel, spareTile } from "./scratch";
import { multiplyTile, packSliver } from "./tile";

// A sliver of B stays in the first-level cache while a block of A streams from the second.
const BLOCK_ROWS = 96;
const BLOCK_COLUMNS = 512;
const BLOCK_DEPTH = 384;

/** An offset of the diagonal so large that every entry counts as below it. */
export const WHOLE = 1 << 30;

/** As `multiplyTile`, for the entries (i, j) with i < rows, j < columns and i + diagonal ≥ j. */
export function multiplyPartOfTile(
  rows: i32,
  columns: i32,
  diagonal: i32,
  depth: i32,
  alpha: f64,
  a: usize,
  b: usize,
  beta: f64,
  c: usize,
  ldc: i32,
): void {
  if (rows >= 4 && columns >= 4 && diagonal >= 3) {
    multiplyTile(depth, alpha, a, b, beta, c, ldc);
    return;
  }
  multiplyTile(depth, alpha, a, b, 0, spareTile, 32);
  for (let j = 0; j < min(columns, 4); j++, c += ldc) {
    for (let i = max(0, j - diagonal); i < min(rows, 4); i++) {
      const term = load<f64>(spareTile + 8 * i + 32 * j);
      store<f64>(c + 8 * i, beta === 0 ? term : term + beta * load<f64>(c + 8 * i));
    }
  }
}

function packPanel(panel: usize, rows: i32, depth: i32, from: usize, along: i32, inner: i32): void {
  for (let i = 0; i < rows; i += 4) {
    packSliver(panel + i * depth * 8, rows - i, depth, from + i * along, along, inner);
  }
}

function multiplyPanels(
  m: i32,
  n: i32,
  diagonal: i32,
  depth: i32,
  alpha: f64,
  beta: f64,
  c: usize,
  ldc: i32,
): void {
  for (let j = 0; j < n; j += 4) {
    const b = rightPanel + j * depth * 8;
    for (let i = max(0, j - diagonal); i < m; i += 4) {
      const a = leftPanel + i * depth * 8;
      multiplyPartOfTile(
        m - i,
        n - j,
        diagonal + i - j,
        depth,
        alpha,
        a,
        b,
        beta,
        c + 8 * i + j * ldc,
        ldc,
      );
    }
  }
}

/**
 * C ← α A Bᵀ + β C on one thread, where A is m × k and B is n × k, with any strides. `diagonal` is
 * 0 for the lower triangle of C alone, else `WHOLE`.
 */
export function multiply(
  diagonal: i32,
  m: i32,
  n: i32,
  k: i32,
  alpha: f64,
  a: usize,
  aAlong: i32,
  aInner: i32,
  b: usize,
  bAlong: i32,
  bInner: i32,
  beta: f64,
  c: usize,
  ldc: i32,
): void {
  const passes = (k + BLOCK_DEPTH - 1) / BLOCK_DEPTH;
  const step = (k + passes - 1) / passes;
  for (let j = 0; j < n; j += BLOCK_COLUMNS) {
    const columns = min(BLOCK_COLUMNS, n - j);
    for (let p = 0; p < k; p += step) {
      const depth = min(step, k - p);
      packPanel(rightPanel, columns, depth, b + j * bAlong + p * bInner, bAlong, bInner);
      for (let i = max(0, j - diagonal); i < m; i += BLOCK_ROWS) {
        const rows = min(BLOCK_ROWS, m - i);
        packPanel(leftPanel, rows, depth, a + i * aAlong + p * aInner, aAlong, aInner);
        multiplyPanels(
          rows,
          columns,
          diagonal + i - j,
          depth,
          alpha,
          p === 0 ? beta : 1,
          c + 8 * i + j * ldc,
          ldc,
        );
      }
    }
  }
}
