import type { Kernels } from "@loewner/linalg";
import { type BlockPattern, mirrorLower } from "@loewner/schur";
import type { Direction } from "../directions/direction.ts";
import type { BlockViews, ConeState } from "./cone.ts";
import type { MatrixStep } from "./matrix-step.ts";

export interface MatrixTools {
  readonly direction: Direction;
  readonly pattern: BlockPattern;
  readonly steps: MatrixStep;
  readonly kernels: Kernels;
}

export function semidefiniteCone(views: BlockViews, tools: MatrixTools): ConeState {
  const { index, size: n, slack, dual, inverse } = views;
  const { direction, pattern, steps, kernels } = tools;
  const factors = { slack: new Float64Array(n * n), dual: new Float64Array(n * n) };
  const block = { size: n, slack, dual, inverse, dualFactor: factors.dual, pattern, kernels };
  const equation = direction.linearise(block);
  const operator = (d: Float64Array, out: Float64Array) => equation.apply(d, out, false, true);
  pattern.restrict(slack);
  return {
    degree: n,
    shift(side, amount) {
      for (let i = 0; i < n; i++) views[side][i + i * n] += amount;
    },
    factor(side) {
      factors[side].set(views[side]);
      return kernels.cholesky(n, factors[side], n);
    },
    linearise(schur, unsymmetric) {
      inverse.set(factors.slack);
      kernels.choleskyInverse(n, inverse, n);
      mirrorLower(n, inverse);
      equation.update();
      if (equation.factors) schur.addCongruence(index, equation.factors[0], equation.factors[1]);
      else schur.addOperator(index, operator, unsymmetric);
    },
    predict: (slackStep, dualStep) => equation.predict(slackStep, dualStep),
    apply: (d, out, corrected, partial) => equation.apply(d, out, corrected, partial),
    largestStep: (side, step, limit, accuracy) =>
      steps.largest(views[side], factors[side], step, limit, accuracy),
  };
}
