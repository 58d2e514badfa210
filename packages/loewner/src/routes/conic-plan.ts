// What `solver: "auto"` does with a continuous conic problem. docs/choosing-a-solver.md has the rules.
import { chordalCost } from "@loewner/chordal";
import { type LowRankCost, lowRankCost } from "@loewner/low-rank/cost";
import type { ConicProblem } from "@loewner/problem";
import { canonicalProblem } from "@loewner/problem/toolkit";
import {
  IPM_ITERATIONS,
  ipmSeconds,
  isNegligible,
  type LargestMatrix,
  largestMatrix,
  overlap,
  SPARSE_RATE,
} from "./conic-cost.ts";
import { type Plan, smallPlan } from "./conic-methods.ts";

/** Conjugate gradients pay from this many variables, and this many for each row of the matrix. */
const MANY = { variables: 800, perRow: 4 };

/** Such a Schur complement takes most of a gigabyte, and as long to factor as 500 products take. */
const TOO_MANY = { variables: 10_000, perRow: 18 };

/** Matrices that overlap no more than this are nearly orthogonal, whatever their values. */
const MOST_OVERLAP = 3;

/** With more entries than this share of its square, a matrix has no sparsity to use. */
const FULL_SHARE = 0.1;

/** No decomposition takes fewer seconds for each row, so that a quicker method need not look for one. */
const LEAST_CHORDAL_SECONDS = 3e-4;

/** Further constraints may well stall the low-rank method, so it then gets only this share of the time. */
const TRIAL_SHARE = 0.4;

/** Otherwise it gets all the time, and at least this multiple of its predicted cost. */
const LEAST_ALLOWANCE = 4;

const exceeds = ({ order, variables }: LargestMatrix, limit: typeof MANY): boolean =>
  variables >= Math.max(limit.variables, limit.perRow * order);

function byConjugateGradients(problem: ConicProblem, matrix: LargestMatrix): Plan | undefined {
  if (!exceeds(matrix, MANY) || overlap(problem, matrix) > MOST_OVERLAP) return undefined;
  const second = exceeds(matrix, TOO_MANY) ? (["penalty-barrier"] as const) : [];
  return {
    methods: ["semismooth-newton", ...second, "ipm"],
    why: `${matrix.variables} variables that hardly overlap in a matrix of order ${matrix.order} favour conjugate gradients`,
    problem,
  };
}

/** The cost of the low-rank method, unless the constraints do not suit it. */
function suitedCost(problem: ConicProblem, { order }: LargestMatrix): LowRankCost | undefined {
  const cost = lowRankCost(problem);
  return cost?.furtherConstraints && 2 * cost.diagonalConstraints < order ? undefined : cost;
}

/** `seconds` is the time of the best other method. */
function byLowRank(problem: ConicProblem, cost: LowRankCost, seconds: number): Plan | undefined {
  const { operations, diagonalConstraints: diagonal, furtherConstraints: further } = cost;
  const affordable = SPARSE_RATE * seconds;
  if (operations > affordable) return undefined;
  const others = further > 0 ? `, beside ${further} more,` : "";
  const fix = diagonal > 1 ? `constraints${others} fix the diagonal` : "constraint fixes the trace";
  return {
    methods: ["low-rank", "chordal", "ipm"],
    why: `${diagonal} ${fix} of the dual matrix, which favours a low-rank factor`,
    problem,
    maxOperations:
      further > 0 ? TRIAL_SHARE * affordable : Math.max(LEAST_ALLOWANCE * operations, affordable),
  };
}

function byFactors(problem: ConicProblem, matrix: LargestMatrix): Plan {
  const cost = suitedCost(problem, matrix);
  const lowRank = cost ? cost.operations / SPARSE_RATE : Infinity;
  const cut = lowRank < LEAST_CHORDAL_SECONDS * matrix.order ? undefined : chordalCost(problem);
  const seconds = cut?.cliques ? IPM_ITERATIONS * cut.decomposed : ipmSeconds(matrix);
  const plan = cost && byLowRank(problem, cost, seconds);
  if (plan) return plan;
  if (cut?.cliques) {
    const why = `the sparse matrices split into ${cut.cliques} small cliques`;
    return { methods: ["chordal", "ipm"], why, problem };
  }
  const why = `no other method is predicted to be faster on the matrix of order ${matrix.order}`;
  return { methods: ["ipm"], why, problem };
}

/** The methods for a checked problem, from its structure alone. */
export function planConic(problem: ConicProblem): Plan {
  const matrix = largestMatrix(problem);
  if (isNegligible(matrix)) return smallPlan(problem);
  const iterative = byConjugateGradients(problem, matrix);
  if (iterative && matrix.entries > FULL_SHARE * matrix.order ** 2) return iterative;
  const direct = byFactors(canonicalProblem(problem), matrix);
  // Conjugate gradients would hold a matrix in full that the other methods keep sparse.
  return iterative && direct.methods[0] === "ipm" ? iterative : direct;
}
