// The point of the conic problem that a factor gives. At a stationary V the slack has S V = 0, so
// that S ⪰ 0 proves V Vᵀ optimal (Burer and Monteiro, 2003).
import type { ConicIterate } from "@loewner/problem";
import { factoredMatrix } from "@loewner/problem/toolkit";
import type { Lagrangian } from "./lagrangian.ts";
import type { Axes } from "./rank.ts";

/** The least multiple of b bᵀ in S, in units of the Hessian's diagonal. */
const LEAST_BALANCE = 1e5;

/** The shift of S that opens the given relative gap. */
export function shiftFor(f: Lagrangian, gap: number): number {
  const { constants, groupStart } = f.space.model;
  const cost = constants.reduce((sum, term) => sum + (term.matrix ? 0 : term.value), 2 * f.value);
  return (gap * (1 + 2 * Math.abs(cost))) / (groupStart.length - 1);
}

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
  if (normal && balance) x[balance.variable] = balanceWeight(f, axes, shift) / normal.weight;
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
