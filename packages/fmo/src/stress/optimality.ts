/* How far an iterate is from the optimality conditions, as the objective that could still be gained. */
import type { Kernels } from "@loewner/linalg";
import type { Analysis } from "../analysis.ts";
import { peakFinder } from "../lower-bound.ts";
import { dotAt } from "../strain-operator.ts";
import type { StressState } from "./state.ts";

/** The gain, to first order in the Lagrangian, if each cell took its best tensor within the bounds. */
export function gainInCells({ iterate }: StressState, kernels: Kernels): number {
  const { model, energies, price, point } = iterate;
  const { layup, shares, lower } = model;
  const peakOf = peakFinder(layup, kernels);
  let sum = 0;
  for (let cell = 0, at = 0; cell < shares.length; cell++, at += layup.entries) {
    const best = peakOf(energies, at) - price;
    const now =
      dotAt(layup.entries, energies, at, point.matrices, at) -
      price * layup.trace(point.matrices, at);
    sum += shares[cell] * (best * (best > 0 ? 1 : lower) - now);
  }
  return sum;
}

/** Each limit's multiplier times the room that it leaves. */
export function gainInLimits(state: StressState): number {
  const { iterate, values, excessAt } = state;
  const { slacks, multipliers } = iterate.point;
  const ceiling = 1 + slacks[excessAt];
  let sum = 0;
  for (let k = 0; k < values.length; k++)
    sum += state.multiplier(k) * Math.abs(ceiling - values[k]);
  for (let k = iterate.firstLimit; k <= excessAt; k++) sum += slacks[k] * multipliers[k];
  return sum;
}

/** The energy of the residual in the adjoint equations. `analysis` must hold this iterate's tensors. */
export function gainInDisplacements(state: StressState, analysis: Analysis): number {
  const { model, loads } = state.iterate;
  let sum = 0;
  for (let l = 0; l < loads; l++) {
    const residual = model.forces[0].map((_, k) => state.residuals.adjoint[k * loads + l]);
    sum += analysis.respond(residual, undefined, 1).compliance / state.importance(l);
  }
  return sum;
}
