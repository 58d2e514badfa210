// A multigrid cycle with Galerkin coarse matrices. All patterns are found once.
import {
  checkSamePattern,
  InputError,
  type Kernels,
  type LinearOperator,
  type SparseMatrix,
  type SymmetricMatrix,
} from "@loewner/linalg";
import { checkCount } from "../iteration.ts";
import { checkOrder } from "../lower-triangle.ts";
import type { MatrixPreconditioner } from "../types.ts";
import { CoarsestSolver } from "./coarsest.ts";
import type { FinestMatrix } from "./finest.ts";
import { GalerkinProduct } from "./galerkin.ts";
import type { LevelMatrix } from "./level-matrix.ts";
import { type Prolongation, prolong, restrict } from "./prolongation.ts";

/** A preconditioner that applies one V-cycle. */
export interface Multigrid extends MatrixPreconditioner {
  /** The product with the matrix of the latest `update`, faster than with the matrix itself. */
  readonly operator: LinearOperator;
  /** The order of each level, the finest first. Fixed unknowns count. */
  readonly orders: readonly number[];
}

export interface MultigridOptions {
  /** A level of at most this order is solved directly. Default: 1/25 of the finest, or 500. */
  readonly coarsestOrder?: number;
  readonly kernels?: Kernels;
}

export const MULTIGRID_OPTIONS = ["coarsestOrder", "kernels"];

export interface Coarsening {
  readonly prolongation: Prolongation;
  /** Recomputes P once the fine matrix has new values, and its diagonal is inverted. */
  update?(): void;
}

/** Called for one level after another; it gives nothing when it can coarsen no further. */
export type Coarsener = (a: LevelMatrix) => Coarsening | undefined;

class Level {
  readonly a: LevelMatrix;
  readonly coarsening: Coarsening;
  readonly product: GalerkinProduct;
  readonly coarseB: Float64Array;

  constructor(a: LevelMatrix, coarsening: Coarsening) {
    this.a = a;
    this.coarsening = coarsening;
    this.product = new GalerkinProduct(a, coarsening.prolongation);
    this.coarseB = new Float64Array(orderOf(this.product.coarse));
  }

  update(): boolean {
    if (!this.a.invertDiagonal()) return false;
    this.coarsening.update?.();
    this.product.update();
    return true;
  }
}

function orderOf(a: LevelMatrix): number {
  return a.x.length;
}

export function multigrid(
  matrix: SparseMatrix,
  finest: FinestMatrix,
  coarsen: Coarsener,
  options: MultigridOptions,
): Multigrid {
  const order = matrix.rows;
  const { coarsestOrder = Math.max(500, Math.floor(order / 25)) } = options;
  checkCount("coarsestOrder", coarsestOrder);
  const levels: Level[] = [];
  let last = finest.tiles;
  while (orderOf(last) > coarsestOrder) {
    const coarsening = coarsen(last);
    if (!coarsening) break;
    levels.push(new Level(last, coarsening));
    last = levels[levels.length - 1].product.coarse;
  }
  const coarsest = new CoarsestSolver(last, options.kernels);

  /** A V-cycle from zero. It gives the level's own vector x. */
  function cycle(depth: number, b: Float64Array): Float64Array {
    if (depth === levels.length) {
      last.x.set(b);
      coarsest.system.solve(last.x);
      return last.x;
    }
    const { a, coarsening, coarseB } = levels[depth];
    a.descend(b);
    restrict(coarsening.prolongation, a.r, coarseB);
    prolong(coarsening.prolongation, cycle(depth + 1, coarseB), a.x);
    a.ascend(b);
    return a.x;
  }

  let usable = false;
  const update = (next: SymmetricMatrix) => {
    checkSamePattern(matrix, next);
    finest.load(next.values);
    usable = levels.every((level) => level.update()) && coarsest.update();
    return usable;
  };
  const unusable = () => new InputError("multigrid needs a finite, positive definite matrix");
  if (!update(matrix)) throw unusable();

  const input = new Float64Array(orderOf(finest.tiles));
  const multiply = (x: Float64Array, y: Float64Array) => {
    checkOrder(x, order);
    finest.toSlots(x, finest.tiles.x.fill(0));
    finest.tiles.multiplyNegated();
    finest.fromSlots(finest.tiles.r, -1, y);
  };
  return {
    orders: [...levels.map(({ a }) => orderOf(a)), orderOf(last)],
    operator: { rows: order, columns: order, apply: multiply },
    update,
    apply(r, z) {
      if (!usable) throw unusable();
      checkOrder(r, order);
      finest.toSlots(r, input);
      finest.fromSlots(cycle(0, input), 1, z);
    },
  };
}
