/**
 * The method of Burer and Monteiro (2003): Y = V Vᵀ with few columns. Each iteration lowers the
 * gradient of the Lagrangian by a fixed factor. Then V gains columns if the slack has negative
 * eigenvalues that the gradient does not explain, and the multipliers are updated.
 */
import type { Assessment, ConicContext, ConicIterates, ConicProblem } from "@loewner/problem";
import { dualBlocks, shiftFor, variables } from "./certificate.ts";
import { Lagrangian } from "./lagrangian.ts";
import { Manifold } from "./manifold.ts";
import { buildModel } from "./model.ts";
import { RankControl } from "./rank.ts";
import { Space } from "./space.ts";
import { firstRows } from "./start.ts";
import { hasOnlyMatrices } from "./structure.ts";
import { TrustRegion } from "./trust-region.ts";

/** What an iteration leaves of the gradient, if so many trust-region steps are enough. */
const REDUCTION = 0.05;
const MOST_STEPS = 12;
/** After a step of more products than this, it pays to look for columns to drop. */
const LONG_STEP = 20;
/** The share of the tolerated gap that is spent on shifting S into its cone. */
const SHIFT_SHARE = 0.2;
/** Within this multiple of the tolerance, an iteration goes on until the shift covers the gradient. */
const NEAR = 30;
/** The method gives up after so many iterations that do not halve the error. */
const PATIENCE = 15;

export const UNSUITED = "the low-rank method takes semidefinite and diagonal blocks alone";

export function* factorIterates(
  problem: ConicProblem,
  { tolerance, kernels, start }: ConicContext,
  maxOperations: number,
): ConicIterates {
  if (!hasOnlyMatrices(problem)) return UNSUITED;
  const model = buildModel(problem);
  const space = new Space(model);
  const f = new Lagrangian(space, new Manifold(space, kernels));
  const [region, rank] = [new TrustRegion(f), new RankControl(f, kernels)];
  const { further, constraints } = model;
  if (start) f.estimates.set(further.map((i, k) => start.x[i] * constraints.size[k]));
  if (!f.moveTo(firstRows(space, start))) return "no factor was found that meets the balance";
  const unit = model.scale.reduce((least, scale) => Math.min(least, scale)) ** 2;
  const near = further.length === 0 ? NEAR * tolerance * unit : 0;
  let gap = SHIFT_SHARE * tolerance;
  let [goal, record, idle] = [REDUCTION * f.unrest, Infinity, 0];

  while (Number.isFinite(f.unrest)) {
    const shift = shiftFor(f, gap);
    const x = variables(f, rank.axes(), shift);
    const violation = Math.max(0, f.unrest - shift) / unit;
    const { error, errors } = (yield { x, dual: dualBlocks(f), violation }) as Assessment;
    // On the caller's scale, the same shift may open a wider gap.
    if (violation === 0 && errors[5] > tolerance / 2) gap *= (SHIFT_SHARE * tolerance) / errors[5];
    [record, idle] = error < record / 2 ? [error, 0] : [record, idle + 1];
    if (idle > PATIENCE) return "the errors have stopped falling";

    const floor = shift / 10;
    if (f.unrest <= Math.max(goal, floor)) {
      rank.adapt(x, shift);
      f.updateMultipliers();
      region.reopen();
      goal = Math.min(goal, REDUCTION * f.unrest);
    }
    const isShort = () => f.unrest > floor && (f.unrest > goal || f.unrest < near);
    for (let step = 0; step < MOST_STEPS && isShort(); step++) {
      if (f.operations > maxOperations) return "the allowed operations are spent";
      if ((yield* region.step()) > LONG_STEP) rank.prune();
    }
  }
  return "the factor has grown without limit";
}
