// The point of the conic problem that a factor gives, and the test of its slack. At a stationary V
// the slack S has S V = 0, so that S ⪰ 0 proves V Vᵀ optimal (Burer and Monteiro, 2003).
import {
  type CholeskySystem,
  choleskySolver,
  type DenseMatrix,
  type Kernels,
  sparseEigen,
} from "@loewner/linalg";
import type { ConicIterate } from "@loewner/problem";
import { EntryList, factoredMatrix, SparseSlack } from "@loewner/problem/toolkit";
import type { Lagrangian } from "./lagrangian.ts";
import { type Model, visitMatrix } from "./model.ts";
import type { Axes } from "./rank.ts";

/** The least multiple of b bᵀ in S, in units of the Hessian's diagonal. */
const LEAST_BALANCE = 1e5;
const SHIFT_GROWTH = 8;
const LANCZOS_STEPS = 40;

/** The multiple of b bᵀ at which the coupling S V = −b μᵀ lowers no eigenvalue by half the shift. */
function balanceWeight(f: Lagrangian, { vectors, squares }: Axes, shift: number): number {
  const mu = f.balanceMultiplier;
  let coupling = 0;
  for (const [k, square] of squares.entries()) {
    const along = mu.reduce((sum, entry, j) => sum + entry * vectors[j + k * mu.length], 0);
    coupling += along ** 2 / Math.max(square, 1e-12 * squares[0]);
  }
  return LEAST_BALANCE * f.curvature + (2 * coupling) / shift;
}

/** x, with `shift` added to the diagonal of S on the spheres. */
export function variables(f: Lagrangian, axes: Axes, shift: number): Float64Array {
  const { problem, spheres, further, balance, normal, constraints, constants } = f.space.model;
  const x = new Float64Array(problem.objective.length);
  for (const [k, i] of further.entries()) x[i] = f.multipliers[k] / constraints.size[k];
  const diagonal = f.sphereMultipliers.map((value) => value + shift);
  for (const { matrix, sphere, value } of constants) {
    diagonal[sphere] -= matrix === 0 ? value : value * x[matrix - 1];
  }
  for (let g = 0; g < spheres.length; g++)
    x[spheres[g]] = diagonal[g] / problem.objective[spheres[g]];
  if (normal && balance !== undefined) x[balance] = balanceWeight(f, axes, shift) / normal.size;
  return x;
}

/** Y = V Vᵀ, block by block. */
export function dualBlocks({ space, manifold }: Lagrangian): ConicIterate["dual"] {
  const { rank, model } = space;
  const { firstRow, place, scale } = model;
  const v = space.view(manifold.point);
  return model.problem.blocks.map(({ cone, size }, b) => {
    const isMatrix = cone === "semidefinite";
    const out = new Float64Array(isMatrix ? size * rank : size);
    for (let i = 0, row = firstRow[b]; i < size; i++, row++) {
      for (let k = 0; k < rank; k++) {
        const entry = scale[row] * v[place[row] * rank + k];
        if (isMatrix) out[i + k * size] = entry;
        else out[i] += entry * entry;
      }
    }
    return isMatrix ? factoredMatrix(size, rank, out) : out;
  });
}

/** Looks for negative eigenvalues of S, in the model's rows and scale. */
export class SlackTest {
  readonly #slack: SparseSlack;
  readonly #system: CholeskySystem;
  readonly #kernels: Kernels;

  constructor(model: Model, kernels: Kernels) {
    const count = model.byMatrix.length;
    const list = new EntryList(count);
    for (let k = 0; k <= model.problem.objective.length; k++) {
      visitMatrix(model, k, (i, j, value) => list.add(k, 0, Math.max(i, j), Math.min(i, j), value));
    }
    this.#slack = new SparseSlack(model.order, list.toEntries(), 0, count);
    this.#system = choleskySolver({ kernels }).analyse(this.#slack.matrix);
    this.#kernels = kernels;
  }

  /** Up to `count` eigenvectors whose eigenvalues lie below −margin / 2, if one lies below −margin. */
  negativeDirections(x: Float64Array, margin: number, count: number): DenseMatrix | undefined {
    const [s, system] = [this.#slack.at(x), this.#system];
    const n = system.order;
    let shift = margin;
    while (shift < Infinity && system.factor(s, shift).status !== "factored") shift *= SHIFT_GROWTH;
    if (shift === margin || !Number.isFinite(shift)) return undefined;
    const apply = (u: Float64Array, out: Float64Array): void => {
      out.set(u);
      system.solve(out);
    };
    const { values, vectors } = sparseEigen(
      { rows: n, columns: n, apply },
      {
        which: "largest",
        count: Math.min(count, n),
        tolerance: 1e-2,
        maxIterations: LANCZOS_STEPS + 10 * count,
        kernels: this.#kernels,
      },
    );
    const columns = values.filter((value) => 1 / value - shift < -margin / 2).length;
    return columns > 0 ? { ...vectors, columns } : undefined;
  }
}
