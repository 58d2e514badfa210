import type { Kernels } from "@loewner/linalg";
import { axpy, dot } from "@loewner/linalg/vectors";
import type { BlockMap } from "./block-map.ts";
import { BlockPattern } from "./block-pattern.ts";
import { addCongruenceDiagonal } from "./diagonal.ts";
import { LowRankSum, type OuterTerm } from "./low-rank-sum.ts";
import { splitOutliers } from "./outliers.ts";
import type { SchurComplement } from "./schur-complement.ts";

/** What a block needs in order to add its terms to a Schur complement, stored or not. */
export type SchurTerms = Pick<
  SchurComplement,
  "addCongruence" | "addDiagonal" | "addRankOne" | "addOperator"
>;

type Operator = (d: Float64Array, out: Float64Array) => void;

/** The low-rank part's factorisation may cost as much as this many products. */
const FACTOR_PRODUCTS = 30;

/**
 * A Schur complement that is never formed. It keeps its terms, by reference, and gives products and
 * a preconditioner. Call `clear`, then add each block's terms as to a `SchurComplement`.
 */
export class ImplicitSchur implements SchurTerms {
  readonly #map: BlockMap;
  readonly #kernels: Kernels;
  readonly #change: Float64Array;
  readonly #image: Float64Array;
  readonly #work: Float64Array;
  readonly #patterns: (BlockPattern | undefined)[] = [];
  #operators: Operator[][] = [];
  #additions: ((schur: SchurTerms) => void)[] = [];
  #congruences: { b: number; u: Float64Array; v: Float64Array; scale: number }[] = [];
  #diagonals: { b: number; weights: Float64Array }[] = [];

  constructor(map: BlockMap, kernels: Kernels) {
    this.#map = map;
    this.#kernels = kernels;
    this.#change = new Float64Array(map.length);
    this.#image = new Float64Array(map.length);
    const longest = map.views(this.#image).reduce((most, { length }) => Math.max(most, length), 0);
    this.#work = new Float64Array(longest);
    this.clear();
  }

  clear(): void {
    this.#operators = this.#map.blocks.map(() => []);
    this.#additions = [];
    this.#congruences = [];
    this.#diagonals = [];
  }

  addCongruence(b: number, u: Float64Array, v: Float64Array, scale = 1): void {
    this.#additions.push((schur) => schur.addCongruence(b, u, v, scale));
    this.#congruences.push({ b, u, v, scale });
    this.#operators[b].push((d, out) => {
      const pattern = this.#patterns[b] ?? new BlockPattern(this.#map, b, this.#kernels);
      this.#patterns[b] = pattern;
      const work = this.#work.subarray(0, d.length);
      pattern.multiply(u, d, work);
      pattern.symmetricProduct(work, v, out, true);
      if (scale !== 1) for (let p = 0; p < out.length; p++) out[p] *= scale;
    });
  }

  addDiagonal(b: number, weights: Float64Array): void {
    this.#additions.push((schur) => schur.addDiagonal(b, weights));
    this.#diagonals.push({ b, weights });
    this.#operators[b].push((d, out) => {
      for (let r = 0; r < d.length; r++) out[r] = weights[r] * d[r];
    });
  }

  /** After the cone's diagonal. */
  addRankOne(b: number, vector: Float64Array, scale: number): void {
    const w = vector.slice();
    this.#additions.push((schur) => schur.addRankOne(b, w, scale));
    this.#operators[b].push((d, out) => axpy(scale * dot(w, d), w, out));
  }

  addOperator(b: number, apply: Operator): void {
    this.#additions.push((schur) => schur.addOperator(b, apply));
    this.#operators[b].push(apply);
  }

  /** Adds the same terms to another Schur complement. */
  addTo(schur: SchurTerms): void {
    for (const add of this.#additions) add(schur);
  }

  /** out ← H x. */
  multiply(x: Float64Array, out: Float64Array): void {
    const { offsets } = this.#map;
    this.#map.apply(x, 0, this.#change);
    for (const [b, operators] of this.#operators.entries()) {
      const d = this.#change.subarray(offsets[b], offsets[b + 1]);
      const image = this.#image.subarray(offsets[b], offsets[b + 1]);
      for (const apply of operators) apply(d, image);
    }
    this.#map.adjoint(this.#image, out);
  }

  /**
   * The preconditioner of Habibi, Kočvara and Stingl (2023), for a dual solution of low rank. Near it,
   * U and V each have a few outlying eigenvalues. With U = U₀ + P Pᵀ and V = V₀ + R Rᵀ,
   *
   *     U ⊗ V = U₀ ⊗ V₀ + P Pᵀ ⊗ V + U₀ ⊗ R Rᵀ.
   *
   * The last two terms are kept whole. Of the first, and of the vector blocks, the diagonal is kept.
   */
  preconditioner(): LowRankSum {
    const [map, kernels] = [this.#map, this.#kernels];
    const { matrix, row, value } = map.problem.entries;
    const diagonal = new Float64Array(map.variables);
    for (const { b, weights } of this.#diagonals) {
      for (let e = map.entryStart[b]; e < map.entryStart[b + 1]; e++) {
        if (matrix[e] > 0) diagonal[matrix[e] - 1] += Math.abs(weights[row[e]]) * value[e] ** 2;
      }
    }
    const terms: OuterTerm[] = [];
    const most = this.#mostOutliers();
    for (const { b, u, v, scale } of this.#congruences) {
      const n = map.blocks[b].size;
      const [ofU, ofV] = [u, v].map((a) => splitOutliers(n, a, Math.min(most, n >> 2), kernels));
      addCongruenceDiagonal(map, b, [ofU.rest, ofV.rest], scale, diagonal, kernels);
      for (const vector of ofU.outliers) terms.push({ b, vector, scale, inverse: ofV.inverse });
      for (const vector of ofV.outliers) terms.push({ b, vector, scale, inverse: ofU.restInverse });
    }
    return new LowRankSum(map, diagonal, terms, kernels);
  }

  /** Each outlier of U or V adds its block's order to that of the low-rank part. */
  #mostOutliers(): number {
    const orders = this.#congruences.map(({ b }) => this.#map.blocks[b].size);
    const productFlops = orders.reduce((sum, n) => sum + 4 * n ** 3, 0);
    const order = Math.min(this.#map.variables / 2, Math.cbrt(3 * FACTOR_PRODUCTS * productFlops));
    return Math.floor(order / orders.reduce((sum, n) => sum + 2 * n, 0));
  }
}
