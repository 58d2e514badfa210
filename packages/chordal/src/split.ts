import type { Kernels } from "@loewner/linalg";
import { maxAbs } from "@loewner/linalg/vectors";
import { placeOf } from "@loewner/problem/toolkit";
import type { Cut } from "./cut.ts";

/** The first shift of a singular pivot block, as a share of its clique's largest entry. */
const LEAST_SHIFT = 1e-10;

export function submatrix(
  a: Float64Array,
  n: number,
  rows: Int32Array,
  columns: Int32Array,
): Float64Array {
  const height = rows.length;
  const part = new Float64Array(height * columns.length);
  return part.map((_, p) => a[rows[p % height] + columns[Math.floor(p / height)] * n]);
}

/** What is left on the shared rows of A once the others are eliminated; its lower triangle. */
function schurComplement(
  a: Float64Array,
  n: number,
  shared: Int32Array,
  kernels: Kernels,
): Float64Array {
  const own = new Int32Array(n).map((_, i) => i).filter((i) => placeOf(shared, i) < 0);
  const [s, w] = [shared.length, own.length];
  const rest = submatrix(a, n, shared, shared);
  for (let shift = LEAST_SHIFT * (1 + maxAbs(a)); Number.isFinite(shift); shift *= 10) {
    const l = submatrix(a, n, own, own);
    for (let p = 0; p < l.length; p += w + 1) l[p] += shift;
    if (!kernels.cholesky(w, l, w)) continue;
    const border = submatrix(a, n, shared, own);
    kernels.trsm("right", true, s, w, l, w, border, s);
    kernels.syrk(false, s, w, -1, border, s, 1, rest, s);
    break;
  }
  return rest;
}

/**
 * Moves value from each clique of S to its parent, as a Cholesky factorisation does, so that every
 * clique is semidefinite if their sum is. The amounts go to `moved`, in the order of the new variables.
 */
export function splitSlack(
  { rows, separators, parent }: Cut,
  cliques: readonly Float64Array[],
  moved: Float64Array,
  kernels: Kernels,
): void {
  for (let k = 0, variable = 0; k < rows.length; k++) {
    if (parent[k] < 0) continue;
    const separator = separators[k];
    const add = (clique: number, p: number, q: number, value: number): void => {
      const [a, n] = [cliques[clique], rows[clique].length];
      const [i, j] = [placeOf(rows[clique], separator[p]), placeOf(rows[clique], separator[q])];
      a[j + i * n] = a[i + j * n] += value;
    };
    const shared = separator.map((i) => placeOf(rows[k], i));
    const rest = schurComplement(cliques[k], rows[k].length, shared, kernels);
    for (let q = 0; q < separator.length; q++) {
      for (let p = q; p < separator.length; p++) {
        const amount = rest[p + q * separator.length];
        moved[variable++] = amount;
        add(k, p, q, -amount);
        add(parent[k], p, q, amount);
      }
    }
  }
}
