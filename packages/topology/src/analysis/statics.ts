/** Equilibrium of a design that may be a mechanism. */
import { choleskySolver, type Kernels, type SparseMatrix, sparseMultiply } from "@loewner/linalg";
import { dot, maxAbs } from "@loewner/linalg/vectors";
import type { Model } from "../model/model.ts";
import type { LoadResponse } from "../types.ts";

/** With all elements equally stiff, a pivot below this share of its diagonal entry is zero. */
const MECHANISM = 1e-11;
/** There, a diagonal entry below this comes from the rounded coordinates of bars in a line. */
const STRAIGHT = 1e-20;
/** The share of the largest force that may go unbalanced in a load that counts as carried. */
const UNBALANCED = 1e-7;

/** K with springs that each stop one motion without strain. They bear no load that K carries. */
export function withSprings(K: SparseMatrix, loose: readonly number[], share = 1): SparseMatrix {
  if (loose.length === 0) return K;
  const spring = share * (maxAbs(K.values) || 1);
  const values = K.values.slice();
  for (const i of loose) values[K.columnStart[i]] += spring;
  return { ...K, values };
}

/**
 * One unknown for each motion that strains no element of positive size. The sizes themselves are
 * set aside, so that a thin element is not taken for a missing one.
 */
export function looseUnknowns({ stiffnesses }: Model, sizes: Float64Array, kernels?: Kernels) {
  const K = stiffnesses.sum(sizes.map((size, e) => (size > 0 ? 1 / maxAbs(stiffnesses.of(e)) : 0)));
  const bare: number[] = [];
  for (let i = 0; i < K.rows; i++) if (K.values[K.columnStart[i]] < STRAIGHT) bare.push(i);
  const system = choleskySolver({ kernels, pivotTolerance: MECHANISM }).analyse(K);
  const { replacedPivots = [] } = system.factor(withSprings(K, bare));
  return [...bare, ...replacedPivots];
}

/** Factors K with springs on its `loose` unknowns, and gives the response to any load. */
export function responder(model: Model, K: SparseMatrix, loose: number[], kernels?: Kernels) {
  const system = choleskySolver({ kernels, pivotTolerance: Number.EPSILON }).analyse(K);
  const { replacedPivots = [] } = system.factor(withSprings(K, loose));
  const held = [...loose, ...replacedPivots];
  return (force: Float64Array): LoadResponse => {
    const displacements = force.slice();
    system.solve(displacements);
    const balanced = new Float64Array(force.length);
    sparseMultiply(K, displacements, balanced);
    const unbalanced = held.map((i) => Math.abs(force[i] - balanced[i]));
    const worst = maxAbs(unbalanced);
    if (worst <= UNBALANCED * maxAbs(force)) {
      const compliance = 2 * dot(force, displacements) - dot(balanced, displacements);
      return { displacements, compliance };
    }
    const looseNode = model.nodeOf(held[unbalanced.indexOf(worst)]);
    return { displacements, compliance: Infinity, looseNode };
  };
}
