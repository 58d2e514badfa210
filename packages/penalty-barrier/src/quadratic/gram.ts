// What the method needs to know of the matrices F₁ … Fₘ alone.
import { maxAbs } from "@loewner/linalg/vectors";
import type { BlockMap } from "@loewner/schur";
import { addUnits } from "../start.ts";

/** A typical entry may share its place with this many matrices, its own included. */
const MOST_OVERLAP = 3;

const VARIABLES_PER_ROW = 6;

/** Whether there are far more variables than the matrix blocks have rows. */
export function hasManyVariables({ blocks, variables }: BlockMap): boolean {
  const rows = blocks.reduce((n, b) => n + (b.cone === "semidefinite" ? b.size : 0), 0);
  return rows > 0 && variables >= VARIABLES_PER_ROW * rows;
}

/** The Frobenius norm of each matrix. */
export function matrixNorms({ problem, variables }: BlockMap): Float64Array {
  const { matrix, row, column, value } = problem.entries;
  const squares = new Float64Array(variables);
  for (let e = 0; e < value.length; e++) {
    squares[matrix[e] - 1] += (row[e] === column[e] ? 1 : 2) * value[e] * value[e];
  }
  return squares.map((sum) => Math.sqrt(sum) || 1);
}

/** Whether the matrices overlap so little that they are nearly orthogonal, whatever their values. */
export function areNearlyDisjoint({ problem, blocks, offsets, length }: BlockMap): boolean {
  const { block, row, column } = problem.entries;
  const counts = new Int32Array(length);
  let pairs = 0;
  for (let e = 0; e < row.length; e++) {
    const { cone, size } = blocks[block[e]];
    const place = offsets[block[e]] + row[e] + (cone === "semidefinite" ? column[e] * size : 0);
    pairs += 2 * counts[place]++ + 1;
  }
  return pairs <= MOST_OVERLAP * row.length;
}

/** The d with Σ Fᵢ dᵢ = I, if the matrices that touch the diagonal are orthogonal and there is one. */
export function identityDirection(map: BlockMap, norms: Float64Array): Float64Array | undefined {
  if (map.blocks.some(({ cone, size }) => cone === "zero" && size > 0)) return undefined;
  const [flat, d] = [new Float64Array(map.length), new Float64Array(map.variables)];
  addUnits(map, 1, flat);
  map.adjoint(flat, d);
  for (let i = 0; i < d.length; i++) d[i] /= norms[i] ** 2;
  map.add(
    d.map((entry) => -entry),
    0,
    flat,
  );
  return maxAbs(flat) < 1e-10 ? d : undefined;
}
