// Changes the number of columns of V (Journée, Bach, Absil and Sepulchre, 2010).
import type { DenseMatrix, Kernels } from "@loewner/linalg";
import type { Lagrangian } from "./lagrangian.ts";
import { SlackTest } from "./slack-test.ts";
import { padded } from "./structure.ts";

// The size of a principal column is its squared norm, as a share of the largest.
const DEAD = 1e-7;
/** With a column this small, more columns would not help. */
const SPARE = 1e-4;
/** A column up to this size, and up to this multiple of the relative gradient, is taken to be dying. */
const DYING = { size: 3e-3, perGradient: 30 };

/** Spare columns show only once the relative gradient is this small. */
const SETTLED = 1e-3;
/** Eigenvalues of S down to this multiple of the gradient's estimate may be its doing. */
const EXPLAINED = 3;
const HALVINGS = 20;

/** The right singular vectors of V, in columns, and its squared singular values, both descending. */
export interface Axes {
  readonly vectors: Float64Array;
  readonly squares: Float64Array;
}

const countAbove = ({ squares }: Axes, size: number): number =>
  squares.filter((square) => square > size * squares[0]).length;

export class RankControl {
  readonly #f: Lagrangian;
  readonly #kernels: Kernels;
  #test: SlackTest | undefined;
  #hasGrown = false;

  constructor(f: Lagrangian, kernels: Kernels) {
    this.#f = f;
    this.#kernels = kernels;
  }

  axes(): Axes {
    const { space, manifold } = this.#f;
    const r = space.rank;
    const [vectors, negated] = [new Float64Array(r * r), new Float64Array(r)];
    const v = space.view(manifold.point);
    this.#kernels.syrk(false, r, space.model.order, -1, v, r, 0, vectors, r);
    this.#kernels.symmetricEigen(r, vectors, r, negated, true);
    return { vectors, squares: negated.map((square) => Math.max(0, -square)) };
  }

  /** Drops dying columns, but for one. Once columns had to be added, only dead ones go. */
  prune(axes = this.axes()): void {
    const f = this.#f;
    const dying = Math.min(DYING.size, (DYING.perGradient * f.unrest) / f.curvature);
    const rank = padded(countAbove(axes, this.#hasGrown ? DEAD : Math.max(DEAD, dying)) + 1);
    if (rank >= f.space.rank) return;
    const before = f.space.view(f.manifold.point).slice();
    if (!f.moveTo(this.#leadingColumns(axes, rank, rank))) f.moveTo(before);
  }

  /** Near a stationary point, whose slack at x is shifted by `shift`: adds columns, or drops some. */
  adapt(x: Float64Array, shift: number): void {
    const { unrest, curvature, space } = this.#f;
    const axes = this.axes();
    const isCramped = unrest < SETTLED * curvature && countAbove(axes, SPARE) === space.rank;
    let directions: DenseMatrix | undefined;
    // New multipliers can revive dead columns, and a stationary point that did not pass is a saddle.
    if (isCramped || space.model.further.length > 0 || unrest <= shift) {
      this.#test ??= new SlackTest(space.model, this.#kernels);
      const margin = Math.max(shift, EXPLAINED * unrest);
      directions = this.#test.negativeDirections(x, margin, Math.max(4, space.rank >> 1));
    }
    if (directions) this.#enlarge(axes, directions);
    else this.prune(axes);
  }

  /** Adds columns along directions of negative curvature, of the length that lowers the value most. */
  #enlarge(axes: Axes, directions: DenseMatrix): void {
    const f = this.#f;
    const { largestRank, model } = f.space;
    const kept = Math.min(countAbove(axes, DEAD), largestRank - 1);
    const added = Math.min(directions.columns, largestRank - kept);
    const rank = padded(kept + added);
    const before = f.space.view(f.manifold.point).slice();
    const rows = this.#leadingColumns(axes, kept, rank);
    for (const i of model.idleRows) {
      for (let k = 0; k < added; k++) directions.values[model.place[i] + k * model.order] = 0;
    }
    const valueAt = (length: number): number => {
      for (let k = 0; k < added; k++) {
        for (let i = 0; i < model.order; i++) {
          rows[i * rank + kept + k] = length * directions.values[i + k * model.order];
        }
      }
      return f.moveTo(rows) ? f.value : Number.POSITIVE_INFINITY;
    };
    let length = Math.sqrt(axes.squares[0]) / 2;
    for (let k = 0, least = valueAt(length); k < HALVINGS; k++, length /= 2) {
      const next = valueAt(length / 2);
      if (next > least) break;
      least = next;
    }
    if (!Number.isFinite(valueAt(length))) f.moveTo(before);
    this.#hasGrown = true;
  }

  /** The first `kept` principal columns of V, in the rows of a matrix with `rank` columns. */
  #leadingColumns({ vectors }: Axes, kept: number, rank: number): Float64Array {
    const { space, manifold } = this.#f;
    const [n, r, v] = [space.model.order, space.rank, space.view(manifold.point)];
    const rows = new Float64Array(n * rank);
    this.#kernels.gemm(true, false, kept, n, r, 1, vectors, r, v, r, 0, rows, rank);
    return rows;
  }
}
