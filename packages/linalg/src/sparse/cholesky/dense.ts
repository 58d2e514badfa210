import { sparseFromDense } from "../build.ts";
import { identityPermutation } from "../ordering/graph.ts";
import { allocateFactor, loadDense } from "../plan.ts";
import type { CholeskyFactor } from "./factor.ts";
import type { PanelFactoriser } from "./panel.ts";

export function denseFactor(n: number, panels: PanelFactoriser, replaces: boolean): CholeskyFactor {
  const l = allocateFactor(n * n);
  const substitute = (transpose: boolean) => (b: Float64Array, count: number) => {
    if (count > 0) panels.kernels.trsm("left", transpose, n, count, l, n, b, n);
  };
  return {
    factor(matrix, shift) {
      panels.replaced = [];
      loadDense(matrix, shift, l);
      for (let j = 0; j < n; j++) panels.diagonal[j] = l[j * n + j];
      if (n === 0 || panels.tryKernels(l, n, n, 0)) return [];
      if (!replaces) return undefined;
      loadDense(matrix, shift, l);
      return panels.factor(l, 0, n, n, 0) ? panels.replaced : undefined;
    },
    solveLower: substitute(false),
    solveUpper: substitute(true),
    triangle() {
      const values = l.map((entry, p) => (p % n < Math.floor(p / n) ? 0 : entry));
      const lower = sparseFromDense({ rows: n, columns: n, values });
      return { lower, permutation: identityPermutation(n) };
    },
  };
}
