import {
  type CholeskySystem,
  choleskySolver,
  type DenseMatrix,
  type Kernels,
  sparseEigen,
} from "@loewner/linalg";
import { EntryList, SparseSlack } from "@loewner/problem/toolkit";
import { type Model, visitMatrix } from "./model.ts";

const SHIFT_GROWTH = 8;
const LANCZOS_STEPS = 40;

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
    this.#system = choleskySolver({ kernels, ordering: "minimum-degree" }).analyse(
      this.#slack.matrix,
    );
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
