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
import { type Prolongation, prolong, restrict } from "./prolongation.ts";
import { subtractProduct } from "./rows.ts";
import { Smoother } from "./smoother.ts";
import type { TileMatrix } from "./tiles.ts";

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
  /** Recomputes P for new values of the fine matrix, given the inverses of its diagonal tiles. */
  update?(inverseDiagonal: Float64Array): void;
}

/** Called for one level after another; it gives nothing when it can coarsen no further. */
export type Coarsener = (a: TileMatrix) => Coarsening | undefined;

class Level {
  readonly a: TileMatrix;
  readonly coarsening: Coarsening;
  readonly product: GalerkinProduct;
  readonly smoother: Smoother;
  readonly residual: Float64Array;
  readonly coarseB: Float64Array;
  readonly coarseX: Float64Array;

  constructor(a: TileMatrix, coarsening: Coarsening) {
    this.a = a;
    this.coarsening = coarsening;
    this.product = new GalerkinProduct(a, coarsening.prolongation);
    this.smoother = new Smoother(a);
    this.residual = new Float64Array(orderOf(a));
    this.coarseB = new Float64Array(orderOf(this.product.coarse));
    this.coarseX = new Float64Array(this.coarseB.length);
  }

  update(): boolean {
    if (!this.smoother.update()) return false;
    this.coarsening.update?.(this.smoother.inverse);
    this.product.update();
    return true;
  }
}

function orderOf(a: TileMatrix): number {
  return a.size * a.tile;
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

  function cycle(depth: number, b: Float64Array, x: Float64Array): void {
    if (depth === levels.length) {
      x.set(b);
      coarsest.system.solve(x);
      return;
    }
    const { smoother, coarsening, residual, coarseB, coarseX } = levels[depth];
    smoother.descend(b, x, residual);
    restrict(coarsening.prolongation, residual, coarseB);
    cycle(depth + 1, coarseB, coarseX);
    prolong(coarsening.prolongation, coarseX, x);
    smoother.ascend(b, x, residual);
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
  const output = new Float64Array(input.length);
  const multiply = (x: Float64Array, y: Float64Array) => {
    checkOrder(x, order);
    finest.toSlots(x, input);
    subtractProduct(finest.tiles, input, output.fill(0));
    finest.fromSlots(output, -1, y);
  };
  return {
    orders: [...levels.map(({ a }) => orderOf(a)), orderOf(last)],
    operator: { rows: order, columns: order, apply: multiply },
    update,
    apply(r, z) {
      if (!usable) throw unusable();
      checkOrder(r, order);
      finest.toSlots(r, input);
      cycle(0, input, output);
      finest.fromSlots(output, 1, z);
    },
  };
}
