import type { SparseMatrix } from "../../matrix.ts";
import { checkSymmetricPattern } from "../checks.ts";
import { orderPattern } from "./choose.ts";
import { eliminationTree } from "./elimination-tree.ts";
import { patternGraph } from "./graph.ts";

/** The shape of a Cholesky factor. Its columns are numbered by their place in `order`. */
export interface SymbolicFactor {
  /** The rows of the matrix in the order of their elimination, a postorder of the tree. */
  readonly order: Int32Array;
  /** The parent of each column in the elimination tree; −1 at a root. */
  readonly parent: Int32Array;
  /** The entries of each column, its diagonal included. */
  readonly height: Int32Array;
}

/** Orders a symmetric pattern by minimum degree, and finds the shape of its factor in nearly linear time. */
export function symbolicFactor(pattern: Omit<SparseMatrix, "values">): SymbolicFactor {
  checkSymmetricPattern(pattern);
  const { graph, vertexOf, tree } = orderPattern(pattern, "minimum-degree");
  const next = new Int32Array(graph.size);
  for (let k = 0, place = 0; k < graph.size; place += graph.weight[tree.order[k++]]) {
    next[tree.order[k]] = place;
  }
  const rows = new Int32Array(pattern.rows);
  for (let i = 0; i < rows.length; i++) rows[next[vertexOf[i]]++] = i;
  const { order, parent, height } = eliminationTree(patternGraph(pattern), rows);
  return { order, parent, height };
}
