// Changes the number of columns of V (Journée, Bach, Absil and Sepulchre, 2010).
import type { DenseMatrix, Kernels } from "@loewner/linalg";
import type { Lagrangian } from "./lagrangian.ts";
import { padded } from "./structure.ts";

/** Columns that hold less than this share of the largest one's squared norm have died out. */
const DEAD = 1e-7;
/** With a column below this share, more columns would not help. */
const SPARE = 1e-4;
const HALVINGS = 20;

/** The singular vectors of V, in columns, and its squared singular values, both descending. */
export interface Axes {
  readonly vectors: Float64Array;
  readonly squares: Float64Array;
}

export function principalAxes({ space, manifold }: Lagrangian, kernels: Kernels): Axes {
  const { rank: r, model } = space;
  const [vectors, negated] = [new Float64Array(r * r), new Float64Array(r)];
  kernels.syrk(false, r, model.order, -1, space.view(manifold.point), r, 0, vectors, r);
  kernels.symmetricEigen(r, vectors, r, negated, true);
  return { vectors, squares: negated.map((square) => Math.max(0, -square)) };
}

const countAbove = ({ squares }: Axes, share: number): number =>
  squares.filter((square) => square > share * squares[0]).length;

export const hasSpareColumn = (axes: Axes): boolean =>
  countAbove(axes, SPARE) < axes.squares.length;

/** The first `kept` principal columns of V, in the rows of a matrix with `rank` columns. */
function leadingColumns(f: Lagrangian, axes: Axes, kept: number, rank: number, kernels: Kernels) {
  const { rank: r, model } = f.space;
  const rows = new Float64Array(model.order * rank);
  const v = f.space.view(f.manifold.point);
  kernels.gemm(true, false, kept, model.order, r, 1, axes.vectors, r, v, r, 0, rows, rank);
  return rows;
}

/** Makes these rows the point. False if no point of the manifold was found near them. */
export function adopt(f: Lagrangian, rows: Float64Array): boolean {
  const { space, manifold } = f;
  space.rank = rows.length / space.model.order;
  space.view(manifold.point).set(rows);
  const isFound = manifold.retract();
  if (isFound) f.evaluate();
  return isFound;
}

/** Drops dead columns, but for one, which shows that the rank is enough. */
export function shrink(f: Lagrangian, axes: Axes, kernels: Kernels): void {
  const rank = padded(countAbove(axes, DEAD) + 1);
  if (rank >= f.space.rank) return;
  const before = f.space.view(f.manifold.point).slice();
  if (!adopt(f, leadingColumns(f, axes, rank, rank, kernels))) adopt(f, before);
}

/** Adds columns along directions of negative curvature, as long as lowers the value most. */
export function enlarge(f: Lagrangian, axes: Axes, directions: DenseMatrix, kernels: Kernels) {
  const { largestRank, model } = f.space;
  const kept = Math.min(countAbove(axes, DEAD), largestRank - 1);
  const added = Math.min(directions.columns, largestRank - kept);
  const rank = padded(kept + added);
  const rows = leadingColumns(f, axes, kept, rank, kernels);
  const valueAt = (length: number): number => {
    for (let k = 0; k < added; k++) {
      for (let i = 0; i < model.order; i++) {
        rows[i * rank + kept + k] = length * directions.values[i + k * model.order];
      }
    }
    return adopt(f, rows) ? f.value : Number.POSITIVE_INFINITY;
  };
  let length = Math.sqrt(axes.squares[0]) / 2;
  for (let k = 0, least = valueAt(length); k < HALVINGS; k++, length /= 2) {
    const next = valueAt(length / 2);
    if (next > least) break;
    least = next;
  }
  valueAt(length);
}
