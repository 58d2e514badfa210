import type { Kernels } from "@loewner/linalg";
import { maxAbs } from "@loewner/linalg/vectors";
import type { SparseBlock } from "@loewner/schur";
import type { BlockViews, ConeState } from "./cone.ts";
import type { MatrixStep } from "./matrix-step.ts";

/** Y, ΔY, S⁻¹ and the Cholesky factor of Y. */
export const SPARSE_CONE_SQUARES = 4;

/**
 * A matrix block with a sparse slack, in the HKM direction. Its views hold the pattern of S alone,
 * which is all that the Newton equations read. The whole of Y and ΔY is kept here, and the Cholesky
 * factor of Y is the only O(n³) work.
 */
export function sparseCone(
  views: BlockViews,
  block: SparseBlock,
  steps: MatrixStep,
  kernels: Kernels,
): ConeState {
  const { index, size: n } = views;
  const [dual, dualStep, inverse, dualFactor] = block.squares;
  const slack = new Float64Array(n * n);
  const predicted = new Float64Array(views.slack.length);
  /** Whether `dualFactor` holds a copy of Y that is yet to be factored. */
  let copied = false;
  return {
    degree: n,
    whole: {
      slack,
      dual,
      dualStep,
      start(givenSlack, givenDual) {
        block.gather(givenSlack, views.slack);
        dual.set(givenDual);
        block.gather(dual, views.dual);
      },
      setStep: (μ) => block.combine(dualStep, [μ, inverse], [-1, dual], -1),
      amendStep: (α) => block.combine(dualStep, [1, dualStep], [0, dualStep], -α),
      move(length) {
        block.add(dual, [length, dualStep], dualFactor);
        copied = true;
      },
    },
    shift(side, amount) {
      block.shift(views[side], amount);
      for (let i = 0; side === "dual" && i < n; i++) dual[i + i * n] += amount;
    },
    factor(side) {
      if (side === "slack") {
        block.scatter(views.slack, slack);
        return block.factor(views.slack);
      }
      block.gather(dual, views.dual);
      if (!copied) dualFactor.set(dual);
      copied = false;
      return kernels.cholesky(n, dualFactor, n);
    },
    linearise(schur) {
      block.invert(inverse);
      block.gather(inverse, views.inverse);
      schur.addCongruence(index, dual, inverse);
    },
    predict: (slackStep) => predicted.set(slackStep),
    apply(d, out, corrected) {
      const terms: [Float64Array, Float64Array][] = corrected ? [[dualStep, predicted]] : [];
      if (!corrected || maxAbs(d) !== 0) terms.push([dual, d]);
      block.multiply(terms, out);
    },
    largestStep: (side, step, limit, accuracy) =>
      side === "slack"
        ? steps.along(block.congruence(step), limit, accuracy)
        : steps.largest(dual, dualFactor, dualStep, limit, accuracy),
  };
}
