/**
 * The augmented Lagrangian with the quadratic penalty (Rockafellar, 1976), minimised by semismooth
 * Newton steps and conjugate gradients (Zhao, Sun and Toh, 2010). Its Hessian stays bounded as the
 * errors fall, and a product with it is cheap where the solution has low rank.
 */
import { axpy, dot, norm } from "@loewner/linalg/vectors";
import type { Assessment, ConicContext, ConicIterates, ConicMethod } from "@loewner/problem";
import { coneViolation } from "@loewner/problem/toolkit";
import { type SchurCosts, schurCosts } from "@loewner/schur";
import { linearProgram } from "../conic/program.ts";
import type { Program } from "../program.ts";
import { areNearlyDisjoint, identityDirection, matrixNorms } from "./gram.ts";
import { QuadraticLagrangian } from "./lagrangian.ts";
import { NewtonSteps } from "./newton.ts";
import { WeightRule } from "./weight.ts";

/** A minimisation ends when the gradient is this share of ‖Y − U‖. */
const ROUGHNESS = 0.4;
/** Within this factor of the tolerance, the violation is computed and not merely bounded. */
const NEAR = 40;
/** Newton steps in which the error must halve. It may rise for dozens, while σ finds its level. */
const PATIENCE = 60;
/** The method gives up when it has cost as much as this many factorisations, or products if more. */
const BUDGET = { factorisations: 10, products: 1500 };
const PRODUCTS_PER_PROJECTION = 10;

/** With `mayFactor`, it gives up once a method that factors would have been cheaper. */
export function* semismoothIterates(
  program: Program,
  { start, tolerance, kernels, timings }: ConicContext,
  mayFactor: boolean,
): ConicIterates {
  const { jacobian } = program;
  const c = jacobian.problem.objective;
  const norms = matrixNorms(jacobian);
  const costSize = norm(c.map((entry, i) => entry / norms[i])) || 1;
  const inward = identityDirection(jacobian, norms);
  const lagrangian = new QuadraticLagrangian(program, kernels);
  const { slack, multiplier, implied } = lagrangian;
  const dual = jacobian.views(implied);
  const newton = new NewtonSteps(lagrangian, norms, costSize, timings);
  const rule = new WeightRule();

  /** Where a step along the identity costs less in the gap than it gains in feasibility, it is taken. */
  const iterate = (x: Float64Array, isNear: boolean) => {
    const violation = isNear
      ? coneViolation(jacobian.blocks, jacobian.views(slack), "slack", kernels)
      : lagrangian.move / lagrangian.σ;
    const point = { x: x.slice(), dual, violation };
    if (!inward || dot(c, inward) > Math.abs(lagrangian.objective)) return point;
    axpy(1.01 * violation, inward, point.x);
    return { ...point, violation: 0 };
  };
  const work = () => newton.products + PRODUCTS_PER_PROJECTION * newton.projections;
  let costs: SchurCosts | undefined;
  const isOverBudget = (): boolean => {
    if (!mayFactor || work() < BUDGET.products) return false;
    costs ??= schurCosts(jacobian, kernels);
    return work() * costs.product > BUDGET.factorisations * costs.factor;
  };

  const x = start?.x.slice() ?? new Float64Array(c.length);
  for (const [b, y] of start?.dual.entries() ?? []) multiplier.set(y, jacobian.offsets[b]);
  if (norm(multiplier) === 0) {
    // The least U that meets the dual equations, were the matrices orthogonal.
    const shares = c.map((entry, i) => entry / norms[i] ** 2);
    jacobian.apply(shares, 0, multiplier);
  }
  program.evaluate(x, slack);
  lagrangian.σ = (norm(multiplier) || costSize) / (norm(slack) || 1);
  lagrangian.evaluate(x);
  let [record, idle, steps, productsBefore] = [Number.POSITIVE_INFINITY, 0, 0, 0];
  for (let isNear = false; Number.isFinite(lagrangian.value + lagrangian.move); steps++) {
    const { error, errors } = (yield iterate(x, isNear)) as Assessment;
    isNear = error <= NEAR * tolerance && errors[0] <= 4 * tolerance;
    [record, idle] = error < record / 2 ? [error, 0] : [record, idle + 1];
    if (idle > PATIENCE) return "the errors have stopped falling";
    if (isOverBudget()) return "conjugate gradients cost more than factorisations would";

    const { move, σ, stiffness } = lagrangian;
    const isMinimum = newton.gradientNorm() < ROUGHNESS * move;
    if (isMinimum) {
      const products = newton.products - productsBefore;
      const imbalance = errors[0] / Math.max(errors[3], Math.abs(errors[5]));
      const violation = move / σ;
      lagrangian.recentre(rule.ratio({ steps, products, violation, stiffness, imbalance }));
      [steps, productsBefore] = [0, newton.products];
    }
    newton.take(x, !isMinimum);
  }
  return "the augmented Lagrangian is no longer finite";
}

/**
 * The semismooth Newton method alone, to be followed by one that factors. It gives up at once unless
 * the matrices hardly overlap, and later if it stalls or has cost as much as the other would.
 */
export const semismoothNewtonMethod = (): ConicMethod => ({
  name: "semismooth-newton",
  interior: false,
  *iterates(problem, context) {
    const program = linearProgram(problem);
    if (!areNearlyDisjoint(program.jacobian)) return "the matrices overlap too much";
    return yield* semismoothIterates(program, context, true);
  },
});
