import { defaultKernels, type Kernels } from "@loewner/linalg";
import { dot, maxAbs } from "@loewner/linalg/vectors";
import { matrixSizes } from "./blocks.ts";
import { checkConicPoint } from "./check.ts";
import { isCompact } from "./compact/matrix.ts";
import { coneViolation } from "./cones.ts";
import { canonicalProblem } from "./entries.ts";
import { innerProducts } from "./products.ts";
import { SlackGauge } from "./slack-gauge.ts";
import type { ConicIterate, ConicPoint, ConicProblem, DimacsErrors } from "./types.ts";

/** Objectives, without the offset, and errors of a point. */
export interface Measurement {
  readonly objective: number;
  readonly dualObjective: number;
  readonly errors: DimacsErrors;
  /** ‖(⟨Fᵢ, Y⟩)ᵢ‖ and ‖Σ Fᵢ xᵢ − S‖ + ‖F₀‖∞ bound how far Y and x are from being rays. */
  readonly dualRayResidual: number;
  readonly primalRayResidual: number;
}

export const largestError = (errors: readonly number[]): number => {
  const largest = Math.max(...errors.map(Math.abs));
  return Number.isNaN(largest) ? Number.POSITIVE_INFINITY : largest;
};

/** Measures many points of one problem. */
export class Gauge {
  readonly #problem: ConicProblem;
  readonly #slack: SlackGauge;
  readonly #costScale: number;
  readonly #constantScale: number;

  /** `problem` must be canonical. */
  constructor(problem: ConicProblem) {
    this.#problem = problem;
    this.#slack = new SlackGauge(problem);
    this.#costScale = 1 + maxAbs(problem.objective);
    this.#constantScale = 1 + matrixSizes(problem)[0];
  }

  /**
   * All but the two cone errors, which cost O(n³) and are left at zero. Beside a compact Y, ⟨S, Y⟩
   * is that of the S that x implies.
   */
  measure({ x, slack, dual }: ConicIterate): Measurement {
    const c = this.#problem.objective;
    const products = innerProducts(this.#problem, dual);
    let dualSquares = 0;
    for (let i = 0; i < c.length; i++) dualSquares += (products[i + 1] - c[i]) ** 2;
    const objective = dot(c, x);
    const dualObjective = products[0];
    const lhs = products.subarray(1);
    const slackResidual = slack ? this.#slack.residual(x, slack) : 0;
    const complementarity =
      slack && !dual.some(isCompact)
        ? slack.reduce((sum, s, b) => sum + dot(s, dual[b] as Float64Array), 0)
        : dot(x, lhs) - dualObjective;
    const gapScale = 1 + Math.abs(objective) + Math.abs(dualObjective);
    return {
      objective,
      dualObjective,
      errors: [
        Math.sqrt(dualSquares) / this.#costScale,
        0,
        slackResidual / this.#constantScale,
        0,
        (objective - dualObjective) / gapScale,
        complementarity / gapScale,
      ],
      dualRayResidual: Math.sqrt(dot(lhs, lhs)),
      primalRayResidual: slackResidual + this.#constantScale - 1,
    };
  }

  /** With an estimate of the error of S: the method's own, if it gives one. */
  estimate(point: ConicIterate, kernels: Kernels): Measurement {
    const known = this.measure(point);
    const [e1, e2, e3, , e5, e6] = known.errors;
    const e4 = (point.violation ?? this.#slack.estimate(point, kernels)) / this.#constantScale;
    return { ...known, errors: [e1, e2, e3, e4, e5, e6] };
  }

  /** All six errors. Those of the cones may be given as 0 up to `harmless`, which saves work. */
  verify(
    point: ConicIterate,
    kernels: Kernels,
    known = this.measure(point),
    harmless = 0,
  ): Measurement {
    const { blocks } = this.#problem;
    const [cost, constant] = [this.#costScale, this.#constantScale];
    const [e1, , e3, , e5, e6] = known.errors;
    const e2 = coneViolation(blocks, point.dual, "dual", kernels, harmless * cost) / cost;
    const e4 = this.#slack.violation(point, kernels, harmless * constant) / constant;
    return { ...known, errors: [e1, e2, e3, e4, e5, e6] };
  }
}

/**
 * The six DIMACS errors of anyone's point. Residuals are relative to 1 + ‖c‖∞ and 1 + ‖F₀‖∞ (the
 * largest entry), and gaps to 1 + |cᵀx| + |⟨F₀, Y⟩|.
 */
export function dimacsErrors(
  problem: ConicProblem,
  point: ConicPoint,
  kernels: Kernels = defaultKernels(),
): DimacsErrors {
  checkConicPoint(problem, point, "point");
  return new Gauge(canonicalProblem(problem)).verify(point, kernels).errors;
}
