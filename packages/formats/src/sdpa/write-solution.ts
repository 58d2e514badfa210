// Writes CSDP's solution format, which solution.ts describes.
import { defaultKernels, type Kernels } from "@loewner/linalg";
import type { ConicProblem, ConicResult, MatrixPiece } from "@loewner/problem";
import { canonicalProblem, keyStarts, SparseSlack } from "@loewner/problem/toolkit";
import { TextBuffer } from "../text-buffer.ts";
import type { CsdpSolution } from "./solution.ts";

type Written = CsdpSolution & Pick<ConicResult, "compactDual">;

const LONGEST_LINE = 64;
const PIECE_BYTES = 1 << 16;

/** Matrices below this order get the shortest exact digits, which are slower to find. */
const LARGE_ORDER = 64;

/** The rows of R Rᵀ that are formed at a time. */
const PANEL = 64;

/** The entries of a row from the diagonal on: `values[k]` lies in column `columns[k]`, or row + k. */
interface Row {
  readonly row: number;
  readonly values: Float64Array;
  readonly columns?: Int32Array;
}

function rowLines(buffer: TextBuffer, head: string, { row, values, columns }: Row, order: number) {
  const prefix = `${head} ${row + 1} `;
  const first = buffer.length;
  for (let k = 0; k < values.length; k++) {
    const value = values[k];
    if (value === 0) continue;
    const column = (columns ? columns[k] : row + k) + 1;
    if (buffer.length === first) buffer.text(prefix);
    else buffer.repeat(first, prefix.length);
    if (order < LARGE_ORDER) buffer.text(`${column} ${value}`);
    else {
      buffer.integer(column);
      buffer.character(32);
      buffer.number(value);
    }
    buffer.character(10);
  }
}

/** The rows of a full matrix, or the entries of a vector. */
function* fullRows(size: number, values: Float64Array, rows?: Int32Array): Generator<Row> {
  const isVector = values.length === size;
  for (let i = 0; i < size; i++) {
    const part = isVector
      ? values.subarray(i, i + 1)
      : values.subarray(i * size + i, (i + 1) * size);
    yield { row: rows ? rows[i] : i, values: part, columns: rows?.subarray(i) };
  }
}

function* pieceRows({ rows, values, rank }: MatrixPiece, kernels: Kernels): Generator<Row> {
  const n = rows.length;
  if (rank === undefined) return yield* fullRows(n, values, rows);
  const panel = new Float64Array(n * Math.min(n, PANEL));
  for (let first = 0; first < n && rank > 0; first += PANEL) {
    const [below, height, width] = [values.subarray(first), n - first, Math.min(PANEL, n - first)];
    kernels.gemm(false, true, height, width, rank, 1, below, n, below, n, 0, panel, height);
    for (let j = 0; j < width; j++) {
      const part = panel.subarray(j * height + j, (j + 1) * height);
      yield { row: rows[first + j], values: part, columns: rows.subarray(first + j) };
    }
  }
}

/** The rows of each block of Σ Fᵢ xᵢ − F₀. */
function impliedSlack(problem: ConicProblem, x: Float64Array): Iterable<Row>[] {
  const { blocks, entries } = canonicalProblem(problem);
  const start = keyStarts(entries.block, blocks.length);
  return blocks.map(function* ({ size }, b) {
    const s = new SparseSlack(size, entries, start[b], start[b + 1]).at(x);
    for (let row = 0; row < size; row++) {
      const [from, to] = [s.columnStart[row], s.columnStart[row + 1]];
      yield { row, values: s.values.subarray(from, to), columns: s.rowIndex.subarray(from, to) };
    }
  });
}

/** Whether Y is given by low-rank factors, with zeros between them. */
function isFactored(dual: NonNullable<Written["compactDual"]>): boolean {
  const matrices = dual.flatMap((y) => ("pieces" in y ? [y.pieces] : []));
  const isDisjoint = (pieces: readonly MatrixPiece[]): boolean => {
    const rows = pieces.flatMap((piece) => Array.from(piece.rows));
    return new Set(rows).size === rows.length;
  };
  return matrices.flat().some(({ rank }) => rank !== undefined) && matrices.every(isDisjoint);
}

/** The rows of each block of S and of Y. With a factored Y, neither matrix is ever formed. */
function matrixRows(problem: ConicProblem, point: Written, kernels?: Kernels): Iterable<Row>[][] {
  const { x, slack, dual, compactDual } = point;
  const inFull = (values: ArrayLike<number>, b: number) =>
    fullRows(
      problem.blocks[b].size,
      values instanceof Float64Array ? values : Float64Array.from(values),
    );
  if (!compactDual || !isFactored(compactDual)) {
    return [slack?.map(inFull) ?? [], dual?.map(inFull) ?? []];
  }
  const factored = compactDual.map(function* (y, b) {
    if (!("pieces" in y)) return yield* inFull(y, b);
    for (const piece of y.pieces) yield* pieceRows(piece, kernels ?? defaultKernels());
  });
  return [impliedSlack(problem, x), factored];
}

/** A point in CSDP's format, as pieces of ASCII: the whole may exceed a string. */
export function* csdpSolutionPieces(
  problem: ConicProblem,
  point: Written,
  options: { readonly kernels?: Kernels } = {},
): Generator<Uint8Array> {
  yield new TextEncoder().encode(`${point.x.join(" ")}\n`);
  const orders = problem.blocks.map(({ cone, size }) => (cone === "semidefinite" ? size : 1));
  const longestRow = orders.reduce((most, order) => Math.max(most, order), 0);
  const buffer = new TextBuffer(PIECE_BYTES + LONGEST_LINE * longestRow);
  for (const [k, blocks] of matrixRows(problem, point, options.kernels).entries()) {
    for (const [b, rows] of blocks.entries()) {
      for (const row of rows) {
        rowLines(buffer, `${k + 1} ${b + 1}`, row, orders[b]);
        if (buffer.length >= PIECE_BYTES) yield buffer.take();
      }
    }
  }
  yield buffer.take();
}

/** Writes a point of `problem` in CSDP's format, with every number exact. */
export function writeCsdpSolution(problem: ConicProblem, point: Written): string {
  const decoder = new TextDecoder();
  return Array.from(csdpSolutionPieces(problem, point), (piece) => decoder.decode(piece)).join("");
}
