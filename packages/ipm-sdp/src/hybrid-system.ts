import type { Kernels } from "@loewner/linalg";
import { norm } from "@loewner/linalg/vectors";
import { conjugateGradient, krylovWorkspace, type Preconditioner } from "@loewner/pcg";
import { type BlockMap, ImplicitSchur, schurCosts } from "@loewner/schur";
import type { ConeState } from "./cones/cone.ts";
import type { SchurSystem } from "./schur-system.ts";

/** Conjugate gradients are tried if a factorisation costs as much as this many products. */
const WORTHWHILE = 150;
/** The most products for one iterate, where the Schur complement is too large to factor. */
const MOST_PRODUCTS = 20_000;
/** Fewer variables than this for each row of the largest matrix cannot repay them. */
const VARIABLES_PER_ROW = 6;
/** The relative residuals between which a run ends. Beyond the finest, refinement takes over. */
const FINEST = 1e-7;
const COARSEST = 1e-2;

/** How many products an iterate may take before a factorisation is cheaper; 0 if none is worth trying. */
export function productBudget(map: BlockMap, kernels: Kernels): number {
  const order = map.blocks.reduce(
    (n, b) => (b.cone === "semidefinite" ? Math.max(n, b.size) : n),
    0,
  );
  const hasEqualities = map.blocks[0].size > 0;
  if (hasEqualities || order === 0 || map.variables < VARIABLES_PER_ROW * order) return 0;
  const { factor, product } = schurCosts(map, kernels);
  return factor < WORTHWHILE * product ? 0 : Math.min(MOST_PRODUCTS, Math.ceil(factor / product));
}

/**
 * The Schur system by conjugate gradients with a low-rank preconditioner (Habibi, Kočvara and Stingl,
 * 2023). An iterate on which they cost more than a factorisation gets one, and so do the next few.
 */
export class HybridSystem {
  readonly order: number;
  readonly #implicit: ImplicitSchur;
  readonly #budget: number;
  readonly #createDirect: () => SchurSystem;
  readonly #workspace = krylovWorkspace();
  #direct: SchurSystem | undefined;
  /** Absent while the current iterate's matrix is factored. */
  #preconditioner: Preconditioner | undefined;
  #productsLeft = 0;
  /** How many iterates to factor before conjugate gradients are tried again, now and next time. */
  #pause = 0;
  #nextPause = 2;

  constructor(map: BlockMap, kernels: Kernels, budget: number, createDirect: () => SchurSystem) {
    this.order = map.variables;
    this.#implicit = new ImplicitSchur(map, kernels);
    this.#budget = budget;
    this.#createDirect = createDirect;
  }

  /** Whether each digit of a solution costs more work. */
  get isIterative(): boolean {
    return this.#preconditioner !== undefined;
  }

  build(cones: readonly ConeState[]): void {
    this.#implicit.clear();
    for (const cone of cones) cone.linearise(this.#implicit, undefined);
  }

  factor(): boolean {
    if (this.#pause-- > 0) return this.#factorDirectly();
    this.#preconditioner = this.#implicit.preconditioner();
    this.#productsLeft = this.#budget;
    return true;
  }

  /** z ← H⁻¹ r, with a residual of at most `allowed`. */
  solve(r: Float64Array, z: Float64Array, allowed = Number.POSITIVE_INFINITY): void {
    if (this.#preconditioner) {
      if (!Number.isFinite(norm(r))) return void z.fill(Number.NaN);
      const { status, iterations } = conjugateGradient(
        (v, out) => this.#implicit.multiply(v, out),
        r,
        {
          preconditioner: this.#preconditioner,
          tolerance: Math.max(FINEST, Math.min(COARSEST, allowed / (norm(r) || 1))),
          maxIterations: this.#productsLeft,
          out: z,
          verify: false,
          workspace: this.#workspace,
        },
      );
      this.#productsLeft -= iterations;
      if (status === "converged" || this.#budget === MOST_PRODUCTS) return;
      this.#pause = this.#nextPause;
      this.#nextPause *= 4;
      if (!this.#factorDirectly()) return void z.fill(Number.NaN);
    }
    this.#direct?.solve(r, z);
  }

  dispose(): void {
    this.#direct?.dispose();
  }

  #factorDirectly(): boolean {
    this.#preconditioner = undefined;
    this.#direct ??= this.#createDirect();
    this.#direct.build([{ linearise: (schur) => this.#implicit.addTo(schur) }]);
    return this.#direct.factor();
  }
}
