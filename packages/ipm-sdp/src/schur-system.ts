import {
  choleskySolver,
  denseLu,
  type Kernels,
  type LinearSolver,
  type LinearSystem,
  ldltSolver,
  type SymmetricMatrix,
} from "@loewner/linalg";
import { maxAbs } from "@loewner/linalg/vectors";
import { requireMemory } from "@loewner/problem/toolkit";
import { type BlockMap, SchurComplement } from "@loewner/schur";
import type { ConeState } from "./cones/cone.ts";
import type { Direction } from "./directions/direction.ts";

/** Shifts of the diagonal, as shares of it, tried when rounding has made the matrix indefinite. */
const FIRST_SHIFT = 1e-15;
const LAST_SHIFT = 1e-3;
/** Where a diagonal entry is what is left of far larger terms, this share of those is shifted too. */
const TERM_SHARE = 0.01;

/** Calls `visit` with the row, column and position of each entry of the lower triangle. */
function forEachEntry(h: SymmetricMatrix, visit: (i: number, j: number, p: number) => void): void {
  for (let j = 0; j < h.rows; j++) {
    if ("columnStart" in h) {
      for (let p = h.columnStart[j]; p < h.columnStart[j + 1]; p++) visit(h.rowIndex[p], j, p);
    } else for (let i = j; i < h.rows; i++) visit(i, j, i + j * h.rows);
  }
}

/** A way to solve with the Schur matrix of the current iterate. */
export interface NewtonSystem {
  readonly order: number;
  /** Whether each digit of a solution costs more work. */
  readonly isIterative: boolean;
  /** Of a build with its factorisation, and of a solve, in scalar operations. */
  readonly work?: { readonly factor: number; readonly solve: number };
  /** An iterative system may leave a residual of `allowed`. */
  solve(r: Float64Array, z: Float64Array, allowed?: number): void;
}

/** How many floating-point operations the kernels do in the time of one in a scalar loop. */
const KERNEL_SPEEDUP = 70;

/**
 * The factored matrix [H Bᵀ; B 0] of the Newton system, where H is the Schur complement and B holds
 * the equalities. The factor may be of a slightly shifted matrix; refinement makes up for that.
 */
export class SchurSystem implements NewtonSystem {
  /** The variables, then the equalities. */
  readonly order: number;
  readonly isIterative = false;
  readonly #variables: number;
  readonly #schur: SchurComplement;
  /** Where E is not self-adjoint: the whole matrix, in place of `#system`. */
  readonly #unsymmetric: Float64Array | undefined;
  readonly #system: LinearSystem | undefined;
  readonly #kernels: Kernels;
  readonly #rowOf: Int32Array;
  readonly #work: Float64Array;
  readonly #scale: Float64Array;
  #solve: (b: Float64Array) => void = () => {};
  #shift = 0;

  constructor(map: BlockMap, { selfAdjoint }: Direction, kernels: Kernels, solver?: LinearSolver) {
    const m = map.variables;
    this.#schur = new SchurComplement(map, { kernels, dense: !selfAdjoint, border: true });
    const { matrix } = this.#schur;
    this.order = m + map.blocks[0].size;
    this.#variables = m;
    this.#kernels = kernels;
    this.#rowOf = new Int32Array(this.order).map((_, i) =>
      i < m ? i : this.#schur.borderRow(0, i - m),
    );
    this.#work = new Float64Array(matrix.rows);
    this.#scale = new Float64Array(matrix.rows).fill(1);
    try {
      const own = matrix.rows > m ? ldltSolver : choleskySolver;
      if (selfAdjoint) this.#system = (solver ?? own({ kernels })).analyse(matrix);
      const bytes = this.#system?.bytes ?? 32 * matrix.values.length;
      requireMemory(bytes + 4 * matrix.values.length, `its Schur complement, of order ${m},`);
    } catch (error) {
      this.dispose();
      throw error;
    }
    if (!selfAdjoint) this.#unsymmetric = new Float64Array(matrix.values.length);
  }

  get work(): NewtonSystem["work"] {
    if (!this.#system) return undefined;
    const { flops, bytes } = this.#system;
    return { factor: this.#schur.work + flops / KERNEL_SPEEDUP + bytes / 8, solve: bytes / 16 };
  }

  build(cones: readonly Pick<ConeState, "linearise">[]): void {
    this.#schur.clear();
    this.#unsymmetric?.fill(0);
    for (const cone of cones) cone.linearise(this.#schur, this.#unsymmetric);
    this.#schur.finish();
  }

  /** False if no shift helps. */
  factor(): boolean {
    const h = this.#schur.matrix;
    if (this.#unsymmetric) return this.#factorUnsymmetric(h, this.#unsymmetric);
    if (h.rows > this.#variables) this.#equilibrate(h);
    let sizes: Float64Array | undefined;
    const system = this.#system as LinearSystem;
    this.#solve = (b) => system.solve(b);
    this.#shift = this.#shift > FIRST_SHIFT ? this.#shift / 4 : this.#shift;
    for (; this.#shift <= LAST_SHIFT; this.#shift = Math.max(FIRST_SHIFT, 4 * this.#shift)) {
      if (this.#shift > 0) sizes ??= this.#shiftSizes(h);
      const shift = sizes?.map((size) => this.#shift * size) ?? 0;
      const { status } = system.factor(h, shift);
      if (status === "factored") return true;
      if (status === "not-finite") return false;
    }
    return false;
  }

  /** z ← [H Bᵀ; B 0]⁻¹ r. */
  solve(r: Float64Array, z: Float64Array, _allowed?: number): void {
    const [work, rowOf, scale] = [this.#work.fill(0), this.#rowOf, this.#scale];
    for (let i = 0; i < this.order; i++) work[rowOf[i]] = r[i] * scale[rowOf[i]];
    this.#solve(work);
    for (let i = 0; i < this.order; i++) z[i] = work[rowOf[i]] * scale[rowOf[i]];
  }

  dispose(): void {
    this.#schur.dispose();
  }

  /** What the shift of each row is a share of. Those of the border are negative. */
  #shiftSizes(h: SymmetricMatrix): Float64Array {
    const terms = this.#schur.termSizes();
    return this.#scale.map((scale, i) =>
      i < terms.length ? Math.abs(this.#diagonal(h, i)) + TERM_SHARE * terms[i] * scale ** 2 : -1,
    );
  }

  #diagonal(h: SymmetricMatrix, i: number): number {
    return h.values["columnStart" in h ? h.columnStart[i] : i + i * h.rows];
  }

  /**
   * Pivoting compares entries. With a unit diagonal in H and no larger entry in the border, it can
   * keep to the sparse ordering wherever H is safely positive definite.
   */
  #equilibrate(h: SymmetricMatrix): void {
    const m = this.#variables;
    const scale = this.#scale.fill(0);
    for (let i = 0; i < m; i++) scale[i] = Math.abs(this.#diagonal(h, i)) ** -0.5;
    const largest = this.#work.fill(0);
    forEachEntry(h, (i, j, p) => {
      if (i < m || j >= m || !Number.isFinite(scale[j])) return;
      largest[i] = Math.max(largest[i], Math.abs(h.values[p]) * scale[j]);
    });
    for (let i = m; i < h.rows; i++) {
      scale[i] = 1 / (Math.max(largest[i], Math.sqrt(Math.abs(this.#diagonal(h, i)))) || 1);
    }
    // A variable that occurs in the border alone takes its scale from there.
    forEachEntry(h, (i, j, p) => {
      if (i >= m && j < m) largest[j] = Math.max(largest[j], Math.abs(h.values[p]) * scale[i]);
    });
    for (let j = 0; j < m; j++) if (!Number.isFinite(scale[j])) scale[j] = 1 / (largest[j] || 1);
    forEachEntry(h, (i, j, p) => {
      h.values[p] *= scale[i] * scale[j];
    });
  }

  #factorUnsymmetric(h: SymmetricMatrix, values: Float64Array): boolean {
    const n = h.rows;
    forEachEntry(h, (i, j, p) => {
      values[p] += h.values[p];
      if (i !== j) values[j + i * n] += h.values[p];
    });
    if (!Number.isFinite(maxAbs(values))) return false;
    for (let shift = FIRST_SHIFT; shift <= LAST_SHIFT; shift *= 8) {
      const lu = denseLu({ rows: n, columns: n, values }, { kernels: this.#kernels });
      this.#solve = (b) => b.set(lu.solve(b));
      if (!lu.singular) return true;
      for (let i = 0; i < n; i++) values[i + i * n] += shift * (values[i + i * n] || -1);
    }
    return false;
  }
}
