import type { Kernels } from "@loewner/linalg";
import { type BlockMap, mirrorLower } from "@loewner/schur";
import type { Projection } from "./projection.ts";

/** The positions of the entries that any matrix has in block b, each followed by its mirror image. */
function touchedPlaces({ problem, entryStart, blocks }: BlockMap, b: number): Int32Array {
  const { row, column } = problem.entries;
  const n = blocks[b].size;
  const touched = new Uint8Array(n * n);
  for (let e = entryStart[b]; e < entryStart[b + 1]; e++) touched[row[e] + column[e] * n] = 1;
  const places: number[] = [];
  for (let p = touched.indexOf(1); p >= 0; p = touched.indexOf(1, p + 1)) {
    places.push(p, Math.floor(p / n) + (p % n) * n);
  }
  return Int32Array.from(places);
}

/**
 * For M = Q Λ Qᵀ, Π(M) keeps the positive eigenvalues, and Π′ D = Q (Ω ∘ Qᵀ D Q) Qᵀ. Ω is 1 between
 * positive eigenvalues, 0 between the others, and λᵢ / (λᵢ − λⱼ) across. So a product needs only the
 * columns of Qᵀ D Q on one side, and costs 8 r n² operations for the r eigenvalues of the smaller side.
 */
export class SemidefiniteProjection implements Projection {
  readonly #n: number;
  readonly #kernels: Kernels;
  readonly #places: Int32Array;
  readonly #vectors: Float64Array;
  readonly #values: Float64Array;
  /** The columns of Ω, or of 1 − Ω, that belong to the smaller side; halved within that side. */
  readonly #weights: Float64Array;
  readonly #left: Float64Array;
  readonly #right: Float64Array;
  /** The smaller side: its first eigenvalue, their number, and whether they are the positive ones. */
  #side = { first: 0, rank: 0, isPositive: true };

  constructor(map: BlockMap, b: number, kernels: Kernels) {
    const n = map.blocks[b].size;
    this.#n = n;
    this.#kernels = kernels;
    this.#places = touchedPlaces(map, b);
    this.#vectors = new Float64Array(n * n);
    this.#values = new Float64Array(n);
    this.#weights = new Float64Array(n * (n >> 1));
    this.#left = new Float64Array(n * n);
    this.#right = new Float64Array(n * (n >> 1));
  }

  project(m: Float64Array, y: Float64Array): void {
    const [n, q, λ, factor] = [this.#n, this.#vectors, this.#values, this.#left];
    q.set(m);
    this.#kernels.symmetricEigen(n, q, n, λ, true);
    let first = 0;
    while (first < n && λ[first] <= 0) first++;
    const rank = n - first;
    for (let j = 0; j < rank; j++) {
      const [root, from] = [Math.sqrt(λ[first + j]), (first + j) * n];
      for (let i = 0; i < n; i++) factor[i + j * n] = root * q[from + i];
    }
    this.#kernels.gemm(false, true, n, n, rank, 1, factor, n, factor, n, 0, y, n);
    mirrorLower(n, y);
    const isPositive = rank <= first;
    this.#side = isPositive ? { first, rank, isPositive } : { first: 0, rank: first, isPositive };
    this.#weigh();
  }

  stretch(ratio: number): void {
    const λ = this.#values;
    for (let i = 0; i < λ.length && λ[i] < 0; i++) λ[i] *= ratio;
    this.#weigh();
  }

  multiply(d: Float64Array, out: Float64Array): void {
    const [n, kernels, q, left, right] = [
      this.#n,
      this.#kernels,
      this.#vectors,
      this.#left,
      this.#right,
    ];
    const [places, weights] = [this.#places, this.#weights];
    const { first, rank, isPositive } = this.#side;
    const side = q.subarray(first * n);
    kernels.gemm(false, false, n, rank, n, 1, d, n, side, n, 0, left, n);
    kernels.gemm(true, false, n, rank, n, 1, q, n, left, n, 0, right, n);
    for (let k = 0; k < n * rank; k++) right[k] *= weights[k];
    kernels.gemm(false, false, n, rank, n, 1, q, n, right, n, 0, left, n);
    kernels.gemm(false, true, n, n, rank, 1, left, n, side, n, 0, out, n);
    for (let k = 0; k < places.length; k += 2) {
      const sum = out[places[k]] + out[places[k + 1]];
      out[places[k]] = isPositive ? sum : d[places[k]] - sum;
    }
  }

  /** (Q ∘ Q) Ω (Q ∘ Q)ᵀ, which leaves out terms of either sign. */
  shares(out: Float64Array): void {
    const [n, kernels, q, squares, right] = [
      this.#n,
      this.#kernels,
      this.#vectors,
      this.#left,
      this.#right,
    ];
    const places = this.#places;
    const { first, rank, isPositive } = this.#side;
    for (let k = 0; k < n * n; k++) squares[k] = q[k] * q[k];
    kernels.gemm(false, false, n, rank, n, 1, squares, n, this.#weights, n, 0, right, n);
    kernels.gemm(false, true, n, n, rank, 1, right, n, squares.subarray(first * n), n, 0, out, n);
    for (let k = 0; k < places.length; k += 2) {
      const sum = out[places[k]] + out[places[k + 1]];
      out[places[k]] = isPositive ? sum : Math.max(0, 1 - sum);
    }
  }

  #weigh(): void {
    const [n, λ, weights] = [this.#n, this.#values, this.#weights];
    const { first, rank } = this.#side;
    for (let j = 0; j < rank; j++) {
      const own = λ[first + j];
      for (let i = 0; i < n; i++) weights[i + j * n] = own / (own - λ[i]);
      weights.fill(0.5, first + j * n, first + rank + j * n);
    }
  }
}
