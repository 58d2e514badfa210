import type { SparseMatrix } from "../../matrix.ts";
import { shiftAt } from "../plan.ts";
import { sparseMultiply } from "../products.ts";
import { axpy, norm } from "../vectors.ts";

const MAX_STEPS = 10;

/** An in-place solver improved by iterative refinement, for as long as the residual halves. */
export function withRefinement(
  matrix: SparseMatrix,
  shift: number | Float64Array,
  solve: (b: Float64Array) => void,
): (b: Float64Array) => void {
  const a = { ...matrix, values: matrix.values.slice() };
  const shifts = new Float64Array(a.rows).map((_, i) => shiftAt(shift, i));
  const [b, x, r] = [0, 1, 2].map(() => new Float64Array(a.rows));
  return (best) => {
    b.set(best);
    r.set(best);
    x.fill(0);
    for (let step = 0, least = Number.POSITIVE_INFINITY; step < MAX_STEPS; step++) {
      solve(r);
      axpy(1, r, x);
      sparseMultiply(a, x, r);
      for (let i = 0; i < r.length; i++) r[i] = b[i] - r[i] - shifts[i] * x[i];
      const residual = norm(r);
      if (step === 0 || residual < least) best.set(x);
      if (!(residual < least / 2)) return;
      least = residual;
    }
  };
}
