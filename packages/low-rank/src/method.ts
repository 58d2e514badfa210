/**
 * The method of Burer and Monteiro (2003): Y = V Vᵀ with few columns. Each iteration lowers the
 * gradient of the Lagrangian by a fixed factor. Then V gains columns if the slack has negative
 * eigenvalues that the gradient does not explain, or else the multipliers are updated.
 */
import type { ConicContext, ConicIterates, ConicProblem } from "@loewner/problem";
import { dualBlocks, SlackTest, variables } from "./certificate.ts";
import { Lagrangian } from "./lagrangian.ts";
import { Manifold } from "./manifold.ts";
import { buildModel } from "./model.ts";
import { adopt, enlarge, hasSpareColumn, principalAxes, shrink } from "./rank.ts";
import { Space } from "./space.ts";
import { firstRows } from "./start.ts";
import { hasOnlyMatrices } from "./structure.ts";
import { TrustRegion } from "./trust-region.ts";

/** What an iteration leaves of the gradient, if so many trust-region steps are enough. */
const REDUCTION = 0.05;
const MOST_STEPS = 12;
/** The share of the tolerated gap that is spent on shifting S into its cone. */
const SHIFT_SHARE = 0.2;
/** Eigenvalues of S down to this multiple of the gradient's estimate may be its doing. */
const EXPLAINED = 3;
/** Spare columns show only once the estimate is this share of the Hessian's diagonal. */
const SETTLED = 1e-3;
/** The method gives up after so many iterations that do not halve the error. */
const PATIENCE = 15;

export const UNSUITED = "the low-rank method takes semidefinite and diagonal blocks alone";

/** How far below zero the gradient S V may put the eigenvalues of S. */
const unrest = ({ gradientNorm, space }: Lagrangian): number =>
  gradientNorm * Math.sqrt(space.rank / (space.model.groupStart.length - 1));

/** The shift of S that opens the given relative gap. */
function shiftFor(f: Lagrangian, gap: number): number {
  const { constants, groupStart } = f.space.model;
  const cost = constants.reduce((sum, term) => sum + (term.matrix ? 0 : term.value), 2 * f.value);
  return (gap * (1 + 2 * Math.abs(cost))) / (groupStart.length - 1);
}

export function* factorIterates(
  problem: ConicProblem,
  { tolerance, kernels, start }: ConicContext,
  maxOperations: number,
): ConicIterates {
  if (!hasOnlyMatrices(problem)) return UNSUITED;
  const model = buildModel(problem);
  const space = new Space(model);
  const f = new Lagrangian(space, new Manifold(space, kernels));
  const region = new TrustRegion(f);
  const { further, constraints } = model;
  if (start) f.estimates.set(further.map((i, k) => start.x[i] * constraints.size[k]));
  if (!adopt(f, firstRows(space, start))) return "no factor was found that meets the balance";
  const leastScale = model.scale.reduce((least, scale) => Math.min(least, scale));
  let test: SlackTest | undefined;
  let [goal, record, idle] = [Infinity, Infinity, 0];

  for (;;) {
    if (!Number.isFinite(f.gradientNorm)) return "the factor has grown without limit";
    const shift = shiftFor(f, SHIFT_SHARE * tolerance);
    const axes = principalAxes(f, kernels);
    const x = variables(f, axes, shift);
    const violation = Math.max(0, unrest(f) - shift) / leastScale ** 2;
    const error = (yield { x, dual: dualBlocks(f), violation })?.error ?? Infinity;
    [record, idle] = error < record / 2 ? [error, 0] : [record, idle + 1];
    if (idle > PATIENCE) return "the errors have stopped falling";

    const isReached = unrest(f) <= goal && goal < Infinity;
    const isCramped = unrest(f) < SETTLED * f.curvature && !hasSpareColumn(axes);
    let directions: ReturnType<SlackTest["negativeDirections"]>;
    if (isReached && (further.length > 0 || isCramped || unrest(f) <= shift)) {
      test ??= new SlackTest(model, kernels);
      const count = Math.max(4, space.rank >> 1);
      directions = test.negativeDirections(x, Math.max(shift, EXPLAINED * unrest(f)), count);
    }
    if (directions) enlarge(f, axes, directions, kernels);
    else shrink(f, axes, kernels);
    if (isReached) {
      f.updateMultipliers();
      region.reopen();
    }
    if (isReached || goal === Infinity) goal = Math.min(goal, REDUCTION * unrest(f));
    goal = Math.max(goal, shift / 10);

    for (let step = 0; step < MOST_STEPS && unrest(f) > goal; step++) {
      if (f.operations > maxOperations) return "the allowed operations are spent";
      yield* region.step();
    }
  }
}
