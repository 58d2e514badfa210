// Thick-restart Lanczos (Wu and Simon, 2000). A Krylov space holds one vector of each eigenspace, so
// converged pairs are locked and the search begins again from a random vector, until it finds
// nothing better: that recovers every copy of a multiple eigenvalue.
import type { Kernels } from "../../kernels/kernels.ts";
import type { LinearOperator } from "../../matrix.ts";
import { axpy, dot, fillRandom, norm, scaleInto } from "../vectors.ts";

/** An operator that is self-adjoint in the inner product xᵀ C y, and whose best pairs are wanted. */
export interface Transformed {
  readonly operator: LinearOperator;
  readonly metric: LinearOperator;
  /** Greater is better. */
  merit(theta: number): number;
  /** Eigenvalues far below this size need only an absolute accuracy. */
  readonly scale: number;
}

export interface SearchSettings {
  readonly count: number;
  readonly tolerance: number;
  readonly maxIterations: number;
  readonly start: Float64Array | undefined;
  readonly kernels: Kernels;
}

interface RitzPair {
  readonly theta: number;
  readonly residual: number;
  /** Its coordinates in the basis. */
  readonly y: Float64Array;
}

/** A pair this well separated from the locked ones shows that none was missed. */
const SEPARATION = 1e-5;

export class EigenSearch {
  iterations = 0;
  /** The best first. */
  readonly locked: { theta: number; vector: Float64Array }[] = [];
  private readonly problem: Transformed;
  private readonly settings: SearchSettings;
  private readonly order: number;
  private readonly capacity: number;
  private readonly store: Float64Array;
  private readonly basis: Float64Array[];
  /** The operator in the basis, in the lower triangle. */
  private readonly projected: Float64Array;
  private readonly image: Float64Array;

  constructor(problem: Transformed, settings: SearchSettings) {
    const n = problem.operator.rows;
    this.problem = problem;
    this.settings = settings;
    this.order = n;
    this.capacity = Math.min(n, 2 * settings.count + 24);
    this.store = new Float64Array(n * (this.capacity + 1));
    const column = (_: unknown, j: number) => this.store.subarray(j * n, (j + 1) * n);
    this.basis = Array.from({ length: this.capacity + 1 }, column);
    this.projected = new Float64Array(this.capacity ** 2);
    this.image = new Float64Array(n);
  }

  /** False if the iterations ran out or a product was not finite. */
  run(): boolean {
    const { count, start } = this.settings;
    const { merit } = this.problem;
    for (let round = 1; this.locked.length < this.order; round++) {
      const bar = this.locked.length < count ? undefined : merit(this.locked[count - 1].theta);
      if (!this.begin(round, round === 1 ? start : undefined)) return false;
      const { pairs, converged } = this.iterate(Math.max(1, count - this.locked.length), bar);
      const better = pairs.filter((pair) => bar === undefined || this.beats(pair, bar));
      const vectors = this.combine(better);
      this.locked.push(...better.map(({ theta }, k) => ({ theta, vector: vectors[k] })));
      this.locked.sort((p, q) => merit(q.theta) - merit(p.theta));
      if (!converged) return false;
      if (better.length === 0 || count === 1) break;
    }
    return true;
  }

  private accuracy(theta: number): number {
    return this.settings.tolerance * Math.max(Math.abs(theta), 1e-5 * this.problem.scale);
  }

  private beats({ theta }: RitzPair, bar: number): boolean {
    return this.problem.merit(theta) > bar + this.accuracy(theta);
  }

  private begin(seed: number, start: Float64Array | undefined): boolean {
    const [v] = this.basis;
    fillRandom(v, seed);
    if (start !== undefined) {
      // A little of everything stays, in case the start is orthogonal to a wanted vector.
      scaleInto(1e-3 / norm(v), v, v);
      for (let at = 0; at < start.length; at += this.order) {
        const guess = start.subarray(at, at + this.order);
        axpy(1 / (norm(guess) || 1), guess, v);
      }
    }
    const length = this.orthogonalise(0);
    scaleInto(1 / length, v, v);
    this.projected.fill(0);
    return length > 0 && Number.isFinite(length);
  }

  /** Makes basis vector k orthogonal to the earlier and the locked ones, and gives its length. */
  private orthogonalise(k: number): number {
    const { basis, image, projected, capacity } = this;
    const w = basis[k];
    for (let pass = 0, before = 0; ; pass++) {
      this.problem.metric.apply(w, image);
      const length = Math.sqrt(Math.abs(dot(w, image)));
      if (pass >= 2 && !(length < 0.5 * before)) return length;
      if (pass === 4) return 0;
      before = length;
      for (const { vector } of this.locked) axpy(-dot(vector, image), vector, w);
      for (let j = 0; j < k; j++) {
        const coefficient = dot(basis[j], image);
        axpy(-coefficient, basis[j], w);
        projected[k - 1 + j * capacity] += coefficient;
      }
    }
  }

  private iterate(wanted: number, bar: number | undefined) {
    const { basis, capacity } = this;
    const settled = (pair: RitzPair) =>
      pair.residual <= this.accuracy(pair.theta) ||
      (bar !== undefined && pair.residual <= SEPARATION * (bar - this.problem.merit(pair.theta)));
    for (let k = 1; ; k++) {
      this.problem.operator.apply(basis[k - 1], basis[k]);
      this.iterations++;
      const beta = this.orthogonalise(k);
      if (!Number.isFinite(beta)) return { pairs: [], converged: false };
      const diagonal = Math.abs(this.projected[(k - 1) * (capacity + 1)]);
      const invariant = beta <= 1e-13 * diagonal || k + this.locked.length === this.order;
      const spent = this.iterations >= this.settings.maxIterations;
      if (!invariant) scaleInto(1 / beta, basis[k], basis[k]);
      // The small eigenproblem is solved only as often as its cost is small beside the steps.
      const due = k >= Math.max(wanted, 4) && k % Math.ceil(k ** 2 / this.order) === 0;
      if (!(due || invariant || spent || k === capacity)) continue;

      const all = this.ritzPairs(k, invariant ? 0 : beta);
      const pairs = dominant(all.slice(0, wanted));
      const converged = invariant || pairs.every(settled);
      if (converged || spent) return { pairs, converged };
      if (k === capacity) k = this.restart(all.slice(0, wanted + ((capacity - wanted) >> 1)));
    }
  }

  private ritzPairs(k: number, beta: number): RitzPair[] {
    const { capacity, problem } = this;
    const vectors = this.projected.slice();
    const values = new Float64Array(k);
    this.settings.kernels.symmetricEigen(k, vectors, capacity, values, true);
    const pairs = Array.from(values, (theta, j) => {
      const y = vectors.subarray(j * capacity, j * capacity + k);
      return { theta, y, residual: beta * Math.abs(y[k - 1]) };
    });
    return pairs.sort((p, q) => problem.merit(q.theta) - problem.merit(p.theta));
  }

  private combine(pairs: readonly RitzPair[]): Float64Array[] {
    const { order: n, store, settings } = this;
    if (pairs.length === 0) return [];
    const k = pairs[0].y.length;
    const ys = Float64Array.from(pairs.flatMap(({ y }) => [...y]));
    const vectors = new Float64Array(n * pairs.length);
    settings.kernels.gemm(false, false, n, pairs.length, k, 1, store, n, ys, k, 0, vectors, n);
    return pairs.map((_, j) => vectors.subarray(j * n, (j + 1) * n));
  }

  /** Shrinks the basis to some Ritz vectors and the newest vector, and gives their number. */
  private restart(kept: readonly RitzPair[]): number {
    const { basis, capacity, projected } = this;
    projected.fill(0);
    this.combine(kept).forEach((vector, j) => {
      basis[j].set(vector);
      projected[j * (capacity + 1)] = kept[j].theta;
    });
    basis[kept.length].set(basis[capacity]);
    return kept.length;
  }
}

/** Pairs dwarfed by the best one carry its rounding errors: they wait for a later round. */
function dominant(pairs: readonly RitzPair[]): RitzPair[] {
  const dwarfed = pairs.findIndex(({ theta }) => Math.abs(theta) < 1e-4 * Math.abs(pairs[0].theta));
  return pairs.slice(0, dwarfed < 0 ? pairs.length : dwarfed);
}
