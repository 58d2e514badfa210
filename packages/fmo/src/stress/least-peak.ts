/*
 * A bound from limit analysis. Whatever the material, the stress does the load's work in any virtual
 * displacement v: fᵀv = ∫ σ : ε(v). So by the inequality of Cauchy and Schwarz, the peak stress is at
 * least fᵀv over the sum of each element's volume times its root mean square of ε(v).
 */
import { SHEAR_CORRECTION } from "@loewner/fem";
import { clear, dotAt } from "../strain-operator.ts";
import type { StressState } from "./state.ts";

/** No design has a smaller peak stress, in the caller's units. v is the adjoint displacement. */
export function leastPeak(state: StressState): number {
  const { model, loads, forces, point } = state.iterate;
  const peaks = model.active.map((loadCase, l) => {
    let work = 0;
    for (let k = l; k < forces.length; k += loads) work += forces[k] * point.freeMultipliers[k];
    const resistance = dissipation(state, l, loadCase);
    return resistance > 0 ? Math.abs(work) / resistance : 0;
  });
  return Math.max(...peaks);
}

/**
 * The most work that a stress of 1 can do in the adjoint strain. The norms of stress and strain are
 * convex across a layer, so their values at its faces bound them.
 */
function dissipation(
  { iterate, gauge, adjointStrains }: StressState,
  l: number,
  loadCase: number,
): number {
  const { model, operator, loads } = iterate;
  const { layup } = model;
  const product = new Float64Array(layup.width ** 2);
  const identity = new Float64Array(layup.entries);
  layup.shift(identity, 0, 1);
  const faces = layup.plies.flatMap(({ faces, thickness }) =>
    faces.map((moments) => {
      const norm = new Float64Array(product.length);
      // A face's moments hold the shear correction of the stress, which the strain does not have.
      const plain = moments.map((moment, part) =>
        layup.parts[part].block > 0 ? moment / SHEAR_CORRECTION ** 2 : moment,
      );
      layup.collect(plain, identity, 0, norm);
      return { norm, depth: thickness / faces.length };
    }),
  );
  let sum = 0;
  for (let e = 0; e < model.blockOf.length; e++) {
    const at = (e * loads + l) * operator.fieldSize;
    clear(product);
    operator.addOuter(operator.points(e), 1, adjointStrains, at, adjointStrains, at, product, 0);
    for (const { norm, depth } of faces) {
      const square = Math.max(0, dotAt(norm.length, norm, 0, product, 0));
      sum += depth * Math.sqrt(square / gauge.scale(e, loadCase));
    }
  }
  return sum;
}
