import { choleskySolver } from "@loewner/linalg";
import { solvePenaltyBarrier } from "@loewner/penalty-barrier";

/** The diagonal block of a dense or sparse matrix that begins at `first`; its lower triangle. */
function diagonalBlock({ rows, values, columnStart, rowIndex }, first, n) {
  const block = new Float64Array(n * n);
  for (let j = first; j < first + n; j++) {
    const [from, to] = rowIndex ? columnStart.subarray(j) : [j * rows + j, (j + 1) * rows];
    for (let k = from; k < to; k++) {
      const i = rowIndex ? rowIndex[k] : k - j * rows;
      if (i >= first + n) break;
      block[i - first + (j - first) * n] = values[k];
    }
  }
  return { rows: n, columns: n, values: block };
}

/** Block Jacobi: M keeps the diagonal blocks of the given width. One that is not definite becomes I. */
export const blockJacobi = (width) => (matrix) => {
  const factors = [];
  for (let first = 0; first < matrix.rows; first += width) {
    const block = diagonalBlock(matrix, first, Math.min(width, matrix.rows - first));
    const system = choleskySolver().analyse(block);
    if (system.factor(block).status === "factored") factors.push({ first, system });
  }
  return {
    apply(r, z) {
      z.set(r);
      for (const { first, system } of factors) system.solve(z.subarray(first, first + width));
    },
  };
};

export default (problem) => solvePenaltyBarrier(problem, { preconditioner: blockJacobi(32) });
