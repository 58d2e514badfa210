import { defaultKernels, type Kernels } from "@loewner/linalg";
import { dot, maxAbs } from "@loewner/linalg/vectors";
import { columnStrides, innerProducts, matrixSizes, totalLength } from "./blocks.ts";
import { checkConicPoint } from "./check.ts";
import { coneViolation } from "./cones.ts";
import { canonicalProblem, keyStarts } from "./entries.ts";
import type { ConicPoint, ConicProblem, DimacsErrors } from "./types.ts";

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
  readonly #blockStart: Int32Array;
  readonly #strides: Int32Array;
  readonly #work: Float64Array;
  readonly #costScale: number;
  readonly #constantScale: number;

  /** `problem` must be canonical. */
  constructor(problem: ConicProblem) {
    this.#problem = problem;
    this.#blockStart = keyStarts(problem.entries.block, problem.blocks.length);
    this.#strides = columnStrides(problem.blocks);
    const longest = problem.blocks.reduce((most, block) => Math.max(most, totalLength([block])), 0);
    this.#work = new Float64Array(longest);
    this.#costScale = 1 + maxAbs(problem.objective);
    this.#constantScale = 1 + matrixSizes(problem)[0];
  }

  /** All but the two cone errors, which cost O(n³) and are left at zero. */
  measure(point: ConicPoint): Measurement {
    const c = this.#problem.objective;
    const products = innerProducts(this.#problem, point.dual);
    let dualSquares = 0;
    for (let i = 0; i < c.length; i++) dualSquares += (products[i + 1] - c[i]) ** 2;
    const [slackResidual, complementarity] = this.#blockSums(point);
    const objective = dot(c, point.x);
    const dualObjective = products[0];
    const gapScale = 1 + Math.abs(objective) + Math.abs(dualObjective);
    const lhs = products.subarray(1);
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

  /** All six errors. */
  verify(point: ConicPoint, kernels: Kernels, known = this.measure(point)): Measurement {
    const { blocks } = this.#problem;
    const [e1, , e3, , e5, e6] = known.errors;
    const e2 = coneViolation(blocks, point.dual, "dual", kernels) / this.#costScale;
    const e4 = coneViolation(blocks, point.slack, "slack", kernels) / this.#constantScale;
    return { ...known, errors: [e1, e2, e3, e4, e5, e6] };
  }

  /** Σ over blocks of ‖Σ Fᵢ xᵢ − F₀ − S‖, and ⟨S, Y⟩. */
  #blockSums({ x, slack, dual }: ConicPoint): [number, number] {
    const { matrix, row, column, value } = this.#problem.entries;
    const work = this.#work;
    let residual = 0;
    let complementarity = 0;
    for (let b = 0; b < slack.length; b++) {
      const n = this.#strides[b];
      for (let e = this.#blockStart[b]; e < this.#blockStart[b + 1]; e++) {
        const term = value[e] * (matrix[e] === 0 ? -1 : x[matrix[e] - 1]);
        work[row[e] + column[e] * n] += term;
        if (row[e] !== column[e]) work[column[e] + row[e] * n] += term;
      }
      const s = slack[b];
      const y = dual[b];
      let squares = 0;
      for (let p = 0; p < s.length; p++) {
        const difference = work[p] - s[p];
        work[p] = 0;
        squares += difference * difference;
        complementarity += s[p] * y[p];
      }
      residual += Math.sqrt(squares);
    }
    return [residual, complementarity];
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
