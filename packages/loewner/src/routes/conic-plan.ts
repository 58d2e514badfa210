// What `solver: "auto"` does with a continuous conic problem. docs/choosing-a-solver.md has the rules.
import { lowRankCost } from "@loewner/low-rank/cost";
import type { ConicProblem } from "@loewner/problem";
import { canonicalProblem } from "@loewner/problem/toolkit";
import { ipmSeconds, type LargestMatrix, largestMatrix, SPARSE_RATE } from "./conic-cost.ts";

export type MethodName = "ipm" | "low-rank" | "semismooth-newton" | "penalty-barrier";

export interface Plan {
  /** Each takes over when the one before gives up. */
  readonly methods: readonly MethodName[];
  /** Why the first one leads. */
  readonly why: string;
  /** The same problem, but sorted if the choice needed that. */
  readonly problem: ConicProblem;
  /** What the low-rank method may spend. */
  readonly maxOperations?: number;
}

/** Below this, no method saves the time that it takes to load. */
const NEGLIGIBLE_SECONDS = 0.015;

/** Conjugate gradients pay from this many variables, and this many for each row of the matrix. */
const MANY = { variables: 800, perRow: 6 };

/** Such a Schur complement takes most of a gigabyte, and as long to factor as 500 products take. */
const TOO_MANY = { variables: 10_000, perRow: 18 };

/** Further constraints may well stall the low-rank method, so it then gets only this share of the time. */
const TRIAL_SHARE = 0.2;

const exceeds = ({ order, variables }: LargestMatrix, limit: typeof MANY): boolean =>
  variables >= Math.max(limit.variables, limit.perRow * order);

function byConjugateGradients(problem: ConicProblem, matrix: LargestMatrix): Plan {
  return {
    methods: ["semismooth-newton", exceeds(matrix, TOO_MANY) ? "penalty-barrier" : "ipm"],
    why: `${matrix.variables} variables in a matrix of order ${matrix.order} favour conjugate gradients`,
    problem,
  };
}

function byLowRank(
  problem: ConicProblem,
  matrix: LargestMatrix,
  seconds: number,
): Plan | undefined {
  const cost = lowRankCost(problem);
  if (!cost) return undefined;
  const { operations, diagonalConstraints, furtherConstraints: further } = cost;
  if (
    further > 0 &&
    (2 * diagonalConstraints < matrix.order || operations > SPARSE_RATE * seconds)
  ) {
    return undefined;
  }
  const others = further > 0 ? `, beside ${further} others,` : "";
  return {
    methods: ["low-rank", "ipm"],
    why: `${diagonalConstraints} constraints${others} fix the diagonal of the dual matrix, which favours a low-rank factor`,
    problem,
    maxOperations:
      further > 0
        ? TRIAL_SHARE * SPARSE_RATE * seconds
        : Math.max(operations, SPARSE_RATE * seconds),
  };
}

/** The methods for a checked problem, from its structure alone. */
export function planConic(given: ConicProblem): Plan {
  const matrix = largestMatrix(given);
  const seconds = ipmSeconds(matrix);
  if (seconds < NEGLIGIBLE_SECONDS) {
    return { methods: ["ipm"], why: "no matrix is large", problem: given };
  }
  if (exceeds(matrix, MANY)) return byConjugateGradients(given, matrix);
  const problem = canonicalProblem(given);
  const why = `the matrix of order ${matrix.order} has no structure that another method could use`;
  return byLowRank(problem, matrix, seconds) ?? { methods: ["ipm"], why, problem };
}
