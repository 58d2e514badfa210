/*
 * Solves the reduced matrix with its border. The few dense rows are eliminated around the inverse of
 * the sparse part (the formula of Sherman, Morrison and Woodbury). Where that inverse is only
 * approximate, the same elimination preconditions conjugate gradients.
 */
import type { Kernels } from "@loewner/linalg";
import { axpy, dot } from "@loewner/linalg/vectors";
import { krylovWorkspace } from "@loewner/pcg";
import type { Border } from "./border.ts";
import type { Inverse } from "./inverse.ts";
import { solveToEnergy } from "./krylov.ts";
import { dotAt } from "./strain-operator.ts";

export class BorderedSolver {
  krylovIterations = 0;
  private readonly inverse: Inverse;
  private readonly border: Border;
  private readonly kernels: Kernels;
  private readonly order: number;
  /** A⁻¹ C, and the Cholesky factor of H − Cᵀ A⁻¹ C. */
  private readonly solvedColumns: Float64Array;
  private readonly schur: Float64Array;
  private readonly product: Float64Array;
  private readonly workspace = krylovWorkspace();

  constructor(inverse: Inverse, border: Border, order: number, kernels: Kernels) {
    this.inverse = inverse;
    this.border = border;
    this.kernels = kernels;
    this.order = order;
    this.solvedColumns = new Float64Array(border.columns.length);
    this.schur = new Float64Array(border.corner.length);
    this.product = new Float64Array(order);
  }

  update(): boolean {
    const { order: n, solvedColumns, schur, inverse } = this;
    const { count, columns, corner } = this.border;
    if (!inverse.update()) return false;
    for (let j = 0; j < count; j++) {
      const [from, to] = [j * n, (j + 1) * n];
      inverse.apply(columns.subarray(from, to), solvedColumns.subarray(from, to));
      for (let k = j; k < count; k++) {
        schur[k + j * count] =
          corner[k + j * count] - dotAt(n, columns, k * n, solvedColumns, from);
      }
    }
    return count === 0 || this.factorSchur();
  }

  /**
   * Rounding, or an inverse that overestimates A⁻¹, can leave the Schur complement indefinite. Its
   * diagonal is then raised by the least share of H's that mends it.
   */
  private factorSchur(): boolean {
    const { schur, kernels } = this;
    const { count, corner } = this.border;
    const complement = schur.slice();
    for (let share = Number.EPSILON; !kernels.cholesky(count, schur, count); share *= 10) {
      if (share > 100) return false;
      schur.set(complement);
      for (let k = 0; k < schur.length; k += count + 1) schur[k] += share * Math.abs(corner[k]);
    }
    return true;
  }

  /**
   * y ← the solution for the right-hand side b. An iterative solver leaves an error of about the
   * `allowed` energy, and if `warm` it sets out from y.
   */
  solve(b: Float64Array, y: Float64Array, allowed: (first: number) => number, warm: boolean): void {
    if (this.inverse.exact) {
      this.apply(b, y);
      return;
    }
    const options = { start: warm ? y : undefined, out: y, workspace: this.workspace };
    this.krylovIterations += solveToEnergy(this, b, allowed, options).iterations;
    this.keepVolume(b, y);
  }

  /** Corrects an inexact solution so that the volume changes exactly as the step intends. */
  private keepVolume(b: Float64Array, y: Float64Array): void {
    const direction = this.border.priceDirection();
    if (!direction) return;
    const image = new Float64Array(y.length);
    this.multiply(direction, image);
    axpy((dot(direction, b) - dot(image, y)) / dot(image, direction), direction, y);
  }

  multiply(y: Float64Array, out: Float64Array): void {
    const { order: n, product } = this;
    this.border.multiply(y, out);
    this.inverse.multiply(y.subarray(0, n), product);
    for (let k = 0; k < n; k++) out[k] += product[k];
  }

  /** y ← the solution, with the inverse of A as it is. */
  apply(b: Float64Array, y: Float64Array): void {
    const { order: n, solvedColumns, schur, kernels } = this;
    const { count } = this.border;
    this.inverse.apply(b.subarray(0, n), y.subarray(0, n));
    if (count === 0) return;
    const lambda = y.subarray(n);
    for (let j = 0; j < count; j++) lambda[j] = b[n + j] - dotAt(n, solvedColumns, j * n, b, 0);
    kernels.trsm("left", false, count, 1, schur, count, lambda, count);
    kernels.trsm("left", true, count, 1, schur, count, lambda, count);
    for (let j = 0; j < count; j++) {
      const value = lambda[j];
      for (let k = 0; k < n; k++) y[k] -= value * solvedColumns[j * n + k];
    }
  }
}
